//! What the WS0010 OLED controller adds to the HD44780.

pub const CLEAR_NS: u64 = 6_200_000;
pub const TEXT_MODE_POWER_ON: u8 = 0x17;
/// FT1 and FT0 in a function set.
pub const FONT_BANK: u8 = 0b11;
const ZEROS_TO_RESYNCHRONISE: u8 = 5;

#[derive(Clone, Debug, Default)]
pub struct Ws0010 {
    pub shows_text: bool,
    zeros_in_a_row: u8,
}

impl Ws0010 {
    /// Returns whether this strobe is the fifth zero nibble in a row, or a later one.
    pub fn count_zeros(&mut self, instruction_nibble: Option<u8>, is_four_bit: bool) -> bool {
        // On an 8-bit bus, ordinary instructions have a zero on D7 to D4.
        let is_counting = is_four_bit || self.zeros_in_a_row >= ZEROS_TO_RESYNCHRONISE;
        self.zeros_in_a_row = match instruction_nibble {
            Some(0) if is_counting => self.zeros_in_a_row.saturating_add(1),
            _ => 0,
        };
        self.zeros_in_a_row >= ZEROS_TO_RESYNCHRONISE
    }
}
