#pragma once

#include <span>
#include <string>
#include <string_view>

#include "explore/fault.hpp"

namespace gridwalk::engine {

/// A name that a script has read from `robot`, which has no such member.
struct MissingMember {
  std::string name;
  /// Where it was first read.
  int line = 0;
};

/// JavaScript gives `undefined` for `robot.hear` and goes on, so a misspelt name fails later, with
/// a message about something else. Reading it cannot be made an error, since a script may keep data
/// of its own in `robot`. Instead this adds the likely cause to the fault that ended the tour.
void blame_misspelling(TourFault& fault, std::string_view source,
                       std::span<const MissingMember> missing,
                       std::span<const std::string_view> members);

}  // namespace gridwalk::engine
