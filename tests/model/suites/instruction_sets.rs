//! Calls that are cut short in another instruction set, where the usual bytes mean something else.

use hd44780_lcd::sim::{Simulator, Transfer};

use super::moments::{SEEN, cut_at_moments, scenario};
use crate::bench::Bench;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::pairs;
use crate::support::wires::Wires;

const TEXT: Call = Text(Print, "a");
const DIM: Call = Set(Contrast(10));
/// In table 1 of an ST7032, the address of this glyph and the shift would be power settings.
const AFTERWARDS: &[Call] =
    &[DefineGlyph(2, 9), ShiftDisplay(Right), SetCursor(1, 1), Text(Print, "b")];

/// The bias, power, follower and contrast instructions that an ST7032 has got in table 1.
fn power_instructions(sim: &Simulator) -> Vec<u8> {
    let mut is_in_table_1 = false;
    let of_power = |transfer| match transfer {
        Transfer::Instruction(byte @ 0x20..=0x3F) => {
            is_in_table_1 = byte & 1 == 1;
            None
        }
        Transfer::Instruction(byte @ (0x10..=0x1F | 0x50..=0x7F)) if is_in_table_1 => Some(byte),
        _ => None,
    };
    sim.transfers().into_iter().filter_map(of_power).collect()
}

#[test]
fn an_st7032_gets_no_power_setting_that_was_not_asked_for() {
    let scenarios = [DIM, Set(Icons(2, 0b1_0101)), Resync].map(|call| scenario(&[TEXT], &[call]));
    // The instructions of the module's datasheet, and then those for a contrast of 10.
    for (module, asked_for) in [
        ("ST7032", [0x14, 0x56, 0x6C, 0x73, 0x54, 0x7A]),
        ("ST7036 16x3", [0x15, 0x55, 0x6E, 0x72, 0x54, 0x7A]),
    ] {
        cut_at_moments(16, &Setup::each(&[module]), SEEN, &scenarios, |setup, bench| {
            let mut strays = power_instructions(bench.make(AFTERWARDS).sim());
            strays.retain(|byte| !asked_for.contains(byte));
            // The driver cannot know how much of a failed write has reached a backpack. So the
            // resync's first nibble, 0x3, may complete a byte of which only half was sent. No such
            // byte has the booster's bit, and the resync then sends the settings again.
            let is_half_byte = matches!(strays[..], [0x13 | 0x53 | 0x63 | 0x73]);
            assert!(
                strays.is_empty() || is_half_byte && setup.bus == Bus::Pcf8574,
                "{strays:02X?}"
            );

            let state = bench.make(&[Set(IconDisplay(On))]).sim().st7032_state().unwrap();
            assert_eq!((state.is_quarter_bias(), state.frequency()), (false, 4));
        });
    }
}

fn assert_has_every_register_of_a_dimmed_us2066(bench: &mut Bench) {
    let undisturbed = Bench::after(&Setup::of("US2066 16x2", Bus::I2c), &[Lcd(DIM)]);
    assert_eq!(bench.make(AFTERWARDS).sim().us2066_state(), undisturbed.sim().us2066_state());
}

#[test]
fn the_next_call_or_a_warm_start_repairs_a_us2066() {
    let setups = Setup::each(&["US2066 16x2"]);
    let scenarios = [DIM, Resync].map(|call| scenario(&[DIM, TEXT], &[call]));
    for first in [&[][..], &[Restart, Lcd(InitWithoutClearing), Lcd(DIM)]] {
        cut_at_moments(4, &setups, SEEN, &scenarios, |_, bench| {
            assert_has_every_register_of_a_dimmed_us2066(bench.take_all(first));
        });
    }
}

#[test]
fn the_contrast_of_a_us2066_can_be_set_between_any_two_polls_of_a_recovery() {
    for (bus, polls) in pairs([Bus::I2c, Bus::Gpio(Wires::EightBitOpenDrain)], 0..150) {
        let setup = Setup { pass_us: 100_000, ..Setup::of("US2066 16x2", bus) };
        let steps = [Frame(Put(Print, "a")), Lcd(Flush), Polls(PollRecover, polls), Lcd(DIM)];
        assert_has_every_register_of_a_dimmed_us2066(&mut Bench::after(&setup, &steps));
    }
}
