//! The PCF8574, MCP23008 and 74HC595.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::{ErrorKind, I2c as _, NoAcknowledgeSource, Operation};
use embedded_hal::spi::SpiDevice;
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::sim::ViolationKind::{AddressHold, AddressSetup, DataHold};
use hd44780_lcd::sim::{BackpackWiring, Fault, I2c, Moment, Panel, Simulator};

use crate::host::{COMMON_BACKPACK, MS, US, kinds, lcd};

/// RS on bit 0, E on bit 2 and data on bits 4 to 7, with R/W grounded.
const WRITE_ONLY: BackpackWiring = BackpackWiring::new(0, 2, [4, 5, 6, 7]);

/// Initialises the module and prints `A`, strobing the bits of `enable`.
fn print_a(sim: &Simulator, enable: u8, mut output: impl FnMut(u8)) {
    sim.advance_ns(40 * MS);
    for port in [0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0, 0x41, 0x11] {
        [port, port | enable, port].into_iter().for_each(&mut output);
        sim.advance_ns(5 * MS);
    }
}

fn ready_pcf8574(sim: &Simulator, backpack: BackpackWiring, enable: u8) -> I2c {
    let mut i2c = sim.pcf8574(0x27, backpack, 100_000);
    i2c.write(0x27, &[!enable]).unwrap();
    print_a(sim, enable, |port| i2c.write(0x27, &[port]).unwrap());
    i2c
}

#[test]
fn a_pcf8574_powers_up_high_without_harm() {
    for backpack in [COMMON_BACKPACK, WRITE_ONLY] {
        let sim = lcd();
        sim.pcf8574(0x27, backpack, 100_000);
        assert!(sim.is_high(E) && sim.is_high(Rs) && sim.is_backlight_on());
        ready_pcf8574(&sim, backpack, 0x04);
        sim.assert_rows(&["A"]);
    }
}

#[test]
fn a_pcf8574_drives_both_halves_of_a_40x4() {
    let sim = Simulator::new(Panel::LCD_40X4);
    ready_pcf8574(&sim, WRITE_ONLY.with_second_enable(1), 0x06);
    sim.assert_rows(&["A", "", "A"]);
    assert_eq!(sim.counts().transfers(), 7);
}

#[test]
fn outputs_that_change_together_break_setup_and_hold() {
    for (ports, kind) in
        [(&[0x14][..], AddressSetup), (&[0x15, 0x10], AddressHold), (&[0x15, 0x21], DataHold)]
    {
        let sim = lcd();
        ready_pcf8574(&sim, COMMON_BACKPACK, 0x04).write(0x27, ports).unwrap();
        assert_eq!(kinds(&sim), [kind]);
    }
}

#[test]
fn a_pcf8574_reads_the_real_levels() {
    let sim = lcd();
    let mut i2c = ready_pcf8574(&sim, COMMON_BACKPACK, 0x04);
    let (mut high, mut low) = ([0], [0]);
    i2c.write_read(0x27, &[0xFA, 0xFE], &mut high).unwrap();
    i2c.write_read(0x27, &[0xFA, 0xFE], &mut low).unwrap();
    assert_eq!((high, low), ([0x0E], [0x1E]));
    sim.assert_no_violations();
}

#[test]
fn i2c_takes_wire_time_and_is_logged() {
    let sim = lcd();
    let mut i2c = sim.pcf8574(0x27, COMMON_BACKPACK, 100_000);
    let mut port = [0];
    let mut operations =
        [Operation::Write(&[0xFB]), Operation::Write(&[0xF0]), Operation::Read(&mut port)];
    i2c.transaction(0x27, &mut operations).unwrap();
    assert_eq!(sim.now_ns(), (5 * 9 + 3) * 10 * US);
    let counts = sim.counts();
    assert_eq!((counts.i2c_transactions(), counts.wire_bytes(), counts.calls()), (1, 5, 5));
    let log = sim.i2c_log();
    let log: Vec<_> =
        log.iter().map(|sent| (sent.address(), sent.is_read(), sent.bytes())).collect();
    assert_eq!(log, [(0x27, false, &[0xFB, 0xF0][..]), (0x27, true, &[0xF0])]);
}

#[test]
fn a_refused_byte_has_no_effect_and_ends_the_transaction() {
    let at_address = Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
    let at_data = Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data));
    for (call, outcome, is_lit) in [(0, at_address, true), (1, at_data, true), (2, at_data, false)]
    {
        let sim = lcd();
        let mut i2c = sim.pcf8574(0x27, COMMON_BACKPACK, 100_000);
        assert_eq!(i2c.write(0x3F, &[0xF7]), at_address);
        sim.inject_at(Moment::Call(call), Fault::Nack);
        assert_eq!(i2c.write(0x27, &[0xF7, 0xFF, 0xFF]), outcome);
        assert_eq!(sim.is_backlight_on(), is_lit);
        assert_eq!(i2c.write(0x27, &[0xFF]), Ok(()));
    }
}

#[test]
fn the_backlight_may_be_active_low() {
    let sim = lcd();
    let mut i2c = sim.pcf8574(0x27, WRITE_ONLY.with_backlight(3, PinState::Low), 100_000);
    assert!(!sim.is_backlight_on());
    i2c.write(0x27, &[0xF7]).unwrap();
    assert!(sim.is_backlight_on());
}

#[test]
fn an_mcp23008_drives_only_its_outputs() {
    for (direction, text) in [(0xFF, ""), (0x00, "A")] {
        let sim = lcd();
        let mut i2c = sim.mcp23008(0x20, COMMON_BACKPACK, 400_000);
        i2c.write(0x20, &[0x00, direction]).unwrap();
        print_a(&sim, 0x04, |port| i2c.write(0x20, &[0x09, port]).unwrap());
        sim.assert_rows(&[text]);
    }
}

#[test]
fn an_mcp23008_advances_its_pointer_unless_told_not_to() {
    for (iocon, direction, latch) in [(0x00, 0x30, 0x20), (0x20, 0xFF, 0x30)] {
        let mut i2c = lcd().mcp23008(0x20, WRITE_ONLY, 400_000);
        i2c.write(0x20, &[0x05, iocon]).unwrap();
        i2c.write(0x20, &[0x09, 0x10, 0x20, 0x30]).unwrap();
        for (register, expected) in [(0x00, direction), (0x0A, latch)] {
            let mut value = [0];
            i2c.write_read(0x20, &[register], &mut value).unwrap();
            assert_eq!(value, [expected]);
        }
    }
}

#[test]
fn an_mcp23008_reads_the_module_through_its_inputs() {
    let sim = lcd();
    let mut i2c = sim.mcp23008(0x20, COMMON_BACKPACK, 400_000);
    for bytes in [[0x00, 0xF0], [0x09, 0x02], [0x09, 0x06]] {
        i2c.write(0x20, &bytes).unwrap();
    }
    let mut port = [0];
    i2c.write_read(0x20, &[0x09], &mut port).unwrap();
    assert_eq!(port, [0x86]);
    sim.assert_no_violations();
}

#[test]
fn power_loss_resets_the_expander_too() {
    let sim = lcd();
    let mut i2c = sim.mcp23008(0x20, COMMON_BACKPACK, 400_000);
    i2c.write(0x20, &[0x00, 0x00]).unwrap();
    sim.inject_at(Moment::Call(2), Fault::PowerLoss);
    assert!(i2c.write(0x20, &[0x09, 0x08]).is_err());
    i2c.write(0x20, &[0x09, 0x08]).unwrap();
    assert!(!sim.is_backlight_on());
}

#[test]
fn a_74hc595_latches_the_last_byte_of_each_transaction() {
    let sim = lcd();
    let mut spi = sim.hc595(WRITE_ONLY, 1_000_000);
    print_a(&sim, 0x04, |port| spi.write(&[0xFF, port]).unwrap());
    sim.assert_rows(&["A"]);
    assert_eq!(sim.now_ns(), 90 * MS + 30 * 16 * US);
    assert_eq!((sim.counts().calls(), sim.counts().wire_bytes()), (30, 60));

    sim.inject(Fault::PinFailure);
    assert!(spi.write(&[0x00]).is_err());
    assert!(sim.is_high(Rs));
}

fn write_then_read(i2c: &mut I2c, port: u8) -> u8 {
    let mut levels = [0];
    i2c.write_read(0x27, &[port], &mut levels).unwrap();
    levels[0]
}

#[test]
fn a_pcf8574_reads_its_latch_and_the_load_on_each_pin() {
    let wiring = WRITE_ONLY.with_rw(1);
    for (backpack, is_lit, released) in [
        (wiring.with_npn_backlight(3), true, 0xF3),
        (wiring.with_backlight(3, PinState::High), true, 0xFB),
        (wiring.with_backlight(3, PinState::Low), false, 0xFB),
    ] {
        let sim = lcd();
        let mut i2c = sim.pcf8574(0x27, backpack, 100_000);
        // With E, RS and R/W high the controller drives the high nibble of a space.
        assert_eq!(write_then_read(&mut i2c, 0xFF), 0x24 | released & 0x0F);
        assert_eq!(write_then_read(&mut i2c, 0xFB), released);
        assert_eq!(sim.is_backlight_on(), is_lit);
        assert_eq!(write_then_read(&mut i2c, 0x00), 0x00);
    }
}

#[test]
fn a_spare_pin_of_a_pcf8574_is_an_input_while_its_latch_is_high() {
    let sim = lcd();
    let mut i2c = sim.pcf8574(0x27, WRITE_ONLY, 100_000);
    sim.drive_expander_pin(1, Some(PinState::Low));
    assert_eq!(write_then_read(&mut i2c, 0x0A), 0x08);
    sim.drive_expander_pin(1, None);
    assert_eq!(write_then_read(&mut i2c, 0x0A), 0x0A);
}

#[test]
fn an_eight_bit_expander_leaves_higher_pins_unwired() {
    let sim = lcd();
    sim.pcf8574(0x27, WRITE_ONLY.with_rw(9).with_backlight(8, PinState::High), 100_000);
    assert!(!sim.is_high(Rw) && sim.is_backlight_on());
}

#[test]
fn an_unplugged_backpack_does_not_answer_and_returns_freshly_powered() {
    let sim = lcd();
    let mut i2c = ready_pcf8574(&sim, COMMON_BACKPACK, 0x04);
    sim.inject(Fault::Unplugged);
    assert_eq!(i2c.write(0x27, &[0]), Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)));
    assert!(!sim.is_backlight_on());
    sim.advance_ns(100 * MS);
    sim.repair();
    assert!(sim.is_high(E) && sim.is_backlight_on() && !sim.state().is_four_bit());
    assert_eq!(sim.busy_until_ns(), sim.now_ns() + 10 * MS);
    ready_pcf8574(&sim, COMMON_BACKPACK, 0x04);
    sim.assert_rows(&["A"]);
}
