#pragma once

#include "app/page/page.hpp"

namespace gridwalk {

/// Draws a field's features over its preview, in the colours of their roles.
void draw_roles(Page& page);
/// The list of those features, where each can be given another role.
void feature_list(Page& page, Form& form);

}  // namespace gridwalk
