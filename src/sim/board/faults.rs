//! What each fault does to the board.

use core::mem;
use core::sync::atomic::AtomicU8;

use embedded_hal::digital::PinState;

use super::{Board, lines};
use crate::sim::chip::Chip;
use crate::sim::fault::Schedule;
use crate::sim::{Fault, Moment, PinFault};

/// Faults that wait for a moment or a call.
#[derive(Debug, Default)]
pub struct PendingFaults {
    schedule: Schedule,
    pin_failure: Option<PinFailure>,
    nack: bool,
    sends_only_from_ram: bool,
}

#[derive(Clone, Copy, Debug)]
enum PinFailure {
    WithoutEffect,
    AfterEffect,
}

impl Board {
    pub fn schedule(&mut self, moment: Moment, fault: Fault) {
        self.pending.schedule.add(self.record.counts, moment, fault);
    }

    pub fn inject_due_faults(&mut self) {
        while let Some(fault) = self.pending.schedule.take_due(&self.record.counts) {
            self.inject(fault);
        }
    }

    pub fn inject(&mut self, fault: Fault) {
        let wiring = &mut self.wires.faults;
        match fault {
            Fault::StrayPulse => self.stray_pulse(),
            Fault::PowerLoss => {
                self.reset_expander();
                self.power_on_module();
            }
            Fault::NoModule => {
                wiring.no_module = true;
                self.power_on_module();
            }
            Fault::Unplugged => {
                (wiring.no_module, wiring.unplugged) = (true, true);
                self.reset_expander();
                self.power_on_module();
            }
            Fault::Stuck(line, level) => {
                let line = lines::of(line);
                let level = if level == PinState::High { line } else { 0 };
                wiring.stuck |= line;
                wiring.stuck_levels = lines::merged(wiring.stuck_levels, level, line);
            }
            Fault::Open(line) => wiring.open |= lines::of(line),
            Fault::Shorted(one, other) => wiring.shorts.push(lines::of(one) | lines::of(other)),
            Fault::BadDdram { address, bit } => {
                let index = self.chip_index(address);
                self.chips[index].memory_mut().ddram.break_bit(address, bit);
            }
            Fault::BadCgram { address, bit } => {
                let index = self.chip_index(address);
                self.chips[index].memory_mut().cgram.break_bit(address, bit);
            }
            Fault::PinFailure => self.pending.pin_failure = Some(PinFailure::WithoutEffect),
            Fault::PinFailureAfterEffect => {
                self.pending.pin_failure = Some(PinFailure::AfterEffect);
            }
            Fault::Nack => self.pending.nack = true,
            Fault::SendsOnlyFromRam => self.pending.sends_only_from_ram = true,
        }
        self.settle();
    }

    pub fn repair(&mut self) {
        self.pending = PendingFaults::default();
        for chip in &mut self.chips {
            chip.memory_mut().repair();
        }
        if mem::take(&mut self.wires.faults).no_module {
            self.power_on_module();
        }
        self.settle();
    }

    /// Counts a pin call or SPI transaction, and lets a pending failure hit it.
    pub(super) fn fallible_call<T>(
        &mut self,
        effect: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, PinFault> {
        self.begin_call();
        match self.pending.pin_failure.take() {
            None => Ok(effect(self)),
            Some(PinFailure::WithoutEffect) => Err(PinFault),
            Some(PinFailure::AfterEffect) => {
                effect(self);
                Err(PinFault)
            }
        }
    }

    /// Counts an I2C byte, and tells whether a pending NACK hits it.
    pub(super) fn is_i2c_byte_refused(&mut self) -> bool {
        self.begin_call();
        mem::take(&mut self.pending.nack)
    }

    /// Whether the host's I2C or SPI can send `bytes` from where they are.
    pub fn can_send(&self, bytes: &[u8]) -> bool {
        !(self.pending.sends_only_from_ram && is_constant(bytes))
    }

    fn begin_call(&mut self) {
        self.record.counts.calls += 1;
        self.inject_due_faults();
    }

    fn stray_pulse(&mut self) {
        for index in 0..self.chips.len() {
            self.finish_strobe(index, Chip::stray_pulse);
        }
    }

    fn power_on_module(&mut self) {
        self.is_addressed &= self.native_port.is_none();
        for chip in &mut self.chips {
            chip.power_on(self.now);
        }
        self.start_from_present_levels();
    }
}

/// Linkers put a program's constants below its variables. Stacks and heaps are above, or far away.
fn is_constant(bytes: &[u8]) -> bool {
    const LARGEST_PROGRAM: usize = 128 << 20;
    static VARIABLE: AtomicU8 = AtomicU8::new(1);
    let distance = (&raw const VARIABLE).addr().wrapping_sub(bytes.as_ptr().addr());
    !bytes.is_empty() && distance < LARGEST_PROGRAM
}
