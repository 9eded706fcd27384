# How our own code is compiled. None of it reaches a project that uses the library.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  find_program(ccache_program ccache NO_CMAKE_FIND_ROOT_PATH)
  if(ccache_program)
    # With a precompiled header, ccache keeps a result only if it is given these settings.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros "${ccache_program}")
    set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_CXX_COMPILER_LAUNCHER})
    if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
      add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
    endif()
  endif()
endif()
if(EMSCRIPTEN AND EXISTS /usr/share/nodejs/acorn)
  # Debian's Emscripten needs Debian's Node modules, which a Node from elsewhere does not look for.
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
endif()

if(GRIDWALK_SANITIZE)
  set(CMAKE_C_FLAGS_RELEASE "-O1 -g1")
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Fused multiply-adds would round differently from WebAssembly, and results must be the same.
add_compile_options(-ffp-contract=off "$<$<COMPILE_LANGUAGE:CXX>:-Wall;-Wextra;-Wshadow>")
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC takes a source file that a unit includes for a header.
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-subobject-linkage>)
endif()

if(EMSCRIPTEN)
  # With -Oz, Emscripten turns inlining off, and every one-line wrapper then costs a function.
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-finline-functions>)
  # Every browser with WebGL2 has these instructions, and they save code.
  add_compile_options(-msign-ext -mnontrapping-fptoint)
endif()
if(GRIDWALK_PAGE)
  # Nothing asks for a type at run time, and each std::function would keep its lambda's long name.
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)
endif()

# Compiles a target's sources as one unit, or in a draft as one for each folder. Most of the time
# for a file goes into its headers and their templates, and a unit pays for those once. The price:
# the names in the unnamed namespaces of one target must differ.
function(gridwalk_units target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    if(NOT GRIDWALK_DRAFT)
      set(name whole)
    endif()
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${name}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GRIDWALK_UNITY} UNITY_BUILD_MODE GROUP
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
endfunction()

# gridwalk_precompile(TARGET GROUP): the first target of a group compiles the common headers, and
# the others use that. So all must agree on exceptions, sanitizers and being optimised.
function(gridwalk_precompile target group)
  # GCC gains little, and forgets which false warnings its own headers had turned off.
  if(NOT GRIDWALK_UNITY OR NOT PROJECT_IS_TOP_LEVEL OR NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    return()
  endif()
  get_property(first GLOBAL PROPERTY gridwalk_first_of_${group})
  if(first)
    target_precompile_headers(${target} REUSE_FROM ${first})
  else()
    target_precompile_headers(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src/deps/common_headers.h")
    set_property(GLOBAL PROPERTY gridwalk_first_of_${group} ${target})
  endif()
endfunction()
