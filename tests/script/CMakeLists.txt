get_property(quickjs GLOBAL PROPERTY gridwalk_quickjs_source)
add_test(NAME script_patch
         COMMAND "${CMAKE_COMMAND}" "-DORIGINAL=${quickjs}/quickjs.c"
                 "-DFOLDER=${CMAKE_CURRENT_BINARY_DIR}/patched"
                 -P "${CMAKE_CURRENT_SOURCE_DIR}/patch_test.cmake")
