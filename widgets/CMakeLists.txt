find_package(QCustomPlotQt6 REQUIRED)
find_package(GIF REQUIRED)

retrato_sources(sources)
add_library(retrato_widgets STATIC ${sources})
set_target_properties(retrato_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(retrato_widgets PUBLIC retrato_core Qt6::Widgets Qt6::Svg Qt6::PrintSupport
                      PRIVATE QCustomPlotQt6::QCustomPlotQt6 GIF::GIF)
target_precompile_headers(retrato_widgets PRIVATE <QApplication> <QPainter> <QPainterPath> <QWidget>
                          <QMouseEvent> <QBoxLayout> <algorithm> <cmath> <complex> <functional> <map>)
