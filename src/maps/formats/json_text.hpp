#pragma once

#include <string>
#include <string_view>

// JSON as people and programs really save it, and what to say when it is broken.
namespace gridwalk::maps {

/// Fills the string that stands in for NaN or Infinity.
inline constexpr char not_a_number = '\x7f';

/// The text as a strict parser takes it. Every character stays in its place.
std::string strict_json(std::string text);

/// The error for a parser that stopped after `position` characters of `text`.
std::string json_error(std::string_view text, std::size_t position);

/// Where the JSON begins in a script such as "var field = {…};", or 0.
std::size_t json_in_script(std::string_view text);

}  // namespace gridwalk::maps
