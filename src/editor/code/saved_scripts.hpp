#pragma once

#include "editor/jobs/host.hpp"
#include "editor/state/code.hpp"

// Each script has a key of its own in the browser's storage, and is never removed unasked.
namespace gridwalk {

/// Newest first. Entries that cannot be read are skipped, and left in place.
std::vector<SavedScript> saved_scripts(Host& host);

/// The same, each titled by its first line. Equal titles are numbered in the order of their making.
std::vector<SavedScript> titled_scripts(Host& host);
/// Counts the lines, but not blank ones and those that hold only a `//` comment.
int lines_of_code(std::string_view text);

/// Makes `text` the next version of `entry`, or a new entry if another tab has changed that one.
/// False if the storage is blocked or full.
bool save_script(Host& host, SavedScript& entry, const std::string& text);

}  // namespace gridwalk
