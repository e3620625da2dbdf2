add_library(pride_hunt STATIC attempt.cpp comparisons.cpp counting.cpp expression.cpp generator.cpp hunt.cpp rivals.cpp
            world.cpp)
target_compile_options(pride_hunt PRIVATE -O1 -Wall -Wextra -Werror)
target_link_libraries(pride_hunt PUBLIC pride_cooperation pride_coq)

add_executable(hunt main.cpp)
target_link_libraries(hunt PRIVATE pride_hunt)
add_test(NAME hunt.quick_round COMMAND hunt 1 600 15)

add_executable(hunt_tests mutation.cpp proofs_test.cpp)
target_compile_options(hunt_tests PRIVATE -O1)
target_link_libraries(hunt_tests PRIVATE pride_hunt GTest::gtest_main)
gtest_discover_tests(hunt_tests DISCOVERY_MODE PRE_TEST)

add_subdirectory(modal)
add_test(NAME hunt.arithmetic COMMAND ${PRIDE_PYTHON} -m unittest
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/arithmetic)
set_tests_properties(hunt.arithmetic PROPERTIES ENVIRONMENT "PRIDE=$<TARGET_FILE:pride>")
add_test(NAME hunt.dependent COMMAND ${PRIDE_PYTHON} -m unittest
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/dependent)
set_tests_properties(hunt.dependent PROPERTIES ENVIRONMENT "PRIDE=$<TARGET_FILE:pride>")
add_test(NAME hunt.induction COMMAND ${PRIDE_PYTHON} -m unittest
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/induction)
set_tests_properties(hunt.induction PROPERTIES ENVIRONMENT "PRIDE=$<TARGET_FILE:pride>")
