"""The STM32F103C8 of a Blue Pill. Registers are as in ST's manual RM0008."""

from unicorn.arm_const import UC_CPU_ARM_CORTEX_M3

import gpio
import rcc
from peripheral import Peripheral, field
from timer import Timer

CORE, FLASH_SIZE, RAM_SIZE = UC_CPU_ARM_CORTEX_M3, 64 * 1024, 20 * 1024

APB2RSTR, APB1RSTR, APB2ENR, APB1ENR = 0x0C, 0x10, 0x18, 0x1C
CRL, CRH = 0x00, 0x04
ALL_FLOATING = 0x4444_4444


class Rcc(rcc.Rcc):
    CFGR, PPRE1_SHIFT = 0x04, 8
    HSI_HZ, HSE_HZ = 8e6, 8e6

    def __init__(self):
        super().__init__(dict.fromkeys([APB2RSTR, APB1RSTR, APB2ENR, APB1ENR], 0))

    def pll_hz(self):
        config = self.registers[self.CFGR]
        input_hz = self.HSE_HZ / (1 + field(config, 17, 1)) if field(config, 16, 1) else self.HSI_HZ / 2
        return input_hz * min(2 + field(config, 18, 4), 16)


class Gpio(gpio.Gpio):
    IDR, ODR, BSRR = 0x08, 0x0C, 0x10

    def __init__(self, name, bridge):
        super().__init__(name, bridge, {CRL: ALL_FLOATING, CRH: ALL_FLOATING})

    def configuration(self, pin):
        """Two bits of speed, where 0 means input, then open drain, then alternate function."""
        return field(self.registers[CRL if pin < 8 else CRH], 4 * (pin % 8), 4)

    def is_output(self, pin):
        return field(self.configuration(pin), 0, 2) and not field(self.configuration(pin), 3, 1)

    def is_open_drain(self, pin):
        return field(self.configuration(pin), 2, 1)


def add_peripherals(address_map, rcc, bridge):
    address_map.add(0x4002_1000, rcc)
    address_map.add(0x4001_0800, Gpio("PA", bridge), clock_enable=(APB2ENR, 2))
    address_map.add(0x4001_0C00, Gpio("PB", bridge), clock_enable=(APB2ENR, 3))
    address_map.add(0x4000_0000, Timer(rcc, bridge), clock_enable=(APB1ENR, 0))
    # Flash wait states and fault handlers: no effect here.
    for address in 0x4002_2000, 0xE000_ED24:
        address_map.add(address, Peripheral({0: 0}))
