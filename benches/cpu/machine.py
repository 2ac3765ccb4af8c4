"""The stand-in microcontroller of benches/size on Unicorn's Cortex-M0, with a display on its pins."""

import ctypes
import sys
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from cycles import cycles
from display import Display
from figures import ROOT, output

sys.path += [str(ROOT / "target/firmware/emulators/python"), str(ROOT / "checks/firmware/emulators/stm32")]
import elf

try:
    import unicorn
    from unicorn import arm_const
    from unicorn.unicorn_py3.unicorn import uclib
except ImportError:
    sys.exit("error: unicorn is missing; run checks/firmware/install")

PROGRAM_SIZE = 0x4_0000
STACK, STACK_SIZE = 0x2000_0000, 0x4000
TEXT, REGISTERS, PAGE_SIZE = 0x3000_0000, 0x4000_0000, 0x1000
# The registers of ../size/src/board/cortex_m0, and those of src/lib.rs. Writes to the delay's are ignored.
SET, CLEAR = 0x000, 0x004
NAME_ADDRESS, START, STOP, EXPECT_TEXT, CUT_POWER, OUTPUT, FINISH = range(0x100, 0x11C, 4)
UNUSED_STACK = b"\xa5"
# A program that has panicked reads the pins for ever.
READS_AFTER_A_PANIC = 1000
TIME_LIMIT_US = 300_000_000


class Failure(Exception):
    """The program did not do its work."""


@dataclass
class Measurement:
    instructions: int = 0
    cycles: int = 0
    stack: int = 0
    # How often each halfword of code was executed, as 32-bit numbers.
    counts: bytes = b""


@cache
def native_counter():
    with tempfile.TemporaryDirectory() as directory:
        library = f"{directory}/counter.so"
        output("cc", "-O2", "-shared", "-fPIC", "-o", library, Path(__file__).with_name("counter.c"))
        return ctypes.CDLL(library).count_instruction


class Machine:
    """One run of a program, which is given `rows` as its text."""

    def __init__(self, program, rows, glyphs):
        self.image = program.read_bytes()
        self.rows, self.glyphs = rows, glyphs
        self.display = Display()
        self.measurements = {}
        self.output = bytearray()
        self.reads_in_a_row = 0
        self.is_finished = False
        self.was_checked = False
        self.name = self.name_address = self.free_stack = None

        self.core = core = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        core.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M0)
        core.mem_map(0, PROGRAM_SIZE)
        for start, size in (STACK, STACK_SIZE), (TEXT, PAGE_SIZE):
            core.mem_map(start, size, unicorn.UC_PROT_READ | unicorn.UC_PROT_WRITE)
        core.mmio_map(REGISTERS, PAGE_SIZE, self.on_read, None, self.on_write, None)
        elf.load(core, self.image)
        core.mem_write(TEXT, "\n".join(rows).encode())
        core.reg_write(arm_const.UC_ARM_REG_SP, STACK + STACK_SIZE)

        # The binding takes only hooks in Python, so this one goes to its C library directly.
        self.counts = (ctypes.c_uint32 * (PROGRAM_SIZE // 2))()
        handle, first, last = ctypes.c_size_t(), ctypes.c_uint64(0), ctypes.c_uint64(PROGRAM_SIZE - 1)
        uclib.uc_hook_add(core._uch, ctypes.byref(handle), unicorn.UC_HOOK_CODE, native_counter(), self.counts, first, last)

    def run(self):
        self.core.emu_start(elf.entry_point(self.image), until=0, timeout=TIME_LIMIT_US)
        if not self.is_finished:
            raise Failure(f"it panicked or did not end; its last measurement was {self.name!r}")
        if any(not measurement.instructions for measurement in self.measurements.values()):
            raise Failure("no instruction was counted")
        if self.measurements and not self.was_checked:
            raise Failure("it never calls `expect_text`")
        return self

    def on_read(self, _core, _offset, _size, _data):
        self.reads_in_a_row += 1
        if self.reads_in_a_row == READS_AFTER_A_PANIC:
            self.core.emu_stop()
        return self.display.read_pins()

    def on_write(self, _core, offset, _size, value, _data):
        self.reads_in_a_row = 0
        if offset == SET:
            self.display.set_pins(self.display.pins | value)
        elif offset == CLEAR:
            self.display.set_pins(self.display.pins & ~value)
        elif offset == NAME_ADDRESS:
            self.name_address = value
        elif offset == START:
            self.start(self.core.mem_read(self.name_address, value).decode())
        elif offset == STOP:
            self.stop()
        elif offset == EXPECT_TEXT:
            self.expect_text()
        elif offset == CUT_POWER:
            self.display.power_on()
        elif offset == OUTPUT:
            self.output.append(value)
        elif offset == FINISH:
            self.is_finished = True
            self.core.emu_stop()

    def start(self, name):
        self.name = name
        self.free_stack = self.core.reg_read(arm_const.UC_ARM_REG_SP) - STACK
        self.core.mem_write(STACK, UNUSED_STACK * self.free_stack)
        ctypes.memset(self.counts, 0, ctypes.sizeof(self.counts))

    def stop(self):
        worst = self.measurements.setdefault(self.name, Measurement())
        used_stack = self.core.mem_read(STACK, self.free_stack).lstrip(UNUSED_STACK)
        worst.stack = max(worst.stack, (len(used_stack) + 3) // 4 * 4)
        if self.counts[0] > worst.instructions:
            worst.instructions, worst.counts = self.counts[0], bytes(self.counts)
            opcodes = memoryview(self.core.mem_read(0, PROGRAM_SIZE)).cast("H")
            counts = memoryview(worst.counts).cast("I")
            # The first count is the total.
            worst.cycles = sum(count * cycles(opcode) for count, opcode in zip(counts[1:], opcodes[1:]) if count)

    def expect_text(self):
        self.was_checked = True
        for difference in self.display.differences(self.rows, self.glyphs):
            raise Failure(f"after {self.name!r}, {difference}")
