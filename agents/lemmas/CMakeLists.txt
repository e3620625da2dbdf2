pride_layer(lemmas USES pride_induction pride_check pride_saturation pride_instantiation
            TESTS_USE pride_test_support)
