#include "explore/run.hpp"
#include "strategies/dfs.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

/// Takes the given sides, and tells `Teller` the number of each step before it.
class Reciter final : public Strategy {
 public:
  using Teller = void (*)(Annotator&, int);
  explicit Reciter(std::vector<Side> sides, Teller teller = nullptr)
      : sides_(std::move(sides)), teller_(teller) {}

  std::optional<Move> next(const Knowledge& /*known*/) override {
    if (++step_ == std::ssize(sides_)) return std::nullopt;
    return Move{sides_[step_], Reason::custom};
  }
  void annotate(Annotator& annotator) override {
    if (teller_ != nullptr) teller_(annotator, step_);
  }

 private:
  std::vector<Side> sides_;
  Teller teller_;
  int step_ = -1;
};

Tour recite(std::vector<Side> sides, Reciter::Teller teller = nullptr) {
  Reciter reciter(std::move(sides), teller);
  return explore(test::polygon("grid square\nS.."), reciter);
}

}  // namespace

TEST_CASE("a sentence and a mark stand from their step until they are replaced") {
  const Tour tour = recite({1, 1, 3, 3}, [](Annotator& annotator, int step) {
    if (step == 1) annotator.say("first");
    if (step == 1) annotator.say("out");
    if (step == 3) annotator.say("");
    if (step <= 1) annotator.mark({2, 0}, MarkRole::area);
    if (step == 2) annotator.mark({2, 0}, MarkRole::label, "end");
    if (step == 2) annotator.mark({1, 0}, MarkRole::gate);
    if (step == 3) annotator.unmark({1, 0});
    if (step == 4) annotator.unmark_all();
  });
  CHECK_FALSE(tour.fault);
  CHECK(step_sentence(tour, 0) == "The robot steps to a new cell.");
  CHECK(step_sentence(tour, 1) == "out");
  CHECK(step_sentence(tour, 2) == "out");
  CHECK(step_sentence(tour, 3) == "The robot steps to a cell that was visited before.");
  const Annotations& told = tour.annotations;
  CHECK(told.marks.size() == 3);
  CHECK(told.marks_at(1).at(0).role == MarkRole::area);
  CHECK(told.marks_at(2).size() == 2);
  REQUIRE(told.marks_at(3).size() == 1);
  CHECK(told.label(told.marks_at(3)[0]) == "end");
  CHECK(told.marks_at(4).empty());
}

TEST_CASE("a region is marked for a number of steps") {
  const Tour tour = recite({1, 1, 3, 3}, [](Annotator& annotator, int step) {
    if (step == 1) annotator.mark_for(2, std::array{Cell{1, 0}, Cell{2, 0}}, MarkRole::area);
  });
  for (int step = 0; step <= 4; ++step) {
    CHECK(tour.annotations.marks_at(step).size() == (step == 1 || step == 2 ? 2 : 0));
  }
}

TEST_CASE("a tour that is not complete keeps its steps, and its fault says why") {
  const auto kind = [](const Tour& tour) { return tour.fault.value_or(TourFault{}).kind; };
  CHECK(kind(recite({1, 0})) == TourFault::Kind::bad_step);
  CHECK(recite({1, 0}).steps() == 1);
  CHECK(kind(recite({1, 3})) == TourFault::Kind::unfinished);
  CHECK(kind(recite({1, 1, 3})) == TourFault::Kind::away);
}

TEST_CASE("a strategy made at run time stands where a built-in one does") {
  int made = 0;
  const CustomStrategy custom(dfs_info, [&made] {
    ++made;
    return std::make_unique<Dfs>();
  });
  const StrategyInfo copy = custom.info();
  CHECK(explore(test::polygon("grid square\nS.."), *copy.make()).steps() == 4);
  CHECK(made == 1);
  CHECK(copy.is_custom());
  CHECK_FALSE(dfs_info.is_custom());

  // `make` also serves as a plain pointer to a function.
  std::unique_ptr<Strategy> (*const function)() = dfs_info.make;
  CHECK((dfs_info.make == function));
  CHECK((dfs_info.make != nullptr));
  CHECK((*dfs_info.make)() != nullptr);
}
