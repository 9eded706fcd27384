#pragma once

#include "app/page/page.hpp"

namespace gridwalk {

struct Panel {
  /// On its button, and in `Editor::panel`.
  std::string_view name;
  const char* title;
  const char* icon;
  void (*build)(Page&, Form&);
  /// Otherwise it has its button elsewhere.
  bool is_on_rail = true;
};

#define PANEL(name) extern const Panel name##_panel;
#include "app/panels/list.inc"
#undef PANEL

std::span<const Panel* const> all_panels();
std::vector<const Panel*> rail_panels();
/// Null if none is open.
const Panel* shown_panel(const Editor& editor);
/// Opens the panel, or closes it if it is open.
void panel_button(Page& page, const Area& area, const Panel& panel);

/// Fills `body`, of the card that is being built, with rows that scroll if they must.
void scrolling_form(Page& page, const Area& body, const std::function<void(Form&)>& build);

/// What the paper and this project know of the best ratio, a row for each grid. With `choose`, the
/// rows are choices.
void bounds_chart(Page& page, Form& form, void (*choose)(Editor&, Grid) = nullptr);
/// The buttons that export the view, as a picture and as an animation.
void export_rows(Page& page, Form& form);
/// Such as "5 minutes ago".
std::string age_text(std::int64_t milliseconds);

}  // namespace gridwalk
