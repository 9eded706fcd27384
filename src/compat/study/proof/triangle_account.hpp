#pragma once

#include "proofs/triangles/account.hpp"

namespace gridwalk::proof {

/// `room` is one of `floor.rooms`.
inline Result<RoomAccount> account_for(const Floor& floor, const Room& room, const Prices& prices) {
  const int index = floor.room_of[room.cells.front()];
  return account_for_rooms(floor, prices).map([index](const auto& all) { return all[index]; });
}

}  // namespace gridwalk::proof
