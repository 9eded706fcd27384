// On a narrow screen, the panels that the dock has no room for.

#include "app/panels/panels.hpp"

namespace gridwalk {
namespace {

void build_more(Page& page, Form& form) {
  std::vector<const Panel*> panels = rail_panels();
  std::erase_if(panels,
                [](const Panel* one) { return one == &gallery_panel || one == &learn_panel; });
  panels.insert(panels.end(),
                {&view_panel, &numbers_panel, &shape_panel, &keys_panel, &about_panel});
  constexpr std::size_t columns = 4;
  Area row;
  for (std::size_t index = 0; index < panels.size(); ++index) {
    if (index % columns == 0) row = form.row(60);
    panel_button(page, column_of(row, index % columns, columns), *panels[index]);
  }
}

}  // namespace

const Panel more_panel{"More", "More", icon::ellipsis, build_more, false};

}  // namespace gridwalk
