# The scripts of web/tools, copied into the build tree with the npm packages that they import.
# Node looks for packages beside a script, and the source tree is not ours to write to.
find_program(node_program node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(npm_program npm REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(tools "${PROJECT_BINARY_DIR}/tools")

file(GLOB tool_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/web/tools/*.*")
foreach(file IN LISTS tool_files)
  cmake_path(GET file FILENAME name)
  configure_file("${file}" "${tools}/${name}" COPYONLY)
endforeach()

set(node_packages "${tools}/node_modules/.package-lock.json")
add_custom_command(
  OUTPUT "${node_packages}"
  COMMAND "${npm_program}" ci --ignore-scripts --no-audit --no-fund --prefer-offline
  DEPENDS "${tools}/package-lock.json"
  WORKING_DIRECTORY "${tools}"
  COMMENT "Installing the npm packages")
add_custom_target(node_packages DEPENDS "${node_packages}")
