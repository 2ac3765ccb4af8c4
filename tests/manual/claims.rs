//! Statements of the manual that none of its examples shows.

use std::cell::Cell;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::bus::Line::{D0, D1, D2, D3, E, Rs};
use hd44780_lcd::bus::{Bus, probe};
use hd44780_lcd::sim::{BackpackWiring, Fault, Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Glyph, Hd44780, Now, TextDirection, Timing};

const CONFIG: Config = Config::new(Geometry::LCD_16X2);

fn frame_with(text: &str) -> Frame<16, 2> {
    let mut frame = Frame::new(&CONFIG);
    frame.print(text);
    frame
}

#[test]
fn right_to_left_text_starts_at_the_left_after_a_clear_and_a_frame_has_no_direction() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
    lcd.clear().unwrap();
    lcd.print("abc").unwrap();
    sim.assert_rows(&["a", "              cb"]);

    lcd.flush(&mut frame_with("abc")).unwrap();
    sim.assert_rows(&["abc"]);
}

#[test]
fn a_warm_start_takes_as_long_as_init_and_the_first_flush_replaces_the_text() {
    for (timing, ms) in [(Timing::DEFAULT, 66), (Timing::DEFAULT.with_power_on_ms(0), 18)] {
        let sim = Simulator::new(Panel::LCD_16X2);
        Hd44780::new(sim.four_bit(), sim.delay(), CONFIG).print("old\ntext").unwrap();

        let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG.with_timing(timing));
        let start_us = sim.now_us();
        lcd.init_without_clearing().unwrap();
        assert_eq!((sim.now_us() - start_us + 500) / 1000, ms);
        sim.assert_rows(&["old", "text"]);

        lcd.flush(&mut frame_with("new")).unwrap();
        sim.assert_rows(&["new"]);
    }
}

#[test]
#[cfg(feature = "st7032")]
fn a_warm_start_of_an_st7032_also_waits_for_the_voltage_of_its_screen() {
    use hd44780_lcd::{St7032, bus::NativeI2c};

    for (timing, ms) in [(Timing::DEFAULT, 274), (Timing::DEFAULT.with_power_on_ms(0), 223)] {
        let sim = Simulator::new(Panel::st7032(16, 2)).with_supply_mv(3300);
        let bus = || NativeI2c::new(sim.native_i2c(0x3E, 400_000), 0x3E);
        St7032::new(bus(), sim.delay(), Config::AQM1602_3V3).print("old").unwrap();

        let mut lcd = St7032::new(bus(), sim.delay(), Config::AQM1602_3V3.with_timing(timing));
        let start_us = sim.now_us();
        lcd.init_without_clearing().unwrap();
        assert_eq!((sim.now_us() - start_us + 500) / 1000, ms);
        sim.assert_rows(&["old"]);
    }
}

#[test]
fn a_clear_takes_five_and_a_half_milliseconds() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    lcd.init().unwrap();
    let start_us = sim.now_us();
    lcd.clear().unwrap();
    assert_eq!((sim.now_us() - start_us + 50) / 100, 55);
}

#[test]
fn a_flush_resends_one_block_after_a_direct_write_and_nothing_after_a_reserved_glyph() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    let frame = &mut frame_with("text");
    frame.reserve_slot(0).unwrap();
    lcd.flush(frame).unwrap();
    let mut bytes_of_flush = |lcd: &mut Hd44780<_, _>| {
        let before = sim.transfers().len();
        lcd.flush(frame).unwrap();
        sim.assert_rows(&["text"]);
        sim.transfers().len() - before
    };

    lcd.print("x").unwrap();
    assert_eq!(bytes_of_flush(&mut lcd), 1 + 8);
    lcd.define_glyph(0, &Glyph::new([31; 8])).unwrap();
    assert_eq!(bytes_of_flush(&mut lcd), 0);
    lcd.clear().unwrap();
    assert_eq!(bytes_of_flush(&mut lcd), 2 * (1 + 16) - 1);
}

/// A delay that adds up the time for which the controller is in one-line mode.
struct OneLineTimer<'a>(&'a Simulator, &'a Cell<u32>);

impl DelayNs for OneLineTimer<'_> {
    fn delay_ns(&mut self, ns: u32) {
        if self.0.state().lines() == 1 {
            self.1.set(self.1.get() + ns);
        }
        self.0.advance_ns(ns.into());
    }
}

/// The microseconds of a blocking recovery, and the passes of a polled one.
fn time_in_one_line_mode<B: Bus>(bus: fn(&Simulator) -> B, is_grounded: bool) -> (u32, u32) {
    let (sim, ns) = (Simulator::new(Panel::LCD_16X2), Cell::new(0));
    if is_grounded {
        [D0, D1, D2, D3].into_iter().for_each(|line| sim.inject(Fault::Stuck(line, Low)));
    }
    let mut lcd = Hd44780::new(bus(&sim), OneLineTimer(&sim, &ns), CONFIG);
    let frame = &mut frame_with("a\nb");
    lcd.flush(frame).unwrap();
    ns.set(0);
    lcd.recover(frame).unwrap();
    let (us, mut passes) = (ns.get() / 1000, 0);
    nb::block!({
        sim.advance_ns(10_000_000);
        passes += u32::from(sim.state().lines() == 1);
        lcd.poll_recover(frame, Now::micros(sim.now_us()))
    })
    .unwrap();
    (us, passes)
}

#[test]
fn a_recovery_is_in_one_line_mode_for_longer_if_d0_to_d3_are_grounded() {
    for (is_grounded, most_us, passes) in [(false, 500, 2), (true, 1400, 6)] {
        let write_only = time_in_one_line_mode(Simulator::four_bit, is_grounded);
        let (busy_flag_us, _) = time_in_one_line_mode(Simulator::four_bit_open_drain, is_grounded);
        assert_eq!(write_only.1, passes);
        for us in [write_only.0, busy_flag_us] {
            assert!((1..=most_us).contains(&us), "{us} us");
        }
    }
}

#[test]
fn probe_reads_from_0x3c_and_0x3d_but_not_from_0x3e() {
    let sim = Simulator::new(Panel::LCD_16X2);
    probe(&mut sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000)).unwrap();
    let is_read = |address| sim.i2c_log().iter().any(|it| it.address() == address && it.is_read());
    assert_eq!([0x3C, 0x3D, 0x3E, 0x3F].map(is_read), [true, true, false, true]);
}

#[test]
fn pin_writes_has_every_call_of_one_pin_even_if_it_changed_nothing() {
    use embedded_hal::digital::OutputPin;

    let sim = Simulator::new(Panel::LCD_16X2);
    let (mut rs, mut e) = (sim.pin(Rs), sim.pin(E));
    [Low, Low, High].into_iter().for_each(|level| rs.set_state(level).unwrap());
    e.set_low().unwrap();
    assert_eq!([Rs, E, D0].map(|line| sim.pin_writes(line)), [&[Low, Low, High][..], &[Low], &[]]);
}
