#include "maps/fields/placement.hpp"

#include <algorithm>
#include <iterator>

#include "io/text_input.hpp"

namespace gridwalk::maps {
namespace {

using enum FeatureRole;

/// In comparisons of two bounding boxes. A corner that is clipped costs about a hundred.
constexpr double max_placement_work = 3e8;
constexpr double clipping_cost = 100;
/// Less than this share of a polygon's area comes from careless drawing, and means nothing.
constexpr double negligible = 0.02;
/// A polygon with this share of another's area is a second copy of it, and no obstacle in it.
constexpr double copy_share = 0.99;
/// A polygon is a hole's twin if their areas, and what they share, differ by less than this.
constexpr double twin_slack = 0.1;
/// Names tell nothing of a polygon's sort, so a different name counts only on one this much
/// smaller.
constexpr double annex_share = 1.0 / 3;

}  // namespace

bool PlacementRules::affords(std::size_t corners_to_clip) {
  work_ += 1 + clipping_cost * static_cast<double>(corners_to_clip);
  return !gave_up();
}

bool PlacementRules::gave_up() const { return work_ > max_placement_work; }

std::string PlacementRules::in_square_metres(double area) const {
  return area_text(area * scale_ * scale_, LengthUnit::metre);
}

/// A feature of several polygons keeps its role as long as one of them has it.
void PlacementRules::change_role(Parcel& parcel, FeatureRole role) {
  parcel.role = role;
  MapFeature& feature = table_.features[parcel.feature];
  const auto keeps_it = [&](const Parcel& other) {
    return other.feature == parcel.feature && other.role == feature.role;
  };
  if (feature.shapes.size() == 1 || std::none_of(parcels_.begin(), parcels_.end(), keeps_it))
    feature.role = role;
}

void PlacementRules::weigh_stray_words() {
  const auto is_stray = [&](const Parcel& parcel) { return basis_of(parcel) == Basis::stray_word; };
  for (Parcel& parcel : parcels_) {
    if (!is_stray(parcel)) continue;
    const auto lies_under = [&](const Parcel& other) {
      return affords(0) && (other.role == cover || is_stray(other)) && other.area > parcel.area &&
             other.bounds.meets(parcel.bounds) &&
             affords(corners_in(other.region) + corners_in(parcel.region)) &&
             area_of(clipping_.common(parcel.region, other.region)) > negligible * parcel.area;
    };
    const std::string words = concat("its ", table_.verdicts[parcel.feature].evidence);
    if (std::any_of(parcels_.begin(), parcels_.end(), lies_under)) {
      table_.doubt({parcel.feature, obstacle, words + " suggests an obstacle", cover});
    } else {
      change_role(parcel, cover);
      table_.doubt({parcel.feature, cover,
                    words + " may be about something else, as it lies over no other polygon"});
    }
  }
}

void PlacementRules::drop_buried() {
  for (Parcel& parcel : parcels_) {
    if (parcel.role != cover || parcel.area <= 0) continue;
    const auto buries = [&](const Parcel& other) {
      return affords(0) && other.role == obstacle && other.area >= parcel.area &&
             other.bounds.meets(parcel.bounds) &&
             affords(corners_in(other.region) + corners_in(parcel.region)) &&
             area_of(clipping_.less(parcel.region, other.region)) <= 0;
    };
    const auto over = std::find_if(parcels_.begin(), parcels_.end(), buries);
    if (over == parcels_.end()) continue;
    change_role(parcel, ignore);
    table_.doubt({parcel.feature, ignore, "it lies in an obstacle, " + table_.title(over->feature),
                  ignore, over->feature});
  }
}

bool PlacementRules::lies_inside(Parcel& inner, const Parcel& outer) {
  if (!affords(corners_in(outer.region) + corners_in(inner.region))) return false;
  if (area_of(clipping_.less(inner.region, outer.region)) < negligible * inner.area) return true;
  const auto is_twin = [&](const Contour& hole) {
    const double area = signed_area(hole);
    return std::abs(area - signed_area(inner.outer)) <= twin_slack * area &&
           affords(hole.size() + inner.outer.size()) &&
           area_of(clipping_.common({hole}, {inner.outer})) > (1 - twin_slack) * area;
  };
  inner.fills_hole = std::any_of(outer.holes.begin(), outer.holes.end(), is_twin);
  return inner.fills_hole;
}

/// Sorted from left to right, each polygon is compared only with those whose middle it spans.
void PlacementRules::find_inner_parcels() {
  std::stable_sort(parcels_.begin(), parcels_.end(), [](const Parcel& a, const Parcel& b) {
    return a.bounds.middle().x < b.bounds.middle().x;
  });
  for (const Parcel& outer : parcels_) {
    if (outer.role != cover) continue;
    auto inner = std::partition_point(parcels_.begin(), parcels_.end(), [&](const Parcel& parcel) {
      return parcel.bounds.middle().x < outer.bounds.low.x;
    });
    for (; inner != parcels_.end() && inner->bounds.middle().x <= outer.bounds.high.x; ++inner) {
      if (!affords(0)) return;
      const Point middle = inner->bounds.middle();
      if ((inner->role == cover || inner->role == transit) && inner->container < 0 &&
          inner->area > 0 && inner->area <= copy_share * outer.area &&
          outer.bounds.meets({middle, middle}) && lies_inside(*inner, outer)) {
        inner->container = outer.feature;
      }
    }
  }
}

std::optional<InnerPolygons> PlacementRules::settle_inner(InnerPolygons asked) {
  find_inner_parcels();
  // A mark that both have says nothing of the inner one.
  const auto is_open = [&](const Parcel& parcel) {
    if (parcel.container < 0 || parcel.role != cover) return false;
    const Verdict& own = table_.verdicts[parcel.feature];
    return own.basis < Basis::property ||
           (own.basis != Basis::choice &&
            own.evidence == table_.verdicts[parcel.container].evidence);
  };
  if (gave_up() || std::none_of(parcels_.begin(), parcels_.end(), is_open)) return std::nullopt;
  InnerPolygons reading = asked;
  if (asked == InnerPolygons::automatic) {
    Contours outers;
    Contours others;
    for (const Parcel& parcel : parcels_) {
      if (parcel.role != ignore)
        append(parcel.role == cover && parcel.container < 0 ? outers : others, parcel.region);
    }
    const bool fill = area_of(clipping_.less(outers, others)) < negligible * area_of(outers);
    reading = fill ? InnerPolygons::free : InnerPolygons::blocked;
  }
  const bool is_free = reading == InnerPolygons::free;
  for (Parcel& parcel : parcels_) {
    if (!is_open(parcel)) continue;
    if (!is_free) change_role(parcel, obstacle);
    MapFeature& feature = table_.features[parcel.feature];
    const std::string where = concat(feature.shapes.size() > 1 ? "a polygon of it" : "it",
                                     " lies inside another, ", table_.title(parcel.container));
    if (asked == InnerPolygons::automatic) {
      table_.doubt({parcel.feature, parcel.role,
                    where + (is_free ? ", and such polygons fill that one as plots do"
                                     : ", and the file does not say what for"),
                    is_free ? obstacle : cover});
    } else {
      feature.reason = where + ", and such polygons were given this role";
    }
    // A plot adds nothing to the polygon that holds it.
    if (is_free && !parcel.fills_hole) parcel.role = ignore;
    if (is_free && asked == InnerPolygons::free)
      table_.verdicts[parcel.feature].basis = Basis::choice;
  }
  return reading;
}

void PlacementRules::doubt_filled_holes() {
  for (const Parcel& holed : parcels_) {
    if (holed.role != cover || holed.holes.empty()) continue;
    for (const Parcel& parcel : parcels_) {
      const bool covers = parcel.role == cover && basis_of(parcel) != Basis::choice;
      if (!affords(0) || !(covers || parcel.role == transit) || parcel.feature == holed.feature ||
          !parcel.bounds.meets(holed.bounds) ||
          !affords(corners_in(holed.holes) + corners_in(parcel.region))) {
        continue;
      }
      // Even a small share counts, since a hole is somewhere that the robot must not go.
      const double shared = area_of(clipping_.common(parcel.region, holed.holes));
      if (shared <= 1e-3 * std::min(parcel.area, area_of(holed.holes))) continue;
      table_.doubt({parcel.feature, parcel.role,
                    concat("it lies over ", in_square_metres(shared), " of a hole in ",
                           table_.title(holed.feature),
                           covers ? ", and fills that" : ", which stays blocked"),
                    covers ? transit : cover});
    }
  }
}

/// How a polygon is unlike the main one of its piece, or nothing.
std::string PlacementRules::difference(const Parcel& parcel, const Parcel& main) const {
  const MapFeature& own = table_.features[parcel.feature];
  const MapFeature& other = table_.features[main.feature];
  const std::vector<std::string> ours = traits_of(own.properties);
  const std::vector<std::string> theirs = traits_of(other.properties);
  std::vector<std::string> only;
  std::set_difference(ours.begin(), ours.end(), theirs.begin(), theirs.end(),
                      std::back_inserter(only));
  if (!only.empty()) return "only this one has " + quoted_name(only.front());
  std::set_difference(theirs.begin(), theirs.end(), ours.begin(), ours.end(),
                      std::back_inserter(only));
  if (!only.empty()) return "only that one has " + quoted_name(only.front());
  const std::vector<std::string> words = words_of(own.name);
  const std::vector<std::string> known = words_of(other.name);
  const bool is_annex =
      !words.empty() && parcel.area < annex_share * main.area &&
      std::find_first_of(words.begin(), words.end(), known.begin(), known.end()) == words.end();
  return is_annex ? "it is much smaller and has another name" : "";
}

void PlacementRules::doubt_joins(const std::vector<Contours>& pieces) {
  std::vector<const Parcel*> fields;
  Contours all;
  for (const Parcel& parcel : parcels_) {
    if (parcel.role != cover || parcel.region.empty()) continue;
    fields.push_back(&parcel);
    append(all, parcel.region);
  }
  if (fields.size() < 2) return;
  // The main polygon of a piece is the largest that a convention marks, or else the largest.
  const auto rank = [&](const Parcel* parcel) {
    return std::pair(basis_of(*parcel) == Basis::convention, parcel->area);
  };
  std::stable_sort(fields.begin(), fields.end(),
                   [&](const Parcel* a, const Parcel* b) { return rank(a) > rank(b); });
  std::vector<Bounds> boxes(pieces.size());
  for (std::size_t at = 0; at < pieces.size(); ++at) boxes[at] = bounds_of(pieces[at].front());
  std::vector<const Parcel*> mains(pieces.size() + 1);
  const Contours twice = clipping_.overlaps(std::move(all));

  for (const Parcel* parcel : fields) {
    // An island's piece comes after the piece round it.
    const Point corner = parcel->region.front().front();
    std::size_t piece = pieces.size();
    while (piece > 0 && !(affords(0) && boxes[piece - 1].meets({corner, corner}) &&
                          affords(pieces[piece - 1].front().size() / 100) &&
                          side_of(pieces[piece - 1].front(), corner) != RingSide::outside)) {
      --piece;
    }
    const Parcel*& main = mains[piece];
    if (main == nullptr) main = parcel;
    if (main->feature == parcel->feature || basis_of(*parcel) >= Basis::convention) continue;
    if (const std::string how = difference(*parcel, *main); !how.empty()) {
      table_.doubt({parcel->feature, cover,
                    concat("it is joined to ", table_.title(main->feature), ", though ", how)});
    } else if (!twice.empty() && affords(corners_in(twice) + corners_in(parcel->region))) {
      const double shared = area_of(clipping_.common(parcel->region, twice));
      if (shared <= negligible * parcel->area) continue;
      table_.doubt({parcel->feature, cover,
                    concat("it and other polygons overlap by ", in_square_metres(shared),
                           ", and are joined into one field")});
    }
  }
}

}  // namespace gridwalk::maps
