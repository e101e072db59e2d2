#pragma once

#include <algorithm>
#include <chrono>
#include <ctime>
#include <functional>
#include <string>
#include <vector>

namespace retrato::bench {

struct Measure {
    std::string key;
    double value = 0;
    std::string remark;
};
using Measures = std::vector<Measure>;

inline double milliseconds(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// The processor time of all threads, which leaves out what other programs take.
inline double processorMilliseconds(const std::function<void()>& work) {
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
        return 1e3 * static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e6;
    };
    const double start = now();
    work();
    return now() - start;
}

inline double quantile(std::vector<double> values, double fraction) {
    std::ranges::sort(values);
    return values.at(static_cast<size_t>(fraction * static_cast<double>(values.size() - 1)));
}

/// The median of time(a) / time(b) over runs in turn, so that both meet the same disturbances.
inline double timeRatio(const std::function<void()>& a, const std::function<void()>& b, int rounds,
                        decltype(&milliseconds) timeOf = processorMilliseconds) {
    std::vector<double> ratios;
    for (int round = 0; round < rounds; ++round) {
        const double first = timeOf(a);
        ratios.push_back(first / timeOf(b));
    }
    return quantile(ratios, 0.5);
}

inline const std::string sirsText =
    "S -> I : β S I\nI -> R : γ I\nR -> S : ρ R\ninfected I\ntotal S + I + R = 1\n"
    "β = 0.6 in [0, 2]\nγ = 0.2\nρ = 0.15\nS(0) = 0.9\nI(0) = 0.05\nt in [0, 200]\n";

/// SIRS on a ring of regions with a shortcut from each, all infected at the start.
std::string ringText(int regions);

/// SIRS whose infectious period is a chain of stages.
std::string stagesText(int stages);
/// From a text to its states at each whole time, row by row.
std::vector<double> tableOf(const std::string& text, double tolerance);

// Against other programs.
Measures scriptFrame();
Measures againstXppaut();
Measures stagesAgainstScipy();
Measures sweepAgainstAuto();
// In processes of their own.
Measures startTime();
Measures memory();

// The mathematics, against the same equations written in C++.
Measures orbitAgainstCompiled();
Measures gridAgainstCompiled();
Measures jumpsAgainstCompiled();
Measures growthAtTenTimes();

// The window, from a mouse event on a slider to the painted pixels.
Measures phaseFrame();
Measures windowFrame();
Measures worstModelFrame();
Measures eachModelFrame(bool twentyOrbits);
Measures liveCycleFrame();
Measures firstBasins();
Measures typedFirstPicture();
Measures regionsFrame();
Measures interfaceStall();
/// Each of these two is the whole life of a process.
void showFirstPortrait();
Measures memoryAfterDragging();

/// The longest time that the interface thread has spent on one event since the last call.
double takeLongestEvent();
/// How many times a figure has been painted.
int figuresPainted();

}  // namespace retrato::bench
