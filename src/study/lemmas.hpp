#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "study/specimen.hpp"

namespace gridwalk {

/// The two sides of an inequality, where they come closest or are furthest the wrong way round.
struct Comparison {
  int value = 0;
  /// Values are whole, so this is rounded down.
  int limit = 0;
  /// Where the tour began, if the statement is about one.
  Departure departure;

  bool holds() const { return value <= limit; }
};

/// A statement of the paper as a check (docs/claims.md).
struct Lemma {
  std::string_view name;
  /// The statement for each grid. The paper proves no lemma on squares: there these are analogues,
  /// or empty.
  std::array<std::string_view, 3> statements;
  /// Gives nothing where the premise is not met. The specimen must have a trial.
  std::optional<Comparison> (*check)(const Specimen&);

  std::string_view statement(Grid grid) const { return statements[static_cast<std::size_t>(grid)]; }
  bool is_stated_for(Grid grid) const { return !statement(grid).empty(); }
};

std::span<const Lemma> all_lemmas();

}  // namespace gridwalk
