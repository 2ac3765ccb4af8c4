"""usage: python3 main.py FIRMWARE.elf

Runs STM32F411 firmware on Unicorn and reports its pins to the bridge, until the bridge ends it.
"""

import struct
import sys
from pathlib import Path

import unicorn
from unicorn import arm_const

import elf
from address_map import REGIONS, AddressMap
from bridge import HEARTBEAT_NS, Bridge
from peripheral import Unmodelled
from rcc import Rcc

FLASH, FLASH_SIZE = 0x0800_0000, 512 * 1024
RAM, RAM_SIZE = 0x2000_0000, 128 * 1024


def build_chip(bridge):
    core = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
    core.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M4)
    core.mem_map(FLASH, FLASH_SIZE, unicorn.UC_PROT_READ | unicorn.UC_PROT_EXEC)
    core.mem_map(RAM, RAM_SIZE)

    rcc = Rcc()
    address_map = AddressMap(rcc, bridge)

    def on_read(_core, offset, _size, start):
        return address_map.read(start + offset)

    def on_write(_core, offset, _size, value, start):
        address_map.write(start + offset, value)

    for start, size in REGIONS:
        core.mmio_map(start, size, on_read, start, on_write, start)

    # One cycle per instruction is faster than the chip, which is the hard case for minimum times.
    core.hook_add(unicorn.UC_HOOK_CODE, lambda *_: bridge.advance(1e9 / rcc.core_hz))
    return core


def describe(error):
    # panic-probe ends in an undefined instruction.
    is_panic = isinstance(error, unicorn.UcError) and error.errno == unicorn.UC_ERR_INSN_INVALID
    return "the firmware panicked or ran an invalid instruction" if is_panic else str(error)


def main():
    bridge = Bridge()
    core = build_chip(bridge)
    elf.load(core, Path(sys.argv[1]).read_bytes())
    stack_top, reset_handler = struct.unpack("<2I", core.mem_read(FLASH, 8))
    core.reg_write(arm_const.UC_ARM_REG_SP, stack_top)
    try:
        core.emu_start(reset_handler, until=0)
    except (unicorn.UcError, Unmodelled) as error:
        bridge.tell(f"crash {describe(error)} (pc {core.reg_read(arm_const.UC_ARM_REG_PC):#x})")
        sys.exit(1)
    # Unicorn returns at WFI, and there are no interrupts to wake the core.
    while True:
        bridge.advance(HEARTBEAT_NS)


main()
