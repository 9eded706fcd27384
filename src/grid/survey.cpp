#include "grid/survey.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace gridwalk {
namespace {

// The page surveys the polygon after every edit, so this works on runs of cells, and on eight cells
// at a time. The first of them is the lowest byte.
static_assert(std::endian::native == std::endian::little);
using Eight = std::uint64_t;
constexpr Place eight = sizeof(Eight);
constexpr Eight ones = 0x0101010101010101U;

Eight eight_at(const Terrain* cells) {
  Eight word = 0;
  std::memcpy(&word, cells, sizeof word);
  return word;
}

/// The first place from `place` on whose terrain equals `value` (or, if `wanted` is false, differs
/// from it). If there is none before `end`, the result is at least `end`.
template <bool wanted>
Place find(const Terrain* cells, Place place, Place end, Terrain value) {
  for (; place < end; place += eight) {
    const Eight difference = eight_at(cells + place) ^ (ones * static_cast<Eight>(value));
    // Terrains are below 4, so a byte of the difference is 0 if its two lowest bits are.
    const Eight hits = wanted ? ~(difference | difference >> 1U) & ones : difference;
    if (hits != 0) return place + std::countr_zero(hits) / 8;
  }
  return place;
}

/// Scanline flood fill. On every grid a cell is joined to those left and right of it, so a flood
/// can fill whole runs.
class RunFlood {
 public:
  /// `cells` has room for reading eight at any place of the frame.
  RunFlood(const Frame& frame, Terrain* cells)
      : cells_(cells),
        size_(static_cast<Place>(frame.size())),
        row_(frame.stride()),
        grid_(frame.tiling().grid) {
    seeds_.reserve(64);
  }

  /// Turns every cell that is joined to `seed` and still marked `from` into `to`, and counts them.
  /// Stepping off one side of the margin lands on its other side, which is outside too.
  int fill(Place seed, Terrain from, Terrain to) {
    int count = 0;
    for (seeds_.push_back(seed); !seeds_.empty();) {
      Place first = seeds_.back();
      seeds_.pop_back();
      if (cells_[first] != from) continue;
      const Place end = std::min(size_, find<false>(cells_, first, size_, from));
      while (first > 0 && cells_[first - 1] == from) --first;
      std::fill(cells_ + first, cells_ + end, to);
      count += end - first;
      add_seeds(first, end - 1, false, from);
      add_seeds(first, end - 1, true, from);
    }
    return count;
  }

 private:
  /// Leaves a seed in each run of `value` that is joined to this run from above, or from below.
  void add_seeds(Place first, Place last, bool below, Terrain value) {
    // Odd hexagons sit lower, and reach a column further down there. Even triangles point up.
    const auto odd_if_below = [below](Place place) { return (place & 1) ^ (below ? 0 : 1); };
    const int widening = grid_ == Grid::hex ? 1 : (grid_ == Grid::triangle ? -1 : 0);
    const int shift = below ? row_ : -row_;
    first += shift - widening * odd_if_below(first);
    const Place end = std::min(size_, last + shift + widening * odd_if_below(last) + 1);
    const Place alternate = grid_ == Grid::triangle ? 1 : 0;
    for (Place place = std::max(first, 0); (place = find<true>(cells_, place, end, value)) < end;) {
      const Place joined = place + ((place - first) & alternate);
      if (joined < end) seeds_.push_back(joined);
      place = find<false>(cells_, place, end, value);
    }
  }

  Terrain* cells_;
  Place size_;
  Place row_;
  Grid grid_;
  std::vector<Place> seeds_;
};

/// The pairs of neighbours that are both reachable, where all others are marked `unreachable`.
int count_joined_pairs(const Frame& frame, const Terrain* cells) {
  const auto reachable = [cells](Place place) { return ~eight_at(cells + place) >> 1U & ones; };
  // Each pair is counted from its later cell, whose neighbours before it are in the frame.
  const Place first = frame.place({0, 0}) & ~1;
  const Place last = frame.place(frame.box().last());
  int pairs = 0;
  for (int kind = 0; kind < 2; ++kind) {
    const Eight of_kind = Eight{0x0001000100010001U} << (8 * kind);
    for (int side = 0; side < frame.tiling().sides; ++side) {
      const int offset = frame.crossings(kind)[side].offset;
      for (Place place = first; offset < 0 && place <= last; place += eight) {
        const Eight both = reachable(place) & reachable(place + offset) & of_kind;
        pairs += static_cast<int>((both * ones) >> 56U);
      }
    }
  }
  return pairs;
}

}  // namespace

Survey survey(const Polygon& polygon) {
  const Frame& frame = polygon.frame();
  const auto size = static_cast<Place>(frame.size());
  Survey found{{}, std::vector<Terrain>(frame.size() + eight)};
  Measures& measures = found.measures;
  Terrain* const cells = found.terrain.data();
  RunFlood flood(frame, cells);

  // The polygon's bytes read as `outside` and `reachable`. Until the floods have run, `hole` stands
  // for "reached from the start" and then `unreachable` for "not classified yet".
  std::memcpy(cells, polygon.bytes().data(), frame.size());
  if (polygon.has_start()) {
    measures.cells = flood.fill(frame.place(polygon.start()), Terrain::reachable, Terrain::hole);
    measures.start_on_boundary =
        polygon.free_sides(polygon.start()) != polygon.tiling().all_sides();
  }
  for (Place place = 0; place < size; place += eight) {
    // 0 and 1 become 3, and 2 becomes 1.
    const Eight marks = 3 * ones - (eight_at(cells + place) & 2 * ones);
    std::memcpy(cells + place, &marks, sizeof marks);
  }
  if (measures.cells > 0) {
    measures.edges = polygon.tiling().sides * measures.cells - 2 * count_joined_pairs(frame, cells);
  }

  constexpr Terrain pending = Terrain::unreachable;
  flood.fill(0, pending, Terrain::outside);
  for (Place place = 0; (place = find<true>(cells, place, size, pending)) < size;) {
    ++measures.holes;
    flood.fill(place, pending, Terrain::hole);
  }
  measures.unreachable = polygon.count_free() - measures.cells;
  for (Place place = 0; measures.unreachable > 0 && place < size; ++place) {
    if (polygon.is_free(place) && cells[place] != Terrain::reachable) {
      cells[place] = Terrain::unreachable;
    }
  }
  found.terrain.resize(frame.size());
  return found;
}

Polygon reachable_part(const Polygon& polygon) {
  const Survey found = survey(polygon);
  Polygon part = polygon;
  if (found.measures.unreachable == 0) return part;
  part.box().for_each([&](Cell cell) {
    part.set_free(cell, found.terrain[part.frame().place(cell)] == Terrain::reachable);
  });
  return part;
}

}  // namespace gridwalk
