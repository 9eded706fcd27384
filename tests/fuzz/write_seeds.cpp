// write_seeds FOLDER: valid inputs for each fuzzer to begin with, in FOLDER/NAME/.
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <vector>

#include "grid/random_polygon.hpp"
#include "io/link.hpp"
#include "io/packing.hpp"
#include "io/saved_work.hpp"
#include "maps/encoders.hpp"

namespace gridwalk::test {
namespace {

using namespace std::string_literals;

struct Seeds {
  const char* fuzzer;
  std::vector<std::string> inputs;
};

std::vector<std::string> links() {
  const Bytes moves = pack_moves(std::vector<Side>{3, 2, 0, 5});
  std::vector<std::string> links{{moves.begin(), moves.end()}};
  const Link scripted{.polygon = random_polygon({Grid::hex, 5}),
                      .beside = "script",
                      .script = "function explore(robot) { robot.say('é') }",
                      .chooses_script = true};
  const Bytes script = pack_script(scripted.script);
  links.push_back(write_link(scripted));
  links.emplace_back(script.begin(), script.end());
  for (const Grid grid : all_grids) {
    const Link link{random_polygon({grid, 40, 50, 1, 7}), &all_strategies()[1], 12, true, true};
    const Bytes packed = pack_polygon(link.polygon);
    links.push_back("<https://example.org/" + write_link(link) + "&amp;utm_x=1>.");
    links.push_back(write_link(link) + "&tour=optimum&beside=dfs&sight=known&path=0&offset=2");
    links.emplace_back(packed.begin(), packed.end());
  }
  return links;
}

std::vector<std::string> saved_work() {
  const std::string link = write_link({random_polygon({Grid::hex, 9, 50, 0, 7})});
  const std::vector<SavedWork> pieces{{17, "Küche 部屋", "hex", link, "g", "o", "a", "s"},
                                      {.name = "a", .script = " 5 % 2\n"}};
  return {write_work_file(pieces), write_saved_work(pieces[0]), "gridwalk work 1\n5\na\n" + link};
}

std::vector<Seeds> all_seeds() {
  const std::string samples = "ab\xff\xff\xff\xff\xff\xff\0\x01\x02\xff\xcd\xcd\xfe\xfe"s;
  const std::string kml =
      "<kml><Folder><name>a</name><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>"
      "7,50 7.001,50,3 7.001,50.001 7,50.001</coordinates></LinearRing></outerBoundaryIs></Polygon>"
      "</Placemark><Placemark><name>obstacle</name><ExtendedData><Data name='radius'><value>9"
      "</value></Data></ExtendedData><Point><coordinates>7.0005,50.0005</coordinates></Point>"
      "</Placemark></Folder></kml>";
  return {
      {"polygon",
       {"Title\r\nGrid hex\r\n#.S.\r\n#...\r\n", "\xff\xfeg\0r\0i\0d\0 \0h\0e\0x\0\n\0.\0"s,
        "grid triangle\n..\n.#", "\xef\xbb\xbfgrid square\n\n.s\xc2\xa0\n"}},
      {"link", links()},
      {"saved_work", saved_work()},
      {"protocol", {"\x03[1,0]\n[-1, 2.0]\r\nnull\n", "\x40 [1e2,0] \n{\"a\":[\"\\u00e9\"]}\n[0,"}},
      {"georeference", {"georeference-1 geographic m 2 -40 1e2 2 0 0 -2 179.5 -17"}},
      {"netpbm",
       {"P5\n# a\n4 4\n255\n" + samples, "P5\r\n4 2\r\n65535\r\n" + samples,
        "P2 3 2 9 0 9 9 # a\n9 9 4", "P4 9 2\nabcd", "P1 2 2 1000", "P3 1 1 9 9 9 9"}},
      {"png",
       {png({4, 4}, samples, png_chunk("eXIf", exif(6, true))),
        png({2, 2, PngHeader::rgba}, samples), png({2, 2, PngHeader::grey_alpha, 16}, samples),
        png({8, 2, PngHeader::palette, 1}, "ab",
            png_chunk("PLTE", samples.substr(0, 6)) + png_chunk("tRNS", "a"))}},
      {"jpeg", {jpeg("#./../"), jpeg(".#/", jpeg_segment(0xe1, "Exif\0\0"s + exif(7, false)))}},
      {"bmp",
       {bmp({4, 4}, "\0\xff"s, std::string(15, '\1') + '\0'), bmp({2, -2, 24}, "", samples),
        bmp({4, 2, 8, 1}, "\0\xff"s, bytes_of({4, 1, 0, 0, 0, 3, 1, 0, 1, 0, 0, 1})),
        bmp({4, 1, 4, 2}, "\0\xff"s, bytes_of({4, 0x11, 0, 1}))}},
      {"kml", {kml, zip({{"a.png", "a"}, {"doc.kml", kml}})}},
      {"wkt",
       {"POLYGON ((0 0, 9 1, 7 8, 1 6, 0 0), (2 2, 5 3, 3 4.5, 2 2))",
        "SRID=4326;GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOLYGON Z (((7 50 1, 7.001 50 1, 7 50.001 "
        "1)), ((7.001 50 1, 7.001 50.001 1, 7 50.001 1))))"}},
      {"rows",
       {"#saved by Mission Planner\r\n48.5 9.5\r\n48.5 9.502\r\n48.501 9.502\r\n48.5 9.5\r\n",
        "A title\nid;\"Lon\";Lat\n1;9,5;48,5\n2;9,6;48,5\n\n3;9,6°;−48,6\n",
        "x,y\n0,0\n30,0\n30,20\n0,0\n20,2\n25,2\n25,9\n"}},
      {"ros",
       {"image: floor.pgm\nresolution: 0.05\norigin: [-1, 2.5, 0.3]\nnegate: 0\n"
        "occupied_thresh: 0.65\nfree_thresh: 0.25 # a\nmode: trinary\n",
        "---\n{image: \"a\\\\b.png\", resolution: &a 1e2, x: *a, mode: raw, negate: true}",
        "image: >\n  a\nresolution: !!float 1\norigin:\n- 0\n- 0\n- -nan\n"}},
      {"moving_ai",
       {"type octile\nheight 3\nwidth 4\nmap\n@.G.\n.T.S\nW..O\n",
        "# a\nWidth 1\r\nheight 2\r\n.\r\n."}},
      {"geojson",
       {R"({"type":"Polygon","coordinates":[[[0,0],[9,1],[7,8,3],[1,6]],[[2,2],[5,3],[3,4.5]]]})",
        // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): One seed takes several lines.
        R"({"features":[{"geometry":{"type":"MultiPolygon","coordinates":[[[[179.9,-17],[180,-17],)"
        R"([180,-16.9]]],[[[-180,-17],[-179.9,-17],[-180,-16.9]]]]},"properties":{"a":[null,true]}}]})",
        R"({"features":[{"geometry":{"type":"Polygon","coordinates":[[[0,0],[30,0],[30,20],[0,20]]]}},)"
        R"({"properties":{"type":"exclusion","a":NaN},"geometry":{"type":"Polygon","coordinates":)"
        R"([[[9,-1],[15,5],[9,9]]]}}]})",
        R"(var a = [{"geometry":{"type":"Polygon","coordinates":[[[0,0],[9,0],[0,9]]]}},{"properties":)"
        R"({"type":"transit"},"geometry":{"type":"Polygon","coordinates":[[[2,1],[22,1],[22,5]]]}},)"
        R"({"properties":{"name":"Süd","a":"no-go"},"geometry":{"type":"Polygon","coordinates":)"
        R"([[[20,0],[29,0],[20,9]]]}},{"type":"LineString","coordinates":[[3,-1],[3,2]]}];)",
        R"({"crs":{"properties":{"name":"EPSG:3857"}},"geometries":[{"type":"Point","coordinates":)"
        R"([1,2]},{"type":"Polygon","coordinates":[[[0,8e6],[4e2,8.1e6],[4e2,8e6],[0,8.1e6]]]}]})"}},
  };
}

}  // namespace
}  // namespace gridwalk::test

int main(int argc, char** argv) try {
  if (argc != 2) return 2;
  for (const auto& [fuzzer, inputs] : gridwalk::test::all_seeds()) {
    const auto folder = std::filesystem::path(argv[1]) / fuzzer;
    std::filesystem::create_directories(folder);
    for (std::size_t index = 0; index < inputs.size(); ++index) {
      std::ofstream file(folder / std::to_string(index), std::ios::binary);
      if (!(file << inputs[index])) return 1;
    }
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
