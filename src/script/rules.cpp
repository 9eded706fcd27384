#include "script/rules.hpp"

#include "grid/result.hpp"

namespace gridwalk {

Referee::Referee(Run& run, CellNames names)
    : run_(&run), names_(names), origin_(own_origin(known().tiling(), known().here_cell())) {}

std::optional<TourFault> Referee::step(Side side) {
  if (run_->tour().steps() == script_limits::steps) {
    return TourFault{TourFault::Kind::limit,
                     concat("The tour is over the limit of ", script_limits::steps, " steps.")};
  }
  if (idle_steps_ == script_limits::idle_steps + 4 * known().visited_count()) {
    return TourFault{TourFault::Kind::limit,
                     concat("The strategy seems to walk for ever: its last ", idle_steps_,
                            " steps reached no new cell, which is the limit.")};
  }
  if (!run_->step({side, Reason::custom})) {
    const Cell here = known().here_cell();
    const Cell wall = known().tiling().neighbour(here, side);
    return TourFault{
        TourFault::Kind::bad_step,
        concat("Step ", run_->tour().steps() + 1, " leads into a wall: ", name_of(wall),
               " is blocked. The robot is at ", name_of(here), ".", own_names(wall))};
  }
  idle_steps_ = known().just_discovered() ? 0 : idle_steps_ + 1;
  return std::nullopt;
}

std::optional<TourFault> Referee::step_to(Cell cell) {
  const Cell here = known().here_cell();
  if (const auto side = known().tiling().side_towards(here, cell)) return step(*side);
  return TourFault{
      TourFault::Kind::bad_step,
      concat("Step ", run_->tour().steps() + 1, " leads to ", name_of(cell),
             ", which is not a neighbour. The robot is at ", name_of(here), ".", own_names(cell))};
}

std::string Referee::own_names(Cell goal) const {
  if (!has_two_names()) return {};
  return concat(" In the strategy's own coordinates, that is from ",
                cell_name(told(known().here_cell())), " to ", cell_name(told(goal)), ".");
}

std::optional<TourFault> Referee::fault_at_end() const {
  if (run_->is_complete()) return std::nullopt;
  if (known().frontier_count() > 0) return fault_of_ending(*run_);
  const Cell here = known().here_cell();
  const Cell start = known().cell(known().start());
  std::string message =
      concat("The strategy visited every cell, but ended away from the start: after ",
             counted(run_->tour().steps(), "step"), " it is at ", name_of(here), ", and not at ",
             name_of(start), ".");
  if (has_two_names()) {
    message += concat(" In the strategy's own coordinates, those are ", cell_name(told(here)),
                      " and ", cell_name(told(start)), ".");
  }
  return TourFault{TourFault::Kind::away, message};
}

std::optional<TourFault> fault_of_ending(Run run) {
  run.advance(*whole_tours([](Run&) { return std::nullopt; }));
  return run.tour().fault;
}

std::unique_ptr<Strategy> whole_tours(std::function<std::optional<TourFault>(Run&)> take_tour) {
  struct Driver final : Strategy {
    std::optional<Move> next(const Knowledge& /*known*/) override { return std::nullopt; }
    bool drive(Run& run, int /*limit*/) override {
      // Asked again, it repeats its verdict.
      if (run.tour().steps() == 0) fault = take_tour(run);
      if (fault) run.fail(*fault);
      return true;
    }

    std::function<std::optional<TourFault>(Run&)> take_tour;
    std::optional<TourFault> fault;
  };
  auto driver = std::make_unique<Driver>();
  driver->take_tour = std::move(take_tour);
  return driver;
}

}  // namespace gridwalk
