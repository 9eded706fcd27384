#include "fuzz/checks.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::fuzz {

void try_jpeg(std::string_view bytes) { check_map(maps::read_plain_picture(bytes)); }

}  // namespace gridwalk::fuzz
