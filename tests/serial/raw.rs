//! The `raw` module: each instruction's byte, and init, write and read on every kind of bus.

use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::TextDirection::{LeftToRight, RightToLeft};
use hd44780_lcd::controller::hd44780::{self, DataLength, Lines};
use hd44780_lcd::sim::{Fault, Moment, Panel, Quirk, Simulator};
use hd44780_lcd::{CharacterSize, CursorStyle, Direction, Error, InputError, Timing};

use crate::instructions;
use crate::support::HEART;
use crate::support::links::Link;
use crate::support::wires::Wires;

/// Checks the byte of each instruction.
macro_rules! assert_bytes {
    ($($byte:literal: $instruction:expr,)*) => {
        $(assert_eq!($instruction.encode(), $byte, "{:?}", $instruction);)*
    };
}

#[test]
fn hd44780_instructions_have_the_datasheets_bytes() {
    use CharacterSize::{Dots5x8, Dots5x10};
    use DataLength::{EightBits, FourBits};
    use hd44780::Instruction::*;
    assert_bytes! {
        0x01: ClearDisplay,
        0x02: ReturnHome,
        0x05: EntryModeSet { direction: RightToLeft, shift: On },
        0x06: EntryModeSet { direction: LeftToRight, shift: Off },
        0x09: DisplayControl { display: Off, cursor: CursorStyle::Blink },
        0x0A: DisplayControl { display: Off, cursor: CursorStyle::Underline },
        0x0C: DisplayControl { display: On, cursor: CursorStyle::Hidden },
        0x10: CursorShift(Direction::Left),
        0x14: CursorShift(Direction::Right),
        0x18: DisplayShift(Direction::Left),
        0x1C: DisplayShift(Direction::Right),
        0x24: FunctionSet { data_length: FourBits, lines: Lines::One, size: Dots5x10 },
        0x28: FunctionSet { data_length: FourBits, lines: Lines::Two, size: Dots5x8 },
        0x30: FunctionSet { data_length: EightBits, lines: Lines::One, size: Dots5x8 },
        0x40: SetCgramAddress(0),
        0x7F: SetCgramAddress(0xFF),
        0x80: SetDdramAddress(0),
        0xE7: SetDdramAddress(0x67),
        0x17: Other(0x17),
    }
}

#[test]
fn an_hd44780_is_written_and_read_on_every_bus() {
    use hd44780::Instruction::*;
    for link in Link::parallel().chain([Link::I2C]) {
        println!("{link:?}");
        let panel = if link == Link::I2C { Panel::aip31068(16, 2) } else { Panel::LCD_16X2 };
        let sim = Simulator::new(panel).with_oscillator_khz(190).with_pin_cost_ns(0);
        let mut lcd = hd44780::Raw::new(link.bus(&sim), sim.delay(), Timing::DEFAULT);
        lcd.init(hd44780::Setup::new(Lines::Two)).unwrap();
        lcd.write(b"old text").unwrap();
        lcd.send(ClearDisplay).unwrap();
        lcd.write(b"Hello").unwrap();
        lcd.send(SetCgramAddress(8)).unwrap();
        lcd.write(&HEART.rows()).unwrap();
        lcd.send(SetDdramAddress(0x40)).unwrap();
        lcd.write(b"raw \x01").unwrap();
        assert_eq!(sim.glyph(1), HEART);

        let mut codes = [0; 3];
        lcd.send(SetDdramAddress(0x01)).unwrap();
        let answers = (lcd.read(&mut codes), lcd.read_address());
        let refusal = || Error::Input(InputError::NotReadable);
        match link.can_read() {
            true => assert_eq!((answers, &codes), ((Ok(()), Ok(4)), b"ell")),
            false => assert_eq!(answers, (Err(refusal()), Err(refusal()))),
        }
        sim.assert_rows(&["Hello", "raw \u{1}"]);
    }
}

#[test]
fn init_follows_the_flowchart() {
    let sim = Simulator::new(Panel::LCD_16X1);
    let mut lcd = hd44780::Raw::new(sim.eight_bit(), sim.delay(), Timing::DEFAULT);
    lcd.init(hd44780::Setup::new(Lines::One).with_character_size(CharacterSize::Dots5x10)).unwrap();
    assert_eq!(instructions(&sim, 0), [0x34, 0x34, 0x34, 0x34, 0x08, 0x01, 0x06, 0x0C]);
    sim.assert_no_violations();
}

#[test]
fn init_repairs_a_write_that_failed_at_any_moment() {
    let setup = hd44780::Setup::new(Lines::Two);
    for link in [Link::FOUR_BIT, Link::Gpio(Wires::FourBitOpenDrain), Link::Pcf8574] {
        for moment in 0..8 {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut lcd = hd44780::Raw::new(link.bus(&sim), sim.delay(), Timing::DEFAULT);
            lcd.init(setup).unwrap();
            let fault = if link.is_i2c() { Fault::Nack } else { Fault::PinFailure };
            sim.inject_at(Moment::Call(moment), fault);
            assert!(matches!(lcd.write(b"ab"), Err(Error::Bus(_))));
            lcd.init(setup).unwrap();
            lcd.write(b"OK").unwrap();
            sim.assert_rows(&["OK"]);
        }
    }
}

#[test]
fn a_busy_flag_that_never_clears_is_a_timeout() {
    let sim = Simulator::new(Panel::LCD_16X2).with_pull_ups();
    sim.inject(Fault::NoModule);
    let mut lcd = hd44780::Raw::new(sim.four_bit_open_drain(), sim.delay(), Timing::DEFAULT);
    assert_eq!(lcd.init(hd44780::Setup::new(Lines::Two)), Err(Error::Timeout));
}

#[test]
fn a_ws0010_gets_its_own_init() {
    let sim = Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::Ws0010);
    let mut lcd = hd44780::Raw::new(sim.four_bit(), sim.delay(), Timing::WS0010);
    lcd.init(hd44780::Setup::new(Lines::Two).with_ws0010(hd44780::FontBank::EnglishRussian))
        .unwrap();
    lcd.write(b"OLED").unwrap();
    sim.assert_rows(&["OLED"]);
    assert_eq!(sim.state().font_bank(), 0b10);
}

#[cfg(feature = "hd66717")]
mod hd66717 {
    use hd44780_lcd::Clock;
    use hd44780_lcd::controller::hd66717::{Instruction::*, Raw, Setup};

    use super::*;

    #[test]
    fn instructions_have_the_datasheets_bytes() {
        assert_bytes! {
            0x01: ClearDisplay,
            0x02: ReturnHome,
            0x03: StartOscillator,
            0x05: EntryModeSet { direction: RightToLeft, clock: Clock::Quarter },
            0x06: EntryModeSet { direction: LeftToRight, clock: Clock::default() },
            0x09: CursorControl { inverting: Off, cursor: CursorStyle::Blink },
            0x0A: CursorControl { inverting: Off, cursor: CursorStyle::Underline },
            0x0C: CursorControl { inverting: On, cursor: CursorStyle::Hidden },
            0x11: DisplayOnOffControl { characters: Off, segments: Off, line_cursor: On },
            0x12: DisplayOnOffControl { characters: Off, segments: On, line_cursor: Off },
            0x14: DisplayOnOffControl { characters: On, segments: Off, line_cursor: Off },
            0x19: PowerControl { booster: Off, sleep: Off, standby: On },
            0x1A: PowerControl { booster: Off, sleep: On, standby: Off },
            0x1C: PowerControl { booster: On, sleep: Off, standby: Off },
            0x21: DisplayControl { lines: 1, double_height: [On, Off, Off] },
            0x2A: DisplayControl { lines: 2, double_height: [Off, On, Off] },
            0x3C: DisplayControl { lines: 4, double_height: [Off, Off, On] },
            0x4F: ContrastControl { start_at_fifth_line: Off, contrast: 0xFF },
            0x50: ContrastControl { start_at_fifth_line: On, contrast: 0 },
            0x67: ScrollControl { line: 0, dot_row: 0xFF },
            0x78: ScrollControl { line: 0xFF, dot_row: 0 },
            0x8F: SetAnnunciatorOrSegramAddress { annunciators: Off, address: 0xFF },
            0x90: SetAnnunciatorOrSegramAddress { annunciators: On, address: 0 },
            0xBF: SetCgramAddress(0xFF),
            0xC2: SetDdramAddressHigh(0x4B),
            0xEB: SetDdramAddressLow(0x4B),
        }
    }

    #[test]
    fn it_is_written_and_read_on_gpio() {
        for wires in Wires::ALL {
            let panel = match wires.is_four_bit() {
                true => Panel::hd66717_four_bit(3),
                false => Panel::hd66717_eight_bit(3),
            };
            for link in [Link::Gpio(wires), Link::GpioWithReset(wires)] {
                println!("{link:?}");
                let sim = Simulator::new(panel).with_oscillator_khz(40);
                let mut lcd = Raw::new(link.bus(&sim), sim.delay(), Timing::DEFAULT);
                lcd.init(Setup::new(3).unwrap()).unwrap();
                lcd.write(b"one").unwrap();
                lcd.send(SetDdramAddressHigh(0x20)).unwrap();
                lcd.send(SetDdramAddressLow(0x20)).unwrap();
                lcd.write(b"three").unwrap();
                if link.can_read() {
                    let mut codes = [0; 5];
                    lcd.send(SetDdramAddressLow(0x20)).unwrap();
                    lcd.read(&mut codes).unwrap();
                    assert_eq!((&codes, lcd.read_address()), (b"three", Ok(0x25)));
                }
                sim.assert_rows(&["one", "", "three"]);
            }
        }
        assert_eq!([0, 5].map(|lines| Setup::new(lines).err()), [Some(InputError::Line); 2]);
    }
}

#[cfg(feature = "st7032")]
mod st7032 {
    use hd44780_lcd::controller::st7032::{Bias, Layout, Power, Raw, Setup, Supply};
    use hd44780_lcd::controller::st7032::{Instruction::*, InstructionTable::*};

    use super::*;

    #[test]
    fn instructions_have_the_datasheets_bytes() {
        let function_set = |data_length, lines, double_height, table| FunctionSet {
            data_length,
            lines,
            double_height,
            table,
        };
        assert_bytes! {
            0x01: Basic(hd44780::Instruction::ClearDisplay),
            0x24: function_set(DataLength::FourBits, Lines::One, On, Table0),
            0x39: function_set(DataLength::EightBits, Lines::Two, Off, Table1),
            0x3E: function_set(DataLength::EightBits, Lines::Two, On, Table2),
            0x15: BiasSet { bias: Bias::OneFifth, three_lines: On },
            0x1C: BiasSet { bias: Bias::OneQuarter, three_lines: Off },
            0x4F: SetIconAddress(0xFF),
            0x53: PowerIconContrast { icons: Off, booster: Off, contrast: 0xFF },
            0x56: PowerIconContrast { icons: Off, booster: On, contrast: 35 },
            0x58: PowerIconContrast { icons: On, booster: Off, contrast: 15 },
            0x67: FollowerControl { follower: Off, gain: 0xFF },
            0x6C: FollowerControl { follower: On, gain: 4 },
            0x73: ContrastSet(35),
            0x10: DoubleHeightPosition { upper: Off },
            0x18: DoubleHeightPosition { upper: On },
        }
    }

    #[test]
    fn it_is_written_and_read_on_every_bus() {
        let setup = Setup::new(Layout::TwoLines, Power::new(Supply::V3_3, 4, 35).unwrap());
        for link in Link::parallel().chain([Link::I2C, Link::SPI]) {
            println!("{link:?}");
            let sim = Simulator::new(Panel::st7032(16, 2)).with_oscillator_khz(350);
            let mut lcd = Raw::new(link.bus(&sim), sim.delay(), Timing::DEFAULT);
            lcd.init(setup).unwrap();
            lcd.write(b"Hello").unwrap();
            lcd.send(Basic(hd44780::Instruction::SetDdramAddress(0))).unwrap();
            if link.can_read() {
                let mut codes = [0; 5];
                lcd.read(&mut codes).unwrap();
                assert_eq!(&codes, b"Hello");
            }
            sim.assert_rows(&["Hello"]);
            assert_eq!(sim.st7032_state().unwrap().contrast(), 35);
        }
    }
}
