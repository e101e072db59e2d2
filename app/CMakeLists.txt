retrato_sources(sources)
list(FILTER sources EXCLUDE REGEX "/app/main/")

add_library(retrato_app STATIC ${sources})
# Linked whole, because views, layers and commands register themselves and nothing else names them.
add_library(retrato_whole_app INTERFACE)
target_link_libraries(retrato_whole_app INTERFACE $<LINK_LIBRARY:WHOLE_ARCHIVE,retrato_app>)
set_target_properties(retrato_app PROPERTIES AUTOMOC ON)
target_link_libraries(retrato_app PUBLIC retrato_widgets Qt6::Concurrent)
target_compile_definitions(retrato_app PRIVATE RETRATO_VERSION="${PROJECT_VERSION}")
# The macros of windows.h must not reach the rest of the folder.
set_source_files_properties(cli/console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION "${WIN32}")
retrato_unit(retrato_app app_portrait WARM text scene study view views views/phase views/time views/portrait
             views/dynamics layers)
retrato_unit(retrato_app app_window COLD data views/data views/epidemic views/symbolic views/chance export editor
             gallery window cli)
# Nearly every folder reads the last three, and their templates cost more than Qt's.
retrato_precompile(retrato_app <QApplication> <QWidget> <QBoxLayout> <QAction> <QJsonObject>
                   <QJsonArray> <QVariant> <algorithm> <cmath> <complex> <functional> <map> <mutex> <set>
                   <app/view/view.h> <app/study/results.h> <app/text/messages.h>)

add_subdirectory(${PROJECT_SOURCE_DIR}/resources resources)

add_executable(retrato WIN32 main/window_main.cpp)
add_executable(retrato-cli main/cli_main.cpp)
foreach(program retrato retrato-cli)
    target_link_libraries(${program} PRIVATE retrato_whole_app retrato_resources)
    install(TARGETS ${program})
endforeach()
