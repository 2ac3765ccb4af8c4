//! What can go wrong, and the likely cure.

use core::fmt;

/// Why a call to the driver failed. `E` is the bus's own error type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin, I2C or SPI call failed. The next call starts with a resync.
    Bus(E),
    /// The busy flag did not clear. The next call starts with a resync.
    Timeout,
    /// A transfer to an HD66717 on a 4-bit bus was cut short, and the driver has no reset pin
    /// to find the nibble phase again. Every call fails in this way until `init`.
    NeedsReset,
    /// The call was refused.
    Input(InputError),
}

/// Why an argument or a configuration was refused. `?` turns it into an [`Error`].
///
/// Except after [`Format`](Self::Format), nothing was sent and nothing has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InputError {
    /// A cell or an area lies outside the display, or an area is too low for big digits.
    Position,
    /// The controller has no such glyph slot.
    Slot,
    /// A run of bytes does not lie within one line of the controller's RAM.
    Address,
    /// The contrast is over 15 on an HD66717, or over 63 on an ST7032, or that one's gain is over 7.
    Contrast,
    /// The controller has no such line or dot row.
    Line,
    /// The controller has no such annunciator.
    Annunciator,
    /// The controller is asleep or in standby.
    Asleep,
    /// A layout is empty, too large, overlaps itself or lies outside the controller's RAM.
    Geometry,
    /// A backpack's wiring lacks a line or names one twice.
    Wiring,
    /// 5x10 characters were asked of a display that is not set up for them or cannot show them.
    CharacterSize,
    /// The bus's enable lines do not match the panel's controllers.
    EnableLines,
    /// The configuration is for another controller or bus width.
    Module,
    /// A 40x4 panel cannot autoscroll.
    Autoscroll,
    /// The bus cannot read: a backpack's wiring has no R/W, or a bus of your own does not say so.
    NotReadable,
    /// The frame and the display differ in size.
    FrameSize,
    /// The frame and the display differ in ROM.
    FrameRom,
    /// An async `write!` came to more than 256 bytes.
    TextTooLong,
    /// A value's `Display` implementation failed. The text before it may have been written.
    Format,
    /// A font bank was chosen for a controller other than a WS0010.
    FontBank,
    /// The extra init instructions are too many, or the controller cannot take any.
    ExtraInit,
    /// That pin of the expander is not spare, or the board has no colours or buttons.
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
                "the HD66717 may have stopped in the middle of a byte: call init, reset it and call init again, \
                 or give the driver its reset pin",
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
                 and 0 to 63 with a gain of 0 to 7 on an ST7032"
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
                 or Config::with_power; the other modules need Hd44780"
            }
            Self::Autoscroll => "a 40x4 panel cannot autoscroll: use shift_display",
            Self::NotReadable => {
                "the bus cannot read: a backpack needs R/W in its wiring, \
                 and a bus of your own Properties::with_reads"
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
