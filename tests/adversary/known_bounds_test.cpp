#include "proofs/known_bounds.hpp"

#include "proofs/lower_bounds/playbook.hpp"
#include "strategies/catalog.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

bool is_at_most(Factor a, Factor b) {
  return a.numerator * b.denominator <= b.numerator * a.denominator;
}

}  // namespace

TEST_CASE("our lower bounds are those of the playbooks") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    const Factor forced = read_playbook(stored_playbook(grid)).value().ratio;
    CHECK(known_bounds(grid).ours.lower.ratio == Factor{forced.numerator, forced.denominator});
  }
}

TEST_CASE("our upper bounds are the best that a strategy claims") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    const KnownBounds& bounds = known_bounds(grid);
    const auto index = static_cast<std::size_t>(grid);
    CHECK(find_strategy(bounds.strategy, grid).value()->ratios[index] == bounds.ours.upper.ratio);
    for (const StrategyInfo& strategy : all_strategies()) {
      CAPTURE(strategy.name);
      CHECK(is_at_most(bounds.ours.upper.ratio, strategy.ratios[index].value_or(Factor{2, 1})));
    }
  }
}

TEST_CASE("no known lower bound is above a known upper one") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    const KnownBounds& bounds = known_bounds(grid);
    const std::array intervals{bounds.paper, bounds.ours, bounds.elsewhere.value_or(bounds.paper)};
    for (const RatioInterval& first : intervals) {
      for (const RatioInterval& second : intervals) {
        CHECK(is_at_most(first.lower.ratio, second.upper.ratio));
      }
    }
  }
}

TEST_CASE("the narrowest interval takes each end from whoever has the better one") {
  const KnownBounds& squares = known_bounds(Grid::square);
  CHECK(squares.narrowest().text() == "13/11 to 26/21");
  CHECK(squares.narrowest().upper.how == squares.ours.upper.how);
  CHECK(squares.narrowest().lower.how != squares.ours.lower.how);
  CHECK(known_bounds(Grid::triangle).narrowest().text() == "6/5 to 5/4");
}

TEST_CASE("an interval whose ends meet is written as one number") {
  CHECK(known_bounds(Grid::hex).paper.text() == "14/13 to 4/3");
  CHECK(RatioInterval{{{10, 9}, ""}, {{10, 9}, ""}}.text() == "exactly 10/9");
}
