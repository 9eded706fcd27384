// The paper's statements about SmartDFS, each as an inequality "value <= limit" that is measured on
// one polygon. C is its cells, E its edges, and S the steps of a tour.
#include "study/lemmas.hpp"

#include "grid/layers.hpp"
#include "optimum/solver.hpp"
#include "strategies/step_bound.hpp"

namespace gridwalk {
namespace {

using Finding = std::optional<Comparison>;

/// About a tenth of a second. A polygon that is not proven by then confirms nothing.
constexpr std::int64_t lemma_solver_work = 100'000;

int by_grid(const Specimen& specimen, int hex, int triangle, int square) {
  return std::array{hex, triangle, square}[static_cast<std::size_t>(specimen.polygon->grid())];
}

/// Keeps the comparison that comes nearest to failing, or fails by most.
void keep_closest(Finding& closest, const Comparison& next) {
  if (!closest || next.value - next.limit > closest->value - closest->limit) closest = next;
}

bool any_tour(const Trial& /*trial*/) { return true; }
bool no_split(const Trial& trial) { return !trial.has_split; }
bool no_split_in_first_layer(const Trial& trial) { return !trial.has_split_in_first_layer; }

/// The greatest `figure` among the trials that meet the premise.
Finding most(const Specimen& specimen, bool (*premise)(const Trial&), int Trial::*figure,
             int limit) {
  Finding closest;
  for (const Trial& trial : specimen.trials) {
    if (premise(trial)) keep_closest(closest, {trial.*figure, limit, trial.departure});
  }
  return closest;
}

int bound_of(const Specimen& specimen) {
  return smart_dfs_bound(specimen.polygon->grid(), specimen.cells, specimen.edges);
}

Finding offset_edges(const Specimen& specimen) {
  Finding closest;
  for (int depth = 1; depth < specimen.layer_count; ++depth) {
    keep_closest(closest, {count_edges(offset(*specimen.polygon, depth)),
                           specimen.edges - depth * by_grid(specimen, 12, 6, 8),
                           specimen.trials.front().departure});
  }
  return closest;
}

Finding shortest_path(const Specimen& specimen) {
  const int edges = specimen.edges;
  return Comparison{diameter(*specimen.polygon),
                    by_grid(specimen, (edges - 6) / 4, edges - 3, (edges - 4) / 2),
                    specimen.trials.front().departure};
}

Finding two_components(const Specimen& specimen) {
  return most(specimen, any_tour, &Trial::most_components, 2);
}

Finding single_path(const Specimen& specimen) {
  return most(specimen, no_split, &Trial::last_discovery, specimen.cells - 1);
}

Finding step_bound(const Specimen& specimen) {
  return most(specimen, any_tour, &Trial::steps, bound_of(specimen));
}

Finding corridor_tight(const Specimen& specimen) {
  // With this many edges, the cells form a tree.
  if (specimen.edges != by_grid(specimen, 4, 1, 2) * specimen.cells + 2) return std::nullopt;
  Finding closest;
  for (const Trial& trial : specimen.trials) {
    keep_closest(closest, {bound_of(specimen), trial.steps, trial.departure});
  }
  return closest;
}

Finding narrow_optimal(const Specimen& specimen) {
  if (specimen.narrow_cells < specimen.cells) return std::nullopt;
  const Optimum optimum = find_optimum(*specimen.polygon, lemma_solver_work);
  const Finding finding = most(specimen, any_tour, &Trial::steps, optimum.upper);
  // Any shorter tour refutes the statement, but only a proven one confirms it.
  return optimum.proven() || (finding && !finding->holds()) ? finding : std::nullopt;
}

Finding wide_edges(const Specimen& specimen) {
  if (specimen.narrow_cells > 0) return std::nullopt;
  const int cells = specimen.cells;
  const int limit = by_grid(specimen, 4 * cells + 26, cells + 14, 2 * cells + 18) / 3;
  for (const Trial& trial : specimen.trials) {
    if (no_split_in_first_layer(trial)) return Comparison{specimen.edges, limit, trial.departure};
  }
  return std::nullopt;
}

Finding wide_steps(const Specimen& specimen) {
  if (specimen.narrow_cells > 0) return std::nullopt;
  return most(specimen, no_split_in_first_layer, &Trial::steps, bound_of(specimen) - 2);
}

Finding wide_ratio(const Specimen& specimen) {
  if (specimen.narrow_cells > 0) return std::nullopt;
  return most(specimen, any_tour, &Trial::steps,
              (4 * specimen.cells - by_grid(specimen, 7, 4, 6)) / 3);
}

constexpr std::array<std::string_view, 3> everywhere(std::string_view statement) {
  return {statement, statement, statement};
}

constexpr std::array lemmas{
    Lemma{"offset-edges",
          {"an ℓ-offset has at most E − 12ℓ edges", "an ℓ-offset has at most E − 6ℓ edges",
           "an ℓ-offset has at most E − 8ℓ edges"},
          offset_edges},
    Lemma{"shortest-path",
          {"a shortest path has at most E/4 − 3/2 steps", "a shortest path has at most E − 3 steps",
           "a shortest path has at most E/2 − 2 steps"},
          shortest_path},
    Lemma{"two-components",
          {"no cell but the start splits the unvisited cells in three", "", ""},
          two_components},
    Lemma{"single-path", everywhere("without a split cell, C − 1 steps visit all cells"),
          single_path},
    Lemma{"step-bound", {"S ≤ C + E/4 − 5/2", "S ≤ C + E − 4", "S ≤ C + E/2 − 3"}, step_bound},
    Lemma{"corridor-tight", everywhere("in corridors of width 1, S reaches the step bound"),
          corridor_tight},
    Lemma{"narrow-optimal", everywhere("if all cells are in narrow passages, S is the optimum"),
          narrow_optimal},
    Lemma{"wide-edges",
          {"without narrow passages or splits in layer 1, E ≤ 4C/3 + 26/3",
           "without narrow passages or splits in layer 1, E ≤ C/3 + 14/3",
           "without narrow passages or splits in layer 1, E ≤ 2C/3 + 6"},
          wide_edges},
    Lemma{"wide-steps",
          {"without narrow passages or splits in layer 1, S ≤ C + E/4 − 9/2",
           "without narrow passages or splits in layer 1, S ≤ C + E − 6",
           "without narrow passages or splits in layer 1, S ≤ C + E/2 − 5"},
          wide_steps},
    Lemma{"wide-ratio",
          {"without narrow passages, S ≤ 4C/3 − 7/3", "without narrow passages, S ≤ 4C/3 − 4/3",
           "without narrow passages, S ≤ 4C/3 − 2"},
          wide_ratio},
};

}  // namespace

std::span<const Lemma> all_lemmas() { return lemmas; }

}  // namespace gridwalk
