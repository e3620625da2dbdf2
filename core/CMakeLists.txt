add_subdirectory(term)
add_subdirectory(proof)
add_subdirectory(tptp)
