find_library(GMP_LIBRARY gmp REQUIRED)
pride_layer(numbers USES pride_term ${GMP_LIBRARY} TESTS_USE pride_test_support)
