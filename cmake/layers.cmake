# Makes the current folder the library pride_NAME, and its mirror under tests/ the program
# NAME_tests. A layer links only what it names, so a wrong dependency fails to link.
function(pride_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;TESTS_USE")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(pride_${name} STATIC ${sources})
  target_include_directories(pride_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(pride_${name} PRIVATE -Wall -Wextra -Werror)
  target_link_libraries(pride_${name} PUBLIC ${layer_USES})

  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  file(GLOB tests CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/${folder}/*.cpp)
  if(BUILD_TESTING AND tests)
    add_executable(${name}_tests ${tests})
    # Optimising a test takes far longer than running it.
    target_compile_options(${name}_tests PRIVATE -O0)
    target_compile_definitions(${name}_tests PRIVATE PRIDE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE pride_${name} ${layer_TESTS_USE} GTest::gmock_main)
    gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST)
  endif()
endfunction()

if(BUILD_TESTING)
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()
