#include "script/engine/misspellings.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "grid/result.hpp"
#include "io/text_input.hpp"

namespace gridwalk::engine {
namespace {

/// Two letters that have changed places count as two edits.
constexpr int most_typing_errors = 2;

/// Levenshtein's distance, by the dynamic program of Wagner and Fischer.
int edit_distance(std::string_view from, std::string_view to) {
  std::vector<int> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    int diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at) {
      const int replaced = diagonal + (letter == to[at - 1] ? 0 : 1);
      diagonal = std::exchange(row[at], std::min({replaced, row[at] + 1, row[at - 1] + 1}));
    }
  }
  return row.back();
}

/// The member that `name` is most like, or empty if it is like none.
std::string_view meant_member(std::string_view name, std::span<const std::string_view> members) {
  const std::string typed = lower_case(name);
  std::string_view nearest;
  int least = most_typing_errors + 1;
  for (const std::string_view member : members) {
    const int distance = edit_distance(typed, lower_case(member));
    if (distance >= least || !typed.starts_with(member.front())) continue;
    least = distance;
    nearest = member;
  }
  return nearest;
}

/// Lines count from 1, and the line 0 is empty.
std::string_view line_of_source(std::string_view source, int line) {
  if (line == 0) return {};
  for (; line > 1; --line) source.remove_prefix(source.find('\n') + 1);
  return source.substr(0, source.find('\n'));
}

/// The names and numbers in a piece of code.
std::vector<std::string_view> words_in(std::string_view source) {
  constexpr std::string_view letters =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$";
  std::vector<std::string_view> words;
  for (std::size_t at = 0; (at = source.find_first_of(letters, at)) != std::string_view::npos;) {
    words.push_back(source.substr(at, source.find_first_not_of(letters, at) - at));
    at += words.back().size();
  }
  return words;
}

std::string no_such_member(std::string_view name, std::span<const std::string_view> members) {
  std::string text = concat("There is no robot.", name, '.');
  if (const std::string_view meant = meant_member(name, members); !meant.empty())
    return concat(text, " Did you mean robot.", meant, '?');
  text += " The members of robot are:";
  for (const std::string_view member : members) text += concat(' ', member, ',');
  text.back() = '.';
  return text;
}

}  // namespace

void blame_misspelling(TourFault& fault, std::string_view source,
                       std::span<const MissingMember> missing,
                       std::span<const std::string_view> members) {
  const std::string_view failed_line =
      line_of_source(source, fault.message.starts_with("TypeError") ? fault.line : 0);
  for (const char* value : {"robot.grid", "robot.start", "robot.here"}) {
    if (failed_line.find(concat(value, '(')) == std::string_view::npos) continue;
    fault.message += concat(" Write ", value, " without brackets after it.");
    return;
  }
  // The surest case: the line that failed has read such a name itself.
  for (const std::string_view word : words_in(failed_line)) {
    if (std::none_of(missing.begin(), missing.end(), [&](auto& one) { return one.name == word; }))
      continue;
    fault.message += ' ' + no_such_member(word, members);
    return;
  }
  // A name that is nearly a member's is the mistake, wherever its effect showed.
  for (const auto& [name, line] : missing) {
    if (meant_member(name, members).empty()) continue;
    fault.message = concat(no_such_member(name, members), " The script went on with undefined, ",
                           fault.line > 0 ? concat("until line ", fault.line) : "and then", ": ",
                           fault.message);
    fault.line = line;
    return;
  }
  // Any other name may have been read on purpose, so it is only mentioned where it could matter.
  const bool could_matter =
      fault.kind != TourFault::Kind::error || fault.message.find("undefined") != std::string::npos;
  if (missing.empty() || !could_matter) return;
  fault.message += concat(" Line ", missing.back().line, " may be the cause. ",
                          no_such_member(missing.back().name, members));
}

}  // namespace gridwalk::engine
