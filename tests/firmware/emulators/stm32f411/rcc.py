"""The clock tree. Oscillators and the PLL are ready as soon as they are switched on."""

from peripheral import Peripheral, Unmodelled, field

CR, PLLCFGR, CFGR = 0x00, 0x04, 0x08
AHB1RSTR, APB1RSTR, AHB1ENR, APB1ENR, PLLI2SCFGR, DCKCFGR = 0x10, 0x20, 0x30, 0x40, 0x84, 0x8C
# HSI, HSE, PLL and PLLI2S. Each one's ready flag is the next bit up.
CR_ON_BITS = 1 << 0 | 1 << 16 | 1 << 24 | 1 << 26
HSI_HZ = 16e6
HSE_HZ = 25e6  # the Black Pill's crystal


class Rcc(Peripheral):
    def __init__(self):
        zeroed = dict.fromkeys([CFGR, AHB1RSTR, APB1RSTR, AHB1ENR, APB1ENR, DCKCFGR], 0)
        super().__init__({CR: 0x83, PLLCFGR: 0x24003010, PLLI2SCFGR: 0x24003000, **zeroed})
        self.core_hz = HSI_HZ

    def write(self, offset, value):
        if offset == CR:
            value = value & ~(CR_ON_BITS << 1) | (value & CR_ON_BITS) << 1
        if offset == CFGR:
            if field(value, 7, 1):
                raise Unmodelled("the AHB prescaler has no stand-in")
            source = field(value, 0, 2)
            value = value & ~0b1100 | source << 2  # the switch's status follows at once
            self.core_hz = [HSI_HZ, HSE_HZ, self.pll_hz()][source]
        super().write(offset, value)

    def pll_hz(self):
        config = self.registers[PLLCFGR]
        input_hz = HSE_HZ if field(config, 22, 1) else HSI_HZ
        m, n, p = field(config, 0, 6), field(config, 6, 9), 2 + 2 * field(config, 16, 2)
        return input_hz / m * n / p

    def apb1_hz(self):
        return self.core_hz / [1, 1, 1, 1, 2, 4, 8, 16][field(self.registers[CFGR], 10, 3)]
