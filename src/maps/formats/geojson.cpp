// GeoJSON, read as a stream of events, so that a large file needs little more than its own size.
#include "maps/formats/geojson.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/conventions.hpp"
#include "maps/formats/json_text.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::maps {
namespace {

/// More than the features that fit in a file. Empty ones would take seconds to refuse.
constexpr int most_objects = 1'000'000;
/// A longer list among the properties holds measurements, such as the times of a track.
constexpr int most_listed_values = 16;

/// What a value means, by where it stands.
enum class Meaning : std::uint8_t { none, objects, type, coordinates, properties, crs, crs_name };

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

  /// Each list of positions as a line, or each position as a point, or else the polygons.
  std::vector<FeatureShape> shapes(FeatureShape::Kind kind) const {
    std::vector<FeatureShape> all;
    if (kind == FeatureShape::Kind::point) {
      for (const Point point : rings.points) all.push_back({kind, {{point}}});
      return all;
    }
    for (int begin = 0; const auto& [end, is_hole] : rings.rings) {
      if (all.empty() || !is_hole || kind == FeatureShape::Kind::line) all.push_back({kind});
      all.back().rings.emplace_back(rings.points.begin() + std::exchange(begin, end),
                                    rings.points.begin() + end);
    }
    return all;
  }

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

/// Receives nlohmann's SAX events. Returning false ends the parse, with `problem` set.
class Collector {
 public:
  explicit Collector(std::string_view text) : text_(text) {}

  bool null() { return levels_.empty() || levels_.back().is_object || other(); }
  bool boolean(bool value) { return property(value ? "true" : "false") && other(); }
  bool binary(nlohmann::json::binary_t&) { return other(); }
  bool number_integer(std::int64_t value) { return whole_number(value); }
  bool number_unsigned(std::uint64_t value) { return whole_number(value); }
  bool number_float(double value, const std::string& text) {
    // A table writes a flag as 1.0 or 0.0 as readily as 1 or 0.
    if (value == 0 || value == 1) return whole_number(static_cast<int>(value));
    return property(text) && number(value);
  }

  bool string(std::string& value) {
    if (value.starts_with(not_a_number)) {
      return meaning() != Meaning::coordinates ||
             fail("A coordinate is not a number. A position has no NaN or Infinity.");
    }
    // Exports from spreadsheets put numbers in quotes.
    if (meaning() == Meaning::coordinates) {
      if (const auto quoted = parse_decimal(trim(value))) return number(*quoted);
    }
    if (meaning() == Meaning::type) levels_.back().type = lower_case(trim(value).substr(0, 40));
    if (meaning() == Meaning::crs_name) found.crs = lower_case(value.substr(0, 80));
    return property(value) && other();
  }

  bool key(std::string& name) {
    Level& level = levels_.back();
    const std::string key = lower_case(trim(name).substr(0, 40));
    level.inner = Meaning::none;
    level.key = name.substr(0, 200);
    if (level.meaning == Meaning::crs) {
      if (key == "properties") level.inner = Meaning::crs;
      if (key == "name" || key == "code") level.inner = Meaning::crs_name;
    } else if (level.meaning == Meaning::properties) {
      level.inner = Meaning::properties;
    } else if (level.meaning == Meaning::none) {
      has_strays = has_strays || key == "coordinates";
    } else if (level.meaning == Meaning::objects) {
      if (key == "features" || key == "geometry" || key == "geometries")
        level.inner = Meaning::objects;
      level.passes_on = {key == "geometry" || (key == "geometries" && level.within.geometry),
                         key == "geometry" ? "" : level.within.list};
      if (key == "type") level.inner = Meaning::type;
      if (key == "properties" || key == "id") level.inner = Meaning::properties;
      if (key == "geometry") level.has_geometry = true;
      if (key == "crs") level.inner = Meaning::crs;
      if (key == "coordinates") level.inner = Meaning::coordinates;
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
    return enter(true, Meaning::crs);
  }

  bool end_object() {
    Level level = std::move(levels_.back());
    levels_.pop_back();
    if (level.meaning != Meaning::objects) return true;
    if (level.type == "topology") return fail("This is TopoJSON. Convert it to GeoJSON.");
    if (!add_shapes(level)) return false;
    if (level.within.geometry) {
      // A feature's properties may still be to come.
      std::vector<FeatureShape>& shapes = innermost_object().feature.shapes;
      std::move(level.feature.shapes.begin(), level.feature.shapes.end(),
                std::back_inserter(shapes));
      return true;
    }
    if (!level.has_geometry && !level.has_coordinates && level.type != "feature") return true;
    return check(found.add_property(level.feature, "type", level.within.list)) &&
           check(found.add(std::move(level.feature)));
  }

  bool start_array(std::size_t) {
    if (meaning() == Meaning::coordinates) coordinates().open();
    return enter(false, Meaning::coordinates);
  }

  bool end_array() {
    const Meaning meaning = levels_.back().meaning;
    levels_.pop_back();
    if (meaning != Meaning::coordinates) return true;
    CoordinateLists& lists = coordinates();
    open_positions_ -= lists.rings.points.size();
    lists.close();
    open_positions_ += lists.rings.points.size();
    return open_positions_ <= max_field_positions || check(too_many_positions());
  }

  bool parse_error(std::size_t position, const std::string&, const nlohmann::json::exception&) {
    return fail(json_error(text_, position));
  }

  FieldFile found;
  std::string problem;
  /// Positions where GeoJSON has none.
  bool has_strays = false;

 private:
  struct Surroundings {
    /// It is a feature's geometry, or a part of that.
    bool geometry = false;
    /// The name of the member that lists it as an obstacle, which GeoJSON does not provide for.
    std::string list{};
  };

  /// An object or an array that is still open.
  struct Level {
    bool is_object = false;
    Meaning meaning = Meaning::none;
    Surroundings within{};
    /// The same two for the next value inside.
    Meaning inner = meaning;
    Surroundings passes_on = within;
    /// The last one read. An array has the key that it stands under.
    std::string key{};
    int values = 0;
    std::string type{};
    bool has_coordinates = false;
    bool has_geometry = false;
    CoordinateLists coordinates{};
    MapFeature feature{};
  };

  Meaning meaning() const { return levels_.empty() ? Meaning::objects : levels_.back().inner; }

  /// The feature or geometry that is being read.
  Level& innermost_object() {
    return *std::find_if(levels_.rbegin(), levels_.rend(), [](const Level& level) {
      return level.is_object && level.meaning == Meaning::objects;
    });
  }
  CoordinateLists& coordinates() { return innermost_object().coordinates; }

  /// Features and properties may be in objects and in arrays, and `also` in this kind alone.
  bool enter(bool is_object, Meaning also) {
    if (meaning() == Meaning::none && levels_.back().meaning == Meaning::objects) {
      Level& outer = levels_.back();
      const Verdict verdict = role_in_words(std::array{FeatureProperty{"type", outer.key}});
      if (verdict.role == FeatureRole::obstacle && verdict.basis == Basis::convention) {
        outer.inner = Meaning::objects;
        outer.passes_on = {false, outer.key};
      }
    }
    const bool matters =
        meaning() == Meaning::objects || meaning() == Meaning::properties || meaning() == also;
    Level level{is_object, matters ? meaning() : Meaning::none,
                levels_.empty() ? Surroundings{} : levels_.back().passes_on};
    if (!levels_.empty()) level.key = levels_.back().key;
    levels_.push_back(std::move(level));
    return levels_.size() <= max_field_depth ||
           fail(concat("The JSON is nested deeper than the limit of ", max_field_depth, "."));
  }

  template <class Whole>
  bool whole_number(Whole value) {
    if (meaning() == Meaning::crs_name) found.crs = concat("epsg:", value);
    return (meaning() != Meaning::properties || property(concat(value))) &&
           number(static_cast<double>(value));
  }

  bool number(double value) {
    if (meaning() == Meaning::coordinates) coordinates().add_number(value);
    has_strays = has_strays || (meaning() == Meaning::objects && !levels_.empty() &&
                                !levels_.back().is_object && !levels_.back().within.list.empty());
    return true;
  }

  bool property(std::string_view value) {
    if (meaning() != Meaning::properties) return true;
    Level& level = levels_.back();
    if (!level.is_object && ++level.values > most_listed_values) return true;
    return check(found.add_property(innermost_object().feature, level.key, value));
  }

  bool other() {
    if (meaning() == Meaning::coordinates) coordinates().spoil();
    return true;
  }

  bool add_shapes(Level& geometry) {
    using enum FeatureShape::Kind;
    const CoordinateLists& lists = geometry.coordinates;
    open_positions_ -= lists.rings.points.size();
    std::vector<FeatureShape> shapes;
    if (geometry.type == "polygon" || geometry.type == "multipolygon") {
      const auto reject = [&](std::string_view what) {
        return fail(concat("Polygon ", polygons_, ' ', what, '.'));
      };
      ++polygons_;
      if (!geometry.has_coordinates) return reject("has no \"coordinates\"");
      if (lists.is_spoilt || lists.height == 1 || lists.height > 4)
        return reject(
            "has \"coordinates\" that are not rings of positions, each [x, y] in numbers");
      if (lists.has_short_ring) return reject("has a ring of fewer than three positions");
      shapes = lists.shapes(polygon);
    } else if (lists.is_spoilt) {
      shapes = {{line}};
    } else {
      shapes = lists.shapes(geometry.type.ends_with("point") || lists.height == 1 ? point : line);
    }
    return std::all_of(shapes.begin(), shapes.end(), [&](FeatureShape& shape) {
      return check(found.add_shape(geometry.feature, std::move(shape)));
    });
  }

  bool check(const Result<void>& result) { return result || fail(result.error().message); }

  bool fail(std::string message) {
    problem = std::move(message);
    return false;
  }

  std::string_view text_;
  std::vector<Level> levels_;
  /// In the geometries that have not ended yet.
  std::size_t open_positions_ = 0;
  int polygons_ = 0;
  int objects_ = 0;
};

}  // namespace

bool is_json(std::string_view text) {
  if (json_in_script(text) > 0)
    return text.find("\"coordinates\"") != std::string_view::npos ||
           text.find("\"featurecollection\"") != std::string_view::npos;
  text = trim(text);
  return text.starts_with('{') ||
         (text.starts_with('[') && trim(text.substr(1)).find_first_of("[{") == 0);
}

Result<FieldFile> read_geojson(std::string_view bytes) {
  const auto text = decode_field_text(bytes, "GeoJSON");
  if (!text) return failure(text.error().message);
  Collector collector(*text);
  if (!nlohmann::json::sax_parse(strict_json(*text), &collector)) return failure(collector.problem);
  if (collector.has_strays) {
    collector.found.notes.emplace_back(
        "The file has positions outside its features, which are ignored. If they are obstacles, "
        "make them features with \"type\": \"exclusion\".");
  }
  return std::move(collector.found);
}

Result<Map> read_field(std::string_view bytes, const ReadOptions& options) {
  return read_geojson(bytes).and_then([&](const FieldFile& file) {
    return read_field_file(file, options, "The JSON has no GeoJSON Polygon or MultiPolygon");
  });
}

}  // namespace gridwalk::maps
