#pragma once

#include <set>

#include "editor/state/editor.hpp"
#include "io/link.hpp"

namespace gridwalk {

/// Opens the link in the address, or else the newest saved work, or else the gallery's first room.
/// Entries with the keys in `passed_over` do not count.
void start_up(Editor& editor, const std::string& fragment,
              const std::set<std::string>& passed_over = {});

enum class Source : std::uint8_t { file, address, first_address };

/// Opens a polygon file, a link or a file of saved work. On failure it says why, and the document
/// stays as it was.
void open_text(Editor& editor, const std::string& bytes, Source source,
               const std::string& name = {});
void open_saved(Editor& editor, const std::string& key);

/// What an embedded page shows, as a link to the whole page.
std::string full_page_fragment(const Editor& editor);

enum class Share : std::uint8_t { link, challenge, replay, iframe };
void copy_share(Editor& editor, Share share);
/// Copies the link with this fragment. From a file, whose address works nowhere else, it copies the
/// fragment alone.
void copy_link(Editor& editor, const std::string& fragment);
/// `message` is shown once the clipboard has taken the text.
void copy_text(Editor& editor, const std::string& text, std::string message);
void link_copied(Editor& editor);

void refresh_sharing(Editor& editor);

}  // namespace gridwalk
