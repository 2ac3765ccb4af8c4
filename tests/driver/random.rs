//! Random calls, against a plain grid and in all three styles.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{
    Config, CursorStyle, Direction, Font, Frame, Glyph, Overflow, Switch, TextDirection,
};
use proptest::prelude::*;
use proptest::sample::select;

use crate::CONFIG;
use crate::call::Call;
use crate::layouts::LAYOUTS;
use crate::model::Model;
use crate::support::styles::superloop;
use crate::support::wires::Wires;
use crate::support::{FASTEST, seeded};

pub fn call() -> impl Strategy<Value = Call> {
    use CursorStyle::{Blink, Hidden, Underline, UnderlineAndBlink};
    let direction = || select(&[Direction::Left, Direction::Right]);
    let switch = || any::<bool>().prop_map(Switch::from);
    prop_oneof![
        1 => select(&[Call::Init, Call::Clear, Call::Home]),
        6 => "[a-z°\\x00-\\x07\t\r\n]{0,24}".prop_map(Call::Print),
        2 => prop::collection::vec(any::<u8>(), 0..45).prop_map(Call::Bytes),
        4 => (0..22u8, 0..5u8).prop_map(|(column, row)| Call::SetCursor(column, row)),
        3 => direction().prop_map(Call::MoveCursor),
        2 => select(&[Hidden, Underline, Blink, UnderlineAndBlink]).prop_map(Call::Style),
        1 => switch().prop_map(Call::Display),
        1 => select(&[TextDirection::LeftToRight, TextDirection::RightToLeft]).prop_map(Call::Text),
        1 => switch().prop_map(Call::Autoscroll),
        1 => direction().prop_map(Call::Shift),
        2 => (0..9u8, any::<[u8; 8]>()).prop_map(|(slot, rows)| Call::Define(slot, Glyph::new(rows))),
    ]
}

/// Something to do with a frame, which every style can.
#[derive(Clone, Debug)]
enum FrameCall {
    Flush(String),
    Recover,
    Check,
    /// Blocking even between polls.
    Other(Call),
}

fn frame_calls() -> impl Strategy<Value = Vec<FrameCall>> {
    let frame_call = prop_oneof![
        4 => "[a-c éżЖ\n]{0,30}".prop_map(FrameCall::Flush),
        1 => select(&[FrameCall::Recover, FrameCall::Check]),
        3 => call().prop_map(FrameCall::Other),
    ];
    prop::collection::vec(frame_call, 1..12)
}

/// Makes `calls` on a new display and gives its simulator. Each style names its own methods.
macro_rules! play {
    ($calls:expr, $wires:expr, $Lcd:ty, |$sim:ident, $lcd:ident, $frame:ident, $call:ident|
     $flush:expr, $recover:expr, $check:expr, $other:expr) => {{
        let $sim = Simulator::new(Panel::LCD_16X2);
        let mut $lcd = <$Lcd>::new($wires.bus(&$sim), $sim.delay(), CONFIG);
        let $frame = &mut Frame::<16, 2>::new(&CONFIG).with_font(&Font::EUROPEAN);
        let mut answers = Vec::new();
        for call in $calls {
            answers.push(match call {
                FrameCall::Flush(text) => {
                    $frame.print(text);
                    $flush.map(|()| None)
                }
                FrameCall::Recover => $recover.map(|()| None),
                FrameCall::Check => $check.map(Some),
                FrameCall::Other($call) => $other.map(|()| None),
            });
        }
        $sim.assert_no_violations();
        ($sim.screen(), $sim.transfers(), answers)
    }};
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_screen_is_the_plain_grid(
        layout in 0..LAYOUTS.len(),
        wires in select(&Wires::ALL),
        clips in any::<bool>(),
        calls in prop::collection::vec(call(), 1..40),
    ) {
        let layout = &LAYOUTS[layout];
        let overflow = if clips { Overflow::Clip } else { Overflow::Wrap };
        let config = Config::new(layout.geometry).with_overflow(overflow).with_timing(FASTEST);
        let sim = Simulator::new(layout.panel).with_pin_cost_ns(0);
        let (mut lcd, mut model) = (wires.lcd(&sim, config), Model::new(layout, clips));
        for call in [Call::Init].iter().chain(&calls) {
            prop_assert_eq!(call.make(&mut lcd).is_ok(), model.apply(call));
            prop_assert_eq!(lcd.cursor(), model.cursor());
            model.assert_shown_by(&sim);
        }
    }

    #[test]
    fn all_three_styles_send_the_same(wires in select(&Wires::ALL), calls in frame_calls()) {
        type Lcd = crate::support::wires::TestLcd;
        let blocking = play!(&calls, wires, Lcd, |sim, lcd, frame, call|
            lcd.flush(frame), lcd.recover(frame), lcd.check(frame), call.make(&mut lcd));
        let polled = play!(&calls, wires, Lcd, |sim, lcd, frame, call|
            superloop(&sim, |now| lcd.poll_flush(frame, now)),
            superloop(&sim, |now| lcd.poll_recover(frame, now)),
            superloop(&sim, |now| lcd.poll_check(frame, now)),
            call.make(&mut lcd));
        prop_assert_eq!(&polled, &blocking);

        #[cfg(feature = "async")]
        {
            use embassy_futures::block_on;
            let awaited = play!(&calls, wires, crate::call::AsyncLcd, |sim, lcd, frame, call|
                block_on(lcd.flush(frame)),
                block_on(lcd.recover(frame)),
                block_on(lcd.check(frame)),
                block_on(call.make_async(&mut lcd)));
            prop_assert_eq!(&awaited, &blocking);
        }
    }

    #[test]
    fn any_text_shows_the_same_however_it_is_cut(
        pieces in prop::collection::vec("[^\\p{M}]{0,8}|[\r\n\t]|[a-z]{10}", 0..10),
    ) {
        let screen_after = |pieces: &[String]| {
            let (sim, mut lcd) = crate::ready(Wires::EightBit);
            pieces.iter().for_each(|piece| lcd.print(piece).unwrap());
            sim.assert_no_violations();
            (sim.screen(), sim.state(), lcd.cursor())
        };
        let (screen, state, cursor) = screen_after(&[pieces.concat()]);
        prop_assert_eq!(screen_after(&pieces), (screen, state, cursor));
        prop_assert_eq!(state, screen_after(&[]).1, "text became an instruction");
    }
}
