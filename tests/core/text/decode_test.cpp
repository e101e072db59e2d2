#include "core/text/decode.h"

#include <QStringEncoder>
#include <QTest>

#include "core/text/faults.h"

using namespace retrato;
using namespace std::string_literals;

class DecodeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyUnicodeFormAndLineEnding() {
        using enum QStringConverter::Encoding;
        const QString text = "S -> I : β S 𝑥\n\n# ação\n";
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE})
            for (const QString& mark : {QString(), QString(QChar::ByteOrderMark)})
                for (const QString ending : {"\n", "\r\n", "\r", "\u2028"}) {
                    const QString saved = mark + QString(text).replace("\n", ending);
                    const QByteArray bytes = QStringEncoder(encoding).encode(saved);
                    QCOMPARE(decodeText(bytes.toStdString()), text.toStdString());
                }
    }

    void windows1252() {
        QCOMPARE(decodeText("x\x92 = \x96\xB5 x\xB2 # a\xE7\xE3o \x80\r\n"), "x’ = –µ x² # ação €\n");
    }

    void refusesWhatIsNotText() {
        for (const std::string& bytes : {"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s, "PK\3\4\x14\0\6\0"s, "%PDF-1.4"s,
                                         "\xFF\xFEx\0y"s, "β γ ρ \xCE"s})
            QVERIFY_THROWS_EXCEPTION(InputError, decodeText(bytes));
        QCOMPARE(decodeText(""), "");
    }
};

QTEST_APPLESS_MAIN(DecodeTest)
#include "decode_test.moc"
