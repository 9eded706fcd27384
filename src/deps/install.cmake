# What `cmake --install` leaves, and find_package(gridwalk) finds.
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/gridwalk")

get_property(dependencies GLOBAL PROPERTY gridwalk_dependencies)
foreach(library gridwalk_core gridwalk_headers gridwalk_compat ${libraries} ${dependencies})
  string(REPLACE gridwalk_ "" name ${library})
  set_target_properties(${library} PROPERTIES EXPORT_NAME ${name})
  install(TARGETS ${library} EXPORT gridwalk)
endforeach()

# An installed header is a promise. So only those are installed that gridwalk.hpp or an earlier
# release needs, directly or through other headers.
set(waiting gridwalk/gridwalk.hpp ${released_headers})
set(installed "")
while(waiting)
  list(POP_FRONT waiting header)
  if(header IN_LIST installed OR (NOT GRIDWALK_DOWNLOADS AND header MATCHES "^(maps|script)/"))
    continue()
  endif()
  list(APPEND installed ${header})
  set(file "${forwarders}/${header}")
  if(NOT EXISTS "${file}")
    set(file "${PROJECT_SOURCE_DIR}/src/${header}")
  endif()
  cmake_path(GET header PARENT_PATH folder)
  string(REGEX REPLACE "^gridwalk$" "" folder "${folder}")
  install(FILES "${file}" DESTINATION "${installed_headers}/${folder}")
  file(STRINGS "${file}" includes REGEX "^#include \"")
  list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
  list(APPEND waiting ${includes})
endwhile()

# Our headers show types of these two, so a program needs the very versions that we compiled with.
foreach(library tl nlohmann)
  file(REAL_PATH "${header_root}/${library}" folder)
  install(DIRECTORY "${folder}/" DESTINATION "${installed_headers}/third_party/${library}")
endforeach()

install(EXPORT gridwalk NAMESPACE gridwalk:: FILE targets.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(gridwalk-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES src/deps/gridwalk-config.cmake "${PROJECT_BINARY_DIR}/gridwalk-config-version.cmake"
        DESTINATION "${package_folder}")

file(READ "${PROJECT_SOURCE_DIR}/LICENSE" own_licence)
file(READ "${PROJECT_SOURCE_DIR}/docs/notices.md" notices)
get_property(licences GLOBAL PROPERTY gridwalk_licences)
file(CONFIGURE OUTPUT copyright CONTENT "@own_licence@\n@notices@@licences@" @ONLY)
install(FILES README.md LICENSE "${PROJECT_BINARY_DIR}/copyright"
        DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/gridwalk")

if(GRIDWALK_COMMAND)
  install(TARGETS gridwalk)
endif()
install(DIRECTORY "${GRIDWALK_SITE}/" DESTINATION "${CMAKE_INSTALL_DATADIR}/gridwalk/web" OPTIONAL)
