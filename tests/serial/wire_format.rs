//! The exact bytes on I2C and SPI, against embedded-hal-mock.
//!
//! On I2C, a control byte of 0x00 or 0x40 starts a stream of instructions or data. With 0x80 added,
//! one byte follows and then another control byte.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use hd44780_lcd::Timing;
use hd44780_lcd::bus::NativeI2c;
use hd44780_lcd::controller::hd44780::{Instruction, Raw};

fn expecting(writes: &[&[u8]]) -> Mock {
    let writes: Vec<_> = writes.iter().map(|it| Transaction::write(0x3E, it.to_vec())).collect();
    Mock::new(&writes)
}

#[test]
fn bytes_are_streamed_paired_or_sent_singly_as_the_clock_allows() {
    // A byte takes 9 clocks, and this controller needs 61 us.
    let timing = Timing::DEFAULT.with_instruction_us(56).with_data_us(61);
    let cases: [(u32, &[&[u8]]); 4] = [
        (100_000, &[&[0x00, 0xC0], b"\x40abc"]),
        (200_000, &[&[0x00, 0xC0], b"\xC0a\xC0b\x40c"]),
        (400_000, &[&[0x00, 0xC0], b"\x40a", b"\x40b", b"\x40c"]),
        (0, &[&[0x00, 0xC0], b"\x40a", b"\x40b", b"\x40c"]),
    ];
    for (hz, writes) in cases {
        let mut i2c = expecting(writes);
        let mut lcd = Raw::new(NativeI2c::new(&mut i2c, 0x3E).with_clock_hz(hz), NoopDelay, timing);
        lcd.send(Instruction::SetDdramAddress(0x40)).unwrap();
        lcd.write(b"abc").unwrap();
        i2c.done();
    }
}

#[test]
fn a_grove_module_gets_whole_bytes_from_init_to_text() {
    use hd44780_lcd::{Config, Geometry, Hd44780};

    // The address follows the flowchart because some clones keep theirs through a clear.
    let init = [0x38, 0x38, 0x38, 0x38, 0x08, 0x01, 0x06, 0x0C, 0x80].map(|byte| [0x00, byte]);
    let text: [&[u8]; 3] = [&[0x00, 0xC3], b"\x40H", b"\x40i"];
    let writes: Vec<&[u8]> = init.iter().map(|write| &write[..]).chain(text).collect();
    let mut i2c = expecting(&writes);
    let bus = NativeI2c::new(&mut i2c, 0x3E);
    let mut lcd = Hd44780::new(bus, NoopDelay, Config::new(Geometry::LCD_16X2));
    lcd.init().unwrap();
    lcd.set_cursor(3, 1).unwrap();
    lcd.print("Hi").unwrap();
    i2c.done();
}

#[test]
fn after_a_failure_a_lone_control_byte_asks_whether_the_module_is_back() {
    use embedded_hal::i2c::ErrorKind;
    use hd44780_lcd::controller::hd44780::{Lines, Setup};

    let refused =
        |bytes: &[u8]| Transaction::write(0x3E, bytes.into()).with_error(ErrorKind::Other);
    let answered = Transaction::write(0x3E, vec![0x00]);
    let mut i2c =
        Mock::new(&[refused(&[0x00, 0x38]), refused(&[0x00]), answered, refused(&[0x00, 0x38])]);
    let mut lcd = Raw::new(NativeI2c::new(&mut i2c, 0x3E), NoopDelay, Timing::DEFAULT);
    for _ in 0..3 {
        lcd.init(Setup::new(Lines::Two)).unwrap_err();
    }
    i2c.done();
}

#[cfg(feature = "st7032")]
#[test]
fn spi_sends_each_byte_under_its_own_chip_select_with_rs_on_a_pin() {
    use embedded_hal_mock::eh1::digital::{self, State};
    use embedded_hal_mock::eh1::spi;
    use hd44780_lcd::bus::NativeSpi;

    let selected = |byte| {
        let write = spi::Transaction::write_vec(vec![byte]);
        [spi::Transaction::transaction_start(), write, spi::Transaction::transaction_end()]
    };
    let mut spi = spi::Mock::new(&[0xC0, b'H', b'i'].map(selected).concat());
    let levels = [State::Low, State::High, State::High];
    let mut rs = digital::Mock::new(&levels.map(digital::Transaction::set));
    let mut lcd = Raw::new(NativeSpi::new(&mut spi, &mut rs), NoopDelay, Timing::DEFAULT);
    lcd.send(Instruction::SetDdramAddress(0x40)).unwrap();
    lcd.write(b"Hi").unwrap();
    spi.done();
    rs.done();
}
