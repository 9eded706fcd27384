#include "io/text_input.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "io/plain_text.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view no_break_space = "\xc2\xa0";

/// Gives the end of what it wrote.
char* write_utf8(char* out, std::uint32_t code) {
  if (code < 0x80) {
    *out++ = static_cast<char>(code);
    return out;
  }
  unsigned trailing = 1;
  if (code >= 0x800) trailing = code < 0x10000 ? 2 : 3;
  *out++ = static_cast<char>((0xff80U >> trailing) | (code >> (6 * trailing)));
  while (trailing-- > 0) *out++ = static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3fU));
  return out;
}

Result<std::string> from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) return failure("The file is UTF-16, but ends in half a character.");
  const auto unit = [&](std::size_t at) {
    const std::uint32_t first = static_cast<std::uint8_t>(bytes[at]);
    const std::uint32_t second = static_cast<std::uint8_t>(bytes[at + 1]);
    return big_endian ? first << 8U | second : second << 8U | first;
  };
  std::string text(bytes.size() / 2 * 3, '\0');
  char* end = text.data();
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if ((code & 0xfc00U) == 0xd800 && at + 2 < bytes.size() && (unit(at + 2) & 0xfc00U) == 0xdc00) {
      at += 2;
      code = 0x10000 + ((code & 0x3ffU) << 10U) + (unit(at) & 0x3ffU);
    }
    end = write_utf8(end, (code >= 0xd800 && code < 0xe000) ? 0xfffd : code);
  }
  text.resize(end - text.data());
  return text;
}

Result<std::string> to_utf8(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv)) {
    return failure("The file is UTF-32. Save it as UTF-8.");
  }
  if (bytes.starts_with("\xff\xfe")) return from_utf16(bytes.substr(2), false);
  if (bytes.starts_with("\xfe\xff")) return from_utf16(bytes.substr(2), true);
  // Without a mark, UTF-16 shows in the zero half of its first two characters.
  if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
      (bytes[2] == 0) == (bytes[0] == 0) && (bytes[3] == 0) == (bytes[1] == 0)) {
    return from_utf16(bytes, bytes[0] == 0);
  }
  while (bytes.starts_with("\xef\xbb\xbf")) bytes.remove_prefix(3);
  return std::string(bytes);
}

bool is_space(char letter) {
  return letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r';
}

std::string_view trim_start(std::string_view text) {
  while (!text.empty() && (is_space(text.front()) || text.starts_with(no_break_space))) {
    text.remove_prefix(is_space(text.front()) ? 1 : no_break_space.size());
  }
  return text;
}

/// Text that is copied from a chat or from Markdown often keeps its code fence. Its line
/// stays, empty, so that line numbers do.
void remove_fence(std::string& text) {
  constexpr std::string_view fence = "```";
  const std::size_t begin = text.find_first_not_of(" \t\n");
  const std::size_t line_end = text.find('\n', begin);
  if (line_end == std::string::npos || text.compare(begin, fence.size(), fence) != 0) return;
  if (const auto body = trim_end(text); body.ends_with(fence) && body.size() > line_end) {
    text.resize(body.size() - fence.size());
  }
  text.erase(begin, line_end - begin);
}

}  // namespace

Result<void> check_file_size(std::size_t bytes) {
  if (bytes > max_file_bytes) return failure("The file is larger than the limit of 64 MiB.");
  return {};
}

Result<std::string> decode_text(std::string_view bytes) {
  if (const auto size = check_file_size(bytes.size()); !size) return failure(size.error().message);
  auto decoded = to_utf8(bytes);
  if (!decoded) return decoded;
  std::string& text = *decoded;
  // DOS ended its files with Ctrl+Z.
  if (text.ends_with('\x1a')) text.pop_back();
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t at = kept; at < text.size(); ++at) {
    if (text[at] != '\r') {
      text[kept++] = text[at];
    } else if (const auto rest = std::string_view(text).substr(at + 1);
               !rest.starts_with('\n') && !rest.starts_with("\r\n")) {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
  remove_fence(text);
  return decoded;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::size_t skip_blank_lines(std::string_view& text) {
  const std::string_view blank = text.substr(0, text.size() - trim_start(text).size());
  text.remove_prefix(blank.size() == text.size() ? blank.size() : blank.rfind('\n') + 1);
  return std::count(blank.begin(), blank.end(), '\n');
}

std::string_view take_word(std::string_view& text) {
  text = trim_start(text);
  std::size_t length = 0;
  while (length < text.size() && !is_space(text[length]) &&
         !text.substr(length).starts_with(no_break_space)) {
    ++length;
  }
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

std::string_view trim_end(std::string_view text) {
  while (!text.empty() && (is_space(text.back()) || text.ends_with(no_break_space))) {
    text.remove_suffix(is_space(text.back()) ? 1 : no_break_space.size());
  }
  return text;
}

std::string_view trim(std::string_view text) { return trim_end(trim_start(text)); }

void replace_no_break_spaces(std::string& text) {
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    if (text[at] == no_break_space[0] && text[at + 1] == no_break_space[1])
      text[at] = text[at + 1] = ' ';
  }
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::optional<int> parse_count(std::string_view digits) {
  if (digits.empty() || digits.front() == '-') return std::nullopt;
  int count = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, problem] = std::from_chars(digits.data(), end, count);
  if (problem != std::errc{} || stop != end) return std::nullopt;
  return count;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 40;
  constexpr std::string_view digits = "0123456789abcdef";
  std::string shown = "\"";
  for (const char letter : text.substr(0, longest)) {
    const auto byte = static_cast<std::uint8_t>(letter);
    if (byte >= ' ' && byte <= '~') {
      shown += letter;
    } else {
      shown += concat("\\x", digits[byte >> 4U], digits[byte & 15U]);
    }
  }
  return shown + (text.size() > longest ? "...\"" : "\"");
}

std::string quoted_name(std::string_view name) {
  return concat('"', plain_text(as_utf8(name.substr(0, 200)), 40), '"');
}

std::string describe_character(std::string_view text) {
  if (text.front() == ' ') return "space";
  if (text.front() == '\t') return "tab";
  // Word processors turn three full stops into one character.
  if (text.starts_with("…")) return "character \"…\" (an ellipsis in place of three dots)";
  std::size_t length = 1;
  while (length < std::min<std::size_t>(text.size(), 4) && (text[length] & 0xc0) == 0x80) ++length;
  return concat("character ", excerpt(text.substr(0, length)));
}

}  // namespace gridwalk
