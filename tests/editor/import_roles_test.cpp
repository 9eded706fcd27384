#include "editor/session.hpp"

namespace gridwalk::test {
namespace {

/// A lawn of 30 by 20 m, and two sheds of 10 by 5 m beside it.
void preview_garden(Session& session) {
  const auto shape = [](std::string_view properties, int left, int low, int right, int high) {
    return concat(R"({"properties":{)", properties,
                  R"(},"geometry":{"type":"Polygon","coordinates":[[[)", left, ',', low, "],[",
                  right, ',', low, "],[", right, ',', high, "],[", left, ',', high, "]]]}}");
  };
  open_files(session.editor,
             {{"garden.geojson", concat('[', shape("", 500, 500, 530, 520), ',',
                                        shape(R"("Art":"Gerätehaus")", 530, 500, 540, 505), ',',
                                        shape(R"("Art":"Gerätehaus")", 530, 515, 540, 520), ']')}});
  session.finish_jobs();
  change_import_options(session.editor, {.grid = Grid::square, .cell_size = 1});
  session.finish_jobs();
}

int cells_after(Session& session, FeatureRole role) {
  choose_role(session.editor, role);
  session.finish_jobs();
  return session.editor.analysis.measures().cells;
}

TEST_CASE("a role is given to one feature or to all with its property, and is kept with the work") {
  Storage storage;
  Session first(&storage);
  Import& import = first.editor.import;
  preview_garden(first);
  REQUIRE(import.features.size() == 3);
  CHECK(import.features[1].is_guess);
  const FeatureMark badge = import.marks.back();
  click_import_start(first.editor, badge.corners[0]);
  CHECK(import.selected == 2);
  CHECK(cells_after(first, FeatureRole::obstacle) == 650);
  import.selected_group = import.features[2].groups.at(0).which;
  CHECK(cells_after(first, FeatureRole::ignore) == 600);
  CHECK(import.notes.empty());

  select_feature(first.editor, 0);
  CHECK(cells_after(first, FeatureRole::obstacle) == 600);
  CHECK(first.editor.notice.value_or(Notice{}).text.starts_with("Nothing is left to cover"));
  accept_import(first.editor);
  first.finish_jobs();

  Session second(&storage);
  start_up(second.editor, "");
  second.finish_jobs();
  import_again(second.editor);
  second.finish_jobs();
  CHECK(second.editor.import.features.at(1).role == FeatureRole::ignore);
  CHECK(second.editor.analysis.measures().cells == 600);
  forget_roles(second.editor);
  second.finish_jobs();
  CHECK(second.editor.analysis.measures().cells == 700);
}

}  // namespace
}  // namespace gridwalk::test
