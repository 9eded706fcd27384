#include "maps/fields/conventions.hpp"

#include <algorithm>
#include <array>

#include "io/text_input.hpp"

namespace gridwalk::maps {
namespace {

constexpr std::string_view kind_keys = "type typename kind class category role use";
constexpr std::string_view obstacle_words =
    "obstacle obstruction exclusion exclude excluded keepout stayout nogo offlimits virtualwall "
    "barrier forbidden prohibited restricted blocked avoid";
constexpr std::string_view cover_words =
    "mow mowing mowable operation work working inclusion include included keepin traversable "
    "passable navigable drivable driveable";
constexpr std::string_view name_keys = "name title label id";
constexpr std::string_view remark_keys = "description desc comment note notes remark remarks";

/// A property with one of these keys and one of these values gives the role. "*" is any key but a
/// remark's, or any value that is a word and no denial.
struct WordRule {
  Basis basis;
  std::string_view keys;
  std::string_view values;
  FeatureRole role;
};

/// The first row that a feature matches decides. A convention must be the whole value, and is
/// followed in silence. In the other rows the word may be part of a phrase, and is a guess.
constexpr auto word_rules = [] {
  using enum Basis;
  using enum FeatureRole;
  // clang-format off
  return std::to_array<WordRule>({
      {convention, kind_keys, obstacle_words, obstacle},
      {convention, kind_keys, "hole", obstacle},
      {convention, "obstacle exclusion exclude keepout nogo hole", "true yes 1", obstacle},
      {convention, "mowable traversable", "false no", obstacle},
      {convention, kind_keys, "transit navigation nav", transit},
      {convention, kind_keys, cover_words, cover},

      {property, kind_keys, obstacle_words, obstacle},
      {property, "status state access usage layer tags", obstacle_words, obstacle},
      {property, obstacle_words, "true yes y 1", obstacle},
      {property, cover_words, "false no n 0", obstacle},
      {property, "obstacle obstacletype exclusion exclusiontype barrier", "*", obstacle},
      {name, name_keys, obstacle_words, obstacle},
      {property, obstacle_words, "false no n 0", cover},
      {property, cover_words, "true yes y 1", cover},
      {name, name_keys, "lawn field mow mowing", cover},
      {folder, "folder", obstacle_words, obstacle},
      // AgOpenGPS keeps the strips that it has worked in a folder of this name.
      {folder, "folder", "sections", ignore},
      {stray_word, "*", obstacle_words, obstacle},
      {property, "*", "mow mowing operation", cover},
  });
  // clang-format on
}();

/// `list` has spaces between its words.
bool is_among(std::string_view list, std::string_view word) {
  for (std::size_t at = 0; !word.empty() && (at = list.find(word, at)) != std::string_view::npos;
       ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

/// A property, as the rules read it.
struct Wording {
  std::string key;
  std::vector<std::string> words;
  /// All the words as one, or a number as it stands.
  std::string whole;
  /// It begins as a number or a date does.
  bool is_figure = false;

  explicit Wording(const FeatureProperty& property) : words(words_of(property.value)) {
    for (const std::string& word : words_of(property.key)) key += word;
    // A key such as "zone" has no word left.
    if (key.empty()) key = "type";
    is_figure = property.value.find_first_of("0123456789+-.") == 0;
    for (const std::string& word : words) whole += word;
    // In "excluded_area": 1, the number is a size and no flag.
    if (words.empty() && !lower_case(property.key).ends_with("area")) whole = property.value;
  }

  /// "static obstacle" and "keep out: pond" do; "lawn with obstacles" and "not blocked" do not.
  bool mentions(std::string_view list) const {
    for (std::size_t at = 0; at < words.size(); ++at) {
      const std::string next = at + 1 < words.size() ? words[at + 1] : "";
      if (is_among("no with without near by", words[at])) return false;
      if (is_listed(list, words[at]) || is_listed(list, words[at] + next)) return next != "free";
    }
    return false;
  }

  /// Also in the plural.
  static bool is_listed(std::string_view list, std::string_view word) {
    return is_among(list, word) ||
           (word.ends_with('s') && is_among(list, word.substr(0, word.size() - 1)));
  }

  bool matches(const WordRule& rule) const {
    if (rule.keys == "*" ? is_among(remark_keys, key) : !is_among(rule.keys, key)) return false;
    if (rule.values == "*")
      return !words.empty() && !is_among("false no n none null off na unknown", whole);
    // Only obstacles are looked for within phrases: "Field pond" is no field.
    return is_listed(rule.values, whole) ||
           (rule.basis != Basis::convention && rule.values == obstacle_words &&
            mentions(rule.values));
  }
};

/// "do not mow", "no fly" and "impassable" all become "nogo".
void add_word(std::vector<std::string>& words, std::string word) {
  if (word.size() > 4 && (word.ends_with("zone") || word.ends_with("area")))
    word.resize(word.size() - 4);
  if (is_among("is t zone zones area areas region polygon feature object", word)) return;
  if (is_among("non not never dont don", word)) word = "no";
  const auto is_activity = [](std::string_view verb) {
    return is_among(cover_words, verb) || is_among("go fly entry", verb);
  };
  for (const std::string_view denial : {"no", "non", "un", "im"}) {
    if (word.starts_with(denial) && is_activity(word.substr(denial.size()))) word = "nogo";
  }
  if (!words.empty() && words.back() == "no" && is_activity(word)) {
    words.back() = "nogo";
  } else {
    words.push_back(std::move(word));
  }
}

}  // namespace

std::vector<std::string> words_of(std::string_view text) {
  const auto is_capital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
  const auto is_small = [](char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter & 0x80) != 0;
  };
  std::vector<std::string> words;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t first = at;
    while (at < text.size() && is_capital(text[at])) ++at;
    while (at < text.size() && is_small(text[at])) ++at;
    if (at == first) {
      ++at;
    } else {
      add_word(words, lower_case(text.substr(first, at - first)));
    }
  }
  return words;
}

Verdict role_in_words(std::span<const FeatureProperty> properties) {
  Verdict verdict;
  std::size_t best = word_rules.size();
  for (const FeatureProperty& property : properties) {
    const Wording wording(property);
    for (std::size_t row = 0; row < best; ++row) {
      if (!wording.matches(word_rules[row])) continue;
      best = row;
      verdict = {word_rules[row].role, word_rules[row].basis,
                 quoted_name(concat(property.key, ": ", property.value))};
    }
  }
  return verdict;
}

std::vector<std::string> traits_of(std::span<const FeatureProperty> properties) {
  std::vector<std::string> traits;
  for (const FeatureProperty& property : properties) {
    const Wording wording(property);
    const std::vector<std::string> key = words_of(property.key);
    if (is_among(remark_keys, wording.key) || is_among(name_keys, wording.key) ||
        (!key.empty() && is_among("id uuid guid", key.back()))) {
      continue;
    }
    // A number may be the code of a kind, or a truth value. Any other is a measurement.
    const bool is_kind = !key.empty() && is_among(kind_keys, key.back());
    const bool tells = !wording.is_figure || is_kind || is_among("0 1", property.value);
    traits.push_back(tells ? concat(property.key, ": ", property.value) : property.key);
  }
  std::sort(traits.begin(), traits.end());
  return traits;
}

}  // namespace gridwalk::maps
