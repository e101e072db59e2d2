#include "app/gallery/gallery.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScreen>
#include <QStyledItemDelegate>
#include <QThreadPool>

#include "app/gallery/thumbnail.h"
#include "app/scene/library.h"
#include "app/text/messages.h"
#include "core/data/cells.h"
#include "widgets/controls/look.h"
#include "widgets/controls/surfaces.h"
#include "widgets/figure/figure_view.h"

namespace retrato {
namespace {

enum ItemRole { IdRole = Qt::UserRole, TopicRole, AboutRole, SearchRole, PictureRole };

constexpr QSize pictureSize(176, 110);
constexpr int padding = 8;

QString searchForm(const QString& text) { return toQt(folded(tidyCell(text.toStdString()))); }

/// Draws a model as its picture over its title.
class CardDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return pictureSize + QSize(2 * padding, 2 * padding + 2 * option.fontMetrics.lineSpacing() + 2);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QPalette& palette = option.palette;
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
        const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
        painter->save();
        paintBox(*painter, option.rect, palette.base().color(),
                 selected || hovered ? accent : palette.mid().color());
        if (selected) paintBox(*painter, option.rect.adjusted(1, 1, -1, -1), Qt::transparent, accent, 4);
        const QRect inside = option.rect.adjusted(padding, padding, -padding, -2);
        painter->drawImage(inside.topLeft(), index.data(PictureRole).value<QImage>());
        painter->setPen(palette.text().color());
        painter->drawText(inside.adjusted(0, pictureSize.height(), 0, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          index.data().toString());
        painter->restore();
    }
};

class Gallery : public QDialog {
public:
    Gallery(const QString& currentId, QWidget* parent) : QDialog(parent) {
        setObjectName("gallery");
        setWindowTitle(Tr::tr("Choose a model"));
        layOut();
        fill(currentId);
        connect(search_, &QLineEdit::textChanged, this, [this] {
            topics_->setCurrentRow(0);
            filter();
        });
        connect(topics_, &QListWidget::currentRowChanged, this, [this] { filter(); });
        connect(models_, &QListWidget::currentItemChanged, this, [this] { describeChoice(); });
        connect(models_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        search_->installEventFilter(this);
        search_->setFocus();
        describeChoice();
        drawPictures();
    }

    ~Gallery() override {
        stop_ = true;
        workers_.clear();
        workers_.waitForDone();
    }

    QString choice() const {
        const QListWidgetItem* item = models_->currentItem();
        return item == nullptr || item->isHidden() ? QString() : item->data(IdRole).toString();
    }

protected:
    /// The Down key goes from the search box to the models.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Down)
            return QDialog::eventFilter(watched, event);
        models_->setFocus();
        return true;
    }

    void showEvent(QShowEvent* event) override {
        QDialog::showEvent(event);
        models_->doItemsLayout();
        models_->scrollToItem(models_->currentItem(), QAbstractItemView::PositionAtCenter);
    }

private:
    void layOut() {
        search_->setPlaceholderText(Tr::tr("Search, for instance for dengue or cycle"));
        search_->setAccessibleName(Tr::tr("Search the models"));
        search_->setClearButtonEnabled(true);
        topics_->setObjectName("topics");
        topics_->setAccessibleName(Tr::tr("Topics"));
        topics_->setSpacing(3);
        topics_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
        models_->setObjectName("models");
        models_->setAccessibleName(Tr::tr("Models"));
        models_->setViewMode(QListView::IconMode);
        models_->setMovement(QListView::Static);
        models_->setResizeMode(QListView::Adjust);
        models_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        models_->setSpacing(5);
        models_->setMouseTracking(true);
        models_->setItemDelegate(new CardDelegate(this));
        about_->setAlignment(Qt::AlignTop);
        about_->setFixedHeight(3 * fontMetrics().lineSpacing() + 4);
        buttons_->button(QDialogButtonBox::Ok)->setText(Tr::tr("Open"));
        buttons_->button(QDialogButtonBox::Cancel)->setText(Tr::tr("Cancel"));

        auto* grid = new QGridLayout(this);
        grid->addWidget(search_, 0, 0, 1, 2);
        grid->addWidget(topics_, 1, 0);
        grid->addWidget(models_, 1, 1);
        grid->addWidget(about_, 2, 0, 1, 2);
        grid->addWidget(buttons_, 3, 0, 1, 2);
        grid->setColumnStretch(1, 1);
        resize(QSize(1050, 690).boundedTo(screen()->availableSize() * 0.92));
    }

    void fill(const QString& currentId) {
        topics_->addItem(Tr::tr("All models"));
        std::map<std::string, QString> titles;
        for (const Topic& topic : builtInTopics())
            (new QListWidgetItem(titles[topic.id] = localized(topic.title), topics_))
                ->setData(TopicRole, toQt(topic.id));
        topics_->setCurrentRow(0);
        for (const QString& id : builtInModels()) {
            const ModelPtr model = parseModel(builtInScene(id).modelText.toStdString());
            QStringList words{id, localized(model->title), localized(model->about), titles[model->topic]};
            for (const Preset& preset : model->presets) words << localized(preset.name);
            auto* item = new QListWidgetItem(localized(model->title), models_);
            item->setData(IdRole, id);
            item->setData(TopicRole, toQt(model->topic));
            item->setData(AboutRole, localized(model->about));
            item->setData(Qt::AccessibleDescriptionRole, localized(model->about));
            item->setData(SearchRole, searchForm(words.join(' ')));
        }
        models_->setCurrentRow(std::max<int>(builtInModels().indexOf(currentId), 0));
    }

    /// Shows the models of the topic that have every word, and picks one that has them in its name if it can.
    void filter() {
        const QString topic = topics_->currentItem()->data(TopicRole).toString();
        const QStringList words = searchForm(search_->text()).split(' ', Qt::SkipEmptyParts);
        const auto hasAll = [&](const QString& text) {
            return std::ranges::all_of(words, [&](const QString& word) { return text.contains(word); });
        };
        QListWidgetItem* best = nullptr;
        int bestMerit = 0;
        for (int row = 0; row < models_->count(); ++row) {
            QListWidgetItem* item = models_->item(row);
            item->setHidden(!(topic.isEmpty() || item->data(TopicRole) == topic) ||
                            !hasAll(item->data(SearchRole).toString()));
            const QString id = item->data(IdRole).toString();
            const int merit = item->isHidden()                              ? 0
                              : words == QStringList{id}                    ? 3
                              : hasAll(searchForm(id + ' ' + item->text())) ? 2
                                                                            : 1;
            if (merit > bestMerit) std::tie(best, bestMerit) = std::pair(item, merit);
        }
        models_->setCurrentItem(best);
        describeChoice();
    }

    void describeChoice() {
        const bool chosen = !choice().isEmpty();
        about_->setText(chosen ? models_->currentItem()->data(AboutRole).toString()
                               : Tr::tr("No model has all these words."));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(chosen);
    }

    /// Those nearest to the current model come first, as they are on view.
    void drawPictures() {
        for (int row = 0; row < models_->count(); ++row) {
            const auto work = [this, row, id = models_->item(row)->data(IdRole).toString()] {
                try {
                    Figure figure;
                    if (!failureOf([&] { figure = thumbnailOf(builtInScene(id), {&stop_}); }).isEmpty())
                        return;
                    QMetaObject::invokeMethod(
                        this, [this, row, figure] { showPicture(row, figure); }, Qt::QueuedConnection);
                } catch (const Cancelled&) {
                    return;
                }
            };
            workers_.start(work, -std::abs(row - models_->currentRow()));
        }
    }

    void showPicture(int row, const Figure& figure) {
        const bool dark = palette().base().color().lightness() < palette().text().color().lightness();
        const Theme theme{dark ? Theme::Palette::Dark : Theme::Palette::Light};
        models_->item(row)->setData(PictureRole,
                                    renderImage(figure, theme, pictureSize, devicePixelRatioF()));
    }

    QLineEdit* search_ = new QLineEdit;
    QListWidget* topics_ = new QListWidget;
    QListWidget* models_ = new QListWidget;
    QLabel* about_ = plainLabel();
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    std::atomic<bool> stop_ = false;
    QThreadPool workers_;
};

}  // namespace

QString chooseBuiltInModel(const QString& currentId, QWidget* parent) {
    Gallery gallery(currentId, parent);
    return gallery.exec() == QDialog::Accepted ? gallery.choice() : QString();
}

}  // namespace retrato
