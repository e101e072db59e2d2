#pragma once

#include <QCoreApplication>
#include <QString>
#include <functional>

#include "core/base/diagnostic.h"

namespace retrato {

struct Localized;

/// `Tr::tr("…")` translates a string outside any QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

// The sentence of each code, with %1, %2, … for its details. Each area has a `…_messages.cpp`.
QString sentenceOf(TextFault code);
QString sentenceOf(ModelFault code);
QString sentenceOf(OdeFault code);
QString sentenceOf(SolveFault code);
QString sentenceOf(PortraitFault code);
QString sentenceOf(DynamicsFault code);
QString sentenceOf(EpidemicFault code);
QString sentenceOf(DataFault code);

/// What is wrong, in the user's language, without the place.
QString describe(const Diagnostic& diagnostic);
/// "FILE:LINE:COLUMN: what is wrong", leaving out what is not known.
QString describe(const Diagnostic& diagnostic, const QString& file);

/// "en", "pt" or "es": the language in use.
std::string currentLanguage();
/// A model's text in that language.
QString localized(const Localized& text);

inline QString toQt(const std::string& text) { return QString::fromStdString(text); }

/// A failure that is already in words.
struct Failure : std::exception {
    enum class Cause { BadInput, Other };
    explicit Failure(QString words, Cause why = Cause::BadInput) : message(std::move(words)), cause(why) {}
    QString message;
    Cause cause;
};

/// Runs `work` and gives, in words, whatever made it fail; empty if nothing did. Only Cancelled gets through.
QString failureOf(const std::function<void()>& work);

}  // namespace retrato
