cmake_minimum_required(VERSION 3.22)
project(robot LANGUAGES CXX)

find_package(gridwalk REQUIRED)
add_executable(robot robot.cpp)
target_link_libraries(robot PRIVATE gridwalk::core)
