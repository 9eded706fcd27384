#include "explore/run.hpp"

#include "explore/run_loop.hpp"
#include "grid/result.hpp"

namespace gridwalk {

std::vector<Cell> Tour::cells() const {
  std::vector<Cell> cells;
  cells.reserve(stops.size());
  for (const Stop& stop : stops) cells.push_back(stop.cell());
  return cells;
}

Run::Run(World& world, std::optional<Side> behind)
    : world_(&world),
      fixed_world_(world.as_fixed()),
      known_(world.frame(), world.start(), world.sense(world.start()), behind) {
  note_stop(Reason::start);
}

[[gnu::noinline]] bool Run::step(Move move) {
  if (!with_grid(known_.tiling().grid, [&](auto grid) { return step_on<grid>(move); }))
    return false;
  tour_.fault.reset();
  return true;
}

void Run::step_in_any_world(Side side) {
  known_.move(side);
  world_->robot_moved(known_.here_cell());
  if (known_.just_discovered()) known_.record(world_->sense(known_.here_cell()));
}

void Run::note_split() { tour_.splits.push_back({tour_.steps(), arcs_around(known_)}); }

[[gnu::noinline]] bool Run::take_stretch(std::span<const Side> sides, Reason reason) {
  return with_grid(known_.tiling().grid, [&](auto grid) {
    return known_.walk<grid>(sides, [&](Cell cell, int layer, Side behind) {
      add_stop(tour_, cell, layer, reason, behind, false);
    });
  });
}

[[gnu::noinline]] bool Run::refuse(const char* sentence) {
  tour_.remark = sentence;
  fail({TourFault::Kind::bad_step, tour_.remark});
  return true;
}

bool Run::advance(Strategy& strategy, int limit) {
  tour_.fault.reset();
  const bool is_over = strategy.drive(*this, limit);
  if (is_over) check_end();
  return is_over;
}

bool Strategy::drive(Run& run, int limit) { return run.follow(*this, limit); }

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
