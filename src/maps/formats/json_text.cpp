#include "maps/formats/json_text.hpp"

#include <algorithm>

#include "io/text_input.hpp"

namespace gridwalk::maps {
namespace {

/// Python writes NaN and Infinity, which JSON lacks. Each becomes a string of the same length.
void quote_non_numbers(std::string& text) {
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') in_string = !in_string;
    if (in_string && text[at] == '\\') ++at;
    if (in_string || (text[at] != 'N' && text[at] != 'I' && text[at] != '-')) continue;
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (text.compare(at, word.size(), word) != 0) continue;
      text.replace(at, word.size(), '"' + std::string(word.size() - 2, not_a_number) + '"');
      at += word.size() - 1;
    }
  }
}

/// A sentence for the usual ways in which JSON is broken at `letter`, or nothing.
std::string_view likely_cause(std::string_view before, char letter, std::string_view near) {
  if (letter == '/' || letter == '#') return " JSON has no comments.";
  if ((letter == '}' || letter == ']') && trim_end(before).ends_with(',')) {
    return " Remove the comma before the bracket.";
  }
  const auto is_foreign = [](char byte) { return (byte & 0x80) != 0; };
  if (std::any_of(near.begin(), near.end(), is_foreign)) {
    return " Check that its quotes are straight, and that it is saved as UTF-8.";
  }
  return "";
}

}  // namespace

std::size_t json_in_script(std::string_view text) {
  std::string_view rest = trim(text);
  while (rest.starts_with("//")) {
    take_line(rest);
    rest = trim(rest);
  }
  const std::string_view word = take_word(rest);
  const std::size_t begin = rest.find_first_of("{[(\n;");
  const bool declares = word == "var" || word == "let" || word == "const" || word == "export";
  if (!declares || begin == std::string_view::npos) return 0;
  const std::size_t bracket = rest.find_first_not_of(" \t\n", begin);
  if (bracket == std::string_view::npos || (rest[bracket] != '{' && rest[bracket] != '[')) return 0;
  return rest.data() + bracket - text.data();
}

std::string strict_json(std::string text) {
  if (const std::size_t begin = json_in_script(text); begin > 0) {
    std::fill_n(text.begin(), begin, ' ');
    if (const std::string_view body = trim_end(text); body.ends_with(';'))
      text[body.size() - 1] = ' ';
  }
  // The parser spells each line end out in eight characters when it meets an error.
  std::replace_if(
      text.begin(), text.end(), [](char letter) { return letter == '\n' || letter == '\t'; }, ' ');
  quote_non_numbers(text);
  return text;
}

std::string json_error(std::string_view text, std::size_t position) {
  if (position > text.size())
    return trim(text).empty() ? "The file is empty." : "The JSON is cut off: its end is missing.";
  const std::string_view before = text.substr(0, std::max<std::size_t>(position, 1) - 1);
  const std::size_t column = before.size() - (before.rfind('\n') + 1);
  std::string_view near = text.substr(before.size() - std::min<std::size_t>(column, 20), 40);
  near = trim(take_line(near));
  return concat("Line ", std::count(before.begin(), before.end(), '\n') + 1, ", column ",
                column + 1, ": this is not valid JSON, near ", excerpt(near), '.',
                likely_cause(before, text[before.size()], near));
}

}  // namespace gridwalk::maps
