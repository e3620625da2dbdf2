pride_layer(index USES pride_term TESTS_USE pride_unify pride_test_support)
