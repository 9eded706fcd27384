#include "grid/layers.hpp"

#include <bit>

namespace gridwalk {

// Breadth-first search from the first layer, stepping to any cell of a ring.
std::vector<std::uint16_t> layers(const Polygon& polygon) {
  const Frame& frame = polygon.frame();
  const int ring_size = polygon.tiling().ring_size;
  std::vector<std::uint16_t> layer(frame.size(), 0);
  std::vector<Place> queue;
  for (Place place = 0; place < static_cast<Place>(frame.size()); ++place) {
    if (!polygon.is_free(place)) continue;
    for (int index = 0; index < ring_size && layer[place] == 0; ++index) {
      if (polygon.is_free(frame.ring_place(place, index))) continue;
      layer[place] = 1;
      queue.push_back(place);
    }
  }
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (int index = 0; index < ring_size; ++index) {
      const Place next = frame.ring_place(queue[head], index);
      if (!polygon.is_free(next) || layer[next] != 0) continue;
      layer[next] = layer[queue[head]] + 1;
      queue.push_back(next);
    }
  }
  return layer;
}

Polygon offset(const Polygon& polygon, int depth) {
  const auto layer = layers(polygon);
  Polygon inner(polygon.grid(), polygon.box().columns, polygon.box().rows);
  inner.box().for_each([&](Cell cell) {
    if (layer[polygon.frame().place(cell)] <= depth) return;
    if (!inner.has_start()) inner.set_start(cell);
    inner.set_free(cell);
  });
  return inner;
}

int count_edges(const Polygon& polygon) {
  int edges = 0;
  polygon.box().for_each([&](Cell cell) {
    if (!polygon.is_free(cell)) return;
    edges += polygon.tiling().sides - std::popcount(polygon.free_sides(cell));
  });
  return edges;
}

}  // namespace gridwalk
