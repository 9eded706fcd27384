#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "explore/annotations.hpp"

namespace gridwalk::engine {

/// Collects the output of one tour within `script_limits`. Printing too much stops no script: the
/// first lines are kept, and the last ones, which tell what led to an error.
class LogKeeper {
 public:
  /// `bytes` may be anything. They are kept as plain text.
  void add(int step, LogLine::Kind kind, std::string_view bytes);
  /// All that was kept, with a line that tells of the gap if there is one.
  Log finish() &&;

 private:
  struct Line {
    int step = 0;
    LogLine::Kind kind{};
    std::string text;
  };
  void append(const Line& line);

  Log first_lines_;
  std::deque<Line> last_lines_;
  long long left_out_ = 0;
};

}  // namespace gridwalk::engine
