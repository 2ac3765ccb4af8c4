//! The errors, and messages that say what to try.

use core::fmt;

/// Why a call to the driver failed. `E` is the error type of the bus.
///
/// Print it with `{}` to get a sentence that says what to try. You can go on using the driver
/// [after a failure](crate::Lcd#after-a-failure).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A call to a pin, or to the I2C or SPI bus, failed. On I2C, the usual cause is a wrong
    /// address or a loose wire.
    ///
    /// The driver's next call waits for the power-on time, and sets the display up again.
    Bus(E),
    /// The display stayed busy for too long. This happens only on a bus that reads the busy flag.
    ///
    /// The driver's next call waits for the power-on time, and sets the display up again.
    Timeout,
    /// An HD66717 on a 4-bit bus may have received only half of a byte, and the driver has no reset
    /// pin to correct that.
    ///
    /// Every call fails in this way until you call `init`.
    NeedsReset,
    /// An MCP23008 or MCP23017 was [reset](crate::bus::Backpack#a-reset-of-the-chip) during the
    /// call. The driver checks for that only if you use the chip's spare pins or buttons.
    ///
    /// The driver's next call waits for the power-on time, and sets the display up again.
    ExpanderReset,
    /// The driver refused an argument or the configuration.
    Input(InputError),
}

/// Why an argument or a configuration was refused.
///
/// Nothing was sent and nothing has changed, except after [`Format`](Self::Format). Print the error
/// with `{}` to see which values are allowed. The `?` operator turns it into an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InputError {
    /// A cell or an area is outside the screen, or an area has too few rows for big digits. Give
    /// the column first and then the row, and count both from 0.
    Position,
    /// The display has no slot with this number for a custom character. Most displays have the
    /// slots 0 to 7. With 5x10 dots, and on an HD66717, they are 0 to 3.
    Slot,
    /// The address is not in the controller's RAM, or the bytes go past the end of the RAM or of
    /// one of its lines.
    Address,
    /// The contrast is over 15 on an HD66717 or over 63 on an ST7032, or the gain of an ST7032 is
    /// over 7. Or the `Config` of an HD44780 has a contrast, which that controller cannot set.
    Contrast,
    /// An HD66717 has no such line or row of dots, or an ST7032 cannot show this row at double
    /// height.
    Line,
    /// An HD66717 has no annunciator with this number. They are numbered from 0 to 9.
    Annunciator,
    /// An HD66717 is asleep or in standby. Call `wake` first.
    Asleep,
    /// The layout is empty or too large, or its rows overlap or are outside the controller's RAM.
    Geometry,
    /// The wiring of a backpack leaves out a line that is needed, or names a line twice.
    Wiring,
    /// The display cannot show characters of 5x10 dots, or it is not configured for them.
    CharacterSize,
    /// The bus has the wrong number of enable (E) lines. A 40x4 display needs two, and every other
    /// display needs one.
    EnableLines,
    /// The `Config` is for another controller, or for another kind of bus.
    Module,
    /// Autoscroll was switched on for a 40x4 display, which cannot do it.
    Autoscroll,
    /// The call needs to read from the display, and the bus cannot. Either the wiring of a backpack
    /// has no R/W line, or a bus of your own does not declare
    /// [`with_reads`](crate::bus::Properties::with_reads). Or the call reads the RAM of a
    /// [`Us2066`](crate::Us2066).
    NotReadable,
    /// The frame does not have the same numbers of columns and rows as the display.
    FrameSize,
    /// The frame was made for another character ROM. Make it with the same `Config` as the display.
    FrameRom,
    /// The text of an async `write!` is longer than 256 bytes.
    TextTooLong,
    /// The `Display` implementation of a value returned an error. The text before that value may
    /// have been written.
    Format,
    /// A font bank was chosen, but the display is not configured as a WS0010.
    FontBank,
    /// An [`ExtraInit`](crate::ExtraInit) has more than 128 steps, or was given to an HD66717,
    /// which cannot take any.
    ExtraInit,
    /// This pin of the backpack is not a spare pin, or the board has no colour backlight or
    /// buttons.
    Pin,
}

impl<E> From<InputError> for Error<E> {
    fn from(error: InputError) -> Self {
        Error::Input(error)
    }
}

impl<E> From<Error<E>> for fmt::Error {
    fn from(_: Error<E>) -> Self {
        fmt::Error
    }
}

impl From<InputError> for fmt::Error {
    fn from(_: InputError) -> Self {
        fmt::Error
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Bus(cause) => {
                write!(f, "the bus failed ({cause:?}): check the wiring, and on I2C the address")
            }
            Error::Timeout => f.write_str(
                "the display stayed busy: check its power and the R/W, E and D7 wires, \
                 or use a write-only bus if R/W is grounded",
            ),
            Error::NeedsReset => f.write_str(
                "the HD66717 may have stopped in the middle of a byte: give the driver its reset \
                 pin, or else call init, then reset the module, and then call init again",
            ),
            Error::ExpanderReset => f.write_str(
                "the backpack's chip was reset during the call: repeat the call, and check its \
                 supply and its RESET pin",
            ),
            Error::Input(error) => error.fmt(f),
        }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Position => {
                "the position or area does not fit: give the column first and then the row, \
                 both counted from 0, and give big digits an area that is high enough"
            }
            Self::Slot => "no such glyph slot: use 0 to 7, or 0 to 3 with 5x10 dots or an HD66717",
            Self::Address => "address outside the RAM: keep a run of bytes within one line of it",
            Self::Contrast => {
                "contrast out of range: use 0 to 15 on an HD66717, \
                 and 0 to 63 with a gain of 0 to 7 on an ST7032; \
                 an HD44780 has a potentiometer instead, so leave with_contrast out"
            }
            Self::Line => {
                "no such line: on an HD66717, show 1 to 4 lines, double lines 0 to 2, \
                 and scroll to line 0 to 4 and dot row 0 to 7; \
                 on an ST7032, double any row but the last"
            }
            Self::Annunciator => "no such annunciator: use 0 to 9",
            Self::Asleep => "the display is asleep: call wake first",
            Self::Geometry => {
                "impossible layout: give 1 to 4 rows that lie in the controller's RAM \
                 and do not overlap"
            }
            Self::Wiring => "impossible wiring: name RS, E and D4 to D7, and no line twice",
            Self::CharacterSize => {
                "5x10 dots are not available: they need CharacterSize::Dots5x10 \
                 on an HD44780 with one unsplit row"
            }
            Self::EnableLines => {
                "wrong number of enable lines: a 40x4 panel needs two, and every other panel one"
            }
            Self::Module => {
                "the configuration is for another controller or bus: \
                 the WD-C2401P needs Hd66717 and 8 bits; St7032 needs a module's constant \
                 or Config::with_power, and only it takes with_icons; \
                 Us2066 and the US2066 constants need each other, and I2C or 8 bits; \
                 the other modules need Hd44780"
            }
            Self::Autoscroll => "a 40x4 panel cannot autoscroll: use shift_display",
            Self::NotReadable => {
                "cannot read: a backpack needs R/W in its wiring, \
                 and a bus of your own Properties::with_reads; a US2066's RAM is never read"
            }
            Self::FrameSize => "the frame does not fit: give it the display's columns and rows",
            Self::FrameRom => "the frame is for another ROM: make it with the display's Config",
            Self::TextTooLong => "formatted text is over 256 bytes: write it in parts",
            Self::FontBank => "only a WS0010 has font banks: use Timing::WS0010 with Hd44780",
            Self::ExtraInit => "extra init refused: give at most 128 steps, and none to an HD66717",
            Self::Pin => {
                "no such spare pin: use a pin that the wiring calls Unused; \
                 colours and buttons need the RGB plate's wiring"
            }
            Self::Format => "a value failed to format itself: check its Display implementation",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

impl core::error::Error for InputError {}

/// Refuses with `error` unless `condition` holds.
pub(crate) const fn ensure(condition: bool, error: InputError) -> Result<(), InputError> {
    if condition { Ok(()) } else { Err(error) }
}
