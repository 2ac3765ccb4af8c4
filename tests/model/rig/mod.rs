//! The real drivers and frames. Each method that is called here is noted, for `suites/coverage.rs`.

/// Notes that a method of a type is called.
macro_rules! note {
    ($type:literal, $method:ident) => {
        $crate::rig::CALLED
            .with_borrow_mut(|called| _ = called.insert(concat!($type, "::", stringify!($method))))
    };
}

/// Calls a method, and notes that.
macro_rules! noted {
    ($type:literal, $receiver:ident.$method:ident($($argument:expr),*)) => {{
        note!($type, $method);
        $receiver.$method($($argument),*)
    }};
}

mod buses;
mod drawing;
mod driver;

use std::cell::RefCell;
use std::collections::HashSet;

use hd44780_lcd::controller::{Hd44780Chip, Hd66717Chip, St7032Chip, Us2066Chip};
use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{Error, Frame, Health, InputError, ListState};

use crate::expected::Outputs;
use crate::setup::{Chip, Setup};
use crate::step::{COUNT, Call, Draw};
pub use buses::{scramble_plate, send_stray_instruction};
pub use driver::AnyDriver;
use driver::{Driver, OwnCalls};

thread_local! {
    pub static CALLED: RefCell<HashSet<&'static str>> = RefCell::default();
}

pub type Outcome = Result<Answer, Failure>;

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Done,
    Bytes(Vec<u8>),
    Health(Health),
    /// A level that is high, a self-test that passed, or the right button.
    Yes(bool),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    Refused(InputError),
    /// A bus error, a timeout, or a reset of the expander.
    Failed,
    WouldBlock,
    Dropped,
}

impl<E> From<Error<E>> for Failure {
    fn from(error: Error<E>) -> Self {
        match error {
            Error::Input(error) => Self::Refused(error),
            Error::NeedsReset => panic!("the driver needs a reset"),
            _ => Self::Failed,
        }
    }
}

impl<E> From<nb::Error<Error<E>>> for Failure {
    fn from(error: nb::Error<Error<E>>) -> Self {
        match error {
            nb::Error::WouldBlock => Self::WouldBlock,
            nb::Error::Other(error) => error.into(),
        }
    }
}

/// The drivers and the frames, whatever the controller and the size.
pub trait Rig {
    fn frame_size(&self) -> (u8, u8);
    /// Makes the next display's driver.
    fn connect(&mut self, setup: &Setup, sim: &Simulator, outputs: &Outputs);
    fn driver(&mut self, display: usize) -> &mut dyn AnyDriver;
    fn call(&mut self, display: usize, frame: usize, call: &Call) -> Outcome;
    fn draw(&mut self, frame: usize, draw: &Draw) -> Result<(), InputError>;
    fn clone_frame(&mut self, from: usize, to: usize);
    fn drawing_position(&self, frame: usize) -> (u8, u8);
    fn has_row(&self, frame: usize, row: usize, text: &str) -> bool;
    fn list(&self, frame: usize) -> ListState;
    fn stand_ins(&self, frame: usize) -> usize;
}

/// Each size of frame takes time to compile. The modules of other sizes get a frame that they refuse.
pub fn new(setup: &Setup) -> Box<dyn Rig> {
    let new = match (setup.module.chip, setup.module.columns, setup.module.rows) {
        (Chip::Hd44780, 8, 1) => Parts::<Hd44780Chip, 8, 1>::boxed,
        (Chip::Hd44780, 16, 1) => Parts::<Hd44780Chip, 16, 1>::boxed,
        (Chip::Hd44780, 40, 1) => Parts::<Hd44780Chip, 40, 1>::boxed,
        (Chip::Hd44780, 40, 2) => Parts::<Hd44780Chip, 40, 2>::boxed,
        (Chip::Hd44780, 16, 4) => Parts::<Hd44780Chip, 16, 4>::boxed,
        (Chip::Hd44780, 20, 4) => Parts::<Hd44780Chip, 20, 4>::boxed,
        (Chip::Hd44780, 40, 4) => Parts::<Hd44780Chip, 40, 4>::boxed,
        (Chip::Hd44780, ..) => Parts::<Hd44780Chip, 16, 2>::boxed,
        (Chip::St7032(_), 16, 3) => Parts::<St7032Chip, 16, 3>::boxed,
        (Chip::St7032(_), 8, 1) => Parts::<St7032Chip, 8, 1>::boxed,
        (Chip::St7032(_), ..) => Parts::<St7032Chip, 16, 2>::boxed,
        (Chip::Us2066(_), 20, 4) => Parts::<Us2066Chip, 20, 4>::boxed,
        (Chip::Us2066(_), ..) => Parts::<Us2066Chip, 16, 2>::boxed,
        (Chip::Hd66717, 12, 3) => Parts::<Hd66717Chip, 12, 3>::boxed,
        (Chip::Hd66717, 12, 4) => Parts::<Hd66717Chip, 12, 4>::boxed,
        (Chip::Hd66717, ..) => Parts::<Hd66717Chip, 24, 1>::boxed,
    };
    new(setup)
}

struct Parts<C, const COLUMNS: usize, const ROWS: usize> {
    drivers: Vec<Driver<C>>,
    frames: [(Frame<COLUMNS, ROWS>, ListState); COUNT],
}

impl<C: OwnCalls + 'static, const COLUMNS: usize, const ROWS: usize> Parts<C, COLUMNS, ROWS> {
    fn boxed(setup: &Setup) -> Box<dyn Rig> {
        let sim = setup.simulator();
        let config =
            Driver::<C>::new(setup, &sim, buses::connect(setup, &sim, &Outputs::new(setup.bus)))
                .frame_config();
        note!("Frame", new);
        let frames = std::array::from_fn(|_| (Frame::new(&config), ListState::new()));
        Box::new(Self { drivers: Vec::new(), frames })
    }
}

impl<C: OwnCalls, const COLUMNS: usize, const ROWS: usize> Rig for Parts<C, COLUMNS, ROWS> {
    fn frame_size(&self) -> (u8, u8) {
        (COLUMNS as u8, ROWS as u8)
    }

    fn connect(&mut self, setup: &Setup, sim: &Simulator, outputs: &Outputs) {
        self.drivers.push(Driver::new(setup, sim, buses::connect(setup, sim, outputs)));
    }

    fn driver(&mut self, display: usize) -> &mut dyn AnyDriver {
        &mut self.drivers[display]
    }

    fn call(&mut self, display: usize, frame: usize, call: &Call) -> Outcome {
        self.drivers[display].call_with(&mut self.frames[frame].0, call)
    }

    fn draw(&mut self, frame: usize, draw: &Draw) -> Result<(), InputError> {
        let (frame, list) = &mut self.frames[frame];
        assert_eq!(noted!("Frame", frame.overflow()), self.drivers[0].setup().overflow());
        assert_eq!(noted!("Frame", frame.text_width("5°é")), 3);
        drawing::draw(frame, list, draw)
    }

    fn clone_frame(&mut self, from: usize, to: usize) {
        self.frames[to] = self.frames[from].clone();
    }

    fn drawing_position(&self, frame: usize) -> (u8, u8) {
        let frame = &self.frames[frame].0;
        noted!("Frame", frame.cursor())
    }

    fn has_row(&self, frame: usize, row: usize, text: &str) -> bool {
        let frame = &self.frames[frame].0;
        noted!("Frame", frame.rows())[row] == text
    }

    fn list(&self, frame: usize) -> ListState {
        self.frames[frame].1
    }

    fn stand_ins(&self, frame: usize) -> usize {
        let frame = &self.frames[frame].0;
        noted!("Frame", frame.stand_ins())
    }
}
