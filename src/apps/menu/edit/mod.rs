//! What the user has done to the selected item and has not saved yet, and how keys change that.
//!
//! The program may pass other arguments in every call. So an edit holds only what the user did, and
//! what it shows is worked out from that and from the arguments of the call.

mod choice;
mod digits;
mod draft;
mod fields;
mod number;
mod outcome;
mod text;

pub use choice::{ChoiceEdit, Names};
pub use fields::{FieldsEdit, Focus, MOST_FIELDS};
pub use number::NumberEdit;
pub use outcome::Outcome;
pub use text::{Offer, Text, TextEdit};

#[derive(Clone, Debug)]
pub enum Edit {
    Choice(ChoiceEdit),
    Fields(FieldsEdit),
    Number(NumberEdit),
    Text(TextEdit),
}
