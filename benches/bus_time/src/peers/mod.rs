//! The same work through other crates, each set up as well as it allows.

mod lcd_hardware;
mod old_hal;

use hd44780_driver::HD44780;
use hd44780_lcd::bus::Line::{D4, D5, D6, D7, E, Rs, Rw};
use hd44780_lcd::sim::Simulator;
use i2c_character_display::{CharacterDisplayAIP31068, CharacterDisplayPCF8574T, LcdDisplayType};
use lcd1602_driver::command::DataWidth;
use lcd1602_driver::lcd::{Basic, Ext};
use lcd1602_driver::sender::{ParallelSender, SendCommand};

use crate::stopwatch::{Run, backpack, grove, module, time};
use lcd_hardware::Hardware;
use old_hal::Old;

const NO_BACKLIGHT: Option<embedded_hal_mock::eh1::digital::Mock> = None;

pub fn lcd_write_only<const BITS: usize>() -> Run {
    let sim = module();
    run_lcd(&sim, Hardware::new(&sim, BITS, false))
}

pub fn lcd_busy_flag<const BITS: usize>() -> Run {
    let sim = module();
    run_lcd(&sim, Hardware::new(&sim, BITS, true))
}

fn run_lcd(sim: &Simulator, hardware: Hardware) -> Run {
    use lcd::{DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
    let mut display = lcd::Display::new(hardware);
    display.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    display.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    time(sim, |row, text| {
        display.position(0, row);
        display.print(text);
    })
}

pub fn lcd1602_write_only() -> Run {
    let sim = module();
    let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| sim.pin(line));
    // Its own 40 us are too short for a data write.
    run_lcd1602(&sim, ParallelSender::new_4pin_write_only(rs, e, d4, d5, d6, d7, NO_BACKLIGHT), 43)
}

pub fn lcd1602_busy_flag() -> Run {
    let sim = module();
    let [rs, rw, e] = [Rs, Rw, E].map(|line| sim.pin(line));
    let [d4, d5, d6, d7] = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
    run_lcd1602(&sim, ParallelSender::new_4pin(rs, rw, e, d4, d5, d6, d7, NO_BACKLIGHT), 0)
}

fn run_lcd1602<const READS: bool>(
    sim: &Simulator,
    mut sender: impl SendCommand<hd44780_lcd::sim::Delay, READS>,
    interval_us: u32,
) -> Run {
    use lcd1602_driver::lcd::{Config, Lcd};
    // Its init is not timed, so let it pass on a controller that is never busy.
    let (sim, mut delay) = (sim.clone().with_execution_us(0, 0, 0), sim.delay());
    let config = Config::default().set_data_width(DataWidth::Bit4);
    let mut display = Lcd::new(&mut sender, &mut delay, config, Some(interval_us));
    time(&sim.with_oscillator_khz(270), |row, text| {
        display.set_cursor_pos((0, row));
        display.write_str_to_cur(text);
    })
}

pub fn hd44780_driver_four_bit() -> Run {
    let sim = module();
    let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| Old(sim.pin(line)));
    let display = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut Old(sim.delay()));
    run_hd44780_driver(&sim, display.unwrap())
}

pub fn hd44780_driver_i2c(clock_hz: u32) -> Run {
    let sim = module();
    let display = HD44780::new_i2c(Old(backpack(&sim, clock_hz)), 0x27, &mut Old(sim.delay()));
    run_hd44780_driver(&sim, display.unwrap())
}

fn run_hd44780_driver(
    sim: &Simulator,
    mut display: HD44780<impl hd44780_driver::bus::DataBus>,
) -> Run {
    let delay = &mut Old(sim.delay());
    time(sim, |row, text| {
        display.set_cursor_pos(row * 0x40, delay).unwrap();
        display.write_str(text, delay).unwrap();
    })
}

pub fn i2c_character_display(clock_hz: u32) -> Run {
    let sim = module();
    let i2c = backpack(&sim, clock_hz);
    let mut display = CharacterDisplayPCF8574T::new(i2c, LcdDisplayType::Lcd16x2, sim.delay());
    display.init().unwrap();
    time(&sim, |row, text| {
        display.set_cursor(0, row).unwrap().print(text).unwrap();
    })
}

pub fn i2c_character_display_native(clock_hz: u32) -> Run {
    let sim = grove();
    let i2c = sim.native_i2c(0x3E, clock_hz);
    let mut display = CharacterDisplayAIP31068::new(i2c, LcdDisplayType::Lcd16x2, sim.delay());
    display.init().unwrap();
    time(&sim, |row, text| {
        display.set_cursor(0, row).unwrap().print(text).unwrap();
    })
}
