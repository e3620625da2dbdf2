find_package(benchmark REQUIRED)
add_executable(core_benchmarks core_benchmarks.cpp)
target_compile_options(core_benchmarks PRIVATE -Wall -Wextra -Werror)
target_link_libraries(core_benchmarks
                      PRIVATE pride_index pride_unify pride_test_support benchmark::benchmark_main)

add_executable(scaling_benchmarks scaling_benchmarks.cpp extreme_inputs.cpp)
add_dependencies(scaling_benchmarks pride)
target_compile_definitions(scaling_benchmarks PRIVATE PRIDE_PROGRAM="$<TARGET_FILE:pride>")
target_compile_options(scaling_benchmarks PRIVATE -Wall -Wextra -Werror)
target_link_libraries(scaling_benchmarks
                      PRIVATE pride_preprocess pride_tptp pride_typing benchmark::benchmark_main)
