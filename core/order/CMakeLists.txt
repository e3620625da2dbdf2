pride_layer(order USES pride_term TESTS_USE pride_test_support)
