#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "maps/fitting/cell_probe.hpp"

namespace gridwalk::maps {

/// What makes a cell free. Lengths are in the sheet's units.
struct CellRule {
  const WalledSpace* space = nullptr;
  Grid grid = Grid::hex;
  double size = 1;
  CellFit fit = CellFit::whole;
  double clearance = 0;
  /// Null unless only this part of `space` is to be covered. Then a cell elsewhere is free only on
  /// a way that joins that part's pieces, and the start if there is one.
  const FreeSpace* to_cover = nullptr;
  std::optional<Point> start{};

  const FreeSpace& wanted() const { return to_cover != nullptr ? *to_cover : *space; }
};

/// The free cells of one grid on a map, in connected parts. Every step between two of them is free
/// and keeps the clearance.
class CellLayout {
 public:
  struct Part {
    int cells = 0;
    /// Its first cell in reading order, so nothing of it lies above.
    Place first = 0;
  };
  static constexpr int no_part = -1;
  /// In steps: how far from a start its cell may be.
  static constexpr double start_reach = 4;

  /// Nothing if the grid would be over the limit.
  static std::optional<CellLayout> of(const CellRule& rule, const Placement& placement);

  const CellProbe& probe() const { return probe_; }
  const Frame& frame() const { return frame_; }
  /// The probe's name for a place.
  Cell cell(Place place) const { return first_ + frame_.cell(place); }
  /// On the sheet.
  Point center(Place place) const { return probe_.center(cell(place)); }
  const std::vector<Part>& parts() const { return parts_; }
  int part_at(Place place) const { return part_at_[place]; }
  bool is_free(Place place) const { return marks_[place] != 0; }
  /// Calls `visit(Place)` for each free cell, in reading order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (Place place = 0; place < std::ssize(marks_); ++place) {
      if (is_free(place)) visit(place);
    }
  }

  /// The area to be covered in the cells of a part, counted in cells.
  double covered_by(int part) const;
  /// The nearest free cell whose centre can be seen from a free point of the sheet, if one is
  /// within `steps` and twice the clearance.
  std::optional<Place> cell_in_sight(Point point, double steps) const;

 private:
  /// Bits of what is known about a free cell. A blocked one has none.
  enum Mark : std::uint8_t { free = 1, partial = 2, near_wall = 4 };

  CellLayout(const CellRule& rule, CellProbe probe, const Box& candidates);
  std::uint8_t marks_for(Cell cell) const;
  void probe_cells();
  bool step_is_allowed(Place from, Place to) const;
  /// Of the two ends of a step that is not allowed.
  Place cell_to_block(Place here, Place next) const;
  void close_steps();
  void drop_needless_transit();
  /// Like `probe_`, but it asks about what is to be covered.
  CellProbe cover_probe() const;
  void fill_part(Place seed);

  CellRule rule_;
  CellProbe probe_;
  /// The probe's name for the frame's [0, 0].
  Cell first_;
  Frame frame_;
  std::vector<std::uint8_t> marks_;
  std::vector<int> part_at_;
  std::vector<Part> parts_;
};

}  // namespace gridwalk::maps
