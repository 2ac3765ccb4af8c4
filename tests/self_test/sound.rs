//! A sound display is all well, with its speed measured.

use crate::support::FASTEST;
use crate::support::wires::Wires;
use hd44780_lcd::bus::Pcf8574;
use hd44780_lcd::sim::{BackpackWiring, DelayFault, Panel, Quirk, Simulator};
use hd44780_lcd::{CharacterSize, Config, Diagnosis, Geometry, Hd44780, Timing};

use crate::bench::*;

#[test]
fn a_sound_display_is_all_well_and_left_clear_with_no_rule_broken() {
    for bench in Bench::all() {
        let (sim, diagnosis) = bench.run(&[]);
        // An HD66717 takes 310 clocks at 80 kHz.
        assert_all_well(diagnosis, if bench.module.is_hd44780() { 1520 } else { 3875 }, 25);
        sim.assert_rows(&[]);
        assert!(sim.state().is_display_on(), "{bench:?}");
    }
}

#[test]
fn the_clear_time_follows_the_oscillator() {
    for (khz, clear_us) in [(125, 3283), (190, 2160), (270, 1520), (350, 1173)] {
        for wires in Wires::READABLE {
            let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(khz);
            assert_all_well(self_test(&sim, wires.bus(&sim), CONFIG), clear_us, 5);
            sim.assert_no_violations();
        }
        let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(khz);
        assert_all_well(
            self_test(&sim, pcf8574(&sim, BackpackWiring::COMMON), CONFIG),
            clear_us,
            25,
        );
        sim.assert_no_violations();
    }
}

#[test]
fn the_clear_time_is_as_exact_as_the_delay() {
    for (fault, tolerance_us) in [
        (DelayFault::Ticks { hz: 32_768, phase_ns: 30_000 }, 200),
        (DelayFault::Short { percent: 5 }, 85),
        (DelayFault::NanosAsMicros, 5),
        (DelayFault::RtosTicks { hz: 100, phase_ns: 0 }, 5),
        (DelayFault::SkipsSingleTick { hz: 1_000_000 }, 5),
    ] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = Hd44780::new(sim.four_bit_open_drain(), sim.faulty_delay(fault), CONFIG);
        assert_all_well(lcd.self_test().unwrap(), 1520, tolerance_us);
        sim.assert_no_violations();
    }
}

#[test]
fn other_layouts_timings_and_clones_are_all_well() {
    let tall = Config::new(Geometry::LCD_16X1).with_character_size(CharacterSize::Dots5x10);
    let module = |panel| Simulator::new(panel);
    let clone = |quirk| module(Panel::LCD_16X2).with_quirk(quirk);
    for wires in Wires::READABLE {
        for (sim, config, clear_us) in [
            (module(Panel::LCD_16X1), tall, 1520),
            (module(Panel::LCD_16X1_SPLIT), Config::new(Geometry::LCD_16X1_SPLIT), 1520),
            (module(Panel::LCD_20X4), Config::new(Geometry::LCD_20X4), 1520),
            (module(Panel::LCD_16X2), CONFIG.with_timing(FASTEST), 1520),
            (module(Panel::LCD_16X2), CONFIG.with_timing(FASTEST.without_busy_flag()), 1520),
            (clone(Quirk::KeepsAddressOnClear), CONFIG, 1520),
            (clone(Quirk::Ws0010), CONFIG.with_timing(Timing::WS0010), 6200),
        ] {
            assert_all_well(self_test(&sim, wires.bus(&sim), config), clear_us, 20);
            sim.assert_rows(&[]);
        }
    }
}

#[test]
fn a_vfd_that_the_measurement_puts_out_of_step_ends_in_step() {
    let sim = Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::HighNibbleWhileBusy);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG);
    assert_all_well(lcd.self_test().unwrap(), 1520, 20);
    sim.clear_violations();
    lcd.print("OK").unwrap();
    sim.assert_rows(&["OK"]);
}

#[test]
fn waits_that_are_too_short_are_not_blamed_on_the_module() {
    let assert_too_slow = |diagnosis, expected_us: u32| {
        let Diagnosis::TooSlow { clear_us, .. } = diagnosis else { panic!("{diagnosis}") };
        assert!(clear_us.abs_diff(expected_us) < 250, "{clear_us} us, not {expected_us}");
    };
    let timed = CONFIG.with_timing(Timing::DEFAULT.without_busy_flag());
    for (instruction, data, clear) in [(38, 43, 4500), (38, 150, 1520), (150, 43, 1520)] {
        let sim = Simulator::new(Panel::LCD_16X2).with_execution_us(instruction, data, clear);
        assert_too_slow(self_test(&sim, sim.four_bit_open_drain(), timed), clear);
    }

    let sim = Simulator::new(Panel::LCD_16X2).with_rise_time_ns(3000);
    assert_too_slow(self_test(&sim, sim.four_bit_open_drain(), CONFIG.with_timing(FASTEST)), 1520);

    let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(190);
    let declared_too_low = Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 400_000), 0x27)
        .with_clock_hz(100_000);
    assert_too_slow(self_test(&sim, declared_too_low, CONFIG), 2160);
}

#[test]
fn the_busy_flag_makes_up_for_a_slow_module() {
    let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(80);
    assert_all_well(self_test(&sim, sim.four_bit_open_drain(), CONFIG), 5130, 5);
}
