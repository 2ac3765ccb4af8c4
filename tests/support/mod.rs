//! What the driver's test suites share.
#![allow(dead_code, reason = "each suite uses a part")]

pub mod display;
pub mod dots;
pub mod links;
pub mod styles;
pub mod sweep;
pub mod wires;

use hd44780_lcd::sim::{DelayFault, Panel, Simulator};
use hd44780_lcd::{Glyph, Timing};
use proptest::test_runner::{Config, RngSeed};

pub const HEART: Glyph = Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]);

/// The fastest legal setting for a 270 kHz controller and an exact delay.
pub const FASTEST: Timing = Timing::oscillator_khz(270).with_exact_delay().with_rise_time_ns(0);

/// The delays of real HALs, with which the default timing must work.
pub const FAULTY_DELAYS: [DelayFault; 8] = [
    DelayFault::Ticks { hz: 1_000_000, phase_ns: 999 },
    DelayFault::Ticks { hz: 32_768, phase_ns: 30_000 },
    DelayFault::Ticks { hz: 1000, phase_ns: 999_000 },
    DelayFault::Short { percent: 5 },
    DelayFault::NanosAsMicros,
    DelayFault::RtosTicks { hz: 100, phase_ns: 0 },
    DelayFault::RtosTicks { hz: 1000, phase_ns: 0 },
    DelayFault::SkipsSingleTick { hz: 1_000_000 },
];

/// Property tests run the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A 16x2 that takes the SPLC780D1's stated maxima.
pub fn slowest_in_spec() -> Simulator {
    Simulator::new(Panel::LCD_16X2).with_execution_us(100, 100, 4100)
}

/// A 16x2 whose busy flag is polled few times, so that a call has fewer moments to try.
pub fn quick_sim() -> Simulator {
    Simulator::new(Panel::LCD_16X2).with_execution_us(4, 4, 12)
}

/// Each of `firsts` with each of `seconds`.
pub fn pairs<A: Clone, B: Clone>(
    firsts: impl IntoIterator<Item = A>,
    seconds: impl IntoIterator<Item = B>,
) -> Vec<(A, B)> {
    let seconds = Vec::from_iter(seconds);
    let with_each = |first: A| seconds.iter().map(move |second| (first.clone(), second.clone()));
    firsts.into_iter().flat_map(with_each).collect()
}

/// Runs `trial` with 0, 1, 2 and so on, until it says that the call ended before that moment.
pub fn at_every_moment(mut trial: impl FnMut(u64) -> bool) {
    let moments = (0..).take_while(|&nth| trial(nth)).count();
    assert!(moments > 2, "only {moments} moments");
}
