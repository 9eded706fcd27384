#include "editor/play/activity.hpp"

#include <charconv>

#include "editor/play/game.hpp"
#include "editor/play/lab.hpp"
#include "editor/tours/analysis.hpp"
#include "io/seal.hpp"
#include "io/text_input.hpp"

namespace gridwalk {
namespace {

std::string duel_words(Grid grid, DuelSetup setup) {
  return concat(tiling_of(grid).name, ' ', adversary_name(setup.kind), ' ', setup.blocks);
}

bool runs_batch(const Editor& editor) {
  return editor.jobs.is_running(Slot::lab) && !editor.is<Searching>();
}

std::optional<Grid> take_grid(std::string_view& words) {
  const std::string_view name = take_word(words);
  for (const Grid grid : all_grids) {
    if (tiling_of(grid).name == name) return grid;
  }
  return std::nullopt;
}

/// Or -1.
std::int64_t take_number(std::string_view& words) {
  const std::string_view digits = take_word(words);
  std::int64_t number = -1;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

/// A script runs again only when the user says so.
bool is_strategy_at_hand(const Editor& editor, std::string_view name) {
  const StrategyInfo& strategy = *editor.document().strategy;
  return name == strategy.name && !strategy.is_custom();
}

bool resume_duel(Editor& editor, std::string_view words) {
  const auto grid = take_grid(words);
  const auto kind = find_adversary(take_word(words));
  const std::int64_t blocks = take_number(words);
  if (!grid || !kind || blocks < 1 || blocks > most_duel_blocks) return false;
  const DuelSetup setup{*kind, static_cast<int>(blocks)};
  const auto moves = unseal(take_word(words)).and_then(unpack_moves);
  if (!moves || !continue_duel(editor, *grid, setup, *moves)) return false;
  editor.duel_setup = setup;
  return true;
}

bool resume_search(Editor& editor, std::string_view words) {
  const std::int64_t most_cells = take_number(words);
  if (most_cells < 1 || most_cells > max_search_cells) return false;
  editor.lab.most_cells = static_cast<int>(most_cells);
  if (!is_strategy_at_hand(editor, take_word(words))) return false;
  start_search(editor);
  return true;
}

bool resume_batch(Editor& editor, std::string_view words) {
  const auto grid = take_grid(words);
  const auto strategy = find_strategy(take_word(words), grid.value_or(Grid::hex));
  const std::int64_t seed = take_number(words);
  if (!grid || !strategy || seed < 0) return false;
  BatchOptions& batch = editor.lab.batch;
  batch.grid = *grid;
  batch.strategy = *strategy;
  batch.seed = seed;
  repeat_batch(editor);
  return true;
}

bool resume_optimum(Editor& editor, std::string_view words) {
  const std::int64_t budget = take_number(words);
  if (budget <= 0) return false;
  refresh_tours(editor);
  search_optimum(editor, budget);
  return true;
}

}  // namespace

std::string activity_on_board(const Editor& editor) {
  if (const auto* duel = editor.as<Duelling>()) {
    return concat("duel ", duel_words(editor.grid(), duel->setup), ' ',
                  seal(pack_moves(editor.game.moves)));
  }
  if (!editor.is<Searching>()) return {};
  return concat("search ", editor.lab.most_cells, ' ', editor.document().strategy->name);
}

std::string all_activities(const Editor& editor) {
  std::string lines;
  const BatchOptions& batch = editor.lab.batch;
  // One that was cancelled stays so.
  if (runs_batch(editor) || std::ssize(editor.lab.rows) == batch.count) {
    lines += concat("batch ", tiling_of(batch.grid).name, ' ', batch.strategy->name, ' ',
                    batch.seed, '\n');
  }
  if (has_searched_longer(editor)) lines += concat("optimum ", editor.optimum.budget, '\n');
  return lines + activity_on_board(editor);
}

bool has_unresumable_activity(const Editor& editor) {
  return runs_batch(editor) && editor.lab.batch.strategy->is_custom();
}

bool resume(Editor& editor, std::string_view activity) {
  const std::string_view kind = take_word(activity);
  if (kind == "duel") return resume_duel(editor, activity);
  if (kind == "search") return resume_search(editor, activity);
  if (kind == "batch") return resume_batch(editor, activity);
  return kind == "optimum" && resume_optimum(editor, activity);
}

}  // namespace gridwalk
