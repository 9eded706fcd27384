#include <algorithm>
#include <array>
#include <cmath>

#include "app/panels/import_roles.hpp"
#include "app/panels/panels.hpp"
#include "editor/files/import.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {
namespace {

/// Sizes that people would type: these digits in each decade.
constexpr std::array<double, 14> round_digits{1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9};

double size_at(int notch) {
  const int count = round_digits.size();
  const int within = (notch % count + count) % count;
  const int decade = (notch - within) / count;
  double power = 1;
  for (int times = std::abs(decade); times > 0; --times) power *= 10;
  return decade < 0 ? round_digits[within] / power : round_digits[within] * power;
}

/// The first notch that is not below `size`.
int notch_of(double size) {
  int notch = 0;
  while (size_at(notch) > size && size > 0) --notch;
  while (size_at(notch) < size * 0.999) ++notch;
  return notch;
}

template <class Change>
auto changes(Editor& editor, Change change) {
  return [&editor, change](auto value) {
    ImportOptions options = editor.import.options;
    change(options, value);
    change_import_options(editor, options);
  };
}

void size_rows(Editor& editor, Form& form) {
  const Import& import = editor.import;
  const MapFacts& facts = import.facts;
  const ImportOptions& chosen = import.options;
  const double size = chosen.cell_size.value_or(1);
  form.slider({"Cell size", notch_of(size), notch_of(facts.sizes.least), notch_of(facts.sizes.most),
               length_text(size, facts.unit)},
              changes(editor, [](ImportOptions& options, int notch) {
                options.cell_size = size_at(notch);
                if (options.tool_width) {
                  options.tool_width.reset();
                  options.tool_width = tool_width_of(options);
                }
              }));
  const auto typed = [&](const char* name, std::optional<double> length, const char* unset) {
    return length ? concat(name, ": ", length_text(*length, facts.unit)) : unset;
  };
  std::vector<Form::Button> lengths{
      {{.label = "Tool width", .text = typed("Tool", chosen.tool_width, "Tool…")},
       [&editor] { ask_tool_width(editor); }},
      {{.label = "Clearance",
        .text = typed(facts.columns > 0 ? "Clear" : "Clearance", chosen.clearance, "Clearance…")},
       [&editor] { ask_clearance(editor); }}};
  if (facts.columns > 0) {
    const auto scale = import.reading.scale;
    const auto width = scale ? std::optional(*scale * facts.columns) : std::nullopt;
    lengths.insert(lengths.begin(), {{.label = "Map width", .text = typed("Map", width, "Scale…")},
                                     [&editor] { ask_map_width(editor); }});
  }
  form.buttons(std::move(lengths));
}

void angle_row(Editor& editor, Form& form) {
  enum Choice : std::uint8_t { upright, best, typed };
  const Import& import = editor.import;
  const ImportOptions& chosen = import.options;
  Choice choice = chosen.auto_angle || chosen.lanes ? best : upright;
  if (chosen.angle) choice = *chosen.angle == 0 ? upright : typed;
  const double degrees = (import.report ? import.report->used : chosen).angle.value_or(0);
  const std::string angle = short_decimal(std::round(degrees * 10) / 10) + "°";
  form.segments({{"Upright"},
                 {.label = "Best angle",
                  .text = choice == best && import.report ? "Best: " + angle : "Best angle"},
                 {.label = "Angle", .text = choice == typed ? angle : "Angle…"}},
                choice, [&editor](std::size_t index) {
                  if (index == typed) return ask_angle(editor);
                  ImportOptions options = editor.import.options;
                  options.auto_angle = index == best;
                  options.angle = index == best ? std::nullopt : std::optional(0.0);
                  change_import_options(editor, options);
                });
}

/// How the file is understood.
void reading_rows(Editor& editor, Form& form) {
  const Import& import = editor.import;
  const MapFacts& facts = import.facts;
  const ImportOptions& chosen = import.options;
  form.segments({{"Whole cell free"}, {"Centre free"}},
                static_cast<std::size_t>(chosen.fit.value_or(CellFit::whole)),
                changes(editor, [](ImportOptions& options, std::size_t index) {
                  options.fit = static_cast<CellFit>(index);
                }));
  if (facts.has_threshold) {
    const int percent = static_cast<int>(std::lround(100 * import.threshold()));
    form.slider({"Threshold", percent, 1, 99,
                 concat(chosen.invert ? "darker than " : "lighter than ", percent, " %")},
                changes(editor, [](ImportOptions& options, int value) {
                  options.threshold = value / 100.0;
                }));
  }
  if (facts.can_invert) {
    form.segments({{"Light is free"}, {"Dark is free"}}, chosen.invert ? 1 : 0,
                  changes(editor, [](ImportOptions& options, std::size_t index) {
                    options.invert = index == 1;
                    options.start.reset();
                  }));
  }
  if (facts.inner) {
    form.segments({{.label = "Inner polygons are obstacles", .text = "Inner: obstacle"},
                   {.label = "Inner polygons are field", .text = "Inner: field"}},
                  facts.inner == InnerPolygons::blocked ? 0 : 1, [&editor](std::size_t index) {
                    reread_map(editor, index == 0 ? InnerPolygons::blocked : InnerPolygons::free);
                  });
  }
  if (facts.is_ambiguous ||
      facts.coordinates.value_or(Coordinates::planar) != Coordinates::planar) {
    static constexpr std::array readings{Coordinates::geographic, Coordinates::latitude_first,
                                         Coordinates::planar};
    form.segments({{.label = "Degrees", .text = "Lon, lat"},
                   {.label = "Latitude first", .text = "Lat, lon"},
                   {"Planar"}},
                  std::find(readings.begin(), readings.end(), facts.coordinates) - readings.begin(),
                  [&editor](std::size_t index) { reread_map(editor, readings[index]); });
  }
}

constexpr double column_width = 62;

/// `tour` is null while it is being worked out, and if no cell fits.
void cutting_row(Page& page, Form& form, Cutting cutting, const MapTour* tour) {
  constexpr std::array<std::pair<const char*, const char*>, 4> names{
      {{"Hexagonal cells", "Hexagons"},
       {"Triangular cells", "Triangles"},
       {"Square cells", "Squares"},
       {"Lanes", "Lanes"}}};
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Theme& theme = *ui.theme;
  const auto [label, title] =
      names[std::find(all_cuttings.begin(), all_cuttings.end(), cutting) - all_cuttings.begin()];
  Area row = form.row(std::max(ui.target, 38.0), 0);
  clickable(ui, {row.low - Point{6, 0}, row.high + Point{6, 0}},
            {.label = label, .on = Cutting::of(editor.import.options) == cutting},
            [&editor, cutting] { choose_cutting(editor, cutting); });
  const Paint paint(ui);
  const bool is_waiting = editor.import.needs_tours || editor.jobs.is_running(Slot::maps);
  std::array<std::string, 3> values;
  values.fill(is_waiting ? "…" : "–");
  if (tour != nullptr) {
    const double length =
        tour->length < 200 ? std::round(tour->length * 10) / 10 : std::round(tour->length);
    values = {share_text(tour->coverage), grouped(tour->turns), grouped(short_decimal(length))};
    ui.controls.back().value_text = concat(length_text(tour->length, editor.import.facts.unit),
                                           ", ", counted(tour->turns, "turn"), ", ", values[0],
                                           " covered", tour->is_best ? ", the best" : "");
  }
  const bool is_best = tour != nullptr && tour->is_best;
  const Color color = tour != nullptr && tour->competes ? theme.text : theme.muted;
  for (const std::string& value : values) {
    paint.text(cut_right(row, column_width), value, is_best ? Font::strong : Font::body,
               is_best ? theme.accent : color, Align::right);
  }
  Area text = centered(row.middle(), row.width(), 33);
  paint.text(cut_top(text, 18), title, Font::strong, is_best ? theme.accent : theme.text);
  const std::string_view whose = tour != nullptr ? strategy_of(*tour).title : "";
  paint.text(text, cutting.lanes ? "Planned with the map" : whose, Font::small, theme.muted);
}

void tours_table(Page& page, Form& form) {
  const Import& import = page.editor.import;
  Area header = form.row(20, 2);
  const std::string length = concat("length, ", unit_symbol(import.facts.unit));
  for (const auto& [name, sentence] :
       {std::pair<std::string_view, std::string_view>{
            "covered", "The share of the map's free area that lies in the cells."},
        {"turns", meaning::turns},
        {length,
         "The shortest tour that was found for the same round tool; in blue, the shortest for the "
         "area that it covers."}}) {
    const Area area = cut_right(header, name == length ? 2 * column_width : column_width);
    explained(page.ui, area, name, {}, sentence);
    term(page.ui, area, name, Font::small, Align::right);
  }
  for (const Cutting cutting : all_cuttings) {
    const auto tour = std::find_if(import.tours.begin(), import.tours.end(),
                                   [&](const MapTour& one) { return one.cutting == cutting; });
    cutting_row(page, form, cutting, tour == import.tours.end() ? nullptr : &*tour);
  }
  form.row(0);
}

void build_import(Page& page, Form& form) {
  Editor& editor = page.editor;
  const Import& import = editor.import;
  form.buttons({{{.label = "Use these cells",
                  .look = Look::primary,
                  .is_enabled = import.report.has_value()},
                 [&editor] { accept_import(editor); }},
                {{.label = "Cancel the import", .text = "Cancel"},
                 [&editor] { editor.leave<Importing>(); }}});
  tours_table(page, form);
  size_rows(editor, form);
  angle_row(editor, form);
  reading_rows(editor, form);
  feature_list(page, form);
  draw_roles(page);
}

}  // namespace

const Panel import_panel{"Map", "Import a map", icon::map, build_import, false};

}  // namespace gridwalk
