// QuickJS keeps its structures private, so these functions are compiled as one unit with it.
#include "internals.h"

#include <patched_quickjs.c>

enum {
  // What a script may take of a stack whose end is unknown or far away.
  most_stack_bytes = 4 << 20,
  // What is left for the calls between two checks, and for reporting the fault.
  spare_stack_bytes = 64 << 10,
};

void gridwalk_js_limit_depth(JSRuntime* runtime, int depth, void (*too_deep)(JSRuntime*)) {
  runtime->most_depth = depth;
  runtime->too_deep = too_deep;
  const uintptr_t here = js_get_stack_pointer();
  const uintptr_t room = here - gridwalk_stack_end();
  runtime->stack_limit =
      here - (room < most_stack_bytes ? room : most_stack_bytes) + spare_stack_bytes;
}

void gridwalk_js_interrupt_after(JSContext* context, int work) {
  context->interrupt_counter = work;
}

void gridwalk_js_seed(JSContext* context, uint64_t seed) { context->random_state = seed; }

// Null for a built-in function, and for code from `eval`, which has lines of its own.
static JSFunctionBytecode* script_code_of(const JSStackFrame* frame) {
  JSFunctionBytecode* code = JS_GetFunctionBytecode(frame->cur_func);
  return code && code->has_debug && code->debug.filename == JS_ATOM_source ? code : NULL;
}

static int line_of(const JSStackFrame* frame) {
  if (!frame) return 0;
  JSFunctionBytecode* code = script_code_of(frame);
  int column = 0;
  return find_line_num(code->realm, code, frame->cur_pc - code->byte_code_buf - 1, &column);
}

// The first frame, from `frame` outwards, that runs the script's own code.
static const JSStackFrame* in_script(const JSStackFrame* frame) {
  while (frame && !script_code_of(frame)) frame = frame->prev_frame;
  return frame;
}

int gridwalk_js_line(JSRuntime* runtime) {
  return line_of(in_script(runtime->current_stack_frame));
}

int gridwalk_js_thrown_line(JSRuntime* runtime) { return runtime->thrown_line; }

int gridwalk_js_recursive_line(JSRuntime* runtime) {
  const JSStackFrame* commonest = NULL;
  int most_calls = 0;
  // A frame cannot share its place with more frames than its depth, so the search ends early.
  for (const JSStackFrame* frame = in_script(runtime->current_stack_frame);
       frame && frame->depth > most_calls; frame = in_script(frame->prev_frame)) {
    int calls = 0;
    for (const JSStackFrame* outer = frame; outer; outer = in_script(outer->prev_frame)) {
      calls += outer->cur_pc == frame->cur_pc;
    }
    if (calls <= most_calls) continue;
    most_calls = calls;
    commonest = frame;
  }
  return line_of(commonest);
}
