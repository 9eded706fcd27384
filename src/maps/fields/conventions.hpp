#pragma once

#include <span>
#include <string>
#include <vector>

#include "maps/feature.hpp"

// What the words of a feature's properties say. No standard names these, so no table can be whole:
// what it misses is caught by where the polygons lie, and by how they differ (parcels.hpp).
namespace gridwalk::maps {

/// What a role rests on, from the weakest to the strongest. Only the last two are no guess.
enum class Basis : std::uint8_t {
  none,
  stray_word,  ///< A word under a key that may be about something else: "grazing": "prohibited"
  folder,
  name,
  property,
  convention,
  choice,
};

struct Verdict {
  FeatureRole role = FeatureRole::cover;
  Basis basis = Basis::none;
  /// The property that it rests on, quoted for a message.
  std::string evidence{};
};

Verdict role_in_words(std::span<const FeatureProperty> properties);

/// What tells a feature's sort: its properties in order, without names, remarks and the values of
/// measurements. Features with the same traits are alike.
std::vector<std::string> traits_of(std::span<const FeatureProperty> properties);

/// In lower case, without digits and words such as "area". "isNo-GoZone_2" gives "nogo".
std::vector<std::string> words_of(std::string_view text);

}  // namespace gridwalk::maps
