//! A selected row that does not fit.

use hd44780_lcd::MenuKey::{self, *};
use hd44780_lcd::{Frame, Menu, MenuPage};

use crate::CONFIG;

/// The top row in each step, after `keys`. The count of steps passes its end meanwhile.
fn film<const COLUMNS: usize>(
    keys: &[MenuKey],
    steps: u32,
    mut items: impl FnMut(&mut MenuPage),
) -> Vec<String> {
    let (mut menu, mut frame) = (Menu::new(), Frame::<COLUMNS, 1>::new(&CONFIG));
    let mut show = |step: u32, key| {
        menu.scroll(step.wrapping_sub(105));
        menu.show(&mut frame, key, &mut items);
        frame.rows()[0].to_string()
    };
    show(if keys.is_empty() { 100 } else { 0 }, None);
    keys.iter().for_each(|&key| _ = show(100, Some(key)));
    // An encoder may send this in every call.
    (100..100 + steps).map(|step| show(step, Some(Turn(0)))).collect()
}

#[test]
fn a_label_moves_beside_its_value_and_rests_at_both_ends() {
    let rows = film::<16>(&[Down], 15, |page| {
        page.reading("Temperature max", "25.0°C");
        page.reading("Temperature min", "18.0°C");
    });
    let labels = [
        "Tempera.",
        "Tempera.",
        "Tempera.",
        "Tempera→",
        "←empera→",
        "←mperat→",
        "←peratu→",
        "←eratur→",
        "←rature→",
        "←ature →",
        "←ture m→",
        "←ure min",
        "←ure min",
        "←ure min",
        "Tempera.",
    ];
    assert_eq!(rows, labels.map(|label| format!(">{label} 18.0°C")));
}

#[test]
fn a_label_that_has_no_room_takes_turns_with_its_value() {
    let rows = film::<8>(&[], 11, |page| page.reading("Speed", "1200rpm"));
    assert_eq!(
        rows[2..],
        [
            ">1200rpm",
            ">Speed →",
            ">←peed →",
            ">←eed 1→",
            ">←ed 12→",
            ">←d 120→",
            ">← 1200→",
            ">←1200r→",
            ">←200rpm",
        ]
    );
}

#[test]
fn an_edit_keeps_its_value_in_view() {
    let rows =
        film::<8>(&[Select], 9, |page| _ = page.number("Speed", &mut 1200, 0..=9999, 1, "rpm"));
    assert_eq!(rows, ["=1200rpm"; 9]);
    let rows = film::<8>(&[Select], 7, |page| _ = page.choice("IP", &mut 0, &[(0, "10.0.0.12")]));
    assert_eq!(rows[2..], ["=10.0.0→", "=10.0.0→", "=←0.0.0→", "=←.0.0.→", "=←0.0.12"]);
}

#[test]
fn a_combining_mark_moves_with_its_letter() {
    let rows = film::<8>(&[], 7, |page| _ = page.action("Ku\u{308}hlu\u{308}berl"));
    assert_eq!(rows[3..], [">Kühlüb→", ">←ühlüb→", ">←hlübe→", ">←lüberl"]);
}

#[test]
fn what_fits_stands_still() {
    assert_eq!(film::<8>(&[], 9, |page| page.reading("Fan", "Off")), [">Fan Off"; 9]);
}
