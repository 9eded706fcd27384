# SDL2 and Dear ImGui for the browser.
gridwalk_fetch(sdl imgui)

# SDL's own CMake takes minutes to configure under Emscripten, and the page needs only its window
# and pointer events.
set(sdl_sources "")
foreach(folder . atomic cpuinfo events file locale locale/emscripten stdlib thread thread/generic
        timer timer/unix loadso/dummy video video/emscripten video/dummy)
  file(GLOB sources "${sdl_source}/src/${folder}/*.c")
  list(APPEND sdl_sources ${sources})
endforeach()
list(FILTER sdl_sources EXCLUDE REGEX
     "/SDL_(blit[^/]*|bmp|fillrect|gesture|RLEaccel|stretch|surface|yuv).c$")
list(APPEND sdl_sources "${sdl_source}/src/loadso/dlopen/SDL_sysloadso.c" src/deps/left_out.c)
add_library(sdl STATIC ${sdl_sources})
# Starting the compiler takes longer than compiling one of these files.
set_target_properties(sdl PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(sdl SYSTEM BEFORE PUBLIC "${sdl_source}/include")
target_compile_options(sdl PUBLIC -sUSE_SDL=0 PRIVATE -Oz -finline-functions -w
                       "SHELL:-include ${CMAKE_CURRENT_LIST_DIR}/sdl_config.h")
target_compile_definitions(sdl PRIVATE
  SDL_AUDIO_DISABLED=1 SDL_JOYSTICK_DISABLED=1 SDL_SENSOR_DISABLED=1 SDL_RENDER_DISABLED=1
  SDL_TIMERS_DISABLED=1 SDL_LEAN_AND_MEAN=1)
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.24)
  target_compile_options(sdl PRIVATE "-DEM_JS_DEPS(tag,deps)=")
endif()

add_library(imgui STATIC "${imgui_source}/imgui.cpp" "${imgui_source}/imgui_draw.cpp" "${imgui_source}/imgui_tables.cpp"
            "${imgui_source}/imgui_widgets.cpp")
set_target_properties(imgui PROPERTIES UNITY_BUILD ON)
target_include_directories(imgui SYSTEM PUBLIC "${imgui_source}")
target_compile_options(imgui PRIVATE -Oz -fno-exceptions -w)
target_compile_definitions(imgui PRIVATE sscanf=no_sscanf)
target_link_libraries(imgui PRIVATE sdl)
# 16-bit indices break past 65,535 vertices, since WebGL cannot offset them.
target_compile_definitions(imgui PUBLIC
  ImDrawIdx=unsigned IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_DEBUG_TOOLS
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS)
