#include "maps/fields/roles.hpp"

#include <algorithm>
#include <cmath>

#include "io/text_input.hpp"
#include "maps/fields/selection.hpp"
#include "maps/geometry/clipping.hpp"
#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {
namespace {

/// A line is closed if the gap between its ends is at most this share of its length.
constexpr double closing_gap = 0.02;

bool has_closed_line(const MapFeature& feature) {
  return std::any_of(feature.shapes.begin(), feature.shapes.end(), is_closed_line);
}

std::string name_among(std::span<const FeatureProperty> properties) {
  for (const std::string_view key : {"name", "title", "label"}) {
    for (const FeatureProperty& property : properties) {
      if (lower_case(property.key) == key) return property.value;
    }
  }
  return "";
}

class WordRoles {
 public:
  explicit WordRoles(RoleTable& table) : table_(table), count_(std::ssize(table.features)) {}

  /// The largest polygon is the field itself, so a folder that has it holds no worked strips.
  void keep_largest_polygon() {
    const auto& features = table_.features;
    std::vector<double> areas(count_);
    std::transform(features.begin(), features.end(), areas.begin(), enclosed_by);
    const Verdict largest =
        table_.verdicts[std::max_element(areas.begin(), areas.end()) - areas.begin()];
    if (largest.role != FeatureRole::ignore || largest.basis != Basis::folder) return;
    for (Verdict& verdict : table_.verdicts) {
      if (verdict.evidence == largest.evidence) verdict = {};
    }
  }

  /// Guesses must leave something to cover. The weakest are given up first, and unmarked closed
  /// lines are outlines only in a file that needs them.
  void find_something_to_cover() {
    for (const Basis basis : {Basis::none, Basis::folder, Basis::name, Basis::property}) {
      if (has_area_to_cover()) return;
      lines_are_outlines_ = true;
      for (int at = 0; at < count_; ++at) {
        Verdict& verdict = table_.verdicts[at];
        if (verdict.basis != basis || verdict.role == FeatureRole::cover || !encloses(at)) continue;
        table_.doubt({at, FeatureRole::cover,
                      concat("its ", verdict.evidence,
                             " suggests an obstacle, but then nothing would be left to cover")});
        verdict = {};
      }
    }
  }

  void settle(int at) {
    using enum FeatureRole;
    MapFeature& feature = table_.features[at];
    const Verdict& verdict = table_.verdicts[at];
    feature.role = verdict.role;
    if (verdict.role == cover || verdict.role == transit) make_polygons(at);
    if (feature.shapes.empty()) {
      feature.role = ignore;
      feature.reason = "it has no geometry";
    } else if ((verdict.role == cover || verdict.role == transit) && !has_polygon(feature)) {
      feature.role = ignore;
      doubt_lines(at);
    } else if (verdict.basis == Basis::choice) {
      feature.reason = "it was given this role";
    } else if (verdict.role == cover || verdict.basis == Basis::convention) {
      if (feature.reason.empty())
        feature.reason = verdict.basis == Basis::none ? "it is an area, and nothing marks it"
                                                      : "it has " + verdict.evidence;
    } else if (verdict.role == ignore) {
      table_.doubt({at, ignore,
                    concat("its ", verdict.evidence, " suggests a strip already worked"), cover});
    } else if (verdict.basis != Basis::stray_word || !has_polygon(feature)) {
      table_.doubt({at, obstacle, concat("its ", verdict.evidence, " suggests an obstacle"),
                    has_polygon(feature) ? cover : ignore});
    }
  }

 private:
  bool encloses(int at) const {
    return has_polygon(table_.features[at]) ||
           (lines_are_outlines_ && has_closed_line(table_.features[at]));
  }

  bool has_area_to_cover() const {
    for (int at = 0; at < count_; ++at) {
      const Verdict& verdict = table_.verdicts[at];
      const bool is_meant = verdict.basis >= Basis::convention;
      if (verdict.role == FeatureRole::cover
              ? encloses(at) || (is_meant && has_closed_line(table_.features[at]))
              : verdict.basis == Basis::stray_word && has_polygon(table_.features[at])) {
        return true;
      }
    }
    return false;
  }

  void make_polygons(int at) {
    MapFeature& feature = table_.features[at];
    const Basis basis = table_.verdicts[at].basis;
    if (has_polygon(feature) || (!lines_are_outlines_ && basis < Basis::convention)) return;
    for (FeatureShape& shape : feature.shapes) {
      if (!is_closed_line(shape)) continue;
      shape.kind = FeatureShape::Kind::polygon;
      if (basis == Basis::none && !feature.is_guess)
        feature.reason = "it is a closed line, and no polygon is to be covered";
    }
  }

  void doubt_lines(int at) {
    const MapFeature& feature = table_.features[at];
    const char* what = feature.shapes[0].kind == FeatureShape::Kind::point ? "a point" : "a line";
    table_.doubt({at, FeatureRole::ignore,
                  table_.verdicts[at].basis < Basis::convention
                      ? concat("it is ", has_closed_line(feature) ? "a closed line" : what,
                               ", and nothing marks it as an obstacle")
                      : concat("it is ", what, ", which has no area to cover or to cross")});
  }

  RoleTable& table_;
  std::ptrdiff_t count_;
  bool lines_are_outlines_ = false;
};

}  // namespace

void RoleTable::doubt(Doubt guess) {
  MapFeature& feature = features[guess.feature];
  if (std::exchange(feature.is_guess, true)) return;
  feature.reason = guess.reason;
  doubts.push_back(std::move(guess));
}

std::string RoleTable::title(int feature) const {
  const std::string& name = features[feature].name;
  return concat("feature ", feature + 1, name.empty() ? "" : ' ' + quoted_name(name));
}

bool has_polygon(const MapFeature& feature) {
  return std::any_of(feature.shapes.begin(), feature.shapes.end(), [](const FeatureShape& shape) {
    return shape.kind == FeatureShape::Kind::polygon;
  });
}

double enclosed_by(const MapFeature& feature) {
  double area = 0;
  for (const FeatureShape& shape : feature.shapes) {
    if (shape.kind == FeatureShape::Kind::polygon || is_closed_line(shape))
      area += std::abs(signed_area(shape.rings.front()));
  }
  return area;
}

bool is_closed_line(const FeatureShape& shape) {
  if (shape.kind != FeatureShape::Kind::line || corners_in(shape.rings) < 4) return false;
  const std::vector<Point>& points = shape.rings.front();
  double length = 0;
  for (std::size_t at = 1; at < points.size(); ++at) length += norm(points[at] - points[at - 1]);
  return norm(points.back() - points.front()) <= closing_gap * length;
}

Result<RoleTable> roles_from_words(const FieldFile& file, std::span<const RoleChoice> choices) {
  RoleTable table{file.features, {}};
  for (MapFeature& feature : table.features) {
    feature.name = name_among(feature.properties);
    table.verdicts.push_back(role_in_words(feature.properties));
  }
  WordRoles roles(table);
  if (!table.features.empty()) roles.keep_largest_polygon();
  for (const RoleChoice& choice : choices) {
    const auto chosen = select_features(table.features, choice.which);
    if (!chosen) return failure(chosen.error().message);
    for (const int at : *chosen) table.verdicts[at] = {choice.role, Basis::choice};
  }
  roles.find_something_to_cover();
  for (int at = 0; at < std::ssize(table.features); ++at) roles.settle(at);
  return table;
}

}  // namespace gridwalk::maps
