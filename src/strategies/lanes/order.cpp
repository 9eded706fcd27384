#include "strategies/lanes/order.hpp"

#include <algorithm>
#include <unordered_map>

// A travelling salesman's tour in which every other edge, the strip, is fixed. The others are
// *links*. The first tour is built by the nearest-neighbour rule. Local search then improves it by
// 2-opt and 3-opt moves on the links, trying only each end's nearest neighbours.
namespace gridwalk::lanes {
namespace {

/// The length of each end's list of neighbours.
constexpr std::size_t near_ends = 8;
/// The local search stops after the router has expanded about this many states.
constexpr long long max_order_work = 3'000'000;

class LaneOrder {
 public:
  LaneOrder(std::span<const LaneEnd> ends, LaneRouter& router)
      : ends_(ends),
        router_(&router),
        links_(ends.size()),
        near_(ends.size()),
        position_(ends.size()) {
    for (int end = 0; end < std::ssize(ends); ++end) first_end_at_.emplace(ends[end].place, end);
  }

  std::vector<int> run() && {
    link_nearest_first();
    number();
    const long long limit = router_->work() + max_order_work;
    for (bool improved = true; improved;) {
      improved = false;
      for (int end = 0; end < std::ssize(ends_) && router_->work() + own_work_ < limit; ++end) {
        if (!improve_at(end)) continue;
        improved = true;
        number();
      }
    }
    return std::move(order_);
  }

 private:
  struct Link {
    int to = 0;
    int cost = 0;
  };

  /// The cheapest links from an end to others that are `wanted`, in that order.
  template <class Wanted>
  std::vector<Link> nearest(int from, std::size_t count, Wanted wanted) {
    std::vector<Link> found;
    router_->spread(ends_[from], [&](Place place, int heading, int cost) {
      if (found.size() >= count && cost >= found[count - 1].cost) return false;
      const auto there = first_end_at_.find(place);
      if (there == first_end_at_.end()) return true;
      // Only the two ends of a lone cell share a place.
      for (const int end : {there->second, there->second ^ 1}) {
        if (ends_[end].place != place || end / 2 == from / 2 || !wanted(end)) continue;
        const Link link{end, cost + LaneRouter::cost_to_enter(heading, ends_[end])};
        const auto known =
            std::find_if(found.begin(), found.end(), [&](Link other) { return other.to == end; });
        if (known != found.end() && known->cost <= link.cost) continue;
        if (known != found.end()) found.erase(known);
        found.insert(std::find_if(found.begin(), found.end(),
                                  [&](Link other) { return other.cost > link.cost; }),
                     link);
      }
      return true;
    });
    found.resize(std::min(found.size(), count));
    return found;
  }

  const std::vector<Link>& near(int end) {
    if (near_[end].empty()) near_[end] = nearest(end, near_ends, [](int) { return true; });
    return near_[end];
  }

  void link(int from, Link link) {
    links_[from] = link;
    links_[link.to] = {from, link.cost};
  }

  /// Links two ends if that costs less than `bound`.
  bool link_within(int from, int to, int bound) {
    const auto cost = router_->cost(ends_[from], ends_[to], bound);
    if (cost) link(from, {to, *cost});
    return cost.has_value();
  }

  void link_nearest_first() {
    std::vector<bool> is_driven(ends_.size() / 2);
    is_driven[0] = true;
    int exit = 1;
    for (std::size_t driven = 1; driven < is_driven.size(); ++driven) {
      const Link next = nearest(exit, 1, [&](int end) { return !is_driven[end / 2]; }).front();
      link(exit, next);
      is_driven[next.to / 2] = true;
      exit = next.to ^ 1;
    }
    link_within(exit, 0, LaneRouter::endless);
  }

  /// Lists the ends in the order driven, by following the links.
  void number() {
    order_.clear();
    for (int entry = 0; order_.size() < ends_.size(); entry = links_[entry ^ 1].to) {
      for (const int end : {entry, entry ^ 1}) {
        position_[end] = static_cast<int>(order_.size());
        order_.push_back(end);
      }
    }
    own_work_ += std::ssize(order_) / 32;
  }

  /// Tries to replace the links a-b and c-d by a-c and d-b, which is 2-opt. Where that would split
  /// the tour in two, it takes a third link e-f from the half with a and c, and puts in a-c, d-e
  /// and f-b, which is 3-opt. True if the tour became cheaper.
  bool improve_at(int a) {
    const int size = static_cast<int>(ends_.size());
    const int direction = position_[a] % 2 == 1 ? 1 : -1;
    const int b = links_[a].to;
    // An end's position along the tour, counted from b in the direction that comes to a last.
    const auto rank = [&](int end) {
      return ((position_[end] - position_[b]) * direction + size) % size;
    };
    ++own_work_;
    for (const Link a_c : near(a)) {
      if (a_c.cost >= links_[a].cost) break;
      const int c = a_c.to;
      const int d = links_[c].to;
      if (c == b) continue;
      const int gain = links_[a].cost - a_c.cost + links_[c].cost;
      if (rank(d) > rank(c)) {
        if (!link_within(d, b, gain)) continue;
        link(a, a_c);
        return true;
      }
      for (const Link d_e : near(d)) {
        const int e = d_e.to;
        if (d_e.cost >= gain || rank(e) <= rank(c) || e == a) continue;
        if (!link_within(links_[e].to, b, gain - d_e.cost + links_[e].cost)) continue;
        link(a, a_c);
        link(d, d_e);
        return true;
      }
    }
    return false;
  }

  std::span<const LaneEnd> ends_;
  LaneRouter* router_;
  std::unordered_map<Place, int> first_end_at_;
  /// These three are by end.
  std::vector<Link> links_;
  std::vector<std::vector<Link>> near_;
  std::vector<int> position_;
  std::vector<int> order_;
  long long own_work_ = 0;
};

}  // namespace

std::vector<int> order_lanes(std::span<const LaneEnd> ends, LaneRouter& router) {
  return LaneOrder(ends, router).run();
}

}  // namespace gridwalk::lanes
