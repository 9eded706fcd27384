#include "io/link.hpp"

#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "io/bit_coder.hpp"
#include "io/polygon_text.hpp"
#include "io/seal.hpp"
#include "io/text_input.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

Link sample() {
  return {random_polygon({Grid::triangle, 90}), find_strategy("dfs", Grid::triangle).value(), 17};
}

std::string link_error_of(std::string_view address) {
  const auto link = read_link(address);
  return link ? "no error" : link.error().message;
}

}  // namespace

TEST_CASE("a link holds the view, in fields that can be written by hand") {
  Link link = sample();
  link.display = {.sight = Sight::known, .path = false, .layers = true, .offset = 2};
  link.shows_optimum = true;
  link.beside = "nearest";
  const std::string text = write_link(link);
  CHECK(
      text.starts_with("#v=1&strategy=dfs&step=17&tour=optimum&beside=nearest&sight=known&path=0&"
                       "layers=1&offset=2&p="));
  const Link read = read_link(text).value();
  CHECK(read.display == link.display);
  CHECK(read.shows_optimum);
  CHECK(read.beside == "nearest");
  for (std::size_t length = 1; length < text.size(); ++length) {
    CHECK_MESSAGE(link_error_of(text.substr(0, length)).starts_with("The link is cut off"), length);
  }
  const std::string plain = write_link(sample());
  CHECK(read_link(plain + "&visits=1").value().display == Display{.visits = true});
  for (const char* field : {"&sight=dim", "&offset=-1", "&layers=yes", "&tour=dfs",
                            "&beside=played", "&beside=spiral-stc", "&beside="}) {
    CHECK_MESSAGE(link_error_of(plain + field).starts_with("The link is damaged"), field);
  }
}

TEST_CASE("a link gives back any picture, start, strategy and step, in safe characters") {
  Random random(7);
  for (int round = 0; round < 500; ++round) {
    CAPTURE(round);
    Link link{Polygon(all_grids[round % 3], random.between(1, 30), random.between(1, 30)),
              &all_strategies()[random.below(3)], random.below(100'000), round % 5 == 0,
              round % 7 == 0};
    const int density = random.between(0, 20);
    const Box box = link.polygon.box();
    box.for_each([&](Cell cell) { link.polygon.set_free(cell, random.below(20) < density); });
    link.polygon.set_start({random.below(box.columns), random.below(box.rows)});
    link.polygon.set_free(link.polygon.start());

    const std::string text = write_link(link);
    CHECK(text.starts_with("#v=1&"));
    CHECK(lower_case(text).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789&=-", 1) ==
          std::string::npos);
    const Link read = read_link("https://example.org/a/?b=c" + text).value();
    CHECK(read.polygon == link.polygon);
    CHECK(read.strategy == link.strategy);
    CHECK(read.step == link.step);
    CHECK(read.embed == link.embed);
    CHECK(read.challenge == link.challenge);
  }
}

TEST_CASE("an empty board and the largest picture have links too") {
  const Link empty = read_link(write_link({Polygon(Grid::square)})).value();
  CHECK(empty.polygon == Polygon(Grid::square));
  CHECK_FALSE(empty.step);
  Polygon corner(Grid::hex, max_extent, max_extent);
  corner.set_start({max_extent - 1, max_extent - 1});
  corner.set_free(corner.start());
  CHECK(read_link(write_link({corner})).value().polygon.start() == corner.start());
}

TEST_CASE("a played tour comes back, unless it leaves the polygon") {
  Link link{test::polygon("grid square\nS.\n..")};
  link.moves = {1, 2, 3, 0, 1, 3};
  CHECK(read_link(write_link(link)).value().moves == link.moves);
  link.moves.push_back(3);
  CHECK(link_error_of(write_link(link)) == "The link is damaged: its moves leave its polygon.");
}

TEST_CASE("a link for a room of 1,000 cells stays under 300 characters, address included") {
  for (int seed = 0; seed < 60; ++seed) {
    const Link link{random_polygon({all_grids[seed % 3], 1000, 50 + seed % 51, seed % 4,
                                    static_cast<std::uint64_t>(seed)}),
                    find_strategy("dfs-shortcut", Grid::hex).value(), 1234};
    CHECK(("https://someone.example.org/gridwalk/" + write_link(link)).size() < 300);
  }
}

TEST_CASE("a link that is cut off anywhere says so") {
  const std::string text = "https://example.org/" + write_link(sample());
  for (std::size_t length = 10; length < text.size(); ++length) {
    CAPTURE(text.substr(0, length));
    CHECK(link_error_of(text.substr(0, length)).starts_with("The link is cut off"));
  }
}

TEST_CASE("a link with any one character changed never opens as another polygon") {
  const Link link = sample();
  const std::string text = write_link(link);
  for (std::size_t at = 0; at < text.size(); ++at) {
    for (char letter = '!'; letter <= '~'; ++letter) {
      std::string changed = text;
      changed[at] = letter;
      CAPTURE(changed);
      const auto read = read_link(changed);
      if (read) CHECK(read->polygon == link.polygon);
      const bool in_data = at > text.find('x') && at + 1 < text.size();
      if (in_data && changed != text && letter != '&') {
        CHECK(link_error_of(changed).starts_with("The link is damaged"));
      }
    }
  }
}

TEST_CASE("a link from a newer version says so, whatever follows") {
  CHECK(link_error_of("#v=2&anything").starts_with("The link is from a newer version"));
}

TEST_CASE("a link survives mail, chat and Markdown") {
  const Link link = sample();
  const std::string data = write_link(link).substr(write_link(link).find("&p=") + 3);
  for (const std::string& text :
       {concat("<https://example.org/#v=1&p=", data, ">."), concat("#v=1&amp;p=", data, ")"),
        concat("https://example.org/%23v%3D1%26p%3D", data), concat("v=1&p=", data, "&embed=1"),
        concat(" #v=1&p=", data.substr(0, 20), "\r\n  ", data.substr(20), "&utm_source=mail\n")}) {
    CAPTURE(text);
    CHECK(looks_like_link(text));
    CHECK(read_link(text).value().polygon == link.polygon);
  }
}

TEST_CASE("a short link that claims a huge picture is refused") {
  const auto claim = [](unsigned extent) {
    BitEncoder out;
    out.put_number(0, 2);
    for (const unsigned number : {extent, extent, 0U, 0U}) out.put_number(number, 13);
    return link_error_of("#v=1&p=" + seal(std::move(out).finish()));
  };
  CHECK(claim(8000).ends_with("the limit of 4096."));
  CHECK(claim(4096).starts_with("The link is damaged"));
}

TEST_CASE("links and files of version 1 keep opening") {
  for (const Grid grid : all_grids) {
    const std::string name = concat("fixtures/v1/", tiling_of(grid).name);
    const std::string file = test::test_file(name + ".txt");
    const Link link = read_link(test::test_file(name + ".link")).value();
    CHECK(write_polygon(link.polygon) == file);
    CHECK(link.polygon == test::polygon(file));
    CHECK(link.strategy->name == "dfs-shortcut");
    CHECK(link.step == 42);
  }
  const Link played = read_link(test::test_file("fixtures/v1/played.link")).value();
  CHECK(write_polygon(played.polygon) == "grid square\nS.\n..\n");
  CHECK(played.moves == std::vector<Side>{1, 2, 3, 0});
  CHECK(played.challenge);
  CHECK(played.embed);
  const Link view = read_link(test::test_file("fixtures/v1/view.link")).value();
  CHECK(view.display == Display{Sight::visited, false, false, false, true, true, true, 3});
  CHECK(view.shows_optimum);
  CHECK(view.beside == "dfs");
}

TEST_CASE("a link names its duel, and a garbled one is refused") {
  const std::string text =
      write_link({.polygon = test::polygon("grid hex\nS."), .duel = {"holes", 12}});
  REQUIRE(text.starts_with("#v=1&duel=holes-12&p="));
  const LinkedDuel duel = read_link(text).value().duel;
  CHECK(duel.adversary == "holes");
  CHECK(duel.blocks == 12);
  for (const char* field : {"", "holes", "holes-", "holes-0", "cruel-4", "4", "-4", "simple-4-4"}) {
    const std::string garbled = concat("#v=1&duel=", field, text.substr(text.find("&p=")));
    CHECK(link_error_of(garbled).ends_with("where a duel such as simple-4 belongs."));
  }
}
