//! The driver's commands that take a frame.

use super::canvas::Canvas;
use super::check::Check;
use super::flush::Flush;
use crate::InputError;
use crate::bus::Properties;
use crate::controller::Controller;
use crate::engine::Engine;
use crate::engine::call::Owed;
use crate::error::ensure;

impl<C: Controller> Engine<C> {
    pub(crate) fn flush<'a>(&self, canvas: Canvas<'a>) -> Result<Flush<'a>, InputError> {
        self.admit_frame(&canvas)?;
        Ok(Flush::new(canvas, C::is_cheaper_to_rewrite))
    }

    /// Schedules everything short of a clear, for a controller that may even have lost power.
    pub(crate) fn recover<'a>(
        &mut self,
        canvas: Canvas<'a>,
        bus: Properties,
    ) -> Result<Flush<'a>, InputError> {
        canvas.book.recovering = false;
        self.continue_recovery(canvas, bus)
    }

    pub(crate) fn continue_recovery<'a>(
        &mut self,
        mut canvas: Canvas<'a>,
        bus: Properties,
    ) -> Result<Flush<'a>, InputError> {
        self.admit_frame(&canvas)?;
        if !(canvas.book.recovering && self.state.contents.was_last_held_by(canvas.book.ticket)) {
            self.start_over(Owed::Recovery, bus);
            canvas.take_screen(&mut self.state);
        }
        Ok(Flush::new(canvas, C::is_cheaper_to_rewrite))
    }

    pub(crate) fn check<'a>(&self, canvas: Canvas<'a>) -> Result<Check<'a>, InputError> {
        canvas.book.checked = 0;
        self.continue_check(canvas)
    }

    pub(crate) fn continue_check<'a>(&self, canvas: Canvas<'a>) -> Result<Check<'a>, InputError> {
        self.admit_frame(&canvas)?;
        let mut settings = self.chip.settings();
        // Home undoes a stray shift, but would make a wanted one jump.
        if self.state.place.shift == 0 {
            settings.add(C::HOME);
        }
        Ok(Check::new(canvas, settings))
    }

    fn admit_frame(&self, canvas: &Canvas<'_>) -> Result<(), InputError> {
        self.chip.admit()?;
        let geometry = self.state.geometry;
        let fits = (canvas.columns, canvas.rows) == (geometry.columns(), geometry.rows());
        ensure(fits, InputError::FrameSize)?;
        ensure(canvas.book.rom.resembles(self.rom), InputError::FrameRom)?;
        ensure(!canvas.book.slots.exceed(self.state.glyph_ram), InputError::Slot)
    }
}
