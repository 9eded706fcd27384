#pragma once

#include <array>
#include <concepts>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "explore/pseudocode.hpp"
#include "explore/strategy.hpp"
#include "grid/factor.hpp"

namespace gridwalk {

/// Which bound on its steps is proven for a strategy.
enum class Guarantee : std::uint8_t { none, twice_the_cells, smart_dfs };

template <class Kind, auto... arguments>
std::unique_ptr<Strategy> make_strategy() {
  return std::make_unique<Kind>(arguments...);
}

/// Makes a strategy for one tour: by a plain function, or by that of a `CustomStrategy`.
class StrategyMaker {
 public:
  using Function = std::unique_ptr<Strategy> (*)();
  using Closure = std::function<std::unique_ptr<Strategy>()>;

  constexpr StrategyMaker(Function function = nullptr) : function_(function) {}
  template <std::convertible_to<Function> Lambda>
  constexpr StrategyMaker(Lambda lambda) : function_(lambda) {}

  std::unique_ptr<Strategy> operator()() const {
    return closure_ != nullptr ? (*closure_)() : function_();
  }
  /// Null for a custom strategy.
  constexpr operator Function() const { return function_; }
  constexpr bool is_custom() const { return closure_ != nullptr; }

 private:
  friend class CustomStrategy;

  Function function_;
  const Closure* closure_ = nullptr;
};

/// All that the page and the command know of a strategy. It stands in the strategy's own header,
/// and strategies/catalog.cpp lists it.
struct StrategyInfo {
  /// The name in links and on the command line.
  std::string_view name;
  std::string_view title;
  std::string_view summary;
  StrategyMaker make;
  Guarantee guarantee = Guarantee::none;
  bool squares_only = false;
  /// One step may call the offline solver, so the page does not run it between two frames.
  bool plans = false;
  std::span<const PseudocodeLine> pseudocode{};
  /// The strategy's own words for some reasons, which replace those of `step_sentence`.
  std::span<const StepSentence> sentences{};
  /// The JavaScript of a script, which links carry along.
  std::string_view script{};
  /// By grid: the competitive ratio that is proven for a simple polygon and a start on its
  /// boundary.
  std::array<std::optional<Factor>, all_grids.size()> ratios{};
  /// The grid on which it needs no solver, although it `plans` on the others.
  std::optional<Grid> quick_on{};
  bool triangles_only = false;
  /// The title inside a sentence, such as "your script". It is empty where the title is a name.
  std::string_view title_in_sentence{};
  /// It works on triangles and squares.
  bool shuns_hexagons = false;

  bool works_on(Grid grid) const {
    return (!squares_only || grid == Grid::square) && (!triangles_only || grid == Grid::triangle) &&
           (!shuns_hexagons || grid != Grid::hex);
  }
  /// The name of its grid, if it does not work on all.
  std::string_view only_grid() const {
    if (shuns_hexagons) return "triangle or square";
    return triangles_only ? "triangle" : "square";
  }
  bool plans_on(Grid grid) const { return plans && quick_on != grid; }
  bool has_ratio() const { return ratios != decltype(ratios){}; }
  /// Whether it is a user's own. Then its tours may end in a fault, and its name does not find it.
  bool is_custom() const { return make.is_custom(); }
};

/// A strategy that is made at run time, such as a script or a program. Its `info()` stands
/// wherever one from the catalog does, for as long as this lives.
class CustomStrategy {
 public:
  /// What `description` refers to must outlive this.
  CustomStrategy(const StrategyInfo& description, StrategyMaker::Closure make)
      : make_(std::move(make)), info_(description) {
    info_.make.function_ = nullptr;
    info_.make.closure_ = &make_;
  }
  CustomStrategy(const CustomStrategy&) = delete;
  CustomStrategy& operator=(const CustomStrategy&) = delete;
  virtual ~CustomStrategy() = default;

  const StrategyInfo& info() const { return info_; }

 private:
  StrategyMaker::Closure make_;
  StrategyInfo info_;
};

}  // namespace gridwalk
