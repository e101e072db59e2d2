#include "app/text/messages.h"

#include <QLocale>

#include "core/base/control.h"
#include "core/model/model.h"

namespace retrato {
namespace {

QString withDecimalMark(QString text) {
    bool isNumber = false;
    text.toDouble(&isNumber);
    return isNumber ? text.replace(u'.', QLocale().decimalPoint()) : text;
}

}  // namespace

QString describe(const Diagnostic& diagnostic) {
    const QString sentence = std::visit([](auto code) { return sentenceOf(code); }, diagnostic.code);
    // In one pass, so that a % in the user's own text stays as it is.
    QString filled;
    for (qsizetype k = 0; k < sentence.size(); ++k) {
        const int gap = sentence[k] == '%' && k + 1 < sentence.size() ? sentence[k + 1].digitValue() : 0;
        if (gap < 1) {
            filled += sentence[k];
            continue;
        }
        if (gap <= std::ssize(diagnostic.details)) {
            const QString detail = toQt(diagnostic.details[gap - 1]);
            // What stands in quotation marks is the user's own text.
            const bool quoted = k > 0 && QString("“«\"").contains(sentence[k - 1]);
            filled += quoted ? detail : withDecimalMark(detail);
        }
        ++k;
    }
    return filled;
}

QString describe(const Diagnostic& diagnostic, const QString& file) {
    QStringList place;
    if (!file.isEmpty()) place << file;
    if (diagnostic.place.line > 0) {
        place << QString::number(diagnostic.place.line)
              << QString::number(std::max(diagnostic.place.column, 1));
    }
    return place.isEmpty() ? describe(diagnostic) : place.join(':') + ": " + describe(diagnostic);
}

QString localized(const Localized& text) { return toQt(text.in(currentLanguage())); }

QString failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const InputError& error) {
        return describe(error.diagnostic());
    } catch (const Failure& failure) {
        return failure.message;
    } catch (const Cancelled&) {
        throw;
    } catch (const std::bad_alloc&) {
        return Tr::tr("There is not enough memory for this.");
    } catch (const std::exception& error) {
        return Tr::tr("An internal error stopped this: %1").arg(error.what());
    }
}

}  // namespace retrato
