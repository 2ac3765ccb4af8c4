//! Reads through a PCF8574.

use hd44780_lcd::bus::{Connection, Pcf8574, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Delay, Fault, I2c, Moment, Panel, Simulator};
use hd44780_lcd::{Error, Frame, Hd44780, Health, InputError, Switch, Timing};

use crate::rig::{ADDRESS, CONFIG};
use crate::support::styles::superloop;
use crate::support::{FASTEST, HEART};

fn bus(sim: &Simulator, clock_hz: u32) -> Pcf8574<I2c> {
    Pcf8574::new(sim.pcf8574(ADDRESS, BackpackWiring::COMMON, clock_hz), ADDRESS)
        .with_clock_hz(clock_hz)
}

fn lcd(sim: &Simulator) -> Hd44780<Pcf8574<I2c>, Delay> {
    Hd44780::new(bus(sim, 400_000), sim.delay(), CONFIG)
}

#[test]
fn text_glyphs_and_the_address_read_back_at_any_clock() {
    for clock_hz in [10_000, 100_000, 400_000, 1_000_000] {
        for (timing, us) in [(Timing::DEFAULT, (100, 100, 4100)), (FASTEST, (38, 43, 1520))] {
            let sim = Simulator::new(Panel::LCD_16X2).with_execution_us(us.0, us.1, us.2);
            let mut lcd =
                Hd44780::new(bus(&sim, clock_hz), sim.delay(), CONFIG.with_timing(timing));
            lcd.define_glyph(7, &HEART).unwrap();
            lcd.print("\nRead").unwrap();
            assert_eq!(lcd.status(), Ok(0x44), "{clock_hz} Hz");
            let mut codes = [0; 5];
            lcd.read_ddram(0x40, &mut codes).unwrap();
            assert_eq!(&codes, b"Read ");
            assert_eq!(lcd.read_glyph(7), Ok(HEART));
            lcd.print(" back").unwrap();
            sim.assert_rows(&["", "Read back"]);
        }
    }
}

#[test]
fn reads_follow_the_wiring_and_keep_the_backlight() {
    use embedded_hal::digital::PinState::Low;
    let sim = Simulator::new(Panel::LCD_16X2);
    let board = BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_rw(5).with_backlight(7, Low);
    let bus =
        Pcf8574::new(sim.pcf8574(ADDRESS, board, 400_000), ADDRESS).with_wiring(Wiring::MJKDZ);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    lcd.define_glyph(0, &HEART).unwrap();
    for light in [Switch::Off, Switch::On] {
        lcd.set_backlight(light).unwrap();
        assert_eq!(lcd.read_glyph(0), Ok(HEART));
        assert_eq!(sim.is_backlight_on(), light == Switch::On);
    }
    sim.assert_no_violations();
}

#[test]
fn writes_never_poll_the_busy_flag() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = lcd(&sim);
    lcd.print("Timed").unwrap();
    lcd.clear().unwrap();
    assert_eq!(sim.counts().status_reads(), 0);
}

#[test]
fn check_notices_a_stray_pulse_and_a_power_loss() {
    for fault in [Fault::StrayPulse, Fault::PowerLoss] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let (mut lcd, mut frame) = (lcd(&sim), Frame::<16, 2>::new(&CONFIG));
        frame.print("Pump on");
        lcd.flush(&mut frame).unwrap();
        assert_eq!(superloop(&sim, |now| lcd.poll_check(&mut frame, now)), Ok(Health::Good));
        sim.assert_no_violations();

        sim.inject(fault);
        sim.advance_ns(100_000_000);
        assert_eq!(lcd.check(&mut frame), Ok(Health::NeedsRecovery), "{fault:?}");
        sim.clear_violations();
        lcd.recover(&mut frame).unwrap();
        assert_eq!(lcd.check(&mut frame), Ok(Health::Good));
        sim.assert_rows(&["Pump on"]);
    }
}

#[test]
fn after_a_nack_at_any_byte_of_a_read_the_next_call_is_right() {
    for byte in 0.. {
        let sim = Simulator::new(Panel::LCD_16X2);
        let (mut lcd, mut codes) = (lcd(&sim), [0; 2]);
        lcd.print("OK").unwrap();
        sim.inject_at(Moment::Call(byte), Fault::Nack);
        if lcd.read_ddram(0, &mut codes).is_ok() {
            assert!(byte > 20);
            break;
        }
        lcd.set_backlight(Switch::Off).unwrap();
        lcd.read_ddram(0, &mut codes).unwrap();
        assert_eq!(&codes, b"OK", "byte {byte}");
        lcd.print("!").unwrap();
        sim.assert_rows(&["OK!"]);
    }
}

#[cfg(feature = "async")]
#[test]
fn after_a_read_is_dropped_at_any_await_the_next_call_is_right() {
    use embassy_futures::block_on;
    for nth in 0.. {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = hd44780_lcd::asynch::Hd44780::new(bus(&sim, 400_000), sim.delay(), CONFIG);
        let mut codes = [0; 2];
        block_on(lcd.print("OK")).unwrap();
        if crate::support::styles::drop_at(nth, lcd.read_ddram(0, &mut codes)).is_some() {
            assert!(nth > 20);
            break;
        }
        block_on(lcd.read_ddram(0, &mut codes)).unwrap();
        assert_eq!(&codes, b"OK", "await {nth}");
        block_on(lcd.print("!")).unwrap();
        sim.assert_rows(&["OK!"]);
    }
}

#[test]
fn a_wiring_with_no_rw_refuses_every_read_untouched() {
    use Connection::*;
    let sim = Simulator::new(Panel::LCD_16X2);
    let wiring = Wiring::new([Rs, Unused, E, Backlight, D4, D5, D6, D7]).unwrap();
    let mut lcd = Hd44780::new(bus(&sim, 100_000).with_wiring(wiring), sim.delay(), CONFIG);
    let refusal = Error::Input(InputError::NotReadable);
    assert_eq!(lcd.status(), Err(nb::Error::Other(refusal)));
    assert_eq!(lcd.read_glyph(0), Err(refusal));
    assert_eq!(lcd.read_ddram(0, &mut [0]), Err(refusal));
    assert_eq!(lcd.check(&mut Frame::<16, 2>::new(&CONFIG)), Err(refusal));
    assert_eq!(sim.counts().calls(), 0);
}
