#include "maps/formats/wkt.hpp"

#include <algorithm>
#include <array>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/features.hpp"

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

enum class WktType : std::uint8_t { polygon, multipolygon, collection, point_or_line, curved };

std::optional<WktType> wkt_type(std::string_view word) {
  using enum WktType;
  static constexpr std::array<std::pair<std::string_view, WktType>, 12> types{
      {{"polygon", polygon},
       {"multipolygon", multipolygon},
       {"geometrycollection", collection},
       {"point", point_or_line},
       {"multipoint", point_or_line},
       {"linestring", point_or_line},
       {"multilinestring", point_or_line},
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

Result<void> read_wkt_polygon(WktTokens& tokens, Features& features) {
  std::vector<Point>& points = features.rings.points;
  const auto read_position = [&]() -> Result<void> {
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
  };
  bool is_hole = false;
  return read_wkt_list(tokens, [&]() -> Result<void> {
    const std::size_t first = points.size();
    if (auto ring = read_wkt_list(tokens, read_position); !ring) return ring;
    if (points.size() < first + 3)
      return failure("A polygon has a ring of fewer than three positions.");
    features.end_ring(std::exchange(is_hole, true));
    return {};
  });
}

Result<void> skip_wkt_geometry(WktTokens& tokens) {
  if (tokens.next() != "(") return tokens.expected("\"(\"");
  for (int depth = 0; !tokens.next().empty();) {
    const std::string_view token = tokens.take();
    if (token == "(") ++depth;
    if (token == ")" && --depth == 0) return {};
  }
  return tokens.expected("\")\"");
}

Result<Features> parse_wkt(std::string_view text) {
  WktTokens tokens(text);
  Features features;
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
      const std::string crs = concat("epsg:", tokens.take());
      if (!features.crs.empty() && features.crs != crs)
        return failure("The geometries have different SRIDs.");
      if (crs != "epsg:0") features.crs = crs;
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
    switch (*type) {
      case WktType::polygon:
        read = read_wkt_polygon(tokens, features);
        break;
      case WktType::multipolygon:
        read = read_wkt_list(tokens, [&] { return read_wkt_polygon(tokens, features); });
        break;
      case WktType::collection:
        if (!tokens.accept("(")) return tokens.expected("\"(\"");
        ++open_collections;
        break;
      case WktType::point_or_line:
        ++features.other_geometries;
        read = skip_wkt_geometry(tokens);
        break;
      case WktType::curved:
        return failure("The WKT has curves. Convert them to polygons with straight edges.");
    }
    if (!read) return failure(read.error().message);
  }
  return features;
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
  auto features = parse_wkt(lower_case(*text));
  if (!features) return failure(features.error().message);
  return field_of(std::move(*features), options, "The WKT has no POLYGON or MULTIPOLYGON");
}

}  // namespace gridwalk::maps
