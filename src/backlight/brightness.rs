//! The brightness curve that all backlights share.

const FULL: u32 = 1 << 16;

/// The duty cycle, from 0 to `max`, that looks like `brightness`. Only a brightness of 0 gives 0.
pub fn duty(brightness: u8, max: u16) -> u16 {
    (luminance(brightness) * u32::from(max)).div_ceil(FULL) as u16
}

/// The share of [`FULL`] light that looks like `brightness`: the inverse of CIE lightness.
fn luminance(brightness: u8) -> u32 {
    let brightness = u32::from(brightness);
    // With L = 100 * brightness / 255: L / 903.3 up to L = 8, then ((L + 16) / 116) cubed.
    if brightness <= 20 {
        return brightness * FULL * 100 / (255 * 9033 / 10);
    }
    let root = (100 * brightness + 16 * 255) * (FULL / 2) / (116 * 255);
    (root * root / (FULL / 2)) * root / (FULL / 4)
}
