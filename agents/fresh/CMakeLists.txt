pride_layer(fresh USES pride_lemmas TESTS_USE pride_test_support)
