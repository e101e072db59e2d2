file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     models/* data/* lessons/* icons/* help/*)
list(TRANSFORM files REPLACE ".+" "<file alias=\"\\0\">${CMAKE_CURRENT_SOURCE_DIR}/\\0</file>")
list(JOIN files "\n" entries)
file(CONFIGURE OUTPUT retrato.qrc CONTENT "<RCC><qresource>\n${entries}\n</qresource></RCC>\n")
qt_add_resources(compiled ${CMAKE_CURRENT_BINARY_DIR}/retrato.qrc)

add_library(retrato_resources OBJECT ${compiled})
target_link_libraries(retrato_resources PRIVATE Qt6::Core)
