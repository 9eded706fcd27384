// What the sandbox needs of QuickJS beyond its public header. quickjs.patch adds the hooks.
#pragma once

#include <quickjs/quickjs.h>

#ifdef __cplusplus
extern "C" {
#endif

/// Calls `too_deep`, which must not return, when more than `depth` calls are under way or the
/// machine's stack is nearly used up. The stack is counted from the caller.
void gridwalk_js_limit_depth(JSRuntime* runtime, int depth, void (*too_deep)(JSRuntime*));
/// For the interrupt handler: it is next called after this many calls and branches.
void gridwalk_js_interrupt_after(JSContext* context, int work);
/// Sets the state of `Math.random`.
void gridwalk_js_seed(JSContext* context, uint64_t seed);

// These give a line of the script, or 0 if there is none.

/// The line that runs now.
int gridwalk_js_line(JSRuntime* runtime);
/// The line of the latest `throw`.
int gridwalk_js_thrown_line(JSRuntime* runtime);
/// The line from which most of the calls under way were made.
int gridwalk_js_recursive_line(JSRuntime* runtime);

/// The lowest address of this thread's stack, or 0 if that is unknown.
uintptr_t gridwalk_stack_end(void);
/// Calls `work`. Returns 0 if a browser ended that for lack of stack, and otherwise 1.
int gridwalk_js_guard(void (*work)(void*), void* data);

#ifdef __cplusplus
}
#endif
