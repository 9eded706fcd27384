# Hands the libraries of libraries.cmake to FetchContent, when a target first needs them.
include_guard()
include(FetchContent)
if(POLICY CMP0135)
  cmake_policy(SET CMP0135 NEW)
endif()

# The default is the mirror that this machine's apt uses, if it uses one of Debian's.
if(NOT DEFINED GRIDWALK_DEBIAN_MIRROR)
  execute_process(COMMAND apt-get indextargets --no-release-info --format "$(REPO_URI)"
                  OUTPUT_VARIABLE repositories ERROR_QUIET)
  string(REGEX MATCH "https?://[^\n]*/debian/\n" mirror "${repositories}")
  string(STRIP "${mirror}" mirror)
  set(GRIDWALK_DEBIAN_MIRROR "${mirror}" CACHE STRING "Where archives come from; empty for git")
endif()
set(GRIDWALK_ARCHIVES "${PROJECT_BINARY_DIR}/archives" CACHE PATH "Where archives are kept")

# gridwalk_library(NAME VERSION DEBIAN path sha256 GIT repository commit [LICENCE file]
#                  [HEADER folder header debian-package])
macro(gridwalk_library name version)
  set(${name}_VERSION ${version})
  cmake_parse_arguments(${name} "" LICENCE "DEBIAN;GIT;HEADER" ${ARGN})
endmacro()

# Sets `result` to FetchContent's arguments: the archive if it can be had intact, and else git.
function(gridwalk_choose_source name result)
  list(GET ${name}_DEBIAN 0 path)
  list(GET ${name}_DEBIAN 1 checksum)
  list(GET ${name}_GIT 0 repository)
  list(GET ${name}_GIT 1 commit)
  cmake_path(GET path FILENAME file)
  set(archive "${GRIDWALK_ARCHIVES}/${file}")
  if(EXISTS "${archive}")
    file(SHA256 "${archive}" found)
  endif()
  # Some mirrors refuse an address with two slashes in a row.
  string(REGEX REPLACE "/$" "" mirror "${GRIDWALK_DEBIAN_MIRROR}")
  foreach(attempt 1 2 3)
    if(mirror AND NOT "${found}" STREQUAL checksum)
      file(DOWNLOAD "${mirror}/pool/main/${path}" "${archive}" INACTIVITY_TIMEOUT 60 STATUS status)
      list(GET status 1 outcome)
      message(STATUS "Download of ${file}: ${outcome}")
      file(SHA256 "${archive}" found)
    endif()
  endforeach()
  if("${found}" STREQUAL checksum)
    set(${result} URL "${archive}" URL_HASH SHA256=${checksum} PARENT_SCOPE)
  else()
    message(NOTICE "There is no intact archive of ${name}, so it is fetched from ${repository}")
    set(${result} GIT_REPOSITORY "${repository}" GIT_TAG ${commit} PARENT_SCOPE)
  endif()
endfunction()

# gridwalk_fetch(NAME...): sets NAME_source to the folder with each library's sources.
function(gridwalk_fetch)
  foreach(name IN LISTS ARGN)
    if(NOT GRIDWALK_DOWNLOADS)
      message(FATAL_ERROR "Gridwalk needs the library ${name}, and GRIDWALK_DOWNLOADS is OFF.")
    endif()
    string(TOUPPER "FETCHCONTENT_SOURCE_DIR_gridwalk_${name}" own_copy)
    if(NOT ${own_copy})
      gridwalk_choose_source(${name} source)
    endif()
    # Each pin has a folder of its own, so that nothing of an earlier pin is ever used again.
    string(SHA256 pin "${${name}_VERSION} ${${name}_DEBIAN} ${${name}_GIT}")
    string(SUBSTRING ${pin} 0 8 pin)
    # The subfolder does not exist. That keeps FetchContent from running the library's own CMake.
    FetchContent_Declare(gridwalk_${name} ${source} SOURCE_SUBDIR no-build
                         SOURCE_DIR "${PROJECT_BINARY_DIR}/sources/${pin}/${name}")
    FetchContent_MakeAvailable(gridwalk_${name})
    set(folder "${gridwalk_${name}_SOURCE_DIR}")
    set(${name}_source "${folder}" PARENT_SCOPE)
    if(${name}_LICENCE)
      gridwalk_add_licence("${name} ${${name}_VERSION}" "${folder}/${${name}_LICENCE}")
    endif()
  endforeach()
endfunction()

# gridwalk_add_licence(TITLE FILE): for the notices that the site and the packages carry.
function(gridwalk_add_licence title file)
  file(READ "${file}" text)
  string(REPEAT = 80 rule)
  set_property(GLOBAL APPEND_STRING PROPERTY gridwalk_licences "\n${rule}\n${title}\n\n${text}")
endfunction()
