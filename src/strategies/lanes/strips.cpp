#include "strategies/lanes/strips.hpp"

#include <array>
#include <optional>

namespace gridwalk::lanes {
namespace {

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

/// A join ties a cell to the one on its right, or to the one below. Each join saves a strip, and a
/// cell cannot have joins of both kinds. So the best joins are a largest independent set in a
/// bipartite graph, which a largest matching gives by König's theorem. A join is named by its first
/// cell.
class Joins {
 public:
  explicit Joins(const Polygon& polygon)
      : polygon_(&polygon),
        stride_(polygon.frame().stride()),
        mate_of_across_(polygon.bytes().size(), none),
        mate_of_down_(polygon.bytes().size(), none) {}

  /// By place, whether the cell is joined to its right. Nothing if that takes too long.
  std::optional<std::vector<bool>> best() {
    constexpr long long max_work = 20'000'000;
    for (long long work = 0; work < max_work; work += std::ssize(mate_of_down_)) {
      if (augment()) continue;
      std::vector<bool> is_joined(root_.size());
      for (std::size_t place = 0; place < root_.size(); ++place)
        is_joined[place] = root_[place] != none;
      return is_joined;
    }
    return std::nullopt;
  }

 private:
  static constexpr Place none = -1;

  /// Grows a tree of alternating paths from each unmatched join across, and flips one path in each
  /// tree that finds an unmatched join down. Gives whether any did.
  bool augment() {
    const std::size_t size = mate_of_down_.size();
    root_.assign(size, none);
    std::vector<Place> reached_from(size, none);
    std::vector<bool> is_spent(size);
    std::vector<Place> queue;
    for (Place place = 0; place + 1 < std::ssize(root_); ++place) {
      if (mate_of_across_[place] != none || !polygon_->is_free(place) ||
          !polygon_->is_free(place + 1))
        continue;
      root_[place] = place;
      queue.push_back(place);
    }
    bool grew = false;
    for (std::size_t at = 0; at < queue.size(); ++at) {
      const Place across = queue[at];
      for (Place down : {across, across + 1, across - stride_, across + 1 - stride_}) {
        if (is_spent[root_[across]] || reached_from[down] != none || !polygon_->is_free(down) ||
            !polygon_->is_free(down + stride_)) {
          continue;
        }
        reached_from[down] = across;
        if (const Place mate = mate_of_down_[down]; mate != none) {
          root_[mate] = root_[across];
          queue.push_back(mate);
          continue;
        }
        while (down != none) {
          const Place from = mate_of_down_[down] = reached_from[down];
          std::swap(down, mate_of_across_[from]);
        }
        is_spent[root_[across]] = grew = true;
      }
    }
    return grew;
  }

  const Polygon* polygon_;
  int stride_;
  std::vector<Place> mate_of_across_;
  std::vector<Place> mate_of_down_;
  /// For each join across that a tree holds.
  std::vector<Place> root_;
};

}  // namespace

std::vector<std::vector<Strip>> strip_partitions(const Polygon& polygon) {
  std::vector<std::vector<Strip>> partitions{strips_of(polygon, [](Place) { return true; }),
                                             strips_of(polygon, [](Place) { return false; })};
  if (const auto joined = Joins(polygon).best()) {
    partitions.push_back(
        strips_of(polygon, [&](Place place) { return (*joined)[place] || (*joined)[place - 1]; }));
  }
  return partitions;
}

}  // namespace gridwalk::lanes
