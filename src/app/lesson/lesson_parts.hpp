#pragma once

#include "app/page/page.hpp"
#include "editor/lesson/scene.hpp"

namespace gridwalk {

void tally_bars(Form& form, const Tally& tally);

/// Words on the board, in a bubble whose tip touches `at` from above, or from below.
void bubble(const Page& page, Point at, std::string_view text, Color color,
            bool from_below = false);
/// Where a cell of the first pane is on the screen.
Point on_screen(const Page& page, Cell cell);

}  // namespace gridwalk
