#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/formats/picture.hpp"
#include "maps/formats/readers.hpp"
#include "maps/formats/yaml_fields.hpp"

namespace gridwalk::maps {
namespace {

/// Reads fields one after another, and keeps the first thing that was wrong.
class Settings {
 public:
  explicit Settings(std::vector<YamlField> fields) : fields_(std::move(fields)) {}

  /// The field, if it is there and has `count` values.
  const YamlField* find(std::string_view key, std::size_t count, std::string_view expected) {
    const YamlField* found = nullptr;
    for (const YamlField& field : fields_) {
      if (field.key != key) continue;
      if (found != nullptr && found->values != field.values) {
        fail(concat("Line ", field.line, ": a second, different ", key, ". The first is on line ",
                    found->line, "."));
      }
      found = &field;
    }
    if (found == nullptr || found->values.size() == count) return found;
    reject(*found, expected);
    return nullptr;
  }

  std::optional<std::string> text(std::string_view key, std::string_view expected) {
    const YamlField* field = find(key, 1, expected);
    if (field == nullptr) return std::nullopt;
    if (trim(field->values[0]).empty()) reject(*field, expected);
    return std::string(trim(field->values[0]));
  }

  /// Which of `words` the field is.
  std::optional<std::size_t> choice(std::string_view key, std::span<const std::string_view> words,
                                    std::string_view expected) {
    const YamlField* field = find(key, 1, expected);
    if (field == nullptr) return std::nullopt;
    const auto word = std::find(words.begin(), words.end(), lower_case(trim(field->values[0])));
    if (word == words.end()) reject(*field, expected);
    return word - words.begin();
  }

  /// Empty if the field is missing or wrong.
  std::vector<double> numbers(std::string_view key, std::size_t count, double least, double most,
                              std::string_view expected) {
    const YamlField* field = find(key, count, expected);
    std::vector<double> numbers;
    for (std::size_t at = 0; field != nullptr && at < count; ++at) {
      const auto number = parse_decimal(trim(field->values[at]));
      if (!number || *number < least || *number > most) {
        reject(*field, expected);
        return {};
      }
      numbers.push_back(*number);
    }
    return numbers;
  }

  void fail(std::string message) {
    if (problem_.empty()) problem_ = std::move(message);
  }
  const std::string& problem() const { return problem_; }

 private:
  void reject(const YamlField& field, std::string_view expected) {
    std::string found;
    for (const std::string& value : field.values) found += (found.empty() ? "" : ", ") + value;
    fail(concat("Line ", field.line, ": ", field.key, " must be ", expected,
                found.empty() ? "" : ", and not " + excerpt(found), "."));
  }

  std::vector<YamlField> fields_;
  std::string problem_;
};

/// From white for certainly free to black for occupied or unknown.
std::uint8_t lightness(std::uint8_t shade, const RosSettings& settings) {
  // A raw pixel is a percentage, and all above 100 is unknown.
  if (settings.is_raw) return shade <= 100 ? 255 - shade * 255 / 100 : 0;
  return settings.negate ? 255 - shade : shade;
}

/// An editor or a lossy format may have shifted the grey of unknown space a little.
bool frees_shifted_grey(const Map& map) {
  std::size_t count = 0;
  for (int shade = unknown_grey - 5; shade <= unknown_grey + 5; ++shade) {
    if (shade > map.default_threshold * 255) count += map.raster.shade(shade).count;
  }
  return 20 * count > map.raster.picture().pixels.size();
}

/// Unknown space comes in patches. A smoothed edge has its grey too, but only in a thin line.
bool has_unknown_space(const Raster& raster) {
  const auto& [width, height, pixels] = raster.picture();
  if (10 * static_cast<std::size_t>(raster.shade(unknown_grey).count) >= pixels.size()) return true;
  constexpr int patch = 3;
  // For each column, how many rows running have had a full width of the grey that ends there.
  std::vector<int> rows(width);
  for (int y = 0; y < height; ++y) {
    for (int x = 0, run = 0; x < width; ++x) {
      run = pixels[y * width + x] == unknown_grey ? run + 1 : 0;
      rows[x] = run >= patch ? rows[x] + 1 : 0;
      if (rows[x] == patch) return true;
    }
  }
  return false;
}

void block_unknown_space(const RosSettings& settings, Map& map) {
  if (unknown_grey > map.default_threshold * 255 && map.raster.shade(unknown_grey).count > 0) {
    const double own = std::exchange(map.default_threshold, (unknown_grey + 0.5) / 255);
    if (has_unknown_space(map.raster)) {
      map.threshold_note =
          concat("The grey that map savers write for unknown space is blocked, though free_thresh ",
                 rounded_decimal(settings.free_thresh), " would free it.");
      map.other_thresholds = {{std::min(own, 0.8), "frees it"}};
      return;
    }
  }
  if (!frees_shifted_grey(map)) return;
  map.threshold_note = "Much of the map is free in a grey close to that of unknown space.";
  map.other_thresholds = {{0.83, "blocks it", 0}};
}

}  // namespace

tl::unexpected<Error> missing_picture(std::string_view name, std::string_view rest) {
  return failure(picture_is_missing, "the YAML names ", quoted_name(name), rest);
}

bool is_ros_yaml(std::string_view text) {
  // YAML may be written like JSON.
  if (trim(text).starts_with('{') && text.find("free_thresh") != std::string_view::npos &&
      text.find("\"type\"") == std::string_view::npos) {
    return true;
  }
  while (!text.empty()) {
    std::string_view line = take_line(text);
    const std::string_view key = take_word(line);
    if (key.starts_with("image:") || key.starts_with("resolution:")) return true;
  }
  return false;
}

Result<RosSettings> read_ros_settings(std::string_view yaml) {
  auto fields = read_yaml_fields(yaml);
  if (!fields) return failure(fields.error().message);
  RosSettings settings;
  for (YamlField& field : *fields) {
    // Map savers write this for a map whose orientation was never set.
    if (field.key == "origin" && field.values.size() == 3 && field.values[2].ends_with("nan")) {
      field.values[2] = "0";
      settings.notes = {"The origin's yaw is not a number, so 0 is assumed."};
    }
  }
  Settings file(std::move(*fields));
  const auto missing = [&](std::string_view key, std::string_view example) {
    file.fail(concat("The YAML has no ", key, ". A ROS map needs a line such as \"", key, ": ",
                     example, "\"."));
  };
  const auto assume = [&](std::string_view key, std::string_view value) {
    settings.notes.push_back(concat("The YAML has no ", key, ", so ", value, " is assumed."));
  };
  const auto threshold = [&](std::string_view key, double usual) {
    const auto value = file.numbers(key, 1, 0, 1, "a number from 0 to 1, such as 0.65");
    if (value.empty() && !settings.is_raw) assume(key, rounded_decimal(usual));
    return value.empty() ? usual : value[0];
  };

  settings.image = file.text("image", "the name of a picture").value_or("");
  if (settings.image.empty()) missing("image", "map.pgm");
  const auto resolution = file.numbers("resolution", 1, least_scale, greatest_scale,
                                       "the metres in a pixel, such as 0.05");
  if (resolution.empty()) missing("resolution", "0.05");
  settings.resolution = resolution.empty() ? 0 : resolution[0];

  const auto origin = file.numbers("origin", 3, -greatest_position, greatest_position,
                                   "three numbers, [x, y, yaw]");
  if (origin.empty()) {
    assume("origin", "[0, 0, 0]");
  } else {
    settings.origin = {origin[0], origin[1]};
    settings.yaw = origin[2];
  }

  constexpr std::array<std::string_view, 3> modes{"trinary", "scale", "raw"};
  settings.is_raw = file.choice("mode", modes, "trinary, scale or raw").value_or(0) == 2;
  constexpr std::array<std::string_view, 10> no_and_yes{"0",   "1",   "false", "true", "no",
                                                        "yes", "off", "on",    "0.0",  "1.0"};
  const auto negate = file.choice("negate", no_and_yes, "0 or 1");
  if (!negate) assume("negate", "0");
  settings.negate = negate.value_or(0) % 2 == 1;
  settings.occupied_thresh = threshold("occupied_thresh", 0.65);
  settings.free_thresh = threshold("free_thresh", 0.196);
  if (!file.problem().empty()) return failure(file.problem());
  return settings;
}

Result<Map> read_ros_map(const RosSettings& settings, std::string_view picture) {
  auto decoded = decode_picture(picture, Greying::luma);
  if (!decoded) return failure(decoded.error().message);
  std::array<std::uint8_t, 256> table{};
  for (int shade = 0; shade < 256; ++shade) table[shade] = lightness(shade, settings);
  std::vector<std::uint8_t>& pixels = decoded->grey.pixels;
  for (std::size_t at = 0; at < pixels.size(); ++at) {
    const bool unknown = !decoded->alpha.empty() && decoded->alpha[at] < 255;
    pixels[at] = unknown ? 0 : table[pixels[at]];
  }

  Map map;
  map.kind = MapKind::ros;
  map.notes = settings.notes;
  map.raster = Raster(std::move(decoded->grey));
  // For the map server, a pixel exactly at either threshold is free.
  const double limit = std::min(settings.free_thresh, settings.occupied_thresh) + 1e-6;
  map.default_threshold = settings.is_raw ? 0.995 : std::max(1 - limit, 0.0);
  block_unknown_space(settings, map);

  const Point right = Point{std::cos(settings.yaw), std::sin(settings.yaw)} * settings.resolution;
  const Point down{right.y, -right.x};
  map.sheet = {SourceAxes::map_frame,
               LengthUnit::metre,
               settings.resolution,
               settings.origin - down * map.raster.picture().height,
               right,
               down,
               {}};
  if (const double yaw = std::remainder(settings.yaw, 2 * std::numbers::pi); std::abs(yaw) > 1e-9) {
    map.sheet.center = settings.origin;
    map.sheet.yaw = yaw;
  }
  return map;
}

}  // namespace gridwalk::maps
