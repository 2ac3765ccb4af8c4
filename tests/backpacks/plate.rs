//! The MCP23017: the RGB plate's colours and buttons, other wirings, and any starting state.

use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::I2c as _;
use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::bus::{Button, Buttons, Color, Line, Mcp23017, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Delay, Fault, I2c, Moment, Panel, Simulator};
use hd44780_lcd::{Error, Frame, Hd44780};

use crate::rig::{ADDRESS, CONFIG, Rig};

/// In the order of their pins.
const BUTTONS: [Button; 5] =
    [Button::Select, Button::Right, Button::Down, Button::Up, Button::Left];
const RED_AND_BLUE: [bool; 3] = [true, false, true];

fn i2c(sim: &Simulator) -> I2c {
    sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000)
}

fn plate(sim: &Simulator) -> Hd44780<Mcp23017<I2c>, Delay> {
    Hd44780::new(Mcp23017::new(i2c(sim), ADDRESS), sim.delay(), CONFIG)
}

fn pressed(buttons: Buttons) -> Vec<Button> {
    BUTTONS.into_iter().filter(|&button| buttons.is_pressed(button)).collect()
}

#[test]
fn it_starts_white_and_each_colour_outlasts_other_calls_and_being_switched_off() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = plate(&sim);
    lcd.init().unwrap();
    assert_eq!(sim.rgb_backlight(), [true; 3]);
    for (color, leds) in [
        (Color::Red, [1, 0, 0]),
        (Color::Green, [0, 1, 0]),
        (Color::Blue, [0, 0, 1]),
        (Color::Yellow, [1, 1, 0]),
        (Color::Cyan, [0, 1, 1]),
        (Color::Magenta, [1, 0, 1]),
        (Color::White, [1, 1, 1]),
    ] {
        let leds = leds.map(|led| led == 1);
        lcd.set_backlight(Off).unwrap();
        lcd.bus_mut().set_color(color).unwrap();
        assert_eq!(sim.rgb_backlight(), leds);
        for (light, expected) in [(Off, [false; 3]), (On, leds)] {
            lcd.set_backlight(light).unwrap();
            assert_eq!(sim.rgb_backlight(), expected, "{color:?}");
            lcd.init().unwrap();
            lcd.print("Colour").unwrap();
            assert_eq!(sim.rgb_backlight(), expected, "{color:?}");
        }
        sim.assert_rows(&["Colour"]);
    }
}

#[test]
fn every_set_of_buttons_is_read_before_and_after_init() {
    for held in 0..32 {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = plate(&sim);
        let pins = (0..5).filter(|pin| held >> pin & 1 == 1);
        pins.clone().for_each(|pin| sim.drive_expander_pin(pin, Some(Low)));
        let expected: Vec<_> = pins.map(|pin| BUTTONS[usize::from(pin)]).collect();
        assert_eq!(pressed(lcd.bus_mut().read_buttons().unwrap()), expected);
        lcd.print("Menu").unwrap();
        let buttons = lcd.bus_mut().read_buttons().unwrap();
        assert_eq!((pressed(buttons), buttons == Buttons::default()), (expected, held == 0));
        sim.assert_rows(&["Menu"]);
    }
}

#[cfg(feature = "async")]
#[test]
fn colours_and_buttons_work_on_an_async_bus() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let bus = Mcp23017::new(i2c(&sim), ADDRESS);
    let mut lcd = hd44780_lcd::asynch::Hd44780::new(bus, sim.delay(), CONFIG);
    sim.drive_expander_pin(3, Some(Low));
    embassy_futures::block_on(async {
        lcd.print("As").await.unwrap();
        lcd.bus_mut().set_color_async(Color::Magenta).await.unwrap();
        assert_eq!(pressed(lcd.bus_mut().read_buttons_async().await.unwrap()), [Button::Up]);
        lcd.print("ync").await.unwrap();
    });
    assert_eq!(sim.rgb_backlight(), RED_AND_BLUE);
    sim.assert_rows(&["Async"]);
}

#[test]
fn a_loss_of_power_presses_no_button_and_recover_brings_everything_back() {
    for reads_first in [false, true] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let (mut lcd, mut frame) = (plate(&sim), Frame::<16, 2>::new(&CONFIG));
        frame.print("Alarm");
        lcd.flush(&mut frame).unwrap();
        lcd.bus_mut().set_color(Color::Magenta).unwrap();
        sim.drive_expander_pin(4, Some(Low));
        sim.inject(Fault::PowerLoss);
        assert_eq!(sim.rgb_backlight(), [false; 3]);
        if reads_first {
            assert_eq!(pressed(lcd.bus_mut().read_buttons().unwrap()), [Button::Left]);
            assert_eq!(sim.rgb_backlight(), RED_AND_BLUE);
        }
        lcd.recover(&mut frame).unwrap();
        assert_eq!(sim.rgb_backlight(), RED_AND_BLUE);
        assert_eq!(pressed(lcd.bus_mut().read_buttons().unwrap()), [Button::Left]);
        sim.assert_rows(&["Alarm"]);
    }
}

#[test]
fn after_a_nack_at_any_byte_of_a_colour_change_text_goes_on_and_a_repeat_is_right() {
    for byte in 0.. {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = plate(&sim);
        lcd.print("O").unwrap();
        sim.inject_at(Moment::Call(byte), Fault::Nack);
        if lcd.bus_mut().set_color(Color::Green).is_ok() {
            assert!(byte > 10);
            break;
        }
        lcd.print("K").unwrap();
        lcd.bus_mut().set_color(Color::Green).unwrap();
        assert_eq!(sim.rgb_backlight(), [false, true, false], "byte {byte}");
        sim.assert_rows(&["OK"]);
    }
}

#[test]
fn it_takes_over_from_firmware_that_stopped_in_a_read() {
    let sim = Simulator::new(Panel::LCD_16X2);
    sim.advance_ns(100_000_000);
    // R/W high; the data lines inputs; then E high.
    for write in [[0x15, 0x40], [0x01, 0x1E], [0x15, 0x60]] {
        i2c(&sim).write(ADDRESS, &write).unwrap();
    }
    plate(&sim).bus_mut().set_color(Color::Red).unwrap();
    assert!(sim.is_high(Line::E));
    Rig::MCP23017.assert_works(&sim);
}

#[test]
fn another_wiring_works_on_either_port_and_has_no_colours_or_buttons() {
    for first in [0, 8] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let board = BackpackWiring::new(first, first + 2, [4, 5, 6, 7].map(|pin| first + pin))
            .with_rw(first + 1)
            .with_backlight(first + 3, High);
        let bus = Mcp23017::new(sim.mcp23017(ADDRESS, board, 400_000), ADDRESS);
        let bus = match first {
            0 => bus.with_wiring_on_port_a(Wiring::COMMON),
            _ => bus.with_wiring(Wiring::COMMON),
        };
        let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
        assert!(matches!(lcd.bus_mut().set_color(Color::Red), Err(Error::Input(_))));
        assert!(matches!(lcd.bus_mut().read_buttons(), Err(Error::Input(_))));
        assert_eq!(sim.counts().calls(), 0);
        for light in [Off, On] {
            lcd.set_backlight(light).unwrap();
            lcd.print("Hi").unwrap();
            assert_eq!(sim.is_backlight_on(), light == On);
        }
        sim.assert_rows(&["HiHi"]);
    }
}
