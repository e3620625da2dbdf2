add_executable(modal_hunt generator.cpp hunt.cpp main.cpp model_writing.cpp problem_writing.cpp
                          structure.cpp truth.cpp)
target_compile_options(modal_hunt PRIVATE -O1 -Wall -Wextra -Werror)
target_link_libraries(modal_hunt PRIVATE pride_hunt pride_kripke pride_logics)
add_test(NAME modal_hunt.quick_round COMMAND modal_hunt 1 500)
