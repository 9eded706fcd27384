#include "app/panels/import_roles.hpp"

#include <algorithm>

#include "editor/files/import.hpp"

namespace gridwalk {
namespace {

constexpr std::array<const char*, 4> role_titles{"Cover", "Obstacle", "Transit", "Ignore"};

Color role_color(const Theme& theme, FeatureRole role) {
  return std::array{theme.accent, theme.danger, theme.series[3],
                    theme.muted}[static_cast<std::size_t>(role)];
}

/// The number also stands in the list, so that nobody depends on the colours.
void role_badge(const Paint& paint, const Theme& theme, Point at, int feature, FeatureRole role) {
  paint.disc(at, feature_badge_radius, ink(theme.card));
  paint.disc(at, feature_badge_radius - 1.5, ink(role_color(theme, role)));
  paint.label(at, concat(feature + 1), feature < 99 ? 15 : 10, theme.card);
}

/// The four roles, and which features they are to be given to.
void role_chooser(Editor& editor, Form& form, const FeatureRow& feature) {
  Import& import = editor.import;
  form.note(concat(feature.is_guess ? "A guess: " : "Why: ", feature.reason, '.'));
  form.segments({{role_titles[0]}, {role_titles[1]}, {role_titles[2]}, {role_titles[3]}},
                static_cast<std::size_t>(feature.role), [&editor](std::size_t index) {
                  choose_role(editor, static_cast<FeatureRole>(index));
                });
  for (const auto& [which, count] : feature.groups) {
    Area row = form.control_row(0);
    const std::string label = concat("For all ", count, " with ", which);
    const bool is_on = import.selected_group == which;
    clickable(form.ui, row, {.label = label, .on = is_on},
              [&import, chosen = is_on ? "" : which] { import.selected_group = chosen; });
    const Paint paint(form.ui);
    const Theme& theme = *form.ui.theme;
    const Area box = centered(cut_left(row, 36).middle(), 14, 14);
    paint.frame(box, ink(is_on ? theme.accent : theme.muted), 3, 1.5);
    if (is_on) paint.box(box.grown(-3), ink(theme.accent), 1);
    paint.text(row, label, Font::body, theme.text);
  }
  form.row(0);
}

void feature_row(Page& page, Form& form, int index) {
  Ui& ui = page.ui;
  Import& import = page.editor.import;
  const Theme& theme = *ui.theme;
  const FeatureRow& feature = import.features[index];
  const bool is_selected = import.selected == index;
  const double top = form.height();
  Area row = form.row(ui.target, is_selected ? 6 : 0);
  const char* role = role_titles[static_cast<std::size_t>(feature.role)];
  clickable(ui, {row.low - Point{6, 0}, row.high + Point{6, 0}},
            {.label = concat("Feature ", index + 1), .on = is_selected},
            [&editor = page.editor, chosen = is_selected ? -1 : index] {
              select_feature(editor, chosen);
            });
  ui.controls.back().value_text = concat(feature.name, feature.name.empty() ? "" : ", ", role,
                                         feature.is_guess ? ", a guess: " : ": ", feature.reason);
  const Paint paint(ui);
  role_badge(paint, theme, cut_left(row, 32).middle() - Point{4, 0}, index, feature.role);
  Area text = centered(row.middle(), row.width(), is_selected ? 18 : 33);
  Area title = cut_top(text, 18);
  paint.text(cut_right(title, 76), concat(role, feature.is_guess ? "?" : ""), Font::strong,
             role_color(theme, feature.role), Align::right);
  paint.text(title, feature.name.empty() ? "No name" : feature.name, Font::body,
             feature.name.empty() ? theme.muted : theme.text);
  if (!is_selected) return paint.text(text, feature.reason, Font::small, theme.muted);
  role_chooser(page.editor, form, feature);
  if (!std::exchange(import.reveals_selected, false)) return;
  // The panel scrolls just far enough to show all of the choice.
  const double room = page.layout.panel.height() - ui.target - 12;
  page.scroll.offset = std::min(top, std::max(page.scroll.offset, form.height() - room));
  ui.needs_another_pass = true;
}

}  // namespace

void draw_roles(Page& page) {
  const Import& import = page.editor.import;
  const Theme& theme = *page.ui.theme;
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  const Paint paint(page.ui, list);
  const ImDrawListFlags flags = list.Flags;
  // Smoothed edges would show as seams between the pieces of a fill.
  list.Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (FeatureMark mark : import.marks) {
    for (Point& corner : mark.corners) corner = page.panes.front().viewport.to_screen(corner);
    const FeatureRole role = import.features[mark.feature].role;
    const bool is_selected = mark.feature == import.selected;
    // The map under a preview is light in both themes.
    const Color color = role_color(light_theme, role);
    if (mark.kind == FeatureMark::Kind::fill) {
      paint.polygon(mark.corners, ink(color, role == FeatureRole::obstacle ? 0.5 : 0.25));
      continue;
    }
    list.Flags = flags;
    if (mark.kind == FeatureMark::Kind::edge) {
      paint.line(mark.corners[0], mark.corners[1], ink(color), is_selected ? 4 : 2);
    } else if (mark.feature < most_feature_badges || is_selected) {
      if (is_selected) paint.disc(mark.corners[0], feature_badge_radius + 2.5, ink(theme.text));
      role_badge(paint, theme, mark.corners[0], mark.feature, role);
    }
  }
  list.Flags = flags;
}

void feature_list(Page& page, Form& form) {
  constexpr int page_of_rows = 20;
  Editor& editor = page.editor;
  Import& import = editor.import;
  const int count = static_cast<int>(import.features.size());
  if (count == 0) return;
  form.heading("What each shape is taken for");
  const int listed = std::min(count, page_of_rows * (1 + import.more_pages));
  for (int index = 0; index < listed; ++index) feature_row(page, form, index);
  if (import.selected >= listed) feature_row(page, form, import.selected);
  form.row(0);
  if (listed < count)
    form.buttons({{{.label = "Show more features"}, [&import] { ++import.more_pages; }}});
  if (import.features.size() == most_listed_features) form.note("Only the first 2,000 are listed.");
  if (!import.reading.roles.empty())
    form.buttons({{{.label = "Forget the chosen roles"}, [&editor] { forget_roles(editor); }}});
}

}  // namespace gridwalk
