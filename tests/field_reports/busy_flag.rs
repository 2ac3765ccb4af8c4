use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Fault, Quirk, ViolationKind};
use hd44780_lcd::{Error, Frame, Timing};

use crate::support::styles::superloop;
use crate::support::wires::Wires;
use crate::{LCD_16X2, lcd, sim_16x2};

#[test]
fn a_dead_display_halts_the_machine() {
    for wires in Wires::READABLE {
        let sim = sim_16x2();
        sim.inject(Fault::Stuck(Line::D7, PinState::High));
        assert_eq!(wires.lcd(&sim, LCD_16X2).init(), Err(Error::Timeout));
        assert!(sim.now_us() < 110_000);
    }
}

#[test]
fn outputs_fight_during_a_read() {
    for wires in Wires::READABLE {
        let sim = sim_16x2();
        wires.lcd(&sim, LCD_16X2).write_bytes(&[0x00, 0xFF]).unwrap();
        assert!(sim.counts().status_reads() > 0);
        assert!(sim.violations().iter().all(|it| it.kind() != ViolationKind::BusContention));
    }
}

#[test]
fn a_shield_ties_rw_to_ground() {
    let sim = sim_16x2();
    sim.inject(Fault::Stuck(Line::Rw, PinState::Low));
    lcd(&sim, LCD_16X2).print("write-only").unwrap();
    sim.assert_rows(&["write-only"]);

    let error = Wires::FourBitOpenDrain.lcd(&sim, LCD_16X2).print("polled").unwrap_err();
    assert!(error.to_string().contains("R/W is grounded"));
}

#[test]
fn a_vfd_hangs_the_poll_loop() {
    for khz in [190, 230, 270, 310, 350] {
        let sim = sim_16x2().with_oscillator_khz(khz).with_quirk(Quirk::HighNibbleWhileBusy);
        Wires::FourBitOpenDrain.lcd(&sim, LCD_16X2).print("Itron\nCU20025").unwrap();
        sim.assert_rows(&["Itron", "CU20025"]);
    }
}

/// An `nb` poll can come at any moment, so it could straddle the end of the busy time.
#[test]
fn a_vfd_needs_timed_polls() {
    for khz in [190, 230, 270, 310, 350] {
        let sim = sim_16x2().with_oscillator_khz(khz).with_quirk(Quirk::HighNibbleWhileBusy);
        let mut lcd = Wires::FourBitOpenDrain
            .lcd(&sim, LCD_16X2.with_timing(Timing::default().without_busy_flag()));
        let mut frame = Frame::<16, 2>::new(&LCD_16X2);
        frame.print("Itron\nCU20025");
        superloop(&sim, |now| lcd.poll_flush(&mut frame, now)).unwrap();
        sim.assert_rows(&["Itron", "CU20025"]);
    }
}
