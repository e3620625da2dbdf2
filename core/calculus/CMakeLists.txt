pride_layer(calculus USES pride_preprocess pride_index pride_order pride_arithmetic pride_unify
            TESTS_USE pride_test_support)
