//! All that a program and its hardware can do, as values.

use hd44780_lcd::bus::{Button, Color, PinMode};
use hd44780_lcd::{Align, Annunciator, Clock, CursorStyle, Direction, Switch, TextDirection};

/// A bench has this many displays, and this many frames.
pub const COUNT: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Lcd(Call),
    Frame(Draw),
    /// Polls this often, or until there is an answer.
    Polls(Poll, u32),
    /// A main loop that makes each of `polls` in each pass, on the display with that number. It
    /// also makes the `other` steps in every `period`th pass. Each poll must come to an answer.
    Loop {
        polls: Vec<(Poll, usize)>,
        other: Vec<Step>,
        period: u32,
    },
    UseDisplay(usize),
    UseFrame(usize),
    /// Replaces the frame in use with a clone of this one.
    CloneFrame(usize),
    /// The fault happens after this many pin calls or bytes on the wire.
    After(u64, Fault),
    /// The future of the next call is dropped at this await.
    DropAt(u64),
    /// The fault happens between two calls.
    Now(Fault),
    /// `power_down`, and then the supply is switched off and on.
    PowerCycle,
    /// The processor restarts. The program states its pins and its backlight again.
    Restart,
    /// The same after other firmware, which has left these registers and this IOCON in the RGB plate.
    RestartAfter([u8; 0x16], u8),
    /// The bus goes from the blocking driver to a new async one, or back.
    HandOver,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    BusError,
    BusErrorAfterEffect,
    /// The module is plugged in again as soon as the call has returned.
    Unplugged,
    PowerLoss,
    StrayPulse,
    /// A stray pulse while the lines of an 8-bit bus hold this instruction.
    StrayInstruction(u8),
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::enum_variant_names, reason = "the names of the methods")]
pub enum Poll {
    PollInit,
    PollFlush,
    PollRecover,
    PollCheck,
}

/// A call to the driver or its bus. Those that take a frame get the frame in use.
#[derive(Clone, Debug, PartialEq)]
pub enum Call {
    Init,
    InitWithoutClearing,
    Resync,
    PowerDown,
    SelfTest,
    ShowTestPattern,
    Text(Writer, &'static str),
    WriteBytes(Vec<u8>),
    Clear,
    ClearRow(u8),
    ClearToEndOfRow,
    Home,
    SetCursor(u8, u8),
    MoveCursor(Direction),
    SetCursorStyle(CursorStyle),
    SetDisplay(Switch),
    SetTextDirection(TextDirection),
    SetAutoscroll(Switch),
    ShiftDisplay(Direction),
    /// A slot, and the number of a [`pattern`].
    DefineGlyph(u8, u8),
    DefineTallGlyph(u8, u8),
    ReadGlyph(u8),
    ReadTallGlyph(u8),
    WriteRam(Ram, u8, Vec<u8>),
    ReadRam(Ram, u8, usize),
    /// Sets this DDRAM address with `raw_instruction`, and writes this code with `raw_data`.
    Raw(u8, u8),
    Status,
    Set(Setting),
    Sleep,
    Standby,
    Wake,
    Flush,
    Recover,
    Check,
    Once(Poll),
    SetBacklight(Switch),
    SetPin(u8, PinMode),
    ReadPin(u8),
    SetColor(Color),
    /// Reads the buttons while this one is held down.
    ReadButtons(Button),
}

/// The ways to send text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Writer {
    Print,
    Write,
    FmtWrite,
    Uwrite,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::enum_variant_names, reason = "the datasheet's names")]
pub enum Ram {
    Ddram,
    Cgram,
    Segram,
}

/// What only some controllers can be told.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    Contrast(u8),
    IconDisplay(Switch),
    Icons(u8, u8),
    Lines(u8),
    DoubleHeight(u8, Switch),
    Scroll(u8, u8),
    InvertingCursor(Switch),
    LineCursor(Switch),
    SegmentDisplay(Switch),
    AnnunciatorDisplay(Switch),
    SetAnnunciator(u8, Annunciator),
    Booster(Switch),
    SetClock(Clock),
}

/// A call to a frame.
#[derive(Clone, Debug, PartialEq)]
pub enum Draw {
    WithFont,
    WithScrolling,
    Blank,
    BlankRow(u8),
    BlankToEndOfRow,
    ScrollUp,
    ScrollDown,
    /// An area, and the column and the row that it goes to.
    CopyArea([u8; 4], u8, u8),
    MoveTo(u8, u8),
    ShowCursor(u8, u8, CursorStyle),
    HideCursor,
    Put(Writer, &'static str),
    PutBytes(Vec<u8>),
    Define(u8, u8),
    Reserve(u8),
    Release(u8),
    /// The column, the row, the width and the height of an area, and what fills it.
    Fill([u8; 4], Widget),
    /// A bitmap of two cells: its column, its row, its first slot, and its first [`pattern`].
    Picture(u8, u8, u8, u8),
    /// A terminal with this cursor clears the frame, and gets a text that is shorter than a row.
    Log(&'static str, CursorStyle),
    /// A new menu of two short actions.
    ShowMenu([&'static str; 2]),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Widget {
    Field(Align, &'static str),
    Number(Align, &'static str),
    Marquee(&'static str, u32),
    /// The item to select, and the number of items. Each item is its own index.
    List(usize, usize),
    HorizontalBar(u32, u32),
    VerticalBar(u32, u32),
    BigDigits(&'static str),
    TallDigits(&'static str),
}

/// Polls the first display until there is an answer.
pub fn until_answer(poll: Poll) -> Step {
    Step::Loop { polls: vec![(poll, 0)], other: Vec::new(), period: 1 }
}

/// Rows of dots that differ for each `number` below 32, and that no font has.
pub fn pattern<const ROWS: usize>(number: u8) -> [u8; ROWS] {
    std::array::from_fn(|row| number.wrapping_add(7 * row as u8) % 32)
}

impl Fault {
    /// Whether the HAL always tells the driver of it.
    pub fn is_reported(self) -> bool {
        matches!(self, Self::BusError | Self::BusErrorAfterEffect)
    }
}

impl Call {
    /// The call that does the whole work of a poll at once.
    pub fn unpolled(&self) -> &Self {
        match self {
            Self::Once(Poll::PollFlush) => &Self::Flush,
            Self::Once(Poll::PollRecover) => &Self::Recover,
            Self::Once(Poll::PollCheck) => &Self::Check,
            call => call,
        }
    }

    /// Whether it is a method of the bus, of which the driver learns nothing.
    pub fn is_for_expander(&self) -> bool {
        matches!(
            self,
            Self::SetPin(..) | Self::ReadPin(_) | Self::SetColor(_) | Self::ReadButtons(_)
        )
    }
}

/// The names with which a list of steps is printed and written.
pub mod names {
    pub use hd44780_lcd::CursorStyle::{Blink, Hidden, Underline, UnderlineAndBlink};
    pub use hd44780_lcd::Direction::{Left, Right};
    pub use hd44780_lcd::Switch::{Off, On};
    pub use hd44780_lcd::TextDirection::{LeftToRight, RightToLeft};

    pub use super::{Call, Draw, Fault, Poll, Ram, Setting, Step, Widget, Writer};
    pub use super::{Call::*, Draw::*, Fault::*, Poll::*, Ram::*, Setting::*, Step::*};
    pub use super::{Widget::*, Writer::*, until_answer};
}
