#include "maps/fitting/part_choice.hpp"

#include <algorithm>

namespace gridwalk::maps {
namespace {

/// A margin is a part that lines much of the picture's edge, where those together line most of it.
std::vector<bool> find_margins(const CellLayout& layout, const WalledSpace& space,
                               Point sheet_size) {
  const double perimeter = 2 * (sheet_size.x + sheet_size.y);
  const double spacing = std::max(layout.probe().size(), perimeter / 400);
  std::vector<double> shares(layout.parts().size());
  const std::vector<Point> corners = Bounds{{}, sheet_size}.grown(-0.5).corners();
  for (std::size_t side = 0; side < corners.size(); ++side) {
    const Point along = corners[(side + 1) % corners.size()] - corners[side];
    const int count = static_cast<int>(norm(along) / spacing) + 1;
    for (int at = 0; at < count; ++at) {
      const Point point = corners[side] + along * ((at + 0.5) / count);
      if (!space.holds(point)) continue;
      if (const auto place = layout.cell_in_sight(point, 2.5)) {
        shares[layout.part_at(*place)] += (norm(along) + 1) / count / perimeter;
      }
    }
  }
  constexpr double much = 0.15;
  double together = 0;
  for (const double share : shares) together += share >= much ? share : 0;
  std::vector<bool> is_margin(shares.size());
  for (std::size_t part = 0; part < shares.size(); ++part) {
    is_margin[part] = together >= 0.5 && shares[part] >= much;
  }
  return is_margin;
}

}  // namespace

PartChoice choose_part(const CellLayout& layout, const WalledSpace& space, Point sheet_size,
                       std::optional<Bounds> walls, std::optional<Point> start) {
  const auto& parts = layout.parts();
  PartChoice choice;
  choice.is_margin =
      walls ? find_margins(layout, space, sheet_size) : std::vector<bool>(parts.size());
  if (start) {
    if (const auto place = layout.cell_in_sight(*start, CellLayout::start_reach)) {
      choice.part = layout.part_at(*place);
      choice.start = *place;
    }
    return choice;
  }
  if (parts.empty()) return choice;

  int largest = 0;
  int largest_enclosed = CellLayout::no_part;
  double enclosed = 0;
  for (int part = 0; part < std::ssize(parts); ++part) {
    if (parts[part].cells > parts[largest].cells) largest = part;
    if (choice.is_margin[part]) continue;
    if (enclosed == 0 || parts[part].cells > parts[largest_enclosed].cells) largest_enclosed = part;
    enclosed += parts[part].cells;
  }
  if (walls && choice.is_margin[largest]) {
    // A hollow pillar in a floor that runs off the picture is small, and most walls are elsewhere.
    const double cell_area =
        layout.probe().tiling().cell_area() * std::pow(layout.probe().size(), 2);
    const bool fills_walls = enclosed * cell_area >= 0.25 * walls->size().x * walls->size().y;
    choice.is_enclosed = enclosed >= (fills_walls ? 0.01 : 0.15) * parts[largest].cells;
  }
  choice.part = choice.is_enclosed ? largest_enclosed : largest;
  choice.start = parts[choice.part].first;
  return choice;
}

}  // namespace gridwalk::maps
