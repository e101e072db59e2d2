#pragma once

#include <QDialog>
#include <QFutureWatcher>

#include "app/data/table_reading.h"

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QProgressBar;
class QTableWidget;

namespace retrato {

class GroupChooser;

/// Shows how a table is read, lets the user settle what is ambiguous and choose a series, and matches its
/// columns to the model. The reading runs on a worker, and closing the dialog stops it.
class TablePreview : public QDialog {
public:
    TablePreview(std::function<QByteArray()> load, System system, QWidget* parent);
    ~TablePreview() override;

    /// Replaces the scene's data. `source` is the name of the file, if there is one.
    void addTo(Scene& scene, const QString& source) const;

private:
    QWidget* addField(QHBoxLayout* row, const QString& id, const QString& title, QWidget* input);
    QComboBox* addChoice(QHBoxLayout* row, const QString& id, const QString& title,
                         const QStringList& labels);
    QLayout* makeReadingChoices();
    QLayout* makeSeriesChoices();
    void dropChoosers(size_t kept);

    TableRequest request() const;
    void read();
    void showReading(TableReading reading);
    void showChoices();
    void showTable();
    std::vector<Match> matches() const;

    std::function<QByteArray()> load_;
    System system_;
    TableReading reading_;
    QFutureWatcher<TableReading> watcher_;
    std::shared_ptr<std::atomic<bool>> stop_ = std::make_shared<std::atomic<bool>>();
    bool busy_ = false;
    bool again_ = false;  ///< a choice has changed since the worker began

    QComboBox* sheet_ = nullptr;
    QComboBox* separator_ = nullptr;
    QComboBox* decimal_ = nullptr;
    QComboBox* dates_ = nullptr;
    QComboBox* time_ = nullptr;
    QHBoxLayout* seriesRow_ = nullptr;
    std::vector<GroupChooser*> choosers_;
    QLineEdit* from_ = nullptr;
    QLineEdit* to_ = nullptr;
    QComboBox* counts_ = nullptr;
    QComboBox* errors_ = nullptr;
    QTableWidget* table_;
    QLabel* problem_;
    QLabel* remarks_;
    QCheckBox* ownSpan_;
    QProgressBar* progress_;
    QDialogButtonBox* buttons_;
};

}  // namespace retrato
