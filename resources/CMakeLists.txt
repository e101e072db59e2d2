file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     models/* data/* lessons/* icons/*)
list(TRANSFORM files REPLACE ".+" "<file alias=\"\\0\">${CMAKE_CURRENT_SOURCE_DIR}/\\0</file>")

set(root ${PROJECT_SOURCE_DIR})
file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${root} ${root}/docs/*.md ${root}/docs/*.png)
foreach(page README.md ${pages})
    list(APPEND files "<file alias=\"manual/${page}\">${root}/${page}</file>")
endforeach()

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
foreach(catalogue ${catalogues})
    get_filename_component(name ${catalogue} NAME_WE)
    set(qm ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${qm} COMMAND Qt6::lrelease -silent ${catalogue} -qm ${qm} DEPENDS ${catalogue})
    list(APPEND compiled_catalogues ${qm})
    list(APPEND files "<file alias=\"translations/${name}.qm\">${qm}</file>")
endforeach()

list(JOIN files "\n" entries)
file(CONFIGURE OUTPUT retrato.qrc CONTENT "<RCC><qresource>\n${entries}\n</qresource></RCC>\n")
qt_add_resources(compiled ${CMAKE_CURRENT_BINARY_DIR}/retrato.qrc)

add_library(retrato_resources OBJECT ${compiled} ${compiled_catalogues})
target_link_libraries(retrato_resources PRIVATE Qt6::Core)
