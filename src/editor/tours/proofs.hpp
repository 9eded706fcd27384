#pragma once

#include "editor/state/editor.hpp"

namespace gridwalk {

/// Works out the ledger while it is shown, and the blocks of the duel that the first pane shows.
void refresh_proofs(Editor& editor);

/// Null on other grids than hexagons.
const StrategyInfo* ledger_strategy(Grid grid);
/// Turns the overlay on, with the strategy that it is about.
void show_ledger(Editor& editor);

/// "2 + 4 × 10 = 42 steps against 2 + 4 × 9 = 38", or the totals alone if the blocks differ.
std::string chain_sum(std::span<const Score> blocks);
/// What the ledger or a chain adds up to, once the tour is over. It is empty otherwise.
std::string closing_sentence(const Editor& editor);

}  // namespace gridwalk
