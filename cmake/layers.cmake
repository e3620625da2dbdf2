# Parsing the standard library takes a third of a build, so it is done once for each set of flags.
function(pride_headers name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;HEADERS")
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT ${PROJECT_BINARY_DIR}/${name}.cpp)
  target_compile_options(${name} PRIVATE ${arg_OPTIONS})
  target_precompile_headers(${name} PRIVATE <algorithm> <array> <atomic> <chrono> <deque>
                            <functional> <map> <memory> <mutex> <optional> <random> <ranges> <set>
                            <span> <sstream> <string> <unordered_map> <unordered_set> <vector>
                            ${arg_HEADERS})
endfunction()

# Makes the current folder the library pride_NAME, and its mirror under tests/ the program
# NAME_tests. A layer links only what it names, so a wrong dependency fails to link.
function(pride_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;TESTS_USE")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(pride_${name} STATIC ${sources})
  target_include_directories(pride_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(pride_${name} PRIVATE -Wall -Wextra -Werror)
  target_precompile_headers(pride_${name} REUSE_FROM source_headers)
  target_link_libraries(pride_${name} PUBLIC ${layer_USES})

  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  file(GLOB tests CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/${folder}/*.cpp)
  if(BUILD_TESTING AND tests)
    add_executable(${name}_tests ${tests})
    # Optimising a test takes far longer than running it.
    target_compile_options(${name}_tests PRIVATE -O0)
    target_precompile_headers(${name}_tests REUSE_FROM test_headers)
    target_compile_definitions(${name}_tests PRIVATE PRIDE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE pride_${name} ${layer_TESTS_USE} GTest::gmock_main)
    gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST)
  endif()
endfunction()

pride_headers(source_headers)
if(BUILD_TESTING)
  find_package(GTest REQUIRED)
  pride_headers(test_headers OPTIONS -O0 HEADERS <gmock/gmock.h>)
  target_link_libraries(test_headers PRIVATE GTest::gmock)
  include(GoogleTest)
endif()
