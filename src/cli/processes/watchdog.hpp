#pragma once

namespace gridwalk::cli {

/// A `Script::Pulse` that ends the tour of a script that is stuck.
void watch_script(bool is_running);

}  // namespace gridwalk::cli
