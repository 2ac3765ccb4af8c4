//! A snapshot of the registers that the US2066 adds.

/// The registers of a US2066, from
/// [`Simulator::us2066_state`](crate::sim::Simulator::us2066_state). The modes that it shares with
/// the HD44780 are in [`State`](crate::sim::State), and so is the RE bit.
///
/// The model does not scroll by dots, fade or invert the screen, and it lights at once. Only
/// part of ROMs A and B is known; the other codes read as U+FFFD. Where the datasheet is silent,
/// these rules are **inferred**:
///
/// - Instructions take as long as those of an HD44780, and the chip is ready 1 ms after power-on.
/// - It starts with three lines (NW=1, N=0) and ROM A.
/// - IS keeps its value while RE is 1.
/// - A byte that is not in the selected instruction set is reported, and has no effect.
/// - An instruction in place of the parameter of 0x71 or 0x72 is reported, and then executed.
/// - Status reads give the address and the part ID, 0x21, in turn. Only a reset restarts the turns.
/// - The first read of RAM after a write gives the byte of that write, and the RAM follows from the
///   second read on. The datasheet asks for this dummy read in two places, and denies it in one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Us2066State {
    pub(super) special: bool,
    pub(super) oled_commands: bool,
    pub(super) upright: bool,
    /// The command whose parameter comes next.
    pub(super) awaiting: Option<u8>,
    /// Each command that takes a parameter, with its present value.
    parameters: [(u8, u8); 9],
}

impl Us2066State {
    pub(super) const POWER_ON: Self = Self {
        special: false,
        oled_commands: false,
        upright: false,
        awaiting: None,
        parameters: [
            (0x23, 0x00),
            (0x71, 0x5C),
            (0x72, 0x00),
            (0x81, 0x7F),
            (0xD5, 0x70),
            (0xD9, 0x78),
            (0xDA, 0x10),
            (0xDB, 0x20),
            (0xDC, 0x00),
        ],
    };

    /// Returns whether the special registers are selected (IS).
    pub fn is_special(&self) -> bool {
        self.special
    }

    /// Returns whether the OLED command set is selected (SD).
    pub fn is_oled_command_set(&self) -> bool {
        self.oled_commands
    }

    /// Returns whether the next byte will be taken as the parameter of a command.
    pub fn is_awaiting_parameter(&self) -> bool {
        self.awaiting.is_some()
    }

    /// Returns whether the order of rows and columns was set to 0x06, which is upright on
    /// Newhaven's modules. The simulator's screen is upright in any case.
    pub fn is_upright(&self) -> bool {
        self.upright
    }

    /// Returns the present parameter of a command, or `None` if the command takes none. For
    /// example, 0x81 gives the contrast and 0x72 the choice of ROM.
    pub fn parameter(&self, command: u8) -> Option<u8> {
        self.parameters.iter().find(|entry| entry.0 == command).map(|entry| entry.1)
    }

    pub(super) fn set_parameter(&mut self, command: u8, value: u8) {
        if let Some(entry) = self.parameters.iter_mut().find(|entry| entry.0 == command) {
            entry.1 = value;
        }
    }
}
