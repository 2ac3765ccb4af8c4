//! A pin-level simulator, for testing firmware without a display.
