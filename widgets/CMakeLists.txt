find_package(QCustomPlotQt6 REQUIRED)
find_package(GIF REQUIRED)

retrato_sources(sources)
add_library(retrato_widgets STATIC ${sources})
set_target_properties(retrato_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(retrato_widgets PUBLIC retrato_core Qt6::Widgets Qt6::Svg Qt6::PrintSupport
                      PRIVATE QCustomPlotQt6::QCustomPlotQt6 GIF::GIF)
target_precompile_headers(retrato_widgets PRIVATE <QApplication> <QPainter> <QPainterPath> <QWidget>
                          <QMouseEvent> <QBoxLayout> <algorithm> <cmath> <complex> <functional> <map>)
# Nothing here reads errno, and without it a square root is one instruction.
target_compile_options(retrato_widgets PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>)
