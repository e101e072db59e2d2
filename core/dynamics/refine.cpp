#include "core/dynamics/refine.h"

#include <algorithm>
#include <numeric>

#include "core/base/parallel.h"

namespace retrato {
namespace {

class Refiner {
public:
    Refiner(const Window& window, const std::function<ClassifiedPoint(Point)>& classOf,
            const Refinement& options)
        : classOf_(classOf), options_(options), raster_{window, options.columns, options.rows} {}

    Raster run() {
        raster_.classes.resize(static_cast<size_t>(raster_.columns) * raster_.rows);
        sample(everyCell());
        for (int pass = 1; pass <= options_.halvings; ++pass) {
            options_.control.progress(static_cast<double>(pass) / (options_.halvings + 1));
            if (options_.show) options_.show(raster_);
            const Raster coarse = raster_;
            halveCells();
            std::vector<int> open = onBorders(everyCell());
            if (work_ + work_ / samples_ * static_cast<double>(open.size()) > options_.mostWork)
                return coarse;
            // A border that moves uncovers more of itself, which lets thin bands be followed.
            while (!open.empty() && work_ < 1.5 * options_.mostWork) {
                sample(open);
                std::vector<int> around;
                for (const int cell : open) eachNeighbour(cell, [&](int other) { around.push_back(other); });
                open = onBorders(around);
            }
        }
        return raster_;
    }

private:
    std::vector<int> everyCell() const {
        std::vector<int> cells(raster_.classes.size());
        std::iota(cells.begin(), cells.end(), 0);
        return cells;
    }

    void sample(const std::vector<int>& cells) {
        Vector work(cells.size());
        parallelFor(static_cast<int>(cells.size()), [&](int k) {
            options_.control.check();
            const int row = cells[k] / raster_.columns;
            const int column = cells[k] % raster_.columns;
            const Point middle{raster_.window.x.at((column + 0.5) / raster_.columns),
                               raster_.window.y.at((row + 0.5) / raster_.rows)};
            const ClassifiedPoint found = classOf_(middle);
            raster_.classes[cells[k]] = static_cast<unsigned char>(found.number);
            work[k] = found.work;
        });
        work_ += std::accumulate(work.begin(), work.end(), 0.0);
        samples_ += static_cast<double>(cells.size());
    }

    void halveCells() {
        Raster fine{raster_.window, 2 * raster_.columns, 2 * raster_.rows};
        for (int row = 0; row < fine.rows; ++row) {
            for (int column = 0; column < fine.columns; ++column) {
                fine.classes.push_back(raster_.classes[row / 2 * raster_.columns + column / 2]);
            }
        }
        raster_ = std::move(fine);
        taken_.assign(raster_.classes.size(), false);
    }

    template <class Visit>
    void eachNeighbour(int cell, Visit visit) const {
        const int columns = raster_.columns;
        if (cell % columns > 0) visit(cell - 1);
        if (cell % columns + 1 < columns) visit(cell + 1);
        if (cell >= columns) visit(cell - columns);
        if (cell + columns < std::ssize(raster_.classes)) visit(cell + columns);
    }

    /// Takes those of the cells that touch another class and have not been taken in this pass.
    std::vector<int> onBorders(const std::vector<int>& cells) {
        std::vector<int> found;
        for (const int cell : cells) {
            bool border = false;
            eachNeighbour(cell,
                          [&](int other) { border |= raster_.classes[other] != raster_.classes[cell]; });
            if (!border || taken_[cell]) continue;
            taken_[cell] = true;
            found.push_back(cell);
        }
        return found;
    }

    const std::function<ClassifiedPoint(Point)>& classOf_;
    const Refinement& options_;
    Raster raster_;
    std::vector<bool> taken_;
    double samples_ = 0;
    double work_ = 0;
};

}  // namespace

Raster refineRaster(const Window& window, const std::function<ClassifiedPoint(Point)>& classOf,
                    const Refinement& options) {
    return Refiner(window, classOf, options).run();
}

}  // namespace retrato
