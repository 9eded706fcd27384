#pragma once

// The loop that asks a strategy for moves and takes them. It is in a header so that it can be
// compiled together with one strategy's `next`.

#include <type_traits>

#include "explore/run.hpp"

namespace gridwalk {

/// The stop is filled in place: copying one that was just put together makes the processor wait.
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

[[gnu::always_inline]] inline void Run::note_stop(Reason reason) {
  add_stop(tour_, known_.here_cell(), known_.layer(known_.here()), reason, known_.behind(),
           known_.just_discovered());
}

template <Grid grid>
[[gnu::always_inline]] inline bool Run::step_on(Move move) {
  const Place here = known_.here();
  if (move.side >= max_sides || !contains(known_.free_sides(here), move.side)) return false;
  if (move.reason == Reason::split) note_split();
  const Place next = here + known_.crossings(kind_on<grid>(here))[move.side].offset;
  if (fixed_world_ != nullptr && known_.is_frontier(next)) {
    known_.discover<grid>(move.side, fixed_world_->sensor_at(next));
  } else {
    step_in_any_world(move.side);
  }
  note_stop(move.reason);
  return true;
}

template <bool (Run::*take_step)(Move), class Kind>
[[gnu::flatten]] bool Run::follow_with(Kind& strategy, int limit) {
  for (int left = limit; left > 0;) {
    const std::optional<Move> move = strategy.next(known_);
    Annotator notes = annotator();
    strategy.annotate(notes);
    if (!move) {
      tour_.remark = strategy.remark();
      return true;
    }
    if (!(this->*take_step)(*move)) return refuse("The strategy walked into a wall.");
    --left;
    // An adversary watches every step, so only a fixed world allows a stretch.
    if (known_.just_discovered() || fixed_world_ == nullptr) continue;
    const std::span<const Side> stretch = strategy.next_stretch(left);
    if (stretch.empty()) continue;
    if (!take_stretch(stretch, move->reason)) {
      return refuse("The strategy's stretch of steps left the visited cells.");
    }
    left -= static_cast<int>(stretch.size());
  }
  return false;
}

template <class Kind>
bool Run::follow(Kind& strategy, int limit) {
  if constexpr (std::is_final_v<Kind>) {
    return with_grid(known_.tiling().grid, [&](auto grid) {
      return follow_with<&Run::step_on<decltype(grid)::value>>(strategy, limit);
    });
  } else {
    return follow_with<&Run::step>(strategy, limit);
  }
}

}  // namespace gridwalk
