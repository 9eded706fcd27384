#include "editor/document/map_source.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/seal.hpp"
#include "io/text_input.hpp"
#include "maps/decimal.hpp"

// Saved, a source is words between spaces (docs/formats.md).
namespace gridwalk {
namespace {

constexpr std::string_view source_heading = "source-1";
/// A role choice stands where a file would, as "role:N" and its `which`. No sealed name has a
/// colon.
constexpr std::string_view role_prefix = "role:";
/// Browsers give all of a page's work about five million characters.
constexpr std::size_t most_saved_file_bytes = 300'000;

/// After two equal bytes, a third counts how many more follow. A robot's map is mostly such runs.
Bytes in_runs(std::string_view bytes) {
  Bytes packed;
  for (std::size_t at = 0; at < bytes.size();) {
    std::size_t count = 1;
    while (count < 257 && at + count < bytes.size() && bytes[at + count] == bytes[at]) ++count;
    packed.insert(packed.end(), std::min<std::size_t>(count, 2), bytes[at]);
    if (count > 1) packed.push_back(count - 2);
    at += count;
  }
  return packed;
}

std::optional<std::string> unsealed_runs(std::string_view word) {
  const auto packed = unseal(word);
  if (!packed) return std::nullopt;
  std::string bytes;
  for (std::size_t at = 0; at < packed->size() && bytes.size() <= max_file_bytes;) {
    const bool is_run = at + 2 < packed->size() && (*packed)[at] == (*packed)[at + 1];
    bytes.append(is_run ? 2 + (*packed)[at + 2] : 1, static_cast<char>((*packed)[at]));
    at += is_run ? 3 : 1;
  }
  return bytes;
}

std::string number_word(std::optional<double> number) {
  return number ? ' ' + maps::significant_decimal(*number) : " -";
}

template <class Choice>
std::string choice_word(std::optional<Choice> choice) {
  return choice ? concat(' ', static_cast<int>(*choice)) : " -";
}

std::string recipe_words(const MapRecipe& recipe) {
  const ImportOptions& options = recipe.options;
  std::string files;
  for (const auto& [name, bytes] : recipe.files) {
    const Bytes packed = in_runs(bytes);
    if (files.size() + packed.size() > most_saved_file_bytes) return "";
    files += concat(' ', seal(in_runs(name)), ' ', seal(packed));
  }
  for (const auto& [which, role] : recipe.reading.roles)
    files += concat(' ', role_prefix, static_cast<int>(role), ' ', seal(in_runs(which)));
  std::string words = choice_word(options.grid) + choice_word(options.fit);
  for (const int choice :
       {static_cast<int>(recipe.reading.coordinates), static_cast<int>(recipe.reading.inner),
        int{options.invert}, int{options.auto_angle}, int{options.lanes}}) {
    words += concat(' ', choice);
  }
  for (const auto& number : {recipe.reading.scale, options.cell_size, options.tool_width,
                             options.threshold, options.clearance, options.angle}) {
    words += number_word(number);
  }
  return words +
         (options.start ? number_word(options.start->x) + number_word(options.start->y) : " - -") +
         files;
}

MapRecipe read_recipe(std::string_view words) {
  const auto number = [&] { return maps::parse_decimal(take_word(words)); };
  const auto choice = [&]<class Choice>(Choice last) -> std::optional<Choice> {
    const auto index = parse_count(take_word(words));
    if (!index || *index > static_cast<int>(last)) return std::nullopt;
    return static_cast<Choice>(*index);
  };
  MapRecipe recipe;
  ImportOptions& options = recipe.options;
  options.grid = choice(Grid::square);
  options.fit = choice(CellFit::center);
  recipe.reading.coordinates = choice(Coordinates::latitude_first).value_or(Coordinates::automatic);
  recipe.reading.inner = choice(InnerPolygons::free).value_or(InnerPolygons::automatic);
  for (bool* flag : {&options.invert, &options.auto_angle, &options.lanes})
    *flag = choice(true).value_or(false);
  for (auto* value : {&recipe.reading.scale, &options.cell_size, &options.tool_width,
                      &options.threshold, &options.clearance, &options.angle}) {
    *value = number();
  }
  const auto x = number();
  if (const auto y = number(); x && y) options.start = {*x, *y};
  while (!trim(words).empty()) {
    const std::string_view first = take_word(words);
    auto bytes = unsealed_runs(take_word(words));
    const auto role = first.starts_with(role_prefix) ? parse_count(first.substr(role_prefix.size()))
                                                     : std::nullopt;
    auto name = unsealed_runs(first);
    if (bytes && role && *role < std::ssize(role_names)) {
      recipe.reading.roles.push_back({std::move(*bytes), static_cast<FeatureRole>(*role)});
    } else if (bytes && name) {
      recipe.files.push_back({std::move(*name), std::move(*bytes)});
    } else {
      return {};
    }
  }
  return recipe;
}

/// As a link packs a polygon, which wants a start.
std::string cells_word(Polygon cells) {
  const Box bounds = cells.bounds();
  cells.set_start(bounds.first);
  while (!bounds.empty() && !cells.has_start()) cells.set_start(cells.start() + Cell{1, 0});
  return ' ' + seal(pack_polygon(cells));
}

std::shared_ptr<const GreyPicture> picture_of(const Polygon& pixels, Cell size) {
  GreyPicture picture{size.column, size.row, {}};
  picture.pixels.reserve(size.column * size.row);
  Box{{}, size.column, size.row}.for_each(
      [&](Cell at) { picture.pixels.push_back(pixels.is_free(at) ? 255 : 0); });
  return std::make_shared<GreyPicture>(std::move(picture));
}

}  // namespace

std::shared_ptr<const MapSource> kept_source(MapSource source, double threshold, MapRecipe recipe) {
  const Cell size{source.picture->width, source.picture->height};
  Polygon pixels(Grid::square, size.column, size.row);
  pixels.box().for_each([&](Cell at) {
    const bool is_light =
        source.picture->pixels[at.row * size.column + at.column] > threshold * 255;
    pixels.set_free(at, is_light != recipe.options.invert);
  });
  source.picture = picture_of(pixels, size);
  source.recipe = std::move(recipe);
  source.packed = concat(' ', size.column, ' ', size.row, cells_word(std::move(pixels)),
                         cells_word(source.allowed), recipe_words(source.recipe));
  return std::make_shared<MapSource>(std::move(source));
}

std::vector<Cell> cells_off_map(const MapSource& source, const Polygon& polygon, Cell origin) {
  std::vector<Cell> cells;
  const Cell shift = origin - source.allowed_origin;
  polygon.box().for_each([&](Cell cell) {
    if (polygon.is_free(polygon.frame().place(cell)) && !source.allowed.is_free(cell + shift))
      cells.push_back(cell);
  });
  return cells;
}

std::string write_map_source(const MapSource& source, Cell origin) {
  const Tiling& tiling = source.allowed.tiling();
  const Point corner = source.area.corner - (tiling.center(origin) - tiling.center({0, 0}));
  const Cell allowed_origin = source.allowed_origin - origin;
  std::string text(source_heading);
  for (const double number : {corner.x, corner.y, source.area.size.x, source.area.size.y,
                              1.0 * allowed_origin.column, 1.0 * allowed_origin.row}) {
    text += number_word(number);
  }
  return text + source.packed;
}

std::shared_ptr<const MapSource> read_map_source(std::string_view text) {
  if (take_word(text) != source_heading) return nullptr;
  std::array<double, 6> numbers{};
  for (double& number : numbers) {
    const auto value = maps::parse_decimal(take_word(text));
    if (!value || std::abs(*value) > 1e8) return nullptr;
    number = *value;
  }
  MapSource source;
  source.area = {{numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
  source.allowed_origin = {static_cast<int>(numbers[4]), static_cast<int>(numbers[5])};
  source.packed = ' ' + std::string(trim(text));
  const auto side = [&] {
    return std::clamp(parse_count(take_word(text)).value_or(1), 1, max_extent);
  };
  const Cell size{side(), side()};
  const auto cells = [&] {
    return unseal(take_word(text)).and_then([](const Bytes& bytes) {
      return unpack_polygon(bytes);
    });
  };
  const auto pixels = cells();
  auto allowed = cells();
  if (!pixels || !allowed) return nullptr;
  source.picture = picture_of(*pixels, size);
  source.allowed = std::move(*allowed);
  source.recipe = read_recipe(text);
  return std::make_shared<MapSource>(std::move(source));
}

}  // namespace gridwalk
