# The page: three WebAssembly programs, and the site around them. The map decoders and the script
# engine are loaded only when they are needed.
set(generated "${PROJECT_BINARY_DIR}/generated")

file(GLOB_RECURSE app_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/app/*.cpp")
list(FILTER app_sources EXCLUDE REGEX "_worker.cpp$")
file(GLOB shader_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/shaders/*")
add_custom_command(
  OUTPUT "${generated}/assets.hpp" "${generated}/assets.cpp"
  COMMAND "${node_program}" "${tools}/embed_assets.mjs" "${generated}" ${PROJECT_VERSION}
  DEPENDS "${tools}/embed_assets.mjs" "${node_packages}" LICENSE ${shader_files} ${app_sources}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Embedding fonts, icons and shaders")
add_custom_target(assets DEPENDS "${generated}/assets.hpp")
add_dependencies(assets node_packages)

# conda-forge pairs Emscripten 4 with a Binaryen that is too old for it to shrink a program with.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -Oz GRIDWALK_CAN_SHRINK)
else()
  set(GRIDWALK_CAN_SHRINK ON)
endif()
if(NOT GRIDWALK_CAN_SHRINK)
  message(WARNING "This Emscripten cannot link with -Oz, so the page will be a little larger. "
                  "Its Binaryen is probably too old.")
endif()

# gridwalk_program(NAME SOURCE...): NAME.wasm, and the script that starts it.
function(gridwalk_program name)
  add_executable(${name} ${ARGN})
  gridwalk_units(${name})
  gridwalk_precompile(${name} product)
  target_link_libraries(${name} PRIVATE gridwalk_editor)
  target_compile_options(${name} PRIVATE -Oz -fno-exceptions)
  target_link_options(${name} PRIVATE -O1 -sMODULARIZE -sEXPORT_ES6=0 -sENVIRONMENT=web,worker
                      -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB -sINITIAL_MEMORY=8MB -sFILESYSTEM=0
                      -sDYNAMIC_EXECUTION=0 -sTEXTDECODER=2 --no-entry
                      "-sINCOMING_MODULE_JS_API=[canvas,instantiateWasm,onAbort]")
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4.0.7)
    target_link_options(${name} PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8)
  endif()
  set(programs ${programs} ${name} PARENT_SCOPE)
endfunction()

gridwalk_program(page ${app_sources} "${generated}/assets.cpp")
add_dependencies(page assets)
target_include_directories(page SYSTEM PRIVATE "${generated}")
target_link_libraries(page PRIVATE imgui sdl)
target_link_options(page PRIVATE -sUSE_SDL=0 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
                    -sGL_TRACK_ERRORS=0 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0)
if(GRIDWALK_CAN_SHRINK AND NOT GRIDWALK_DRAFT)
  target_link_options(page PRIVATE -Oz
                      -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=200)
endif()

# These two are not in the first load, and shrinking them would take longer than all other
# linking. The engine's stack is for recursion.
gridwalk_program(map_worker src/app/map_worker.cpp)
gridwalk_program(script_worker src/app/script_worker.cpp)
target_link_options(script_worker PRIVATE -sTOTAL_STACK=6MB -sINITIAL_MEMORY=16MB)

# The first load has 500 kB. Only the loops over cells are worth the bytes of -Os.
foreach(module editor io picture study adversary proofs compat)
  target_compile_options(gridwalk_${module} PRIVATE -Oz)
endforeach()
foreach(module grid explore optimum strategies maps script)
  target_compile_options(gridwalk_${module} PRIVATE -Os)
endforeach()
foreach(source app/board/board_data editor/jobs/wire editor/jobs/jobs editor/tours/analysis
        editor/document/document io/packing picture/view picture/path picture/track)
  if(NOT EXISTS "${PROJECT_SOURCE_DIR}/src/${source}.cpp")
    message(SEND_ERROR "src/${source}.cpp has moved.")
  endif()
  set_source_files_properties(src/${source}.cpp PROPERTIES COMPILE_OPTIONS -Os)
endforeach()
