#pragma once

#include <list>

#include "editor/state/tours.hpp"
#include "script/report_card.hpp"

namespace gridwalk {

/// A script that is kept in the browser (docs/formats.md).
struct SavedScript {
  std::string key;
  std::int64_t saved_at = 0;
  std::string text;
  /// Only `titled_scripts` sets it.
  std::string title{};
};

/// Stands for a script among the strategies. Only the script's worker can make its tours.
class ScriptProxy {
 public:
  /// Without a source, it is the one that `awaits_run`.
  explicit ScriptProxy(std::string source = {});
  const StrategyInfo& info() const { return strategy_.info(); }

 private:
  std::string source_;
  CustomStrategy strategy_;
};

/// A script's report card, and those of the strategies that it is measured against.
struct Report {
  Grid grid{};
  /// Null until a script has been scored.
  const StrategyInfo* script = nullptr;
  /// The script's, and then those of `rivals_on(grid)`, its yardsticks.
  std::array<ReportCard, 3> cards{};
};

/// The user's own strategy.
struct Code {
  /// As it stands in the code editor.
  std::string text;
  /// Goes up whenever the text is replaced rather than edited. It is 0 until there is any.
  int opening = 0;
  /// The text came in a link, and has not been run.
  bool is_foreign = false;
  /// The text's entry in the storage, as this tab last read or wrote it. The key is empty if it has
  /// none.
  SavedScript saved;
  bool storage_failed = false;

  /// One for each text that was run, since documents and records point to them.
  std::list<ScriptProxy> proxies{1};
  /// The text as it was last run, or else the first proxy.
  const StrategyInfo* strategy = &proxies.front().info();

  /// The script's row in the comparison's table, and the polygon and proxy that the row is for.
  std::optional<Coverage> standing;
  bool breaks_off = false;
  std::pair<std::shared_ptr<const Polygon>, const StrategyInfo*> standing_of;
  Report report;

  /// What the panel shows. Where there is room, the report stands under the text.
  enum class Sheet : std::uint8_t { text, scripts, report } sheet = Sheet::text;
  /// The saved scripts, as they were when their sheet was opened.
  std::vector<SavedScript> listed;
  /// The key of the script whose removal waits to be confirmed.
  std::string doomed;

  /// What the engine is given. It is never empty, which would mean that it awaits Run.
  std::string_view source() const { return text.empty() ? " " : std::string_view(text); }
  /// The text has been run as it stands.
  bool is_run() const { return strategy->script == source(); }
};

}  // namespace gridwalk
