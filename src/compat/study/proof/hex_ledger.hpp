#pragma once

#include "proofs/hexagons/ledger.hpp"

namespace gridwalk::proof {

/// `check_owners` and `find_payers` in one. Gives `sum_of_blocks`.
inline Result<int> pay_for_waste(const Floor& floor, std::span<const int> waste, int price) {
  if (const auto owned = check_owners(floor); !owned) return failure(owned.error().message);
  const auto payers = find_payers(floor, waste, price);
  if (!payers) return failure(payers.error().message);
  return sum_of_blocks(floor);
}

}  // namespace gridwalk::proof
