#pragma once

#include <QDialog>

#include "app/export/request.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;

namespace retrato {

class ExportPreview;
class NumberBox;

/// Chooses what to publish of a scene and how, beside a preview. It remembers the format, paper and folder.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(const Lesson& lesson, const QString& viewId, QWidget* parent = nullptr);

    ExportRequest request() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    NumberBox* addNumber(const char* name, const QString& label, double value);
    QCheckBox* addToggle(const char* name, const QString& label, bool on);
    void addFormats();
    void addViews(const QString& viewId);
    void addPaper();
    void addAnimation();
    QLayout* buttons();

    void changeUnit();
    void changeAnimated();
    void refresh();
    void save();
    void remember(const QString& path) const;

    Lesson lesson_;
    std::optional<System> system_;  ///< empty if the model is wrong, which the preview then says
    PageSetup::Unit unit_ = PageSetup::Unit::Centimetres;
    bool animated_ = false;

    QFormLayout* form_;
    ExportPreview* preview_;
    QLabel* status_;
    QComboBox* format_ = nullptr;
    QListWidget* views_ = nullptr;
    NumberBox* width_ = nullptr;
    NumberBox* height_ = nullptr;
    QComboBox* units_ = nullptr;
    NumberBox* resolution_ = nullptr;
    NumberBox* typeSize_ = nullptr;
    QCheckBox* title_ = nullptr;
    QCheckBox* caption_ = nullptr;
    QCheckBox* blackAndWhite_ = nullptr;
    QCheckBox* transparent_ = nullptr;
    QComboBox* moving_ = nullptr;
    NumberBox* from_ = nullptr;
    NumberBox* to_ = nullptr;
    NumberBox* frames_ = nullptr;
    NumberBox* speed_ = nullptr;
    int firstAnimationRow_ = 0;
};

}  // namespace retrato
