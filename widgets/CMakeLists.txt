find_package(QCustomPlot REQUIRED)
find_package(GIF REQUIRED)

retrato_sources(sources)
add_library(retrato_widgets STATIC ${sources})
set_target_properties(retrato_widgets PROPERTIES AUTOMOC ON UNITY_BUILD_MODE GROUP)
target_link_libraries(retrato_widgets PUBLIC retrato_core Qt6::Widgets Qt6::PrintSupport
                      PRIVATE QCustomPlot::QCustomPlot GIF::GIF)
target_precompile_headers(retrato_widgets PRIVATE <QApplication> <QPainter> <QPainterPath> <QWidget>
                          <QMouseEvent> <QBoxLayout> <algorithm> <cmath> <complex> <functional> <map> <memory>
                          <optional> <span> <variant>)
# Nothing here reads errno, and without it a square root is one instruction.
target_compile_options(retrato_widgets PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>)
