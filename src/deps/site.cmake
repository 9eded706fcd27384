# The static site: the page's programs and scripts, the licences of what is in them, and the manual.
find_file(emscripten_licence NAMES LICENSE copyright REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
          PATHS "${EMSCRIPTEN_ROOT_PATH}" /usr/share/doc/emscripten)
gridwalk_add_licence("Emscripten ${EMSCRIPTEN_VERSION}" "${emscripten_licence}")
get_property(licences GLOBAL PROPERTY gridwalk_licences)
file(CONFIGURE OUTPUT licences.txt CONTENT "@licences@" @ONLY)

file(GLOB web_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/web/*.*")
add_custom_command(
  OUTPUT "${GRIDWALK_SITE}/index.html"
  COMMAND "${node_program}" "${tools}/build_site.mjs" "${PROJECT_BINARY_DIR}" "${GRIDWALK_SITE}"
          ${PROJECT_VERSION}
  DEPENDS ${programs} "${tools}/build_site.mjs" ${web_files} "${PROJECT_BINARY_DIR}/licences.txt"
          LICENSE docs/notices.md
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building the site")
add_custom_target(site ALL DEPENDS "${GRIDWALK_SITE}/index.html")

include(src/deps/manual.cmake OPTIONAL)
