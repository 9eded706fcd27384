#pragma once

#include <span>
#include <vector>

#include "grid/result.hpp"
#include "grid/symmetry.hpp"

// What the proofs see in a simple polygon. Nothing here knows of a strategy.
namespace gridwalk::proof {

/// By place: whether a cell belongs to a set.
using Members = std::vector<std::uint8_t>;

struct Step {
  Place from = 0;
  Place to = 0;
  Side side = 0;
};

/// Once round a connected set of cells, with its outside on the left. `behind` leads out of it.
std::vector<Step> walk_round(const Frame& frame, std::span<const std::uint8_t> members, Place start,
                             Side behind);

/// The members that are connected to `seed`. They are taken out of `members`.
std::vector<Place> take_component(const Frame& frame, Members& members, Place seed);

/// A component of the inner cells, which are those that the wall walk misses.
struct Room {
  std::vector<Place> cells;
  /// Their other neighbours, in the order of the wall walk's first visits.
  std::vector<Place> ring;
};

struct Floor {
  /// The polygon must be simple and outlive this.
  Floor(const Polygon& simple, const Departure& departure);

  const Frame& frame() const { return polygon->frame(); }
  bool is_inner(Place place) const { return room_of[place] >= 0; }
  /// The side of `from` that leads to `to`, or -1.
  int side_towards(Place from, Place to) const;
  bool are_neighbours(Place a, Place b) const { return side_towards(a, b) >= 0; }
  /// Such as "[3, 4]", for messages.
  std::string name(Place place) const;

  const Polygon* polygon;
  Place start;
  std::vector<Step> wall_walk;
  /// By place: the steps of the wall walk until it first comes there, or -1.
  std::vector<int> arrival;
  std::vector<Room> rooms;
  /// By place, or -1.
  std::vector<int> room_of;
};

/// Fails unless the tour goes step by step from the start through every cell and back.
Result<std::vector<Place>> places_of_complete_tour(const Floor& floor, std::span<const Cell> tour);

}  // namespace gridwalk::proof
