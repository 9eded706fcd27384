#include "compat/maps/map.hpp"
#include "maps/encoders.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

const std::string usual =
    "image: floor.pgm\nresolution: 0.05\norigin: [-1.0, 2.0, 0.0]\nnegate: 0\n"
    "occupied_thresh: 0.65\nfree_thresh: 0.196\n";
const std::string hall = pgm("?..#/#..?/");

std::string changed(std::string_view from, std::string_view to) {
  return std::string(usual).replace(usual.find(from), from.size(), to);
}

std::vector<MapFile> files(std::string yaml, std::string picture = hall) {
  return {{"floor.yaml", std::move(yaml)}, {"floor.pgm", std::move(picture)}};
}

std::string free_shades(std::string yaml, std::initializer_list<int> shades) {
  const auto width = static_cast<unsigned>(shades.size());
  return free_pixels(map_of(files(std::move(yaml), png({width, 1}, bytes_of(shades)))));
}

TEST_CASE("a ROS map is free only where the map server says so") {
  CHECK(free_shades(usual, {0, 89, 205, 206, 255}) == "###../");
  CHECK(free_shades(changed("negate: 0", "negate: 1"), {0, 49, 50, 205, 255}) == "..###/");
  CHECK(free_shades(changed("0.196", "0.2"), {203, 204, 206}) == "#../");
  CHECK(free_shades(changed("0.196", "0"), {254, 255}) == "#./");
  CHECK(free_shades(usual + "mode: scale\n", {0, 150, 205, 206}) == "###./");
  CHECK(free_shades(usual + "mode: Raw\n", {0, 1, 100, 101, 255}) == ".####/");
  // Occupied wins where the thresholds overlap.
  CHECK(free_shades(changed("0.65\nfree_thresh: 0.196", "0.2\nfree_thresh: 0.9"), {203, 204}) ==
        "#./");
}

TEST_CASE("colours count by their luma, and what is not opaque is unknown") {
  const std::string pixels =
      bytes_of({255, 255, 0, 255, 255, 120, 255, 255, 205, 205, 205, 255, 255, 255, 255, 254});
  CHECK(free_pixels(map_of(files(usual, png({4, 1, PngHeader::rgba}, pixels)))) == ".###/");
  const std::string clear_black = png({2, 1, PngHeader::grey_alpha}, bytes_of({0, 0, 0, 255}));
  CHECK(free_pixels(map_of(files(changed("negate: 0", "negate: true"), clear_black))) == "#./");
}

TEST_CASE("the grey of unknown space is blocked whatever free_thresh says, unless asked") {
  for (const char* limit : {"0.2", "0.25", "0.6"}) {
    const Map map = map_of(files(changed("0.196", limit)));
    CHECK(free_pixels(map) == "#..#/#..#/");
    CHECK(mentions(imported(map, {Grid::square, 0.05}).warnings.at(0), "unknown space is blocked"));
    CHECK(imported(map, {Grid::square, 0.05, 0.81}).warnings.empty());
    CHECK(imported(map, {Grid::square, 0.05, 0.75}).cells == 6);
  }
  CHECK(free_shades(changed("0\noccupied_thresh: 0.65\nfree_thresh: 0.196", "1\nfree_thresh: 0.25"),
                    {0, 50}) == ".#/");
}

TEST_CASE("a free grey close to that of unknown space is reported") {
  const Map map = map_of(files(changed("0.196", "0.25"), png({2, 1}, bytes_of({204, 254}))));
  CHECK(mentions(imported(map, {Grid::square, 0.05}).warnings.at(0), "close to that of unknown"));
  CHECK(imported(map, {Grid::square, 0.05, 0.83}).cells == 1);
}

TEST_CASE("the origin is the bottom left corner, and the yaw turns the map round it") {
  const auto start_in = [](const std::string& yaml) {
    const ImportedMap result = imported(map_of(files(yaml)), {Grid::square, 0.05});
    return result.georeference.to_source(result.polygon.tiling().center(result.polygon.start()));
  };
  CHECK(start_in(usual).x == doctest::Approx(-0.925));
  CHECK(start_in(usual).y == doctest::Approx(2.075));
  CHECK(start_in(changed("0.0]", "1.5707963]")).x == doctest::Approx(-1.075));
  CHECK(start_in(changed("0.0]", "1.5707963]")).y == doctest::Approx(2.075));
  CHECK(start_in(changed("0.0]", "-nan]")) == start_in(usual));
}

TEST_CASE("ordinary variations of the YAML give the same map") {
  const Map clean = map_of(files(usual));
  for (const std::string& yaml : {
           "\xef\xbb\xbf" + usual,
           with_crlf(usual),
           as_utf16(usual),
           "```yaml\n" + usual + "```\n",
           changed("image: ", "image:\xc2\xa0"),
           "%YAML 1.1\n---\n# caf\xe9\n" + usual + "...\n",
           usual + "mode: trinary # as ever\nrobot: {resolution: 9, origin: [[1], 2]}\n",
           changed("image: floor.pgm", "Image: 'C:\\maps\\FLOOR.PGM'"),
           changed("0.05", "\"5e-2\""),
           changed("[-1.0, 2.0, 0.0]", "\n- -1\n- +2\n- 0"),
           changed("negate: 0", "negate:\tFalse"),
           std::string(R"({"image": "a/floor.pgm", "resolution": 0.05, "origin": [-1, 2, 0],
                           "negate": 0, "occupied_thresh": 0.65, "free_thresh": 0.196})"),
       }) {
    CAPTURE(yaml);
    const Map map = map_of(files(yaml));
    CHECK(free_pixels(map) == "#..#/#..#/");
    CHECK(map.sheet == clean.sheet);
    CHECK(map.notes.empty());
  }
}

TEST_CASE("what a YAML leaves out gets the usual value, and a note") {
  const Map map = map_of(files("image: floor.pgm\nresolution: 0.05"));
  CHECK(free_pixels(map) == "#..#/#..#/");
  CHECK(map.notes.size() == 4);
}

TEST_CASE("a YAML and its picture may come in any order, and a missing picture can be told") {
  const MapFile yaml{"floor.yaml", usual};
  const MapFile other{"other.pgm", pgm("./")};
  CHECK(free_pixels(map_of({other, {"floor.pgm", hall}, yaml})) == "#..#/#..#/");
  CHECK(mentions(map_of(std::vector{yaml, other}).notes.at(0), "\"other.pgm\" came with it"));
  CHECK(awaits_picture(std::vector{yaml}));
  CHECK_FALSE(awaits_picture(std::vector{yaml, other}));
  CHECK_FALSE(awaits_picture(std::vector{MapFile{"floor.yaml", "image: floor.pgm"}}));
  CHECK(is_missing_picture({refusal_of(std::vector{yaml})}));
  CHECK(mentions(refusal_of({yaml, other, other}), "missing: the YAML names \"floor.pgm\""));
  CHECK_FALSE(is_missing_picture({refusal_of(files(usual, "P5 2 2 255 "))}));
  CHECK(mentions(refusal_of(std::vector{other, other}), "one map at a time"));
  CHECK(picture_named_by(yaml) == "floor.pgm");
  CHECK_FALSE(picture_named_by(other).has_value());
}

TEST_CASE("a broken YAML is refused with the line and the cause") {
  const auto refusal = [](std::string yaml) { return refusal_of(files(std::move(yaml))); };
  CHECK(refusal(changed("0.05", "0,05")) ==
        "Line 2: resolution must be the metres in a pixel, such as 0.05, and not \"0,05\".");
  CHECK(mentions(refusal(changed("0.05", "0")), "Line 2: resolution"));
  CHECK(mentions(refusal(changed("0.05", ".inf")), "Line 2: resolution"));
  CHECK(mentions(refusal(changed("resolution", "size")), "has no resolution"));
  CHECK(mentions(refusal(changed("floor.pgm", "")), "Line 1: image must be"));
  CHECK(mentions(refusal(changed(", 0.0]", "]")), "Line 3: origin must be three numbers"));
  CHECK(mentions(refusal(changed("2.0", "[2.0]")), "Line 3: origin must be three numbers"));
  CHECK(mentions(refusal(changed("negate: 0", "negate: 2")), "Line 4: negate must be 0 or 1"));
  CHECK(mentions(refusal(changed("0.65", "65")), "Line 5: occupied_thresh"));
  CHECK(mentions(refusal(usual + "mode: binary"), "Line 7: mode must be trinary, scale or raw"));
  CHECK(mentions(refusal(usual + "resolution: 1"), "Line 7: a second, different resolution"));
  CHECK(mentions(refusal(changed("0.0]", "0.0")), "not valid YAML"));
  CHECK(mentions(refusal("- a list"), "has no image"));
  CHECK(
      mentions(refusal(usual + "a: " + std::string(50'000, '[')), "nested deeper than the limit"));
  CHECK(mentions(refusal(usual + std::string(1 << 20, '\n')), "limit of 64 KiB"));
}

}  // namespace
}  // namespace gridwalk::test
