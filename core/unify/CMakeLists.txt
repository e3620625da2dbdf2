pride_layer(unify USES pride_term TESTS_USE pride_test_support)
