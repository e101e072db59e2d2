retrato_sources(sources)
list(FILTER sources EXCLUDE REGEX "/app/main/")

add_library(retrato_app STATIC ${sources})
# Linked whole, because views, layers and commands register themselves and nothing else names them.
add_library(retrato_whole_app INTERFACE)
target_link_libraries(retrato_whole_app INTERFACE $<LINK_LIBRARY:WHOLE_ARCHIVE,retrato_app>)
set_target_properties(retrato_app PROPERTIES AUTOMOC ON UNITY_BUILD_MODE GROUP)
target_link_libraries(retrato_app PUBLIC retrato_widgets Qt6::Concurrent)
target_compile_definitions(retrato_app PRIVATE RETRATO_VERSION="${PROJECT_VERSION}")
# The macros of windows.h must not reach the rest of the folder.
set_source_files_properties(cli/console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION "${WIN32}")
# The hot loops are in core and widgets; this layer builds much faster at a lower level.
target_compile_options(retrato_app PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)
retrato_optimise(retrato_app -Og app_window app_export app_cli app_data app_editor app_gallery app_views_data
                 app_views_symbolic app_views_epidemic app_views_chance)
# Nearly every folder reads the last three, and their templates cost more than Qt's.
target_precompile_headers(retrato_app PRIVATE <QApplication> <QWidget> <QBoxLayout> <QAction> <QJsonObject>
                          <QJsonArray> <QVariant> <algorithm> <cmath> <complex> <functional> <map> <mutex> <set>
                          <app/view/view.h> <app/study/results.h> <app/text/messages.h>)

add_subdirectory(${PROJECT_SOURCE_DIR}/resources resources)

add_executable(retrato WIN32 main/window_main.cpp)
add_executable(retrato-cli main/cli_main.cpp)
foreach(program retrato retrato-cli)
    target_link_libraries(${program} PRIVATE retrato_whole_app retrato_resources)
    install(TARGETS ${program})
endforeach()
