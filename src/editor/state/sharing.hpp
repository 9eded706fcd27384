#pragma once

#include "editor/state/shelf.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

/// Keeps the address and the browser's storage in step with the document.
struct Sharing {
  explicit Sharing(Host& host) : shelf(host) {}

  Shelf shelf;
  /// The fragment last shown, or empty to have it shown again.
  std::string fragment;
  /// Until this version is left, the address stays as the visitor came with it.
  std::shared_ptr<const Polygon> greeting;
  /// The note that the host keeps for a reload: the open entry's key, and a line for each activity.
  std::string note;
  /// It is from before the reload, and its activities wait for the document.
  bool resumes = false;

  /// The version that was last offered to the shelf.
  struct Offer {
    std::shared_ptr<const Polygon> polygon;
    const StrategyInfo* strategy = nullptr;
    WorkId piece{-1, 0};
    bool is_own = false;
    std::string activity;
    friend bool operator==(const Offer&, const Offer&) = default;
  } offered;
  int offered_cells = 0;
  /// Set it when something else that is saved with the work has changed.
  bool needs_saving = false;

  bool has_asked_for_promise = false;
  /// The browser has promised not to clear the storage by itself.
  bool is_storage_promised = false;
  /// What the user was last warned of: the storage, an entry without its map, an entry in danger.
  bool storage_failed = false;
  std::string mapless_key;
  std::string endangered_key;
  /// The entry whose name is being asked for.
  std::string naming_key;

  /// Why the last text could not be opened, or empty.
  std::string refusal;
  /// What to say once the text that is on its way to the clipboard has arrived.
  std::string copied_message = "Link copied";
  /// Its length, if it is a link.
  std::size_t copied_length = 0;
};

}  // namespace gridwalk
