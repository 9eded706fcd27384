#include "maps/formats/wkt.hpp"

#include <algorithm>
#include <array>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/crs.hpp"
#include "maps/fields/field.hpp"

namespace gridwalk::maps {
namespace {

/// The words, numbers and punctuation of a text in lower case. Quotes, as a spreadsheet puts round
/// a cell, and comments after "#" are skipped.
class WktTokens {
 public:
  explicit WktTokens(std::string_view text) : text_(text), rest_(text) { take(); }

  /// Empty at the end.
  std::string_view next() const { return next_; }

  std::string_view take() {
    const std::string_view taken = next_;
    const auto skip_to = [&](std::size_t at) { rest_.remove_prefix(std::min(at, rest_.size())); };
    constexpr std::string_view blanks = " \t\n\"'";
    for (skip_to(rest_.find_first_not_of(blanks)); rest_.starts_with('#');
         skip_to(rest_.find_first_not_of(blanks))) {
      skip_to(rest_.find('\n'));
    }
    next_ = rest_.substr(0, std::max<std::size_t>(rest_.find_first_of(" \t\n\"'#(),;="), 1));
    skip_to(next_.size());
    return taken;
  }

  bool accept(std::string_view token) {
    if (next_ != token) return false;
    take();
    return true;
  }

  tl::unexpected<Error> expected(std::string_view what) const {
    if (next_.empty()) return failure("The WKT is cut off: its end is missing.");
    return failure("Line ", std::count(text_.data(), next_.data(), '\n') + 1, ": the WKT has ",
                   excerpt(next_), " where ", what, " belongs.");
  }

 private:
  std::string_view text_;
  std::string_view rest_;
  std::string_view next_;
};

enum class WktType : std::uint8_t { polygon, multipolygon, collection, point, line, curved };

std::optional<WktType> wkt_type(std::string_view word) {
  using enum WktType;
  static constexpr std::array<std::pair<std::string_view, WktType>, 12> types{
      {{"polygon", polygon},
       {"multipolygon", multipolygon},
       {"geometrycollection", collection},
       {"point", point},
       {"multipoint", point},
       {"linestring", line},
       {"multilinestring", line},
       {"curvepolygon", curved},
       {"multisurface", curved},
       {"circularstring", curved},
       {"compoundcurve", curved},
       {"multicurve", curved}}};
  // Some writers join the dimensions to the word.
  if (word.ends_with('m')) word.remove_suffix(1);
  if (word.ends_with('z')) word.remove_suffix(1);
  for (const auto& [name, type] : types) {
    if (name == word) return type;
  }
  return std::nullopt;
}

void skip_dimensions(WktTokens& tokens) {
  if (tokens.next() == "z" || tokens.next() == "m" || tokens.next() == "zm") tokens.take();
}

/// "(" item {"," item} ")", or "empty".
template <class ReadItem>
Result<void> read_wkt_list(WktTokens& tokens, ReadItem read_item) {
  if (tokens.accept("empty")) return {};
  if (!tokens.accept("(")) return tokens.expected("\"(\"");
  do {
    if (auto item = read_item(); !item) return item;
  } while (tokens.accept(","));
  if (!tokens.accept(")")) return tokens.expected("\",\" or \")\"");
  return {};
}

Result<void> read_wkt_position(WktTokens& tokens, std::vector<Point>& points) {
  std::array<double, 4> numbers{};
  for (std::size_t count = 0; count < numbers.size(); ++count, tokens.take()) {
    const auto number = parse_decimal(tokens.next());
    if (!number && count >= 2) break;
    if (!number) return tokens.expected("a number");
    numbers[count] = *number;
  }
  points.push_back({numbers[0], numbers[1]});
  if (points.size() > max_field_positions) return too_many_positions();
  return {};
}

Result<void> read_wkt_polygon(WktTokens& tokens, FieldFile& file, MapFeature& feature) {
  FeatureShape shape;
  auto read = read_wkt_list(tokens, [&]() -> Result<void> {
    std::vector<Point>& points = shape.rings.emplace_back();
    auto ring = read_wkt_list(tokens, [&] { return read_wkt_position(tokens, points); });
    if (ring && points.size() < 3)
      return failure("A polygon has a ring of fewer than three positions.");
    return ring;
  });
  return read && !shape.rings.empty() ? file.add_shape(feature, std::move(shape)) : read;
}

/// One point or line, or a list of them. The points of a list may go without their brackets.
Result<void> read_wkt_lines(WktTokens& tokens, FeatureShape::Kind kind, FieldFile& file,
                            MapFeature& feature) {
  std::vector<Point> points;
  const auto read_position = [&] { return read_wkt_position(tokens, points); };
  const auto end_shape = [&]() -> Result<void> {
    if (points.empty()) return {};
    return file.add_shape(feature, {kind, {std::exchange(points, {})}});
  };
  const auto read_item = [&]() -> Result<void> {
    if (tokens.next() == "(" || tokens.next() == "empty")
      return read_wkt_list(tokens, read_position).and_then(end_shape);
    return kind == FeatureShape::Kind::point ? read_position().and_then(end_shape)
                                             : read_position();
  };
  return read_wkt_list(tokens, read_item).and_then(end_shape);
}

/// GeoSPARQL puts the address of a system before the geometry.
bool is_crs_address(std::string_view token) {
  return (token.starts_with("<http") || token.starts_with("http")) &&
         token.find("/crs/") != std::string_view::npos;
}

Result<void> set_crs(FieldFile& file, std::string_view crs) {
  if (!file.crs.empty() && file.crs != crs) return failure("The geometries have different SRIDs.");
  if (crs != "epsg:0") file.crs = crs;
  return {};
}

Result<FieldFile> parse_wkt(std::string_view text) {
  WktTokens tokens(text);
  FieldFile file;
  int open_collections = 0;
  // The header of a table's one column.
  if (tokens.next() == "wkt" || tokens.next() == "geometry" || tokens.next() == "geom")
    tokens.take();
  while (!tokens.next().empty() || open_collections > 0) {
    if (tokens.accept(",") || tokens.accept(";")) continue;
    if (open_collections > 0 && tokens.accept(")")) {
      --open_collections;
      continue;
    }
    if (tokens.accept("srid")) {
      if (!tokens.accept("=") || !parse_count(tokens.next()))
        return tokens.expected("an EPSG code");
      if (const auto set = set_crs(file, concat("epsg:", tokens.take())); !set)
        return failure(set.error().message);
      continue;
    }
    if (is_crs_address(tokens.next())) {
      std::string_view address = tokens.take();
      if (address.ends_with('>')) address.remove_suffix(1);
      // An address stands for the registry's own order of axes, and that has the latitude first.
      const int code = epsg_code(address);
      if (!address.ends_with("crs84") && (code == wgs_84 || code == etrs_89))
        file.coordinates = Coordinates::latitude_first;
      if (const auto set = set_crs(file, concat("epsg:", code)); !set)
        return failure(set.error().message);
      continue;
    }
    const auto type = wkt_type(tokens.next());
    if (!type) {
      return failure(tokens.expected("a geometry such as POLYGON").value().message,
                     tokens.next().empty()
                         ? ""
                         : " Of a table, keep only the geometries, or convert it to GeoJSON.");
    }
    tokens.take();
    skip_dimensions(tokens);
    if (tokens.accept("empty")) continue;
    Result<void> read;
    MapFeature feature;
    switch (*type) {
      case WktType::polygon:
        read = read_wkt_polygon(tokens, file, feature);
        break;
      case WktType::multipolygon:
        read = read_wkt_list(tokens, [&] { return read_wkt_polygon(tokens, file, feature); });
        break;
      case WktType::collection:
        if (!tokens.accept("(")) return tokens.expected("\"(\"");
        ++open_collections;
        continue;
      case WktType::point:
        read = read_wkt_lines(tokens, FeatureShape::Kind::point, file, feature);
        break;
      case WktType::line:
        read = read_wkt_lines(tokens, FeatureShape::Kind::line, file, feature);
        break;
      case WktType::curved:
        return failure("The WKT has curves. Convert them to polygons with straight edges.");
    }
    if (read) read = file.add(std::move(feature));
    if (!read) return failure(read.error().message);
  }
  return file;
}

}  // namespace

bool is_wkt(std::string_view text) {
  WktTokens tokens(text);
  // After a table's header, or a title.
  for (int tried = 0; tried < 16; ++tried) {
    const std::string_view word = tokens.take();
    if (word == "srid" && tokens.next() == "=") return true;
    if (!wkt_type(word)) continue;
    skip_dimensions(tokens);
    if (tokens.next() == "(" || tokens.next() == "empty") return true;
  }
  return false;
}

Result<Map> read_wkt(std::string_view bytes, const ReadOptions& options) {
  const auto text = decode_field_text(bytes, "WKT");
  if (!text) return failure(text.error().message);
  return parse_wkt(lower_case(*text)).and_then([&](const FieldFile& file) {
    return read_field_file(file, options, "The WKT has no POLYGON or MULTIPOLYGON");
  });
}

}  // namespace gridwalk::maps
