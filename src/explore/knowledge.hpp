#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "grid/frame.hpp"
#include "grid/per_grid.hpp"

namespace gridwalk {

/// All that the robot has sensed, and where it stands. To a strategy a `Place` is only a handle:
/// the frame behind it stays hidden, since its size would give the polygon's away.
///
/// The robot senses, in each cell that it visits, which sides are free. So a cell is *visited*,
/// *blocked*, on the *frontier* (free and not yet visited), or *unknown*. Queries take constant
/// time, and may be asked of any cell known to be free and of the cells in its ring.
class Knowledge {
 public:
  /// The robot faces away from `behind`: by default its first blocked side.
  Knowledge(const Frame& frame, Cell start, SideSet free_sides, std::optional<Side> behind);

  const Tiling& tiling() const { return frame_.tiling(); }
  Place start() const { return start_; }
  Place here() const { return here_; }
  Cell here_cell() const { return here_cell_; }
  /// The side of this cell that the robot came in by.
  Side behind() const { return behind_; }
  /// Whether the last step entered this cell for the first time. It is true at the start.
  bool just_discovered() const { return just_discovered_; }

  bool is_blocked(Place place) const { return notes_[place] == blocked; }
  bool is_visited(Place place) const { return notes_[place] != blocked && is_closed(place); }
  /// Known to be free, and not visited yet.
  bool is_frontier(Place place) const { return notes_[place] == frontier; }
  bool is_unknown(Place place) const { return notes_[place] == unknown; }
  /// Visited, or known to be blocked.
  bool is_closed(Place place) const { return notes_[place] < frontier; }
  /// The layer of a visited cell is 1 + the least layer in its ring when it was entered. That of a
  /// blocked cell is 0. Other cells have none.
  int layer(Place place) const { return static_cast<int>(notes_[place] >> layer_shift); }

  int visited_count() const { return visited_count_; }
  /// Once this is 0, every cell has been visited.
  int frontier_count() const { return frontier_count_; }
  /// What the robot sensed in a visited cell.
  SideSet free_sides(Place place) const { return static_cast<SideSet>(notes_[place]); }
  /// The sides of a free cell that lead to frontier cells.
  SideSet frontier_sides(Place place) const;
  /// Whether a visited cell has no frontier cell as a neighbour.
  bool is_finished(Place place) const {
    return with_grid(tiling().grid, [&](auto grid) { return is_finished<grid>(place); });
  }
  template <Grid grid>
  bool is_finished(Place place) const {
    const Note* const at = &notes_[place];
    Note any = 0;
#pragma GCC unroll 6
    for (int side = 0; side < sides_of<grid>; ++side) {
      any |= at[frame_.crossings(kind_on<grid>(place))[side].offset];
    }
    return (any & frontier) == 0;
  }
  /// The frontier sides of this cell if it was just discovered, and otherwise none.
  SideSet fresh_sides() const { return fresh_sides_; }
  /// The first fresh side of each arc, going clockwise. split.hpp explains arcs.
  SideSet arc_beginnings() const { return arc_beginnings_; }

  /// The geometry of `Frame`, for cells that are known to be free.
  Place neighbour(Place place, int side) const { return frame_.neighbour(place, side); }
  Place ring_place(Place place, int index) const { return frame_.ring_place(place, index); }
  Side facing(Place place, int side) const { return frame_.facing(place, side); }
  Cell step(Place place, int side) const { return frame_.step(place, side); }
  const Frame::Crossing* crossings(Place place) const { return frame_.crossings(place); }
  Cell cell(Place place) const { return frame_.cell(place); }
  Place place(Cell cell) const { return frame_.place(cell); }

  /// The place of any cell of the plane, or nothing if that cell is unknown.
  std::optional<Place> sensed_place(Cell cell) const {
    if (!frame_.box().grown(1).contains(cell) || is_unknown(place(cell))) return std::nullopt;
    return place(cell);
  }

  /// An array that a strategy can index with any place.
  template <class T>
  std::vector<T> for_every_place(T initial) const {
    return std::vector<T>(notes_.size(), initial);
  }

  // The rest of the public members are for `Run`, which moves the robot.

  /// Crosses a free side. If the cell was not visited before, `record` must follow.
  void move(Side side) {
    cross(crossings(here_)[side]);
    just_discovered_ = is_frontier(here_);
    fresh_sides_ = 0;
  }
  void record(SideSet free_sides);

  /// `move` to a frontier cell and `record` in one. `sense(side, offset)` is 1 for a free side of
  /// the new cell and otherwise 0; the offset is that of the place beyond it.
  template <Grid grid, class Sense>
  [[gnu::always_inline]] void discover(Side side, Sense sense) {
    cross(crossings(kind_on<grid>(here_))[side]);
    just_discovered_ = true;
    record_on<grid>(sense);
  }
  /// `move` over visited cells. Calls `note(cell, layer, behind)` at each of them. It stops,
  /// and returns false, before a step that would leave them.
  template <Grid grid, class TakeNote>
  bool walk(std::span<const Side> sides, TakeNote note);

 private:
  // Each cell has one number, its note: blocked < visited < frontier < unknown. The note of a
  // visited cell is its layer, shifted, plus its free sides. So the least note in a ring gives its
  // least layer. The type is not an integer so that the compiler knows that writing one changes no
  // other member.
  using Note = char32_t;
  static constexpr int layer_shift = 8;
  static constexpr Note deepest_layer = 0xffff;
  static constexpr Note blocked = 0;
  /// Unknown cells have this bit too, so it tells which cells are not closed.
  static constexpr Note frontier = 1U << 24U;
  static constexpr Note unknown = ~Note{0};
  /// A bit that only unknown cells have.
  static constexpr Note unsensed = 1U << 7U;

  static Note lesser(Note a, Note b) { return a < b ? a : b; }
  /// Without this, a robot that walks up or down would wait for memory at each step.
  void prefetch_rows_near(const Note* at) const {
    const auto address = reinterpret_cast<std::uintptr_t>(at);
    const std::uintptr_t rows = 4 * sizeof(Note) * frame_.stride();
    // These may lie outside the array, where a pointer may not be made to point by adding.
    __builtin_prefetch(reinterpret_cast<void*>(address - rows));  // NOLINT(*-no-int-to-ptr)
    __builtin_prefetch(reinterpret_cast<void*>(address + rows));  // NOLINT(*-no-int-to-ptr)
  }
  void cross(const Frame::Crossing& crossing) {
    here_cell_ = here_cell_ + crossing.step;
    here_ += crossing.offset;
    behind_ = crossing.facing;
  }
  template <Grid grid, class Sense>
  void record_on(Sense sense);

  Frame frame_;
  std::vector<Note> notes_;
  Place start_;
  Place here_;
  Cell here_cell_;
  Side behind_ = 0;
  SideSet fresh_sides_ = 0;
  SideSet arc_beginnings_ = 0;
  bool just_discovered_ = true;
  int visited_count_ = 0;
  int frontier_count_ = 1;
};

template <Grid grid, class TakeNote>
bool Knowledge::walk(std::span<const Side> sides, TakeNote note) {
  // Local copies of the members can stay in registers.
  const Note* const notes = notes_.data();
  Place place = here_;
  Cell cell = here_cell_;
  Side entrance = behind_;
  bool is_whole = true;
  for (const Side side : sides) {
    is_whole = side < sides_of<grid> && contains(notes[place], side);
    if (!is_whole) break;
    const Frame::Crossing& crossing = crossings(kind_on<grid>(place))[side];
    is_whole = notes[place + crossing.offset] < frontier;
    if (!is_whole) break;
    place += crossing.offset;
    cell = cell + crossing.step;
    entrance = crossing.facing;
    note(cell, static_cast<int>(notes[place] >> layer_shift), entrance);
  }
  here_ = place;
  here_cell_ = cell;
  behind_ = entrance;
  just_discovered_ = false;
  fresh_sides_ = 0;
  return is_whole;
}

// Notes what the robot senses in a new cell, and works out that cell's layer and arcs.
//
// Every run spends most of its time here. Single bits of the notes are shifted into sets of sides,
// because a branch for each side would be mispredicted at every bend.
template <Grid grid, class Sense>
[[gnu::always_inline]] inline void Knowledge::record_on(Sense sense) {
  constexpr int sides = sides_of<grid>;
  constexpr int stride = ring_size_of<grid> / sides;
  const int kind = kind_on<grid>(here_);
  Note* const at = &notes_[here_];
  prefetch_rows_near(at);
  unsigned free_sides = 0;
  // Two sets of sides in one word: the neighbours that were not closed, from the bit of `frontier`
  // up, and those that were unknown, from the bit of `unsensed` up.
  unsigned flags = 0;
  Note least = unknown;
#pragma GCC unroll 6
  for (int side = sides - 1; side >= 0; --side) {
    const std::ptrdiff_t offset = crossings(kind)[side].offset;
    const unsigned free = sense(side, offset);
    const Note before = at[offset];
    const Note after = lesser(before, free * frontier);
    at[offset] = after;
    free_sides = 2 * free_sides + free;
    flags = 2 * flags + (before & (frontier | unsensed));
    least = lesser(least, after);
  }
  const unsigned fresh = flags / frontier & free_sides;
  frontier_count_ += count_sides(flags / unsensed & free_sides) - 1;
  ++visited_count_;
  fresh_sides_ = static_cast<SideSet>(fresh);
  // A cell at a wall is in layer 1, and with one way on it has one arc. The corners do not matter.
  if (least == blocked && !is_several(fresh)) {
    *at = 1U << layer_shift | free_sides;
    arc_beginnings_ = fresh_sides_;
    return;
  }

  // Where the cells that touch between one side and the next are all open, an arc goes on.
  unsigned goes_on = fresh;
  if constexpr (stride > 1) {
    unsigned open_corners = 0;
#pragma GCC unroll 4
    for (int side = sides - 1; side >= 0; --side) {
      const int* const touching = frame_.ring_offsets(kind) + side * stride + 1;
      Note corner = at[touching[0]];
      if constexpr (stride == 4) corner = lesser(corner, lesser(at[touching[1]], at[touching[2]]));
      open_corners = 2 * open_corners + (corner & frontier);
      least = lesser(least, corner);
    }
    goes_on &= open_corners / frontier;
  }
  const unsigned continued = (goes_on << 1U | goes_on >> (sides - 1)) & ~(1U << behind_);
  arc_beginnings_ = static_cast<SideSet>(fresh & ~continued);

  unsigned layer = (least >> layer_shift) + 1;
  // Only a start in the open has no closed cell near it.
  if (layer > deepest_layer) layer = least < frontier ? deepest_layer : 1;
  *at = layer << layer_shift | free_sides;
}

}  // namespace gridwalk
