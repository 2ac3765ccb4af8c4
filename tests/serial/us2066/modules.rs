//! The constants, and which driver takes them.

use hd44780_lcd::InitStep::{FunctionSet, Instruction};
use hd44780_lcd::controller::{Controller, Hd44780Chip, Us2066Chip};
use hd44780_lcd::sim::{Panel, Simulator, Transfer};
use hd44780_lcd::{CharacterSize, Config, ExtraInit, Geometry, InputError, Timing};

use super::{CONFIG, Display, contrast};
use crate::instructions;
use crate::support::display::{self, Style, call};
use crate::support::links::Link;

/// Newhaven's init as far as its clear, with ROM C. A `d` marks data.
fn newhaven(regulator: &str, segment_pins: &str) -> String {
    format!(
        "2A 71 d{regulator} 28 08 2A 79 D5 70 78 09 06 72 d08 \
         2A 79 DA {segment_pins} DC 00 81 7F D9 F1 DB 40 78 28 01"
    )
}

fn in_hex(transfer: &Transfer) -> String {
    match transfer {
        Transfer::Data(byte) => format!("d{byte:02X}"),
        Transfer::Instruction(byte) => format!("{byte:02X}"),
        other => panic!("{other:?}"),
    }
}

#[test]
fn each_constant_sends_the_init_of_its_module_and_fills_its_screen() {
    for (config, columns, rows, init) in [
        (Config::US2066_16X2, 16, 2, newhaven("00", "10")),
        (Config::US2066_16X2_5V, 16, 2, newhaven("5C", "10")),
        (Config::US2066_20X2, 20, 2, newhaven("00", "10")),
        (Config::US2066_20X2_5V, 20, 2, newhaven("5C", "10")),
        (Config::US2066_20X4, 20, 4, newhaven("00", "10")),
        (Config::US2066_20X4_5V, 20, 4, newhaven("5C", "10")),
        (Config::NHD_0216AW_3V3, 16, 2, newhaven("00", "00")),
    ] {
        let sim = Simulator::new(Panel::us2066(columns, rows));
        let mut display = Display::new(&sim, config, Link::I2C, Style::Blocking);
        let text = ["é", "@", "_", "½"].map(|it| it.repeat(columns.into()));
        let text = Vec::from_iter(text.iter().take(rows.into()).map(String::as_str));
        call!(display.print(&text.concat())).unwrap();
        sim.assert_rows(&text);

        let sent = Vec::from_iter(sim.transfers().iter().map(in_hex)).join(" ");
        assert!(sent.starts_with(&format!("78 78 28 {init}")), "{sent}");
    }
}

#[test]
fn extra_instructions_change_the_drivers_settings_but_not_the_contrast() {
    const UPSIDE_DOWN: ExtraInit = ExtraInit::new(&[
        FunctionSet(0b10),
        Instruction(0x05),
        Instruction(0x79),
        Instruction(0xDB),
        Instruction(0x30),
        Instruction(0x81),
        Instruction(0xFF),
        Instruction(0x78),
        FunctionSet(0),
    ]);
    let sim = Simulator::new(Panel::us2066(16, 2));
    let config = CONFIG.with_extra_init(&UPSIDE_DOWN);
    let mut display = Display::new(&sim, config, Link::I2C, Style::Blocking);
    call!(display.set_contrast(9)).unwrap();
    call!(display.resync()).unwrap();
    call!(display.print("a")).unwrap();
    sim.assert_rows(&["a"]);
    let state = sim.us2066_state().unwrap();
    assert_eq!((state.is_upright(), state.parameter(0xDB), contrast(&sim)), (false, Some(0x30), 9));
}

#[test]
fn double_height_from_extra_instructions_outlasts_the_drivers_own_function_sets() {
    const STEPS: ExtraInit =
        ExtraInit::new(&[FunctionSet(0b010), Instruction(0x14), FunctionSet(0b100)]);
    const BYTES: ExtraInit =
        ExtraInit::new(&[Instruction(0x2A), Instruction(0x14), Instruction(0x2C)]);
    for extra in [&STEPS, &BYTES] {
        let sim = Simulator::new(Panel::us2066(20, 4));
        let config = Config::US2066_20X4.with_extra_init(extra);
        let mut display = Display::new(&sim, config, Link::I2C, Style::Blocking);
        call!(display.print("A\nB\nC\nD")).unwrap();
        sim.assert_rows(&["A", "B", "B", "C"]);
        call!(display.set_contrast(9)).unwrap();
        sim.assert_rows(&["A", "B", "B", "C"]);
        call!(display.resync()).unwrap();
        sim.assert_rows(&["A", "B", "B", "C"]);
    }
}

#[test]
fn a_change_of_contrast_keeps_reverse_video_and_takes_no_parameter_for_a_function_set() {
    const REVERSED: ExtraInit = ExtraInit::new(&[FunctionSet(0b011), FunctionSet(0)]);
    // 0x23 is the command to fade, and 0x2F its parameter.
    const FADING: ExtraInit = ExtraInit::new(&[
        FunctionSet(0b010),
        Instruction(0x79),
        Instruction(0x23),
        Instruction(0x2F),
        Instruction(0x78),
        FunctionSet(0),
    ]);
    for (extra, extended) in [(&REVERSED, 0x2B), (&FADING, 0x2A)] {
        let sim = Simulator::new(Panel::us2066(16, 2));
        let mut display =
            Display::new(&sim, CONFIG.with_extra_init(extra), Link::I2C, Style::Blocking);
        call!(display.init()).unwrap();
        let first = sim.counts().transfers();
        call!(display.set_contrast(9)).unwrap();
        assert_eq!(instructions(&sim, first), [extended, 0x79, 0x81, 9, 0x78, 0x28]);
    }
}

#[track_caller]
fn assert_refuses<C: Controller>(config: Config, link: Link, error: InputError) {
    let sim = Simulator::new(Panel::us2066(16, 2));
    let mut display = display::Display::<C>::new(&sim, config, link, Style::Blocking);
    assert_eq!(call!(display.print("a")), Err(error.into()));
    assert_eq!(sim.counts().calls(), 0);
}

#[test]
fn the_other_drivers_refuse_its_constants() {
    assert_refuses::<Hd44780Chip>(CONFIG, Link::I2C, InputError::Module);
    #[cfg(feature = "st7032")]
    assert_refuses::<hd44780_lcd::controller::St7032Chip>(CONFIG, Link::I2C, InputError::Module);
    #[cfg(feature = "hd66717")]
    assert_refuses::<hd44780_lcd::controller::Hd66717Chip>(
        CONFIG,
        Link::EIGHT_BIT,
        InputError::Module,
    );
    assert!(InputError::Module.to_string().contains("Us2066"));
}

#[test]
fn it_refuses_other_modules_and_a_4_bit_bus() {
    const TOO_LONG: ExtraInit = ExtraInit::new(&[Instruction(0x14); 129]);
    for (config, link, error) in [
        (Config::new(Geometry::LCD_16X2), Link::I2C, InputError::Module),
        (Config::KS0073_20X4, Link::I2C, InputError::Module),
        (CONFIG, Link::FOUR_BIT, InputError::Module),
        (CONFIG.with_timing(Timing::WS0010), Link::I2C, InputError::Module),
        (CONFIG.with_extra_init(&TOO_LONG), Link::I2C, InputError::ExtraInit),
        (CONFIG.with_character_size(CharacterSize::Dots5x10), Link::I2C, InputError::CharacterSize),
    ] {
        assert_refuses::<Us2066Chip>(config, link, error);
    }
}
