/* Unicorn calls this before each instruction. The same hook in Python is fifty times slower. */
#include <stdint.h>

/* counts[0] is the total. Each other element is for the halfword of code with its index. */
void count_instruction(void *core, uint64_t address, uint32_t size, uint32_t *counts) {
    counts[0]++;
    counts[address / 2]++;
}
