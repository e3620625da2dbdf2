pride_layer(term USES pride_base TESTS_USE pride_test_support)
