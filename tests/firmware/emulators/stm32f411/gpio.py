"""A GPIO port: tells the bridge how each pin is driven, and asks it for the levels."""

from peripheral import Peripheral, field

MODER, OTYPER, OSPEEDR, PUPDR, IDR, ODR, BSRR, AFRL, AFRH = 0x00, 0x04, 0x08, 0x0C, 0x10, 0x14, 0x18, 0x20, 0x24
MODE_OUTPUT = 1
PINS = range(16)


class Gpio(Peripheral):
    def __init__(self, name, bridge):
        super().__init__(dict.fromkeys([MODER, OTYPER, OSPEEDR, PUPDR, IDR, ODR, BSRR, AFRL, AFRH], 0))
        self.name = name
        self.bridge = bridge

    def read(self, offset):
        if offset == IDR:
            return sum(self.bridge.ask(f"sample {self.name}{pin}") << pin for pin in PINS)
        return super().read(offset)

    def write(self, offset, value):
        if offset == BSRR:
            offset, value = ODR, self.registers[ODR] & ~field(value, 16, 16) | field(value, 0, 16)
        before = [self.drive(pin) for pin in PINS]
        super().write(offset, value)
        for pin in PINS:
            if self.drive(pin) != before[pin]:
                self.bridge.tell(f"drive {self.name}{pin} {self.drive(pin)}")

    def drive(self, pin):
        if field(self.registers[MODER], 2 * pin, 2) != MODE_OUTPUT:
            return "released"
        if not field(self.registers[ODR], pin, 1):
            return "low"
        open_drain = field(self.registers[OTYPER], pin, 1)
        return "released" if open_drain else "high"
