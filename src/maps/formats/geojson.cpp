#include "maps/formats/geojson.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::maps {
namespace {

/// Fills the string that stands in for NaN or Infinity.
constexpr char not_a_number = '\x7f';

/// More than the features that fit in a file. Empty ones would take seconds to refuse.
constexpr int most_objects = 1'000'000;

/// What a value means, by where it stands.
enum class Role : std::uint8_t { ignored, objects, type, coordinates, properties, crs, crs_name };

/// Python writes NaN and Infinity, which JSON lacks. Each becomes a string of the same length.
void quote_non_numbers(std::string& text) {
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') in_string = !in_string;
    if (in_string && text[at] == '\\') ++at;
    if (in_string || (text[at] != 'N' && text[at] != 'I' && text[at] != '-')) continue;
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (text.compare(at, word.size(), word) != 0) continue;
      text.replace(at, word.size(), '"' + std::string(word.size() - 2, not_a_number) + '"');
      at += word.size() - 1;
    }
  }
}

/// The "coordinates" of one geometry. Its "type" may come before or after them.
class CoordinateLists {
 public:
  void open() { lists_.push_back({}); }

  void add_number(double value) {
    if (lists_.empty()) return spoil();
    List& list = lists_.back();
    if (list.height > 1) spoil();
    list.height = 1;
    if (++list.count == 1) list.position.x = value;
    if (list.count == 2) list.position.y = value;
  }

  void close() {
    const List list = lists_.back();
    lists_.pop_back();
    // An empty list stands for nothing, at any level.
    if (list.height == 0) return;
    if (list.height == 1) {
      if (list.count < 2) spoil();
      rings.points.push_back(list.position);
    } else if (list.height == 2) {
      const bool follows_a_ring = !lists_.empty() && lists_.back().count > 0;
      rings.rings.push_back({static_cast<int>(rings.points.size()), follows_a_ring});
      has_short_ring = has_short_ring || list.count < 3;
    }
    if (lists_.empty()) {
      height = list.height;
      return;
    }
    List& parent = lists_.back();
    if (parent.count++ > 0 && parent.height != list.height + 1) spoil();
    parent.height = list.height + 1;
  }

  void spoil() { is_spoilt = true; }

  Rings rings;
  /// 1 for a position, 2 for a ring, 3 for a polygon and 4 for a list of those.
  int height = 0;
  bool is_spoilt = false;
  bool has_short_ring = false;

 private:
  struct List {
    int height = 0;
    int count = 0;
    Point position;
  };
  std::vector<List> lists_;
};

/// A sentence for the usual ways in which JSON is broken at `letter`, or nothing.
std::string_view likely_cause(std::string_view before, char letter, std::string_view near) {
  if (letter == '/' || letter == '#') return " JSON has no comments.";
  if ((letter == '}' || letter == ']') && trim_end(before).ends_with(',')) {
    return " Remove the comma before the bracket.";
  }
  const auto is_foreign = [](char byte) { return (byte & 0x80) != 0; };
  if (std::any_of(near.begin(), near.end(), is_foreign)) {
    return " Check that its quotes are straight, and that it is saved as UTF-8.";
  }
  return "";
}

/// Receives nlohmann's SAX events. Returning false ends the parse, with `problem` set.
class Collector {
 public:
  explicit Collector(std::string_view text) : text_(text) {}

  bool null() { return role() == Role::coordinates && levels_.back().is_object ? true : other(); }
  bool boolean(bool value) {
    if (role() == Role::properties) mark(value ? "true" : "false");
    return other();
  }
  bool binary(nlohmann::json::binary_t&) { return other(); }
  bool number_integer(std::int64_t value) { return number(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) { return number(static_cast<double>(value)); }
  bool number_float(double value, const std::string&) { return number(value); }

  bool string(std::string& value) {
    if (value.starts_with(not_a_number)) {
      return role() != Role::coordinates ||
             fail("A coordinate is not a number. A position has no NaN or Infinity.");
    }
    if (role() == Role::properties) mark(value);
    // Exports from spreadsheets put numbers in quotes.
    if (role() == Role::coordinates) {
      if (const auto quoted = parse_decimal(trim(value))) return number(*quoted);
    }
    if (role() == Role::type) levels_.back().type = lower_case(trim(value).substr(0, 40));
    if (role() == Role::crs_name) found.crs = lower_case(value.substr(0, 80));
    return other();
  }

  bool key(std::string& name) {
    Level& level = levels_.back();
    const std::string key = lower_case(trim(name).substr(0, 40));
    level.inner = Role::ignored;
    level.key = name.substr(0, 40);
    if (level.role == Role::crs) {
      if (key == "properties") level.inner = Role::crs;
      if (key == "name" || key == "code") level.inner = Role::crs_name;
    } else if (level.role == Role::properties) {
      level.inner = Role::properties;
    } else if (level.role == Role::ignored) {
      has_strays = has_strays || key == "coordinates";
    } else if (level.role == Role::objects) {
      if (key == "features" || key == "geometry" || key == "geometries")
        level.inner = Role::objects;
      level.lists_obstacles = key == "features" && level.is_listed;
      if (key == "type") level.inner = Role::type;
      if (key == "properties" || key == "id") level.inner = Role::properties;
      if (key == "geometry") level.has_geometry = true;
      if (key == "crs") level.inner = Role::crs;
      if (key == "coordinates") level.inner = Role::coordinates;
      if (key == "coordinates" && std::exchange(level.has_coordinates, true)) {
        return fail("A geometry has \"coordinates\" twice.");
      }
    }
    return true;
  }

  bool start_object(std::size_t) {
    if (++objects_ > most_objects)
      return fail(concat("The JSON has more objects than the limit of ", most_objects, "."));
    other();
    notice_obstacles();
    const bool matters =
        role() == Role::objects || role() == Role::crs || role() == Role::properties;
    return enter(true, matters ? role() : Role::ignored);
  }

  bool end_object() {
    const Level level = std::move(levels_.back());
    levels_.pop_back();
    if (level.role != Role::objects) return true;
    if (level.type == "topology") return fail("This is TopoJSON. Convert it to GeoJSON.");
    if (level.type == "polygon" || level.type == "multipolygon") {
      if (!keep(level)) return false;
    } else if (level.has_coordinates) {
      hold_lines(level);
    }
    const bool is_feature = level.has_geometry || level.has_coordinates;
    if (is_feature && (level.marking.use != Marking::Use::unmarked || level.has_geometry)) {
      std::fill(found.markings.begin() + level.first_polygon, found.markings.end(), level.marking);
    }
    if (is_feature && level.marking.is_obstacle()) {
      settle_lines(level, true);
    } else if (level.has_geometry || !is_in_feature()) {
      settle_lines(level, false);
    }
    return true;
  }

  bool start_array(std::size_t) {
    if (role() == Role::coordinates) coordinates().open();
    notice_obstacles();
    const bool matters =
        role() == Role::objects || role() == Role::coordinates || role() == Role::properties;
    return enter(false, matters ? role() : Role::ignored);
  }

  bool end_array() {
    const Role role = levels_.back().role;
    levels_.pop_back();
    if (role != Role::coordinates) return true;
    CoordinateLists& lists = coordinates();
    positions_ -= lists.rings.points.size();
    lists.close();
    positions_ += lists.rings.points.size();
    return positions_ <= max_field_positions || fail(too_many_positions().value().message);
  }

  bool parse_error(std::size_t position, const std::string&, const nlohmann::json::exception&) {
    if (position > text_.size()) {
      return fail(trim(text_).empty() ? "The file is empty."
                                      : "The JSON is cut off: its end is missing.");
    }
    const std::string_view before = text_.substr(0, std::max<std::size_t>(position, 1) - 1);
    const std::size_t column = before.size() - (before.rfind('\n') + 1);
    std::string_view near = text_.substr(before.size() - std::min<std::size_t>(column, 20), 40);
    near = trim(take_line(near));
    return fail(concat("Line ", std::count(before.begin(), before.end(), '\n') + 1, ", column ",
                       column + 1, ": this is not valid JSON, near ", excerpt(near), '.',
                       likely_cause(before, text_[before.size()], near)));
  }

  GeoJson found;
  std::string problem;
  /// Positions where GeoJSON has none.
  bool has_strays = false;

 private:
  struct Level {
    bool is_object = false;
    Role role = Role::ignored;
    /// The role of the next value inside.
    Role inner = Role::ignored;
    std::string type{};
    bool has_coordinates = false;
    CoordinateLists coordinates{};
    /// The last one read.
    std::string key{};
    bool has_geometry = false;
    Marking marking{};
    /// What had been found when it began.
    std::size_t first_polygon = 0;
    std::size_t first_line = 0;
    /// Whether it is under a member such as "obstacles", and whether the next value inside is.
    bool is_listed = false;
    bool lists_obstacles = false;
  };

  /// Points or lines, until their feature's properties are known, which may come after them.
  struct Lines {
    Rings rings;
    bool are_points = false;
  };

  Role role() const { return levels_.empty() ? Role::objects : levels_.back().inner; }

  /// Those of the innermost object.
  CoordinateLists& coordinates() {
    return std::find_if(levels_.rbegin(), levels_.rend(),
                        [](const Level& level) { return level.is_object; })
        ->coordinates;
  }

  /// Before a list or an object: follows a member such as "obstacles", which GeoJSON lacks.
  void notice_obstacles() {
    if (role() != Role::ignored || levels_.back().role != Role::objects) return;
    Level& level = levels_.back();
    Marking marking;
    marking.add("type", level.key);
    level.lists_obstacles = marking.use == Marking::Use::obstacle;
    if (level.lists_obstacles) level.inner = Role::objects;
  }

  bool enter(bool is_object, Role role) {
    std::string key = levels_.empty() ? "" : levels_.back().key;
    const bool is_obstacle = !levels_.empty() && levels_.back().lists_obstacles;
    Level& level = levels_.emplace_back(Level{is_object, role, role});
    level.is_listed = is_obstacle;
    level.lists_obstacles = is_obstacle && !is_object;
    if (is_obstacle) level.marking.add("type", "obstacle");
    level.key = std::move(key);
    level.first_polygon = found.markings.size();
    level.first_line = lines_.size();
    return levels_.size() <= max_field_depth ||
           fail(concat("The JSON is nested deeper than the limit of ", max_field_depth, "."));
  }

  bool number(double value) {
    if (role() == Role::coordinates) coordinates().add_number(value);
    has_strays = has_strays || (role() == Role::objects && !levels_.empty() &&
                                !levels_.back().is_object && levels_.back().is_listed);
    if (role() == Role::properties) mark(significant_decimal(value, 9));
    if (role() == Role::crs_name) found.crs = "epsg:" + significant_decimal(value, 9);
    return true;
  }

  /// A property of the innermost feature.
  void mark(std::string_view value) {
    std::find_if(levels_.rbegin(), levels_.rend(), [](const Level& level) {
      return level.role == Role::objects;
    })->marking.add(levels_.back().key, value);
  }

  bool is_in_feature() const {
    return std::any_of(levels_.begin(), levels_.end(),
                       [](const Level& level) { return level.has_geometry; });
  }

  void hold_lines(const Level& geometry) {
    if (geometry.coordinates.is_spoilt || geometry.coordinates.rings.points.empty()) {
      ++found.other_geometries;
    } else {
      lines_.push_back({geometry.coordinates.rings,
                        geometry.type.ends_with("point") || geometry.coordinates.height == 1});
    }
  }

  void settle_lines(const Level& feature, bool are_obstacles) {
    for (const auto& [rings, are_points] : std::span(lines_).subspan(feature.first_line)) {
      const auto add = [&, &points = rings.points](int begin, int end) {
        found.thin_obstacles.push_back(
            {{points.begin() + begin, points.begin() + end}, feature.marking.radius});
      };
      if (!are_obstacles) {
        ++found.other_geometries;
        positions_ -= rings.points.size();
      } else if (are_points) {
        for (int at = 0; at < std::ssize(rings.points); ++at) add(at, at + 1);
      } else {
        for (int begin = 0; const Rings::Ring& ring : rings.rings)
          add(std::exchange(begin, ring.end), ring.end);
      }
    }
    lines_.resize(feature.first_line);
  }

  bool other() {
    if (role() == Role::coordinates) coordinates().spoil();
    return true;
  }

  bool keep(const Level& geometry) {
    const CoordinateLists& lists = geometry.coordinates;
    const auto reject = [&](std::string_view what) {
      return fail(concat("Polygon ", polygons_, ' ', what, '.'));
    };
    ++polygons_;
    if (!geometry.has_coordinates) return reject("has no \"coordinates\"");
    if (lists.is_spoilt || lists.height == 1 || lists.height > 4) {
      return reject("has \"coordinates\" that are not rings of positions, each [x, y] in numbers");
    }
    if (lists.has_short_ring) return reject("has a ring of fewer than three positions");
    Rings& all = found.rings;
    for (const auto& [end, is_hole] : lists.rings.rings) {
      all.rings.push_back({end + static_cast<int>(all.points.size()), is_hole});
      if (!is_hole) found.markings.emplace_back();
    }
    all.points.insert(all.points.end(), lists.rings.points.begin(), lists.rings.points.end());
    return true;
  }

  bool fail(std::string message) {
    problem = std::move(message);
    return false;
  }

  std::string_view text_;
  std::vector<Level> levels_;
  std::vector<Lines> lines_;
  std::size_t positions_ = 0;
  int polygons_ = 0;
  int objects_ = 0;
};

}  // namespace

bool is_json(std::string_view text) {
  text = trim(text);
  return text.starts_with('{') ||
         (text.starts_with('[') && trim(text.substr(1)).find_first_of("[{") == 0);
}

Result<GeoJson> parse_geojson(std::string_view bytes) {
  const auto text = decode_field_text(bytes, "GeoJSON");
  if (!text) return failure(text.error().message);
  // No name that matters is outside ASCII, so any code page will do. Line ends become spaces,
  // because the parser spells each one out in eight characters when it meets an error.
  std::string plain = *text;
  for (char& letter : plain) {
    if ((letter & 0x80) != 0) letter = '?';
    if (letter == '\n' || letter == '\t') letter = ' ';
  }
  quote_non_numbers(plain);
  Collector collector(*text);
  if (!nlohmann::json::sax_parse(plain, &collector)) return failure(collector.problem);
  if (collector.has_strays) {
    collector.found.notes.emplace_back(
        "The file has positions outside its features, which are ignored. If they are obstacles, "
        "make them features with \"type\": \"exclusion\".");
  }
  return std::move(collector.found);
}

Result<Map> read_field(std::string_view bytes, const ReadOptions& options) {
  auto file = parse_geojson(bytes);
  if (!file) return failure(file.error().message);
  return field_of(std::move(*file), options, "The JSON has no GeoJSON Polygon or MultiPolygon");
}

}  // namespace gridwalk::maps
