#include "grid/enumeration.hpp"

#include <vector>

#include "grid/polygon.hpp"
#include "grid/ring.hpp"

namespace gridwalk {
namespace {

/// Redelmeier's method. A cell is offered once, when it first borders the polygon, and after the
/// polygons with it have been listed it is not taken again. Polygons with holes are passed through,
/// since a later cell may fill the hole.
class Enumerator {
 public:
  Enumerator(Grid grid, int max_cells, Shard shard,
             const std::function<void(std::span<const Cell>)>& visit)
      : max_cells_(max_cells),
        dealt_cells_((2 * max_cells + 2) / 3),
        shard_(shard),
        visit_(&visit),
        canvas_(grid, max_cells, 2 * max_cells + 2) {}

  /// Lists the polygons in which `root` is the top cell of the leftmost column.
  void list_from(Cell root) {
    const Frame& frame = canvas_.frame();
    was_offered_.assign(frame.size(), 1);
    canvas_.box().for_each([&](Cell cell) {
      was_offered_[frame.place(cell)] = cell.column == 0 && cell.row <= root.row ? 1 : 0;
    });
    offered_ = {root};
    extend(0, 0);
  }

 private:
  // NOLINTNEXTLINE(misc-no-recursion): at most max_enumerated_cells deep.
  void extend(std::size_t first, int holes) {
    const int size = static_cast<int>(cells_.size()) + 1;
    const std::size_t end = offered_.size();
    for (std::size_t index = first; index < end; ++index) {
      // Small polygons are dealt to the shards in turn, the largest with all that grow from them.
      const bool ours = size > dealt_cells_ || shard_.holds(dealt_++);
      if (!ours && size == dealt_cells_) continue;
      const Cell cell = offered_[index];
      const int holes_with_cell = holes + holes_made_by(cell);
      cells_.push_back(cell);
      if (ours && holes_with_cell == 0) (*visit_)(cells_);
      if (size < max_cells_) {
        canvas_.set_free(cell);
        offer_neighbours(cell);
        extend(index + 1, holes_with_cell);
        withdraw_offers(end);
        canvas_.set_free(cell, false);
      }
      cells_.pop_back();
    }
  }

  /// The change in the number of holes, by Euler's formula. Filling a hole gives -1.
  int holes_made_by(Cell cell) const {
    const Frame& frame = canvas_.frame();
    const Place place = frame.place(cell);
    const auto blocked = [&](int index) {
      return !canvas_.is_free(frame.ring_place(place, index));
    };
    return ring_runs(canvas_.tiling(), blocked) - 1;
  }

  void offer_neighbours(Cell cell) {
    const Frame& frame = canvas_.frame();
    const Place place = frame.place(cell);
    for (int side = 0; side < canvas_.tiling().sides; ++side) {
      std::uint8_t& was_offered = was_offered_[frame.neighbour(place, side)];
      if (was_offered == 0) offered_.push_back(cell + frame.step(place, side));
      was_offered = 1;
    }
  }

  void withdraw_offers(std::size_t kept) {
    for (; offered_.size() > kept; offered_.pop_back()) {
      was_offered_[canvas_.frame().place(offered_.back())] = 0;
    }
  }

  int max_cells_;
  /// The size at which the search tree is divided among the shards.
  int dealt_cells_;
  Shard shard_;
  const std::function<void(std::span<const Cell>)>* visit_;
  Polygon canvas_;
  std::vector<std::uint8_t> was_offered_;
  std::vector<Cell> offered_;
  std::vector<Cell> cells_;
  long long dealt_ = 0;
};

}  // namespace

void for_each_simple_polygon(Grid grid, int max_cells, Shard shard,
                             const std::function<void(std::span<const Cell>)>& visit) {
  if (max_cells < 1) return;
  Enumerator enumerator(grid, max_cells, shard, visit);
  enumerator.list_from({0, max_cells});
  // No translation turns a triangle upside down.
  if (grid == Grid::triangle) enumerator.list_from({0, max_cells + 1});
}

}  // namespace gridwalk
