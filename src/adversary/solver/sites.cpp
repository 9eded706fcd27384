#include "adversary/solver/sites.hpp"

#include <cmath>
#include <numbers>

namespace gridwalk {

const CellSet& Sites::far_back(int drift) {
  const auto [found, fresh] = far_back_.try_emplace(drift);
  const Point entry = middle(window_.tiling, entry_joint);
  for (int cell = 2; fresh && cell < window_.size(); ++cell) {
    const double ahead = dot(window_.tiling.center(window_.cells[cell]) - entry, bearing(drift));
    if (ahead < tolerance - overhang_) found->second.add(cell);
  }
  return found->second;
}

std::vector<int> Sites::candidates_at(const Site& site) const {
  const Tiling& tiling = window_.tiling;
  const Point way = bearing(site.drift);
  const double least_cosine = bearing(turn_).x - tolerance;
  std::vector<int> fitting;
  for (int index = 0; index < static_cast<int>(family_.candidates.size()); ++index) {
    const Candidate& candidate = family_.candidates[index];
    if (family_.outlines[candidate.outline].meets(site.taken)) continue;
    const Joint exit = family_.exit(candidate);
    if (dot(middle(tiling, exit) - middle(tiling, entry_joint), way) > tolerance &&
        Placement(tiling, exit, false).own_direction(way).x > least_cosine) {
      fitting.push_back(index);
    }
  }
  return fitting;
}

Sites::View& Sites::view(const Candidate& candidate, int first) {
  const std::array<int, 3> key{candidate.exit[0], candidate.exit[1], first};
  if (const auto found = views_.find(key); found != views_.end()) return found->second;
  View view{Placement(window_.tiling, entry_joint, false).next(family_.exit(candidate), first)};
  for (const Cell cell : window_.cells) view.indices.push_back(window_.index(view.next.own(cell)));
  for (const auto& [cell, index] : window_.indices) {
    if (index == Window::behind) view.behind |= window_.set_of({view.next.own(cell)});
  }
  view.shadows.resize(window_.cells.size());
  return views_.emplace(key, std::move(view)).first->second;
}

Site Sites::after(const Site& site, const Candidate& candidate, int first) {
  View& seen = view(candidate, first);
  const Point way = seen.next.own_direction(bearing(site.drift));
  const auto degrees = std::lround(std::atan2(way.y, way.x) * 180 / std::numbers::pi);
  Site next = unbuilt(degrees == -180 ? 180 : static_cast<int>(degrees));
  site.taken.for_each([&](int cell) {
    if (seen.indices[cell] < window_.size()) next.taken.add(seen.indices[cell]);
  });
  next.taken |= seen.behind;
  family_.outlines[candidate.outline].for_each([&](int cell) {
    std::optional<CellSet>& shade = seen.shadows[cell];
    if (!shade) {
      shade =
          window_.set_of(shadow(window_.tiling, {seen.next.own(window_.cells[cell])}, entry_joint));
    }
    next.taken |= *shade;
  });
  return next;
}

}  // namespace gridwalk
