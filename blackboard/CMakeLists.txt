find_package(TBB REQUIRED)
pride_layer(blackboard USES pride_guidance TBB::tbb TESTS_USE pride_test_support)
