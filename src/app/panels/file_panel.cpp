#include <algorithm>

#include "app/panels/panels.hpp"
#include "editor/files/exports.hpp"
#include "editor/files/import.hpp"
#include "editor/files/keeping.hpp"
#include "editor/files/map_checks.hpp"
#include "editor/files/sharing.hpp"

namespace gridwalk {

std::string age_text(std::int64_t milliseconds) {
  const std::int64_t minutes = milliseconds / 60'000;
  if (minutes < 1) return "just now";
  if (minutes < 60) return counted(minutes, "minute") + " ago";
  return (minutes < 1440 ? counted(minutes / 60, "hour") : counted(minutes / 1440, "day")) + " ago";
}

namespace {

void saved_row(Page& page, Form& form, const ShelfEntry& entry) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const std::string& key = entry.key;
  const ShelfEntry* open = editor.sharing.shelf.entry_of(editor.document().piece());
  Area row = form.row(46, 0);
  row = {row.low - Point{6, 0}, row.high + Point{6, 0}};
  const bool doomed = page.doomed_work == key;
  const Area remove = cut_right(row, doomed ? 2 * ui.target : ui.target);
  const Area rename = cut_right(row, doomed ? 0 : ui.target);
  const std::string detail =
      concat(entry.work.name.empty() ? "" : entry.work.summary + " · ",
             entry.is_stored ? age_text(ui.now - entry.work.saved_at) : std::string("not stored"));
  clickable(
      ui, row,
      {.label = "Open " + entry.title(), .on = open != nullptr && open->key == key, .key = key},
      [&editor, key] { open_saved(editor, key); });
  ui.controls.back().value_text = detail;
  if (!doomed) {
    button(ui, rename,
           {.label = "Rename " + entry.title(), .icon = icon::pencil, .key = "rename " + key},
           [&editor, key] { ask_for_name(editor, key); });
  }
  // Nothing brings it back, so it takes a second click.
  button(ui, remove,
         {.label = (doomed ? "Really delete " : "Delete ") + entry.title(),
          .icon = doomed ? nullptr : icon::trash_2,
          .text = doomed ? "Delete?" : "",
          .look = doomed ? Look::soft : Look::quiet,
          .key = "delete " + key},
         [&page, key, doomed] {
           if (doomed) page.editor.sharing.shelf.remove(key);
           page.doomed_work = key;
         });
  Area text = centered(row.middle(), row.width() - 14, 35);
  Paint(ui).text(cut_top(text, 19), entry.title(), Font::body, ui.theme->text);
  Paint(ui).text(text, detail, Font::small, entry.is_stored ? ui.theme->muted : ui.theme->danger);
}

std::string_view promise_of(Sharing& sharing) {
  if (!sharing.shelf.refused().empty()) {
    return "The browser's storage is blocked or full. What is not stored lasts only as long as "
           "this tab, so save it as a file.";
  }
  if (sharing.shelf.list().empty()) return "Whatever you draw is kept here as you go.";
  if (sharing.is_storage_promised) {
    return "The browser has promised to keep this until you clear the site's data.";
  }
  return "The browser has not promised to keep this. Safari may clear it after a week without a "
         "visit, so a file is safer.";
}

void saved_section(Page& page, Form& form) {
  Editor& editor = page.editor;
  const auto& saved = editor.sharing.shelf.list();
  form.heading("Your work in this browser");
  for (const ShelfEntry& entry : std::span(saved).first(std::min(saved.size(), page.listed_work))) {
    saved_row(page, form, entry);
  }
  if (!saved.empty()) form.row(0);
  std::vector<Form::Button> buttons;
  if (saved.size() > page.listed_work) {
    buttons.push_back(
        {{.label = "Show older work", .text = "Show older"}, [&page] { page.listed_work += 20; }});
  }
  if (!saved.empty()) {
    buttons.push_back({{.label = "Save all work as one file",
                        .icon = icon::download,
                        .text = buttons.empty() ? "Save all as one file" : "Save all"},
                       [&editor] { save_all_work(editor); }});
    form.buttons(std::move(buttons));
  }
  form.note(promise_of(editor.sharing));
}

/// The files that are saved take this name.
void name_row(Page& page, Form& form) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const std::string name = name_of_work(editor);
  Area row = form.control_row();
  clickable(ui, row, {.label = "Name this work"}, [&editor] { ask_for_name(editor); });
  ui.controls.back().value_text = name;
  const Paint paint(ui);
  paint.frame(row, ink(ui.theme->border), 8);
  paint.icon(cut_right(row, ui.target).middle(), icon::pencil, ui.theme->muted);
  cut_left(row, 12);
  paint.text(row, name.empty() ? "Name this room, and keep it" : name, Font::body,
             name.empty() ? ui.theme->muted : ui.theme->text);
}

void export_row(Editor& editor, Form& form, Export::Of of, std::string_view heading) {
  form.heading(heading);
  std::vector<Form::Button> buttons;
  for (const Export& entry : all_exports()) {
    if (entry.of != of ||
        (entry.suits != nullptr && !entry.suits(editor.document().polygon_georeference())))
      continue;
    buttons.push_back(
        {{.label = concat(of == Export::Of::waypoints ? "Waypoints as " : "", entry.name),
          .text = std::string(entry.name)},
         [&editor, &entry] { export_file(editor, entry.ending); }});
  }
  form.buttons(std::move(buttons));
}

void waypoint_rows(Editor& editor, Form& form) {
  export_row(editor, form, Export::Of::waypoints, "Waypoints, in the map's coordinates");
  if (const std::string caution = map_caution(editor); !caution.empty()) {
    const Area area = form.row(paragraph_height(form.ui, caution, Font::small, form.width()));
    Paint(form.ui).paragraph(area, caution, Font::small, form.ui.theme->danger);
  }
  toggle(form.ui, form.control_row(), "Only the turns", editor.map_checks.exports_turns_only);
  if (has_source_map(editor))
    form.buttons(
        {{{.label = "Cut the map again", .icon = icon::map}, [&editor] { import_again(editor); }}});
}

void build_file(Page& page, Form& form) {
  Editor& editor = page.editor;
  name_row(page, form);
  form.buttons({{{.label = "Open a file", .icon = icon::folder_open, .text = "Open…"},
                 [&editor] { editor.host.choose_file(); }},
                {{.label = "Save the polygon", .icon = icon::download, .text = "Save"},
                 [&editor] { export_file(editor, ".txt"); }}});
  form.note(
      "Open, drop or paste a polygon file, a link or saved work. Maps open too: ROS (the YAML with "
      "its picture), pictures, MovingAI, GeoJSON, KML, KMZ and WKT.");
  saved_section(page, form);
  export_rows(page, form);
  export_row(editor, form, Export::Of::tour, "The tour, as data");
  if (editor.document().georeference) waypoint_rows(editor, form);
  form.heading("For course notes");
  form.buttons({{{.label = "Copy an iframe", .icon = icon::code},
                 [&editor] { copy_share(editor, Share::iframe); }},
                {{.label = "Cite, or work offline", .text = "Cite, go offline"},
                 [&editor] { editor.panel = about_panel.name; }}});
}

}  // namespace

void export_rows(Page& page, Form& form) {
  export_row(page.editor, form, Export::Of::picture, "This view, as a picture");
  export_row(page.editor, form, Export::Of::animation, "Every step, as an animation");
}

const Panel file_panel{panel::file, "Open, save and export", icon::folder_open, build_file};

}  // namespace gridwalk
