pride_layer(guidance USES pride_preprocess TESTS_USE pride_test_support)
# A fused multiply-add rounds differently, and a search is to go the same way on every processor.
target_compile_options(pride_guidance PRIVATE -ffp-contract=off)

set(model ${PROJECT_SOURCE_DIR}/portfolio-configs/built-in.model)
configure_file(built_in_guide.cpp.in built_in_guide.cpp @ONLY)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/built_in_guide.cpp
                            PROPERTIES OBJECT_DEPENDS ${model})
target_sources(pride_guidance PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/built_in_guide.cpp)
