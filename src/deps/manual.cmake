# The site's manual/, made from README.md and docs/.
file(GLOB_RECURSE manual_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*")
add_custom_command(
  OUTPUT "${GRIDWALK_SITE}/manual/index.html"
  COMMAND "${node_program}" "${tools}/build_manual.mjs" "${GRIDWALK_SITE}/manual" ${PROJECT_VERSION}
  DEPENDS "${tools}/build_manual.mjs" "${tools}/manual_markdown.mjs" "${tools}/manual.css"
          "${node_packages}" README.md ${manual_sources}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building the manual")
add_custom_target(manual DEPENDS "${GRIDWALK_SITE}/manual/index.html")
add_dependencies(manual node_packages)
if(TARGET site)
  add_dependencies(site manual)
endif()
