// Prints a peer's measurement as the benchmark reads it.
#pragma once

#include <sys/resource.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>

using Clock = std::chrono::steady_clock;

// Exits at once: freeing the result is not part of the work.
[[noreturn]] inline void report(Clock::time_point start, size_t terms) {
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("{\"terms\": %zu, \"seconds\": %f, \"peak_memory_bytes\": %ld}\n", terms, seconds, usage.ru_maxrss * 1024);
    std::fflush(stdout);
    std::_Exit(0);
}
