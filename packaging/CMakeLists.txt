# What `cmake --install` puts where, and the Debian package that CPack makes of it.
include(GNUInstallDirs)

install(TARGETS pride)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/portfolio-configs ${PROJECT_SOURCE_DIR}/prover-configs
        DESTINATION ${CMAKE_INSTALL_DATADIR}/pride)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)

# These two are written at installation, so it is enough to have built the target pride.
install(CODE "execute_process(COMMAND [[${PRIDE_PYTHON}]] [[${CMAKE_CURRENT_SOURCE_DIR}/manual.py]]
                                      [[$<TARGET_FILE:pride>]] [[${CMAKE_CURRENT_BINARY_DIR}]]
                              COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pride.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pride.bash RENAME pride
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

# Links under the names of other provers, in a folder that users put on their path.
set(stand_ins ${CMAKE_INSTALL_LIBEXECDIR}/pride/stand-ins)
file(RELATIVE_PATH installed_program /${stand_ins} /${CMAKE_INSTALL_BINDIR}/pride)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/stand-ins ${CMAKE_CURRENT_BINARY_DIR}/stand-ins)
foreach(name leo3 eprover vampire zipperposition)
  file(CREATE_LINK ../pride ${PROJECT_BINARY_DIR}/stand-ins/${name} SYMBOLIC)
  file(CREATE_LINK ${installed_program} ${CMAKE_CURRENT_BINARY_DIR}/stand-ins/${name} SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/stand-ins/${name} DESTINATION ${stand_ins})
endforeach()

# Why3 needs absolute paths, and the prefix is known only at installation.
set(program ${PROJECT_BINARY_DIR}/pride)
set(driver ${CMAKE_CURRENT_SOURCE_DIR}/why3/pride.drv)
configure_file(why3/why3.conf.in ${PROJECT_BINARY_DIR}/why3.conf @ONLY)
install(CODE "get_filename_component(prefix \"\${CMAKE_INSTALL_PREFIX}\" ABSOLUTE)
              set(program \"\${prefix}/${CMAKE_INSTALL_BINDIR}/pride\")
              set(driver \"\${prefix}/${CMAKE_INSTALL_DATADIR}/pride/why3/pride.drv\")
              set(PROJECT_VERSION ${PROJECT_VERSION})
              configure_file([[${CMAKE_CURRENT_SOURCE_DIR}/why3/why3.conf.in]]
                             [[${CMAKE_CURRENT_BINARY_DIR}/why3.conf]] @ONLY)")
install(FILES why3/pride.drv ${CMAKE_CURRENT_BINARY_DIR}/why3.conf
        DESTINATION ${CMAKE_INSTALL_DATADIR}/pride/why3)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The pride project" CACHE STRING "The Maintainer field of the package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "parallel theorem prover for higher-order logic")
set(CPACK_PACKAGE_DESCRIPTION [[
pride proves theorems of classical higher-order logic with choice and
polymorphism, and of first-order, modal and deontic logics. It reads every
TPTP dialect, and prints TSTP proofs that its own checker can verify.]])
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "eprover, cvc5")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
