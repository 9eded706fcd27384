#pragma once

#include <array>
#include <cstdint>

#include "explore/knowledge.hpp"

namespace gridwalk {

/// The paper's component types, as far as the ring of the split cell tells them.
enum class ComponentType : std::uint8_t {
  enclosed = 1,  ///< I: surrounded by the current layer
  apart = 2,     ///< II: not surrounded by it
  open = 3,      ///< III: partly surrounded; the way home leads through it
};

/// Unvisited neighbours with no closed ring cell between them: the way into one component.
struct Arc {
  SideSet sides = 0;
  ComponentType type = ComponentType::apart;
};

/// In clockwise order from the cell behind. Two or more make a split cell.
struct Arcs {
  std::array<Arc, 3> items{};
  std::uint8_t count = 0;

  bool is_split() const { return count > 1; }
  /// The sides that SmartDFS leaves until all others are done.
  SideSet last() const {
    for (const Arc& arc : items) {
      if (arc.type == ComponentType::open) return arc.sides;
    }
    return 0;
  }
};

/// Whether the cell that the robot has just entered for the first time is a split cell.
inline bool is_split_cell(const Knowledge& known) { return is_several(known.arc_beginnings()); }
/// The arcs round that cell, each with the type of the component that it leads into.
Arcs arcs_around(const Knowledge& known);

}  // namespace gridwalk
