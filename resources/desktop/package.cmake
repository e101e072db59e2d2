# Desktop integration and the Debian package.
set(desktop ${CMAKE_CURRENT_LIST_DIR})
set(share ${CMAKE_INSTALL_DATADIR})
install(FILES ${desktop}/retrato.desktop DESTINATION ${share}/applications)
install(FILES ${desktop}/org.retrato.Retrato.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${desktop}/retrato-mime.xml DESTINATION ${share}/mime/packages RENAME retrato.xml)
install(FILES ${desktop}/retrato.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${desktop}/copyright README.md DESTINATION ${share}/doc/retrato)
install(DIRECTORY docs DESTINATION ${share}/doc/retrato)
foreach(page retrato.1 retrato-cli.1)
    set(packed ${PROJECT_BINARY_DIR}/${page}.gz)
    file(ARCHIVE_CREATE OUTPUT ${packed} PATHS ${desktop}/${page} FORMAT raw COMPRESSION GZip)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${desktop}/${page})
    install(FILES ${packed} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME retrato)
set(CPACK_PACKAGE_CONTACT "The Retrato developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Shows the phase plane, nullclines, equilibria and time series of a typed or
built-in model, live under sliders, and exports figures for lecture notes.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins, fonts and Qt's own translations are loaded at run time, so the library scan cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-inter, fonts-stix")
include(CPack)
