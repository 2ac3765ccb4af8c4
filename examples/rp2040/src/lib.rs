//! The start-up that every program in `src/bin` shares. Nothing here is about the display.
#![no_std]

use rp2040_hal::{Sio, Timer, Watchdog, clocks, gpio::Pins, pac};
use {defmt_rtt as _, panic_probe as _};

const CRYSTAL_HZ: u32 = 12_000_000;

/// The boot ROM runs this first, to set up the Pico's flash chip.
#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

/// The parts of a Raspberry Pi Pico that the programs use, running at 125 MHz.
pub struct Pico {
    pub pins: Pins,
    pub timer: Timer,
    pub clocks: clocks::ClocksManager,
    pub resets: pac::RESETS,
    pub adc: pac::ADC,
    pub i2c0: pac::I2C0,
    pub pwm: pac::PWM,
}

impl Pico {
    /// Starts the clocks. Panics if called twice.
    pub fn take() -> Self {
        let chip = pac::Peripherals::take().unwrap();
        let mut resets = chip.RESETS;
        let clocks = clocks::init_clocks_and_plls(
            CRYSTAL_HZ,
            chip.XOSC,
            chip.CLOCKS,
            chip.PLL_SYS,
            chip.PLL_USB,
            &mut resets,
            &mut Watchdog::new(chip.WATCHDOG),
        )
        .unwrap();
        let sio = Sio::new(chip.SIO);
        Self {
            pins: Pins::new(chip.IO_BANK0, chip.PADS_BANK0, sio.gpio_bank0, &mut resets),
            timer: Timer::new(chip.TIMER, &mut resets, &clocks),
            clocks,
            resets,
            adc: chip.ADC,
            i2c0: chip.I2C0,
            pwm: chip.PWM,
        }
    }
}
