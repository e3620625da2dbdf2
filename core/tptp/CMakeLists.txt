pride_layer(tptp USES pride_syntax TESTS_USE pride_test_support)
