#include "app/page/layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace gridwalk {
namespace {

// All in CSS pixels. A card has `rim` round its controls, and `margin` to the window's edge.
constexpr double rim = 4, margin = 8, wide_margin = 14;
constexpr double panel_width = 372, widest_panel = 680, rail_width = 70, legend_height = 26;
constexpr double figures_width = 400, compact_figures_width = 340, compact_figures_height = 48;
constexpr double widest_playback = 820, widest_sheet = 560, widest_compact_setup = 440;
/// In the top bar: the logo alone or with the name, the strategy's button, and Copy link.
constexpr double logo_width = 46, name_width = 136, strategy_width = 196, link_width = 136;
constexpr double dock_height = 58, side_dock_width = 66, side_dock_height = 6 * 56 + 2 * rim;
/// The tool rail's buttons, and the two lines between their groups.
constexpr double tool_buttons = 12, tool_dividers = 18;
constexpr double tray_height = 112, compact_tray_height = 72;
/// A sheet's share of a small window, and the stage that is too low to spare a strip beside it.
constexpr double sheet_share = 0.44, low_stage = 330, least_stage = 40;
/// The window sizes from which there is room for more.
constexpr Point least_for_rails{960, 620};
constexpr double least_for_name = 1240, least_for_side_dock = 640, least_for_one_top_row = 720;
constexpr double least_for_embedded_scrubber = 520;
constexpr double welcome_width = 800, lesson_width = 408;

Area narrowed(const Area& area, double width) {
  const double spare = std::floor(std::max(area.width() - width, 0.0) / 2);
  return {area.low + Point{spare, 0}, area.high - Point{spare, 0}};
}

bool is_flat(const LayoutNeeds& needs) {
  return needs.size.x >= least_for_side_dock && needs.size.x > needs.size.y;
}

double panel_width_for(const LayoutNeeds& needs) {
  return needs.is_panel_large
             ? std::clamp(std::floor(needs.size.x * sheet_share), panel_width, widest_panel)
             : panel_width;
}

/// Takes the playback bar off the bottom of `rest`. `terse` leaves the board more room.
void place_playback(Layout& layout, Area& rest, const LayoutNeeds& needs, double widest,
                    bool terse) {
  const double width = std::min(rest.width(), widest);
  // The bar's widths from which the scrubber fits beside the buttons, and a sentence in fewer
  // lines.
  constexpr double one_row = 570, two_lines = 440, one_line = 740;
  constexpr std::array<double, 3> height_of_lines{34, 46, 66};
  layout.scrubber_apart = width < one_row && !terse;
  layout.sentence_height =
      height_of_lines[width >= one_line ? 0 : 1 + (width < two_lines && !terse)];
  const double rows = layout.scrubber_apart ? 2 : 1;
  layout.playback = narrowed(
      cut_bottom(rest, layout.sentence_height + rows * needs.target + 2 * (rim + 1)), width);
}

void place_stage(Layout& layout, Area rest, const LayoutNeeds& needs) {
  const bool spares_legend = layout.task.width() > 0 && needs.size.y < tall_phone;
  const bool has_two_rows = rest.width() < widest_compact_setup && rest.height() > low_stage;
  layout.legend = cut_bottom(rest, spares_legend ? rim : (has_two_rows ? 2 : 1) * legend_height);
  cut_top(rest, margin - 2);
  if (needs.has_shapes &&
      rest.height() > (needs.guide >= Guide::lesson ? low_stage / 2 : low_stage)) {
    const bool is_roomy = rest.width() > widest_sheet && rest.height() > low_stage + tray_height;
    layout.shapes =
        narrowed(cut_top(rest, is_roomy ? tray_height : compact_tray_height), widest_playback);
  }
  Area under = rest;
  layout.findings = cut_top(under, needs.target);
  // Beside a sheet the board needs that strip, and the findings lie over it.
  layout.stage = (needs.has_panel && rest.height() <= low_stage) || needs.guide >= Guide::welcome ||
                         needs.has_shapes
                     ? rest
                     : under;
}

void lay_out_wide(Layout& layout, const LayoutNeeds& needs) {
  constexpr double gap = 12;
  const double bar = needs.target + 2 * rim;
  Area rest = layout.window.grown(-wide_margin);
  Area top = cut_top(rest, bar);
  layout.setup = cut_left(top, (needs.size.x >= least_for_name ? name_width : logo_width) +
                                   3 * needs.target + strategy_width);
  layout.share = cut_right(top, needs.target + link_width);
  const double left = std::max(top.low.x + gap, std::floor(needs.size.x / 2) - figures_width / 2);
  layout.figures = {{left, top.low.y},
                    {std::min(left + figures_width, top.high.x - gap), top.high.y}};
  cut_top(rest, gap);

  const double zoom_width = 4 * needs.target + 2 * rim;
  layout.zoom = area_at(rest.high - Point{zoom_width, bar}, zoom_width, bar);
  Area tools = cut_left(rest, bar);
  layout.tool_rail =
      cut_top(tools, tool_buttons * needs.target + tool_dividers + tool_label + 2 * rim);
  Area panels = cut_right(rest, rail_width);
  layout.panel_rail = cut_top(panels, needs.rail_buttons * rail_button_height + 2 * rim);
  cut_left(rest, gap + rail_width - bar);
  cut_right(rest, gap);
  if (needs.has_panel) {
    layout.panel = cut_right(rest, panel_width_for(needs));
    cut_bottom(layout.panel, bar + gap);
    cut_right(rest, gap);
  }
  const double clear_of_zoom = 2 * (layout.zoom.low.x - gap - rest.middle().x);
  place_playback(layout, rest, needs, std::min(widest_playback, clear_of_zoom), false);
  if (needs.guide != Guide::none)
    layout.guide = narrowed(cut_top(rest, needs.guide_height), welcome_width);
  rest.low.y -= needs.guide != Guide::none ? 0 : margin;
  place_stage(layout, rest, needs);
}

void lay_out_compact(Layout& layout, const LayoutNeeds& needs) {
  constexpr double gap = 6;
  const double bar = needs.target + 2 * rim;
  const bool lies_flat = is_flat(needs);
  const bool welcomes = needs.guide != Guide::none && !needs.has_panel;
  Area rest = layout.window.grown(-margin);
  if (lies_flat && needs.has_panel) {
    layout.panel =
        cut_right(rest, std::min(panel_width_for(needs), std::floor(needs.size.x * sheet_share)));
  } else if (lies_flat) {
    layout.dock = cut_right(rest, side_dock_width);
    layout.dock.high.y = std::min(layout.dock.high.y, layout.dock.low.y + side_dock_height);
  } else if (needs.has_panel) {
    const double height = needs.is_panel_large ? std::floor(needs.size.y / 2)
                                               : std::min(std::floor(needs.size.y * sheet_share),
                                                          bar + needs.panel_content);
    layout.panel = narrowed(cut_bottom(rest, height), widest_sheet);
  } else {
    layout.dock = narrowed(cut_bottom(rest, dock_height), widest_sheet);
  }
  lies_flat ? cut_right(rest, gap) : cut_bottom(rest, gap);

  Area top = cut_top(rest, bar);
  if (top.width() >= least_for_one_top_row) {
    layout.figures = cut_right(top, compact_figures_width);
    cut_right(top, gap);
  } else if (!needs.has_panel &&
             (!welcomes || (needs.guide == Guide::premise && needs.size.y >= tall_phone))) {
    cut_top(rest, gap);
    layout.figures = narrowed(cut_top(rest, compact_figures_height), widest_sheet);
  }
  layout.setup = layout.figures.low.y == top.low.y
                     ? cut_left(top, std::min(top.width(), widest_compact_setup))
                     : narrowed(top, widest_sheet);
  if (welcomes) {
    cut_top(rest, gap);
    const bool is_beside = lies_flat && needs.guide == Guide::welcome;
    layout.guide = is_beside ? cut_left(rest, std::floor(rest.width() * sheet_share))
                             : narrowed(cut_top(rest, needs.guide_height), widest_sheet);
    layout.guide.high.y = std::min(layout.guide.high.y, layout.guide.low.y + needs.guide_height);
    if (is_beside) cut_left(rest, gap);
  }
  place_playback(layout, rest, needs, lies_flat ? widest_playback : widest_sheet,
                 needs.has_panel || lies_flat || needs.guide == Guide::welcome);
  place_stage(layout, rest, needs);
  layout.zoom =
      area_at(layout.stage.high - Point{needs.target, needs.target}, needs.target, needs.target);
}

/// Only the scene's words, its task and the board, so that there is one thing to look at.
void lay_out_lesson(Layout& layout, const LayoutNeeds& needs) {
  const double gap = layout.is_compact ? margin : wide_margin;
  Area rest = layout.window.grown(-gap);
  if (!layout.is_compact || is_flat(needs)) {
    layout.guide = cut_left(rest, std::min(lesson_width, std::floor(needs.size.x * sheet_share)));
    cut_left(rest, gap);
  } else {
    layout.guide = narrowed(cut_top(rest, needs.guide_height), widest_sheet);
    layout.task = narrowed(cut_bottom(rest, needs.task_height), widest_sheet);
    cut_bottom(rest, gap);
  }
  if (needs.guide == Guide::lesson_with_playback)
    layout.playback = narrowed(cut_bottom(rest, needs.target + 2 * (rim + 1)), widest_sheet);
  place_stage(layout, rest, needs);
  layout.zoom =
      area_at(layout.stage.high - Point{needs.target, needs.target}, needs.target, needs.target);
}

void lay_out_embedded(Layout& layout, const LayoutNeeds& needs) {
  Area rest = layout.window.grown(-margin);
  place_playback(layout, rest, needs, widest_playback, needs.size.y < least_for_embedded_scrubber);
  layout.legend = cut_bottom(rest, rim);
  layout.stage = rest;
  layout.share = area_at({rest.high.x - needs.target, rest.low.y}, needs.target, needs.target);
  layout.zoom =
      area_at(rest.high - Point{needs.target, needs.target + rim}, needs.target, needs.target);
}

}  // namespace

Layout make_layout(const LayoutNeeds& needs) {
  Layout layout;
  layout.window = {{0, 0}, needs.size};
  const double least_height = std::max(least_for_rails.y, (tool_buttons + 3) * needs.target);
  layout.is_compact =
      needs.is_embedded || needs.size.x < least_for_rails.x || needs.size.y < least_height;
  if (needs.is_embedded) {
    lay_out_embedded(layout, needs);
  } else if (needs.guide >= Guide::lesson) {
    lay_out_lesson(layout, needs);
  } else {
    layout.is_compact ? lay_out_compact(layout, needs) : lay_out_wide(layout, needs);
  }
  // However small the window, the camera needs some stage.
  layout.stage.high = {std::max(layout.stage.high.x, layout.stage.low.x + least_stage),
                       std::max(layout.stage.high.y, layout.stage.low.y + least_stage)};
  return layout;
}

}  // namespace gridwalk
