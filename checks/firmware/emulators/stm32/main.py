"""usage: python3 main.py f103|f411 FIRMWARE.elf

Runs STM32 firmware on Unicorn and reports its pins to the bridge, until the bridge ends it.
"""

import struct
import sys
from pathlib import Path

import unicorn
from unicorn import arm_const

import elf
import f103
import f411
from address_map import REGIONS, AddressMap
from bridge import HEARTBEAT_NS, Bridge
from peripheral import Unmodelled

CHIPS = {"f103": f103, "f411": f411}
FLASH, RAM = 0x0800_0000, 0x2000_0000


def build_core(chip, bridge):
    core = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
    core.ctl_set_cpu_model(chip.CORE)
    core.mem_map(FLASH, chip.FLASH_SIZE, unicorn.UC_PROT_READ | unicorn.UC_PROT_EXEC)
    core.mem_map(RAM, chip.RAM_SIZE)

    rcc = chip.Rcc()
    address_map = AddressMap(rcc)
    chip.add_peripherals(address_map, rcc, bridge)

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
    chip, firmware = sys.argv[1:]
    bridge = Bridge()
    core = build_core(CHIPS[chip], bridge)
    elf.load(core, Path(firmware).read_bytes())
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
