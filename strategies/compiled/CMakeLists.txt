pride_layer(compiled USES pride_strategies)

add_executable(portfolio_generator generator/main.cpp)
target_compile_options(portfolio_generator PRIVATE -Wall -Wextra -Werror)
target_link_libraries(portfolio_generator PRIVATE pride_strategies)
add_custom_command(OUTPUT tables.cpp COMMAND portfolio_generator tables.cpp
                   DEPENDS portfolio_generator)
target_sources(pride_compiled PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/tables.cpp)
