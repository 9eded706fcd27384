#include "editor/state/shelf.hpp"

#include <algorithm>
#include <set>

#include "io/names.hpp"
#include "io/text_input.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view key_prefix = "gridwalk/work/";

std::string timeless_text(SavedWork work) {
  work.saved_at = 0;
  if (work.link.empty()) work.name.clear();
  return write_saved_work(work);
}

/// "Kitchen" for "Kitchen (2)".
std::string without_copy_number(const std::string& name) {
  const std::size_t at = name.rfind(" (");
  const bool is_numbered = at != std::string::npos && name.ends_with(')') &&
                           parse_count(name.substr(at + 2, name.size() - at - 3));
  return is_numbered ? name.substr(0, at) : name;
}

}  // namespace

const std::vector<ShelfEntry>& Shelf::list() {
  if (list_) return *list_;
  std::multimap<std::int64_t, ShelfEntry> by_age;
  std::vector<std::string> keys = host_->keys();
  for (const auto& [key, entry] : refused_) keys.push_back(key);
  for (const std::string& key : keys) {
    if (auto entry = find(key)) by_age.emplace(-entry->work.saved_at, std::move(*entry));
  }
  std::vector<ShelfEntry>& all = list_.emplace();
  for (auto& [age, entry] : by_age) all.push_back(std::move(entry));
  return all;
}

std::optional<ShelfEntry> Shelf::find(const std::string& key) {
  if (!key.starts_with(key_prefix)) return std::nullopt;
  if (const auto held = refused_.find(key); held != refused_.end()) return held->second;
  auto work = read_saved_work(host_->load(key).value_or(""));
  if (!work || work->link.empty()) return std::nullopt;
  return ShelfEntry{key, std::move(*work)};
}

const ShelfEntry* Shelf::entry_of(WorkId piece) const {
  const auto known = known_.find(piece);
  return known != known_.end() ? &known->second : nullptr;
}

const ShelfEntry& Shelf::save(WorkId piece, SavedWork work) {
  work.saved_at = host_->now();
  std::optional<ShelfEntry> before;
  if (const ShelfEntry* known = entry_of(piece)) {
    work.name = known->work.name;
    before = find(known->key);
    if (before && !is_same_work(before->work, known->work)) before.reset();
    if (before && is_same_work(before->work, work)) return known_[piece] = *before;
  } else {
    // Opening the same file again makes no second entry.
    for (const ShelfEntry& kept : list()) {
      if (!before && is_same_work(kept.work, work)) before = kept;
    }
  }
  const bool is_named = before && !before->work.name.empty();
  work.name = is_named ? before->work.name : unused_name(work.name);
  return known_[piece] = put(before ? before->key : new_key(), std::move(work));
}

std::vector<SavedWork> Shelf::everything() {
  std::vector<SavedWork> pieces;
  for (const ShelfEntry& entry : list()) pieces.push_back(entry.work);
  for (const std::string& key : host_->keys()) {
    if (!key.starts_with(script_key_prefix)) continue;
    pieces.push_back(
        {.name = key.substr(script_key_prefix.size()), .script = host_->load(key).value_or("")});
    if (pieces.back().script.empty()) pieces.pop_back();
  }
  return pieces;
}

Shelf::Added Shelf::add(const std::vector<SavedWork>& pieces) {
  std::set<std::string> present;
  for (const SavedWork& work : everything()) present.insert(timeless_text(work));
  Added added;
  for (const SavedWork& work : pieces) {
    if (!present.insert(timeless_text(work)).second) continue;
    ++added.count;
    if (work.link.empty()) {
      std::string key = concat(script_key_prefix, work.name);
      if (host_->load(key)) key += concat('-', host_->random_seed());
      if (!host_->store(key, work.script)) ++added.refused;
    } else if (const ShelfEntry entry = put(new_key(), work); !entry.is_stored) {
      ++added.refused;
      note_download(entry.key);
    }
  }
  return added;
}

void Shelf::rename(const std::string& key, const std::string& name) {
  auto entry = find(key);
  if (!entry) return;
  entry->work.name = name;
  const ShelfEntry renamed = put(key, entry->work);
  for (auto& [piece, known] : known_) {
    if (known.key == key && is_same_work(known.work, entry->work)) known = renamed;
  }
}

void Shelf::remove(const std::string& key) {
  host_->erase(key);
  refused_.erase(key);
  std::erase_if(refused_, [this](const auto& held) {
    return host_->store(held.first, write_saved_work(held.second.work));
  });
  forget_list();
}

void Shelf::note_download(const std::string& key) {
  if (const auto held = refused_.find(key); held != refused_.end()) {
    held->second.is_downloaded = true;
    forget_list();
  }
}

ShelfEntry Shelf::put(std::string key, SavedWork work) {
  forget_list();
  const bool was_refused = refused_.erase(key) > 0;
  if (host_->store(key, write_saved_work(work))) return {key, std::move(work)};
  if (!work.source.empty()) {
    // The map is still in its own file, and the drawing is nowhere else.
    SavedWork lighter = work;
    lighter.source.clear();
    if (host_->store(key, write_saved_work(lighter))) return {key, std::move(lighter)};
  }
  // The last version that was stored stays, and other tabs may go on with it.
  if (!was_refused) key = new_key();
  return refused_[key] = {key, std::move(work), false};
}

std::string Shelf::new_key() { return concat(key_prefix, host_->now(), '-', host_->random_seed()); }

std::string Shelf::unused_name(std::string wanted) {
  std::set<std::string> taken;
  for (const ShelfEntry& entry : list()) taken.insert(entry.work.name);
  if (!wanted.empty() && !taken.contains(wanted)) return wanted;
  // The number needs room within the limit.
  wanted = tidy_name(without_copy_number(wanted), max_name_characters - 8);
  for (int number = 1;; ++number) {
    std::string name =
        wanted.empty() ? concat("Drawing ", number) : concat(wanted, " (", number + 1, ')');
    if (!taken.contains(name)) return name;
  }
}

}  // namespace gridwalk
