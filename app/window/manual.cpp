#include "app/window/manual.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include "app/scene/files.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

constexpr auto manualFolder = ":/manual/";

QString manualText(const QString& path) { return QString::fromUtf8(readFile(path, 1 << 20)); }

/// The page in the language in use, if it has been translated.
QString translatedPage(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    const QString own = QString("%1docs/%2/%3").arg(manualFolder, toQt(currentLanguage()), name);
    return QFile::exists(own) ? own : QString("%1docs/%2").arg(manualFolder, name);
}

/// In the order of the README's table.
QStringList manualPages() {
    static const QRegularExpression row(R"(\n\| \[[^]]*\]\((docs/[\w-]+\.md)\))");
    QStringList pages;
    for (const QRegularExpressionMatch& match :
         row.globalMatch(manualText(manualFolder + QString("README.md"))))
        pages << translatedPage(match.captured(1));
    return pages;
}

/// What a link to a heading has after its #.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

class ManualPage : public QTextBrowser {
public:
    ManualPage() {
        setOpenLinks(false);
        setFrameShape(QFrame::NoFrame);
    }

    void load(const QString& path) {
        folder_ = QFileInfo(path).dir();
        setMarkdown(manualText(path));
        document()->setDocumentMargin(1.2 * fontInfo().pixelSize());
        styleTables();
        styleBlocks();
    }

    QString pathOf(const QUrl& link) const { return QDir::cleanPath(folder_.filePath(link.path())); }

    void scrollToHeading(const QString& anchor) {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0 || anchorOf(block.text()) != anchor) continue;
            // Coming from below leaves the heading at the top.
            moveCursor(QTextCursor::End);
            return setTextCursor(QTextCursor(block));
        }
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override {
        const int width = viewport()->width() - 4 * fontInfo().pixelSize();
        QImage image =
            QImage(pathOf(name)).scaledToWidth(qRound(width * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

private:
    void styleTables() {
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            auto* table = qobject_cast<QTextTable*>(frame);
            if (table == nullptr) continue;
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(0.35 * fontInfo().pixelSize());
            format.setTopMargin(0.4 * fontInfo().pixelSize());
            format.setBottomMargin(0.4 * fontInfo().pixelSize());
            table->setFormat(format);
        }
    }

    /// Qt sets Markdown tight, and its code in a font whose size ignores the window's.
    void styleBlocks() {
        const double em = fontInfo().pixelSize();
        QTextCharFormat code;
        code.setFontFamilies({"DejaVu Sans Mono", "monospace"});
        code.setProperty(QTextFormat::FontPixelSize, qRound(0.92 * em));
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            QTextBlockFormat format = block.blockFormat();
            const bool listing = format.hasProperty(QTextFormat::BlockCodeFence);
            if (cursor.currentTable() == nullptr) {
                format.setTopMargin(listing ? 0 : (format.headingLevel() > 1 ? 1.3 : 0.6) * em);
                format.setBottomMargin(listing ? 0 : 0.6 * em);
                format.setLeftMargin(listing ? em : 0);
                cursor.setBlockFormat(format);
            }
            for (const QTextLayout::FormatRange& run : block.textFormats()) {
                if (!listing && !run.format.fontFixedPitch() &&
                    !run.format.hasProperty(QTextFormat::FontFamilies))
                    continue;
                cursor.setPosition(block.position() + run.start);
                cursor.setPosition(block.position() + run.start + run.length, QTextCursor::KeepAnchor);
                cursor.mergeCharFormat(code);
            }
        }
    }

    QDir folder_;
};

class ManualDialog : public QDialog {
public:
    explicit ManualDialog(QWidget* parent) : QDialog(parent) {
        setObjectName("manualDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("Manual"));
        search_->setPlaceholderText(Tr::tr("Search the manual"));
        search_->setAccessibleName(search_->placeholderText());
        search_->setClearButtonEnabled(true);
        contents_->setAccessibleName(Tr::tr("Contents"));
        contents_->setWordWrap(true);
        contents_->setSpacing(2);
        contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        page_->setAccessibleName(windowTitle());
        for (const QString& path : pages_) contents_->addItem(manualText(path).section('\n', 0, 0).mid(2));

        auto* column = new QVBoxLayout;
        column->addWidget(search_);
        column->addWidget(contents_);
        auto* row = new QHBoxLayout(this);
        row->addLayout(column, 1);
        row->addWidget(page_, 3);
        resize((QSize(76, 50) * fontInfo().pixelSize()).boundedTo(parent->size()));

        connect(contents_, &QListWidget::currentRowChanged, this, &ManualDialog::turnTo);
        connect(page_, &QTextBrowser::anchorClicked, this, &ManualDialog::follow);
        connect(search_, &QLineEdit::textChanged, this, &ManualDialog::filter);
        connect(search_, &QLineEdit::returnPressed, this, &ManualDialog::findNext);
        // Pictures are scaled to the page, which has no size before it shows.
        show();
        contents_->setCurrentRow(0);
    }

private:
    void turnTo(int row) {
        if (row < 0) return;
        page_->load(pages_[row]);
        page_->moveCursor(QTextCursor::Start);
        page_->find(search_->text());
    }

    void follow(const QUrl& link) {
        if (!link.path().isEmpty()) {
            const qsizetype row = pages_.indexOf(translatedPage(link.path()));
            if (row < 0) return;
            search_->clear();
            contents_->setCurrentRow(static_cast<int>(row));
        }
        page_->scrollToHeading(link.fragment());
    }

    void filter(const QString& words) {
        int first = -1;
        for (int row = contents_->count() - 1; row >= 0; --row) {
            const bool found = manualText(pages_[row]).simplified().contains(words, Qt::CaseInsensitive);
            contents_->setRowHidden(row, !found);
            if (found) first = row;
        }
        if (first >= 0 && contents_->isRowHidden(contents_->currentRow())) contents_->setCurrentRow(first);
        page_->moveCursor(QTextCursor::Start);
        page_->find(words);
    }

    void findNext() {
        if (page_->find(search_->text())) return;
        page_->moveCursor(QTextCursor::Start);
        page_->find(search_->text());
    }

    QStringList pages_ = manualPages();
    QLineEdit* search_ = new QLineEdit;
    QListWidget* contents_ = new QListWidget;
    ManualPage* page_ = new ManualPage;
};

}  // namespace

void showManual(QWidget* parent) {
    delete parent->findChild<QDialog*>("manualDialog");
    (new ManualDialog(parent))->activateWindow();
}

}  // namespace retrato
