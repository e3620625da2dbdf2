find_package(nlohmann_json REQUIRED)
pride_layer(strategies USES pride_calculus pride_guidance pride_text nlohmann_json::nlohmann_json
            TESTS_USE pride_test_support)

file(GLOB portfolio_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/portfolio-configs/*.json)
list(FILTER portfolio_files EXCLUDE REGEX "/schema\\.json$")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${portfolio_files})
foreach(file IN LISTS portfolio_files)
  cmake_path(GET file STEM LAST_ONLY name)
  file(READ ${file} json)
  string(APPEND portfolios "{R\"name(${name})name\"sv, R\"json(${json})json\"sv},\n")
endforeach()
configure_file(built_in_portfolios.cpp.in built_in_portfolios.cpp @ONLY)
target_sources(pride_strategies PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/built_in_portfolios.cpp)

add_subdirectory(compiled)
