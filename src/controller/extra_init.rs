//! Instructions of the user's own, for controllers that need more than an HD44780's init.

use crate::raw::Transfer;

/// Extra instructions for a controller that needs more set-up than an HD44780.
///
/// Give them to [`Config::with_extra_init`](crate::Config::with_extra_init). The driver then sends
/// them in every init, resync and recovery. They come straight after the *function set*, which is
/// the instruction that sets the bus width and the number of lines.
///
/// ```
/// use hd44780_lcd::{Config, ExtraInit, Geometry, InitStep};
///
/// // A PT6314 VFD at half brightness, which it takes from the low bits of the function set.
/// const DIMMED: ExtraInit = ExtraInit::new(&[InitStep::FunctionSet(0b10)]);
/// const VFD: Config = Config::new(Geometry::LCD_20X2).with_extra_init(&DIMMED);
/// ```
///
/// The instructions must leave the controller in its normal instruction set, and must not clear the
/// screen. At most 128 steps are allowed.
///
/// # On a US2066
///
/// The steps come after the settings of the [`Us2066`](crate::Us2066) driver, so they can change
/// those. They can also switch on double height, reverse video or blinking custom characters.
/// During a recovery, such a setting has the driver's value for a few milliseconds.
///
/// The driver still sets the contrast, the cursor and the entry mode, and switches the display on.
/// It also needs the four-line mode, so leave that as it is.
///
/// ```
/// use hd44780_lcd::InitStep::{FunctionSet, Instruction};
/// use hd44780_lcd::{Config, ExtraInit};
///
/// // The second row of text is twice as high, so the fourth is not shown.
/// const TALL: ExtraInit =
///     ExtraInit::new(&[FunctionSet(0b010), Instruction(0x15), FunctionSet(0b100)]);
/// const OLED: Config = Config::US2066_20X4.with_extra_init(&TALL);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ExtraInit {
    steps: &'static [InitStep],
}

/// One step of an [`ExtraInit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InitStep {
    /// Sends a byte as an instruction, with RS low. After 0x01, 0x02 or 0x03, the driver waits as
    /// long as after a clear.
    Instruction(u8),
    /// Sends a byte as data, with RS high. Use it for the parameter of an instruction.
    Data(u8),
    /// Sends the driver's own function set, which has the right bus width and number of lines. The
    /// low four bits of this value are added to it with a bitwise OR.
    ///
    /// Most clones switch to their extended instruction set in this way.
    FunctionSet(u8),
}

impl ExtraInit {
    const MAX_STEPS: usize = 128;

    /// The steps that put a KS0073 in four-line mode.
    /// [`Config::KS0073_20X4`](crate::Config::KS0073_20X4) includes them.
    ///
    /// They are inferred from another driver, and were not taken from the datasheet.
    pub const KS0073_FOUR_LINES: Self = Self::new(&[
        InitStep::FunctionSet(0b0100), // RE = 1: the extended instruction set
        InitStep::Instruction(0x09),   // extended function set, NW = 1
        InitStep::FunctionSet(0),
    ]);

    /// Takes the steps, in the order in which they are to be sent.
    pub const fn new(steps: &'static [InitStep]) -> Self {
        Self { steps }
    }

    pub(super) fn is_too_long(&self) -> bool {
        self.steps.len() > Self::MAX_STEPS
    }

    /// `function_set` is the byte of the driver's own function set.
    pub(super) fn send(&self, function_set: u8, send: &mut impl FnMut(Transfer)) {
        for &step in self.steps {
            let byte = step.byte(function_set);
            send(match step {
                InitStep::Data(_) => Transfer::write_data(byte),
                _ => Transfer::any_instruction(byte),
            });
        }
    }

    /// The bytes that it sends with RS low.
    pub(super) fn instructions(&self, function_set: u8) -> impl Iterator<Item = u8> {
        let steps = self.steps.iter().filter(|step| !matches!(step, InitStep::Data(_)));
        steps.map(move |step| step.byte(function_set))
    }
}

impl InitStep {
    fn byte(self, function_set: u8) -> u8 {
        match self {
            Self::Instruction(byte) | Self::Data(byte) => byte,
            Self::FunctionSet(bits) => function_set | bits & 0x0F,
        }
    }
}
