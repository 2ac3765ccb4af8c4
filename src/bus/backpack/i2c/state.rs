//! What an expander's pins should do, and what the chip is known to hold. There is no I/O here.

use core::marker::PhantomData;

use super::chips::{Expander, Model};
use super::pins::PinMode;
use super::plate::{self, Color};
use super::registers::{BANK, IOCON, IOCON_IN_BANK_0, Port, Register, SEQOP, gpio_address};
use super::steps::{self, Step, Transaction};
use crate::bus::backpack::latch::{Latch, with_bits};
use crate::bus::{Connection, Enable, Wiring};
use crate::{InputError, Switch};

/// The error for a pin that the application may not use.
const NOT_SPARE: InputError = InputError::Pin;

/// Arrays of two are indexed by [`Port`].
#[derive(Debug)]
pub struct State<Chip> {
    display_port: Port,
    display_latch: Latch,
    /// The output latch of an MCP23017's other port.
    other_latch: u8,
    inputs: [u8; 2],
    pull_ups: [u8; 2],
    /// The colour that the backlight has when it is on, if the board is the RGB plate.
    plate_color: Option<Color>,
    /// Whether the chip has more to do than serve the display, and so needs the full set-up.
    is_shared: bool,
    /// Whether the last transaction may be a read that the driver does not know of, and so has not
    /// paused after. Writes to the display then end in a read too: see [`Transaction`].
    may_follow_read: bool,
    iocon_is_set: bool,
    /// What each register holds. It is `None` until the register has been read or written, and
    /// while a write may be only partly done.
    shadow: [[Option<u8>; Register::COUNT]; 2],
    chip: PhantomData<Chip>,
}

impl<Chip: Expander> State<Chip> {
    const IOCON_VALUE: u8 = if Chip::MODEL.has_port_b() { BANK | SEQOP } else { SEQOP };

    /// The state for the board that the chip is most often found on.
    pub const fn of_usual_board() -> Self {
        match Chip::MODEL {
            Model::Pcf8574 => Self::new(Port::A, Wiring::COMMON),
            Model::Mcp23008 => Self::new(Port::A, Wiring::ADAFRUIT_I2C),
            Model::Mcp23017 => Self::of_plate(),
        }
    }

    /// The display is on `display_port`, and every other pin is spare.
    pub const fn new(display_port: Port, wiring: Wiring) -> Self {
        let mut inputs = [u8::MAX; 2];
        inputs[display_port as usize] = wiring.mask(Connection::Unused);
        Self {
            display_port,
            display_latch: Latch::new(wiring),
            other_latch: 0,
            inputs,
            pull_ups: [0; 2],
            plate_color: None,
            is_shared: Chip::MODEL.has_port_b(),
            may_follow_read: false,
            iocon_is_set: !Chip::MODEL.has_registers(),
            shadow: [[None; Register::COUNT]; 2],
            chip: PhantomData,
        }
    }

    /// The colours are outputs, and are lit because every latch starts low.
    const fn of_plate() -> Self {
        Self {
            inputs: [plate::BUTTONS | Port::of(plate::SPARE_PIN).1, 0],
            pull_ups: [plate::BUTTONS, 0],
            plate_color: Some(Color::White),
            ..Self::new(Port::B, plate::WIRING)
        }
    }

    pub fn display_port(&self) -> Port {
        self.display_port
    }

    pub fn display_latch(&self) -> &Latch {
        &self.display_latch
    }

    pub fn display_latch_mut(&mut self) -> &mut Latch {
        &mut self.display_latch
    }

    /// The register address that must come before bytes for the display's latch.
    pub fn display_latch_address(&self) -> Option<u8> {
        Chip::MODEL.has_registers().then(|| Register::Olat.address(self.display_port))
    }

    pub fn knows_display_latch(&self) -> bool {
        self.iocon_is_set && self.shadow(self.display_port, Register::Olat).is_some()
    }

    pub fn note_display_latch(&mut self, value: Option<u8>) {
        self.note(self.display_port, Register::Olat, value);
    }

    pub fn may_follow_read(&self) -> bool {
        self.may_follow_read
    }

    /// Prepares for steps that the application asked for, and not the driver.
    pub fn begin_pin_update(&mut self) {
        self.may_follow_read = self.is_shared;
    }

    /// Prepares for the steps of `Bus::start`, which the driver follows with a pause.
    pub fn begin_start(&mut self) {
        self.may_follow_read = false;
        self.forget();
    }

    /// Assumes nothing more about the chip, which may have lost power.
    fn forget(&mut self) {
        self.iocon_is_set = !Chip::MODEL.has_registers();
        self.shadow = [[None; Register::COUNT]; 2];
    }

    /// Asks for E to be low, and for all the display's lines to be outputs.
    pub fn claim_display_lines(&mut self) {
        if self.is_shared {
            let (port, lines) = (self.display_port as usize, self.display_latch.display_lines());
            self.display_latch.set_enable(Enable::LOW);
            self.inputs[port] &= !lines;
            self.pull_ups[port] &= !lines;
            // If the writes fail, a call for a spare pin must learn the lines again, and not
            // complete this change.
            self.shadow[port] = [None; Register::COUNT];
        }
    }

    pub fn learn_steps(&self) -> &'static [Step] {
        if self.is_shared { steps::LEARN } else { steps::OPEN_FOR_DISPLAY }
    }

    pub fn store_steps(&self) -> &'static [Step] {
        if self.is_shared { steps::STORE } else { &[] }
    }

    /// The plate's red and green are not on the display's port. If they have changed, this step
    /// follows the next write to the display.
    pub fn backlight_step(&self) -> Option<Step> {
        let is_due = Chip::MODEL.has_port_b()
            && self.plate_color.is_some()
            && self.iocon_is_set
            && self.needs(Step::Store(Port::A, Register::Olat));
        let write = if self.may_follow_read { Step::Store } else { Step::Send };
        is_due.then_some(write(Port::A, Register::Olat))
    }

    pub fn set_backlight(&mut self, light: Switch) {
        self.display_latch.set_backlight(light);
        let Some(color) = self.plate_color else { return };
        for (pin, is_lit) in color.pins() {
            // A low level lights a colour.
            self.set_output_level(pin, !(is_lit && light.is_on()));
        }
    }

    pub fn set_color(&mut self, color: Color) -> Result<(), InputError> {
        self.ensure_plate()?;
        self.plate_color = Some(color);
        self.set_backlight(Switch::On);
        Ok(())
    }

    pub fn ensure_plate(&self) -> Result<(), InputError> {
        self.plate_color.map(|_| ()).ok_or(NOT_SPARE)
    }

    /// Lets the application use `pin` if it is spare. Returns its port and its bit.
    pub fn use_spare_pin(&mut self, pin: u8) -> Result<(Port, u8), InputError> {
        let (port, bit) = Port::of(pin);
        let is_spare = if self.plate_color.is_some() {
            pin == plate::SPARE_PIN
        } else if port == self.display_port {
            self.display_latch.wiring().mask(Connection::Unused) & bit != 0
        } else {
            Chip::MODEL.has_port_b()
        };
        if !is_spare || pin >= 16 {
            return Err(NOT_SPARE);
        }
        self.is_shared = true;
        Ok((port, bit))
    }

    pub fn set_pin(&mut self, pin: u8, mode: PinMode) -> Result<(), InputError> {
        let (port, bit) = self.use_spare_pin(pin)?;
        let is_input = matches!(mode, PinMode::Input | PinMode::InputPullUp);
        let inputs = &mut self.inputs[port as usize];
        *inputs = with_bits(*inputs, bit, is_input);
        if is_input && Chip::MODEL.has_registers() {
            let pull_ups = &mut self.pull_ups[port as usize];
            *pull_ups = with_bits(*pull_ups, bit, mode == PinMode::InputPullUp);
        } else {
            // An input of a PCF8574 is an output that is left high.
            self.set_output_level(pin, mode != PinMode::Low);
        }
        Ok(())
    }

    /// Returns the transaction for `step`, or `None` if the step is not needed. Once the
    /// transaction has succeeded, call [`finish`](Self::finish).
    pub fn begin(&mut self, step: Step) -> Option<Transaction> {
        if !self.needs(step) {
            return None;
        }
        if let Step::Store(port, register) | Step::Send(port, register) = step {
            self.note(port, register, None);
        }
        let read = |address| match Chip::MODEL.has_registers() {
            true => Transaction::WriteOneAndRead([address]),
            false => Transaction::Read,
        };
        let write =
            |port, register: Register| [register.address(port), self.wanted(port, register)];
        Some(match step {
            Step::CheckIocon => read(IOCON),
            Step::SelectBank0 => Transaction::WriteTwoAndRead([IOCON, 0]),
            Step::StoreIocon if Chip::MODEL.has_port_b() => {
                Transaction::WriteTwoAndRead([IOCON_IN_BANK_0, Self::IOCON_VALUE])
            }
            Step::StoreIocon => Transaction::WriteTwoAndRead([IOCON, Self::IOCON_VALUE]),
            Step::Learn(register) => read(register.address(self.display_port)),
            Step::Store(..) if !Chip::MODEL.has_registers() => {
                Transaction::WriteOneAndRead([self.display_latch.byte()])
            }
            Step::Store(port, register) => Transaction::WriteTwoAndRead(write(port, register)),
            Step::Sample(port) => read(gpio_address(port)),
            Step::SendIocon => Transaction::Write([IOCON, Self::IOCON_VALUE]),
            Step::Send(port, register) => Transaction::Write(write(port, register)),
        })
    }

    /// Records that `step` was done, and that it read `answer`.
    pub fn finish(&mut self, step: Step, answer: u8) {
        match step {
            Step::CheckIocon if answer != Self::IOCON_VALUE => self.forget(),
            Step::CheckIocon | Step::SelectBank0 | Step::Sample(_) => {}
            Step::StoreIocon | Step::SendIocon => {
                self.forget();
                self.iocon_is_set = true;
            }
            Step::Learn(register) => self.adopt(register, answer),
            Step::Store(port, register) | Step::Send(port, register) => {
                self.note(port, register, Some(self.wanted(port, register)));
            }
        }
    }

    fn needs(&self, step: Step) -> bool {
        match step {
            Step::Sample(_) => true,
            Step::Learn(Register::Olat) => !self.knows_display_latch(),
            // A PCF8574 gives no sign of a loss of power, so its shadow copy is not trusted.
            Step::Store(Port::A, Register::Olat) if !Chip::MODEL.has_registers() => true,
            _ if !Chip::MODEL.has_registers() => false,
            Step::Store(Port::B, _) | Step::SelectBank0 if !Chip::MODEL.has_port_b() => false,
            Step::CheckIocon => self.iocon_is_set,
            Step::SelectBank0 | Step::StoreIocon => !self.iocon_is_set,
            Step::Learn(register) => self.shadow(self.display_port, register).is_none(),
            Step::Store(port, register) => {
                self.shadow(port, register) != Some(self.wanted(port, register))
            }
            Step::SendIocon | Step::Send(..) => true,
        }
    }

    /// Takes over what the chip does with the display's lines, so that no later write moves them
    /// by accident.
    fn adopt(&mut self, register: Register, value: u8) {
        let (port, lines) = (self.display_port as usize, self.display_latch.display_lines());
        let merged = |wanted: u8| wanted & !lines | value & lines;
        match register {
            Register::Iodir => self.inputs[port] = merged(self.inputs[port]),
            Register::Ipol => {}
            Register::Gppu => self.pull_ups[port] = merged(self.pull_ups[port]),
            Register::Olat => self.display_latch.adopt(value),
        }
        self.note(self.display_port, register, Some(value));
    }

    fn wanted(&self, port: Port, register: Register) -> u8 {
        match register {
            Register::Iodir => self.inputs[port as usize],
            Register::Ipol => 0,
            Register::Gppu => self.pull_ups[port as usize],
            Register::Olat if port == self.display_port => self.display_latch.byte(),
            Register::Olat => self.other_latch,
        }
    }

    fn set_output_level(&mut self, pin: u8, is_high: bool) {
        match Port::of(pin) {
            (port, bit) if port == self.display_port => self.display_latch.set_bits(bit, is_high),
            (_, bit) => self.other_latch = with_bits(self.other_latch, bit, is_high),
        }
    }

    fn shadow(&self, port: Port, register: Register) -> Option<u8> {
        self.shadow[port as usize][register as usize]
    }

    fn note(&mut self, port: Port, register: Register, value: Option<u8>) {
        self.shadow[port as usize][register as usize] = value;
    }
}
