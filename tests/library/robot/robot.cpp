#include <gridwalk/gridwalk.hpp>
#include <iostream>

int main() {
  using namespace gridwalk;
  const Polygon floor =
      *read_polygon("grid square\nS.......\n........\n...##...\n........\n........");

  Pilot pilot(**find_strategy("pockets", Grid::square), Grid::square);
  for (std::optional<Cell> here = Cell{0, 0}; here;) {
    std::cout << cell_name(*here) << '\n';  // Drive there.
    std::vector<Cell> free;
    for (const Cell step : {Cell{0, -1}, Cell{1, 0}, Cell{0, 1}, Cell{-1, 0}}) {
      if (floor.is_free(*here + step)) free.push_back(*here + step);  // Read the sensors.
    }
    const auto goal = pilot.next(*here, free);
    if (!goal) {
      std::cerr << goal.error().message << '\n';
      return 1;
    }
    here = *goal;
  }
}
