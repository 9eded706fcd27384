# gridwalk_patch_quickjs(ORIGINAL FOLDER): writes FOLDER/patched_quickjs.c, which is the file
# ORIGINAL with quickjs.patch applied. It refuses every version but the one that the patch names.
function(gridwalk_patch_quickjs original folder)
  set(patch "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/quickjs.patch")
  file(STRINGS "${patch}" wanted REGEX "^Applies to quickjs.c with SHA-256 ")
  file(SHA256 "${original}" found)
  if(NOT wanted MATCHES " ${found}$")
    message(FATAL_ERROR "quickjs.patch was written for another version of QuickJS: ${original} has "
                        "the SHA-256 ${found}. docs/script-engine.md says how to upgrade.")
  endif()

  find_program(GRIDWALK_GIT git NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY "${folder}")
  file(COPY_FILE "${original}" "${folder}/quickjs.c")
  # Inside a repository, git would look for the file at its top, and skip it without a word.
  execute_process(COMMAND "${GRIDWALK_GIT}" --git-dir=no-repository -c core.autocrlf=false
                          apply --whitespace=nowarn "${patch}"
                  WORKING_DIRECTORY "${folder}" RESULT_VARIABLE failed ERROR_VARIABLE reason)
  file(SHA256 "${folder}/quickjs.c" result)
  if(failed OR result STREQUAL found)
    message(FATAL_ERROR "git could not apply ${patch}. ${reason}")
  endif()
  # An unchanged file keeps its date, and so is not compiled again.
  file(COPY_FILE "${folder}/quickjs.c" "${folder}/patched_quickjs.c" ONLY_IF_DIFFERENT)
  file(REMOVE "${folder}/quickjs.c")
endfunction()
