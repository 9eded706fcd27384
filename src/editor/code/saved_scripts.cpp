#include "editor/code/saved_scripts.hpp"

#include <algorithm>
#include <charconv>

#include "editor/state/shelf.hpp"
#include "io/plain_text.hpp"
#include "io/text_input.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view script_format = "gridwalk script 1";

std::string stored_form(const SavedScript& script) {
  return concat(script_format, '\n', script.saved_at, '\n', script.text);
}

/// A script's title is its first words, which are usually a comment.
std::string script_title(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("/* \t\r\n"), text.size()));
  return text.empty() ? "Empty" : plain_text(take_line(text), 100);
}

}  // namespace

std::vector<SavedScript> saved_scripts(Host& host) {
  std::vector<SavedScript> all;
  for (const std::string& key : host.keys()) {
    if (!key.starts_with(script_key_prefix)) continue;
    const std::string stored = host.load(key).value_or("");
    std::string_view rest = stored;
    if (take_line(rest) != script_format) continue;
    const std::string_view time = take_line(rest);
    if (!check_script(rest)) continue;
    SavedScript script{key, 0, std::string(rest)};
    std::from_chars(time.data(), time.data() + time.size(), script.saved_at);
    const auto older = std::find_if(all.begin(), all.end(), [&](const SavedScript& other) {
      return other.saved_at <= script.saved_at;
    });
    all.insert(older, std::move(script));
  }
  return all;
}

std::vector<SavedScript> titled_scripts(Host& host) {
  std::vector<SavedScript> all = saved_scripts(host);
  for (SavedScript& script : all) script.title = script_title(script.text);
  const std::vector<SavedScript> plain = all;
  for (SavedScript& script : all) {
    int namesakes = 0;
    int number = 0;
    for (const SavedScript& other : plain) {
      if (other.title != script.title) continue;
      ++namesakes;
      // A key begins with the time of its making, so editing changes no number.
      if (other.key <= script.key) ++number;
    }
    // In front, since a narrow list cuts the end off.
    if (namesakes > 1) script.title = concat('(', number, ") ", script.title);
  }
  return all;
}

int lines_of_code(std::string_view text) {
  int count = 0;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (!line.empty() && !line.starts_with("//")) ++count;
  }
  return count;
}

bool save_script(Host& host, SavedScript& entry, const std::string& text) {
  SavedScript next{entry.key, host.now(), text};
  if (entry.key.empty() || host.load(entry.key) != stored_form(entry))
    next.key = concat(script_key_prefix, next.saved_at, '-', host.random_seed());
  if (!host.store(next.key, stored_form(next))) return false;
  entry = std::move(next);
  return true;
}

}  // namespace gridwalk
