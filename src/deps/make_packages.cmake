# Run by the target `packages`, in the build folder, with SITE, PACKAGES and RELEASE set.
if(NOT EXISTS "${SITE}/gridwalk.html")
  message(FATAL_ERROR "There is no site in ${SITE}. Build the page first, or set GRIDWALK_SITE.")
endif()
file(REMOVE_RECURSE cpack)
execute_process(COMMAND "${CMAKE_CPACK_COMMAND}" COMMAND_ERROR_IS_FATAL ANY)

file(COPY_FILE "${SITE}/gridwalk.html" "cpack/${RELEASE}.html")
file(GLOB site_files RELATIVE "${SITE}" "${SITE}/*")
execute_process(
  COMMAND "${CMAKE_COMMAND}" -E tar cf "${CMAKE_BINARY_DIR}/cpack/${RELEASE}-site.zip" --format=zip
          ${site_files}
  WORKING_DIRECTORY "${SITE}" COMMAND_ERROR_IS_FATAL ANY)

file(GLOB packages cpack/gridwalk*)
file(INSTALL ${packages} DESTINATION "${PACKAGES}")
