#include "editor/files/exports.hpp"
#include "editor/session.hpp"
#include "io/polygon_text.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::Session;

namespace {

void watch_duel(Session& session, Grid grid, DuelSetup setup) {
  session.open(concat("grid ", tiling_of(grid).name, "\nS."));
  session.editor.duel_setup = setup;
  begin_duel(session.editor, false);
  session.finish_jobs();
}

void follow(Session& receiver, const std::string& copied) {
  const std::string fragment = copied.substr(copied.find('#'));
  start_up(receiver.editor, fragment.substr(0, fragment.find('"')));
  receiver.finish_jobs();
}

void check_same_duel(Session& sender, Session& receiver) {
  const DuelRecord* sent = sender.editor.duel_of(sender.editor.contender(0));
  const DuelRecord* received = receiver.editor.duel_of(receiver.editor.contender(0));
  REQUIRE(sent != nullptr);
  REQUIRE(received != nullptr);
  CHECK(received->fates.decided_at == sent->fates.decided_at);
  CHECK(received->sentences == sent->sentences);
  CHECK(receiver.text() == sender.text());
}

}  // namespace

TEST_CASE("a link or an iframe of a watched duel replays it, with its fog and sentences") {
  for (const Grid grid : all_grids) {
    for (const AdversaryKind kind : {AdversaryKind::simple, AdversaryKind::holes}) {
      Session sender;
      watch_duel(sender, grid, {kind, 2});
      sender.editor.playback.seek(4);
      for (const Share share : {Share::link, Share::iframe}) {
        copy_share(sender.editor, share);
        Session receiver;
        follow(receiver, sender.clipboard);
        check_same_duel(sender, receiver);
        CHECK(receiver.editor.view(0).fates != nullptr);
        CHECK(receiver.sentence() == sender.sentence());
      }
    }
  }
}

TEST_CASE("the replay of a person's duel is a duel too, and can be passed on") {
  Session watched;
  watch_duel(watched, Grid::hex, {AdversaryKind::simple, 2});
  Session sender;
  REQUIRE(continue_duel(sender.editor, Grid::hex, {AdversaryKind::simple, 2},
                        moves_of(tiling_of(Grid::hex), watched.editor.analysis.track.tour)));
  sender.finish_jobs();
  copy_share(sender.editor, Share::replay);
  Session receiver;
  follow(receiver, sender.clipboard);
  check_same_duel(sender, receiver);
  Session third;
  follow(third, receiver.fragment);
  check_same_duel(sender, third);
}

TEST_CASE("a link names no duel once another strategy walks, or for a challenge") {
  Session session;
  watch_duel(session, Grid::hex, {});
  CHECK(session.fragment.find("&duel=simple-4&") != std::string::npos);
  copy_share(session.editor, Share::challenge);
  CHECK(session.clipboard.find("duel=") == std::string::npos);
  session.editor.choose_strategy(**find_strategy("dfs", Grid::hex));
  session.finish_jobs();
  CHECK(session.fragment.find("duel=") == std::string::npos);
}

TEST_CASE("a duel that builds another polygon than its link's says so, and shows the polygon") {
  for (const int blocks : {1, 2'000'000}) {
    Session session;
    follow(session, write_link({.polygon = test::polygon(test::room), .duel = {"simple", blocks}}));
    CHECK(session.text() == test::room);
    CHECK_FALSE(session.editor.document().duel);
    CHECK(session.editor.notice.value_or(Notice{}).text.find("cannot be replayed") !=
          std::string::npos);
  }
}

TEST_CASE("a duel's animation has every sentence, and the host gets the same one for a GIF") {
  Session session;
  watch_duel(session, Grid::hex, {AdversaryKind::simple, 2});
  for (const char* ending : {".gif", "-animated.svg"}) {
    export_file(session.editor, ending);
    CHECK(session.editor.jobs.busy_slot() == Slot::animation);
    session.finish_jobs();
  }
  const std::string svg = session.file("-animated.svg");
  CHECK(session.file(".gif") == svg);
  for (const std::string& sentence : session.editor.document().duel->sentences) {
    CHECK(svg.find('>' + sentence.substr(0, 20)) != std::string::npos);
  }
}
