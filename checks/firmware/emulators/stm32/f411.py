"""The STM32F411CE of a Black Pill. Registers are as in ST's manual RM0383."""

from unicorn.arm_const import UC_CPU_ARM_CORTEX_M4

import gpio
import rcc
from i2c import I2c
from peripheral import Peripheral, field
from systick import SysTick

CORE, FLASH_SIZE, RAM_SIZE = UC_CPU_ARM_CORTEX_M4, 512 * 1024, 128 * 1024

PLLCFGR, AHB1RSTR, APB1RSTR, AHB1ENR, APB1ENR, PLLI2SCFGR, DCKCFGR = 0x04, 0x10, 0x20, 0x30, 0x40, 0x84, 0x8C
MODER, OTYPER, OSPEEDR, PUPDR, AFRL, AFRH = 0x00, 0x04, 0x08, 0x0C, 0x20, 0x24
MODE_OUTPUT = 1


class Rcc(rcc.Rcc):
    CFGR, PPRE1_SHIFT = 0x08, 10
    HSI_HZ, HSE_HZ = 16e6, 25e6

    def __init__(self):
        zeroed = dict.fromkeys([AHB1RSTR, APB1RSTR, AHB1ENR, APB1ENR, DCKCFGR], 0)
        super().__init__({PLLCFGR: 0x24003010, PLLI2SCFGR: 0x24003000, **zeroed})

    def pll_hz(self):
        config = self.registers[PLLCFGR]
        input_hz = self.HSE_HZ if field(config, 22, 1) else self.HSI_HZ
        m, n, p = field(config, 0, 6), field(config, 6, 9), 2 + 2 * field(config, 16, 2)
        return input_hz / m * n / p


class Gpio(gpio.Gpio):
    IDR, ODR, BSRR = 0x10, 0x14, 0x18

    def __init__(self, name, bridge):
        super().__init__(name, bridge, dict.fromkeys([MODER, OTYPER, OSPEEDR, PUPDR, AFRL, AFRH], 0))

    def is_output(self, pin):
        return field(self.registers[MODER], 2 * pin, 2) == MODE_OUTPUT

    def is_open_drain(self, pin):
        return field(self.registers[OTYPER], pin, 1)


def add_peripherals(address_map, rcc, bridge):
    address_map.add(0x4002_3800, rcc)
    address_map.add(0x4002_0000, Gpio("PA", bridge), clock_enable=(AHB1ENR, 0))
    address_map.add(0x4002_0400, Gpio("PB", bridge), clock_enable=(AHB1ENR, 1))
    address_map.add(0x4000_5400, I2c(rcc, bridge), clock_enable=(APB1ENR, 21))
    address_map.add(0xE000_E010, SysTick(rcc, bridge))
    # Flash wait states, voltage scaling, access to the FPU and fault handlers: no effect here.
    for address in 0x4002_3C00, 0x4000_7000, 0xE000_ED88, 0xE000_ED24:
        address_map.add(address, Peripheral({0: 0}))
