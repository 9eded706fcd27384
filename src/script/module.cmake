gridwalk_fetch(quickjs)
set(quickjs "${quickjs_source}")

# QuickJS gets a few hooks, for engine/internals.c. Each edit must find its place.
file(READ "${quickjs}/quickjs.c" engine)
function(edit_engine old new)
  string(REPLACE "${old}" "${new}" edited "${engine}")
  if(edited STREQUAL engine)
    message(FATAL_ERROR "quickjs.c does not contain: ${old}")
  endif()
  set(engine "${edited}" PARENT_SCOPE)
endfunction()
function(add_to_engine place addition)
  edit_engine("${place}" "${place} ${addition}")
  set(engine "${engine}" PARENT_SCOPE)
endfunction()
# Depth is counted in calls, so that the limit is the same on every platform.
add_to_engine("void *user_opaque;" "int most_depth, thrown_line; void (*too_deep)(JSRuntime*);")
add_to_engine("typedef struct JSStackFrame {" "int depth;")
add_to_engine("rt->current_stack_frame = sf;"
              "sf->depth = sf->prev_frame ? sf->prev_frame->depth + 1 : 1;")
edit_engine("return unlikely(sp < rt->stack_limit);"
  "if (sp < rt->stack_limit || (rt->current_stack_frame &&
       rt->current_stack_frame->depth >= rt->most_depth)) rt->too_deep(rt);
   return FALSE;")
# The line is known in a loop that calls nothing, and where something other than an Error is thrown.
add_to_engine(" pc = b->byte_code_buf;" "sf->cur_pc = pc + 1;")
edit_engine("unlikely(js_poll_interrupts(ctx))" "(sf->cur_pc = pc + 1, js_poll_interrupts(ctx))")
edit_engine("switch(tok = s->token.val)"
            "emit_source_pos(s, s->token.ptr); switch(tok = s->token.val)")
add_to_engine("CASE(OP_throw):" "sf->cur_pc = pc; rt->thrown_line = gridwalk_js_line(rt);")
# The limits are checked often enough for a loop with a slow body.
edit_engine("JS_INTERRUPT_COUNTER_INIT 10000" "JS_INTERRUPT_COUNTER_INIT GRIDWALK_JS_WORK_PER_CHECK")
# See engine/flat_calls.h.
edit_engine("int call_argc;\n        JSValue *call_argv;" "")
add_to_engine("JSVarRef **var_refs;\n    size_t alloca_size;" "FLAT_CALL_VARIABLES")
add_to_engine("(JSValueConst *)argv, flags);\n    }\n   " "enter_bytecode:")
edit_engine("local_buf = alloca(" "local_buf = call ? call->values : alloca(")
function(flatten_call receiver label)
  string(REPEAT " " 42 indent)
  set(line "ret_val = JS_CallInternal(ctx, call_argv[-1], ${receiver},\n${indent}")
  string(APPEND line "JS_UNDEFINED, call_argc, call_argv, 0);")
  edit_engine("${line}" "CALL_FLAT_IF_BYTECODE ${line} ${label}:")
  set(engine "${engine}" PARENT_SCOPE)
endfunction()
flatten_call("JS_UNDEFINED" function_returned)
flatten_call("call_argv[-2]" method_returned)
edit_engine("return ret_val;\n}\n\nJSValue JS_Call(" "RETURN_OR_BEGIN_FLAT_CALL\n}\n\nJSValue JS_Call(")
# Atomics.wait would be a clock.
edit_engine("#define CONFIG_ATOMICS" "")
set(hooked "${PROJECT_BINARY_DIR}/generated/quickjs")
file(WRITE "${hooked}/next.c" "${engine}")
file(COPY_FILE "${hooked}/next.c" "${hooked}/quickjs_with_hooks.c" ONLY_IF_DIFFERENT)

# Without quickjs-libc.c, which is what would give a script files. -O2 would take twice as long to
# compile, and so would the sanitizers, which see nothing inside the engine's own heap.
set(engine_sources cutils.c dtoa.c libregexp.c libunicode.c)
list(TRANSFORM engine_sources PREPEND "${quickjs}/")
gridwalk_dependency(quickjs
  SOURCES "${CMAKE_CURRENT_LIST_DIR}/engine/internals.c" "${CMAKE_CURRENT_LIST_DIR}/engine/stack.c"
          ${engine_sources}
  # Not its own folder: where case is ignored, its file VERSION would pass for <version>.
  INCLUDES "${quickjs}/.." "${hooked}"
  DEFINES GRIDWALK_JS_WORK_PER_CHECK=100
  OPTIONS "-iquote${quickjs}" -Os -g0 -fwrapv -fno-sanitize=all -D_GNU_SOURCE
          -DCONFIG_STACK_CHECK= [[-DCONFIG_VERSION="2025-04-26"]])

# The starters are compiled in as string literals.
file(GLOB starters CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/starters/*.*")
gridwalk_embed_text(starters ${starters})
