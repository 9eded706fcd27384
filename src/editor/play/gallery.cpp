#include "editor/play/gallery.hpp"

#include <array>

#include "editor/document/rooms.hpp"
#include "io/polygon_text.hpp"
#include "strategies/boundary_first/bad_cases.hpp"
#include "study/tight_families.hpp"

namespace gridwalk {
namespace {

template <Polygon (*family)(Grid, int), Grid grid>
Polygon member(int length) {
  return family(grid, length);
}

template <Polygon (*room)()>
Polygon fixed(int /*length*/) {
  return room();
}

/// Pockets takes 20 steps here, and the optimum 18.
Polygon tight_room() { return *read_polygon("grid hex\n...###\n...S..\n......\n###..."); }

Polygon furnished_room() {
  return *read_polygon(
      "grid hex\nS...............\n................\n................\n....###.........\n"
      "....###.....#...\n............#...\n............#...\n................\n"
      ".......##.......\n................\n................\n................");
}

constexpr std::array exhibits{
    Exhibit{.group = "Rooms to watch",
            .title = "Ponds",
            .sentence = "The robot follows the shore, and finishes each pond that it cuts off.",
            .make = fixed<rooms::ponds>},
    Exhibit{.title = "Star",
            .sentence = "On triangles a layer is a zigzag, and every point costs a detour.",
            .make = fixed<rooms::star>},
    Exhibit{.title = "Snail",
            .sentence = "A winding corridor is walked in along one wall and out along the other.",
            .make = fixed<rooms::snail>},
    Exhibit{.title = "Pillared hall",
            .sentence = "With holes the paper's bound is gone, but every cell is still visited.",
            .make = fixed<rooms::pillared_hall>},

    Exhibit{.group = "The paper's figures",
            .title = "Thin",
            .sentence = "Many edges for its cells: even the optimum visits most cells twice.",
            .make = fixed<rooms::thin>},
    Exhibit{.title = "Thick",
            .sentence = "Few edges for its cells: only the way home costs extra steps.",
            .make = fixed<rooms::thick>},
    Exhibit{.title = "Offsets on hexagons",
            .sentence = "Without its first two layers, a polygon has at least 24 edges fewer.",
            .make = fixed<rooms::hex_offsets>,
            .step = 0,
            .display = {.path = false, .layers = true, .offset = 2}},
    Exhibit{.title = "Offsets on triangles",
            .sentence = "Each layer takes at least 6 edges away, and an offset may fall apart.",
            .make = fixed<rooms::triangle_offsets>,
            .step = 0,
            .display = {.path = false, .layers = true, .offset = 2}},
    Exhibit{.title = "First improvement",
            .sentence = "DFS retraces the whole corridor; a shortest return path skips it.",
            .make = fixed<rooms::first_improvement>,
            .strategy = "dfs",
            .rival = "dfs-shortcut"},
    Exhibit{
        .title = "Second improvement",
        .sentence = "Finishing the far room at its split cell saves two walks through the passage.",
        .make = fixed<rooms::second_improvement>,
        .strategy = "dfs-shortcut",
        .rival = "smartdfs"},
    Exhibit{.title = "Types I and III",
            .sentence = "The current layer has closed round one part, which is finished first.",
            .make = fixed<rooms::type_one>,
            .step = 50},
    Exhibit{.title = "Types II and III",
            .sentence = "The current layer has not entered one part; the way home is in the other.",
            .make = fixed<rooms::type_two>,
            .step = 6},
    Exhibit{.title = "No type III",
            .sentence =
                "The layer closes in the split cell itself, so the robot skips its first choice.",
            .make = fixed<rooms::no_type_three>,
            .step = 52},

    Exhibit{.group = "Worst cases",
            .title = "Corridor of width 1",
            .sentence = "Every step is needed twice, and the step bound is met exactly.",
            .make = member<narrow_corridor, Grid::hex>,
            .length = 10},
    Exhibit{.title = "Hexagons, width 3",
            .sentence = "Four steps for every three cells: the ratio tends to 4/3.",
            .make = member<wide_corridor, Grid::hex>,
            .length = 6,
            .rival = "optimum"},
    Exhibit{.title = "Triangle corridor",
            .sentence = "Sixteen steps for every twelve cells: 4/3 again.",
            .make = member<wide_corridor, Grid::triangle>,
            .length = 3,
            .rival = "optimum"},
    Exhibit{.title = "Squares, width 3",
            .sentence = "The middle row is left for last, and ends far from the start.",
            .make = member<wide_corridor, Grid::square>,
            .length = 4,
            .rival = "optimum"},
    Exhibit{
        .title = "A gap in the proof",
        .sentence = "The paper takes narrow passages to be explored optimally. This one is not.",
        .make = fixed<rooms::narrow_but_not_optimal>,
        .rival = "optimum"},
    Exhibit{.title = "Boundary first, near 2",
            .sentence = "Saving the inside for last means walking the whole corridor again.",
            .make = member<room_behind_corridor, Grid::hex>,
            .length = 14,
            .strategy = "boundary-first",
            .rival = "smartdfs"},
    Exhibit{
        .title = "With splits, near 4/3",
        .sentence = "Handling split cells does not help boundary-first in a corridor of width 3.",
        .make = member<corridor_with_a_middle, Grid::square>,
        .length = 5,
        .strategy = "boundary-first-split",
        .rival = "optimum"},

    Exhibit{.group = "Better than 4/3",
            .title = "A pocket and its neck",
            .sentence = "The next step along the wall would leave the tinted cells hanging by one.",
            .make = fixed<rooms::ponds>,
            .strategy = "pockets",
            .step = 18},
    Exhibit{.title = "Pockets in the corridor",
            .sentence = "The middle line is taken on the way back, and no step is wasted.",
            .make = member<wide_corridor, Grid::hex>,
            .length = 6,
            .strategy = "pockets",
            .rival = "smartdfs"},
    Exhibit{.title = "A pocket that waits",
            .sentence = "One step later, a loop takes four triangles in six steps: 7/6, not 4/3.",
            .make = member<wide_corridor, Grid::triangle>,
            .length = 3,
            .strategy = "pockets",
            .rival = "smartdfs"},
    Exhibit{.title = "Why 10/9",
            .sentence = "Two steps are wasted, and all eighteen cells are needed to pay for them.",
            .make = fixed<tight_room>,
            .strategy = "pockets",
            .display = {.ledger = true}},
    Exhibit{.title = "Among furniture",
            .sentence = "At the first hole, Pockets begins to keep a way home free as it goes.",
            .make = fixed<furnished_room>,
            .strategy = "pockets",
            .rival = "smartdfs"},
};

Document document_for(Editor& editor, const Exhibit& exhibit, int length) {
  Document document = editor.new_document(exhibit.make(length));
  document.strategy = find_strategy(exhibit.strategy, document.polygon->grid()).value_or(nullptr);
  editor.exhibit.lineage = document.lineage;
  editor.exhibit.length = length;
  return document;
}

}  // namespace

std::span<const Exhibit> gallery() { return exhibits; }

void open_exhibit(Editor& editor, std::size_t index) {
  const Exhibit& exhibit = exhibits[index];
  editor.settle();
  editor.open(document_for(editor, exhibit, exhibit.length));
  editor.exhibit.index = index;
  editor.display = exhibit.display;
  editor.exhibit.display = exhibit.display;
  editor.comparison.rival = contender_named(exhibit.rival, editor.grid());
  exhibit.step ? editor.playback.seek(*exhibit.step) : editor.start_playing();
}

void resize_exhibit(Editor& editor, int length) {
  editor.settle();
  const bool untouched =
      !editor.document().is_own && editor.document().lineage == editor.exhibit.lineage;
  Document document = document_for(editor, exhibits[editor.exhibit.index], length);
  untouched ? editor.history.amend(std::move(document)) : editor.open(std::move(document));
  editor.playback.seek_end();
}

}  // namespace gridwalk
