"""A 16-bit timer on APB1, polled in one-pulse mode. A wait skips to its end, as that of SysTick does."""

from peripheral import Peripheral, Unmodelled, field

CR1, EGR, PSC, ARR = 0x00, 0x14, 0x28, 0x2C
CEN, OPM = 1 << 0, 1 << 3  # CR1
UG = 1 << 0  # EGR


class Timer(Peripheral):
    def __init__(self, rcc, bridge):
        super().__init__({CR1: 0, EGR: 0, PSC: 0, ARR: 0xFFFF})
        self.rcc = rcc
        self.bridge = bridge
        self.divider = 1
        self.expiry_ns = 0
        self.polled = False

    def read(self, offset):
        if offset == CR1 and self.registers[CR1] & CEN:
            # A second read with no write between is a wait.
            if self.polled:
                self.bridge.advance(max(0, self.expiry_ns - self.bridge.now_ns))
            if self.polled or self.bridge.now_ns >= self.expiry_ns:
                self.registers[CR1] &= ~CEN
                self.update()
            self.polled = True
        return super().read(offset)

    def write(self, offset, value):
        if self.registers[CR1] & CEN:
            raise Unmodelled("a write to a running timer has no stand-in")
        super().write(offset, field(value, 0, 16))
        self.polled = False
        if offset == EGR and value & UG:
            self.update()
        if offset == CR1 and value & CEN:
            self.start()

    def update(self):
        """Only an update event takes a new prescaler into use."""
        self.divider = self.registers[PSC] + 1

    def start(self):
        if not self.registers[CR1] & OPM or not self.registers[ARR]:
            raise Unmodelled("a timer that never stops has no stand-in")
        clocks = (self.registers[ARR] + 1) * self.divider
        self.expiry_ns = self.bridge.now_ns + clocks * 1e9 / self.rcc.apb1_timer_hz()
