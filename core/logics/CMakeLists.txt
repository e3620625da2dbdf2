pride_layer(logics USES pride_specification TESTS_USE pride_saturation pride_test_support)

# Each file NAME_logic.cpp defines make_NAME_logic, and is entered in the list of logics here.
file(GLOB logic_files CONFIGURE_DEPENDS *_logic.cpp)
foreach(file IN LISTS logic_files)
  cmake_path(GET file STEM name)
  string(APPEND declarations "LogicMaker make_${name};\n")
  string(APPEND makers "make_${name}, ")
endforeach()
configure_file(registry.cpp.in registry.cpp @ONLY)
target_sources(pride_logics PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/registry.cpp)
