#include "maps/formats/kml.hpp"

#include <algorithm>
#include <pugixml.hpp>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/field.hpp"

namespace gridwalk::maps {
namespace {

/// Each takes the parser some 64 bytes.
constexpr int max_tags_and_attributes = 1'000'000;

/// In lower case, and without the prefix of its namespace.
std::string tag_of(pugi::xml_node node) {
  const std::string_view name = node.name();
  return lower_case(name.substr(name.find(':') + 1).substr(0, 40));
}

pugi::xml_node child_of(pugi::xml_node parent, std::string_view tag) {
  return parent.find_child([&](pugi::xml_node child) { return tag_of(child) == tag; });
}

/// Comments and CDATA cut a text into pieces.
std::string text_of(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node piece : element.children()) text += concat(piece.value(), ' ');
  return text;
}

/// Visits the elements in the file's order.
class KmlWalker : public pugi::xml_tree_walker {
 public:
  explicit KmlWalker(std::string_view text) : text_(text) {}

  bool for_each(pugi::xml_node& node) override {
    if (node.type() != pugi::node_element) return true;
    if (const auto visited = visit(node); !visited) problem = visited.error().message;
    return problem.empty();
  }

  FieldFile found;
  bool has_links = false;
  std::string problem;

 private:
  Result<void> visit(pugi::xml_node node) {
    if (std::cmp_greater_equal(depth(), max_field_depth)) {
      return failure("The KML is nested deeper than the limit of ", max_field_depth, ".");
    }
    const std::string tag = tag_of(node);
    if (depth() <= placemark_depth_) placemark_depth_ = -1;
    folders_.resize(depth() + 1);
    // The outermost document's name is that of the whole file.
    const bool is_folder = tag == "folder" || (tag == "document" && depth() > 1);
    folders_.back() = is_folder ? text_of(child_of(node, "name")).substr(0, 500) : "";
    if (tag == "networklink") has_links = true;
    if (tag == "placemark") {
      placemark_depth_ = depth();
      return begin_feature(node);
    }
    const bool is_ring = tag == "linearring" && !tag_of(node.parent()).ends_with("boundaryis");
    if (tag != "polygon" && tag != "point" && tag != "linestring" && !is_ring) return {};
    // A geometry outside any placemark is a feature by itself.
    if (placemark_depth_ < 0) {
      if (auto begun = begin_feature({}); !begun) return begun;
    }
    auto shape = tag == "polygon" ? read_polygon(node) : read_line(node, tag);
    if (!shape) return failure(shape.error().message);
    return found.add_shape(found.features.back(), std::move(*shape));
  }

  Result<void> begin_feature(pugi::xml_node placemark) {
    MapFeature feature;
    Result<void> added;
    const auto add = [&](std::string_view key, const std::string& value) {
      if (added) added = found.add_property(feature, key, value);
    };
    add("name", text_of(child_of(placemark, "name")));
    for (const pugi::xml_node data : child_of(placemark, "extendeddata").children()) {
      add(data.attribute("name").value(), text_of(child_of(data, "value")));
      for (const pugi::xml_node simple : data.children()) {
        if (tag_of(simple) == "simpledata") add(simple.attribute("name").value(), text_of(simple));
      }
    }
    for (const std::string& folder : folders_) add("folder", folder);
    return added.and_then([&] { return found.add(std::move(feature)); });
  }

  Result<FeatureShape> read_polygon(pugi::xml_node polygon) const {
    const pugi::xml_node outer = child_of(child_of(polygon, "outerboundaryis"), "linearring");
    if (outer.empty()) return reject(polygon, "a Polygon has no outerBoundaryIs with a LinearRing");
    std::vector<pugi::xml_node> rings{outer};
    for (const pugi::xml_node boundary : polygon.children()) {
      if (tag_of(boundary) != "innerboundaryis") continue;
      // The standard allows one ring here, and Google Earth writes several.
      for (const pugi::xml_node ring : boundary.children()) {
        if (tag_of(ring) == "linearring") rings.push_back(ring);
      }
    }
    FeatureShape shape;
    for (const pugi::xml_node ring : rings) {
      std::vector<Point>& points = shape.rings.emplace_back();
      if (const auto read = read_positions(ring, points); !read)
        return reject(ring, read.error().message);
      if (points.size() < 3) return reject(ring, "a ring has fewer than three positions");
    }
    return shape;
  }

  /// Broken positions are no error yet, since most points and lines have no part in the area.
  static Result<FeatureShape> read_line(pugi::xml_node node, std::string_view tag) {
    FeatureShape shape{tag == "point" ? FeatureShape::Kind::point : FeatureShape::Kind::line};
    std::vector<Point> points;
    if (!read_positions(node, points) || points.empty()) return shape;
    if (tag == "linearring" && points.front() != points.back()) points.push_back(points.front());
    shape.rings.push_back(std::move(points));
    return shape;
  }

  /// Positions have blanks between them, and commas within, which may have blanks beside them too.
  static Result<void> read_positions(pugi::xml_node geometry, std::vector<Point>& points) {
    const std::string text = text_of(child_of(geometry, "coordinates"));
    std::string_view rest = text;
    const auto skip_blanks = [&] {
      rest.remove_prefix(std::min(rest.find_first_not_of(" \t\n"), rest.size()));
    };
    for (skip_blanks(); !rest.empty();) {
      const std::string_view position = rest;
      std::vector<double> numbers;
      for (bool more = true; more;) {
        const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n,"));
        const auto number = parse_decimal(word);
        rest.remove_prefix(word.size());
        skip_blanks();
        more = rest.starts_with(',');
        if (!number || (more ? numbers.size() == 2 : numbers.empty())) {
          return failure("a position is not longitude,latitude, near ", excerpt(position));
        }
        numbers.push_back(*number);
        rest.remove_prefix(more ? 1 : 0);
        skip_blanks();
      }
      points.push_back({numbers[0], numbers[1]});
      if (points.size() > max_field_positions)
        return failure("it has more positions than the limit of ", max_field_positions);
    }
    return {};
  }

  tl::unexpected<Error> reject(pugi::xml_node node, std::string_view what) const {
    const std::string_view before = text_.substr(0, node.offset_debug());
    return failure("Line ", std::count(before.begin(), before.end(), '\n') + 1, ": ", what, '.');
  }

  std::string_view text_;
  /// By depth: the name of the element there, if it is a folder.
  std::vector<std::string> folders_;
  /// -1 outside any placemark.
  int placemark_depth_ = -1;
};

}  // namespace

Result<Map> read_kml(std::string_view bytes, const ReadOptions& options) {
  const auto text = decode_field_text(bytes, "KML");
  if (!text) return failure(text.error().message);
  const auto begins_node = [](char letter) { return letter == '<' || letter == '='; };
  if (std::count_if(text->begin(), text->end(), begins_node) > max_tags_and_attributes) {
    return failure("The KML has more tags and attributes than the limit of ",
                   max_tags_and_attributes, ".");
  }
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text->data(), text->size(), pugi::parse_default, pugi::encoding_utf8);
  if (parsed.status != pugi::status_ok) {
    const std::string_view before = std::string_view(*text).substr(0, parsed.offset);
    if (text->find('>', before.size() + 1) == std::string::npos &&
        !trim_end(*text).ends_with("kml>")) {
      return failure("The KML is cut off: its end is missing.");
    }
    return failure("Line ", std::count(before.begin(), before.end(), '\n') + 1,
                   ": this is not valid XML. ", parsed.description(), '.');
  }
  KmlWalker walker(*text);
  if (!document.traverse(walker)) return failure(walker.problem);
  walker.found.crs = "crs84";
  auto map = read_field_file(
      walker.found, options,
      walker.has_links ? "The KML's links to other files are not followed, and it has no Polygon"
                       : "The KML has no Polygon");
  if (map && walker.has_links)
    map->notes.emplace_back("The KML's links to other files are not followed.");
  return map;
}

}  // namespace gridwalk::maps
