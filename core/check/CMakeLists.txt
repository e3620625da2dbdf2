pride_layer(check USES pride_tptp TESTS_USE pride_test_support)
