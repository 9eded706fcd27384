#include "proofs/lower_bounds/playbook.hpp"

namespace gridwalk {

std::string_view stored_playbook(Grid grid) {
  static constexpr std::array<std::string_view, 3> texts{
#include "certificates/hex.txt.inc"
      ,
#include "certificates/triangle.txt.inc"
      ,
#include "certificates/square.txt.inc"
  };
  return texts[static_cast<std::size_t>(grid)];
}

}  // namespace gridwalk
