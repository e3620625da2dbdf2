add_subdirectory(term)
add_subdirectory(proof)
