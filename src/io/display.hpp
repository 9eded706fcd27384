#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace gridwalk {

enum class Sight : std::uint8_t { everything, known, visited };
inline constexpr std::array<std::string_view, 3> sight_names{"everything", "known", "visited"};

inline std::optional<Sight> sight_named(std::string_view name) {
  for (std::size_t index = 0; index < sight_names.size(); ++index) {
    if (name == sight_names[index]) return static_cast<Sight>(index);
  }
  return std::nullopt;
}

/// What the user has chosen to see.
struct Display {
  Sight sight = Sight::everything;
  bool path = true;
  bool returns = true;
  bool splits = true;
  bool layers = false;
  bool visits = false;
  bool optimum = false;
  /// The ℓ of the ℓ-offset that is outlined, or 0 for none.
  int offset = 0;
  /// The steps that Pockets wastes in a simple polygon of hexagons, and the cells that pay for
  /// them.
  bool ledger = false;

  friend bool operator==(const Display&, const Display&) = default;
};

/// A switch of `Display`, by its name in links and on the command line.
struct OverlayName {
  std::string_view name;
  bool Display::*is_on;
};
inline constexpr std::array<OverlayName, 7> overlay_names{{{"path", &Display::path},
                                                           {"returns", &Display::returns},
                                                           {"splits", &Display::splits},
                                                           {"layers", &Display::layers},
                                                           {"visits", &Display::visits},
                                                           {"optimum", &Display::optimum},
                                                           {"ledger", &Display::ledger}}};

}  // namespace gridwalk
