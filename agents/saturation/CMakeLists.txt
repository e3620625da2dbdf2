find_library(CADICAL cadical REQUIRED)
pride_layer(saturation USES pride_blackboard pride_strategies pride_encode ${CADICAL}
            TESTS_USE pride_test_support)
