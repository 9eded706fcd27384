#pragma once

#include "app/page/page.hpp"

namespace gridwalk {

enum class Sign : std::uint8_t {
  path,
  return_path,
  split,
  layers,
  offset,
  visits,
  optimum,
  fog,
  undecided,
  hole,
  unreachable,
  revisited,
  pocket,
  neck,
  wasted,
  payer,
  block,
  option
};

/// A small sample, 22 pixels wide, of how the board draws that.
void draw_sign(const Ui& ui, const Paint& paint, Sign sign, Point center);

}  // namespace gridwalk
