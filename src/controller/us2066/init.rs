//! The US2066's init sequence, with the order and the values that Newhaven uses for its modules.

use super::Options;
use super::function_sets::{FUNCTION_SET, FunctionSets};
use super::instruction::Instruction::{self, *};
use crate::Switch::{Off, On};
use crate::controller::extra_init::ExtraInit;
use crate::controller::hd44780::init as hd44780;
use crate::controller::{Modes, Start};
use crate::raw::{Encode, Transfer};

/// Leads to the HD44780's instructions from any state.
///
/// In the OLED command set, the first byte may be taken as a parameter, so it is sent twice. Among
/// the HD44780's instructions it is only a CGRAM address. No cell has that number, so a visible
/// cursor is not drawn there.
const TO_BASIC_SET: &[Instruction] = &[OledCommandSet(Off), OledCommandSet(Off), ExtendedSet(Off)];

#[derive(Debug)]
pub(super) struct Setup {
    pub options: Options,
    pub contrast: u8,
    pub extra_init: Option<&'static ExtraInit>,
    /// The function sets for all that follows the extra init.
    pub function_sets: FunctionSets,
}

impl Setup {
    /// The init sequence up to its clear.
    pub fn start(&self, start: Start, modes: &Modes, send: &mut impl FnMut(Transfer)) {
        let display_off = hd44780::display_off(start, modes).transfer();

        hd44780::wait_for_controller(start, send);
        self.send_regulator(send);
        if start.clears() {
            send(display_off);
        }
        self.send_panel_settings(send);
        // Without a clear this leaves the display on. It comes last, so that a module that has
        // lost its power does not light up before it has its contrast.
        if !start.clears() {
            send(display_off);
        }
    }

    /// Everything outside the HD44780's instructions. It works from any state.
    pub fn send_settings(&self, send: &mut impl FnMut(Transfer)) {
        self.send_regulator(send);
        self.send_panel_settings(send);
    }

    pub fn send_contrast(&self, send: &mut impl FnMut(Transfer)) {
        let instructions = [
            ExtendedSet(On),
            OledCommandSet(On),
            Contrast(self.contrast),
            OledCommandSet(Off),
            ExtendedSet(Off),
        ];
        instructions.iter().for_each(|instruction| instruction.send(self.function_sets, send));
    }

    fn send_regulator(&self, send: &mut impl FnMut(Transfer)) {
        let regulator = SelectRegulator(self.options.regulator);
        send_all(TO_BASIC_SET, send);
        send_all(&[ExtendedSet(On), regulator, ExtendedSet(Off)], send);
    }

    fn send_panel_settings(&self, send: &mut impl FnMut(Transfer)) {
        let settings = [
            ExtendedSet(On),
            OledCommandSet(On),
            DisplayClock(0x70),
            OledCommandSet(Off),
            FourLines,
            Upright,
            SelectRomC,
            ExtendedSet(On),
            OledCommandSet(On),
            SegmentOrder(self.options.segment_pins),
            VslAndGpio(0x00),
            Contrast(self.contrast),
            PhaseLength(0xF1),
            VcomhLevel(0x40),
            OledCommandSet(Off),
            ExtendedSet(Off),
        ];
        send_all(&settings, send);
        if let Some(extra) = self.extra_init {
            extra.send(FUNCTION_SET, send);
            // A list from a module's datasheet has a contrast, which would undo `set_contrast`.
            self.send_contrast(send);
        }
    }
}

fn send_all(instructions: &[Instruction], send: &mut impl FnMut(Transfer)) {
    instructions.iter().for_each(|instruction| instruction.send(FunctionSets::PLAIN, send));
}
