#include "maps/pictures/raster.hpp"

#include <algorithm>

#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {

Raster::Raster(GreyPicture picture) : picture_(std::move(picture)), shades_(256) {
  struct Extent {
    int left, top, right, bottom;
  };
  std::vector<Extent> extents(shades_.size(), {picture_.width, picture_.height, 0, 0});
  for (int y = 0; y < picture_.height; ++y) {
    const std::uint8_t* row = &picture_.pixels[y * picture_.width];
    for (int x = 0; x < picture_.width;) {
      const int first = x;
      while (x < picture_.width && row[x] == row[first]) ++x;
      shades_[row[first]].count += x - first;
      Extent& extent = extents[row[first]];
      extent = {std::min(extent.left, first), std::min(extent.top, y), std::max(extent.right, x),
                y + 1};
    }
  }
  for (std::size_t shade = 0; shade < shades_.size(); ++shade) {
    const auto [left, top, right, bottom] = extents[shade];
    shades_[shade].box = {{left, top}, right - left, bottom - top};
  }
}

FreePixels::FreePixels(const Raster& raster, double threshold, bool invert)
    : picture_(&raster.picture()),
      // A shade that equals the threshold is not lighter, however the product rounds.
      last_dark_(static_cast<std::uint8_t>(threshold * 255 + 1e-9)),
      invert_(invert) {
  for (int value = 0; value < 256; ++value) {
    const Raster::Shade& shade = raster.shade(value);
    if (shade.count == 0 || !is_free(value)) continue;
    count_ += shade.count;
    box_ = box_.including(shade.box.first).including(shade.box.last());
  }
}

PlaneRectangle FreePixels::bounds() const {
  return {{1.0 * box_.first.column, 1.0 * box_.first.row}, {1.0 * box_.columns, 1.0 * box_.rows}};
}

bool FreePixels::holds(Point point) const {
  return point.x >= 0 && point.x < picture_->width && point.y >= 0 && point.y < picture_->height &&
         is_free(row(static_cast<int>(point.y))[static_cast<int>(point.x)]);
}

bool FreePixels::holds(const Trapezoid& shape) const {
  if (shape.top < 0 || shape.bottom >= picture_->height ||
      std::min(shape.left.top, shape.left.bottom) < 0 ||
      std::max(shape.right.top, shape.right.bottom) >= picture_->width) {
    return false;
  }
  for (int y = static_cast<int>(shape.top); y <= shape.bottom; ++y) {
    const Trapezoid piece =
        shape.between(std::max<double>(y, shape.top), std::min<double>(y + 1, shape.bottom));
    const int left = static_cast<int>(std::min(piece.left.top, piece.left.bottom));
    const int right = std::min(static_cast<int>(std::max(piece.right.top, piece.right.bottom)),
                               picture_->width - 1);
    const std::uint8_t* pixels = row(y);
    for (int x = left; x <= right; ++x) {
      if (!is_free(pixels[x])) return false;
    }
  }
  return true;
}

double FreePixels::free_length(double y, double left, double right) const {
  left = std::max(left, 0.0);
  right = std::min<double>(right, picture_->width);
  if (y < 0 || y >= picture_->height || left >= right) return 0;
  const std::uint8_t* pixels = row(static_cast<int>(y));
  double length = 0;
  for (int x = static_cast<int>(left); x < right; ++x) {
    if (is_free(pixels[x])) length += std::min<double>(x + 1, right) - std::max<double>(x, left);
  }
  return length;
}

double FreePixels::clearance(const Segment& line, double limit) const {
  if (!holds(trapezoid_of(line))) return 0;
  const Bounds own = bounds_of(line);
  limit = std::min(
      {limit, own.low.x, own.low.y, picture_->width - own.high.x, picture_->height - own.high.y});
  for (int y = static_cast<int>(own.low.y - limit); y < picture_->height && y < own.high.y + limit;
       ++y) {
    const std::uint8_t* pixels = row(y);
    const int end = std::min(static_cast<int>(own.high.x + limit) + 1, picture_->width);
    for (int x = static_cast<int>(own.low.x - limit); x < end; ++x) {
      if (is_free(pixels[x])) continue;
      const int first = x;
      while (x < end && !is_free(pixels[x])) ++x;
      // The nearest points of a line and a run of pixels include an end or a corner.
      const Bounds run{{1.0 * first, 1.0 * y}, {1.0 * x, y + 1.0}};
      for (const Point tip : {line.from, line.to}) {
        limit = std::min(limit, norm(tip - Point{std::clamp(tip.x, run.low.x, run.high.x),
                                                 std::clamp(tip.y, run.low.y, run.high.y)}));
      }
      if (line.from == line.to) continue;
      for (const Point corner :
           {run.low, run.high, {run.low.x, run.high.y}, {run.high.x, run.low.y}}) {
        limit = std::min(limit, distance_between(corner, line));
      }
    }
  }
  return limit;
}

GreyPicture shrunk(const GreyPicture& picture, int longest_side) {
  const int longest = std::max(picture.width, picture.height);
  if (longest <= longest_side) return picture;
  GreyPicture small{std::max(1, picture.width * longest_side / longest),
                    std::max(1, picture.height * longest_side / longest),
                    {}};
  small.pixels.reserve(small.width * small.height);
  for (int y = 0; y < small.height; ++y) {
    const int top = y * picture.height / small.height;
    const int bottom = (y + 1) * picture.height / small.height;
    for (int x = 0; x < small.width; ++x) {
      const int left = x * picture.width / small.width;
      const int right = (x + 1) * picture.width / small.width;
      std::int64_t sum = 0;
      for (int row = top; row < bottom; ++row) {
        for (int column = left; column < right; ++column) {
          sum += picture.pixels[row * picture.width + column];
        }
      }
      small.pixels.push_back(static_cast<std::uint8_t>(sum / ((bottom - top) * (right - left))));
    }
  }
  return small;
}

}  // namespace gridwalk::maps
