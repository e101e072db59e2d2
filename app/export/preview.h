#pragma once

#include <QThreadPool>
#include <QWidget>

#include "app/export/request.h"

namespace retrato {

/// Shows what a request will make, or why it cannot be made. Figures are worked out on another thread.
class ExportPreview : public QWidget {
    Q_OBJECT
public:
    explicit ExportPreview(QWidget* parent = nullptr);
    ~ExportPreview() override;

    /// An animation shows its middle frame.
    void present(const ExportRequest& request);
    bool busy() const { return busy_; }
    /// Empty if the request can be met.
    QString failure() const { return refusal_.isEmpty() ? content_.failure : refusal_; }

Q_SIGNALS:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Content {
        Page page;
        QString text;
        QString failure;
    };
    static Content contentOf(const ExportRequest& request, const std::shared_ptr<ResultCache>& cache,
                             const Control& control);
    void compose();
    void paintPicture(QPainter& painter, const QRectF& room) const;
    void paintText(QPainter& painter, const QRectF& room) const;

    std::optional<ExportRequest> request_;
    Content content_;
    QString refusal_;
    bool busy_ = false;
    std::shared_ptr<ResultCache> cache_;
    std::shared_ptr<std::atomic<bool>> stop_ = std::make_shared<std::atomic<bool>>();
    QThreadPool pool_;
};

}  // namespace retrato
