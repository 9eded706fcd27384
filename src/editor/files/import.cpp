#include "editor/files/import.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "editor/code/code.hpp"
#include "editor/files/sharing.hpp"
#include "io/names.hpp"
#include "io/text_input.hpp"
#include "maps/formats/detect.hpp"
#include "picture/scene.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk {
namespace {

void show_map(Editor& editor, ReadMap job, ReadMap::Reply read) {
  editor.enter(Importing{});
  Import& import = editor.import;
  import = {};
  import.files = std::move(job.files);
  import.reading = job.options;
  import.facts = read.facts;
  import.notes = std::move(read.notes);
  import.features = std::move(read.features);
  change_import_options(editor, import.facts.defaults);
  Document empty = editor.new_document(Polygon(import.options.grid.value_or(Grid::hex)));
  import.lineage = empty.lineage;
  empty.name = name_from_file(import.files.front().name);
  const PlaneRectangle area{{}, Point{1.0 * read.preview.width, 1.0 * read.preview.height} * 0.1};
  import.extent = {{}, area.size};
  empty.source = std::make_shared<MapSource>(
      MapSource{std::make_shared<GreyPicture>(std::move(read.preview)), area, Polygon(), {}});
  editor.history.draft(std::move(empty));
  editor.comparison.rival.reset();
  editor.comparison.shown = Contender::Kind::strategy;
  editor.playback.seek_end();
  editor.notice.reset();
  editor.panel = {};
}

/// `adjust` runs once the map is shown with its defaults.
void read_files(Editor& editor, std::vector<MapFile> files, const ReadOptions& reading,
                const std::function<void()>& adjust = {}) {
  // Replacing a job ends its worker, and with it the map that is open.
  if (editor.jobs.is_running(Slot::maps)) editor.leave<Importing>();
  const auto refuse = [&editor, name = files.size() == 1 ? files.front().name + ": " : ""](
                          const std::string& why) { editor.complain(name + why); };
  const auto job = std::make_shared<ReadMap>(ReadMap{std::move(files), reading});
  const auto take = [&editor, job, adjust, refuse](ReadMap::Reply read) {
    if (read.missing_picture.empty()) {
      show_map(editor, std::move(*job), std::move(read));
      return adjust ? adjust() : void();
    }
    refuse(read.missing_picture);
    editor.leave<Importing>();
    editor.import.files = std::move(job->files);
    editor.import.lineage = -1;
    editor.import.awaits_picture = true;
  };
  editor.jobs.start({Slot::maps, Pace::background, "Reading the map", refuse}, *job, take);
}

/// Reads the open files again, and goes on with `options`.
void read_again(Editor& editor, const ReadOptions& reading, const ImportOptions& options) {
  read_files(editor, editor.import.files, reading,
             [&editor, options] { change_import_options(editor, options); });
}

void show_no_cells(Editor& editor, std::string why) {
  Import& import = editor.import;
  import.refusal = std::move(why);
  import.report.reset();
  editor.history.draft(editor.document().with(Polygon(editor.grid()), {}));
}

/// The smallest area that holds a preview's cells and all that is free in its picture.
Area free_extent(const Document& preview, const ImportOptions& used) {
  const GreyPicture& picture = *preview.source->picture;
  const PlaneRectangle& area = preview.source->area;
  const Point pixel{area.size.x / picture.width, area.size.y / picture.height};
  const double last_dark = 255 * used.threshold.value_or(0.5);
  Area extent = area_of(preview.polygon->tiling(), preview.polygon->bounds());
  Box{{}, picture.width, picture.height}.for_each([&](Cell at) {
    if ((picture.pixels[at.row * picture.width + at.column] > last_dark) == used.invert) return;
    const Point low = area.corner + Point{at.column * pixel.x, at.row * pixel.y};
    extent = {{std::min(extent.low.x, low.x), std::min(extent.low.y, low.y)},
              {std::max(extent.high.x, low.x + pixel.x), std::max(extent.high.y, low.y + pixel.y)}};
  });
  return extent;
}

void show_cells(Editor& editor, CutCells::Reply cells) {
  Import& import = editor.import;
  import.report = std::move(cells.report);
  import.backdrop = cells.backdrop;
  import.marks = std::move(cells.marks);
  const Document& before = editor.document();
  // Another start in the same part leaves the camera where the user put it.
  if (cells.georeference != before.georeference || !before.polygon->has_start() ||
      editor.stage.camera.is_fitted()) {
    editor.stage.wants_fit = true;
  }
  Document document = before.with(std::move(cells.polygon), {});
  document.georeference = cells.georeference;
  document.source = std::make_shared<MapSource>(
      MapSource{cells.picture ? cells.picture : before.source->picture, cells.backdrop_area,
                std::move(cells.all_cells), Cell{} - cells.origin_in_all});
  document.strategy = &strategy_of(import.report->tour);
  import.extent = free_extent(document, import.report->used);
  editor.history.draft(std::move(document));
}

void cut_cells(Editor& editor) {
  Import& import = editor.import;
  const auto clicked = std::exchange(import.clicked_start, std::nullopt);
  ImportOptions options = import.options;
  if (clicked) options.start = clicked;
  const auto refuse = [&editor, clicked](std::string why) {
    if (!editor.is<Importing>()) return;
    clicked ? editor.tell(std::move(why)) : show_no_cells(editor, std::move(why));
  };
  const auto take = [&editor, &import, clicked](CutCells::Reply cells) {
    if (!editor.is<Importing>()) return;
    if (clicked) {
      import.options.start = import.sized.start = clicked;
      import.needs_tours = true;
      editor.notice.reset();
    }
    show_cells(editor, std::move(cells));
  };
  editor.jobs.start({.slot = Slot::maps, .on_error = refuse}, CutCells{options, import.backdrop},
                    take);
}

/// The preview stays as it is until the new cells come, and also if the roles are refused.
void read_with_roles(Editor& editor, std::vector<RoleChoice> roles) {
  Import& import = editor.import;
  ReadMap job{import.files, import.reading};
  job.options.roles = std::move(roles);
  const auto refuse = [&editor](const std::string& why) {
    // The rest of the message is advice for the command line.
    editor.complain(why.substr(0, why.find(" --role")));
  };
  const auto take = [&editor, &import, reading = job.options](ReadMap::Reply read) {
    if (!editor.is<Importing>()) return;
    import.reading = reading;
    import.facts = read.facts;
    import.notes = std::move(read.notes);
    import.features = std::move(read.features);
    import.backdrop.reset();
    // It may lie in what is now cut out.
    import.options.start = import.sized.start = std::nullopt;
    import.needs_cells = import.needs_tours = true;
    editor.notice.reset();
  };
  editor.jobs.start({.slot = Slot::maps, .on_error = refuse}, job, take);
}

/// The feature whose badge is at a point of the board, or else the obstacle there, or -1.
int feature_at(const Editor& editor, Point point) {
  const Import& import = editor.import;
  const double reach = (feature_badge_radius + 4) / editor.stage.camera.scale();
  int found = -1;
  // The badges come last.
  for (const auto& [kind, feature, corners] : import.marks) {
    bool is_hit =
        kind == FeatureMark::Kind::fill && import.features[feature].role == FeatureRole::obstacle;
    for (std::size_t at = 0; at < corners.size(); ++at) {
      const Point edge = corners[(at + 1) % corners.size()] - corners[at];
      is_hit = is_hit && dot({-edge.y, edge.x}, point - corners[at]) >= 0;
    }
    const Point away = point - corners[0];
    if (is_hit || (kind == FeatureMark::Kind::badge && feature < most_feature_badges &&
                   dot(away, away) < reach * reach))
      found = feature;
  }
  return found;
}

/// Asks for a length or an angle, and changes the options by it.
void ask_option(Editor& editor, const std::string& question, double suggestion,
                void (*change)(ImportOptions&, double)) {
  editor.ask(question, suggestion > 0 ? short_decimal(suggestion) : "",
             [&editor, change](double value) {
               ImportOptions options = editor.import.options;
               change(options, value);
               if (editor.is<Importing>()) change_import_options(editor, options);
             });
}

}  // namespace

void open_files(Editor& editor, std::vector<MapFile> files) {
  const auto is_map = [](const MapFile& file) {
    return looks_like_map(file.name, std::string_view(file.bytes).substr(0, map_detection_bytes));
  };
  if (files.empty() || editor.is_embedded) return;
  // Web maps keep their GeoJSON in a script.
  if (files.size() == 1 && lower_case(files.front().name).ends_with(".js") &&
      map_format("", files.front().bytes) != MapFormat::geojson)
    return open_code_file(editor, files.front().name, files.front().bytes);
  if (std::none_of(files.begin(), files.end(), is_map)) {
    if (files.size() > 1) return editor.complain("Open one polygon file at a time.");
    return open_text(editor, files.front().bytes, Source::file, files.front().name);
  }
  Import& import = editor.import;
  if (std::exchange(import.awaits_picture, false) && files.size() == 1 &&
      looks_like_picture(files.front().name, files.front().bytes)) {
    files.push_back(std::move(import.files.front()));
  }
  read_files(editor, std::move(files), {});
}

void change_import_options(Editor& editor, const ImportOptions& options) {
  Import& import = editor.import;
  const ImportOptions before = std::exchange(import.sized, options);
  if (Cutting::of(options) == Cutting::of(import.options) &&
      options.cell_size == import.options.cell_size) {
    import.sized.grid = before.grid;
    import.sized.lanes = before.lanes;
    import.sized.cell_size = before.cell_size;
  }
  if (options.invert != import.options.invert) import.backdrop.reset();
  import.options = options;
  import.needs_cells = import.needs_tours = true;
}

void choose_cutting(Editor& editor, Cutting cutting) {
  Import& import = editor.import;
  import.options = with_cutting(import.sized, cutting);
  import.needs_cells = true;
}

void start_import_at(Editor& editor, Point in_source) {
  editor.import.clicked_start = in_source;
  editor.import.needs_cells = true;
}

void click_import_start(Editor& editor, Point on_board) {
  if (const int feature = feature_at(editor, on_board); feature >= 0)
    return select_feature(editor, feature);
  if (const auto& place = editor.document().georeference)
    start_import_at(editor, place->to_source(on_board));
}

void reread_map(Editor& editor, Coordinates coordinates) {
  ReadOptions reading = editor.import.reading;
  reading.coordinates = coordinates;
  read_files(editor, editor.import.files, reading);
}

void reread_map(Editor& editor, InnerPolygons inner) {
  ReadOptions reading = editor.import.reading;
  reading.inner = inner;
  ImportOptions options = editor.import.options;
  // It may lie in what is now cut out.
  options.start.reset();
  read_again(editor, reading, options);
}

void select_feature(Editor& editor, int feature) {
  Import& import = editor.import;
  import.selected = feature;
  import.selected_group.clear();
  import.reveals_selected = true;
}

void choose_role(Editor& editor, FeatureRole role) {
  Import& import = editor.import;
  const std::string which =
      import.selected_group.empty() ? concat(import.selected + 1) : import.selected_group;
  std::vector<RoleChoice> roles = import.next_roles.value_or(import.reading.roles);
  std::erase_if(roles, [&](const RoleChoice& choice) { return choice.which == which; });
  roles.push_back({which, role});
  import.next_roles = std::move(roles);
}

void forget_roles(Editor& editor) { editor.import.next_roles.emplace(); }

void ask_map_width(Editor& editor) {
  const Import& import = editor.import;
  const int columns = import.facts.columns;
  const auto old_scale = import.reading.scale;
  editor.ask(
      concat("How wide is the whole map, in metres? It has ", columns, " columns of pixels."),
      old_scale ? short_decimal(*old_scale * columns) : "",
      [&editor, columns, old_scale](double width) {
        if (!editor.is<Importing>()) return;
        ImportOptions options = editor.import.options;
        const double scale = width / columns;
        for (auto* length : {&options.cell_size, &options.tool_width, &options.clearance}) {
          if (*length) **length *= scale / old_scale.value_or(1);
        }
        read_again(editor, {.scale = scale}, options);
      });
}

void ask_tool_width(Editor& editor) {
  ask_option(editor,
             concat("How wide is the round tool, in ", unit_symbol(editor.import.facts.unit), "?"),
             tool_width_of(editor.import.options), [](ImportOptions& options, double width) {
               options.tool_width = width;
               options.cell_size =
                   options.lanes ? width : cell_size_for_tool(Cutting::of(options).grid, width);
             });
}

void ask_clearance(Editor& editor) {
  const Import& import = editor.import;
  ask_option(editor,
             concat("How far must the path stay from anything blocked, in ",
                    unit_symbol(import.facts.unit), "?"),
             import.options.clearance.value_or(tool_width_of(import.options) / 2),
             [](ImportOptions& options, double clearance) { options.clearance = clearance; });
}

void ask_angle(Editor& editor) {
  ask_option(editor, "By how many degrees should the grid be turned, anticlockwise?",
             editor.import.options.angle.value_or(0), [](ImportOptions& options, double degrees) {
               options.angle = std::fmod(degrees, 360);
             });
}

bool has_source_map(const Editor& editor) {
  const auto& source = editor.document().source;
  return source && !source->recipe.files.empty();
}

void import_again(Editor& editor, std::optional<Grid> grid) {
  const MapRecipe& recipe = editor.document().source->recipe;
  read_files(editor, recipe.files, recipe.reading, [&editor, grid, options = recipe.options] {
    change_import_options(editor, options);
    if (grid) choose_cutting(editor, {*grid});
  });
}

const StrategyInfo& strategy_of(const MapTour& tour) {
  return tour.cutting.lanes ? lanes_info : all_strategies()[tour.strategy];
}

void accept_import(Editor& editor) {
  Import& import = editor.import;
  if (!editor.is<Importing>() || !import.report) return;
  // The cells on the board are still those of the options before.
  import.awaits_acceptance = import.needs_cells || import.is_cutting || import.next_roles;
  if (import.awaits_acceptance) return;
  const CutReport& report = *import.report;
  Document document = editor.document();
  document.source = kept_source(*document.source, report.used.threshold.value_or(0.5),
                                {import.files, import.reading, import.options});
  editor.open(std::move(document));
  std::string verdict = report.coverage;
  for (const std::string& warning : report.warnings) verdict += ' ' + warning;
  editor.tell(std::move(verdict));
}

void refresh_import(Editor& editor) {
  Import& import = editor.import;
  // One request at a time: the worker holds the decoded map, so it is not ended for a newer one.
  if (editor.jobs.is_running(Slot::maps)) return;
  if (auto roles = std::exchange(import.next_roles, std::nullopt);
      roles && editor.is<Importing>()) {
    import.is_cutting = true;
    return read_with_roles(editor, std::move(*roles));
  }
  import.is_cutting = editor.is<Importing>() && std::exchange(import.needs_cells, false);
  if (import.is_cutting) return cut_cells(editor);
  if (std::exchange(import.awaits_acceptance, false)) accept_import(editor);
  if (import.lineage == editor.document().lineage && std::exchange(import.needs_tours, false)) {
    editor.jobs.start({Slot::maps}, CompareGrids{import.sized},
                      [&import](CompareGrids::Reply tours) { import.tours = std::move(tours); });
  }
}

}  // namespace gridwalk
