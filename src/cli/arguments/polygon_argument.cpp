#include "cli/arguments/polygon_argument.hpp"

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <utility>

#include "cli/files.hpp"
#include "io/source.hpp"
#include "io/text_input.hpp"
#include "maps/formats/detect.hpp"
#include "maps/formats/readers.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk::cli {
namespace {

namespace fs = std::filesystem;

/// Where the YAML says, or else beside it in any letter case, as maps move between machines.
std::optional<fs::path> find_picture(const fs::path& folder, std::string name) {
  std::replace(name.begin(), name.end(), '\\', '/');
  // Nothing but a regular file, since a device or a pipe might never end.
  std::error_code problem;
  if (fs::is_regular_file(folder / name, problem)) return folder / name;
  const std::string wanted = lower_case(fs::path(name).filename().string());
  for (const auto& entry : fs::directory_iterator(folder / ".", problem)) {
    if (lower_case(entry.path().filename().string()) == wanted && entry.is_regular_file(problem)) {
      return entry.path();
    }
  }
  return std::nullopt;
}

Result<Map> read_map_file(MapFile file, const ReadOptions& options) {
  const fs::path folder = fs::path(file.name).parent_path();
  std::vector<MapFile> files;
  if (const auto name = picture_named_by(file)) {
    const auto path = find_picture(folder, *name);
    if (!path) {
      return maps::missing_picture(*name, ", and no such file is there or beside the YAML.");
    }
    auto bytes = read_file(path->string());
    if (!bytes) return failure(quoted_name(*name), ": ", bytes.error().message);
    files.push_back({path->filename().string(), std::move(*bytes)});
  }
  files.push_back(std::move(file));
  return read_map(files, options);
}

Result<Source> read_argument(const std::string& source, const ReadOptions& options) {
  std::error_code ignored;
  if (looks_like_link(source) && !fs::exists(source, ignored)) return read_link(source);
  const bool piped = source == "-";
  return (piped ? read_stream(std::cin) : read_file(source))
      .and_then([&](std::string bytes) -> Result<Source> {
        if (!looks_like_map(source, bytes)) return read_source(bytes);
        return read_map_file({source, std::move(bytes)}, options);
      })
      .map_error([&](const Error& error) {
        return Error{concat(piped ? "standard input" : source, ": ", error.message)};
      });
}

Result<OpenedPolygon> open_map(Map map, const ImportOptions& options) {
  for (const std::string& note : map.notes) warn(note);
  auto imported = rasterize(map, options);
  if (!imported) return failure(imported.error().message);
  OpenedPolygon opened{Link{std::exchange(imported->polygon, Polygon())}, std::nullopt, map.notes};
  for (const std::string& warning : warnings_of(*imported))
    warn(opened.warnings.emplace_back(warning));
  opened.imported = std::move(*imported);
  opened.map = std::move(map);
  if (options.lanes) opened.link.strategy = &lanes_info;
  return opened;
}

}  // namespace

void PolygonArgument::declare(Command command) {
  command
      .option("POLYGON", source_,
              "A polygon or map file, - for standard input, or a share link in quotes")
      .required();
  map_options_.declare(command);
}

void PolygonArgument::declare_strategy(Command command) {
  strategy_.declare(command, true);
  strategy_.declare_link(command);
  for (const char* name : {"--strategy", "--script", "--program"}) {
    command[name].excludes(command["--lanes"]);
  }
}

Result<Source> PolygonArgument::load() const {
  auto source = map_options_.reading().and_then(
      [&](const ReadOptions& options) { return read_argument(source_, options); });
  if (!source) return source;
  Map* map = std::get_if<Map>(&*source);
  const Link* link = std::get_if<Link>(&*source);
  const auto fit = map != nullptr ? map_options_.check(*map) : map_options_.check(link->polygon);
  if (!fit) return failure(fit.error().message);
  if (link != nullptr && !link->polygon.has_start())
    return failure("The link holds an empty board.");
  if (map != nullptr) map_options_.offer_other_readings(*map);
  return source;
}

Result<OpenedPolygon> PolygonArgument::open(bool for_a_tour) const {
  auto source = load();
  if (!source) return failure(source.error().message);
  Map* map = std::get_if<Map>(&*source);
  auto opened = map != nullptr ? open_map(std::move(*map), import_options())
                               : OpenedPolygon{std::get<Link>(std::move(*source))};
  if (!opened) return opened;
  const auto applied = strategy_.apply_to(opened->link);
  if (!applied) return failure(applied.error().message);
  if (for_a_tour && opened->link.chooses_script) {
    warn(opened->warnings.emplace_back(
        "The link's strategy is a script, which was not run: smartdfs stands in. Read it with "
        "`gridwalk convert LINK --to script`, and run it with --run-link-script."));
  }
  return opened;
}

Result<Link> PolygonArgument::read() const {
  return open().map([](OpenedPolygon opened) { return std::move(opened.link); });
}

}  // namespace gridwalk::cli
