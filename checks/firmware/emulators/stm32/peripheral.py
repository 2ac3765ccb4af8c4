"""What the stand-ins for the chips' peripherals share."""


class Unmodelled(Exception):
    """The firmware did something that the stand-ins cannot vouch for."""


class Peripheral:
    """Registers that keep what is written to them, by offset, starting from their reset values."""

    def __init__(self, reset_values):
        self.registers = dict(reset_values)

    def read(self, offset):
        return self.registers[offset]

    def write(self, offset, value):
        self.registers[offset] = value


def field(value, shift, width):
    return value >> shift & (1 << width) - 1
