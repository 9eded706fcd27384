#pragma once

#include <cstdint>
#include <vector>

#include "grid/frame.hpp"
#include "maps/geometry/free_space.hpp"

namespace gridwalk {

/// One byte a pixel in reading order, from 0 for black to 255 for white.
struct GreyPicture {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;
};

namespace maps {

/// A picture, with what makes trying another threshold cheap.
class Raster {
 public:
  /// The pixels of one shade.
  struct Shade {
    int count = 0;
    Box box;
  };

  Raster() = default;
  explicit Raster(GreyPicture picture);

  const GreyPicture& picture() const { return picture_; }
  const Shade& shade(int value) const { return shades_[value]; }

 private:
  GreyPicture picture_;
  std::vector<Shade> shades_;
};

/// The pixels lighter than `threshold`, which runs from 0 to 1, or with `invert` all the others.
class FreePixels : public WalledSpace {
 public:
  FreePixels(const Raster& raster, double threshold, bool invert);

  double area() const override { return count_; }
  PlaneRectangle bounds() const override;
  bool holds(Point point) const override;
  bool holds(const Trapezoid& shape) const override;
  double free_length(double y, double left, double right) const override;
  double clearance(const Segment& line, double limit) const override;

 private:
  bool is_free(std::uint8_t shade) const { return (shade > last_dark_) != invert_; }
  const std::uint8_t* row(int y) const { return &picture_->pixels[y * picture_->width]; }

  const GreyPicture* picture_;
  std::uint8_t last_dark_;
  bool invert_;
  int count_ = 0;
  Box box_;
};

/// Averaged down until it has at most `longest_side` pixels a side.
GreyPicture shrunk(const GreyPicture& picture, int longest_side);

}  // namespace maps
}  // namespace gridwalk
