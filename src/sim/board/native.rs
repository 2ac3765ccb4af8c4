//! The I2C and SPI ports that are built into a controller.

use super::{Board, lines};
use crate::sim::violation::Evidence;
use crate::sim::{Transfer, ViolationKind};

/// In a control byte: another control byte follows the next payload byte.
const CONTINUATION: u8 = 0x80;
/// In a control byte: the payload is data, and not an instruction.
const REGISTER_SELECT: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NativePort {
    I2c { address: u8 },
    Spi,
}

impl Board {
    pub fn attach_native(&mut self, port: NativePort) {
        if self.native_port != Some(port) {
            self.remove_serial_device();
            self.native_port = Some(port);
            self.settle();
        }
    }

    /// The port that is in use and its fastest clock, if the controller is there and has one.
    pub(super) fn working_native_port(&self) -> Option<(NativePort, u32)> {
        let port = self.native_port.filter(|_| !self.wires.faults.no_module)?;
        let max_hz = match port {
            NativePort::I2c { .. } => self.panel.model.max_i2c_hz(self.settings.supply_mv),
            NativePort::Spi => self.panel.model.max_spi_hz(),
        };
        Some((port, max_hz?))
    }

    pub(super) fn start_native_message(&mut self, is_read: bool, clock_hz: u32) {
        self.control_byte = None;
        if let Some((_, max_hz)) = self.working_native_port().filter(|port| clock_hz > port.1) {
            self.report(ViolationKind::SerialClock, Evidence::TooFast { clock_hz, max_hz });
        }
        if is_read {
            let evidence = Evidence::Text("it can hang the module until its power is cycled");
            self.report(ViolationKind::UnsupportedRead, evidence);
        }
    }

    pub(super) fn write_native_i2c(&mut self, byte: u8) {
        let Some(control) = self.control_byte else {
            if byte & !(CONTINUATION | REGISTER_SELECT) != 0 {
                self.report(ViolationKind::UndefinedControlByte, Evidence::Byte(byte));
            }
            self.control_byte = Some(byte);
            return;
        };
        if control & CONTINUATION != 0 {
            self.control_byte = None;
        }
        self.write_whole_byte(Transfer::new(control & REGISTER_SELECT != 0, byte));
    }

    pub(super) fn write_native_spi(&mut self, byte: u8) {
        let is_data = self.wires.module_end.sample(self.now) & lines::RS != 0;
        self.write_whole_byte(Transfer::new(is_data, byte));
    }

    fn write_whole_byte(&mut self, transfer: Transfer) {
        self.finish_strobe(0, |chip, _, context| Some(chip.write_whole_byte(transfer, context)));
        self.inject_due_faults();
    }
}
