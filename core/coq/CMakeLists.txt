pride_layer(coq USES pride_check pride_output pride_preprocess)

set(prelude_path ${CMAKE_CURRENT_SOURCE_DIR}/prelude.v)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${prelude_path})
file(READ ${prelude_path} prelude)
configure_file(prelude_text.cpp.in prelude_text.cpp @ONLY)
target_sources(pride_coq PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/prelude_text.cpp)
