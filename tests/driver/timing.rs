//! No limit is broken, however slow the controller, fast the pins or faulty the delay.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Delay, DelayFault, Fault, Panel, Simulator, ViolationKind};
use hd44780_lcd::{Hd44780, Timing};

use crate::CONFIG;
use crate::support::wires::Wires;
use crate::support::{FASTEST, HEART};

fn free_pins() -> Simulator {
    Simulator::new(Panel::LCD_16X2).with_pin_cost_ns(0)
}

/// Uses every kind of wait.
fn work(sim: &Simulator, wires: Wires, delay: Delay, timing: Timing) {
    let mut lcd = Hd44780::new(wires.bus(sim), delay, CONFIG.with_timing(timing));
    let _ = (|| {
        lcd.print("gone")?;
        lcd.clear()?;
        lcd.define_glyph(0, &HEART)?;
        lcd.print("?ine\ntwo\0")?;
        lcd.home()?;
        lcd.print("L")?;
        if Wires::READABLE.contains(&wires) && sim.violations().is_empty() {
            assert_eq!(lcd.read_glyph(0)?, HEART);
        }
        Ok::<(), hd44780_lcd::Error<_>>(())
    })();
}

#[track_caller]
fn assert_works(sim: impl Fn() -> Simulator, delay: impl Fn(&Simulator) -> Delay, timing: Timing) {
    for wires in Wires::ALL {
        let sim = sim();
        work(&sim, wires, delay(&sim), timing);
        sim.assert_rows(&["Line", "two\0"]);
    }
}

fn breaks(sim: &Simulator, kind: ViolationKind) -> bool {
    sim.violations().iter().any(|violation| violation.kind() == kind)
}

#[test]
fn every_oscillator_in_spec_works_by_default_and_when_named() {
    for khz in [190, 270, 350] {
        let sim = || free_pins().with_oscillator_khz(khz);
        assert_works(sim, Simulator::delay, Timing::default());
        assert_works(sim, Simulator::delay, Timing::oscillator_khz(khz));
        assert_works(sim, Simulator::delay, Timing::oscillator_khz(khz).with_exact_delay());
    }
    assert_works(free_pins, Simulator::delay, FASTEST);
}

#[test]
fn the_default_suits_the_slowest_part_with_every_faulty_delay() {
    let slowest = || free_pins().with_execution_us(100, 100, 4100).with_rise_time_ns(6000);
    let ticks = |hz, phase_ns| DelayFault::Ticks { hz, phase_ns };
    let faults =
        (0..10).flat_map(|tenth| [ticks(1_000_000, tenth * 111), ticks(32_768, tenth * 3390)]);
    for fault in faults.chain([DelayFault::Short { percent: 5 }, DelayFault::NanosAsMicros]) {
        println!("{fault:?}");
        for pin_cost_ns in [0, 130, 990] {
            let sim = || slowest().with_pin_cost_ns(pin_cost_ns);
            assert_works(sim, |sim| sim.faulty_delay(fault), Timing::default());
        }
    }
}

#[test]
fn a_delay_that_takes_nanoseconds_for_microseconds_costs_nothing() {
    let (exact, faulty) = (free_pins(), free_pins());
    work(&exact, Wires::FourBit, exact.delay(), Timing::default());
    work(
        &faulty,
        Wires::FourBit,
        faulty.faulty_delay(DelayFault::NanosAsMicros),
        Timing::default(),
    );
    assert_eq!(faulty.now_ns(), exact.now_ns());
}

#[test]
fn the_busy_flag_paces_a_controller_that_is_slower_than_told() {
    for wires in Wires::READABLE {
        let sim = free_pins().with_oscillator_khz(110);
        work(&sim, wires, sim.delay(), FASTEST);
        sim.assert_rows(&["Line", "two\0"]);
    }
}

#[test]
fn without_the_busy_flag_the_status_is_never_read() {
    let sim = free_pins();
    work(&sim, Wires::FourBitOpenDrain, sim.delay(), Timing::default().without_busy_flag());
    sim.assert_rows(&["Line", "two\0"]);
    assert_eq!(sim.counts().status_reads(), 0);
}

#[test]
fn each_figure_can_be_set_too_short() {
    let no_cycle = FASTEST.with_enable_cycle_ns(0);
    for (timing, kind) in [
        (FASTEST.with_instruction_us(30), ViolationKind::WriteWhileBusy),
        (FASTEST.with_data_us(38), ViolationKind::WriteWhileBusy),
        (FASTEST.with_clear_us(1500), ViolationKind::WriteWhileBusy),
        (FASTEST.with_power_on_ms(39), ViolationKind::PowerOnWait),
        (FASTEST.with_enable_high_ns(470), ViolationKind::EnableHigh),
        (no_cycle, ViolationKind::EnableCycle),
        (no_cycle.with_setup_ns(50), ViolationKind::AddressSetup),
    ] {
        let sim = free_pins();
        work(&sim, Wires::FourBit, sim.delay(), timing);
        assert!(breaks(&sim, kind), "{kind}");
    }

    let sim = free_pins().with_rise_time_ns(700);
    work(&sim, Wires::FourBitOpenDrain, sim.delay(), FASTEST);
    assert!(breaks(&sim, ViolationKind::DataSetup));

    let sim = free_pins();
    work(&sim, Wires::FourBit, sim.faulty_delay(DelayFault::Short { percent: 5 }), FASTEST);
    assert!(breaks(&sim, ViolationKind::EnableHigh));
}

#[test]
fn extreme_figures_neither_overflow_nor_hang() {
    let longest = Timing::oscillator_khz(0)
        .with_instruction_us(u16::MAX)
        .with_clear_us(u16::MAX)
        .with_power_on_ms(u16::MAX)
        .with_enable_cycle_ns(u16::MAX)
        .with_enable_high_ns(u16::MAX)
        .with_rise_time_ns(u16::MAX);
    assert_works(free_pins, Simulator::delay, longest);

    let shortest = Timing::oscillator_khz(u32::MAX)
        .with_exact_delay()
        .with_enable_cycle_ns(0)
        .with_enable_high_ns(0)
        .with_setup_ns(0)
        .with_hold_ns(0)
        .with_rise_time_ns(0);
    let sim = free_pins();
    sim.inject(Fault::Stuck(Line::D7, PinState::High));
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG.with_timing(shortest));
    assert_eq!(lcd.init(), Err(hd44780_lcd::Error::Timeout));
}
