# A sanitizer's runtime is not something to ship.
if(NOT PRIDE_SANITIZER)
  add_test(NAME packaging COMMAND ${PRIDE_PYTHON} -m unittest
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(packaging PROPERTIES ENVIRONMENT "PRIDE_BUILD=${PROJECT_BINARY_DIR}")
endif()
