//! The message for a common mistake names its cure.

use hd44780_lcd::{Area, Frame};

use crate::support::wires::Wires;
use crate::{CONFIG, ready};

#[test]
fn a_swapped_row_and_column_is_told_the_order() {
    let on_the_display = ready(Wires::FourBit).1.set_cursor(1, 10).unwrap_err();
    let on_a_frame = Frame::<16, 2>::new(&CONFIG).set_cursor(1, 10).unwrap_err();
    for message in [on_the_display.to_string(), on_a_frame.to_string()] {
        assert!(message.contains("column first"), "{message}");
    }
}

#[test]
fn big_digits_in_one_row_are_told_of_the_height() {
    let refusal = Frame::<16, 2>::new(&CONFIG).big_digits(Area::in_row(0, 0, 16), "12");
    let message = refusal.unwrap_err().to_string();
    assert!(message.contains("big digits") && message.contains("high"), "{message}");
    assert!(!message.contains("outside"), "{message}");
}
