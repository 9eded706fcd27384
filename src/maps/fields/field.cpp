#include "maps/fields/field.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "maps/fields/coordinates.hpp"
#include "maps/fields/selection.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::maps {
namespace {

/// More alike guesses than this share one note.
constexpr std::size_t most_single_notes = 5;
/// A note's list of features has at most this many characters.
constexpr std::size_t longest_selection = 120;
/// Each note reads the file again to try its advice. A large file gets fewer notes.
constexpr std::size_t most_notes = 24;
constexpr std::size_t least_notes = 3;
constexpr std::size_t trial_positions = 300'000;

/// One reading of a file, under one set of choices.
struct FieldReading {
  /// Without the features, which are still in the table. Its outline is empty if nothing is free.
  Map map;
  RoleTable table;

  bool has_area() const { return !map.patches.empty(); }
  double area_to_cover() const { return (map.to_cover ? *map.to_cover : map.outline).area(); }
};

/// The sheet is cut to what is free, so that an obstacle outside does not move the grid.
Result<void> cut_sheet(FieldArea area, FieldReading& reading) {
  Map& map = reading.map;
  Bounds free = bounds_of(area.patches.front().corners);
  for (const Patch& patch : area.patches) {
    for (const Point corner : patch.corners) free = free.including(corner);
  }
  const auto move = [&](std::vector<Point>& points) {
    for (Point& point : points) point = point - free.low;
  };
  const auto outline_of = [&](Rings& rings) {
    move(rings.points);
    return Outline::of(rings, free.size());
  };
  for (Patch& patch : area.patches) move(patch.corners);
  for (MapFeature& feature : reading.table.features) {
    for (FeatureShape& shape : feature.shapes)
      std::for_each(shape.rings.begin(), shape.rings.end(), move);
  }
  map.sheet.origin = map.sheet.origin + Point{free.low.x, -free.low.y};
  auto outline = outline_of(area.rings);
  if (!outline) return failure(outline.error().message);
  if (outline->area() < least_scale * least_scale) return {};
  map.outline = std::move(*outline);
  if (area.to_cover) {
    auto to_cover = outline_of(*area.to_cover);
    if (!to_cover) return failure(to_cover.error().message);
    map.to_cover = std::move(*to_cover);
  }
  map.patches = std::move(area.patches);
  if (map.patches.size() == 1) map.patches.front().area = reading.area_to_cover();
  return {};
}

Result<FieldReading> read_once(const FieldFile& file, const ReadOptions& options) {
  auto table = roles_from_words(file, options.roles);
  if (!table) return failure(table.error().message);
  FieldReading reading{{}, std::move(*table)};
  std::vector<MapFeature>& features = reading.table.features;
  const auto is_area = [](const MapFeature& feature) {
    return feature.role != FeatureRole::ignore && has_polygon(feature);
  };
  if (std::none_of(features.begin(), features.end(), is_area)) return reading;
  Map& map = reading.map;
  map.kind = MapKind::field;
  map.notes = file.notes;
  auto area = lay_on_sheet(features, file, options, map).and_then([&](const SheetFacts& sheet) {
    return area_of_field(reading.table, sheet, options.inner);
  });
  if (!area) return failure(area.error().message);
  map.inner = area->inner;
  map.notes.insert(map.notes.end(), area->notes.begin(), area->notes.end());
  if (area->patches.empty()) return reading;
  return cut_sheet(std::move(*area), reading).map([&] { return std::move(reading); });
}

/// The reading with one more choice, if that leaves something to cover.
std::optional<FieldReading> tried_with(const FieldFile& file, ReadOptions options,
                                       const RoleChoice& choice) {
  options.roles.push_back(choice);
  auto reading = read_once(file, options);
  if (!reading || !reading->has_area()) return std::nullopt;
  return std::move(*reading);
}

tl::unexpected<Error> nothing_to_cover(const FieldFile& file, const ReadOptions& options,
                                       const RoleTable& table, std::string_view lacking) {
  const auto& features = table.features;
  int largest = -1;
  double most = -1;
  bool has_shapes = false;
  for (int at = 0; at < std::ssize(features); ++at) {
    has_shapes = has_shapes || !features[at].shapes.empty();
    const double area = enclosed_by(features[at]);
    if (area <= most || (area == 0 && !has_polygon(features[at]))) continue;
    largest = at;
    most = area;
  }
  if (largest < 0) return failure(lacking, has_shapes ? ", only points or lines." : ".");
  const MapFeature& feature = features[largest];
  if (feature.role == FeatureRole::cover) {
    const bool has_obstacle = std::any_of(features.begin(), features.end(), [](const auto& other) {
      return other.role == FeatureRole::obstacle;
    });
    return failure(has_obstacle
                       ? "The obstacles leave nothing free."
                       : "The polygons enclose no area. Is each one's first ring its outer one?");
  }
  const RoleChoice choice{concat(largest + 1), FeatureRole::cover};
  return failure("Nothing is left to cover. The largest shape, ", table.title(largest),
                 ", has the role ", role_name(feature.role), ": ", feature.reason, '.',
                 tried_with(file, options, choice)
                     ? concat(" --role ", choice.which, "=cover covers it.")
                     : "");
}

/// Guesses that one note reports, and one choice reverses.
struct DoubtGroup {
  const Doubt* first = nullptr;
  /// Both ascend.
  std::vector<int> features{};
  std::vector<int> culprits{};
};

/// Those about polygons come first, since they change the most.
std::vector<DoubtGroup> grouped_doubts(const RoleTable& table) {
  std::vector<const Doubt*> doubts;
  doubts.reserve(table.doubts.size());
  for (const Doubt& doubt : table.doubts) doubts.push_back(&doubt);
  const auto place = [&](const Doubt* doubt) {
    return std::pair(table.features[doubt->feature].shapes.front().kind, -doubt->feature);
  };
  std::sort(doubts.begin(), doubts.end(),
            [&](const Doubt* a, const Doubt* b) { return place(a) > place(b); });
  const auto sort_of = [&](const Doubt* doubt) {
    return std::tuple(doubt->taken, doubt->other, place(doubt).first,
                      doubt->culprit == doubt->feature ? -1 : doubt->culprit,
                      traits_of(table.features[doubt->feature].properties));
  };
  struct Alike {
    std::size_t count = 0;
    std::optional<std::size_t> group{};
  };
  std::map<decltype(sort_of(nullptr)), Alike> sorts;
  std::vector<Alike*> sort_at;
  for (const Doubt* doubt : doubts) ++sort_at.emplace_back(&sorts[sort_of(doubt)])->count;

  std::vector<DoubtGroup> groups;
  for (std::size_t at = 0; at < doubts.size(); ++at) {
    const Doubt& doubt = *doubts[at];
    Alike& alike = *sort_at[at];
    const auto is_full = [&](const DoubtGroup& group) {
      return doubt.culprit > group.culprits.back() + 1 &&
             selection_text(group.culprits).size() > longest_selection;
    };
    if (!alike.group || alike.count <= most_single_notes || is_full(groups[*alike.group])) {
      alike.group = groups.size();
      groups.push_back({&doubt});
    }
    DoubtGroup& group = groups[*alike.group];
    group.features.push_back(doubt.feature);
    if (group.culprits.empty() || group.culprits.back() != doubt.culprit)
      group.culprits.push_back(doubt.culprit);
  }
  return groups;
}

std::string note_on(const DoubtGroup& group, const RoleTable& table) {
  constexpr std::array<std::string_view, 4> outcomes{"covered", "cut out", "only crossed",
                                                     "ignored"};
  std::string note =
      concat(table.title(group.first->feature), " is ",
             outcomes[static_cast<int>(group.first->taken)], ": ", group.first->reason, '.');
  note.front() = 'F';
  if (group.features.size() == 1) return note;
  return concat(
      note, " The same goes for ", table.title(group.features[1]),
      group.features.size() > 2 ? concat(" and ", group.features.size() - 2, " more") : "", '.');
}

/// A guess is worth a note if the area depends on it, which is found by reading the file the other
/// way. So the advice that comes with the note has been tried.
void report_guesses(const FieldFile& file, const ReadOptions& options, FieldReading& reading) {
  const RoleTable& table = reading.table;
  std::size_t size = 1;
  for (const MapFeature& feature : table.features) {
    size += 1 + feature.properties.size();
    for (const FeatureShape& shape : feature.shapes) size += corners_in(shape.rings);
  }
  std::size_t trials = std::clamp(trial_positions / size, least_notes, most_notes);
  std::vector<std::string> notes;
  std::size_t unreported = 0;
  for (const DoubtGroup& group : grouped_doubts(table)) {
    if (trials == 0) {
      unreported += group.features.size();
      continue;
    }
    --trials;
    const MapFeature& first = table.features[group.first->feature];
    const auto changes_area = [&](const FieldReading& other) {
      // Another reading may have another projection, and so differ by a little in any case.
      const double slack = std::max(1e-3 * enclosed_by(first), 1e-10 * reading.area_to_cover());
      return std::abs(other.area_to_cover() - reading.area_to_cover()) > slack;
    };
    RoleChoice choice{selection_text(group.culprits), group.first->other};
    auto other = tried_with(file, options, choice);
    // A closed line beside or round the field is no obstacle, but may be more to cover.
    if (is_closed_line(first.shapes.front()) && !(other && changes_area(*other))) {
      choice.role = FeatureRole::cover;
      other = tried_with(file, options, choice);
    }
    const bool works = other && changes_area(*other);
    // A line that leads nowhere near the field may still be one that the user relies on.
    const bool is_line = first.shapes.front().kind == FeatureShape::Kind::line;
    if (other && !works && !is_line) continue;
    notes.push_back(note_on(group, table));
    if (works) reading.map.role_advice.push_back({notes.back(), std::move(choice)});
  }
  if (unreported > 0) {
    notes.push_back(concat("The roles of ", unreported,
                           " more features are guessed too. The list of features has them all."));
  }
  reading.map.notes.insert(reading.map.notes.end(), notes.begin(), notes.end());
}

}  // namespace

Result<Map> read_field_file(const FieldFile& file, const ReadOptions& options,
                            std::string_view lacking) {
  auto reading = read_once(file, options);
  if (!reading) return failure(reading.error().message);
  if (!reading->has_area()) return nothing_to_cover(file, options, reading->table, lacking);
  report_guesses(file, options, *reading);
  reading->map.features = std::move(reading->table.features);
  return std::move(reading->map);
}

}  // namespace gridwalk::maps
