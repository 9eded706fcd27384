# The static site: the page's programs and scripts, the licences of what is in them, and the manual.
find_file(emscripten_licence NAMES LICENSE copyright REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
          PATHS "${EMSCRIPTEN_ROOT_PATH}" /usr/share/doc/emscripten)
gridwalk_add_licence("Emscripten ${EMSCRIPTEN_VERSION}" "${emscripten_licence}")
get_property(licences GLOBAL PROPERTY gridwalk_licences)
file(CONFIGURE OUTPUT licences.txt CONTENT "@licences@" @ONLY)

# The one-file page holds the manual, so that is made first.
include(src/deps/manual.cmake)

# The first load has 500 kB, and xz leaves a fifth less of the page's program than gzip does.
add_custom_command(
  OUTPUT page.wasm.xz
  COMMAND "${CMAKE_COMMAND}" -DFILE=page.wasm -DLEVEL=$<IF:$<BOOL:${GRIDWALK_DRAFT}>,1,6>
          -P "${CMAKE_CURRENT_LIST_DIR}/pack.cmake"
  DEPENDS page
  COMMENT "Packing the page's program")

file(GLOB web_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/web/*.*")
add_custom_command(
  OUTPUT "${GRIDWALK_SITE}/index.html"
  COMMAND "${node_program}" "${tools}/build_site.mjs" "${PROJECT_BINARY_DIR}" "${GRIDWALK_SITE}"
  DEPENDS ${programs} "${PROJECT_BINARY_DIR}/page.wasm.xz" "${tools}/build_site.mjs"
          ${web_files} manual "${GRIDWALK_SITE}/manual/index.html"
          "${PROJECT_BINARY_DIR}/licences.txt" LICENSE docs/notices.md
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building the site")
add_custom_target(site ALL DEPENDS "${GRIDWALK_SITE}/index.html")
