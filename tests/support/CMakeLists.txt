add_library(pride_test_support STATIC workbench.cpp)
target_compile_options(pride_test_support PRIVATE -Wall -Wextra -Werror)
target_link_libraries(pride_test_support PUBLIC pride_tptp GTest::gtest)
