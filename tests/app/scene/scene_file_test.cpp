#include "app/scene/scene_file.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <QTest>
#include <QUndoStack>
#include <random>

#include "app/scene/files.h"
#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/window/lesson_steps.h"

using namespace retrato;

namespace {

const QString fixture = "tests/fixtures/format-1.retrato";

QByteArray fixtureBytes() { return readFile(fixture, mostSceneBytes); }

QString refusal(const QByteArray& bytes) {
    try {
        readLesson(bytes, "a.retrato");
    } catch (const Failure& failure) {
        return failure.message;
    } catch (const InputError& error) {
        return describe(error.diagnostic(), "a.retrato");
    }
    return {};
}

std::function<void(Scene&)> setting(double value) {
    return [value](Scene& scene) { scene.values.parameters["a"] = value; };
}

}  // namespace

class SceneFileTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void readsTheFirstFormat() {
        const Lesson lesson = openLesson(fixture);
        const Scene& scene = lesson.scene;
        QCOMPARE(lesson.title.in("pt"), "Uma mola amortecida");
        QVERIFY(scene.modelText.startsWith("title: Spring\nx' = y\n"));
        QVERIFY(scene.values == (Values{{{"k", 4}, {"γ", 0.1}},
                                        {{"x", 1.5}},
                                        {{"t", {0, 20}}, {"x", {-3, 3}}, {"γ", {0, 1}}},
                                        {"x", "y"}}));
        QCOMPARE(scene.orbits.at(0).at("y"), 2.0);
        QVERIFY(!scene.startOrbit && !scene.autoOrbits && scene.answerHidden && scene.selectedOrbit == 2);
        QCOMPARE(scene.cursor.value(), 2.5);
        QCOMPARE(scene.mainView + scene.lowerView + scene.sideView, "timebifurcationstability");
        QCOMPARE(scene.layers.value("field", true), false);
        QVERIFY(scene.notes.at(0) == (Note{{1, 3}, "Fração <b>à</b> mão"}));
        QVERIFY(scene.sketches.at(0).at(2) == (Point{2, 0.5}));
        QCOMPARE(scene.ghost->parameters.at("γ"), 2.0);
        QCOMPARE(currentStep(lesson), 1);
        QCOMPARE(lesson.steps.at(0).scene.modelText, scene.modelText);
        QCOMPARE(lesson.steps.at(1).scene.modelText, "x' = -x");
        QCOMPARE(QJsonDocument::fromJson(writeLesson(lesson)), QJsonDocument::fromJson(fixtureBytes()));
    }

    void keepsEveryNumberAndText() {
        std::mt19937 random(5);
        const auto number = [&] {
            return std::ldexp(std::normal_distribution<>()(random), int(random() % 600) - 300);
        };
        const QStringList texts{"", "\"\\\n\t", "“β” – 𝑥′", "\r\n", "a\u00a0b", QString(QChar(0)), "%1 %2"};
        for (int round = 0; round < 100; ++round) {
            const QString& text = texts[round % texts.size()];
            Lesson lesson{{.modelText = text, .orbits = {{}, {{"x", number()}}}, .cursor = number()},
                          {text.toStdString()}};
            lesson.scene.notes = {{{number(), number()}, text}};
            lesson.scene.ghost = Values();
            lesson.scene.options = {{"a", round},
                                    {"b", QStringList{text, "z"}},
                                    {"c", QVariantMap{{text, QVariantList{number(), true}}}}};
            lesson.steps = {{{"", {{"pt", "é"}}}, lesson.scene}, {}};
            QVERIFY(readLesson(writeLesson(lesson), "a") == lesson);
        }
    }

    void readsFilesAsEditorsSaveThem() {
        const QString text = QString::fromUtf8(fixtureBytes());
        const Lesson expected = openLesson(fixture);
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            QStringEncoder encode(encoding, QStringConverter::Flag::WriteBom);
            QVERIFY(readLesson(encode(QString(text).replace("\n", "\r\n")), "a") == expected);
        }
    }

    void refusesWithReasonAndPlace_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("message");
        QTest::newRow("newer") << "\"version\": 1"
                               << "\"version\": 2, \"more\": 1"
                               << "newer version";
        QTest::newRow("foreign") << "\"retrato\""
                                 << "\"other\""
                                 << "not a Retrato scene";
        QTest::newRow("syntax") << "\"cursor\": 2.5"
                                << "\"cursor\": 2,5"
                                << "a.retrato:28:";
        QTest::newRow("type") << "\"y\": 2}"
                              << "\"y\": \"2\"}"
                              << "“scene.orbits[0].y”: a number";
        QTest::newRow("misspelt") << "\"notes\""
                                  << "\"note\""
                                  << "“scene.note”: the format has no such";
        QTest::newRow("pair") << "[-3, 3]"
                              << "[-3]"
                              << "“scene.values.ranges.x”: two numbers";
        QTest::newRow("whole") << "Orbit\": 2"
                               << "Orbit\": 1e30"
                               << "a whole number";
        QTest::newRow("many") << "\"orbits\": ["
                              << "\"orbits\": [" + QString("{},").repeated(mostSceneItems)
                              << "more than 10000";
        QTest::newRow("deep") << "\"γ\", \"lesson" << QString(30, '[') + QString(30, ']') + ", \"lesson"
                              << "nested";
    }
    void refusesWithReasonAndPlace() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const QString said = refusal(fixtureBytes().replace(from.toUtf8(), to.toUtf8()));
        QVERIFY2(said.contains(message), qPrintable(said));
    }

    void refusesAFileCutAnywhere() {
        const QByteArray whole = fixtureBytes().trimmed();
        for (qsizetype size = 0; size < whole.size(); ++size)
            QVERIFY(refusal(whole.left(size)).startsWith("a.retrato"));
    }

    void neverWritesWhatItCannotRead() {
        QVERIFY_THROWS_EXCEPTION(Failure, writeLesson({{.cursor = INFINITY}}));
    }

    void aGestureIsOneStepAndNoChangeIsNone() {
        Document document;
        document.edit("first", setting(1));
        document.edit("same", setting(1));
        for (const double value : {2, 3, 4}) document.edit("drag", setting(value), "drag");
        document.endGesture();
        for (const double value : {5, 4}) document.edit("there and back", setting(value), "drag");
        QCOMPARE(document.undoStack()->count(), 2);
        document.undoStack()->undo();
        QCOMPARE(document.scene().values.parameters.at("a"), 1.0);
        document.undoStack()->redo();
        QCOMPARE(document.scene().values.parameters.at("a"), 4.0);
    }

    void aFailedEditChangesNothing() {
        Document document;
        const auto failing = [](Scene& scene) {
            scene.autoOrbits = false;
            throw Failure("no");
        };
        QVERIFY_THROWS_EXCEPTION(Failure, document.edit("fails", failing));
        QVERIFY(document.scene() == Scene() && document.undoStack()->isClean());
    }

    void builtInLessonsAreWholeAndTranslated() {
        QCOMPARE(builtInLessons().size(), 5);
        for (const QString& path : builtInLessons()) {
            const Lesson lesson = openLesson(path);
            QVERIFY(lesson.scene == atStep(lesson.steps.at(0).scene, 0));
            QCOMPARE(lesson.title.translations.size(), 2);
            for (const Step& step : lesson.steps) {
                QCOMPARE(step.caption.translations.size(), 2);
                Study study(step.scene);
                QVERIFY(selectedOrbit(study).ending() == Ending::Finished);
                for (const auto& [name, value] : step.scene.values.parameters)
                    QVERIFY(study.model().parameterIndex(name) >= 0);
            }
        }
    }

    void theCaptionsOfFlatteningTellTheTruth() {
        const Lesson lesson = openLesson(":/lessons/4-flattening-the-curve.retrato");
        for (const int index : {0, 1, 2}) {
            Study study(lesson.steps.at(index).scene);
            const Orbit& orbit = selectedOrbit(study);
            double peak = 0;
            for (double t = 0; t < orbit.endTime(); t += 0.1) peak = std::max(peak, orbit.at(t)[1]);
            QVERIFY(toQt(lesson.steps[index].caption.text).contains(QString(" %1%").arg(qRound(100 * peak))));
        }
    }
};

QTEST_MAIN(SceneFileTest)
#include "scene_file_test.moc"
