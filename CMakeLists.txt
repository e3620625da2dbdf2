cmake_minimum_required(VERSION 3.25)
project(pride VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

set(PRIDE_SANITIZER "" CACHE STRING "Sanitizers to build with: thread, or address,undefined")
if(PRIDE_SANITIZER)
  add_compile_options(-fsanitize=${PRIDE_SANITIZER} -fno-sanitize-recover=all -O1 -g1 -UNDEBUG)
  add_link_options(-fsanitize=${PRIDE_SANITIZER})
endif()

include(CTest)
include(cmake/layers.cmake)
find_package(Threads REQUIRED)

add_subdirectory(core)

if(BUILD_TESTING)
  add_subdirectory(tests/scripts)
endif()
