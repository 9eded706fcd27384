// The panel leaves a place free, and web/code_editor.js lays the text over it.
#include "app/panels/code_panel.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "app/panels/panels.hpp"
#include "editor/code/code.hpp"
#include "editor/code/debugging.hpp"
#include "editor/code/saved_scripts.hpp"
#include "editor/code/scoring.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/explain.hpp"
#include "io/json_output.hpp"
#include "script/starters.hpp"

namespace gridwalk {
namespace {

using Sheet = Code::Sheet;

void script_row(Page& page, const Area& row, const std::string& title, std::string_view text,
                const std::string& detail, const std::string& key = {}) {
  Ui& ui = page.ui;
  clickable(ui, row, {.label = title, .on = text == page.editor.code.text, .key = key},
            [&editor = page.editor, text] { open_code(editor, std::string(text)); });
  Area rest = centered(row.middle(), row.width() - 16, row.height());
  Paint(ui).text(cut_right(rest, text_width(ui, detail, Font::small) + 12), detail, Font::small,
                 ui.theme->muted, Align::right);
  Paint(ui).text(rest, title, Font::body, ui.theme->text);
}

void scripts_sheet(Page& page, Form& form) {
  Editor& editor = page.editor;
  Code& code = editor.code;
  form.heading("Starters");
  for (const Starter& starter : script_starters()) {
    script_row(page, form.control_row(0), std::string(starter.title), starter.source,
               concat(lines_of_code(starter.source), " lines of code"));
  }
  form.heading("Your scripts");
  form.note("Whatever you edit is kept in this browser, under its first line.");
  for (const SavedScript& saved : code.listed) {
    Area row = form.control_row(0);
    const std::string& title = saved.title;
    const bool is_doomed = code.doomed == saved.key;
    const Area end = cut_right(row, is_doomed ? 84 : row.height());
    script_row(page, row, title, saved.text, age_text(page.ui.now - saved.saved_at), saved.key);
    button(page.ui, end,
           {.label = (is_doomed ? "Really remove " : "Remove ") + title,
            .icon = is_doomed ? nullptr : icon::trash_2,
            .text = is_doomed ? "Remove" : "",
            .look = is_doomed ? Look::soft : Look::quiet,
            .key = saved.key + " remove"},
           [&editor, is_doomed, key = saved.key] {
             is_doomed ? remove_script(editor, key) : void(editor.code.doomed = key);
           });
  }
  form.row(0);
  form.buttons({{{.label = "Open a script file", .icon = icon::folder_open, .text = "Open .js"},
                 [&editor] { editor.host.choose_file(); }},
                {{.label = "Save the script as a file", .icon = icon::download, .text = "Save .js"},
                 [&editor] { editor.host.save_file("strategy.js", editor.code.text); }}});
}

void build_code(Page& page, Form& form) {
  constexpr double least_for_text = 170, panel_trim = 20;
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  Code& code = editor.code;
  const bool lists = code.sheet == Sheet::scripts;
  form.buttons({{{.label = "Run", .icon = icon::play, .look = Look::primary},
                 [&editor] { run_code(editor); }},
                {{.label = "Score", .icon = icon::trophy, .is_enabled = !code.is_foreign},
                 [&editor] { score_code(editor); }},
                {{.label = "Scripts", .icon = icon::library, .on = lists}, [&editor, lists] {
                   lists ? void(editor.code.sheet = Sheet::text) : list_scripts(editor);
                 }}});
  if (lists) return scripts_sheet(page, form);

  const bool reports = code.sheet == Sheet::report;
  const double room = page.layout.panel.height() - ui.target - panel_trim - form.height() -
                      (reports ? report_card_height(page, form.width()) : 0);
  if (!reports || room >= least_for_text) {
    page.code_area = form.row(room, 0);
    page.cards_under_code = ui.cards.size();
    Paint(ui).paragraph(page.code_area.grown(-16),
                        page.code_editor_failed
                            ? "The code editor could not be loaded. Open this panel anew to retry."
                            : "Loading the code editor…",
                        Font::small, ui.theme->muted);
  }
  if (reports) report_card(page, form);
}

/// Round the tooltip, which is all that the foreground holds.
Area tooltip_area() {
  const auto& vertices = ImGui::GetForegroundDrawList()->VtxBuffer;
  Area area{{1e6, 1e6}, {0, 0}};
  for (const ImDrawVert& vertex : vertices) {
    area.low = {std::min<double>(area.low.x, vertex.pos.x),
                std::min<double>(area.low.y, vertex.pos.y)};
    area.high = {std::max<double>(area.high.x, vertex.pos.x),
                 std::max<double>(area.high.y, vertex.pos.y)};
  }
  return area;
}

}  // namespace

const Panel code_panel{panel::code, "Write your own strategy", icon::code, build_code};

void run_offer(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const bool is_first = awaits_run(editor.contender(0).strategy);
  if ((!is_first && !awaits_run(editor.contender(1).strategy)) || editor.is<Importing>()) return;
  if (editor.panel == panel::code) return;
  const Area pane = editor.pane(is_first ? 0 : 1);
  const Area area =
      centered(pane.middle(), std::clamp(pane.width() - 8, 220.0, 280.0), ui.target + 52);
  const Card card(ui, "offer", area, Card::Style::raised);
  Form form(ui, area.low + Point{12, 12}, area.width() - 24);
  Paint(ui).text(form.row(20), "A script makes this tour.", Font::body, ui.theme->text,
                 Align::center);
  std::vector<Form::Button> buttons{{{.label = "Run", .icon = icon::play, .look = Look::primary},
                                     [&editor] { run_code(editor); }}};
  if (!editor.is_embedded)
    buttons.push_back({{.label = "Read it"}, [&editor] { editor.panel = panel::code; }});
  form.buttons(std::move(buttons));
}

std::string describe_code_editor(const Page& page, double zoom) {
  const Code& code = page.editor.code;
  if (shown_panel(page.editor) != &code_panel) return {};
  const auto rectangle = [zoom](const Area& area) {
    Json numbers;
    for (const double number : {area.low.x, area.low.y, area.width(), area.height()})
      numbers.push_back(static_cast<int>(std::lround(number * zoom)));
    return numbers;
  };
  Json json;
  json["area"] = rectangle(page.code_area);
  json["panel"] = rectangle(page.layout.panel);
  json["cards"] = Json::array();
  for (const Area& card : page.ui.cards) json["cards"].push_back(rectangle(card.grown(1)));
  json["cardsBelow"] = page.cards_under_code;
  if (const Area tip = tooltip_area(); tip.width() > 0) json["tooltip"] = rectangle(tip);
  json["percent"] = static_cast<int>(100 * zoom);
  json["isDark"] = page.is_dark();
  json["opening"] = code.opening;
  json["mostBytes"] = max_script_bytes;
  json["room"] = reinterpret_cast<std::uintptr_t>(page.editor.document().polygon.get());

  const Tour* tour = script_tour(page.editor);
  json["outputRevision"] = tour != nullptr                    ? page.editor.revision
                           : is_script_under_way(page.editor) ? 0
                                                              : -1;
  // The step changes with each frame of playback, and only the list of output needs it.
  json["step"] =
      tour != nullptr && !tour->annotations.log.lines.empty() ? page.editor.playback.step() : 0;

  const TourFault* fault = script_fault(page.editor);
  json["isFault"] = fault != nullptr;
  json["line"] = fault != nullptr && code.is_run() ? fault->line : 0;
  json["message"] = fault != nullptr ? fault->text()
                    : code.is_foreign
                        ? "This script came with the link, and waits until you press Run. It can "
                          "move the robot, and nothing else."
                        : "";
  return write_json(json);
}

}  // namespace gridwalk
