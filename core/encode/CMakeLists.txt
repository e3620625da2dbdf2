pride_layer(encode USES pride_proof pride_unify TESTS_USE pride_test_support)
