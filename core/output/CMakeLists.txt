pride_layer(output USES pride_arithmetic pride_notation pride_proof pride_tptp
            TESTS_USE pride_test_support)
