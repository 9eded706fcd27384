#pragma once

namespace gridwalk::cli {

/// Gives up, for good and in every thread, all that a process does not need in order to compute and
/// to use the files that it has open. It can then no longer open, change or look up a file, make a
/// socket, start a program or signal another process: such calls fail with EPERM.
///
/// Returns false, and gives up nothing, where the system has no means for it. Only Linux has.
bool confine_process();

}  // namespace gridwalk::cli
