#include "editor/code/code.hpp"

#include <algorithm>
#include <utility>

#include "editor/code/saved_scripts.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/comparison.hpp"
#include "io/plain_text.hpp"
#include "io/text_input.hpp"
#include "script/starters.hpp"

namespace gridwalk {
namespace {

bool is_script(const StrategyInfo* strategy) {
  return strategy != nullptr && strategy->is_custom();
}

bool is_starter(std::string_view text) {
  const auto all = script_starters();
  return std::any_of(all.begin(), all.end(),
                     [text](const Starter& starter) { return starter.source == text; });
}

/// False if the text is now nowhere but in the editor and the address.
bool keep_text(Editor& editor) {
  Code& code = editor.code;
  if (editor.is_embedded || code.text == code.saved.text) return true;
  if (code.saved.key.empty() && is_starter(code.text)) return true;
  return save_script(editor.host, code.saved, code.text);
}

/// The address and the saved work hold the text too.
void note_new_text(Editor& editor) {
  editor.sharing.greeting.reset();
  if (is_script(editor.document().strategy)) editor.sharing.needs_saving = true;
}

/// Documents come back through Undo with older proxies, and there is only one script at a time.
void use_current_proxy(Editor& editor) {
  const StrategyInfo* current = editor.code.strategy;
  auto& rival = editor.comparison.rival;
  if (rival && is_script(rival->strategy)) rival->strategy = current;
  if (!is_script(editor.document().strategy) || editor.document().strategy == current) return;
  Document changed = editor.document();
  changed.strategy = current;
  editor.history.amend(std::move(changed));
}

void replace_text(Editor& editor, std::string text) {
  Code& code = editor.code;
  code.sheet = Code::Sheet::text;
  if (code.opening > 0 && text == code.text) return;
  if (!keep_text(editor)) {
    editor.host.save_file("strategy.js", code.text);
    editor.tell("This browser's storage is blocked or full, so your script was saved as a file.");
  }
  code.saved = {};
  for (SavedScript& saved : saved_scripts(editor.host)) {
    if (saved.text == text) code.saved = std::move(saved);
  }
  code.text = std::move(text);
  ++code.opening;
  code.is_foreign = code.storage_failed = false;
  code.strategy = &code.proxies.front().info();
  code.report.script = nullptr;
  editor.jobs.cancel(Slot::score);
  if (is_script(editor.document().strategy)) editor.leave<Searching>();
  use_current_proxy(editor);
}

/// The script that was edited last, or else the first starter.
void supply_text(Editor& editor) {
  if (editor.code.opening > 0) return;
  const auto saved = saved_scripts(editor.host);
  replace_text(editor,
               saved.empty() ? std::string(script_starters().front().source) : saved.front().text);
}

void refresh_standing(Editor& editor) {
  Code& code = editor.code;
  const std::pair wanted{editor.document().polygon, code.strategy};
  if (code.standing_of == wanted) return;
  editor.jobs.cancel(Slot::standing);
  code.standing.reset();
  code.breaks_off = false;
  code.standing_of = {nullptr, nullptr};
  if (editor.panel != panel::compare || editor.history.has_draft()) return;
  if (awaits_run(code.strategy) || !wanted.first->has_start()) return;
  code.standing_of = wanted;
  editor.jobs.start({Slot::standing, Pace::background, "Comparing"},
                    WalkPolygon{wanted.first, code.strategy}, [&code](const Track& track) {
                      code.standing = coverage_of(track);
                      code.breaks_off = track.tour.fault.has_value();
                    });
}

}  // namespace

std::vector<const StrategyInfo*> strategies_on_offer(const Editor& editor) {
  std::vector<const StrategyInfo*> all;
  for (const StrategyInfo& strategy : all_strategies()) all.push_back(&strategy);
  all.push_back(editor.code.strategy);
  return all;
}

void choose_script(Editor& editor) {
  if (!awaits_run(editor.code.strategy)) return editor.choose_strategy(*editor.code.strategy);
  editor.panel = panel::code;
}

void open_code(Editor& editor, std::string text) {
  replace_text(editor, std::move(text));
  note_new_text(editor);
  if (shows_script(editor)) editor.playback.seek_end();
}

void open_code_file(Editor& editor, const std::string& name, std::string_view bytes) {
  const auto decoded = decode_text(bytes);
  if (!decoded) return editor.complain(concat(name, ": ", decoded.error().message));
  std::string text = as_utf8(*decoded);
  if (const auto fits = check_script(text); !fits)
    return editor.complain(concat(name, ": The script ", fits.error().message, "."));
  open_code(editor, std::move(text));
  editor.panel = panel::code;
}

void edit_code(Editor& editor, std::string text) {
  Code& code = editor.code;
  code.text = std::move(text);
  note_new_text(editor);
  const bool failed = !keep_text(editor);
  if (!std::exchange(code.storage_failed, failed) && failed)
    editor.tell("This browser's storage is blocked or full. The address still holds your script.");
}

void run_code(Editor& editor) {
  supply_text(editor);
  Code& code = editor.code;
  // A link may have chosen a step, or to play.
  const bool keeps_playback = awaits_run(code.strategy) && shows_script(editor);
  if (!code.is_run()) code.strategy = &code.proxies.emplace_back(std::string(code.source())).info();
  code.is_foreign = false;
  if (code.sheet == Code::Sheet::scripts) code.sheet = Code::Sheet::text;
  if (editor.notice && editor.notice->is_error) editor.notice.reset();
  editor.leave<Searching>();
  use_current_proxy(editor);
  if (!shows_script(editor)) editor.choose_strategy(*code.strategy);
  if (!keeps_playback && !editor.is_steering()) editor.playback.seek_end();
  // A tour that was cancelled or got stuck is tried again.
  if (!editor.analysis.has_track) editor.analysis.is_requested = false;
  if (!editor.comparison.track) editor.comparison.track_polygon.reset();
}

void list_scripts(Editor& editor) {
  keep_text(editor);
  editor.code.listed = titled_scripts(editor.host);
  editor.code.doomed.clear();
  editor.code.sheet = Code::Sheet::scripts;
}

void remove_script(Editor& editor, const std::string& key) {
  Code& code = editor.code;
  editor.host.erase(key);
  if (key == code.saved.key) {
    // It counts as kept, or replacing it would store it again.
    code.saved.text = code.text;
    open_code(editor, std::string(script_starters().front().source));
  }
  list_scripts(editor);
}

bool shows_script(const Editor& editor) {
  return is_script(editor.contender(0).strategy) || is_script(editor.contender(1).strategy);
}

const Tour* script_tour(const Editor& editor) {
  for (const std::size_t pane : {0, 1}) {
    const Contender contender = editor.contender(pane);
    const Track* track = is_script(contender.strategy) ? editor.track_of(contender) : nullptr;
    if (track != nullptr) return &track->tour;
  }
  return nullptr;
}

const TourFault* script_fault(const Editor& editor) {
  const Tour* tour = script_tour(editor);
  return tour != nullptr && tour->fault ? &*tour->fault : nullptr;
}

Link with_code(const Editor& editor, Link link) {
  link.chooses_script = is_script(link.strategy);
  if (link.chooses_script) link.strategy = &default_strategy();
  const bool is_beside = link.beside == "script";
  if (link.chooses_script || is_beside) link.script = editor.code.text;
  if (is_beside && link.script.empty()) link.beside.clear();
  return link;
}

void receive_code(Editor& editor, const Link& link) {
  Code& code = editor.code;
  if (link.script.empty()) return;
  const int opening = code.opening;
  replace_text(editor, link.script);
  if (code.opening != opening) code.is_foreign = code.saved.key.empty() && !is_starter(code.text);
  if (link.beside == "script") editor.comparison.rival = {Contender::Kind::strategy, code.strategy};
  if (link.chooses_script) {
    Document changed = editor.document();
    changed.strategy = code.strategy;
    editor.history.amend(std::move(changed));
  }
  if (!editor.is_embedded && !link.challenge) editor.panel = panel::code;
}

std::string code_note(const Editor& editor) {
  const Code& code = editor.code;
  if (code.saved.key.empty() || code.saved.text != code.text) return {};
  return concat("script ", code.saved.key, '\n');
}

bool resume_code(Editor& editor, std::string_view line) {
  if (take_word(line) != "script") return false;
  for (SavedScript& saved : saved_scripts(editor.host)) {
    if (saved.key != trim(line)) continue;
    // The address's version is no script of its own.
    editor.code.saved.text = editor.code.text;
    replace_text(editor, std::move(saved.text));
  }
  return true;
}

void refresh_code(Editor& editor) {
  if (editor.panel == panel::code) supply_text(editor);
  use_current_proxy(editor);
  refresh_standing(editor);
}

}  // namespace gridwalk
