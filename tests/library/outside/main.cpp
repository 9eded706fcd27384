#include <gridwalk/gridwalk.hpp>
#include <iostream>
#include <vector>

using namespace gridwalk;

/// Enters any unvisited neighbour, and else steps back the way it came.
class Wanderer final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override {
    if (const SideSet open = known.frontier_sides(known.here())) {
      const Side side = first_side(open);
      way_back_.push_back(known.facing(known.here(), side));
      return Move{side, Reason::chosen};
    }
    if (way_back_.empty()) return std::nullopt;
    const Side side = way_back_.back();
    way_back_.pop_back();
    return Move{side, Reason::backtrack};
  }

 private:
  std::vector<Side> way_back_;
};

/// Under this description it can go wherever a built-in strategy can.
constexpr StrategyInfo wanderer{
    .name = "wanderer", .title = "Wanderer", .summary = "", .make = make_strategy<Wanderer>};

int main() {
  const Result<Polygon> polygon = read_polygon("grid square\nS...\n....\n....\n");
  if (!polygon) {
    std::cerr << polygon.error().message << '\n';
    return 2;
  }
  const Tour tour = explore(*polygon, wanderer).tour;
  const Optimum optimum = find_optimum(*polygon, 1'000'000);
  std::cout << tour.steps() << " steps, optimum " << optimum.upper << '\n'
            << write_link({*polygon}) << '\n';

  if (const Result<Duel> game = duel(Grid::hex, AdversaryKind::simple, 10, wanderer)) {
    std::cout << game->tour.steps() << " steps against the adversary, optimum " << game->optimum()
              << '\n';
  }
}
