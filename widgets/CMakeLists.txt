find_package(QCustomPlot REQUIRED)
find_package(GIF REQUIRED)

retrato_sources(sources)
add_library(retrato_widgets STATIC ${sources})
set_target_properties(retrato_widgets PROPERTIES AUTOMOC ON)
retrato_unit(retrato_widgets widgets_figure HOT canvas figure)
retrato_unit(retrato_widgets widgets_controls WARM typeset controls export)
target_link_libraries(retrato_widgets PUBLIC retrato_core Qt6::Widgets Qt6::PrintSupport
                      PRIVATE QCustomPlot::QCustomPlot GIF::GIF)
retrato_precompile(retrato_widgets <QApplication> <QPainter> <QPainterPath> <QWidget>
                   <QMouseEvent> <QBoxLayout> <algorithm> <cmath> <complex> <functional> <map> <memory>
                   <optional> <span> <variant>)
# Nothing here reads errno, and without it a square root is one instruction.
target_compile_options(retrato_widgets PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>)
