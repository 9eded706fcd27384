#include "script/engine/log_keeper.hpp"

#include <utility>

#include "grid/result.hpp"
#include "io/plain_text.hpp"
#include "script/rules.hpp"

namespace gridwalk::engine {

void LogKeeper::add(int step, LogLine::Kind kind, std::string_view bytes) {
  Line line{step, kind, plain_text(bytes, script_limits::log_line)};
  if (first_lines_.lines.size() < script_limits::first_log_lines &&
      first_lines_.text.size() < script_limits::first_log_bytes) {
    return append(line);
  }
  last_lines_.push_back(std::move(line));
  if (last_lines_.size() <= script_limits::last_log_lines) return;
  last_lines_.pop_front();
  ++left_out_;
}

Log LogKeeper::finish() && {
  if (left_out_ > 0) {
    append(
        {first_lines_.lines.back().step, LogLine::Kind::gap,
         concat("… ", counted(left_out_, "line"), " left out: a tour keeps its first ",
                script_limits::first_log_lines, " lines or ", script_limits::first_log_bytes >> 20U,
                " MiB, and its last ", script_limits::last_log_lines, " lines.")});
  }
  for (const Line& line : last_lines_) append(line);
  return std::move(first_lines_);
}

void LogKeeper::append(const Line& line) {
  const TextRange range{static_cast<std::uint32_t>(first_lines_.text.size()),
                        static_cast<std::uint32_t>(line.text.size())};
  first_lines_.lines.push_back({line.step, line.kind, range});
  first_lines_.text += line.text;
}

}  // namespace gridwalk::engine
