#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "grid/result.hpp"

namespace gridwalk::cli {

/// The one-file page that came with this program, wherever the two were unpacked or built.
Result<std::filesystem::path> installed_page();

/// The `file:` address of an absolute path.
std::string file_address(const std::filesystem::path& path);

/// Starts the browser in $BROWSER, or else the system's opener. `fragment` is empty, or begins
/// with "#". It does not wait for the browser to close.
Result<void> show_in_browser(const std::filesystem::path& page, std::string_view fragment);

}  // namespace gridwalk::cli
