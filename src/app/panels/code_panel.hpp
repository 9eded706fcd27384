#pragma once

#include "app/page/page.hpp"

namespace gridwalk {

/// A card over the board, for a script that waits for Run while its panel is not shown.
void run_offer(Page& page);

/// After a pass: web/types.d.ts's `CodeView` as JSON, or empty if the Code panel is not shown.
std::string describe_code_editor(const Page& page, double zoom);

/// What `report_card` needs.
double report_card_height(const Page& page, double width);
void report_card(Page& page, Form& form);

}  // namespace gridwalk
