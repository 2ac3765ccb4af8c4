//! Every ordered triple of calls, followed by a print, a flush and a look at the backlight.

use hd44780_lcd::bus::{Button, Color, PinMode};
use hd44780_lcd::{Align, Annunciator, Clock};

use crate::report::Report;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::sweep::sample;
use crate::support::wires::Wires;

/// Each call with one argument that changes something, and the faults.
fn calls_to_the_display() -> Vec<Step> {
    let calls = [
        Init,
        InitWithoutClearing,
        Resync,
        PowerDown,
        SelfTest,
        ShowTestPattern,
        Text(Print, "12345678"),
        Text(Write, "a\nb"),
        WriteBytes(vec![b'c']),
        Clear,
        ClearRow(0),
        ClearToEndOfRow,
        Home,
        SetCursor(7, 0),
        MoveCursor(Left),
        SetCursorStyle(Blink),
        SetDisplay(Off),
        SetTextDirection(RightToLeft),
        SetAutoscroll(On),
        ShiftDisplay(Left),
        DefineGlyph(0, 1),
        DefineTallGlyph(1, 2),
        ReadGlyph(0),
        ReadTallGlyph(1),
        WriteRam(Ddram, 1, vec![b'd']),
        WriteRam(Cgram, 1, vec![21]),
        WriteRam(Segram, 1, vec![10]),
        ReadRam(Ddram, 1, 1),
        ReadRam(Cgram, 1, 1),
        ReadRam(Segram, 1, 1),
        Raw(2, b'e'),
        Status,
        Sleep,
        Standby,
        Wake,
        Flush,
        Recover,
        Check,
        SetBacklight(Off),
        SetPin(5, PinMode::High),
        ReadPin(5),
        SetColor(Color::Cyan),
        ReadButtons(Button::Up),
    ];
    let settings = [
        Contrast(12),
        IconDisplay(On),
        Icons(3, 9),
        Lines(4),
        DoubleHeight(1, On),
        Scroll(4, 3),
        InvertingCursor(On),
        LineCursor(On),
        SegmentDisplay(On),
        AnnunciatorDisplay(On),
        SetAnnunciator(9, Annunciator::Blink),
        Booster(Off),
        SetClock(Clock::Quarter),
    ];
    let polls = [PollInit, PollFlush, PollRecover, PollCheck].map(|poll| Polls(poll, 5));
    let others =
        [Frame(ShowCursor(3, 0, Underline)), After(5, BusError), DropAt(3), PowerCycle, Restart];
    calls.into_iter().chain(settings.map(Set)).map(Lcd).chain(polls).chain(others).collect()
}

fn calls_to_a_frame() -> Vec<Step> {
    let widgets = [
        Field(Align::Right, "ół"),
        Number(Align::Center, "12"),
        Marquee("śćńźżabc", 2),
        List(3, 9),
        HorizontalBar(3, 10),
        VerticalBar(3, 10),
        BigDigits("25"),
        TallDigits("7"),
    ];
    let draws = [
        WithFont,
        WithScrolling,
        Blank,
        BlankRow(0),
        BlankToEndOfRow,
        ScrollUp,
        ScrollDown,
        MoveTo(10, 1),
        ShowCursor(3, 0, Underline),
        HideCursor,
        Put(Print, "ąćęłńóśź\n"),
        Put(Write, "a\0"),
        PutBytes(vec![1]),
        Define(0, 3),
        Reserve(1),
        Release(0),
        Picture(0, 0, 1, 4),
        Log("ż", Blink),
        ShowMenu(["Thé", "Stop"]),
    ];
    let others =
        [Lcd(Flush), Polls(PollFlush, 5), Lcd(DefineGlyph(0, 1)), UseFrame(1), UseDisplay(1)];
    draws
        .into_iter()
        .chain(widgets.map(|it| Fill([2, 0, 7, 2], it)))
        .map(Frame)
        .chain(others)
        .collect()
}

/// The triples take turns with those of `setups` that have all three calls.
fn run_each_triple(steps: &[Step], setups: &[Setup]) {
    let is_of_use = |setup: &Setup, step: &Step| match step {
        Lcd(SelfTest | ReadGlyph(_) | ReadRam(..) | Status | Check) | Polls(PollCheck, _) => {
            setup.can_read()
        }
        Lcd(ReadTallGlyph(_)) => setup.can_read() && setup.module.is_tall,
        Lcd(DefineTallGlyph(..)) => setup.module.is_tall,
        _ => true,
    };
    let start = [Frame(Put(Print, "é1")), Lcd(Flush), Frame(Put(Print, "ż2"))];
    let end = [Lcd(Wake), Lcd(Text(Print, "abc")), Lcd(Flush), Lcd(SetBacklight(On))];
    let count = steps.len();
    Report::on_each(sample(25, 0..count.pow(3)), |report, nth| {
        let triple =
            [nth / count / count, nth / count % count, nth % count].map(|it| steps[it].clone());
        let has_all =
            |setup: &&Setup| triple.iter().all(|step| setup.has(step) && is_of_use(setup, step));
        let able = Vec::from_iter(setups.iter().filter(has_all));
        // A self-test takes long, and least on the first setups.
        let turn = if triple.contains(&Lcd(SelfTest)) {
            0
        } else {
            nth / count / count + nth / count + nth
        };
        if let Some(setup) = able.get(turn % able.len().max(1)) {
            report.run(setup, &[&start[..], &triple, &end].concat());
        }
    });
}

#[test]
fn of_calls_to_the_display() {
    let readable = Bus::Gpio(Wires::EightBitOpenDrain);
    let setups = [
        Setup { clips: true, ..Setup::of("8x1", readable) },
        Setup::of("8x1", Bus::Gpio(Wires::FourBit)),
        Setup::of("8x1", Bus::Pcf8574),
        Setup::of("8x1", Bus::RgbPlate),
        Setup::of("16x1 tall", readable),
        Setup::of("ST7036 8x1", readable),
        Setup::of("ST7036 8x1", Bus::Spi),
        Setup::of("US2066 16x2", Bus::I2c),
        Setup::of("WD-C2401P", readable),
        Setup::of("WD-C2401P", Bus::Gpio(Wires::EightBit)),
    ];
    let in_both_styles = |setup: Setup| {
        [false, true].map(|is_async| Setup { is_async, pass_us: 500, ..setup.clone() })
    };
    run_each_triple(&calls_to_the_display(), setups.map(in_both_styles).as_flattened());
}

#[test]
fn of_calls_to_a_frame() {
    let setup = |module| Setup { pass_us: 500, ..Setup::of(module, Bus::Gpio(Wires::EightBit)) };
    run_each_triple(&calls_to_a_frame(), &[setup("16x2"), setup("HD66717 12x3")]);
}
