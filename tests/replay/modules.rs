//! Each constant of `Config` on I2C, from the driver through the example's command line and back.

use hd44780_lcd::bus::{NativeI2c, Pcf8574};
use hd44780_lcd::sim::{BackpackWiring, CharacterRom, Panel, Simulator};
use hd44780_lcd::{CharacterDisplay, Config, Geometry, Hd44780, Us2066};

use crate::arguments::Arguments;
use crate::capture::Outcome;

const LINES: [&str; 4] = ["Good", "21°C", "night", "end"];

/// `sim` has the display, which the replay has to find as `chip`, with and without `--device`.
#[track_caller]
fn assert_round_trip(sim: &Simulator, mut lcd: impl CharacterDisplay, chip: &str, options: &str) {
    let lines = &LINES[..sim.rows().len()];
    sim.record_waveform();
    lcd.print(&lines.join("\n")).unwrap();
    let mut file = Vec::new();
    sim.write_vcd(&mut file).unwrap();
    // Without E, the module's own lines are not used.
    let file = String::from_utf8(file).unwrap().replace(" E $end", " LED $end");

    let size = format!("--size {}x{}", sim.rows()[0].chars().count(), lines.len());
    for device in [String::new(), format!("--device {chip}")] {
        let line = format!("file {size} {options} {device}");
        let arguments = Arguments::parse(line.split_whitespace().collect()).unwrap();
        let events = arguments.simulator.replay(file.as_bytes(), &arguments.options).unwrap();
        let events = events.collect::<Result<_, _>>().unwrap();
        let outcome = Outcome { sim: arguments.simulator, events };
        outcome.assert_clean(lines);
        assert_eq!((outcome.sim.screen(), outcome.sim.state()), (sim.screen(), sim.state()));
        // That size names its controller.
        let name =
            if size.ends_with("16x3") && device.is_empty() { "own controller" } else { chip };
        assert!(outcome.has_note(&format!("{name} at I2C")), "{line}: {:?}", outcome.events);
        for doubt in ["may be wrong", "initialised already", "Check the"] {
            assert!(!outcome.has_note(doubt), "{line}: {doubt}");
        }
    }
}

#[test]
fn the_modules_that_take_a_backpack() {
    let usual = || Simulator::new(Panel::LCD_16X2);
    for (config, sim, options) in [
        (Config::GWT_C1627A_RGB, usual(), ""),
        (Config::GC1602D, usual(), ""),
        (Config::GFC1602F, usual().with_rom(CharacterRom::Cyrillic), "--rom cyrillic"),
        (Config::KS0073_20X4, Simulator::new(Panel::KS0073_20X4), "--size 20x4-ks0073"),
    ] {
        let bus = Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), 0x27);
        assert_round_trip(&sim, Hd44780::new(bus, sim.delay(), config), "PCF8574", options);
    }
}

#[test]
fn an_aip31068() {
    let sim = Simulator::new(Panel::aip31068(16, 2));
    let bus = NativeI2c::new(sim.native_i2c(0x3E, 400_000), 0x3E);
    let lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_16X2));
    assert_round_trip(&sim, lcd, "AiP31068", "");
}

#[cfg(feature = "st7032")]
#[test]
fn the_modules_with_an_st7032_or_st7036() {
    let st7032 = |columns, rows| (Panel::st7032(columns, rows), "ST7032", 0x3E);
    let st7036 = |columns, rows| (Panel::st7036(columns, rows), "ST7036", 0x3C);
    for (config, (panel, chip, address), supply_mv) in [
        (Config::DOGM081_3V3, st7036(8, 1), 3300),
        (Config::DOGM081_5V, st7036(8, 1), 5000),
        (Config::DOGM162_3V3, st7036(16, 2), 3300),
        (Config::DOGM162_5V, st7036(16, 2), 5000),
        (Config::DOGM163_3V3, st7036(16, 3), 3300),
        (Config::DOGM163_5V, st7036(16, 3), 5000),
        (Config::WO1602I_3V3, st7032(16, 2), 3300),
        (Config::WO1602I_5V, st7032(16, 2), 5000),
        (Config::AQM0802_3V3, st7032(8, 2), 3300),
        (Config::AQM1602_3V3, st7032(16, 2), 3300),
        (Config::AQM1602_5V, st7032(16, 2), 5000),
        (Config::MCCOG21605_3V3, st7032(16, 2), 3300),
        (Config::NHD_C0216CIZ_3V3, st7032(16, 2), 3300),
        (Config::NHD_C0220BIZ_3V3, st7036(20, 2), 3300),
        (Config::DISPLAY_O_TRON_3V3, st7036(16, 3), 3300),
    ] {
        let sim = Simulator::new(panel).with_supply_mv(supply_mv);
        let bus = NativeI2c::new(sim.native_i2c(address, 100_000), address);
        assert_round_trip(&sim, hd44780_lcd::St7032::new(bus, sim.delay(), config), chip, "");
    }
}

#[test]
fn the_modules_with_a_us2066() {
    for (config, columns, rows, address) in [
        (Config::US2066_16X2, 16, 2, 0x3C),
        (Config::US2066_16X2_5V, 16, 2, 0x3D),
        (Config::US2066_20X2, 20, 2, 0x3D),
        (Config::US2066_20X2_5V, 20, 2, 0x3C),
        (Config::US2066_20X4, 20, 4, 0x3C),
        (Config::US2066_20X4_5V, 20, 4, 0x3C),
        (Config::NHD_0216AW_3V3, 16, 2, 0x3C),
    ] {
        let sim = Simulator::new(Panel::us2066(columns, rows));
        let bus = NativeI2c::new(sim.native_i2c(address, 400_000), address);
        assert_round_trip(&sim, Us2066::new(bus, sim.delay(), config), "US2066", "");
    }
}
