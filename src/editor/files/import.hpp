#pragma once

#include "editor/state/editor.hpp"

namespace gridwalk {

/// Opens what was dropped, pasted or chosen: a polygon file, a link, or a map.
void open_files(Editor& editor, std::vector<MapFile> files);

void change_import_options(Editor& editor, const ImportOptions& options);
/// Keeps the tool, and so gives the tour that the table shows in that row.
void choose_cutting(Editor& editor, Cutting cutting);
/// A start that is not free is refused with a notice, and the cells stay.
void start_import_at(Editor& editor, Point in_source);
/// A click on a feature's badge, or on what is not to be driven on, selects that feature instead.
void click_import_start(Editor& editor, Point on_board);
/// These read the same files again.
void reread_map(Editor& editor, Coordinates coordinates);
void reread_map(Editor& editor, InnerPolygons inner);
/// An index into the features, or -1 for none.
void select_feature(Editor& editor, int feature);
/// For the selected feature or group. A role that leaves nothing to cover is refused with a notice.
void choose_role(Editor& editor, FeatureRole role);
void forget_roles(Editor& editor);
/// These ask the user for a number. The whole map's width gives it a scale.
void ask_map_width(Editor& editor);
void ask_tool_width(Editor& editor);
void ask_clearance(Editor& editor);
void ask_angle(Editor& editor);

/// The document was imported from files that are still at hand.
bool has_source_map(const Editor& editor);
/// Previews those files again as they were set up, or on another grid.
void import_again(Editor& editor, std::optional<Grid> grid = {});

const StrategyInfo& strategy_of(const MapTour& tour);
/// Makes the cells the document, with the tour that the table shows for them.
void accept_import(Editor& editor);

void refresh_import(Editor& editor);

}  // namespace gridwalk
