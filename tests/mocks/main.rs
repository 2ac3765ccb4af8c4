//! Tests on embedded-hal-mock, as users write them. Copy `template.rs` to begin your own.

mod backlight;
mod pins;
mod template;
