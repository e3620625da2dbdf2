find_package(nlohmann_json REQUIRED)
pride_layer(strategies USES pride_calculus pride_tptp nlohmann_json::nlohmann_json
            TESTS_USE pride_test_support)

set(default_path ${PROJECT_SOURCE_DIR}/portfolio-configs/default.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${default_path})
file(READ ${default_path} default_portfolio)
configure_file(default_portfolio.cpp.in default_portfolio.cpp @ONLY)
target_sources(pride_strategies PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/default_portfolio.cpp)
