#pragma once

#include "editor/state/editor.hpp"
#include "picture/components.hpp"

// The words of the page. All of them are read from the tour's record.
namespace gridwalk {

/// What each of the page's numbers means.
namespace meaning {
inline constexpr std::string_view
    cells = "The cells that the robot can reach, and so must visit.",
    edges = "The sides between a free cell and a wall; a winding room has many.",
    holes = "The blocked areas that the room surrounds.",
    steps = "The moves from cell to cell in the whole tour, the way home included.",
    excess = "The steps that were spent on visiting a cell again.",
    turns = "The places where the tour changes its direction, by however much.",
    length = "How far the robot travels, at the map's scale.",
    bound =
        "The most steps that this strategy is proven to need in any room with this many cells and "
        "edges.",
    proven_ratio =
        "This strategy is proven to take at most this many times the fewest steps, in any room "
        "like this one.",
    optimum = "The fewest steps that a robot with a map needs in this room.",
    ratio = "The steps divided by those of the shortest tour with a map, so 1.00 is perfect.";
}

/// What the robot does next, and why. `components` are those at the view's step.
std::string explain_step(const View& view, std::span<const Component> components,
                         const StrategyInfo* strategy);

struct Audience {
  bool has_touch = false;
  /// The page has no room for its numbers, so a tour's last sentence gives the ratio.
  bool lacks_figures = false;
};

/// The sentence under the board: that one, or what the editor's state makes more pressing.
std::string current_sentence(const Editor& editor, std::span<const Component> components,
                             Audience audience = {});

/// Who has proven what of the best ratio on this grid.
std::string known_bounds_text(Grid grid);

/// Such as "Layer 2 · visited at steps 14 and 31", or empty where there is nothing to tell.
std::string describe_cell(const View& view, Cell cell);

/// With two decimals, or three where asked.
std::string ratio_text(double ratio, int decimals = 2);
/// "1.07", or "≤1.09" while the optimum is open. Its lower bound must not be 0.
std::string ratio_at_most(const OptimumWatch& optimum, int steps);
/// "7/6", or "2".
std::string limit_text(Factor limit);
/// 12,345.
std::string grouped(long long number);
/// The same for the digits that a figure such as "14013 m" begins with.
std::string grouped(std::string figure);
/// "optimum 123, ratio 1.07", or the intervals while it is open, or empty before anything is known.
std::string optimum_text(const Editor& editor);

}  // namespace gridwalk
