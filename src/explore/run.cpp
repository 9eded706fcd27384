#include "explore/run.hpp"

#include "grid/result.hpp"
#include "strategies/smart_dfs.hpp"

namespace gridwalk {

std::vector<Cell> Tour::cells() const {
  std::vector<Cell> cells;
  cells.reserve(stops.size());
  for (const Stop& stop : stops) cells.push_back(stop.cell());
  return cells;
}

namespace {

// Filled where it lies: copying a stop that was just put together makes the processor wait.
[[gnu::always_inline]] inline void add_stop(Tour& tour, Cell cell, int layer, Reason reason,
                                            Side behind, bool first_visit) {
  Stop& stop = tour.stops.emplace_back();
  stop.column = static_cast<std::int16_t>(cell.column);
  stop.row = static_cast<std::int16_t>(cell.row);
  stop.layer = static_cast<std::uint16_t>(layer);
  stop.reason = reason;
  stop.behind = behind;
  stop.first_visit = first_visit;
}

}  // namespace

[[gnu::always_inline]] inline void Run::note_stop(Reason reason) {
  add_stop(tour_, known_.here_cell(), known_.layer(known_.here()), reason, known_.behind(),
           known_.just_discovered());
}

Run::Run(World& world, std::optional<Side> behind)
    : world_(&world),
      fixed_world_(world.as_fixed()),
      known_(world.frame(), world.start(), world.sense(world.start()), behind) {
  note_stop(Reason::start);
}

template <Grid grid>
[[gnu::always_inline]] inline void Run::discover(Move move) {
  const Place next =
      known_.here() + known_.crossings(kind_on<grid>(known_.here()))[move.side].offset;
  known_.discover<grid>(move.side, fixed_world_->sensor_at(next));
  note_stop(move.reason);
}

bool Run::step(Move move) {
  const Place here = known_.here();
  if (move.side >= max_sides || !contains(known_.free_sides(here), move.side)) return false;
  tour_.fault.reset();
  if (move.reason == Reason::split) tour_.splits.push_back({tour_.steps(), arcs_around(known_)});
  if (fixed_world_ != nullptr && known_.is_frontier(known_.neighbour(here, move.side))) {
    with_grid(known_.tiling().grid, [&](auto grid) { discover<grid>(move); });
    return true;
  }
  known_.move(move.side);
  world_->robot_moved(known_.here_cell());
  if (known_.just_discovered()) known_.record(world_->sense(known_.here_cell()));
  note_stop(move.reason);
  return true;
}

template <Grid grid>
int Run::hurry(SmartDfs& strategy, int limit) {
  int left = limit;
  for (; left > 0 && known_.fresh_sides() != 0; --left) {
    const Move move = strategy.go_on<grid>(known_);
    if (move.reason == Reason::split) tour_.splits.push_back({tour_.steps(), strategy.arcs()});
    discover<grid>(move);
  }
  if (left == 0) return limit;
  const std::span<const Side> way = strategy.go_back(known_, left);
  known_.walk<grid>(way, [&, reason = strategy.errand()](Cell cell, int layer, Side behind) {
    add_stop(tour_, cell, layer, reason, behind, false);
  });
  return limit - left + static_cast<int>(way.size());
}

bool Run::advance(Strategy& strategy, int limit) {
  tour_.fault.reset();
  const bool is_over = strategy.drive(*this, limit);
  if (is_over) check_end();
  return is_over;
}

bool Strategy::drive(Run& run, int limit) {
  auto* const smart_dfs = run.fixed_world_ != nullptr ? as_smart_dfs() : nullptr;
  for (int left = limit; left > 0; --left) {
    if (smart_dfs != nullptr) {
      left -= with_grid(run.known().tiling().grid,
                        [&](auto grid) { return run.hurry<grid>(*smart_dfs, left); });
      if (left == 0) break;
    }
    const auto move = next(run.known());
    Annotator annotator = run.annotator();
    annotate(annotator);
    if (!move) {
      run.tour_.remark = remark();
      return true;
    }
    if (!run.step(*move)) {
      run.tour_.remark = "The strategy walked into a wall.";
      run.fail({TourFault::Kind::bad_step, run.tour_.remark});
      return true;
    }
  }
  return false;
}

void Run::fail(TourFault fault) {
  if (!tour_.fault) tour_.fault = std::move(fault);
}

void Run::check_end() {
  if (is_complete()) return;
  const std::string steps = counted(tour_.steps(), "step");
  if (const int left = known_.frontier_count(); left > 0) {
    fail({TourFault::Kind::unfinished,
          concat("The strategy stopped early, after ", steps, ": it has seen ",
                 counted(left, "free cell"), " that it has not visited.")});
  } else {
    fail({TourFault::Kind::away,
          concat("The strategy visited every cell, but ended away from the start: after ", steps,
                 " it is at ", cell_name(known_.here_cell()), ", and not at ",
                 cell_name(known_.cell(known_.start())), ".")});
  }
}

Tour explore(const Polygon& polygon, Strategy& strategy, std::optional<Side> behind) {
  FixedWorld world(polygon);
  Run run(world, behind);
  // Room for plain DFS, and for `nearest`, which can take a little longer. Growing the record
  // instead would triple its peak memory.
  run.reserve(9 * static_cast<std::size_t>(polygon.count_free()) / 4);
  run.advance(strategy);
  return std::move(run).tour();
}

Tour replay(const Polygon& polygon, std::span<const Cell> cells, Reason reason) {
  FixedWorld world(polygon);
  Run run(world);
  for (std::size_t index = 1; index < cells.size(); ++index) {
    const auto side = polygon.tiling().side_towards(run.known().here_cell(), cells[index]);
    if (!side || !run.step({*side, reason})) break;
  }
  return std::move(run).tour();
}

}  // namespace gridwalk
