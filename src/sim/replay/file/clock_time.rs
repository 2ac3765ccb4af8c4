//! Dates with a time of day, in the extended form of ISO 8601.
//!
//! All of it is done in whole numbers, because an `f64` holds such a time only to about 200 ns.

use core::iter;
use core::ops::RangeInclusive;

use super::period::NS_PER_SECOND;

/// The nanoseconds from a fixed day to a time such as `2026-01-30T14:06:06.202946000+00:00`.
pub fn ns(text: &str) -> Option<i128> {
    let (date, time) = text.split_once(['T', 't', ' '])?;
    let (time, offset) = time.split_at(time.find(['+', '-', 'Z', 'z']).unwrap_or(time.len()));
    let (time, fraction) = time.trim_end().split_once(['.', ',']).unwrap_or((time.trim_end(), ""));
    let seconds = days(date)? * 86_400 + seconds_of_day(time)? - offset_minutes(offset)? * 60;
    Some(seconds * i128::from(NS_PER_SECOND) + fraction_ns(fraction)?)
}

fn days(date: &str) -> Option<i128> {
    let (year, rest) = date.split_once('-')?;
    let (month, day) = rest.split_once('-')?;
    let (year, month) = (number(year, 1000..=9999)?, number(month, 1..=12)?);
    let leap_days_until = |year: i128| year / 4 - year / 100 + year / 400;
    let length_of = |month: i128| match month {
        2 => 28 + leap_days_until(year) - leap_days_until(year - 1),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    let day_of_year = (1..month).map(length_of).sum::<i128>() + number(day, 1..=length_of(month))?;
    Some(year * 365 + leap_days_until(year - 1) + day_of_year)
}

fn seconds_of_day(time: &str) -> Option<i128> {
    let (hours, rest) = time.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':')?;
    Some((number(hours, 0..=23)? * 60 + number(minutes, 0..=59)?) * 60 + number(seconds, 0..=59)?)
}

/// Digits after the ninth are dropped.
fn fraction_ns(digits: &str) -> Option<i128> {
    let nine = digits.bytes().chain(iter::repeat(b'0')).take(9);
    is_digits(digits).then(|| nine.fold(0, |ns, digit| ns * 10 + i128::from(digit - b'0')))
}

/// How far the clock is ahead of UTC: `Z`, `+01:00`, `-0330`, `+01`, or nothing.
fn offset_minutes(offset: &str) -> Option<i128> {
    if matches!(offset, "" | "Z" | "z") {
        return Some(0);
    }
    let (sign, rest) = offset.split_at_checked(1)?;
    let (hours, minutes) = rest.split_at_checked(2)?;
    let minutes = if minutes.is_empty() { "00" } else { minutes.trim_start_matches(':') };
    let minutes = number(hours, 0..=23)? * 60 + number(minutes, 0..=59)?;
    match sign {
        "+" => Some(minutes),
        "-" => Some(-minutes),
        _ => None,
    }
}

fn number(digits: &str, range: RangeInclusive<i128>) -> Option<i128> {
    digits.parse().ok().filter(|number| is_digits(digits) && range.contains(number))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
