"""Routes the core's register accesses to the peripherals. A register with no stand-in is an error."""

from peripheral import Unmodelled, field

PERIPHERALS, BIT_BAND_ALIAS, SYSTEM_CONTROL = 0x4000_0000, 0x4200_0000, 0xE000_E000
# Start and size of each range to hand to `read` and `write`.
REGIONS = [(PERIPHERALS, 0x8_0000), (BIT_BAND_ALIAS, 0x100_0000), (SYSTEM_CONTROL, 0x1000)]


class AddressMap:
    def __init__(self, rcc):
        self.rcc = rcc
        self.registers = {}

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
