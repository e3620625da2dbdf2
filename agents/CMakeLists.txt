add_subdirectory(sat)
add_subdirectory(intake)
add_subdirectory(saturation)
add_subdirectory(unification)
add_subdirectory(instantiation)
add_subdirectory(model)
add_subdirectory(modal)
add_subdirectory(lemmas)
add_subdirectory(fresh)
add_subdirectory(external)
pride_layer(cooperation
            USES pride_external pride_fresh pride_modal pride_model pride_unification
            TESTS_USE pride_test_support)
