"""SysTick as a polled timer. A wait skips to its end, which makes long delays free to emulate."""

from peripheral import Peripheral

CSR, RVR, CVR = 0x0, 0x4, 0x8
ENABLE, CORE_CLOCK, COUNTFLAG = 1 << 0, 1 << 2, 1 << 16


class SysTick(Peripheral):
    def __init__(self, rcc, bridge):
        super().__init__({CSR: 0, RVR: 0, CVR: 0})
        self.rcc = rcc
        self.bridge = bridge
        self.expiry_ns = 0
        self.polled = False

    def read(self, offset):
        value = super().read(offset)
        if offset != CSR or not value & ENABLE:
            return value
        # One read may be part of stopping the counter. A second with no write between is a wait.
        if self.polled:
            self.bridge.advance(max(0, self.expiry_ns - self.bridge.now_ns))
        elif self.bridge.now_ns < self.expiry_ns:
            self.polled = True
            return value
        self.polled = False
        self.expiry_ns += self.period_ns()
        return value | COUNTFLAG

    def write(self, offset, value):
        starts = offset == CSR and value & ~self.registers[CSR] & ENABLE
        super().write(offset, value & ~COUNTFLAG if offset == CSR else value)
        self.polled = False
        if starts:
            self.expiry_ns = self.bridge.now_ns + self.period_ns()

    def period_ns(self):
        divider = 1 if self.registers[CSR] & CORE_CLOCK else 8
        return (self.registers[RVR] + 1) * divider * 1e9 / self.rcc.core_hz
