add_library(pride_test_support STATIC random_terms.cpp workbench.cpp)
target_compile_options(pride_test_support PRIVATE -O0 -Wall -Wextra -Werror)
target_link_libraries(pride_test_support PUBLIC pride_output pride_tptp pride_typing GTest::gtest)
