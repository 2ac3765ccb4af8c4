use bridge::{Bench, Chip};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Font, Frame, Geometry, Hd44780};

use crate::hardware::*;
use crate::read_back::assert_reads_are_right;

#[path = "../../../../../examples/dashboard/scene.rs"]
mod scene;

fn on_four_bits(program: &str, display: &Simulator) -> Bench {
    Bench::new(Chip::Rp2040, program, display).with_wires(PICO_FOUR_BIT)
}

#[test]
fn four_bit_greets_and_counts_seconds() {
    let display = slow_display(Panel::LCD_16X2);
    let mut bench = on_four_bits("four_bit", &display);
    for uptime in ["Up 0 s", "Up 1 s"] {
        bench.run_until_drawn();
        display.assert_rows(&["Hello, Pico!", uptime]);
    }
}

#[test]
fn eight_bit_prints() {
    let display = slow_display(Panel::LCD_16X2);
    on_four_bits("eight_bit", &display).with_wires(PICO_LOW_NIBBLE).run_until_drawn();
    display.assert_rows(&["Eight data lines", "21.5°C, 40 µs"]);
}

#[test]
fn menu_works_a_whole_cooker() {
    let display = slow_display(Panel::LCD_16X2);
    crate::menu::assert_buttons_work_the_cooker(on_four_bits("menu", &display), &display);
}

#[test]
fn wd_c2401p_fills_its_row() {
    // An HD66717 is slower than any HD44780; 40 kHz is the least that the driver allows for.
    let display = Simulator::new(Panel::WD_C2401P).with_oscillator_khz(40);
    let mut bench =
        on_four_bits("wd_c2401p", &display).with_wires(PICO_LOW_NIBBLE).with_wires(PICO_RESET);
    bench.run_until_drawn();
    display.assert_rows(&["All twenty-four columns!"]);
    assert_eq!(display.hd66717_state().unwrap().contrast(), 14);
}

#[test]
fn rgb_backlight_fades_evenly_through_the_colours() {
    const RED: &str = "GP16";
    const GREEN: &str = "GP17";
    const BLUE: &str = "GP18";
    let display = slow_display(Panel::LCD_16X2);
    let mut bench = on_four_bits("rgb_backlight", &display);

    let mut start_ns = bench.run_until_drawn();
    for (name, falling, rising, dark) in [
        ("Red to green", RED, GREEN, BLUE),
        ("Green to blue", GREEN, BLUE, RED),
        ("Blue to red", BLUE, RED, GREEN),
    ] {
        display.assert_rows(&[name]);
        let end_ns = bench.run_until_drawn();
        let tenth_ns = (end_ns - start_ns) / 10;
        for tenth in 0..10 {
            let from_ns = start_ns + tenth * tenth_ns;
            let progress = (tenth as f64 + 0.5) / 10.0;
            for (pin, expected) in [(falling, 1.0 - progress), (rising, progress), (dark, 0.0)] {
                let seen = lightness(bench.waveform(pin).duty(from_ns..from_ns + tenth_ns));
                assert!(
                    (seen - expected).abs() < 0.02,
                    "{name}: {pin} looks {seen:.3} bright, not {expected:.3}"
                );
            }
        }
        start_ns = end_ns;
    }
}

/// How bright a duty looks, from 0 to 1: CIE 1976 lightness.
fn lightness(duty: f64) -> f64 {
    if duty <= 0.008856 { 9.033 * duty } else { 1.16 * duty.cbrt() - 0.16 }
}

#[test]
fn superloop_counts_and_never_stalls() {
    let display = slow_display(Panel::LCD_16X2);
    let mut bench = on_four_bits("superloop", &display);
    for time in ["0.0 s", "0.1 s", "0.2 s"] {
        bench.run_until_drawn();
        display.assert_rows(&["Stopwatch", time]);
    }

    let passes_ns = bench.waveform("GP15").edges_ns();
    let longest_ns = passes_ns.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap();
    let mut strobing_ns: Vec<u64> = bench
        .waveform("GP3")
        .pulses_ns()
        .filter_map(|pulse| {
            let after = passes_ns.partition_point(|&edge| edge < pulse.start);
            Some(passes_ns.get(after)? - passes_ns.get(after.checked_sub(1)?)?)
        })
        .collect();
    strobing_ns.sort();
    println!(
        "a pass with a transfer: median {} ns; longest pass {longest_ns} ns",
        strobing_ns[strobing_ns.len() / 2]
    );
    // The longest pass also draws the frame. A blocking flush would take over 3 ms.
    assert!(longest_ns < 500_000, "one pass took {longest_ns} ns");
}

#[test]
fn dashboard_shows_what_the_desktop_example_shows() {
    let display = slow_display(Panel::LCD_20X4);
    let mut bench = on_four_bits("dashboard", &display);

    let desktop = Simulator::new(Panel::LCD_20X4);
    let config = Config::new(Geometry::LCD_20X4);
    let mut lcd = Hd44780::new(desktop.four_bit(), desktop.delay(), config);
    let mut frame = Frame::new(&config).with_font(&Font::EUROPEAN);

    // Every widget changes within two seconds.
    for tick in 0..=2 * scene::TICKS_PER_SECOND {
        scene::draw(&mut frame, tick).unwrap();
        lcd.flush(&mut frame).unwrap();
        bench.run_until_drawn();
        assert!(display.screen() == desktop.screen(), "tick {tick}:\n{display}\nnot\n{desktop}");
    }
    display.assert_no_violations();
}

#[test]
fn pcf8574_finds_the_backpack() {
    let display = slow_display(Panel::LCD_16X2);
    let bench = Bench::new(Chip::Rp2040, "pcf8574", &display);
    bench.with_pcf8574(0x3F, COMMON_BACKPACK).run_until_drawn();
    display.assert_rows(&["Hello, Pico!", "I2C address 0x3F"]);
    assert!(display.is_backlight_on());
}

#[test]
#[should_panic(expected = "the firmware panicked")]
fn pcf8574_panics_without_a_backpack() {
    let bench = Bench::new(Chip::Rp2040, "pcf8574", &slow_display(Panel::LCD_16X2));
    bench.with_pcf8574(UNPROBED_ADDRESS, COMMON_BACKPACK).run_until_drawn();
}

#[test]
fn grove_rgb_names_each_colour_of_its_backlight() {
    let display = slow_display(Panel::aip31068(16, 2));
    let bench = Bench::new(Chip::Rp2040, "grove_rgb", &display);
    let mut bench = bench.with_native_i2c(0x3E).with_i2c_recorder(0x30);
    // Register 4 of the SGM31323 switches the colours on, with two bits for each.
    for (name, channels) in [("orange", 0b00_01_01), ("green", 0b00_01_00), ("blue", 0b01_00_00)] {
        bench.run_until_drawn();
        display.assert_rows(&["Hello, Grove!", name]);
        assert!(bench.take_recorded_writes().contains(&vec![0x04, channels]), "{name}");
    }
}

#[test]
fn read_back_reads_over_i2c() {
    assert_reads_are_right(Chip::Rp2040, "read_back");
}
