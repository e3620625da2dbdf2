pride_layer(term USES Threads::Threads TESTS_USE pride_test_support)
