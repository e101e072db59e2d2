#include "app/export/web_page.h"

#include "app/text/messages.h"

namespace retrato {
namespace {

constexpr auto pageFrame = R"html(<!DOCTYPE html>
<html lang="%1">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%2</title>
<style>
body { font: 18px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 46em; margin: auto; padding: 0 .7em }
h1 { font-size: 1.4em }
section { border-top: 1px solid #ccd2db; padding-bottom: 1em }
img { width: 100%; height: auto }
label { display: flex; gap: .7em; align-items: center }
input { flex: 1; min-width: 0; height: 2.4em }
output { min-width: 3.5em }
</style>
</head>
<body>
<h1>%2</h1>
%3<script>
for (const slider of document.querySelectorAll("input")) {
  const step = slider.closest("section");
  const show = () => step.querySelectorAll("img").forEach((frame, index) => {
    frame.hidden = index !== slider.valueAsNumber;
    if (!frame.hidden) step.querySelector("output").value = frame.dataset.value;
  });
  slider.addEventListener("input", show);
  show();
}
</script>
</body>
</html>
)html";

QString sectionOf(const WebStep& step, int number) {
    QString html = QString("<section>\n<p><b>%1.</b> ").arg(number) + step.caption.toHtmlEscaped() + "</p>\n";
    for (int k = 0; k < std::ssize(step.frames); ++k) {
        html += QString(R"(<img alt="%1" data-value="%2"%3 src="data:image/png;base64,%4">)"
                        "\n")
                    .arg(step.description.toHtmlEscaped(), step.frames[k].value.toHtmlEscaped(),
                         k == step.first ? "" : " hidden", step.frames[k].png.toBase64());
    }
    if (!step.slider.isEmpty()) {
        html +=
            QString(
                R"(<label><i>%1</i><input type="range" min="0" max="%2" value="%3"><output></output></label>)"
                "\n")
                .arg(step.slider.toHtmlEscaped(), QString::number(step.frames.size() - 1),
                     QString::number(step.first));
    }
    return html + "</section>\n";
}

}  // namespace

QByteArray toWebPage(const QString& title, const std::vector<WebStep>& steps) {
    QString sections;
    int number = 0;
    for (const WebStep& step : steps) sections += sectionOf(step, ++number);
    return QString(pageFrame).arg(toQt(currentLanguage()), title.toHtmlEscaped(), sections).toUtf8();
}

}  // namespace retrato
