"""What the clock trees share. Oscillators and the PLL are ready as soon as they are switched on."""

from peripheral import Peripheral, Unmodelled, field

CR = 0x00
# HSI, HSE, PLL and PLLI2S. Each one's ready flag is the next bit up.
CR_ON_BITS = 1 << 0 | 1 << 16 | 1 << 24 | 1 << 26


class Rcc(Peripheral):
    """A chip adds CFGR, PPRE1_SHIFT, HSI_HZ, HSE_HZ and `pll_hz`."""

    def __init__(self, reset_values):
        super().__init__({CR: 0x83, self.CFGR: 0, **reset_values})
        self.core_hz = self.HSI_HZ

    def write(self, offset, value):
        if offset == CR:
            value = value & ~(CR_ON_BITS << 1) | (value & CR_ON_BITS) << 1
        super().write(offset, value)
        if offset == self.CFGR:
            if field(value, 7, 1):
                raise Unmodelled("the AHB prescaler has no stand-in")
            source = field(value, 0, 2)
            self.registers[offset] = value & ~0b1100 | source << 2  # the switch's status follows at once
            self.core_hz = [self.HSI_HZ, self.HSE_HZ, self.pll_hz()][source]

    def apb1_hz(self):
        return self.core_hz / [1, 1, 1, 1, 2, 4, 8, 16][field(self.registers[self.CFGR], self.PPRE1_SHIFT, 3)]

    def apb1_timer_hz(self):
        """The timers run at twice the clock of their bus, unless that is undivided."""
        return min(2 * self.apb1_hz(), self.core_hz)
