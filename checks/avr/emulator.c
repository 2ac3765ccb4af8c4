// Runs a program for the ATmega328P in simavr, until it sleeps with interrupts off.
//
// It prints a line for each change of port D: the time in nanoseconds, and the port's value.
// It fails if the program crashes, reports a failure, does not end, or runs out of stack.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum { CLOCK_MHZ = 16, TIME_LIMIT_US = 5000000 };
enum { PORTD = 0x2B, GPIOR0 = 0x3E, RAM_START = 0x100 };

static void fail(const char *reason) {
    fprintf(stderr, "emulator: %s\n", reason);
    exit(1);
}

// simavr's own logger writes to the standard output, which is for the pin changes.
static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int count, char **arguments) {
    if (count != 2) fail("usage: emulator PROGRAM.elf");
    avr_global_logger_set(log_errors);
    static elf_firmware_t firmware;
    if (elf_read_firmware(arguments[1], &firmware) != 0) fail("cannot read the program");
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = CLOCK_MHZ * 1000000;

    const unsigned static_end = RAM_START + firmware.datasize + firmware.bsssize;
    uint8_t port = 0;
    for (int state = cpu_Running; state != cpu_Done; state = avr_run(avr)) {
        if (state == cpu_Crashed) fail("the program crashed");
        if (avr->cycle > (uint64_t)CLOCK_MHZ * TIME_LIMIT_US) fail("the program did not end");
        const unsigned stack_pointer = avr->data[R_SPH] << 8 | avr->data[R_SPL];
        if (stack_pointer < static_end) fail("the stack reached the static data");
        if (avr->data[PORTD] != port) {
            port = avr->data[PORTD];
            printf("%" PRIu64 " %u\n", (uint64_t)avr->cycle * 1000 / CLOCK_MHZ, port);
        }
    }
    if (avr->data[GPIOR0] != 0) fail("the program reported an error or a panic");
}
