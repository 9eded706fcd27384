gridwalk_fetch(quickjs)
set(quickjs "${quickjs_source}")
set(engine "${CMAKE_CURRENT_LIST_DIR}/engine")
# For the test of the patch.
set_property(GLOBAL PROPERTY gridwalk_quickjs_source "${quickjs}")

# engine/internals.c includes the patched copy.
set(patched "${PROJECT_BINARY_DIR}/generated/quickjs")
include("${engine}/patch.cmake")
gridwalk_patch_quickjs("${quickjs}/quickjs.c" "${patched}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
             "${engine}/quickjs.patch" "${quickjs}/quickjs.c")

# quickjs-libc.c is left out, as it would give a script files. -O2 would take twice as long to
# compile, and so would the sanitizers, which see nothing inside the engine's own heap.
set(engine_sources cutils.c dtoa.c libregexp.c libunicode.c)
list(TRANSFORM engine_sources PREPEND "${quickjs}/")
gridwalk_dependency(quickjs
  SOURCES "${engine}/internals.c" "${engine}/stack.c" ${engine_sources}
  # Not its own folder: where case is ignored, its file VERSION would pass for <version>.
  INCLUDES "${quickjs}/.." "${patched}"
  OPTIONS "-iquote${quickjs}" -Os -g0 -fwrapv -fno-sanitize=all -D_GNU_SOURCE
          -DCONFIG_STACK_CHECK= "-DCONFIG_VERSION=\"${quickjs_VERSION}\"")

# These are compiled in as string literals.
file(GLOB starters CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/starters/*.*")
gridwalk_embed_text(starters ${starters})
gridwalk_embed_text(engine "${engine}/show_values.js")
