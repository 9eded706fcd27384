#include "picture/figure.hpp"

#include <algorithm>

#include "io/text_input.hpp"
#include "picture/chain.hpp"
#include "picture/ledger.hpp"

namespace gridwalk {
namespace {

/// With more, a cell would have under three pixels of a slide.
constexpr int most_animated_cells = 100'000;
/// A longer tour takes several steps a frame.
constexpr int most_frames = 500;
/// Each frame is drawn whole, so large pictures get fewer. This many cells take a few seconds.
constexpr int most_cells_in_all_frames = 4'000'000;

// Times are in hundredths of a second, as in a GIF.
constexpr int usual_length = 1800;
constexpr int shortest_frame = 6;
constexpr int longest_frame = 30;
constexpr int time_to_read = 300;
constexpr int rest_at_end = 250;
/// A sentence speaks of the place where the robot is, so it goes after this many steps.
constexpr int steps_to_a_sentence = 8;

/// So a caption has 17 pixels where the picture's longer side has 800.
constexpr double lines_to_a_side = 47;
/// In ems. The viewer chooses the font, so this errs on the wide side.
constexpr double letter_width = 0.6;
constexpr double line_height = 1.35;

/// Panes with all that their overlays need, which is worked out once for all frames.
struct PreparedPanes {
  explicit PreparedPanes(std::span<const FigurePane> given) : panes(given.begin(), given.end()) {
    const FigurePane& first = panes.front();
    const Polygon& polygon = first.view.polygon();
    if (first.shows_blocks && first.duel != nullptr) {
      const DuelSetup setup = first.duel->setup;
      chain = chain_of(**make_adversary(polygon.grid(), setup.kind, setup.blocks),
                       first.view.track->tour);
    }
    for (FigurePane& pane : panes) {
      if (pane.shows_blocks && !chain.blocks.empty()) pane.view.chain = &chain;
      if (!pane.view.display.ledger) continue;
      if (!ledger) ledger = ledger_of(polygon);
      pane.view.display.ledger = ledger.has_value();
      if (ledger) pane.view.ledger = &*ledger;
    }
  }
  PreparedPanes(const PreparedPanes&) = delete;
  PreparedPanes& operator=(const PreparedPanes&) = delete;

  std::vector<FigurePane> panes;
  Chain chain;
  Result<Ledger> ledger = failure("");
};

Box joined(const Box& a, const Box& b) {
  return b.empty() ? a : a.including(b.first).including(b.last());
}

/// The shapes that blocks can still take, at the view's step or at any before it.
Box sketched(const View& view, bool at_any_step) {
  Box box;
  if (view.chain == nullptr) return box;
  for (const Chain::Block& block : view.chain->blocks) {
    for (const Chain::Option& option : block.options) {
      if (block.begun_at > view.step || (!at_any_step && option.dropped_at <= view.step)) continue;
      for (const Cell cell : option.cells) box = box.including(cell);
    }
  }
  return box;
}

/// The free cells that the pane shows, with the walls and the fog next to them.
Box cropped(const FigurePane& pane) {
  const View& view = pane.view;
  if (!view.is_fogged()) return pane.box;
  Box known;
  overlap(pane.box, view.polygon().box()).for_each([&](Cell cell) {
    if (view.polygon().is_free(cell) && view.shown_from(cell) <= view.step) {
      known = known.including(cell);
    }
  });
  // An overlaid tour is drawn whole, also over fog.
  for (int step = 0; view.overlay != nullptr && step <= view.overlay->steps(); ++step) {
    known = known.including(view.overlay->cell(step));
  }
  return known.empty() ? pane.box : overlap(pane.box, known.grown(1));
}

Box cropped(std::span<const FigurePane> panes, bool for_every_step) {
  // No shape that a block might have taken strays further from the cells that it got.
  constexpr int reach_of_shapes = 4;
  Box all;
  for (const FigurePane& pane : panes) {
    const Box shapes = sketched(pane.view, for_every_step);
    all = joined(joined(all, cropped(pane)), overlap(shapes, pane.box.grown(reach_of_shapes)));
  }
  return all;
}

Scene scene_of(std::span<const FigurePane> panes, const Box& box,
               std::span<const std::string> captions) {
  std::vector<Scene> scenes;
  scenes.reserve(panes.size());
  for (const FigurePane& pane : panes) scenes.push_back(make_scene(pane.view, box));
  return scenes.size() > 1 ? side_by_side(std::move(scenes), captions) : std::move(scenes.front());
}

std::vector<std::string> wrapped(std::string_view text, std::size_t letters) {
  std::vector<std::string> lines;
  for (std::string_view word; !(word = take_word(text)).empty();) {
    if (lines.empty() || lines.back().size() + word.size() >= letters) {
      lines.emplace_back(word);
    } else {
      lines.back() += concat(' ', word);
    }
  }
  return lines;
}

/// Writes under a single pane. Every frame gets the room that the longest sentence needs.
void add_subtitles(Scene& scene, const std::string& caption, const FigurePane& pane, int stride) {
  Area& area = scene.area;
  const double side = std::max(area.width(), area.height());
  const double size = side / lines_to_a_side;
  const double widening = std::max(0.0, 0.7 * side - area.width()) / 2;
  area.low.x -= widening;
  area.high.x += widening;
  const auto letters = static_cast<std::size_t>(area.width() / (size * letter_width));
  const auto write = [&](const std::string& text, std::size_t line, Color color) {
    const double below = size * line_height * (static_cast<double>(line) + 0.7);
    scene.labels.push_back({{area.middle().x, area.high.y + below}, text, size, color});
  };
  write(caption, 0, light_palette.path);
  std::size_t most_lines = 0;
  for (std::size_t index = 0; pane.duel != nullptr && index < pane.duel->sentences.size();
       ++index) {
    const auto lines = wrapped(pane.duel->sentences[index], letters);
    most_lines = std::max(most_lines, lines.size());
    const int age = pane.view.step - pane.duel->decision_steps[index];
    if (index != pane.duel->decision_by(pane.view.step) ||
        age >= std::max(steps_to_a_sentence, stride))
      continue;
    for (std::size_t line = 0; line < lines.size(); ++line) {
      write(lines[line], line + 1, light_palette.wall);
    }
  }
  area.high.y += size * line_height * (static_cast<double>(most_lines) + 1.5);
}

}  // namespace

Scene make_figure(std::span<const FigurePane> panes) {
  std::vector<std::string> captions;
  for (const FigurePane& pane : panes) {
    const int steps = pane.view.track != nullptr ? pane.view.track->steps() : 0;
    captions.push_back(concat(pane.title, ": ", counted(steps, "step")));
  }
  const PreparedPanes prepared(panes);
  return scene_of(prepared.panes, cropped(prepared.panes, false), captions);
}

Result<Animation> animate_figure(std::span<const FigurePane> panes,
                                 const std::function<void(double)>& progress) {
  PreparedPanes prepared(panes);
  std::vector<FigurePane>& moving = prepared.panes;
  int steps = 0;
  for (FigurePane& pane : moving) {
    pane.view.step = pane.view.track->steps();
    // Any other overlay belongs to the step at which it was taken.
    if (!pane.view.display.optimum) pane.view.overlay = nullptr;
    if (pane.duel != nullptr) {
      pane.view.fates = &pane.duel->fates;
      // A chain runs aslant, so its picture has enough empty corners without a margin.
      pane.box = overlap(pane.box, pane.view.polygon().bounds());
    }
    steps = std::max(steps, pane.view.step);
  }
  const Box box = cropped(moving, true);
  const int cells = std::max(1, box.columns * box.rows);
  if (cells > most_animated_cells) {
    return failure("This picture spans ", cells, " cells, and an animation can span ",
                   most_animated_cells, ". In the page, zoom in on a part and export that.");
  }
  const int stride = steps / std::min(most_frames, most_cells_in_all_frames / cells) + 1;
  const int pace = std::clamp(usual_length / (steps / stride + 1), shortest_frame, longest_frame);
  const DuelRecord* told = moving.size() == 1 ? moving.front().duel : nullptr;

  AnimationBuilder builder;
  for (int next = 0; next < steps + stride; next += stride) {
    const int step = std::min(next, steps);
    std::vector<std::string> captions;
    for (FigurePane& pane : moving) {
      pane.view.step = std::min(step, pane.view.track->steps());
      captions.push_back(
          concat(pane.title, ": step ", pane.view.step, " of ", pane.view.track->steps()));
    }
    Scene frame = scene_of(moving, box, captions);
    if (moving.size() == 1) add_subtitles(frame, captions.front(), moving.front(), stride);
    const bool has_news =
        told != nullptr && told->decision_by(step) != told->decision_by(next - stride);
    builder.add(frame, has_news ? time_to_read : step == steps ? rest_at_end : pace);
    if (progress) progress(static_cast<double>(step) / std::max(steps, 1));
  }
  return builder.finish();
}

}  // namespace gridwalk
