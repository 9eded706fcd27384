#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "grid/result.hpp"

namespace gridwalk {

inline constexpr std::size_t max_file_bytes = std::size_t{64} << 20U;

/// The most lines, blank ones aside, that are searched for a file's header.
inline constexpr int max_header_lines = 10'000;

/// Refuses a file that is over the limit, by its size alone.
Result<void> check_file_size(std::size_t bytes);

/// The text of a file as UTF-8 with LF line ends, however it was saved: with a byte-order mark,
/// as UTF-16 with or without one, with CRLF or CR, or in a Markdown code fence.
Result<std::string> decode_text(std::string_view bytes);

/// Removes the first line from `text` and returns it without its line end.
std::string_view take_line(std::string_view& text);

/// Removes the blank lines that begin `text`, and counts their line ends.
std::size_t skip_blank_lines(std::string_view& text);

/// Removes the first word from `text` and returns it without the blanks round it.
std::string_view take_word(std::string_view& text);

/// Without spaces, tabs, line ends and no-break spaces at the end, or at both ends.
std::string_view trim_end(std::string_view text);
std::string_view trim(std::string_view text);

/// Text from a web page has them where a parser expects spaces. Each becomes two.
void replace_no_break_spaces(std::string& text);

std::string lower_case(std::string_view text);

/// A whole number from 0 to 2^31 - 1, written with digits only.
std::optional<int> parse_count(std::string_view digits);

/// A piece of the user's input, quoted for a message: short, and in printable ASCII, so that it
/// can carry no terminal codes or broken UTF-8.
std::string excerpt(std::string_view text);

/// A name that the user gave something, quoted for a message. It keeps its letters, in any
/// alphabet, but is short and can carry no terminal codes or broken UTF-8.
std::string quoted_name(std::string_view name);

/// The whole UTF-8 sequence that begins `text`, described for a message.
std::string describe_character(std::string_view text);

}  // namespace gridwalk
