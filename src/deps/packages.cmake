# The target `packages`: the page as one file, the site as a ZIP archive, and all that is installed
# as a .tar.gz and, where there is dpkg, a .deb. The site must have been built into GRIDWALK_SITE.
set(GRIDWALK_PACKAGES "${PROJECT_BINARY_DIR}/packages" CACHE PATH "Where the packages are left")
set(release gridwalk-${PROJECT_VERSION})

string(TOLOWER "${release}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" CPACK_PACKAGE_FILE_NAME)
set(CPACK_GENERATOR TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/cpack")
set(CPACK_PACKAGE_CONTACT "The Gridwalk authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Online exploration of grid polygons")
set(CPACK_PACKAGE_DESCRIPTION
    "A robot that senses only its own cell must visit every cell of an unknown
hexagonal, triangular or square grid polygon, and return. This package has the
page on which one draws such polygons, the command, and the C++ library.")
find_program(dpkg_shlibdeps dpkg-shlibdeps)
if(dpkg_shlibdeps)
  list(APPEND CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS xdg-utils)
endif()
include(CPack)

add_custom_target(packages
  COMMAND "${CMAKE_COMMAND}" "-DSITE=${GRIDWALK_SITE}" "-DPACKAGES=${GRIDWALK_PACKAGES}"
          -DRELEASE=${release} -P "${CMAKE_CURRENT_LIST_DIR}/make_packages.cmake"
  DEPENDS gridwalk gridwalk_compat
  VERBATIM)
