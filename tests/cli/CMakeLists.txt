file(GLOB tests CONFIGURE_DEPENDS test_*.py)
foreach(test IN LISTS tests)
  cmake_path(GET test STEM name)
  add_test(NAME cli.${name} COMMAND ${PRIDE_PYTHON} -m unittest ${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(cli.${name} PROPERTIES ENVIRONMENT "PRIDE=$<TARGET_FILE:pride>")
endforeach()
add_test(NAME hunt.propositional_modal
         COMMAND ${PRIDE_PYTHON} ${PROJECT_SOURCE_DIR}/tests/hunt/propositional_modal/hunt.py
                 $<TARGET_FILE:pride> 1 300)
