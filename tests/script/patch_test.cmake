# The patch takes the pinned quickjs.c, and refuses a version that differs in any way, even one to
# which git could apply it. A refusal ends CMake, so each attempt is a run of its own.
include("${CMAKE_CURRENT_LIST_DIR}/../../src/script/engine/patch.cmake")
if(ATTEMPT)
  gridwalk_patch_quickjs("${ATTEMPT}" "${FOLDER}")
  return()
endif()

function(attempt version)
  file(REMOVE "${FOLDER}/patched_quickjs.c")
  execute_process(COMMAND "${CMAKE_COMMAND}" "-DATTEMPT=${version}" "-DFOLDER=${FOLDER}"
                          -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
                  RESULT_VARIABLE failed ERROR_VARIABLE said)
  set(failed "${failed}" PARENT_SCOPE)
  set(said "${said}" PARENT_SCOPE)
endfunction()

attempt("${ORIGINAL}")
file(STRINGS "${FOLDER}/patched_quickjs.c" changes REGEX "Gridwalk, flat calls")
if(failed OR NOT changes)
  message(FATAL_ERROR "The pinned version was not patched. ${said}")
endif()

file(COPY_FILE "${ORIGINAL}" "${FOLDER}/later.c")
file(APPEND "${FOLDER}/later.c" "/* A later version. */\n")
attempt("${FOLDER}/later.c")
if(NOT failed OR NOT said MATCHES "another version" OR EXISTS "${FOLDER}/patched_quickjs.c")
  message(FATAL_ERROR "Another version was not refused. ${said}")
endif()
