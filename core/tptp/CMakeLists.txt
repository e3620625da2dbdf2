find_library(GMP_LIBRARY gmp REQUIRED)
pride_layer(tptp USES pride_proof ${GMP_LIBRARY} TESTS_USE pride_test_support)
