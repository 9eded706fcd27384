#include "maps/formats/rows.hpp"

#include <algorithm>
#include <cmath>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/conventions.hpp"
#include "maps/fields/field.hpp"
#include "maps/geometry/clipping.hpp"
#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {
namespace {

constexpr std::size_t max_row_columns = 64;
/// Titles and headers are looked for in this many lines.
constexpr int max_title_lines = 100;

using RowCells = std::vector<std::string_view>;

/// Tabs and semicolons outrank commas, which may then be decimal ones. So do spaces that stand
/// between two digits, as in "48,5 9,5".
char separator_of(std::string_view line) {
  if (const std::size_t at = line.find_first_of("\t;|"); at != std::string_view::npos)
    return line[at];
  const bool has_only_numbers = line.find_first_not_of("0123456789+-, ") == std::string_view::npos;
  const bool has_spaced_numbers = has_only_numbers && line.find(' ') != std::string_view::npos &&
                                  line.find(", ") == std::string_view::npos &&
                                  line.find(" ,") == std::string_view::npos;
  return line.find(',') != std::string_view::npos && !has_spaced_numbers ? ',' : ' ';
}

RowCells cells_of(std::string_view line, char separator) {
  RowCells cells;
  bool is_quoted = false;
  for (std::size_t at = 0, first = 0; at <= line.size() && cells.size() < max_row_columns; ++at) {
    if (at < line.size() && line[at] == '"') is_quoted = !is_quoted;
    if (at < line.size() && (is_quoted || line[at] != separator)) continue;
    std::string_view cell = trim(line.substr(first, at - first));
    first = at + 1;
    if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"')
      cell = trim(cell.substr(1, cell.size() - 2));
    if (separator != ' ' || !cell.empty()) cells.push_back(cell);
  }
  return cells;
}

std::optional<double> number_in(std::string_view cell) {
  if (cell.ends_with("°")) cell.remove_suffix(std::string_view("°").size());
  // A spreadsheet marks a number that it keeps as text, and a word processor has its own minus.
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  std::string text(cell.substr(0, 64));
  if (text.starts_with("−")) text.replace(0, std::string_view("−").size(), "-");
  std::replace(text.begin(), text.end(), ',', '.');
  return parse_decimal(text);
}

/// Where a row has its position. `first` is x or the longitude, unless the file does not say.
struct RowLayout {
  std::size_t first = 0;
  std::size_t second = 1;
  char separator = ',';
  bool is_named = false;
  bool is_in_degrees = false;
};

std::optional<RowLayout> layout_in_header(std::string_view line) {
  const char separator = separator_of(line);
  const RowCells cells = cells_of(line, separator);
  const auto column = [&](std::initializer_list<std::string_view> names) {
    const auto is_named = [&](std::string_view cell) {
      const std::vector<std::string> words = words_of(cell.substr(0, 80));
      return std::find_first_of(words.begin(), words.end(), names.begin(), names.end()) !=
             words.end();
    };
    return static_cast<std::size_t>(std::find_if(cells.begin(), cells.end(), is_named) -
                                    cells.begin());
  };
  for (const RowLayout layout :
       {RowLayout{column({"lon", "lng", "long", "longitude"}), column({"lat", "latitude"}),
                  separator, true, true},
        RowLayout{column({"x", "easting"}), column({"y", "northing"}), separator, true}}) {
    if (layout.first != layout.second && std::max(layout.first, layout.second) < cells.size())
      return layout;
  }
  return std::nullopt;
}

/// The first two neighbouring numbers, but past a whole number before two fractions, which counts
/// the rows.
std::optional<RowLayout> layout_in_row(std::string_view line) {
  const char separator = separator_of(line);
  const RowCells cells = cells_of(line, separator);
  const auto is_number = [&](std::size_t at) { return at < cells.size() && number_in(cells[at]); };
  const auto is_fraction = [&](std::size_t at) {
    return is_number(at) && cells[at].find_first_of(".,") != std::string_view::npos;
  };
  // A title such as "Field 3 2024" has its numbers further on.
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if (!is_number(at) || !is_number(at + 1) || (at > 0 && separator == ' ' && !is_fraction(at)))
      continue;
    if (!is_fraction(at) && is_fraction(at + 1) && is_fraction(at + 2)) ++at;
    return RowLayout{at, at + 1, separator};
  }
  return std::nullopt;
}

/// A spreadsheet's errors, such as #N/A and #REF!, begin like comments but stand for a corner.
bool is_row_comment(std::string_view line) {
  const std::string_view word = line.substr(0, line.find_first_of(",;\t "));
  const bool is_error = word == "#N/A" || word.ends_with('!') || word.ends_with('?');
  return line.starts_with("//") || (line.starts_with('#') && !is_error);
}

/// A first row with one broken cell must not pass for a title.
bool is_broken_row(std::string_view line) {
  const RowCells cells = cells_of(line, separator_of(line));
  return cells.size() == 2 && std::any_of(cells.begin(), cells.end(), [](std::string_view cell) {
           return number_in(cell) && cell.find_first_of(".,") != std::string_view::npos;
         });
}

class RowReader {
 public:
  Result<void> read_line(std::string_view line) {
    ++line_number_;
    if (trim(line).find_first_not_of(",;\t\" ") == std::string_view::npos) return {};
    const bool is_comment = is_row_comment(trim(line));
    if (outlines.empty()) {
      if (++title_lines_ > max_title_lines) return no_rows();
      // A header may be a comment too.
      const auto header =
          layout_in_header(trim(line.substr(is_comment ? line.find_first_of("#/") + 1 : 0)));
      if (header) layout = header;
      if (header || is_comment) return {};
      const auto own = layout_in_row(trim_end(line));
      if (layout && own) layout->separator = own->separator;
      if (!layout) layout = own;
      if (!layout && !is_broken_row(line)) return {};
      if (!layout) layout = RowLayout{.separator = separator_of(line)};
    }
    if (is_comment) return {};
    const RowCells cells = cells_of(line, layout->separator);
    const auto number = [&](std::size_t at) {
      return at < cells.size() ? number_in(cells[at]) : std::nullopt;
    };
    const auto first = number(layout->first);
    const auto second = number(layout->second);
    if (first && second) return add({*first, *second});
    // A second line of the header may hold the units.
    if (outlines.empty() && line.find_first_of("0123456789") == std::string_view::npos) return {};
    return failure("Line ", line_number_, ": columns ", std::min(layout->first, layout->second) + 1,
                   " and ", std::max(layout->first, layout->second) + 1, " of ",
                   excerpt(trim(line)), " are not two decimal numbers.");
  }

  static tl::unexpected<Error> no_rows() {
    return failure(
        "The table has no rows of positions. Each needs a latitude and a longitude, such as "
        "48.137,11.575.");
  }

  std::optional<RowLayout> layout;
  std::vector<std::vector<Point>> outlines;

 private:
  /// An outline ends where it comes back to its first position.
  Result<void> add(Point position) {
    if (++positions_ > max_field_positions) return too_many_positions();
    const bool is_closed = !outlines.empty() && outlines.back().size() > 3 &&
                           outlines.back().front() == outlines.back().back();
    if (is_closed && position == outlines.back().back()) return {};
    if (outlines.empty() || is_closed) outlines.emplace_back();
    if (outlines.back().empty() || position != outlines.back().back())
      outlines.back().push_back(position);
    return {};
  }

  int line_number_ = 0;
  int title_lines_ = 0;
  std::size_t positions_ = 0;
};

/// Without a header, degrees have the latitude first, as people and Mission Planner write them.
void settle_order(const RowReader& rows, std::string_view text, const ReadOptions& options,
                  FieldFile& file) {
  if (rows.layout->is_in_degrees) file.coordinates = Coordinates::geographic;
  const Bounds bounds = bounds_of(rows.outlines.front());
  if (rows.layout->is_named || bounds.longest() >= 1 || std::abs(bounds.middle().x) > 90 ||
      std::abs(bounds.middle().y) > 180) {
    return;
  }
  file.coordinates = Coordinates::latitude_first;
  const bool is_certain =
      std::abs(bounds.middle().y) > 90 ||
      lower_case(text.substr(0, 80)).find("mission planner") != std::string_view::npos;
  if (is_certain || options.coordinates != Coordinates::automatic) return;
  file.notes.emplace_back(
      "The rows are taken to have the latitude first. If the longitude is first, add a header such "
      "as \"lon,lat\".");
}

}  // namespace

bool is_rows(std::string_view text) {
  int lines = 0;
  int rows = 0;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (line.starts_with('<')) return false;
    if (line.starts_with('#') || line.find_first_not_of(",;\t\" ") == std::string_view::npos)
      continue;
    int numbers = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const bool follows_gap =
          at == 0 || std::string_view(",;|\t\"' -+").find(line[at - 1]) != std::string_view::npos;
      numbers += follows_gap && line[at] >= '0' && line[at] <= '9' ? 1 : 0;
    }
    ++lines;
    rows += numbers >= 2 ? 1 : 0;
  }
  return rows >= 3 && 2 * rows > lines;
}

Result<Map> read_rows_of_positions(std::string_view bytes, const ReadOptions& options) {
  const auto text = decode_field_text(bytes, "table");
  if (!text) return failure(text.error().message);
  RowReader rows;
  for (std::string_view rest = *text; !rest.empty();) {
    if (const auto read = rows.read_line(take_line(rest)); !read)
      return failure(read.error().message);
  }
  if (rows.outlines.empty() || !rows.layout) return RowReader::no_rows();
  FieldFile file;
  settle_order(rows, *text, options, file);
  for (std::vector<Point>& outline : rows.outlines) {
    if (outline.size() < 3) return failure("An outline has fewer than three positions.");
    MapFeature feature;
    const auto added = file.add_shape(feature, {.rings = {std::move(outline)}}).and_then([&] {
      return file.add(std::move(feature));
    });
    if (!added) return failure(added.error().message);
  }
  auto map = read_field_file(file, options, "The rows enclose no area");
  // Scattered points, or a tour, wind round parts of their area twice or backwards.
  if (map && map->features.size() == 1 &&
      std::abs(std::abs(signed_area(map->patches.front().corners)) - map->outline.area()) >
          0.01 * map->outline.area()) {
    map->notes.emplace_back(
        "The outline crosses itself. Are the rows its corners, in order round the field?");
  }
  return map;
}

}  // namespace gridwalk::maps
