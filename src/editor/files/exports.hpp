#pragma once

#include "editor/state/editor.hpp"
#include "maps/georeference.hpp"
#include "picture/scene.hpp"

namespace gridwalk {

/// What a file is written from. The tour is the first pane's.
struct ExportSubject {
  std::shared_ptr<const Polygon> polygon;
  Tour tour;
  Contender contender;
};

struct Export {
  /// The File panel groups them by this. A picture shows what the board shows: its step, overlays
  /// and panes, and only the cells in view. An animation is that picture at every step.
  enum class Of : std::uint8_t { polygon, picture, animation, tour, waypoints };
  Of of;
  std::string_view name;
  /// Of the file's name. It tells the exports apart.
  std::string_view ending;
  /// Runs in a worker. The scene is empty unless it is a picture. Null for an animation.
  Result<std::string> (*write)(const ExportSubject& subject, const Scene& scene);
  /// Waypoints have no `write`. They name one of the `waypoint_formats`, for the maps' program.
  std::string_view waypoints{};
  /// Null if it can hold the positions of any map.
  bool (*suits)(const Georeference& place) = nullptr;
};

/// The host does this one itself, since it has a canvas to draw the frames on.
enum class HostJob : std::uint8_t { gif };
constexpr std::string_view program_of(HostJob /*job*/) { return "host"; }

/// Turns an animated SVG into a GIF, and hands that to the user. It sends progress, but no reply.
struct SaveGif {
  static constexpr HostJob kind = HostJob::gif;
  std::string name;
  std::string svg;
  using Reply = bool;
};

std::span<const Export> all_exports();
/// Hands the host the file of the export with that ending.
void export_file(Editor& editor, std::string_view ending);

/// What `window.gridwalk.state()` gives.
std::string state_json(const Editor& editor, long long frames);

}  // namespace gridwalk
