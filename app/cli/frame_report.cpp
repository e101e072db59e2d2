#include <QJsonArray>

#include "app/cli/command.h"
#include "app/text/messages.h"
#include "core/portrait/framing.h"

namespace retrato {
namespace {

void writeFrame(Study& study, Report& report) {
    const Framing framing = frameSystem(study.system(), study.control());
    QJsonObject frame{{"t", QJsonArray{framing.span.low, framing.span.high}}};
    for (int i = 0; i < study.model().size(); ++i)
        frame[toQt(study.model().variables[i].name)] = QJsonArray{framing.box[i].low, framing.box[i].high};
    if (!frame.contains(toQt(study.model().independent))) frame[toQt(study.model().independent)] = frame["t"];
    report.json["frame"] = frame;
}

const Registered<ReportPart> frameReport({.order = 900, .write = writeFrame});

}  // namespace
}  // namespace retrato
