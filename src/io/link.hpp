#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grid/polygon.hpp"
#include "io/display.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

/// The adversary that built a link's polygon.
struct LinkedDuel {
  /// "simple" or "holes".
  std::string adversary{};
  /// 0 where there was no duel.
  int blocks = 0;

  explicit operator bool() const { return blocks > 0; }
};

/// All that a share link says (docs/formats.md).
struct Link {
  /// It has a start unless it has no free cell at all.
  Polygon polygon;
  const StrategyInfo* strategy = &default_strategy();
  /// Where playback is paused. Without it, the tour plays from its beginning.
  std::optional<int> step{};
  /// The board and playback alone, for an iframe.
  bool embed = false;
  /// The polygon is hidden, and the visitor steers.
  bool challenge = false;
  /// A played tour: the side crossed in each step. All of them can be taken.
  std::vector<Side> moves{};
  Display display{};
  /// The optimal tour is shown instead of the strategy's or the played one.
  bool shows_optimum = false;
  /// A second pane: empty, "optimum", "played", "script", or a strategy that works on the grid.
  std::string beside{};
  /// JavaScript that came with the link, and may be a stranger's. Reading a link never runs it.
  /// Where `strategy` is a script, that one's code is written instead, and as chosen.
  std::string script{};
  /// The script is meant to be the strategy, once the user has agreed to run it.
  bool chooses_script = false;
  /// Its robot took `moves`, if there are any, and otherwise followed `strategy`.
  LinkedDuel duel{};
};

/// Mail and chat programs begin to cut links at about this length.
inline constexpr std::size_t long_link_length = 8000;

/// The fragment, with its "#".
std::string write_link(const Link& link);
/// The same, given `seal(pack_polygon(link.polygon))`, for callers that keep it between links.
std::string write_link(const Link& link, std::string_view sealed_polygon);

/// Takes a whole address or its fragment. The message says whether it is cut off, damaged or newer.
Result<Link> read_link(std::string_view address);

/// Whether `text` is meant as a link, however broken, rather than as a file or a file's name.
bool looks_like_link(std::string_view text);

}  // namespace gridwalk
