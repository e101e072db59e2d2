# The component `portable` is one folder that runs on Windows with nothing else. package.sh zips it.
set(windows ${CMAKE_CURRENT_LIST_DIR})
set(libraries $ENV{WINDOWS_LIBRARIES})

enable_language(RC)
configure_file(${windows}/retrato.rc.in retrato.rc @ONLY)
target_sources(retrato PRIVATE ${PROJECT_BINARY_DIR}/retrato.rc)

function(bundle folder)
    foreach(file ${ARGN})
        file(REAL_PATH ${file} real)
        cmake_path(GET file FILENAME name)
        install(FILES ${real} DESTINATION ${folder} RENAME ${name} COMPONENT portable EXCLUDE_FROM_ALL)
    endforeach()
endfunction()

install(TARGETS retrato retrato-cli DESTINATION . COMPONENT portable EXCLUDE_FROM_ALL)
bundle(. ${windows}/qt.conf)
foreach(name Qt6Core Qt6Gui Qt6Widgets Qt6PrintSupport Qt6Concurrent libQCustomPlotQt6 libzip libexpat-1)
    bundle(. ${libraries}/bin/${name}.dll)
endforeach()
foreach(name libstdc++-6 libgcc_s_seh-1 libwinpthread-1 zlib1)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${name}.dll OUTPUT_VARIABLE runtime
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    bundle(. ${runtime})
endforeach()
foreach(name qwindows qoffscreen)
    bundle(plugins/platforms ${libraries}/plugins/platforms/${name}.dll)
endforeach()
foreach(language pt_BR es)
    bundle(translations /usr/share/qt6/translations/qtbase_${language}.qm)
endforeach()

foreach(style Regular Italic SemiBold Bold)
    bundle(fonts /usr/share/fonts/opentype/inter/Inter-${style}.otf)
endforeach()
file(GLOB_RECURSE fonts /usr/share/fonts/STIXGeneral*.otf /usr/share/fonts/DejaVuSans.ttf
     /usr/share/fonts/DejaVuSansMono.ttf /usr/share/fonts/DejaVuSansMono-Bold.ttf)
bundle(fonts ${fonts})

file(GLOB notices ${libraries}/licences/*)
bundle(licences ${notices})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt COMPONENT portable EXCLUDE_FROM_ALL)
foreach(name GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-2.0 Apache-2.0)
    install(FILES /usr/share/common-licenses/${name} DESTINATION licences RENAME ${name}.txt COMPONENT portable
            EXCLUDE_FROM_ALL)
endforeach()
foreach(package fonts-inter fonts-stix fonts-dejavu-core libeigen3-dev libboost-dev libz-mingw-w64 mingw-w64-common
        gcc-mingw-w64-base qt6-translations-l10n)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION licences RENAME ${package}.txt COMPONENT portable
            EXCLUDE_FROM_ALL)
endforeach()
