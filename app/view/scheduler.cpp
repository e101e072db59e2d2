#include "app/view/scheduler.h"

#include <chrono>
#include <condition_variable>
#include <thread>

#include "app/study/result_cache.h"
#include "app/view/frame_builder.h"

namespace retrato {
namespace {

using Clock = std::chrono::steady_clock;

/// In a drag, a slow job may run this long to give its first answer, though newer values are waiting.
constexpr auto grace = std::chrono::milliseconds(250);
/// It then rests for at least this long, which leaves the processor to the frames.
constexpr auto leastRest = std::chrono::milliseconds(30);
/// A background job starts after the others. While its values keep changing it gets only a short run now and
/// then.
constexpr auto backgroundDelay = std::chrono::milliseconds(2);
constexpr auto backgroundGrace = std::chrono::milliseconds(30);
constexpr auto backgroundRest = std::chrono::milliseconds(900);
constexpr auto stillness = std::chrono::milliseconds(60);
constexpr auto progressInterval = std::chrono::milliseconds(80);

bool same(const Study::SlowJob& a, const Study::SlowJob& b) {
    return a.id == b.id && a.key == b.key && a.setting == b.setting;
}

}  // namespace

/// Everything below `mutex` is shared by the interface thread and the two workers.
struct Scheduler::Parts {
    struct Wanted {
        Study::SlowJob job;
        Clock::time_point due;
    };
    struct Progress {
        QString title;
        double fraction = 0;
    };

    explicit Parts(Scheduler& scheduler) : owner(scheduler) {}

    void quickLoop();
    void slowLoop();
    void runSlow(const Study::SlowJob& job, const std::shared_ptr<ResultCache>& into);
    void want(std::vector<Study::SlowJob> jobs);
    bool runningIsWanted() const;
    void notifyOwner();
    void deliver();

    Scheduler& owner;
    std::atomic<bool> stopQuick = false;
    std::atomic<bool> stopSlow = false;
    std::thread quickThread;
    std::thread slowThread;

    mutable std::mutex mutex;
    std::condition_variable quickWake;
    std::condition_variable slowWake;
    std::shared_ptr<ResultCache> cache = std::make_shared<ResultCache>();
    Scene scene;
    QStringList views;
    quint64 serial = 0;
    bool frameNeeded = false;
    bool building = false;
    bool slowSuspended = false;
    bool closing = false;
    bool ownerNotified = false;
    std::vector<Wanted> wanted;
    std::optional<Study::SlowJob> running;
    Clock::time_point graceEnds;  ///< of the running job
    Clock::time_point backgroundEnded;
    std::shared_ptr<const Frame> undelivered;
    std::optional<Progress> progress;
};

void Scheduler::Parts::quickLoop() {
    std::shared_ptr<const Frame> before;
    std::unique_lock lock(mutex);
    for (;;) {
        const auto woken = [&] { return frameNeeded || closing; };
        if (running && !runningIsWanted() && !quickWake.wait_until(lock, graceEnds, woken) && running &&
            !runningIsWanted())
            stopSlow = true;
        quickWake.wait(lock, woken);
        if (closing) return;
        frameNeeded = false;
        building = true;
        stopQuick = false;
        const auto [itsScene, itsViews, itsSerial, itsCache] = std::tuple(scene, views, serial, cache);
        lock.unlock();

        std::optional<BuiltFrame> built;
        try {
            built = buildFrame(itsScene, itsViews, itsCache, before.get(), {&stopQuick, {}});
            built->frame.serial = itsSerial;
            before = std::make_shared<const Frame>(std::move(built->frame));
        } catch (const Cancelled&) {
            built.reset();
        }

        lock.lock();
        building = false;
        if (!built) continue;
        undelivered = before;
        want(std::move(built->deferred));
        notifyOwner();
    }
}

bool Scheduler::Parts::runningIsWanted() const {
    return std::ranges::any_of(wanted, [&](const Wanted& w) { return same(w.job, *running); });
}

/// A job keeps its place in the queue when its values change, and goes on if they do not: moving the time
/// cursor does not restart a sweep.
void Scheduler::Parts::want(std::vector<Study::SlowJob> jobs) {
    if (slowSuspended) jobs.clear();
    std::vector<Wanted> next;
    bool superseded = false;
    for (Study::SlowJob& job : jobs) {
        const auto old = std::ranges::find_if(wanted, [&](const Wanted& w) { return w.job.id == job.id; });
        superseded = superseded || (running && running->id == job.id && running->setting == job.setting);
        Clock::time_point due = old == wanted.end() ? Clock::now() : old->due;
        if (job.background && (old == wanted.end() || !same(old->job, job)))
            due = std::clamp(backgroundEnded + backgroundRest, Clock::now() + backgroundDelay,
                             Clock::now() + stillness);
        next.push_back({std::move(job), due});
    }
    wanted = std::move(next);
    if (running && !runningIsWanted() && (!superseded || Clock::now() >= graceEnds)) stopSlow = true;
    if (!wanted.empty()) slowWake.notify_one();
}

void Scheduler::Parts::slowLoop() {
    std::unique_lock lock(mutex);
    while (!closing) {
        if (wanted.empty()) {
            slowWake.wait(lock);
            continue;
        }
        const Wanted first = *std::ranges::min_element(wanted, {}, &Wanted::due);
        if (Clock::now() < first.due) {
            slowWake.wait_until(lock, first.due);
            continue;
        }
        running = first.job;
        stopSlow = false;
        const Clock::time_point began = Clock::now();
        graceEnds = began + (first.job.background ? backgroundGrace : grace);
        const std::shared_ptr<ResultCache> into = cache;
        lock.unlock();
        runSlow(first.job, into);
        lock.lock();

        running.reset();
        std::erase_if(wanted, [&](const Wanted& w) { return same(w.job, first.job); });
        for (Wanted& newer : wanted) {
            if (newer.job.id == first.job.id)
                newer.due = Clock::now() + (newer.job.background ? stillness : leastRest);
        }
        if (first.job.background) backgroundEnded = Clock::now();
        progress = Progress{};
        frameNeeded = true;
        quickWake.notify_one();
        notifyOwner();
    }
}

void Scheduler::Parts::runSlow(const Study::SlowJob& job, const std::shared_ptr<ResultCache>& into) {
    // Work that ends within one interval shows no progress bar, which would only flicker.
    Clock::time_point reported = Clock::now();
    const auto onProgress = [&](double fraction) {
        const std::lock_guard lock(mutex);
        if (Clock::now() - reported < progressInterval) return;
        reported = Clock::now();
        progress = {job.title, fraction};
        notifyOwner();
    };
    try {
        into->run(job, {&stopSlow, onProgress}, [&] {
            const std::lock_guard lock(mutex);
            graceEnds = Clock::now();
            frameNeeded = true;
            quickWake.notify_one();
        });
    } catch (const Cancelled&) {
        return;
    }
}

void Scheduler::Parts::notifyOwner() {
    if (std::exchange(ownerNotified, true)) return;
    QMetaObject::invokeMethod(&owner, "deliver", Qt::QueuedConnection);
}

/// Only the newest frame is handed over, so a slow screen never builds up a queue.
void Scheduler::Parts::deliver() {
    std::unique_lock lock(mutex);
    ownerNotified = false;
    const std::shared_ptr<const Frame> frame = std::exchange(undelivered, nullptr);
    const std::optional<Progress> news = std::exchange(progress, std::nullopt);
    lock.unlock();
    if (news) Q_EMIT owner.progressed(news->title, news->fraction);
    if (frame) Q_EMIT owner.frameReady(frame);
}

Scheduler::Scheduler(QObject* parent) : QObject(parent), parts_(std::make_unique<Parts>(*this)) {
    parts_->quickThread = std::thread([this] { parts_->quickLoop(); });
    parts_->slowThread = std::thread([this] { parts_->slowLoop(); });
}

Scheduler::~Scheduler() {
    {
        const std::lock_guard lock(parts_->mutex);
        parts_->closing = true;
        parts_->stopQuick = true;
        parts_->stopSlow = true;
    }
    parts_->quickWake.notify_one();
    parts_->slowWake.notify_one();
    parts_->quickThread.join();
    parts_->slowThread.join();
}

quint64 Scheduler::request(const Scene& scene, const QStringList& views) {
    Parts& p = *parts_;
    std::unique_lock lock(p.mutex);
    // A frame of another model is of no use, however nearly done.
    if (scene.modelText != p.scene.modelText) p.stopQuick = true;
    p.scene = scene;
    p.views = views;
    p.frameNeeded = true;
    p.slowSuspended = false;
    const quint64 serial = ++p.serial;
    lock.unlock();
    p.quickWake.notify_one();
    return serial;
}

void Scheduler::cancelSlowWork() {
    const std::lock_guard lock(parts_->mutex);
    parts_->slowSuspended = true;
    parts_->want({});
}

void Scheduler::forget() {
    const std::lock_guard lock(parts_->mutex);
    parts_->cache = std::make_shared<ResultCache>();
    parts_->want({});
}

bool Scheduler::idle() const {
    const Parts& p = *parts_;
    const std::lock_guard lock(p.mutex);
    return !p.frameNeeded && !p.building && p.wanted.empty() && !p.running && !p.ownerNotified;
}

void Scheduler::deliver() { parts_->deliver(); }

}  // namespace retrato

#include "moc_scheduler.cpp"
