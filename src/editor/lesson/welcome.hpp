#pragma once

#include "editor/lesson/scene.hpp"

namespace gridwalk {

/// Opens what the address names: a scene, a shared link, or with neither, the newest saved work or
/// the first screen.
void begin_visit(Editor& editor, const std::string& fragment);
/// From now on, this browser's visitor is no newcomer.
void remember_visit(Editor& editor);
/// The address was changed in an open tab, or by the browser's Back and Forward.
void follow_address(Editor& editor, const std::string& fragment);

/// The problem in one line, for a newcomer who came by a link.
inline constexpr std::string_view premise =
    "A robot without a map must visit every cell and come home. It sees only the cells beside it.";
/// Leaves the first screen for an empty board.
void begin_own_room(Editor& editor);

/// The visitor has done nothing that the address should hold, so a reload welcomes them again.
bool is_welcome_untouched(const Editor& editor);
/// The welcome ends as soon as the visitor turns to anything but watching and drawing.
void refresh_welcome(Editor& editor);

}  // namespace gridwalk
