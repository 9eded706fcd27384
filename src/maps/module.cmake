gridwalk_fetch(libyaml stb pugixml clipper zlib)

set(yaml_sources api.c parser.c reader.c scanner.c)
list(TRANSFORM yaml_sources PREPEND "${libyaml_source}/src/")
gridwalk_dependency(yaml SOURCES ${yaml_sources} INCLUDES "${libyaml_source}/include"
  DEFINES YAML_VERSION_MAJOR=0 YAML_VERSION_MINOR=2 YAML_VERSION_PATCH=5
          YAML_VERSION_STRING="0.2.5")
# A damaged JPEG overflows stb_image's arithmetic, which must then just wrap round.
gridwalk_dependency(stb SOURCES "${CMAKE_CURRENT_LIST_DIR}/formats/stb_decoder.c"
  INCLUDES "${stb_source}" OPTIONS -fwrapv)
gridwalk_dependency(pugixml SOURCES "${pugixml_source}/src/pugixml.cpp"
  INCLUDES "${pugixml_source}/src"
  DEFINES PUGIXML_NO_XPATH PUGIXML_NO_STL PUGIXML_NO_EXCEPTIONS OPTIONS -O1)
gridwalk_dependency(clipper SOURCES "${clipper_source}/src/clipper.cpp"
  INCLUDES "${clipper_source}/src" OPTIONS -O1 -fexceptions)
# Clipper fails by throwing, and Emscripten compiles no catch block unless it is asked to. The
# page's other programs never clip, and are spared the bytes.
if(EMSCRIPTEN)
  set_source_files_properties("${CMAKE_CURRENT_LIST_DIR}/geometry/clipping.cpp" PROPERTIES
    COMPILE_OPTIONS -fexceptions SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
  target_link_options(${target} INTERFACE
    "$<$<NOT:$<IN_LIST:$<TARGET_PROPERTY:NAME>,page$<SEMICOLON>script_worker>>:-fexceptions>")
endif()

# Only what unpacks a ZIP archive. The prefix keeps it apart from a zlib of the library's user.
set(zip_sources adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c
    contrib/minizip/ioapi.c contrib/minizip/unzip.c)
list(TRANSFORM zip_sources PREPEND "${zlib_source}/")
gridwalk_dependency(zip SOURCES ${zip_sources}
  INCLUDES "${zlib_source}" "${zlib_source}/contrib/minizip"
  DEFINES Z_PREFIX NO_GZIP USE_FILE32API OPTIONS -O1)
