// What a robot knows is kept in arrays, and nobody knows how large the floor will be. So when the
// free cells outgrow the arrays, larger ones are made and the strategy takes the tour so far once
// more. It is deterministic, so it arrives in the same state. The room grows geometrically, which
// keeps such replays few.

#include "explore/pilot.hpp"

#include <algorithm>

#include "explore/fault.hpp"
#include "grid/polygon.hpp"

namespace gridwalk {
namespace {

constexpr int farthest_start = 100'000'000;
constexpr int least_margin = 16;

/// A box with room for `seen` to grow by half in each direction, as far as `max_extent` allows.
Box room_round(const Box& seen) {
  const auto margin = [](int extent) {
    return std::min(std::max(extent / 2, least_margin), max_extent - extent);
  };
  const Cell by{margin(seen.columns), margin(seen.rows)};
  return {seen.first - by, seen.columns + 2 * by.column, seen.rows + 2 * by.row};
}

}  // namespace

Result<std::optional<Cell>> Pilot::next(Cell here, std::span<const Cell> free_neighbours) {
  const auto free_sides = check(here, free_neighbours);
  if (!free_sides) return failure(free_sides.error().message);
  if (sensed_.empty()) {
    // An even shift keeps each cell's kind, on every grid.
    start_ = {max_extent + (here.column & 1), max_extent + (here.row & 1)};
    shift_ = start_ - here;
    seen_ = {start_, 1, 1};
  }
  Box seen = seen_;
  for (const Cell cell : free_neighbours) seen = seen.including(cell + shift_);
  if (std::max(seen.columns, seen.rows) > max_extent) {
    return failure("At ", cell_name(here), " the floor is beyond the limit of ", max_extent,
                   seen.columns > max_extent ? " columns." : " rows.");
  }
  seen_ = seen;
  sensed_.push_back(*free_sides);
  if (room_.contains(seen.first) && room_.contains(seen.last())) {
    arrive(*free_sides);
  } else {
    start_over(room_round(seen));
  }
  if (!move_) return std::nullopt;
  return tiling_->neighbour(here, move_->side);
}

/// Gives the free sides, if the report fits all earlier ones.
Result<SideSet> Pilot::check(Cell here, std::span<const Cell> free_neighbours) const {
  if (!known_) {
    if (!Box{{}, 1, 1}.grown(farthest_start).contains(here)) {
      return failure("The start ", cell_name(here), " is beyond the limit of ", farthest_start,
                     '.');
    }
  } else if (!move_) {
    return failure("The tour is over.");
  } else if (const Cell sent = tiling_->neighbour(known_->here_cell(), move_->side) - shift_;
             here != sent) {
    return failure("The robot was sent to ", cell_name(sent), ", but reports ", cell_name(here),
                   '.');
  }

  SideSet free_sides = 0;
  for (const Cell cell : free_neighbours) {
    const auto side = tiling_->side_towards(here, cell);
    if (!side) {
      return failure(cell_name(cell), " is not a neighbour of ", cell_name(here), " on the ",
                     tiling_->name, " grid.");
    }
    free_sides |= only(*side);
  }
  for (int side = 0; known_ && side < tiling_->sides; ++side) {
    const Cell cell = tiling_->neighbour(here, side);
    const auto place = known_->sensed_place(cell + shift_);
    const bool is_free = contains(free_sides, side);
    if (place && known_->is_blocked(*place) == is_free) {
      return failure("At ", cell_name(here), " the robot senses ", cell_name(cell), " as ",
                     is_free ? "free" : "blocked", ", but it was ", is_free ? "blocked" : "free",
                     " before.");
    }
  }
  return free_sides;
}

void Pilot::start_over(const Box& box) {
  room_ = box;
  strategy_ = info_->make();
  known_.emplace(Frame(tiling_->grid, box), start_, sensed_.front(), std::nullopt);
  move_ = strategy_->next(*known_);
  for (const SideSet free_sides : std::span(sensed_).subspan(1)) arrive(free_sides);
}

/// Takes the step that the strategy asked for, and asks for the next.
void Pilot::arrive(SideSet free_sides) {
  known_->move(move_->side);
  if (known_->just_discovered()) known_->record(free_sides);
  move_ = strategy_->next(*known_);
}

}  // namespace gridwalk
