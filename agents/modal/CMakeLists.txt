pride_layer(modal USES pride_model TESTS_USE pride_test_support)
