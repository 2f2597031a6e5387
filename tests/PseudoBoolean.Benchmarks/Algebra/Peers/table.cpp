// Adds a workload's terms into a hash table of the right size, with 64-bit keys, no symbols and no check for overflow:
// about the least that the work can cost. Squares use their symmetry. Usage: table WORKLOAD N
#include <cstdint>
#include <vector>

#include "report.h"

struct Table {
    struct Slot {
        uint64_t key;
        int64_t coefficient;
    };

    int bits = 1;
    std::vector<Slot> slots;

    explicit Table(uint64_t terms) {
        while ((1ULL << bits) < terms + terms / 2) {
            bits++;
        }
        slots.resize(1ULL << bits);
    }

    // Variables count from 1; 0 stands for none.
    void add(uint64_t first, uint64_t second, int64_t coefficient) {
        const uint64_t key = 1 + (first == second ? first : std::min(first, second) << 32 | std::max(first, second));
        uint64_t slot = key * 0x9E3779B97F4A7C15 >> (64 - bits);
        while (slots[slot].key != 0 && slots[slot].key != key) {
            slot = (slot + 1) & (slots.size() - 1);
        }
        slots[slot].key = key;
        slots[slot].coefficient += coefficient;
    }

    void addSquare(const std::vector<Slot>& sum, int64_t factor) {
        for (size_t i = 0; i < sum.size(); i++) {
            for (size_t j = i; j < sum.size(); j++) {
                add(sum[i].key, sum[j].key, (i == j ? 1 : 2) * factor * sum[i].coefficient * sum[j].coefficient);
            }
        }
    }
};

int main(int, char** arguments) {
    const bool isTour = std::string(arguments[1]) == "tour";
    const int64_t n = std::atoi(arguments[2]);
    const auto start = Clock::now();
    Table table(isTour ? 2 * n * n * n : n * (n + 1) / 2);
    if (!isTour) {
        std::vector<Table::Slot> sum{{0, -n * (n + 1) / 2}};
        for (int64_t i = 1; i <= n; i++) {
            sum.push_back({uint64_t(i), 2 * i});
        }
        table.addSquare(sum, 1);
    }
    for (int64_t k = 0; isTour && k < n; k++) {
        std::vector<Table::Slot> row{{0, -1}}, column{{0, -1}};
        for (int64_t i = 0; i < n; i++) {
            row.push_back({uint64_t(1 + k * n + i), 1});
            column.push_back({uint64_t(1 + i * n + k), 1});
            for (int64_t j = 0; j < n; j++) {
                table.add(1 + k * n + i, 1 + (k + 1) % n * n + j, std::abs(i - j));
            }
        }
        table.addSquare(row, 5);
        table.addSquare(column, 5);
    }
    size_t terms = 0;
    for (const auto& slot : table.slots) {
        terms += slot.coefficient != 0;
    }
    report(start, terms);
}
