set(Boost_USE_STATIC_LIBS ON)
find_package(Boost REQUIRED COMPONENTS filesystem)
pride_layer(external USES pride_saturation Boost::filesystem)

set(descriptions_path ${PROJECT_SOURCE_DIR}/prover-configs/built-in.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${descriptions_path})
file(READ ${descriptions_path} descriptions)
configure_file(built_in_descriptions.cpp.in built_in_descriptions.cpp @ONLY)
target_sources(pride_external PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/built_in_descriptions.cpp)
