#include "editor/tours/explain.hpp"

#include "editor/tours/analysis.hpp"
#include "explore/pseudocode.hpp"
#include "proofs/known_bounds.hpp"

#include <algorithm>
#include <cmath>

namespace gridwalk {
namespace {

std::string_view where(std::span<const Component> components, const Component& part) {
  if (&part == &components.front()) return "on the robot's left";
  return &part == &components.back() ? "on the robot's right" : "ahead of the robot";
}

std::string explain_split(std::span<const Component> components, int layer) {
  const auto first = std::find_if(components.begin(), components.end(),
                                  [](const Component& part) { return part.goes_first; });
  if (first == components.end()) return "Split cell: the unvisited cells fall apart here.";
  const std::string_view side = where(components, *first);
  if (first->rejoins) {
    return concat("This looks like a split cell, so the part ", side,
                  " goes first. The parts do meet, out of the robot's sight.");
  }
  const auto is_open = [](const Component& part) { return part.type == ComponentType::open; };
  if (std::none_of(components.begin(), components.end(), is_open)) {
    return concat("Split cell: layer ", layer,
                  " encloses each part, so none is of type III. The part ", side, " goes first.");
  }
  if (first->type == ComponentType::enclosed) {
    return concat("Split cell: the part ", side, " is enclosed by layer ", layer,
                  " (type I), so it goes first.");
  }
  return concat("Split cell: the part ", side,
                " (type II) goes first, since the way home leads through the other (III).");
}

std::string explain_end(const View& view) {
  const Track& track = *view.track;
  const int cells = view.ground->survey.measures.cells;
  if (track.steps() == 0 && cells == 1) return "One cell: the robot is done without a step.";
  if (!track.is_closed() || track.covered(track.steps()) < cells) {
    return concat("The tour breaks off here, with ", grouped(track.covered(track.steps())), " of ",
                  grouped(cells), " cells visited.");
  }
  const int excess = track.steps() - cells;
  return concat("Home again: ", grouped(cells), " cells in ", grouped(track.steps()), " steps",
                excess == 0 ? ", and none was visited twice."
                            : concat(", with ", grouped(excess),
                                     excess == 1 ? " repeated visit." : " repeated visits."));
}

std::string steering_sentence(const View& view) {
  const Track& track = *view.track;
  if (track.steps() == 0) {
    return "You steer. Visit every cell and come back: pick a neighbour, or use the arrow keys.";
  }
  const Tiling& tiling = view.polygon().tiling();
  const bool unfinished =
      std::any_of(track.tour.stops.rbegin(), track.tour.stops.rend(), [&](const Stop& stop) {
        for (int side = 0; side < tiling.sides; ++side) {
          const Cell next = tiling.neighbour(stop.cell(), side);
          if (view.polygon().is_free(next) && view.first_visit(next) == never) return true;
        }
        return false;
      });
  return unfinished ? "Some cells that you have seen are still unvisited."
                    : "Every cell is visited. Now return to the start.";
}

}  // namespace

std::string explain_step(const View& view, std::span<const Component> components,
                         const StrategyInfo* strategy) {
  const Tour& tour = view.track->tour;
  if (view.step == tour.steps()) return tour.fault ? tour.fault->text() : explain_end(view);
  if (tour.annotations.sentence_at(view.step).empty()) {
    if (!components.empty()) return explain_split(components, tour.stops[view.step].layer);
    if (view.step == 0 && tour.stops[1].reason == Reason::left_hand) {
      return "The robot senses only the sides of its own cell. It must visit every cell and "
             "return.";
    }
  }
  return strategy != nullptr ? step_sentence(tour, view.step, strategy->sentences)
                             : step_sentence(tour, view.step);
}

std::string current_sentence(const Editor& editor, std::span<const Component> components,
                             Audience audience) {
  const char* press = audience.has_touch ? "Tap" : "Click";
  const View view = editor.view(0);
  if (editor.is<Importing>()) {
    const auto& report = editor.import.report;
    if (!report) return "Choose the grid and the cell size, then use the cells.";
    return concat(report->coverage, " The path stays ",
                  length_text(std::floor(report->tour.clearance * 1000 + 1e-6) / 1000,
                              editor.import.facts.unit),
                  " from anything blocked. ", press, " the map to place the start.");
  }
  if (!view.polygon().has_start())
    return concat("The board is empty. ", press, " or drag to paint cells.");
  if (awaits_run(editor.contender(0).strategy)) return "The script waits until you press Run.";
  if (view.track == nullptr) {
    const bool waits = editor.is<Stroking>() || editor.jobs.is_running(Slot::analysis) ||
                       editor.jobs.is_running(Slot::optimum);
    if (waits) return "Working out the tour…";
    const StrategyInfo* strategy = editor.contender(0).strategy;
    if (strategy != nullptr && strategy->is_custom()) {
      return "The script was stopped, and its tour and output are lost. Change it, then press Run.";
    }
    return "There is no tour. Edit the polygon to try again.";
  }
  const bool over = view.step == view.track->steps() && !editor.is_steering();
  if (const DuelRecord* duel = editor.duel_of(editor.contender(0)); duel != nullptr && !over) {
    const auto decision = duel->decision_by(view.step);
    // It stays for a few steps, to be read.
    const int shelf_life = components.empty() ? 8 : 1;
    if (decision && view.step - duel->decision_steps[*decision] < shelf_life)
      return duel->sentences[*decision];
  }
  if (editor.is_steering()) return steering_sentence(view);
  if (editor.is_fogged_welcome() && !over) {
    return concat(counted(view.track->covered(view.step), "cell"),
                  " visited. The fog hides what the robot has not seen yet.");
  }
  if (editor.comparison.shown == Contender::Kind::optimum && !over) {
    return concat(
        editor.optimum.is_proven() ? "The shortest tour" : "The shortest tour found so far",
        ", for a robot that knows the whole polygon in advance.");
  }
  const std::string whose =
      editor.pane_count() > 1 ? editor.title_of(editor.contender(0)) + " · " : "";
  std::string sentence = whose + explain_step(view, components, editor.contender(0).strategy);
  const OptimumWatch& optimum = editor.optimum;
  if (audience.lacks_figures && over && optimum.is_known && optimum.lower > 0 &&
      !editor.is_unfinished(editor.contender(0))) {
    sentence += concat(" Ratio ", ratio_at_most(optimum, view.step), '.');
  }
  return sentence;
}

std::string known_bounds_text(Grid grid) {
  const KnownBounds& bounds = known_bounds(grid);
  return concat("The best ratio that a strategy can promise: ", bounds.paper.text(),
                " in the paper by Herrmann, Kamphans and Langetepe, and ", bounds.ours.text(),
                " in this project.",
                bounds.elsewhere
                    ? concat(" Other papers have ", bounds.elsewhere->text(),
                             ". Together that leaves the range ", bounds.narrowest().text(), '.')
                    : "");
}

std::string describe_cell(const View& view, Cell cell) {
  if (view.shown_from(cell) > view.step) return view.fates != nullptr ? "Undecided" : "";
  const Terrain terrain = view.terrain(cell);
  if (terrain == Terrain::hole) return "A hole";
  if (terrain == Terrain::unreachable) return "The start cannot reach this cell";
  if (terrain == Terrain::outside || !view.ground->is_surveyed()) return {};
  std::string text = concat("Layer ", view.layer(cell));
  const int first = view.first_visit(cell);
  if (first == never) return text;
  text += view.track->next_visit[first] == never ? " · visited at step " : " · visited at steps ";
  int listed = 0;
  for (int visit = first; visit != never; visit = view.track->next_visit[visit]) {
    if (++listed > 5) return text + " and more";
    const char* joint = view.track->next_visit[visit] == never ? " and " : ", ";
    text += concat(visit == first ? "" : joint, visit);
  }
  return text;
}

std::string ratio_text(double ratio, int decimals) {
  std::string digits = concat(std::llround(ratio * (decimals == 2 ? 100 : 1000)));
  if (std::ssize(digits) <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  return digits.insert(digits.size() - decimals, ".");
}

std::string ratio_at_most(const OptimumWatch& optimum, int steps) {
  if (optimum.is_proven()) return ratio_text(1.0 * steps / optimum.lower);
  return "≤" + ratio_text(std::ceil(100.0 * steps / optimum.lower) / 100);
}

std::string limit_text(Factor limit) {
  return limit.denominator == 1 ? concat(limit.numerator)
                                : concat(limit.numerator, '/', limit.denominator);
}

std::string grouped(std::string figure) {
  const auto digits = std::min(figure.find_first_not_of("0123456789"), figure.size());
  for (auto at = static_cast<int>(digits) - 3; at > 0; at -= 3) figure.insert(at, ",");
  return figure;
}

std::string grouped(long long number) {
  return (number < 0 ? "−" : "") + grouped(concat(std::abs(number)));
}

std::string optimum_text(const Editor& editor) {
  const OptimumWatch& optimum = editor.optimum;
  const Track* track = editor.view(0).track;
  if (!optimum.is_known || track == nullptr) return {};
  std::string steps = concat("optimum ", grouped(optimum.lower),
                             optimum.is_proven() ? "" : " to " + grouped(optimum.upper));
  if (optimum.upper == 0 || editor.is_unfinished(editor.contender(0))) return steps;
  const auto ratio = [&](int shortest) { return ratio_text(1.0 * track->steps() / shortest); };
  return concat(steps, ", ratio ", ratio(optimum.upper),
                optimum.is_proven() ? "" : " to " + ratio(optimum.lower));
}

}  // namespace gridwalk
