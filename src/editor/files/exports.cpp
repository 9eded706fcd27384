#include "editor/files/exports.hpp"

#include <nlohmann/json.hpp>

#include "editor/files/keeping.hpp"
#include "editor/files/map_checks.hpp"
#include "editor/jobs/map_service.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/comparison.hpp"
#include "io/json_output.hpp"
#include "io/names.hpp"
#include "io/polygon_text.hpp"
#include "io/tour_csv.hpp"
#include "picture/figure.hpp"

namespace gridwalk {
namespace {

/// Beyond this, browsers and editors give up on the SVG.
constexpr int most_picture_cells = 400'000;

/// Only a pointer to static data means anything to the worker that writes a file.
const ScriptProxy any_script;

Json contender_json(const Polygon& polygon, Contender contender, const Tour& tour,
                    const Measures& measures) {
  Exploration exploration{
      &default_strategy(), measures, {{}, tour.splits, tour.remark, {}, tour.fault}, {}};
  exploration.bound = {std::nullopt, "This tour is not a strategy's."};
  if (contender.strategy != nullptr) {
    exploration.strategy = contender.strategy;
    if (contender.strategy->is_custom()) exploration.tour.annotations = tour.annotations;
    exploration.bound = step_bound(*contender.strategy, polygon.grid(), measures);
    exploration.ratio = proven_ratio(*contender.strategy, polygon.grid(), measures);
  }
  Json json = exploration_json(polygon, exploration);
  json["steps"] = tour.steps();
  json["excess"] = tour.steps() - measures.cells;
  if (contender.strategy == nullptr) {
    json["strategy"] = contender.kind == Contender::Kind::person ? "manual" : "optimum";
  }
  return json;
}

using Of = Export::Of;
using Text = Result<std::string>;

Text tour_json(const ExportSubject& from, const Scene& /*scene*/) {
  const Json json =
      contender_json(*from.polygon, from.contender, from.tour, measure(*from.polygon));
  return write_json(json, {{"tour", from.tour.cells()}}) + '\n';
}
template <auto write>
Text of_scene(const ExportSubject& /*from*/, const Scene& scene) {
  return write(scene);
}

constexpr std::array export_list{
    Export{Of::polygon, "Save", ".txt",
           [](auto& from, auto&) -> Text { return write_polygon(*from.polygon); }},
    Export{Of::picture, "SVG", ".svg", of_scene<write_svg>},
    Export{Of::picture, "PNG", ".png", of_scene<write_svg>},
    Export{Of::picture, "TikZ", ".tex", of_scene<write_tikz>},
    Export{Of::animation, "GIF", ".gif", nullptr},
    Export{Of::animation, "Animated SVG", "-animated.svg", nullptr},
    Export{Of::tour, "JSON", "-tour.json", tour_json},
    Export{Of::tour, "CSV", "-tour.csv",
           [](auto& from, auto&) -> Text { return tour_csv(from.tour); }},
    Export{Of::waypoints, "CSV", "-waypoints.csv", nullptr, "csv"},
    Export{Of::waypoints, "GeoJSON", "-waypoints.geojson", nullptr, "geojson", suits_geojson},
    Export{Of::waypoints, "nav2", "-nav2.yaml", nullptr, "nav2", suits_nav2},
    Export{Of::waypoints, "Mission", "-mission.waypoints", nullptr, "wpl", is_geographic},
};

bool is_drawn(const Export& format) {
  return format.of == Of::picture || format.of == Of::animation;
}

/// A `FigurePane` in the form that can travel to a worker.
struct PanePicture {
  Tour tour;
  Tour overlay;
  std::shared_ptr<const DuelRecord> duel;
  /// At this step, the duel has cells that are undecided.
  bool has_fates = false;
  bool shows_blocks = false;
  int step = 0;
  Display display;
  Box box;
  std::string title;
};

struct WriteExport {
  const Export* format = nullptr;
  ExportSubject subject;
  std::vector<PanePicture> panes;
  using Reply = WrittenRoute;
  void run(const Replies<Reply>& reply) const {
    const Text text = panes.empty() ? format->write(subject, {}) : draw(reply);
    reply.or_error(text.map([](const std::string& written) { return Reply{written}; }));
  }
  Text draw(const Channel& channel) const;
};

Text WriteExport::draw(const Channel& channel) const {
  const Ground ground = make_ground(subject.polygon);
  // Views point into this, so it never grows.
  std::vector<Track> tracks(2 * panes.size());
  auto unused = tracks.begin();
  const auto track_of = [&](const Tour& tour) -> const Track* {
    return tour.stops.empty() ? nullptr : &(*unused++ = make_track(*subject.polygon, tour));
  };
  std::vector<FigurePane> figure;
  figure.reserve(panes.size());
  for (const PanePicture& pane : panes) {
    View view{&ground, track_of(pane.tour), track_of(pane.overlay),
              nullptr, pane.step,           pane.display};
    if (pane.has_fates) view.fates = &pane.duel->fates;
    figure.push_back({view, pane.box, pane.title, pane.duel.get(), pane.shows_blocks});
  }
  if (format->of == Of::picture) return format->write(subject, make_figure(figure));
  return animate_figure(figure, [&](double share) { channel.progress(share); })
      .map(write_animated_svg);
}

const Tour& tour_of(const Track* track) {
  static const Tour none;
  return track != nullptr ? track->tour : none;
}

Result<WriteExport> request_for(const Editor& editor, const Export& format) {
  const Document& document = editor.document();
  if (!document.polygon->has_start())
    return failure("The board is empty, so there is nothing to save.");
  WriteExport job{&format, {document.polygon, {}, editor.contender(0)}, {}};
  if (const StrategyInfo*& strategy = job.subject.contender.strategy;
      strategy != nullptr && strategy->is_custom()) {
    strategy = &any_script.info();
  }
  if (format.of == Of::tour || format.of == Of::waypoints) {
    if (editor.view(0).track == nullptr) return failure("The tour is not ready yet.");
    job.subject.tour = editor.view(0).track->tour;
  }
  for (std::size_t pane = 0; is_drawn(format) && pane < editor.pane_count(); ++pane) {
    const View view = editor.view(pane);
    if (format.of == Of::animation && view.track == nullptr) {
      return failure("The tour is not ready yet.");
    }
    const Box in_view = editor.viewport(pane).cells_in(view.polygon().tiling(), editor.pane(pane));
    // While steering, even the polygon's extent is a secret.
    const Box box = editor.is_steering()
                        ? in_view
                        : overlap(in_view, editor.analysis.bounds.grown(view.is_fogged() ? 1 : 0));
    if (box.empty()) return failure("No cell is in view. Fit the polygon, and export again.");
    if (box.columns * box.rows > most_picture_cells) {
      return failure(
          "Too many cells are in view for a picture. Zoom in on a part, and export that.");
    }
    const bool is_duel = editor.duel_of(editor.contender(pane)) != nullptr;
    job.panes.push_back({tour_of(view.track), tour_of(view.overlay),
                         is_duel ? document.duel : nullptr, is_duel && view.fates != nullptr,
                         view.chain != nullptr, view.step, view.display, box,
                         editor.title_of(editor.contender(pane))});
  }
  return job;
}

/// The work's name, and then whatever tells this file from others of that work.
std::string file_name(const Editor& editor, const Export& format) {
  std::string name = file_stem(name_of_work(editor));
  if (name.empty()) {
    // The end of a sealed polygon is its checksum.
    const std::string& sealed = editor.analysis.sealed;
    name = concat("gridwalk-", tiling_of(editor.grid()).name, '-', editor.analysis.measures().cells,
                  sealed.size() < 4 ? "" : "-" + sealed.substr(sealed.size() - 4));
  }
  if (format.of != Of::polygon) name += '-' + file_stem(name_of(editor.contender(0)));
  if (is_drawn(format) && editor.pane_count() > 1) {
    name += "-and-" + file_stem(name_of(editor.contender(1)));
  }
  const Playback& playback = editor.playback;
  if (format.of == Of::picture && playback.step() < playback.length()) {
    name += concat("-step-", playback.step());
  }
  return concat(name, format.ending);
}

}  // namespace

std::span<const Export> all_exports() { return export_list; }

void export_file(Editor& editor, std::string_view ending) {
  refresh_tours(editor);
  refresh_map_checks(editor);
  const auto has_ending = [ending](const Export& format) { return format.ending == ending; };
  const Export& format = *std::find_if(export_list.begin(), export_list.end(), has_ending);
  const auto job = request_for(editor, format);
  if (!job) return editor.tell(job.error().message);
  const bool is_driven = format.of == Of::waypoints || format.of == Of::tour;
  const auto take = [&editor, &format, caution = is_driven ? map_caution(editor) : "",
                     name = file_name(editor, format),
                     polygon = editor.document().polygon](const WrittenRoute& file) {
    if (format.ending == ".gif") {
      return editor.jobs.start({Slot::animation, Pace::background, "Making the GIF"},
                               SaveGif{name, file.text}, [](bool) {});
    }
    editor.host.save_file(name, file.text);
    if (!caution.empty() || !file.warning.empty()) {
      editor.complain(
          concat("Saved, but take care. ", caution, caution.empty() ? "" : " ", file.warning));
    } else if (format.of == Of::polygon && editor.document().georeference) {
      editor.tell("The file holds the cells, but not the map or its coordinates.");
    }
    if (format.of == Of::polygon && polygon == editor.document().polygon) polygon_saved(editor);
  };
  if (format.of == Of::waypoints) {
    const WriteWaypoints route{
        std::string(format.waypoints), editor.grid(), job->subject.tour.cells(),
        editor.document().polygon_georeference(),
        editor.map_checks.exports_turns_only ? WaypointChoice::turns : WaypointChoice::every_step};
    // Not the files' slot: a second worker for maps would not hold the map of the next import.
    return editor.jobs.start({Slot::maps, Pace::background, "Exporting"}, route, take);
  }
  const bool small = editor.document().polygon->frame().size() <= 2000;
  const JobOptions options =
      format.of == Of::animation
          ? JobOptions{Slot::animation, Pace::background, "Drawing the frames"}
          : JobOptions{Slot::file, small ? Pace::at_once : Pace::background, "Exporting"};
  editor.jobs.start(options, *job, take);
}

std::string state_json(const Editor& editor, long long frames) {
  const Document& document = editor.document();
  const Polygon& polygon = *document.polygon;
  // A script expects its answer now, even if a worker is still at it.
  std::optional<Exploration> meanwhile;
  if (!editor.analysis.has_track) meanwhile = explore(polygon, *document.strategy);
  const Tour& tour = meanwhile ? meanwhile->tour : editor.analysis.track.tour;
  Json json = contender_json(polygon, {Contender::Kind::strategy, document.strategy}, tour,
                             meanwhile ? meanwhile->measures : editor.analysis.measures());
  json["step"] = editor.playback.step();
  json["polygon"] = write_polygon(polygon);
  json["frames"] = frames;
  json["playing"] = editor.playback.is_playing();
  json["busy"] = editor.jobs.busy_slot().has_value();
  json["optimum"] = Json();
  if (editor.optimum.is_known) {
    json["optimum"] = {{"lower", editor.optimum.lower}, {"upper", editor.optimum.upper}};
  }
  json["steering"] = editor.is_steering();
  json["panes"] = Json::array();
  for (std::size_t pane = 0; pane < editor.pane_count(); ++pane) {
    json["panes"].push_back({{"title", editor.title_of(editor.contender(pane))},
                             {"steps", tour_of(editor.view(pane).track).steps()}});
  }
  return write_json(json, {{"tour", tour.cells()},
                           {"played", editor.game.track ? editor.game.track->tour.cells()
                                                        : std::vector<Cell>()}});
}

}  // namespace gridwalk
