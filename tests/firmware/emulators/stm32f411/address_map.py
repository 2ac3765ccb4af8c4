"""Routes the core's register accesses to the peripherals. A register with no stand-in is an error."""

from gpio import Gpio
from i2c import I2c
from peripheral import Peripheral, Unmodelled, field
from rcc import AHB1ENR, APB1ENR
from systick import SysTick

PERIPHERALS, BIT_BAND_ALIAS, SYSTEM_CONTROL = 0x4000_0000, 0x4200_0000, 0xE000_E000
# Start and size of each range to hand to `read` and `write`.
REGIONS = [(PERIPHERALS, 0x8_0000), (BIT_BAND_ALIAS, 0x100_0000), (SYSTEM_CONTROL, 0x1000)]


class AddressMap:
    def __init__(self, rcc, bridge):
        self.rcc = rcc
        self.registers = {}
        self.add(0x4002_3800, rcc)
        self.add(0x4002_0000, Gpio("PA", bridge), clock_enable=(AHB1ENR, 0))
        self.add(0x4002_0400, Gpio("PB", bridge), clock_enable=(AHB1ENR, 1))
        self.add(0x4000_5400, I2c(rcc, bridge), clock_enable=(APB1ENR, 21))
        self.add(0xE000_E010, SysTick(rcc, bridge))
        # Flash wait states, voltage scaling, access to the FPU and fault handlers: no effect here.
        for address in 0x4002_3C00, 0x4000_7000, 0xE000_ED88, 0xE000_ED24:
            self.add(address, Peripheral({0: 0}))

    def add(self, base, peripheral, clock_enable=None):
        for offset in peripheral.registers:
            self.registers[base + offset] = peripheral, offset, clock_enable

    def read(self, address):
        if target := bit_band_target(address):
            word, bit = target
            return field(self.read(word), bit, 1)
        peripheral, offset = self.find(address)
        return peripheral.read(offset)

    def write(self, address, value):
        if target := bit_band_target(address):
            address, bit = target
            value = self.read(address) & ~(1 << bit) | (value & 1) << bit
        peripheral, offset = self.find(address)
        peripheral.write(offset, value)

    def find(self, address):
        if address not in self.registers:
            raise Unmodelled(f"register {address:#x} has no stand-in")
        peripheral, offset, clock_enable = self.registers[address]
        if clock_enable:
            register, bit = clock_enable
            if not field(self.rcc.read(register), bit, 1):
                raise Unmodelled(f"register {address:#x} was used with its clock off")
        return peripheral, offset


def bit_band_target(address):
    """The word and bit that an alias address stands for. The HAL switches clocks on this way."""
    if not BIT_BAND_ALIAS <= address < SYSTEM_CONTROL:
        return None
    word, bit = divmod((address - BIT_BAND_ALIAS) // 4, 32)
    return PERIPHERALS + 4 * word, bit
