//! Sweeps that take more than a second or so.
//!
//! `cargo test` runs a sample of each, which is the same every time. With `FULL_SWEEPS=1` in the
//! environment it runs every case, and `.ci/run` does that.

/// The first of `cases` and about one in `one_in` of the others, or all of them in a full sweep.
///
/// The cases may be endless, as in `for moment in sample(8, 0..)`.
pub fn sample<I: IntoIterator>(one_in: u64, cases: I) -> impl Iterator<Item = I::Item> {
    let is_full = std::env::var_os("FULL_SWEEPS").is_some_and(|value| value == "1");
    let is_chosen = move |nth| is_full || nth == 0 || scrambled(nth) % one_in == 0;
    (0..).zip(cases).filter(move |&(nth, _)| is_chosen(nth)).map(|(_, case)| case)
}

/// Cases come from nested loops, so a fixed step could miss some value of an inner loop altogether.
fn scrambled(nth: u64) -> u64 {
    const SEED: u64 = 44780;
    let round = |bits: u64| (bits ^ (bits >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    round(round(nth + SEED)) >> 32
}
