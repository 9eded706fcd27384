#pragma once

#include "editor/state/editor.hpp"
#include "io/link.hpp"

// The user's own strategy: its text, and when that runs. Nothing but `run_code` lets a text run.
namespace gridwalk {

/// The catalog's strategies, and then the script.
std::vector<const StrategyInfo*> strategies_on_offer(const Editor& editor);
/// Makes the script the strategy if it has been run, and otherwise opens its panel.
void choose_script(Editor& editor);
/// Replaces the text, after keeping the old one.
void open_code(Editor& editor, std::string text);
/// A file's bytes, in whatever encoding an editor saved them.
void open_code_file(Editor& editor, const std::string& name, std::string_view bytes);
/// The user has typed.
void edit_code(Editor& editor, std::string text);
void run_code(Editor& editor);

/// Shows the starters and the saved scripts.
void list_scripts(Editor& editor);
void remove_script(Editor& editor, const std::string& key);

/// Whether a pane shows the script, or waits for it.
bool shows_script(const Editor& editor);
/// The script's tour, or null if no pane shows one.
const Tour* script_tour(const Editor& editor);
/// That tour's fault, or null.
const TourFault* script_fault(const Editor& editor);

/// Makes a link fit to be written: if it names the script, it gets the text.
Link with_code(const Editor& editor, Link link);
/// After the link's document is open and its panes are arranged.
void receive_code(Editor& editor, const Link& link);

/// The address lags behind typing, and the storage does not. So the tab's note names the script's
/// entry, in a line of its own, and a reload goes on with that. False for any other line.
std::string code_note(const Editor& editor);
bool resume_code(Editor& editor, std::string_view line);

/// Brings the script's part of the state up to date. It must come before `refresh_tours`.
void refresh_code(Editor& editor);

}  // namespace gridwalk
