#include "maps/fields/marking.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "grid/result.hpp"
#include "io/text_input.hpp"
#include "maps/decimal.hpp"

namespace gridwalk::maps {
namespace {

// Lists of words, each between spaces. Words that follow each other are also tried as one.
constexpr std::string_view obstacle_words =
    " exclusion exclude excluded obstacle obstruction keepout stayout nogo nomow nofly noentry"
    " unmowable nonmowable impassable untraversable"
    " offlimits forbidden prohibited restricted blocked avoid barrier ";
constexpr std::string_view field_words =
    " operation mow mowing mowable work working navigation nav navigable traversable passable"
    " drivable driveable inclusion include included keepin ";
constexpr std::string_view false_words = " false no n none null off ";
constexpr std::string_view qualifying_words = " no non not without with free near by ";
constexpr std::string_view filler_words = " is zone zones area areas region polygon ";
constexpr std::string_view name_keys = " name id title label folder ";
constexpr std::string_view prose_keys = " description desc comment note notes remark remarks ";
/// "status": "working" says nothing of a field, but "status": "restricted" marks an obstacle.
constexpr std::string_view status_keys = " status state ";
constexpr std::string_view true_words = " true yes y ";
constexpr std::string_view negating_words = " no non not never dont ";
constexpr std::string_view sorting_words = " type kind class category ";

using Words = std::vector<std::string>;

bool is_among(std::string_view list, std::string_view word) {
  return list.find(concat(' ', word, ' ')) != std::string_view::npos;
}

/// "isNo-GoZone_2" gives "no" and "go".
Words words_of(std::string_view text) {
  Words words;
  char previous = ' ';
  const auto is_small = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  const auto is_capital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
  for (const char letter : text.substr(0, 80)) {
    if (is_small(letter) || is_capital(letter)) {
      const bool goes_on = is_capital(previous) || (is_small(previous) && is_small(letter));
      if (!goes_on) words.emplace_back();
      words.back() += letter;
    }
    previous = letter;
  }
  for (std::string& word : words) {
    word = lower_case(word);
    if (word.size() > 4 && (word.ends_with("zone") || word.ends_with("area"))) {
      word.resize(word.size() - 4);
    }
  }
  std::erase_if(words, [](const std::string& word) { return is_among(filler_words, word); });
  return words;
}

std::string as_one_word(std::span<const std::string> words) {
  std::string joined;
  for (const std::string& word : words) joined += word;
  return joined;
}

bool is_obstacle_word(std::string_view word) {
  if (is_among(obstacle_words, word)) return true;
  return word.ends_with('s') && is_among(obstacle_words, word.substr(0, word.size() - 1));
}

/// "static obstacle", "no-go: pond" and "do not mow" do; "lawn with obstacles" and "not blocked" do
/// not.
bool names_obstacle(const Words& words) {
  bool found = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (at + 1 < words.size() &&
        (is_obstacle_word(words[at] + words[at + 1]) ||
         (is_among(negating_words, words[at]) && is_among(field_words, words[at + 1])))) {
      found = true;
      ++at;
    } else if (is_among(qualifying_words, words[at])) {
      if (!found || words[at] == "free") return false;
    } else {
      found = found || is_obstacle_word(words[at]);
    }
  }
  return found;
}

/// A key such as "obstacle_type".
bool names_sort_of_obstacle(std::span<const std::string> key) {
  return !key.empty() && is_among(sorting_words, key.back()) &&
         is_among(obstacle_words, as_one_word(key.first(key.size() - 1)));
}

}  // namespace

void Marking::add(std::string_view key, std::string_view value) {
  value = trim(value);
  const Words key_words = words_of(key);
  const std::string what = as_one_word(key_words);
  if (value.empty() || is_among(prose_keys, what)) return;
  const Words words = words_of(value);
  const std::string word = as_one_word(words);
  const auto number = parse_decimal(value);
  const bool is_false = number ? *number == 0 : is_among(false_words, word);
  const bool is_true = number ? *number == 1 : is_among(true_words, word);
  const auto mark = [&](Use found) {
    if (found <= use) return;
    use = found;
    reason = concat(key.substr(0, 20), ": ", value.substr(0, 20));
  };

  if (what == "radius") radius = std::clamp(number.value_or(0), 0.0, 1e6);
  if (is_among(name_keys, what)) {
    if (name.empty() || what == "name") name = value.substr(0, 41);
    if (names_obstacle(words)) mark(Use::obstacle_by_name);
    return;
  }
  // In OpenStreetMap, a barrier may be the fence round a field.
  const bool is_hint = (what == "barrier" && !is_true) || names_sort_of_obstacle(key_words);
  if (is_hint && !is_false) {
    mark(Use::obstacle_by_name);
    return;
  }
  if (is_among(obstacle_words, what) || (what == "hole" && (is_true || is_false))) {
    mark(is_false ? Use::field : Use::obstacle);
  } else if (is_among(field_words, what) && (is_true || is_false)) {
    const bool is_plain = word == "false" || word == "no";
    mark(is_true ? Use::field : (is_plain ? Use::obstacle : Use::obstacle_by_name));
  } else if (is_obstacle_word(word) || word == "hole") {
    mark(Use::obstacle);
  } else if (names_obstacle(words)) {
    mark(Use::obstacle_by_name);
  } else if (is_among(field_words, word) && !is_among(status_keys, what)) {
    mark(Use::field);
  }
}

}  // namespace gridwalk::maps
