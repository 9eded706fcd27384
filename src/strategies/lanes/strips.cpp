#include "strategies/lanes/strips.hpp"

#include <array>
#include <optional>

#include "optimum/matching.hpp"

namespace gridwalk::lanes {
namespace {

/// The matching may look at this many places, summed over its phases.
constexpr long long max_matching_work = 20'000'000;

/// The strips that result when each cell lies in a row or in a column, as `is_in_row` says.
template <class IsInRow>
std::vector<Strip> strips_of(const Polygon& polygon, IsInRow is_in_row) {
  std::vector<Strip> strips;
  for (Place place = 0; place < std::ssize(polygon.bytes()); ++place) {
    if (!polygon.is_free(place)) continue;
    const bool in_row = is_in_row(place);
    const int step = in_row ? 1 : polygon.frame().stride();
    const auto belongs = [&](Place other) {
      return polygon.is_free(other) && is_in_row(other) == in_row;
    };
    if (belongs(place - step)) continue;
    Strip& strip = strips.emplace_back(Strip{place, place});
    while (belongs(strip.last + step)) strip.last += step;
  }
  return strips;
}

/// A *join* ties a cell to the one on its right (across) or to the one below (down), and is named
/// by the place of its first cell. Arc `4 * place + i` leads from the join across at that place to
/// the `i`th of the four joins down that would share a cell with it.
struct Conflicts {
  const Polygon* polygon;
  std::array<int, 4> offsets;

  bool has_join(Place place, int step) const {
    return polygon->is_free(place) && polygon->is_free(place + step);
  }
  int tail(int arc) const { return arc / 4; }
  int head(int arc) const { return arc / 4 + offsets[arc % 4]; }
  int capacity(int arc) const { return has_join(head(arc), polygon->frame().stride()) ? 1 : 0; }
  auto out_of(Place at) const { return std::array{4 * at, 4 * at + 1, 4 * at + 2, 4 * at + 3}; }
  void for_each_into(Place down, auto visit) const {
    for (int index = 0; index < 4; ++index) visit(4 * (down - offsets[index]) + index);
  }
};

/// The partition into the fewest strips, or nothing if finding it takes too long.
///
/// Each join saves a strip, and a cell cannot have joins of both kinds. So the best joins are a
/// largest independent set in the bipartite graph of conflicts. By König's theorem, its joins
/// across are those that alternating paths reach from the unmatched ones, in a largest matching.
std::optional<std::vector<Strip>> fewest_strips(const Polygon& polygon) {
  const int stride = polygon.frame().stride();
  const std::size_t size = polygon.frame().size();
  optimum::BipartiteMatching<Conflicts> matching{{&polygon, {0, 1, -stride, 1 - stride}},
                                                 std::vector<std::uint8_t>(4 * size),
                                                 std::vector(size, 0),
                                                 std::vector(size, 1)};
  for (Place place = 0; place < std::ssize(polygon.bytes()); ++place) {
    matching.left_lack[place] = matching.arcs.has_join(place, 1) ? 1 : 0;
  }
  const auto is_joined = [&](Place at) { return matching.left_via[at] != matching.unreached; };
  for (long long work = 0; work < max_matching_work; work += std::ssize(polygon.bytes())) {
    if (matching.augment()) continue;
    return strips_of(polygon,
                     [&](Place place) { return is_joined(place) || is_joined(place - 1); });
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::vector<Strip>> strip_partitions(const Polygon& polygon) {
  std::vector<std::vector<Strip>> partitions{strips_of(polygon, [](Place) { return true; }),
                                             strips_of(polygon, [](Place) { return false; })};
  if (auto fewest = fewest_strips(polygon)) partitions.push_back(std::move(*fewest));
  return partitions;
}

}  // namespace gridwalk::lanes
