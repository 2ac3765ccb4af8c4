"""An I2C controller in standard mode. The core stands still while bits are on the wire."""

from peripheral import Peripheral, Unmodelled, field

CR1, CR2, DR, SR1, SR2, CCR, TRISE = 0x00, 0x04, 0x10, 0x14, 0x18, 0x1C, 0x20
START, STOP = 1 << 8, 1 << 9  # CR1
SB, ADDR, BTF, RXNE, TXE, AF = 1 << 0, 1 << 1, 1 << 2, 1 << 6, 1 << 7, 1 << 10  # SR1
MSL, BUSY = 1 << 0, 1 << 1  # SR2
FAST_MODE = 1 << 15  # CCR
BITS_PER_BYTE = 9  # with the acknowledge


class I2c(Peripheral):
    def __init__(self, rcc, bridge):
        super().__init__(dict.fromkeys([CR1, CR2, DR, SR1, SR2, CCR, TRISE], 0))
        self.rcc = rcc
        self.bridge = bridge
        self.reading = False

    def read(self, offset):
        if offset == SR2 and self.registers[SR1] & ADDR:
            self.registers[SR1] = 0 if self.reading else TXE
        elif offset == SR1 and self.reading and not self.registers[SR1]:
            self.receive()
        elif offset == DR:
            self.registers[SR1] &= ~RXNE
        return super().read(offset)

    def write(self, offset, value):
        if offset == CR1:
            super().write(CR1, value & ~(START | STOP))
            if value & START:
                self.start()
            if value & STOP:
                self.stop()
        elif offset == DR and self.registers[SR1] & SB:
            self.address(value)
        elif offset == DR:
            self.transmit(value)
        elif offset == SR1:
            self.registers[SR1] &= value | ~AF  # only error flags can be cleared
        else:
            super().write(offset, value)

    def start(self):
        self.spend_bits(1)
        self.reading = False
        self.registers.update({SR1: SB, SR2: MSL | BUSY})

    def address(self, byte):
        self.spend_bits(BITS_PER_BYTE)
        acknowledged = self.bridge.ask(f"i2c-address {byte >> 1}")
        self.reading = bool(acknowledged and byte & 1)
        self.registers[SR1] = ADDR if acknowledged else AF

    def transmit(self, byte):
        self.spend_bits(BITS_PER_BYTE)
        self.bridge.tell(f"i2c-write {byte}")
        self.registers[SR1] = TXE | BTF

    def receive(self):
        self.spend_bits(BITS_PER_BYTE)
        self.registers.update({DR: self.bridge.ask("i2c-read"), SR1: RXNE})

    def stop(self):
        # A reader asks for the stop while its last byte is still on the wire.
        if self.reading:
            self.receive()
        self.spend_bits(1)
        self.reading = False
        self.registers.update({SR1: self.registers[SR1] & RXNE, SR2: 0})

    def clock_hz(self):
        if self.registers[CCR] & FAST_MODE:
            raise Unmodelled("I2C fast mode has no stand-in")
        return self.rcc.apb1_hz() / (2 * field(self.registers[CCR], 0, 12))

    def spend_bits(self, bits):
        self.bridge.advance(bits * 1e9 / self.clock_hz())
