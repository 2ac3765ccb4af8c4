//! Everything behind the handle: the clock, the wires, and the chips at their far end.

mod backpack;
mod expander;
mod expander_port;
mod faults;
mod gpio;
pub(super) mod lines;
mod mcp;
mod native;
mod pins;
mod playback;
mod serial;
pub(super) mod wires;

use std::vec::Vec;

pub use backpack::BackpackWiring;
pub(super) use expander::{Expander, ExpanderModel};
pub(super) use gpio::Drive;
pub(super) use native::NativePort;
pub(super) use playback::Input;
pub(super) use serial::SpiTransaction;

use super::chip::{Chip, Completed, Context, ExtraState, Memory};
use super::record::Record;
use super::settings::Settings;
use super::violation::Evidence;
use super::{Panel, Screen, ViolationKind};
use crate::bus::Line;
use faults::PendingFaults;
use lines::Lines;
use wires::{Outputs, Target, Wires};

/// A data line shorted to E can make a controller strobe itself for ever.
const MAX_SETTLING_ROUNDS: usize = 4;

#[derive(Debug)]
pub(super) struct Board {
    pub now: u64,
    pub settings: Settings,
    pub wires: Wires,
    pub record: Record,
    panel: Panel,
    /// One, or two on a 40x4 panel.
    chips: Vec<Chip>,
    /// At most one of these two is present.
    expander: Option<Expander>,
    native_port: Option<NativePort>,
    /// The control byte that applies to the next byte on a native I2C port.
    control_byte: Option<u8>,
    /// Whether the device takes part in the I2C message in progress.
    is_addressed: bool,
    pending: PendingFaults,
    /// Lines whose bus contention has been reported already.
    contended: Lines,
    /// The latest levels from a capture that is being replayed.
    played_levels: Lines,
}

impl Board {
    pub fn new(panel: Panel) -> Self {
        Self {
            now: 0,
            settings: panel.default_settings(),
            wires: Wires::new(),
            record: Record::default(),
            panel,
            chips: Chip::all_of(&panel),
            expander: None,
            native_port: None,
            control_byte: None,
            is_addressed: false,
            pending: PendingFaults::default(),
            contended: 0,
            played_levels: 0,
        }
    }

    pub fn advance(&mut self, ns: u64) {
        self.now = self.now.saturating_add(ns);
    }

    pub fn first_chip(&self) -> &Chip {
        &self.chips[0]
    }

    pub fn extra_state(&self) -> Option<ExtraState> {
        self.first_chip().extra_state(&self.settings)
    }

    pub fn memory_at(&self, address: u8) -> &Memory {
        self.chips[self.chip_index(address)].memory()
    }

    pub fn busy_until(&self) -> u64 {
        let chips = self.chips.iter();
        let times = chips.map(|chip| chip.busy_until(self.now, &self.settings));
        times.max().unwrap_or(0)
    }

    pub fn is_high_at_module(&self, line: Line) -> bool {
        self.wires.module_end.sample(self.now) & lines::of(line) != 0
    }

    pub fn screen(&self) -> Screen {
        let mut screen = Screen::new(&self.panel, self.is_backlight_on());
        for chip in &self.chips {
            chip.draw(&self.panel, &self.settings, &mut screen);
        }
        screen
    }

    /// Bit 7 of a RAM address picks the controller.
    fn chip_index(&self, address: u8) -> usize {
        usize::from(address >> 7) % self.chips.len()
    }

    /// Changes the host's outputs, all in the same instant.
    fn set_outputs(&mut self, selected: Lines, high: Lines) {
        let changed = (self.wires.set_high ^ high) & selected;
        self.wires.set_high ^= changed;
        self.record.counts.edges += u64::from(changed.count_ones());
        self.settle();
        self.inject_due_faults();
    }

    /// The levels that the host reads on these lines.
    fn read_inputs(&mut self, selected: Lines) -> Lines {
        self.for_each_chip(|chip, _, context| chip.check_read_delay(selected, context));
        self.wires.host_end.sample(self.now) & selected
    }

    /// Carries a change to the chips, and their answer back.
    fn settle(&mut self) {
        for _ in 0..MAX_SETTLING_ROUNDS {
            let outputs = self.chip_outputs();
            self.propagate(outputs);
            if self.chip_outputs() == outputs {
                break;
            }
        }
        self.check_contention();
    }

    /// A falling E comes before the changes made with it and a rising E after them, so that these
    /// have a hold or set-up time of 0.
    fn propagate(&mut self, chip_outputs: Outputs) {
        let targets = self.wires.targets(chip_outputs);
        let before = self.wires.module_end.levels;
        let after = targets.1.levels;
        for index in 0..self.chips.len() {
            if before & !after & self.chips[index].enable != 0 {
                self.finish_strobe(index, Chip::enable_fell);
            }
        }
        self.reach(targets);
        if before != after {
            self.for_each_chip(|chip, end, context| {
                chip.lines_changed(before ^ after, end, context);
            });
        }
    }

    /// Lets the chips take the lines as they find them, with no edges, as at power-on.
    fn start_from_present_levels(&mut self) {
        let targets = self.wires.targets(Outputs::default());
        self.reach(targets);
        self.for_each_chip(Chip::adopt_levels);
        self.settle();
    }

    fn reach(&mut self, targets: (Target, Target)) {
        self.wires.reach(targets, self.now);
        if let Some(waveform) = &mut self.record.waveform {
            waveform.add_module_lines(self.now, self.wires.module_end.levels);
        }
    }

    fn chip_outputs(&self) -> Outputs {
        let outputs = self.chips.iter().map(Chip::outputs);
        outputs.fold(Outputs::default(), |all, one| all.with(one, lines::DATA))
    }

    fn check_contention(&mut self) {
        let mut driven = self.wires.driven_by_host();
        let mut contended = 0;
        for chip in &self.chips {
            contended |= driven & chip.outputs().driven();
            driven |= chip.outputs().driven();
        }
        if let Some(line) = lines::lowest_data_line(contended & !self.contended) {
            self.report(ViolationKind::BusContention, Evidence::DrivenTwice(line));
        }
        self.contended = contended;
    }

    fn report(&mut self, kind: ViolationKind, evidence: Evidence) {
        Context::new(self.now, &self.settings, &mut self.record.violations).report(kind, evidence);
    }

    fn for_each_chip(&mut self, mut act: impl FnMut(&mut Chip, &wires::End, &mut Context)) {
        if self.wires.faults.no_module {
            return;
        }
        let mut context = Context::new(self.now, &self.settings, &mut self.record.violations);
        for chip in &mut self.chips {
            act(chip, &self.wires.module_end, &mut context);
        }
    }

    /// Runs something that ends a strobe or a serial byte on one chip, and records what came of it.
    fn finish_strobe(
        &mut self,
        index: usize,
        finish: impl FnOnce(&mut Chip, &wires::End, &mut Context) -> Option<Completed>,
    ) {
        if self.wires.faults.no_module {
            return;
        }
        let is_echo = self.chips[index].is_strobe_counted();
        let mut context = Context::new(self.now, &self.settings, &mut self.record.violations);
        let completed = finish(&mut self.chips[index], &self.wires.module_end, &mut context);
        self.record.latest = completed.or(self.record.latest);
        match completed {
            None => {}
            Some(Completed::StatusRead) => self.record.counts.status_reads += 1,
            Some(Completed::DataRead) => self.record.counts.data_reads += 1,
            Some(Completed::Write { transfer, executed }) => {
                if !is_echo {
                    self.record.counts.transfers += 1;
                    self.record.transfers.push(transfer);
                    let others = self.chips.iter_mut().enumerate();
                    others
                        .filter(|&(other, _)| other != index)
                        .for_each(|(_, chip)| chip.mark_strobe_counted());
                }
                if executed {
                    self.record_screen();
                }
            }
        }
    }

    fn record_screen(&mut self) {
        if let Some(mut screens) = self.record.screens.take() {
            screens.push(self.screen());
            self.record.screens = Some(screens);
        }
    }
}
