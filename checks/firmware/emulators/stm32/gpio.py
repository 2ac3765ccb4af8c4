"""A GPIO port: tells the bridge how each pin is driven, and asks it for the levels."""

from peripheral import Peripheral, field

PINS = range(16)


class Gpio(Peripheral):
    """A chip adds IDR, ODR, BSRR, `is_output` and `is_open_drain`."""

    def __init__(self, name, bridge, reset_values):
        super().__init__({self.IDR: 0, self.ODR: 0, self.BSRR: 0, **reset_values})
        self.name = name
        self.bridge = bridge

    def read(self, offset):
        if offset == self.IDR:
            return sum(self.bridge.ask(f"sample {self.name}{pin}") << pin for pin in PINS)
        return super().read(offset)

    def write(self, offset, value):
        if offset == self.BSRR:
            offset, value = self.ODR, self.registers[self.ODR] & ~field(value, 16, 16) | field(value, 0, 16)
        before = [self.drive(pin) for pin in PINS]
        super().write(offset, value)
        for pin in PINS:
            if self.drive(pin) != before[pin]:
                self.bridge.tell(f"drive {self.name}{pin} {self.drive(pin)}")

    def drive(self, pin):
        if not self.is_output(pin):
            return "released"
        if not field(self.registers[self.ODR], pin, 1):
            return "low"
        return "released" if self.is_open_drain(pin) else "high"
