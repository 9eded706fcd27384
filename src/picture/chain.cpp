#include "picture/chain.hpp"

#include <algorithm>

#include "explore/run.hpp"
#include "picture/shapes.hpp"

namespace gridwalk {
namespace {

/// Notes what the adversary has decided in answer to `step`.
void note_decisions(Chain& chain, const Adversary& adversary, int step, Cell shift) {
  const auto shifted = [shift](std::vector<Cell> cells) {
    for (Cell& cell : cells) cell = cell + shift;
    return cells;
  };
  // One step can fix a block and begin the next.
  for (std::size_t index = std::max<std::size_t>(chain.blocks.size(), 1) - 1;; ++index) {
    const std::vector<BlockShape> shapes = adversary.shapes_of_block(index);
    if (shapes.empty()) return;
    if (index == chain.blocks.size()) {
      chain.blocks.emplace_back().begun_at = step;
      for (const BlockShape& shape : shapes)
        chain.blocks.back().options.push_back({shifted(shape.cells)});
    }
    Chain::Block& block = chain.blocks[index];
    for (std::size_t at = 0; at < shapes.size(); ++at) {
      int& dropped_at = block.options[at].dropped_at;
      if (!shapes[at].is_possible) dropped_at = std::min(dropped_at, step);
    }
    if (block.fixed_at != never || index >= chain.scores.back().size()) continue;
    block.fixed_at = step;
    block.shortest = shifted(adversary.decided_tour());
  }
}

void sketch_options(Scene& scene, const View& view, const Palette& palette) {
  const std::size_t latest = view.chain->latest(view.step);
  std::vector<Cell> cells;
  for (const Chain::Option& option : view.chain->blocks[latest].options) {
    for (const Cell cell : option.cells) {
      if (option.dropped_at > view.step && view.is_undecided(cell) &&
          std::find(cells.begin(), cells.end(), cell) == cells.end()) {
        cells.push_back(cell);
      }
    }
  }
  for (const Cell& cell : cells) {
    const auto outline = outline_of_cells(view.polygon().tiling(), {&cell, 1}, 0.07);
    scene.shapes.push_back(
        {SceneShape::Form::areas, blend(palette.fog, palette.floor, 0.6), 0, false, 0, outline});
    scene.shapes.back().runs.front().pop_back();
    scene.shapes.push_back(
        {SceneShape::Form::lines, palette.strong(block_hue(latest)), 0.025, true, 0, outline});
  }
}

}  // namespace

std::size_t Chain::latest(int step) const {
  std::size_t index = 0;
  while (index + 1 < blocks.size() && blocks[index + 1].begun_at <= step) ++index;
  return index;
}

Chain chain_of(Adversary& adversary, const Tour& tour) {
  Chain chain;
  const Cell shift = tour.stops.front().cell() - adversary.start();
  Run run(adversary);
  for (int step = 0; step <= tour.steps(); ++step) {
    const std::size_t decisions = step == 0 ? 0 : adversary.decisions().size();
    if (step > 0) {
      const auto side = adversary.frame().tiling().side_towards(tour.stops[step - 1].cell(),
                                                                tour.stops[step].cell());
      if (!side || !run.step({*side, Reason::chosen})) return {};
    }
    chain.scores.push_back(adversary.block_scores());
    if (adversary.decisions().size() > decisions) note_decisions(chain, adversary, step, shift);
  }
  return chain;
}

void draw_blocks(Scene& scene, const View& view, const Palette& palette) {
  // A view without fates shows the finished room.
  const int step = view.fates != nullptr ? view.step : never - 1;
  if (view.fates != nullptr) sketch_options(scene, view, palette);
  for (std::size_t index = 0; index < view.chain->blocks.size(); ++index) {
    const Chain::Block& block = view.chain->blocks[index];
    for (const Chain::Option& option : block.options) {
      if (block.fixed_at > step || option.dropped_at != never) continue;
      const Color color = palette.strong(block_hue(index));
      auto outline =
          outline_of_cells(view.polygon().tiling(), std::span(option.cells).subspan(2), 0.09);
      const Point top = *std::min_element(outline.front().begin(), outline.front().end(),
                                          [](Point a, Point b) { return a.y < b.y - 0.01; });
      scene.shapes.push_back({SceneShape::Form::lines, color, 0.06, false, 0, std::move(outline)});
      add_badge(scene, top, 0.23, concat(index + 1), color, palette.floor);
    }
  }
}

}  // namespace gridwalk
