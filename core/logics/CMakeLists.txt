pride_layer(logics USES pride_specification TESTS_USE pride_saturation pride_test_support)

# Each file NAME_logic.cpp defines NAME_logic_rows, and is entered in the table of logics here.
file(GLOB logic_files CONFIGURE_DEPENDS *_logic.cpp)
foreach(file IN LISTS logic_files)
  cmake_path(GET file STEM name)
  string(APPEND declarations "LogicRows ${name}_rows();\n")
  string(APPEND calls "${name}_rows(), ")
endforeach()
configure_file(registry.cpp.in registry.cpp @ONLY)
target_sources(pride_logics PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/registry.cpp)
