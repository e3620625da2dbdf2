pride_layer(notation USES pride_term TESTS_USE pride_test_support)
