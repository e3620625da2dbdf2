add_executable(modal_hunt generator.cpp hunt.cpp main.cpp model_writing.cpp problem_writing.cpp
                          structure.cpp truth.cpp)
target_compile_options(modal_hunt PRIVATE -O1 -Wall -Wextra -Werror)
target_link_libraries(modal_hunt PRIVATE pride_hunt pride_kripke pride_logics)
add_test(NAME modal_hunt.quick_round COMMAND modal_hunt 1 500)

add_test(NAME hunt.logics COMMAND ${PRIDE_PYTHON} -m unittest
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/../logics)
set_tests_properties(hunt.logics PROPERTIES ENVIRONMENT "PRIDE=$<TARGET_FILE:pride>")
