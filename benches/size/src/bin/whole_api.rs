//! Calls every blocking and `nb` method on every bus, with arguments that the compiler cannot see, so that any way
//! to a panic stays in the program.
#![no_std]
#![no_main]

use core::hint::black_box as opaque;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, Pixel, Point};
use embedded_hal::pwm::{ErrorType, SetDutyCycle};
use hd44780_lcd::backlight::{Polarity, Rgb};
use hd44780_lcd::bus::{self, Bus, ReadBus};
use hd44780_lcd::controller::{Controller, hd44780, hd66717, st7032};
use hd44780_lcd::raw::{Chip, RawLcd};
use hd44780_lcd::*;
use size::serial::Serial;
use size::{DATA, Delay, E, Pin, RS, RW};

size::entry!(program);

/// Makes each call, and keeps its result from being optimised away.
macro_rules! calls {
    ($target:expr; $($method:ident($($argument:expr),*)),* $(,)?) => {
        $(let _ = opaque($target.$method($(opaque($argument)),*));)*
    };
}

type Screen = Frame<20, 4>;

fn program() {
    let geometry = Geometry::custom(opaque(20), opaque(&[0, 64]))
        .or(Geometry::custom_split(opaque(16), opaque([0, 64])));
    let Ok(geometry) = geometry else { return };
    calls!(geometry; address(0, 0));
    calls!(Config::new(geometry); with_contrast(0), with_icons([0; 16]));
    let config = opaque(Config::new(geometry).with_timing(Timing::oscillator_khz(opaque(270))));
    let frame = &mut Screen::new(&config).with_font(opaque(&Font::EUROPEAN)).with_scrolling();
    draw(frame);
    apps(frame);

    let four_bit = || bus::FourBit::open_drain(RS, RW, E, DATA);
    let mut lcd = Hd44780::new(bus::WithSecondEnable::new(four_bit(), Pin::<3>), Delay, config);
    read_and_write(&mut lcd, frame);
    calls!(lcd; shift_display(Direction::Left), set_autoscroll(Switch::On),
        define_tall_glyph(0, &TallGlyph::default()), read_tall_glyph(0));

    let mut lcd = Hd66717::new(bus::WithReset::new(four_bit(), Pin::<3>), Delay, config);
    read_and_write(&mut lcd, frame);
    calls!(lcd; set_contrast(0), set_lines(1), set_double_height(0, Switch::On), set_scroll(0, 0),
        set_inverting_cursor(Switch::On), set_line_cursor(Switch::On), set_booster(Switch::On),
        set_segment_display(Switch::On), write_segram(0, &[0][..]), read_segram(0, &mut [0][..]),
        set_annunciator_display(Switch::On), set_annunciator(0, Annunciator::On),
        set_clock(Clock::Full), sleep(), standby(), wake());

    let Ok(wiring) = bus::Wiring::new(opaque([bus::Connection::Rs; 8])) else { return };
    let address = bus::probe(&mut Serial).ok().and_then(Iterator::last).unwrap_or(0);
    let backpack = bus::Pcf8574::new(Serial, address).with_wiring(wiring).with_clock_hz(opaque(1));
    let mut lcd = Hd44780::new(backpack, Delay, config);
    read_and_write(&mut lcd, frame);
    calls!(lcd; set_backlight(Switch::On));
    write(&mut Hd44780::new(bus::Mcp23008::new(Serial, address), Delay, config), frame);
    write(&mut Hd44780::new(bus::Hc595::new(Serial), Delay, config), frame);
    write(
        &mut Hd44780::new(bus::EightBit::new(RS, E, [const { Pin::<4> }; 8]), Delay, config),
        frame,
    );
    let mut plate = bus::Mcp23017::new(Serial, address)
        .with_pin(opaque(0), opaque(bus::PinMode::High))
        .with_color(opaque(bus::Color::Red));
    calls!(plate; set_pin(0, bus::PinMode::Low), read_pin(0), set_color(bus::Color::Red),
        read_buttons());
    write(&mut Hd44780::new(plate, Delay, config), frame);

    let native =
        bus::NativeI2c::new(Serial, address).with_clock_hz(opaque(1)).with_max_write_len(opaque(0));
    let mut lcd = St7032::new(native, Delay, config);
    write(&mut lcd, frame);
    calls!(lcd; set_contrast(0), set_icon_display(Switch::On), set_icons(0, 0),
        shift_display(Direction::Left), set_autoscroll(Switch::On));
    write(&mut St7032::new(bus::NativeSpi::new(Serial, RS), Delay, config), frame);

    let mut lcd = Us2066::new(bus::NativeI2c::new(Serial, address), Delay, config);
    write(&mut lcd, frame);
    calls!(lcd; set_contrast(0), shift_display(Direction::Left), set_autoscroll(Switch::On));

    any_display(opaque(&mut Hd44780::new(four_bit(), Delay, config)), frame);

    let setup = hd44780::Setup::new(opaque(hd44780::Lines::Two));
    raw(
        hd44780::Raw::new(four_bit(), Delay, opaque(Timing::DEFAULT)),
        setup,
        hd44780::Instruction::ClearDisplay,
    );
    let Ok(power) = st7032::Power::new(opaque(st7032::Supply::V5), opaque(0), opaque(0)) else {
        return;
    };
    let setup = st7032::Setup::new(opaque(st7032::Layout::TwoLines), power);
    raw(
        st7032::Raw::new(four_bit(), Delay, opaque(Timing::DEFAULT)),
        setup,
        st7032::Instruction::SetIconAddress(0),
    );
    let Ok(setup) = hd66717::Setup::new(opaque(1)) else { return };
    raw(
        hd66717::Raw::new(four_bit(), Delay, opaque(Timing::DEFAULT)),
        setup,
        hd66717::Instruction::ClearDisplay,
    );

    calls!(Rgb::new(Pwm, Pwm, Pwm, opaque(Polarity::ActiveLow)); set_color(0, 0, 0));
}

fn draw(frame: &mut Screen) {
    let area = Area::in_row(0, 0, 1);
    calls!(frame; clear(), set_cursor(0, 0), cursor(), print(""), write_bytes(&[0][..]),
        write_fmt(format_args!("")), define_glyph(0, &Glyph::default()), reserve_slot(0),
        release_slot(0), stand_ins(), field(area, Align::Left, Text), big_digits(area, Text),
        horizontal_bar(area, 0, 0), vertical_bar(area, 0, 0), marquee(area, "", 0),
        number(area, Align::Left, Text), tall_digits(area, Text),
        list(area, &mut ListState::new(), &[Text][..]), scroll_up(), scroll_down(), clear_row(0),
        clear_to_end_of_row(), show_cursor(0, 0, CursorStyle::Blink), hide_cursor());

    let [row, ..] = opaque(frame.rows());
    opaque((row == opaque(""), format_args!("{row}{row:?}")));
}

fn apps(frame: &mut Screen) {
    calls!(frame; text_width(""), overflow(), copy_area(Area::in_row(0, 0, 0), 0, 0));
    calls!(opaque(ListState::new()); step(0, 0), wrapping_step(0, 0));
    calls!(opaque(Terminal::new(frame.clone())); feed(&[0][..]), write_fmt(format_args!("")),
        set_cursor_style(CursorStyle::Blink), frame_mut());

    let mut bitmap = Bitmap::<4, 2>::new();
    calls!(bitmap; draw_iter([Pixel(Point::zero(), BinaryColor::On)]));
    calls!(frame; bitmap(0, 0, &bitmap, 0));

    let mut menu = opaque(Menu::new().with_back_key().with_translation(|word| word));
    menu.show(frame, opaque(None), |page| {
        page.submenu(opaque(""), |page| {
            calls!(page; action(""), toggle("", &mut false), reading("", Text), close(),
                choice("", &mut 0, &[(0, "")][..]), number("", &mut 0u32, 0..=0, 0, ""),
                decimal("", &mut 0i8, 0..=0, 0, 0, ""), text("", &mut Text, ""),
                password("", &mut Text, ""), set_language("", |word| word),
                fields("", &mut [0u16; 3], |values: [u16; 3]| values.map(|it| it..=opaque(0)), ""));
            opaque(page.preview::<u8>());
        });
    });
    calls!(menu; is_at_top(), scroll(0), show_in(&mut *frame, Area::in_row(0, 0, 0), None, |_: &mut MenuPage| {}));
    for number in [Decimal::new(opaque(0), opaque(0)), Decimal::from_f32(opaque(0.0), opaque(0))] {
        calls!(frame; number(Area::in_row(0, 0, 0), Align::Left, number));
    }
}

fn any_display(lcd: &mut dyn CharacterDisplay, frame: &mut Screen) {
    calls!(lcd; geometry(), init(), clear(), clear_row(0), clear_to_end_of_row(), set_cursor(0, 0),
        set_cursor_style(CursorStyle::Blink), print(""), write_fmt(format_args!("")),
        define_glyph(0, &Glyph::default()), flush(&mut *frame), recover(&mut *frame));
}

fn raw<C: Chip>(
    mut lcd: RawLcd<C, impl ReadBus, Delay>,
    setup: C::Setup,
    instruction: C::Instruction,
) {
    calls!(lcd; init(setup), send(instruction), write(&[0][..]), read(&mut [0][..]), read_address());
}

fn write<C: Controller>(lcd: &mut Lcd<C, impl Bus, Delay>, frame: &mut Screen) {
    let now = Now::millis(opaque(0));
    calls!(lcd; init(), print(""), write_bytes(&[0][..]), write_fmt(format_args!("")), clear(),
        home(), set_cursor(0, 0), cursor(), move_cursor(Direction::Left),
        set_cursor_style(CursorStyle::Blink), set_display(Switch::On),
        set_text_direction(TextDirection::LeftToRight), define_glyph(0, &Glyph::default()),
        write_ddram(0, &[0][..]), write_cgram(0, &[0][..]), raw_instruction(0), raw_data(0),
        flush(&mut *frame), recover(&mut *frame), poll_init(now), poll_flush(&mut *frame, now),
        poll_recover(&mut *frame, now), poll_delay_us(now), show_test_pattern(),
        clear_row(0), clear_to_end_of_row(), init_without_clearing(), resync(), power_down());
}

fn read_and_write<C: Controller>(lcd: &mut Lcd<C, impl ReadBus, Delay>, frame: &mut Screen) {
    write(lcd, frame);
    calls!(lcd; status(), read_glyph(0), read_ddram(0, &mut [0][..]), read_cgram(0, &mut [0][..]),
        check(&mut *frame), poll_check(&mut *frame, Now::micros(0)), self_test());
}

/// Formats itself with none of `core`'s padding code, which is not ours to vouch for.
#[derive(Default)]
struct Text;

impl AsRef<str> for Text {
    fn as_ref(&self) -> &str {
        opaque("")
    }
}

impl core::fmt::Write for Text {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        opaque(text);
        opaque(Ok(()))
    }
}

impl core::fmt::Display for Text {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(opaque(""))
    }
}

struct Pwm;

impl ErrorType for Pwm {
    type Error = core::convert::Infallible;
}

impl SetDutyCycle for Pwm {
    fn max_duty_cycle(&self) -> u16 {
        opaque(0)
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Self::Error> {
        opaque(duty);
        Ok(())
    }
}
