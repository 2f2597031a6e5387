// Multiplies out a workload in GiNaC, with x^k = x applied afterwards. Usage: ginac WORKLOAD N
#include <ginac/ginac.h>

#include "report.h"

using namespace GiNaC;

// A walk over the expanded sum, which is faster than substituting a pattern.
struct DropExponents : map_function {
    ex operator()(const ex& part) override { return is_a<power>(part) ? part.op(0) : part.map(*this); }
};

static ex build(const std::string& workload, int n) {
    std::vector<symbol> x(workload == "tour" ? n * n : n);
    exvector terms;
    if (workload != "tour") {
        for (int i = 1; i <= n; i++) {
            terms.push_back(workload == "partition" ? i * (2 * x[i - 1] - 1) : i * x[i - 1]);
        }
        return workload == "partition" ? pow(add(terms), 2) : pow(add(terms) - n, 4);
    }
    for (int k = 0; k < n; k++) {
        exvector row, column;
        for (int i = 0; i < n; i++) {
            row.push_back(x[k * n + i]);
            column.push_back(x[i * n + k]);
            for (int j = 0; j < n; j++) {
                terms.push_back(std::abs(i - j) * x[k * n + i] * x[(k + 1) % n * n + j]);
            }
        }
        terms.push_back(5 * pow(add(row) - 1, 2));
        terms.push_back(5 * pow(add(column) - 1, 2));
    }
    return add(terms);
}

int main(int, char** arguments) {
    const auto start = Clock::now();
    DropExponents drop;
    const ex result = drop(build(arguments[1], std::atoi(arguments[2])).expand());
    report(start, result.nops());
}
