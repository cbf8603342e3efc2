#ifndef OUM_TEST_BENCHMARK_BENCH_H
#define OUM_TEST_BENCHMARK_BENCH_H

#include "pictures/log_log_plot.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/// The settings of one run, its clock, and what it has found.
struct Bench {
  double scale = 1; ///< on every number of vertices
  std::size_t runs = 5;
  std::vector<oum::Plot_panel> panels;

  std::size_t vertices(double full) const { return static_cast<std::size_t>(full * scale); }

  /// The median seconds of each job. They take turns, so that a busy moment hits all alike.
  std::vector<double> seconds(const std::vector<std::function<void()>>& jobs,
                              std::size_t most_runs = 100) const {
    std::vector<std::vector<double>> times(jobs.size());
    for (std::size_t run = 0; run < std::min(runs, most_runs); ++run)
      for (std::size_t i = 0; i < jobs.size(); ++i) {
        const auto start = std::chrono::steady_clock::now();
        jobs[i]();
        times[i].push_back(
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      }
    std::vector<double> medians(jobs.size());
    std::transform(times.begin(), times.end(), medians.begin(), median);
    return medians;
  }

  static double median(std::vector<double> numbers) {
    std::sort(numbers.begin(), numbers.end());
    return numbers[numbers.size() / 2];
  }

  /// Prints a row of the table of ratios, at the end of the run.
  void note(const std::string& measure, double figure) { notes.emplace_back(measure, figure); }
  std::vector<std::pair<std::string, double>> notes;
};

/// The bytes allocated now; 0 where the C library does not say.
inline double allocated_bytes() {
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
  const auto info = mallinfo2();
  return static_cast<double>(info.uordblks + info.hblkhd);
#else
  return 0;
#endif
}

void run_plane(Bench& bench);
void run_surface(Bench& bench);
void run_volume(Bench& bench);
void run_data(Bench& bench);
void run_accuracy(Bench& bench);
void run_whole_jobs(Bench& bench);
/// \returns whether all values were numbers, and all paths arrived
bool compare_surfaces(const std::vector<std::string>& files);

#endif
