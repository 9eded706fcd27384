#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grid/enumeration.hpp"
#include "study/lemmas.hpp"

namespace gridwalk {

/// A polygon in which a lemma fails, from its own start.
struct Counterexample {
  Polygon polygon;
  int value = 0;
  int limit = 0;
};

/// How one lemma fared, counted in polygons.
struct LemmaTally {
  /// The polygons that meet the premise.
  long long checked = 0;
  /// Those that reach the limit and do not pass it.
  long long tight = 0;
  long long failed = 0;
  std::optional<Counterexample> smallest;
};

struct LemmaReport {
  long long polygons = 0;
  /// In the order of `all_lemmas()`.
  std::vector<LemmaTally> tallies = std::vector<LemmaTally>(all_lemmas().size());

  /// Checks every lemma that is stated for the specimen's grid.
  void add(const Specimen& specimen);
  void merge(const LemmaReport& other);
};

struct SweepOptions {
  Grid grid = Grid::hex;
  /// Every simple polygon of up to this many cells, once up to rotation.
  int max_cells = 0;
  /// Each round adds a random polygon of 10 to 200 cells, and some clusters of small rooms.
  int random_rounds = 0;
  std::uint64_t seed = 1;
};

/// Checks the lemmas from every boundary start and heading. Few small or random polygons are free
/// of narrow passages, so each is also checked with one more layer round it, if that is simple.
LemmaReport sweep_lemmas(const SweepOptions& options, Shard shard = {});

}  // namespace gridwalk
