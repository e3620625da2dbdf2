set(Boost_USE_STATIC_LIBS ON)
find_package(Boost REQUIRED COMPONENTS program_options)
pride_layer(cli USES pride_compiled pride_workers Boost::program_options
            TESTS_USE pride_test_support)
target_compile_definitions(pride_cli PRIVATE PRIDE_VERSION="${PROJECT_VERSION}")

file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
add_executable(pride main/main.cpp ${commands})
target_compile_options(pride PRIVATE -Wall -Wextra -Werror)
target_precompile_headers(pride REUSE_FROM source_headers)
target_link_libraries(pride PRIVATE pride_cli)
set_target_properties(pride PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
