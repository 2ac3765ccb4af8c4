//! Sends the difference between a frame and the screen.
//!
//! A flush goes through the [stages](Stage) in turn, and each stage visits every cell or slot
//! once. An `nb` poll can stop anywhere, and the next one goes on from there. Drawing between two
//! polls does not interrupt a round of the stages: it only causes another round.
//!
//! A slot is loaded only when every cell that shows it is to keep it, and a cell is written only
//! when its slot is loaded. So no cell shows a glyph that was not drawn there.

mod glyphs;
mod text;

use core::ops::ControlFlow::{self, Break, Continue};

use super::canvas::{Canvas, UNKNOWN};
use crate::InputError;
use crate::controller::{Address, Controller, SlotSet};
use crate::driver::{Digest, Driver, Job, Progress, Screen};
use crate::error::ensure;
use text::Sweep;

/// How much a poll may do. One unit is a look at a cell of plain text.
const EFFORT_PER_POLL: u16 = 72;
/// How many polls in a row leave a frame to another display that is in the middle of a flush.
const PATIENCE: u8 = 8;

#[derive(Clone, Copy, Debug)]
enum Stage {
    Begin,
    /// Finds out which slots are in use.
    Survey {
        next_cell: u8,
    },
    /// Gives slots to the glyphs that have none.
    Assign {
        next_cell: u8,
    },
    /// Finds the slots that cannot be loaded until some cells have changed.
    FindBlocked {
        next_cell: u8,
        blocked: SlotSet,
    },
    /// Loads the other slots. `rows_left` ends the turn of a glyph that keeps being redefined.
    Load {
        slot: u8,
        rows_left: u8,
        blocked: SlotSet,
    },
    WriteText(Sweep),
    Done,
}

/// What a frame remembers about its flush.
#[derive(Clone, Debug)]
pub(super) struct FlushState {
    /// The display's contents after the frame's last write to it.
    contents: Digest,
    /// The cells, as the last poll saw them.
    picture: Digest,
    stage: Stage,
    /// Something has been drawn since the last look.
    is_drawn: bool,
    /// The frame has changed since this round began.
    needs_another_round: bool,
    has_written: bool,
    /// The text has been written, and no glyph could be loaded since.
    is_stuck: bool,
    stand_ins: u8,
    /// A polled recovery has not given its answer yet.
    is_recovering: bool,
    /// How much longer the polls of other displays wait for a polled flush that is under way.
    patience: u8,
}

impl FlushState {
    pub const NEW: Self = Self {
        contents: Digest::UNKNOWN,
        picture: Digest::UNKNOWN,
        stage: Stage::Begin,
        is_drawn: false,
        needs_another_round: false,
        has_written: false,
        is_stuck: false,
        stand_ins: 0,
        is_recovering: false,
        patience: 0,
    };

    pub const fn note_drawing(&mut self) {
        self.is_drawn = true;
    }

    /// For a change that is not in the cells, such as a new glyph in a slot.
    pub const fn note_change(&mut self) {
        self.needs_another_round = true;
    }

    pub fn stand_ins(&self) -> u8 {
        self.stand_ins
    }

    /// Whether the shadow copy says what `screen` holds.
    pub fn describes(&self, screen: &impl Screen) -> bool {
        self.contents == screen.contents()
    }

    pub fn knows_nothing(&self) -> bool {
        self.contents == Digest::UNKNOWN
    }
}

impl Canvas<'_> {
    pub(super) fn check_against(&self, screen: &impl Screen) -> Result<(), InputError> {
        screen.accept_frame((self.columns, self.rows), self.state.characters.rom)?;
        ensure(!self.state.glyphs.exceeds(screen.cgram()), InputError::Slot)
    }

    fn begin_flush(&self, screen: &mut impl Screen) -> Result<(), InputError> {
        self.check_against(screen)?;
        if !self.state.flush.is_recovering {
            // Another frame's recovery has to start again after this.
            screen.abandon_recovery();
        }
        Ok(())
    }

    /// Starts the shadow copy anew, because something else has written to the screen.
    pub(super) fn adopt(&mut self, screen: &impl Screen) {
        self.shadow.fill(if screen.contents() == Digest::BLANK { b' ' } else { UNKNOWN });
        self.state.glyphs.forget_uploads();
        self.state.flush.contents = screen.contents();
        self.state.flush.stage = Stage::Begin;
    }
}

pub struct Flush<'a> {
    canvas: Canvas<'a>,
    is_polled: bool,
    is_recovery: bool,
    effort_left: u16,
}

impl<'a> Flush<'a> {
    /// A flush that runs to its end in one call.
    pub fn whole(canvas: Canvas<'a>, screen: &mut impl Screen) -> Result<Self, InputError> {
        canvas.begin_flush(screen)?;
        let state = &mut canvas.state.flush;
        if state.is_drawn || !matches!(state.stage, Stage::Done) {
            (state.stage, state.picture, state.is_drawn) = (Stage::Begin, Digest::UNKNOWN, false);
        }
        Ok(Self { canvas, is_polled: false, is_recovery: false, effort_left: 0 })
    }

    /// A resync, and then a whole flush.
    pub fn whole_recovery(
        canvas: Canvas<'a>,
        screen: &mut impl Screen,
    ) -> Result<Self, InputError> {
        Self::whole(canvas, screen).inspect(|_| screen.begin_recovery())
    }

    /// One poll's share of a flush.
    pub fn polled(canvas: Canvas<'a>, screen: &mut impl Screen) -> Result<Self, InputError> {
        canvas.begin_flush(screen)?;
        let state = &mut canvas.state.flush;
        // A loop may clear the frame and draw the same again before every poll. That must not
        // count as a change, or a flush that takes several polls would never end.
        if core::mem::take(&mut state.is_drawn) {
            let picture = canvas
                .cells
                .iter()
                .fold(Digest::BLANK, |digest, cell| digest.with(cell.bits().into()));
            state.needs_another_round |= picture != core::mem::replace(&mut state.picture, picture);
        }
        Ok(Self { canvas, is_polled: true, is_recovery: false, effort_left: 0 })
    }

    /// One poll's share of a recovery. The first poll also begins the resync.
    pub fn polled_recovery(
        canvas: Canvas<'a>,
        screen: &mut impl Screen,
    ) -> Result<Self, InputError> {
        let flush = Self::polled(canvas, screen)?;
        let state = &mut flush.canvas.state.flush;
        if !(state.is_recovering && screen.is_recovering()) {
            screen.begin_recovery();
            state.is_recovering = true;
        }
        Ok(Self { is_recovery: true, ..flush })
    }

    /// Notes that a poll has given its answer.
    pub fn end_polling(self) {
        let state = &mut self.canvas.state.flush;
        state.patience = 0;
        state.is_recovering &= !self.is_recovery;
    }

    #[inline]
    fn advance_on(&mut self, screen: &mut impl Screen) -> Progress {
        if !self.canvas.state.flush.describes(screen) {
            if self.yields_to_another_display() {
                return Progress::Working;
            }
            self.canvas.adopt(screen);
        }
        self.canvas.state.flush.patience = if self.is_polled { PATIENCE } else { 0 };
        self.effort_left = if self.is_polled { EFFORT_PER_POLL } else { u16::MAX };
        loop {
            let next = match self.canvas.state.flush.stage {
                Stage::Begin => Continue(self.begin_round(screen)),
                Stage::Survey { next_cell } => self.survey(next_cell, screen),
                Stage::Assign { next_cell } => self.assign(next_cell, screen),
                Stage::FindBlocked { next_cell, blocked } => {
                    self.find_blocked(next_cell, blocked, screen)
                }
                Stage::Load { slot, rows_left, blocked } => {
                    self.load(slot, rows_left, blocked, screen)
                }
                Stage::WriteText(sweep) => self.write_text(sweep, screen),
                Stage::Done if self.canvas.state.flush.needs_another_round => {
                    Continue(Stage::Begin)
                }
                Stage::Done => {
                    screen.show_frame_cursor(self.canvas.state.visible_cursor);
                    return Progress::Done;
                }
            };
            let (Continue(stage) | Break(stage)) = next;
            self.canvas.state.flush.stage = stage;
            if next.is_break() {
                return Progress::Working;
            }
        }
    }

    /// One frame may be polled onto two displays in turn. If each poll started the shadow copy
    /// anew, neither flush would ever end. So the one that is under way may finish first.
    fn yields_to_another_display(&mut self) -> bool {
        let patience = &mut self.canvas.state.flush.patience;
        *patience = patience.saturating_sub(1);
        self.is_polled && *patience > 0
    }

    fn begin_round(&mut self, screen: &impl Screen) -> Stage {
        self.canvas.state.flush.needs_another_round = false;
        self.canvas.state.glyphs.begin_survey(screen.application_slots(), screen.cgram());
        Stage::Survey { next_cell: 0 }
    }

    /// What follows the text: the glyphs that were blocked, another round, or the end.
    fn after_text(&mut self, screen: &mut impl Screen) -> Next {
        let state = &mut *self.canvas.state;
        state.flush.is_stuck = state.glyphs.any_needs_upload(screen.cgram());
        if state.flush.is_stuck && !state.flush.needs_another_round {
            return Continue(Stage::FindBlocked { next_cell: 0, blocked: SlotSet::EMPTY });
        }
        screen.show_frame_cursor(state.visible_cursor);
        if core::mem::take(&mut state.flush.has_written) {
            screen.finish();
        }
        Continue(Stage::Done)
    }

    #[inline]
    fn write(&mut self, address: Address, byte: u8, screen: &mut impl Screen) {
        let state = &mut *self.canvas.state;
        if state.visible_cursor.is_some() {
            screen.hide_cursor();
        }
        screen.write(address, byte);
        (state.flush.contents, state.flush.has_written) = (screen.contents(), true);
    }

    #[inline]
    fn spend(&mut self, effort: u16) {
        self.effort_left = self.effort_left.saturating_sub(effort);
    }
}

/// The stage that comes next. After `Break`, the driver has its turn first.
type Next = ControlFlow<Stage, Stage>;

impl<C: Controller> Job<C> for Flush<'_> {
    #[inline]
    fn advance(&mut self, driver: &mut Driver<C>) -> Progress {
        self.advance_on(driver)
    }
}
