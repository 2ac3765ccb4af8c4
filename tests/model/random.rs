//! Setups and steps from a seed. A few of the arguments are bad on purpose.

use std::sync::LazyLock;

use hd44780_lcd::bus::{Button, Color, PinMode};
use hd44780_lcd::{Align, Annunciator, Clock, CursorStyle, Switch};

use crate::expected::ALPHABET;
use crate::setup::{Module, Setup};
use crate::step::COUNT;
use crate::step::names::*;

/// Evaluates one of the expressions, with a chance in proportion to its weight.
macro_rules! one_of {
    ($dice:expr; $($weight:expr => $value:expr),+ $(,)?) => {{
        let mut roll = $dice.below(0 $(+ $weight)+) as i32;
        $(if { roll -= $weight as i32; roll < 0 } { $value } else)+ { unreachable!() }
    }};
}

/// SplitMix64, so that a seed means the same steps with every version of every crate.
struct Dice(u64);

impl Dice {
    fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % end as u64) as usize
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    /// Mostly below `end`, and often at an edge.
    fn index(&mut self, end: u8) -> u8 {
        one_of!(self; 24 => self.below(end.into()) as u8, 3 => 0, 3 => end - 1, 1 => self.pick(&[end, 255]))
    }

    fn text(&mut self, characters: &str, longest: usize) -> &'static str {
        let (characters, length) = (Vec::from_iter(characters.chars()), self.below(longest + 1));
        String::from_iter((0..length).map(|_| self.pick(&characters))).leak()
    }

    fn bytes(&mut self, longest: usize) -> Vec<u8> {
        (0..self.below(longest + 1)).map(|_| self.below(256) as u8).collect()
    }

    fn switch(&mut self) -> Switch {
        self.pick(&[On, Off])
    }

    fn style(&mut self) -> CursorStyle {
        self.pick(&[Hidden, Underline, Blink, UnderlineAndBlink])
    }

    fn writer(&mut self) -> Writer {
        self.pick(&[Print, Print, Write, Write, FmtWrite, Uwrite])
    }
}

pub struct Random {
    dice: Dice,
    pub setup: Setup,
    /// The weights of direct calls, frames, faults, and changes of the display or the frame. They
    /// differ for each seed, so that some sequences go deep into one feature.
    weights: [usize; 4],
}

impl Random {
    pub fn new(seed: u64) -> Self {
        static MODULES: LazyLock<Vec<Module>> = LazyLock::new(Module::all);
        let mut dice = Dice(seed);
        // Most modules are layouts of the HD44780, and the others are at the end.
        let first = dice.pick(&[0, 0, MODULES.len() - 13]);
        let module = dice.pick(&MODULES[first..]);
        let setup = Setup {
            is_async: dice.one_in(3),
            clips: dice.one_in(3),
            uses_trait: dice.one_in(4),
            is_brisk: !dice.one_in(8),
            pass_us: dice.pick(&[3, 30, 30, 1000, 5000]),
            ..Setup::new(&module, dice.pick(&module.buses))
        };
        let weights = [
            dice.pick(&[2, 20, 20]),
            dice.pick(&[2, 20, 20]),
            dice.pick(&[0, 2, 6]),
            dice.pick(&[0, 0, 8]),
        ];
        Self { dice, setup, weights }
    }

    pub fn steps(&mut self, count: usize) -> Vec<Step> {
        let mut steps = Vec::new();
        while steps.len() < count {
            let [direct, frames, faults, changes] = self.weights;
            let step = one_of!(self.dice;
                direct => Lcd(self.call()),
                frames => self.frame_step(),
                faults => self.fault(),
                changes => self.dice.pick::<fn(_) -> _>(&[UseDisplay, UseDisplay, UseFrame, UseFrame, CloneFrame])(self.dice.below(COUNT)),
            );
            steps.extend(Some(step).filter(|step| self.setup.has(step)));
        }
        steps
    }

    fn fault(&mut self) -> Step {
        let dice = &mut self.dice;
        let most = dice.pick(&[4, 30, 150, 1000]);
        let nth = dice.below(most) as u64;
        one_of!(dice;
            8 => After(nth, dice.pick(&[BusError, BusErrorAfterEffect])),
            2 => After(nth, dice.pick(&[Unplugged, Unplugged, PowerLoss, StrayPulse])),
            8 => DropAt(nth / 2),
            4 => RestartAfter(std::array::from_fn(|_| dice.below(256) as u8), dice.pick(&[0x00, 0x20, 0x80, 0xA0, 0xFE])),
            2 => Now(dice.pick(&[PowerLoss, StrayPulse])),
            4 => dice.pick(&[PowerCycle, PowerCycle, Restart, Restart, HandOver]),
        )
    }

    fn call(&mut self) -> Call {
        use {Button as B, Color::*};
        let (dice, module) = (&mut self.dice, &self.setup.module);
        let (slot, dots) = (dice.index(module.slots()), dice.below(32) as u8);
        let (ram, address) = one_of!(dice;
            3 => (Ddram, dice.pick(module.lines.starts).saturating_add(dice.index(module.lines.length))),
            2 => (Cgram, dice.index(module.slots() * module.slot_size())),
            1 => (Segram, dice.index(8)),
        );
        let spare = self.setup.bus.spare_pins();
        let pin = spare.start.saturating_add(dice.index(spare.len().max(1) as u8));
        one_of!(dice;
            8 => dice.pick(&[Init, InitWithoutClearing, Resync, PowerDown, Clear, Clear, Home, Status]),
            1 => dice.pick(&[SelfTest, ShowTestPattern]),
            12 => Text(dice.writer(), dice.text("abcdefghijklmnopqrstuvwxyz °é\0\x01\x03\x04\x07\t\r\n", 24)),
            3 => WriteBytes(dice.bytes(45)),
            3 => one_of!(dice; 1 => ClearRow(dice.index(module.rows)), 1 => ClearToEndOfRow),
            7 => SetCursor(dice.index(module.columns), dice.index(module.rows)),
            6 => MoveCursor(dice.pick(&[Left, Right])),
            4 => SetCursorStyle(dice.style()),
            1 => SetDisplay(dice.switch()),
            3 => SetTextDirection(dice.pick(&[LeftToRight, RightToLeft])),
            2 => SetAutoscroll(dice.switch()),
            2 => ShiftDisplay(dice.pick(&[Left, Right])),
            6 => dice.pick(&[DefineGlyph(slot, dots), DefineGlyph(slot, dots), DefineTallGlyph(slot, dots), ReadGlyph(slot), ReadTallGlyph(slot)]),
            5 => one_of!(dice; 1 => WriteRam(ram, address, dice.bytes(5)), 1 => ReadRam(ram, address, dice.below(6))),
            1 => Raw(dice.pick(module.starts) & 0x7F, b'*'),
            20 => Set(self.setting()),
            8 => dice.pick(&[Sleep, Standby, Wake, Wake, Wake, Wake, Wake, Wake, Wake, Wake]),
            4 => SetBacklight(dice.switch()),
            4 => SetPin(pin, dice.pick(&[PinMode::Low, PinMode::High, PinMode::Input, PinMode::InputPullUp])),
            2 => SetColor(dice.pick(&[Red, Green, Blue, Yellow, Cyan, Magenta, White])),
            2 => one_of!(dice; 1 => ReadPin(pin), 1 => ReadButtons(dice.pick(&[B::Select, B::Right, B::Down, B::Up, B::Left]))),
        )
    }

    fn setting(&mut self) -> Setting {
        let dice = &mut self.dice;
        let (switch, contrasts) = (dice.switch(), dice.pick(&[16, 64, 255]));
        one_of!(dice;
            2 => Contrast(dice.index(contrasts)),
            2 => Icons(dice.index(16), dice.below(32) as u8),
            1 => Lines(dice.index(5)),
            1 => DoubleHeight(dice.index(3), switch),
            1 => Scroll(dice.index(5), dice.index(8)),
            2 => SetAnnunciator(dice.index(10), dice.pick(&[Annunciator::Off, Annunciator::On, Annunciator::Blink])),
            1 => SetClock(dice.pick(&[Clock::Full, Clock::Quarter])),
            6 => dice.pick::<fn(_) -> _>(&[IconDisplay, InvertingCursor, LineCursor, SegmentDisplay, AnnunciatorDisplay, Booster])(switch),
        )
    }

    fn frame_step(&mut self) -> Step {
        let polls = self.dice.pick(&[3, 40, 160]);
        one_of!(self.dice;
            24 => Frame(self.draw()),
            10 => Lcd(self.dice.pick(&[Flush, Flush, Flush, Flush, Recover, Check])),
            8 => Polls(self.poll(), 1 + self.dice.below(polls) as u32),
            2 => self.main_loop(),
        )
    }

    fn poll(&mut self) -> Poll {
        self.dice.pick(&[
            PollFlush,
            PollFlush,
            PollFlush,
            PollFlush,
            PollRecover,
            PollCheck,
            PollCheck,
            PollInit,
        ])
    }

    /// No flush can end while other steps spoil the screen faster than it can be sent. So the loop
    /// makes those that change the screen seldom, and those that spoil all of it never.
    fn main_loop(&mut self) -> Step {
        let displays = self.dice.pick(&[1, 2]);
        let polls: Vec<_> =
            (0..=self.dice.below(3)).map(|_| (self.poll(), self.dice.below(displays))).collect();
        // A flush may have to wait for the end of a check, which reads the whole screen.
        let period = if polls.iter().any(|poll| poll.0 == PollCheck) { 1500 } else { 100 };
        let dice = &mut self.dice;
        let (other, period) = match one_of!(dice; 1 => Flush, 1 => Check, 4 => Init, 12 => self.call())
        {
            DefineGlyph(slot, dots) => {
                (vec![Frame(Reserve(slot)), Lcd(DefineGlyph(slot, dots))], 20)
            }
            Text(..) | WriteBytes(_) => (vec![Lcd(WriteRam(Ddram, 1, vec![b'*']))], period),
            Init | InitWithoutClearing | Resync | PowerDown | SelfTest | ShowTestPattern
            | Clear | ClearRow(_) | ClearToEndOfRow | Raw(..) | WriteRam(..)
            | DefineTallGlyph(..) => (vec![], period),
            // These would undo the work of a flush that places the frame's own cursor.
            call @ (SetCursor(..) | MoveCursor(_) | Home | SetCursorStyle(_)) => {
                (vec![Frame(HideCursor), Lcd(call)], 1)
            }
            call => (vec![Lcd(call)], self.dice.pick(&[1, 7, 40])),
        };
        Loop { polls, other, period }
    }

    fn draw(&mut self) -> Draw {
        let (dice, module) = (&mut self.dice, &self.setup.module);
        let (column, row, slot) =
            (dice.index(module.columns), dice.index(module.rows), dice.index(module.slots()));
        let mut side = |start: u8, end: u8| {
            if dice.one_in(2) {
                end.wrapping_sub(start)
            } else {
                dice.index(end.saturating_sub(start) + 1)
            }
        };
        let area = [column, row, side(column, module.columns), side(row, module.rows)];
        let text = one_of!(dice;
            8 => dice.text(&format!("{ALPHABET}{ALPHABET}{ALPHABET}aaaeee   \n\x01"), 12),
            2 => dice.text("abcdef\n\n\r\t\0\x05", 24),
            // With few texts, screens and frames often come back to an earlier state.
            2 => dice.pick(&["ab", "ba", "éż"]),
        );
        one_of!(dice;
            12 => Put(dice.writer(), text),
            1 => PutBytes(dice.bytes(8)),
            5 => MoveTo(column, row),
            3 => Blank,
            3 => dice.pick(&[WithFont, WithScrolling, BlankRow(row), BlankToEndOfRow, ScrollUp, ScrollDown, HideCursor]),
            2 => ShowCursor(column, row, dice.style()),
            3 => one_of!(dice; 2 => Define(slot, dice.below(32) as u8), 1 => Reserve(slot), 2 => Release(slot)),
            2 => CopyArea(area, dice.index(column.saturating_add(2)), dice.index(row.saturating_add(2))),
            1 => Picture(column, row, slot, dice.below(31) as u8),
            1 => Log(dice.text("abcłż", 7), dice.style()),
            1 => ShowMenu([dice.text("abcłż", 6), "Stop"]),
            8 => Fill(area, self.widget(text)),
        )
    }

    fn widget(&mut self, text: &'static str) -> Widget {
        let dice = &mut self.dice;
        let any =
            String::from_iter((0..6).filter_map(|_| char::from_u32(dice.below(0x3100) as u32)));
        let awkward = dice.text(&format!("{any}😀\n\r\t\u{301}8:…ガ"), 40);
        let (digits, align) =
            (dice.text("0123456789", 4), dice.pick(&[Align::Left, Align::Center, Align::Right]));
        let (text, digits) = if dice.one_in(8) { (awkward, awkward) } else { (text, digits) };
        let mut number = || {
            one_of!(dice; 12 => dice.below(101), 1 => dice.below(3), 1 => dice.below(1 << 32), 1 => u32::MAX as usize)
                as u32
        };
        let (value, max) = (number(), number());
        one_of!(dice;
            2 => Field(align, text),
            1 => Number(align, text),
            2 => Marquee(text, value),
            1 => List(value as usize, max as usize),
            2 => HorizontalBar(value, max),
            2 => VerticalBar(value, max),
            2 => dice.pick::<fn(_) -> _>(&[BigDigits, TallDigits])(digits),
        )
    }
}
