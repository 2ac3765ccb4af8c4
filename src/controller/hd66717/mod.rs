//! The HD66717. It shares the HD44780's bus, but the same bytes mean other things.

mod commands;
mod opcode;

pub use commands::{Annunciator, Clock};

use super::Controller;
use super::model::Model;
use crate::bus::Properties;
use crate::config::{Execution, MadeFor};
use crate::engine::chores::{Chore, Chores};
use crate::engine::ram::{Access, GlyphRam, Location};
use crate::engine::state::{State, mode};
use crate::engine::step::{Action, Step, Wait};
use crate::error::ensure;
use crate::flags::{Flags, bits_if};
use crate::{CharacterSize, Config, Geometry, InputError};

const POWER_ON: Chore = Chore(0);
const SETTLE: Chore = Chore(1);
const RESET_LOW: Chore = Chore(2);
const RESET_HIGH: Chore = Chore(3);
const START_OSCILLATOR: Chore = Chore(4);
const AWAKE: Chore = Chore(5);
/// The entry mode, when the clock division may change with it.
const CLOCK: Chore = Chore(6);
const LINES: Chore = Chore(7);
const CONTRAST: Chore = Chore(8);
const SCROLL: Chore = Chore(9);
const CLEAR: Chore = Chore(10);
const HOME: Chore = Chore(11);
const ENTRY: Chore = Chore(12);
/// The first of six: an address and a byte for each of the three annunciator bytes.
const FIRST_ANNUNCIATOR: Chore = Chore(13);
const CURSOR: Chore = Chore(19);
const DISPLAY: Chore = Chore(20);
const ADDRESS: Chore = Chore(21);
const ADDRESS_LOW: Chore = Chore(22);
/// Last, because a sleeping controller takes nothing else.
const ASLEEP: Chore = Chore(23);

const LINE_LENGTH: u8 = 12;
const LINE_PITCH: u8 = 0x10;
const RAM_LINES: u8 = 5;
const MAX_CONTRAST: u8 = 15;

// The flags in `Hd66717Chip::flags`.
const BOOSTER: u8 = 1 << 0;
const SLEEP: u8 = 1 << 1;
const STANDBY: u8 = 1 << 2;
const QUARTER_CLOCK: u8 = 1 << 3;
const INVERTING_CURSOR: u8 = 1 << 4;
const LINE_CURSOR: u8 = 1 << 5;
const SEGMENTS: u8 = 1 << 6;
const ANNUNCIATORS: u8 = 1 << 7;

/// The controller of an [`Hd66717`](crate::Hd66717).
// None of these can be read back, and most share an instruction with another.
#[derive(Debug)]
pub struct Hd66717Chip {
    flags: Flags,
    lines: u8,
    /// One bit for each of the first three lines.
    double_height: Flags,
    contrast: u8,
    /// The top dot row shown, counting 8 to a line.
    scroll: u8,
    annunciators: [u8; 3],
}

impl Controller for Hd66717Chip {}

impl Model for Hd66717Chip {
    // 10 and 310 clocks at 40 kHz, half of what the WD-C2401P seems to run at.
    const WORST_CASE: Execution = Execution { instruction_us: 250, data_us: 250, clear_us: 7750 };

    const POWER_ON: Chores = Chores::of(&[POWER_ON]);
    const CLEAR: Chores = Chores::of(&[CLEAR]);
    const HOME: Chores = Chores::of(&[HOME]);
    const ENTRY: Chores = Chores::of(&[ENTRY]);
    const DISPLAY: Chores = Chores::of(&[CURSOR, DISPLAY]);
    const ADDRESS: Chores = Chores::of(&[ADDRESS]);
    const SETTINGS: Chores = Chores::span(AWAKE, SCROLL).and(Chores::span(ENTRY, DISPLAY));

    fn new(config: &Config) -> Self {
        Self::with_defaults(&config.geometry)
    }

    fn restore_defaults(&mut self, geometry: &Geometry) {
        *self = Self::with_defaults(geometry);
    }

    fn check(config: &Config, bus: Properties) -> Result<(), InputError> {
        let fits = match config.made_for {
            MadeFor::Any => !config.timing.ws0010,
            MadeFor::Hd44780 => false,
            MadeFor::EightBitHd66717 => !bus.four_bit,
        };
        let geometry = config.geometry;
        let in_ram = geometry.addresses().all(|address| Self::has_ddram_at(address, &geometry));
        ensure(fits, InputError::Module)?;
        ensure(in_ram, InputError::Geometry)?;
        ensure(config.character_size == CharacterSize::Dots5x8, InputError::CharacterSize)
    }

    fn glyph_ram(_: &Config) -> GlyphRam {
        GlyphRam::FourSlots
    }

    fn has_ddram_at(address: u8, _: &Geometry) -> bool {
        address / LINE_PITCH < RAM_LINES && address % LINE_PITCH < LINE_LENGTH
    }

    fn can_resync(bus: Properties) -> bool {
        bus.reset || !bus.four_bit
    }

    fn startup(&self, init: bool, bus: Properties) -> Chores {
        let mut chores = Chores::of(&[SETTLE, START_OSCILLATOR]).and(Self::SETTINGS);
        chores.set(POWER_ON, init);
        chores.set(CLEAR, init);
        // A reset blanks the screen, so it is kept for when nothing else will do.
        chores.set(RESET_LOW, bus.reset && (init || bus.four_bit));
        chores.set(RESET_HIGH, bus.reset);
        chores.set(ASLEEP, self.is_asleep());
        chores
    }

    fn step(&mut self, chore: Chore, state: &mut State, _: Properties) -> Step {
        let flag = |flag, bits| bits_if(self.flags.has(flag), bits);
        let mode = |mode, bits| bits_if(state.modes.has(mode), bits);
        // Until the entry mode is sent, the clock may be divided.
        let on_any_clock = |step: Step| Step { slow: true, ..step };
        let Location { access, address } = state.counter;
        let icon = |address| {
            opcode::ICON_ADDRESS | flag(ANNUNCIATORS, opcode::ICON_ANNUNCIATORS_ON) | address
        };
        let entry = opcode::ENTRY
            | bits_if(!state.enters(mode::RIGHT_TO_LEFT), opcode::ENTRY_INCREMENT)
            | flag(QUARTER_CLOCK, opcode::ENTRY_QUARTER_CLOCK);

        Step::instruction(match chore {
            POWER_ON => return Step::start(Wait::PowerOn),
            SETTLE => return on_any_clock(Step::start(Wait::Settle)),
            RESET_LOW => return Step::new(Action::Reset, 0, Wait::Wake),
            // A reset takes about 1,000 clocks: less than four clears.
            RESET_HIGH => return on_any_clock(Step::new(Action::Reset, 1, Wait::Settle)),
            START_OSCILLATOR => {
                return Step::instruction(opcode::START_OSCILLATOR).waiting(Wait::Wake);
            }
            AWAKE => {
                let awake = opcode::POWER | flag(BOOSTER, opcode::POWER_BOOSTER);
                return on_any_clock(Step::instruction(awake));
            }
            ASLEEP => {
                let depth = flag(SLEEP, opcode::POWER_SLEEP) | flag(STANDBY, opcode::POWER_STANDBY);
                return Step::instruction(opcode::POWER | depth).waiting(Wait::Blind);
            }
            CLOCK => return on_any_clock(Step::instruction(entry)),
            CLEAR => return Step::instruction(opcode::CLEAR).waiting(Wait::Clear),
            HOME => opcode::HOME,
            ENTRY => entry,
            LINES => opcode::LINES | (self.lines - 1) << 3 | self.double_height.bits(),
            CONTRAST => opcode::CONTRAST | (self.scroll >> 5) << 4 | self.contrast,
            SCROLL => opcode::SCROLL | self.scroll & 0x1F,
            CURSOR => {
                opcode::CURSOR
                    | flag(INVERTING_CURSOR, opcode::CURSOR_INVERT)
                    | mode(mode::UNDERLINE, opcode::CURSOR_UNDERLINE)
                    | mode(mode::BLINK, opcode::CURSOR_BLINK)
            }
            DISPLAY => {
                opcode::DISPLAY
                    | mode(mode::DISPLAY_ON, opcode::DISPLAY_CHARACTERS)
                    | flag(SEGMENTS, opcode::DISPLAY_SEGMENTS)
                    | flag(LINE_CURSOR, opcode::DISPLAY_LINE_CURSOR)
            }
            ADDRESS => match access {
                Access::WriteGlyph | Access::ReadGlyph => opcode::CGRAM_ADDRESS | address,
                Access::WriteIcon | Access::ReadIcon => icon(address),
                _ => {
                    // Always both halves: the counter keeps its high bits otherwise.
                    state.chores.set(ADDRESS_LOW, true);
                    opcode::DDRAM_ADDRESS_HIGH | address >> 5
                }
            },
            ADDRESS_LOW => opcode::DDRAM_ADDRESS_LOW | address & 0x1F,
            Chore(annunciator) => {
                let nth = annunciator - FIRST_ANNUNCIATOR.0;
                let address = nth / 2;
                if nth % 2 == 1 {
                    let byte = self.annunciators.get(usize::from(address));
                    return Step::new(Action::Data, byte.copied().unwrap_or(0), Wait::Data);
                }
                icon(address)
            }
        })
    }

    fn address_after(&self, Location { access, address }: Location) -> u8 {
        if access.is_text() { next_cell(address) } else { address.wrapping_add(1) }
    }

    fn is_cheaper_to_rewrite(from: u8, to: u8) -> bool {
        to == next_cell(from)
    }

    fn admit(&self) -> Result<(), InputError> {
        ensure(!self.is_asleep(), InputError::Asleep)
    }

    fn shows_cursor(&self) -> bool {
        self.flags.has(INVERTING_CURSOR | LINE_CURSOR)
    }

    fn is_slow(&self) -> bool {
        self.flags.has(QUARTER_CLOCK)
    }
}

impl Hd66717Chip {
    fn with_defaults(geometry: &Geometry) -> Self {
        Self {
            flags: Flags::NONE.with(BOOSTER, true),
            lines: geometry.runs() as u8,
            double_height: Flags::NONE,
            contrast: MAX_CONTRAST,
            scroll: 0,
            annunciators: [0; 3],
        }
    }

    fn is_asleep(&self) -> bool {
        self.flags.has(SLEEP | STANDBY)
    }
}

fn next_cell(address: u8) -> u8 {
    let at_line_end = address % LINE_PITCH == LINE_LENGTH - 1;
    address.wrapping_add(if at_line_end { LINE_PITCH - LINE_LENGTH + 1 } else { 1 })
}
