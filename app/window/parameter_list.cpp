#include "app/window/parameter_list.h"

#include <QBoxLayout>
#include <QComboBox>

#include "app/text/messages.h"
#include "app/window/animator.h"
#include "app/window/parameter_row.h"
#include "app/window/session.h"
#include "widgets/controls/rows.h"

namespace retrato {
namespace {

constexpr size_t mostOnAPage = 24;
/// So few values of regions are all shown at once.
constexpr int fewRegional = 4;

}  // namespace

ParameterList::ParameterList(Session& session, Animator& animator)
    : session_(session), animator_(animator), column_(new QVBoxLayout(this)), chooser_(new QComboBox) {
    column_->setContentsMargins(0, 0, 0, 0);
    column_->setSpacing(7);
    column_->addWidget(chooser_);
    chooser_->setObjectName("parameterGroup");
    chooser_->setAccessibleName(tr("More parameters"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    connect(chooser_, &QComboBox::activated, this, &ParameterList::showRows);
    connect(&session, &Session::modelChanged, this, &ParameterList::groupParameters);
    connect(&session, &Session::frameArrived, this, [this] { ParameterRow::align(rows_); });
    connect(&session, &Session::lookChanged, this, &ParameterList::hideUnwanted);
    connect(&session.document(), &Document::changed, this, &ParameterList::hideUnwanted);
    groupParameters();
}

void ParameterList::hideUnwanted() {
    const QStringList chosen = session_.presenting() ? session_.scene().get(presentedSliders) : QStringList();
    for (ParameterRow* row : rows_) {
        const bool wanted = chosen.isEmpty() || chosen.contains(toQt(row->name()));
        if (row->isHidden() == wanted) row->setVisible(wanted);
    }
}

void ParameterList::groupParameters() {
    const QString chosen = chooser_->currentText();
    chooser_->clear();
    always_.clear();
    groups_.clear();
    if (const ModelPtr& model = session_.model()) {
        const auto& all = model->parameters;
        const bool byRegion = std::ranges::count_if(all, [](auto& p) { return p.region >= 0; }) > fewRegional;
        std::map<int, size_t> filling;  // the group that each region is filling
        // The scale of travel is the slider that a lesson on regions turns on, so it is never out of sight.
        if (model->travelScale >= 0) always_.push_back(model->travelScale);
        for (int index = 0; index < std::ssize(all); ++index) {
            if (index == model->travelScale) continue;
            const int region = byRegion ? all[index].region : -1;
            if (region < 0 && always_.size() < mostOnAPage) {
                always_.push_back(index);
                continue;
            }
            if (!filling.contains(region) || groups_[filling[region]].size() == mostOnAPage) {
                const bool opensRegion = region >= 0 && !filling.contains(region);
                chooser_->addItem(opensRegion ? (model->grouped ? tr("Group %1") : tr("Region %1"))
                                                    .arg(toQt(model->regions[region]))
                                              : tr("Parameters from %1 on").arg(toQt(all[index].name)));
                filling[region] = groups_.size();
                groups_.emplace_back();
            }
            groups_[filling[region]].push_back(index);
        }
    }
    chooser_->setCurrentIndex(std::max(chooser_->findText(chosen), 0));
    chooser_->setHidden(groups_.empty());
    showRows();
}

void ParameterList::showRows() {
    std::vector<int> shown = always_;
    if (!groups_.empty()) std::ranges::copy(groups_[chooser_->currentIndex()], std::back_inserter(shown));
    std::vector<ParameterRow*> spare = std::exchange(rows_, {});
    std::vector<QWidget*> order;
    for (const int index : shown) {
        const Parameter& parameter = session_.model()->parameters[index];
        const auto found = std::ranges::find(spare, parameter.name, &ParameterRow::name);
        ParameterRow* row =
            found != spare.end() ? *found : new ParameterRow(session_, animator_, parameter.name);
        std::erase(spare, row);
        row->setParameter(parameter);
        if (rows_.size() == always_.size()) order.push_back(chooser_);
        order.push_back(rows_.emplace_back(row));
    }
    qDeleteAll(spare);
    ParameterRow::align(rows_);
    for (QWidget* widget : order) {
        column_->removeWidget(widget);
        column_->addWidget(widget);
    }
    chainFocus(this, order);
    hideUnwanted();
}

}  // namespace retrato
