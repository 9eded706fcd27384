#pragma once

#include <map>
#include <string>
#include <vector>

#include "editor/document/document.hpp"
#include "editor/jobs/host.hpp"
#include "io/saved_work.hpp"

namespace gridwalk {

/// Of the storage keys that hold scripts.
inline constexpr std::string_view script_key_prefix = "gridwalk/script/";

struct ShelfEntry {
  std::string key;
  SavedWork work;
  /// Otherwise the storage refused it, and it lasts only as long as this tab.
  bool is_stored = true;
  /// The user has this version in a file.
  bool is_downloaded = false;

  /// Format 1 had no names.
  const std::string& title() const { return work.name.empty() ? work.summary : work.name; }
};

/// Keeps each piece of work under a key of its own. Nothing is ever removed unasked, and an entry
/// that another tab has changed is left to that tab.
class Shelf {
 public:
  explicit Shelf(Host& host) : host_(&host) {}

  /// Newest first. Entries that cannot be read are skipped, and left in place.
  const std::vector<ShelfEntry>& list();
  /// To be called when another tab has changed the storage.
  void forget_list() { list_.reset(); }
  std::optional<ShelfEntry> find(const std::string& key);
  /// What this tab last read or wrote for that piece, or null.
  const ShelfEntry* entry_of(WorkId piece) const;
  /// The entries that are not stored, by key.
  const std::map<std::string, ShelfEntry>& refused() const { return refused_; }

  /// An entry keeps its name. A new one takes the work's, with a number if that is taken.
  const ShelfEntry& save(WorkId piece, SavedWork work);
  /// Later versions of `piece` continue that entry.
  void adopt(WorkId piece, const ShelfEntry& entry) { known_[piece] = entry; }
  /// All entries, and the script editor's after them.
  std::vector<SavedWork> everything();
  struct Added {
    int count = 0;
    int refused = 0;
  };
  /// Overwrites nothing, and leaves out what is here already.
  Added add(const std::vector<SavedWork>& pieces);
  void rename(const std::string& key, const std::string& name);
  /// The room that it leaves goes to refused entries.
  void remove(const std::string& key);
  void note_download(const std::string& key);

 private:
  ShelfEntry put(std::string key, SavedWork work);
  std::string new_key();
  std::string unused_name(std::string wanted);

  Host* host_;
  std::map<WorkId, ShelfEntry> known_;
  std::map<std::string, ShelfEntry> refused_;
  std::optional<std::vector<ShelfEntry>> list_;
};

}  // namespace gridwalk
