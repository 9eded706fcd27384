#include "explore/way_back.hpp"

namespace gridwalk {
namespace {

/// Small polygons are explored by the million. With this much room, they never grow a vector.
constexpr std::size_t first_capacity = 64;
/// A search whose front is longer than this has left the corridors.
constexpr std::size_t widest_front = 48;

}  // namespace

std::optional<Move> WayBack::home(const Knowledge& known) {
  if (known.here() == known.start()) return std::nullopt;
  return Move{towards(known, known.start()), Reason::return_home};
}

void WayBack::plan(const Knowledge& known, Place target) {
  path_.clear();
  taken_ = 0;
  path_.reserve(first_capacity);
  const Place from = passages_.leave_dead_end(known, target, path_);
  with_grid(known.tiling().grid, [&](auto grid) {
    if (target != any_frontier && walk_greedily<grid>(known, from, target)) return;
    if (back_.empty()) {
      back_ = known.for_every_place<std::uint8_t>(0);
      reached_.resize(first_capacity);
    }
    if (!search_breadth_first<grid>(known, from, target)) search_a_star<grid>(known, from, target);
  });
  // Which of several frontier neighbours to enter is the strategy's choice.
  if (target == any_frontier) path_.pop_back();
}

// Takes only steps that reduce the distance on the empty grid. If they reach the target, as they
// mostly do, no path is shorter.
template <Grid grid>
bool WayBack::walk_greedily(const Knowledge& known, Place from, Place target) {
  if (from == target) return true;
  const std::size_t before = path_.size();
  const Cell goal = known.cell(target);
  Cell cell = known.cell(from);
  for (int distance = distance_on<grid>(cell, goal); distance > 0; --distance) {
    const SideSet ways = passages_.exits(known, from);
    const Frame::Crossing* const crossings = known.crossings(kind_on<grid>(from));
    int side = 0;
#pragma GCC unroll 6
    for (; side < sides_of<grid>; ++side) {
      if (!contains(ways, side)) continue;
      if (distance_on<grid>(cell + crossings[side].step, goal) >= distance) continue;
      if (distance == 1 || !known.is_frontier(from + crossings[side].offset)) break;
    }
    if (side == sides_of<grid>) {
      path_.resize(before);
      return false;
    }
    from += crossings[side].offset;
    cell = cell + crossings[side].step;
    path_.push_back(static_cast<Side>(side));
  }
  return true;
}

// This costs little for each cell, so it is the best in winding corridors. It gives up in a room.
template <Grid grid>
bool WayBack::search_breadth_first(const Knowledge& known, Place from, Place target) {
  const std::size_t widest = target == any_frontier ? back_.size() : widest_front;
  std::uint8_t* const back = back_.data();
  std::span<Place> queue = reached_;
  queue[0] = from;
  back[from] = 1;
  std::size_t count = 1;
  bool found = false;
  for (std::size_t index = 0; count - index <= widest; ++index) {
    const Place place = queue[index];
    const bool is_frontier = known.is_frontier(place);
    if (place == target || (is_frontier && target == any_frontier)) {
      trace(known, from, place);
      found = true;
      break;
    }
    if (is_frontier) continue;
    if (count + max_sides > queue.size()) {
      reached_.resize(2 * queue.size());
      queue = reached_;
    }
    const unsigned ways = passages_.exits(known, place);
    const Frame::Crossing* const crossings = known.crossings(kind_on<grid>(place));
#pragma GCC unroll 6
    for (int side = 0; side < sides_of<grid>; ++side) {
      // The cell is always written, and counted only if it is new: a branch would be mispredicted.
      const Place next = place + crossings[side].offset;
      const unsigned mark = back[next];
      const unsigned is_new = (ways >> side) & (mark == 0 ? 1U : 0U);
      back[next] = mark | (-is_new & (crossings[side].facing + 1U));
      queue[count] = next;
      count += is_new;
    }
  }
  forget(count);
  return found;
}

// One step raises the estimated length by 0, 1 or 2, so three stacks serve as the queue, and
// taking the newest entry first walks straight across open floor.
template <Grid grid>
void WayBack::search_a_star(const Knowledge& known, Place from, Place target) {
  const Cell goal = known.cell(target);
  std::uint8_t* const back = back_.data();
  std::size_t count = 0;
  open_[0].push_back({from, 0, known.cell(from)});
  while (true) {
    if (open_[0].empty()) {
      open_[0].swap(open_[1]);
      open_[1].swap(open_[2]);
      continue;
    }
    const OpenCell entry = open_[0].back();
    open_[0].pop_back();
    if (back[entry.place] != 0) continue;
    back[entry.place] = entry.entered_by + 1;
    if (count == reached_.size()) reached_.resize(2 * count);
    reached_[count++] = entry.place;
    if (entry.place == target) break;
    if (known.is_frontier(entry.place)) continue;
    const int distance = distance_on<grid>(entry.cell, goal);
    const SideSet ways = passages_.exits(known, entry.place);
    const Frame::Crossing* const crossings = known.crossings(kind_on<grid>(entry.place));
#pragma GCC unroll 6
    for (int side = 0; side < sides_of<grid>; ++side) {
      const Frame::Crossing& crossing = crossings[side];
      const Place next = entry.place + crossing.offset;
      if (!contains(ways, side) || back[next] != 0) continue;
      const Cell cell = entry.cell + crossing.step;
      open_[1 + distance_on<grid>(cell, goal) - distance].push_back({next, crossing.facing, cell});
    }
  }
  for (auto& stack : open_) stack.clear();
  trace(known, from, target);
  forget(count);
}

void WayBack::trace(const Knowledge& known, Place from, Place end) {
  const auto before = std::ssize(path_);
  while (end != from) {
    const Frame::Crossing& crossing = known.crossings(end)[back_[end] - 1];
    end += crossing.offset;
    path_.push_back(crossing.facing);
  }
  std::reverse(path_.begin() + before, path_.end());
}

void WayBack::forget(std::size_t count) {
  std::uint8_t* const back = back_.data();
  for (const Place place : std::span(reached_).first(count)) back[place] = 0;
}

}  // namespace gridwalk
