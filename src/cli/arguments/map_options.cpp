#include "cli/arguments/map_options.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/formats/formats.hpp"

namespace gridwalk::cli {
namespace {

std::optional<Point> parse_position(std::string_view text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos) return std::nullopt;
  const auto x = maps::parse_decimal(trim(text.substr(0, comma)));
  const auto y = maps::parse_decimal(trim(text.substr(comma + 1)));
  return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

/// "WHICH=ROLE". A name may have "=" in it, and a role has none.
std::optional<RoleChoice> parse_role(std::string_view text) {
  const std::size_t sign = text.rfind('=');
  if (sign == std::string_view::npos || sign == 0) return std::nullopt;
  const auto* name =
      std::find(role_names.begin(), role_names.end(), lower_case(trim(text.substr(sign + 1))));
  if (name == role_names.end()) return std::nullopt;
  return RoleChoice{std::string(text.substr(0, sign)),
                    static_cast<FeatureRole>(name - role_names.begin())};
}

}  // namespace

void MapOptions::declare(Command command) {
  const std::string group = concat("For a map (", maps::format_names(), ')');
  const auto add_choice = [&](const char* name, std::string& value, const char* help,
                              const std::vector<std::string>& words) {
    command.option(name, value, help).one_of(words).group(group);
  };
  const auto add = [&](const char* name, auto& value, const char* type, const char* help) {
    command.option(name, value, help).type_name(type).group(group);
  };
  add_choice("--grid", grid_, "By default hex, and square for a MovingAI map",
             {"hex", "triangle", "square"});
  add("--cell-size", cell_size_, "LENGTH",
      "From one centre to the next; in metres where the map has a scale");
  add("--tool-width", tool_width_, "LENGTH",
      "Instead: the largest cells that a round tool this wide covers");
  command["--tool-width"].excludes(command["--cell-size"]);
  command
      .flag("--lanes", lanes_,
            "Squares as wide as the tool, at the best angle, and a planned tour with few turns")
      .needs(command["--tool-width"])
      .group(group);
  add("--angle", angle_, "DEGREES|auto", "Turns the grid against the map, anticlockwise");
  add("--start", start_, "X,Y", "Where the tour begins, in the coordinates of the waypoints");
  add("--clearance", clearance_, "LENGTH", "No point of the path comes nearer to anything blocked");
  add_choice("--fit", fit_, "What of a cell must be free; by default whole for pictures and ROS",
             {"whole", "center"});
  add("--threshold", threshold_, "SHADE",
      "Pixels lighter than this are free; 0 is black and 1 white");
  command.flag("--invert", invert_, "A plain picture's dark pixels are the free ones").group(group);
  add("--scale", scale_, "METRES", "The size of a pixel, a MovingAI cell or a planar unit");
  add_choice("--coordinates", coordinates_, "How to read a field's positions",
             {"automatic", "geographic", "latitude-first", "planar"});
  add_choice("--inner", inner_, "What an unmarked polygon inside another is", {"blocked", "free"});
  command
      .option("--role", roles_,
              "Makes a field's features cover, obstacle, transit or ignore. WHICH is a number, a "
              "name or KEY:VALUE. May be repeated; the last that applies wins")
      .type_name("WHICH=ROLE")
      .separated_by('\0')
      .group(group);
}

Result<ReadOptions> MapOptions::reading() const {
  ReadOptions options{Coordinates::automatic, scale_};
  if (coordinates_ == "geographic") options.coordinates = Coordinates::geographic;
  if (coordinates_ == "latitude-first") options.coordinates = Coordinates::latitude_first;
  if (coordinates_ == "planar") options.coordinates = Coordinates::planar;
  if (!inner_.empty())
    options.inner = inner_ == "free" ? InnerPolygons::free : InnerPolygons::blocked;
  for (const std::string& text : roles_) {
    const auto choice = parse_role(text);
    if (!choice) {
      return failure(
          "--role must be WHICH=ROLE, with the role cover, obstacle, transit or ignore, ",
          "and not ", quoted_name(text), '.');
    }
    options.roles.push_back(*choice);
  }
  return options;
}

ImportOptions MapOptions::importing() const {
  ImportOptions options{grid_named(grid_), cell_size_, threshold_, invert_};
  if (!fit_.empty()) options.fit = fit_ == "whole" ? CellFit::whole : CellFit::center;
  options.tool_width = tool_width_;
  options.clearance = clearance_;
  options.lanes = lanes_;
  options.start = parse_position(start_.value_or(""));
  options.angle = maps::parse_decimal(trim(angle_.value_or("")));
  options.auto_angle = lower_case(angle_.value_or("")) == "auto";
  return options;
}

Result<void> MapOptions::check(const Polygon& polygon) const {
  if (!grid_.empty() && grid_ != polygon.tiling().name) {
    return failure("--grid is for map files. A polygon has its own grid.");
  }
  for (const auto& [name, is_given] : {std::pair{"--cell-size", cell_size_.has_value()},
                                       {"--fit", !fit_.empty()},
                                       {"--tool-width", tool_width_.has_value()},
                                       {"--start", start_.has_value()},
                                       {"--clearance", clearance_.has_value()},
                                       {"--angle", angle_.has_value()},
                                       {"--threshold", threshold_.has_value()},
                                       {"--invert", invert_},
                                       {"--coordinates", !coordinates_.empty()},
                                       {"--inner", !inner_.empty()},
                                       {"--role", !roles_.empty()},
                                       {"--scale", scale_.has_value()}}) {
    if (is_given) return failure(name, " is for map files.");
  }
  return {};
}

Result<void> MapOptions::check(const Map& map) const {
  const ImportOptions options = importing();
  if (lanes_ && options.grid.value_or(Grid::square) != Grid::square) {
    return failure("--lanes drives on squares, so it cannot go with --grid ", grid_, '.');
  }
  if (start_ && !options.start)
    return failure("--start must be two numbers, such as 6,5.5, and not ", excerpt(*start_), '.');
  if (angle_ && !options.angle && !options.auto_angle) {
    return failure("--angle must be a number of degrees or auto, and not ", excerpt(*angle_), '.');
  }
  if (threshold_ && !map.has_threshold())
    return failure("--threshold is for pictures and ROS maps.");
  if (invert_ && !map.can_invert()) {
    return failure("--invert is for plain pictures. A ROS map has negate in its YAML.");
  }
  if (map.kind != MapKind::field && !(coordinates_.empty() && inner_.empty())) {
    return failure(inner_.empty() ? "--coordinates" : "--inner",
                   " is for GeoJSON, KML, WKT and CSV.");
  }
  if (scale_ && (map.kind == MapKind::ros || map.is_geographic())) {
    return failure("--scale is for plain pictures, MovingAI maps and planar fields.");
  }
  return {};
}

void MapOptions::offer_other_readings(Map& map) const {
  constexpr std::array<std::string_view, 4> effects{"covers it", "keeps the tour off it",
                                                    "only crosses it", "leaves it out"};
  for (const auto& [note, choice] : map.role_advice) {
    const bool is_own = note.starts_with("Feature " + choice.which + ' ');
    *std::find(map.notes.begin(), map.notes.end(), note) +=
        concat(" --role ", choice.which, '=', role_name(choice.role), ' ',
               is_own ? effects[static_cast<int>(choice.role)] : "reverses this", '.');
  }
  if (map.ambiguous_coordinates && (coordinates_.empty() || coordinates_ == "automatic")) {
    map.notes.emplace_back(map.is_geographic()
                               ? "If the coordinates are planar, add --coordinates planar."
                               : "If the coordinates are degrees, add --coordinates geographic.");
  }
}

std::vector<std::string> warnings_of(const ImportedMap& imported) {
  std::vector<std::string> warnings = imported.warnings;
  const LeftOut& left_out = imported.left_out;
  for (std::string& warning : warnings) {
    if (warning != left_out.sentence || !left_out.other_start) continue;
    warning +=
        concat(" --start ", position_text(imported.georeference, *left_out.other_start), " tours ",
               left_out.parts > 1 ? "the largest of those" : "that one", " instead.");
  }
  return warnings;
}

}  // namespace gridwalk::cli
