#pragma once

#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <type_traits>

namespace gridwalk {

/// Something that a user can cause. The message says what is wrong and where.
struct Error {
  std::string message;
};

/// A value or an `Error`. Test it as a `bool`, then read `*result` or `result.error().message`.
template <class T>
using Result = tl::expected<T, Error>;

/// Joins text and whole numbers. Streams and <format> would cost the page too many bytes.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string joined;
  const auto append = [&joined](const auto& part) {
    using Part = std::decay_t<decltype(part)>;
    if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
      joined += std::to_string(part);
    } else {
      joined += part;
    }
  };
  (append(parts), ...);
  return joined;
}

/// A failed `Result` whose message is the parts, joined by `concat`.
template <class... Parts>
tl::unexpected<Error> failure(const Parts&... parts) {
  return tl::unexpected<Error>(Error{concat(parts...)});
}

/// "1 cell", "2 cells".
inline std::string counted(long long count, std::string_view noun) {
  return concat(count, ' ', noun, count == 1 ? "" : "s");
}

}  // namespace gridwalk
