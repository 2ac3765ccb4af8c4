//! Two cursor moves and 32 characters, on each bus.

use hd44780_lcd::bus::{Bus, NativeI2c, Pcf8574};
use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{Config, Geometry, Hd44780, Timing};

use crate::stopwatch::{FLOOR_US, Run, backpack, grove, module, time};
use crate::{Table, peers};

const FASTEST: Timing = Timing::oscillator_khz(270).with_exact_delay().with_rise_time_ns(0);

#[derive(Clone, Copy)]
enum Target {
    None,
    TimesFloor(f64),
    Ms(f64),
    /// No slower than the peer, which takes this many microseconds.
    Peer(f64),
}

struct Rows(Table);

impl Rows {
    /// Adds this crate on `bus`, with default and fastest timing.
    fn ours<B: Bus>(&mut self, name: &str, bus: impl Fn(&Simulator) -> B, targets: [Target; 2]) {
        self.ours_on(module, name, bus, targets);
    }

    fn ours_on<B: Bus>(
        &mut self,
        module: fn() -> Simulator,
        name: &str,
        bus: impl Fn(&Simulator) -> B,
        targets: [Target; 2],
    ) {
        let settings = [
            (name, "**this crate**, default", Timing::DEFAULT),
            ("", "**this crate**, fastest", FASTEST),
        ];
        for ((name, driver, timing), target) in settings.into_iter().zip(targets) {
            let sim = module();
            let config = Config::new(Geometry::LCD_16X2).with_timing(timing);
            let mut lcd = Hd44780::new(bus(&sim), sim.delay(), config);
            lcd.init().unwrap();
            let run = time(&sim, |row, text| {
                lcd.set_cursor(0, row).unwrap();
                lcd.print(text).unwrap();
            });
            let (target, limit_us) = match target {
                Target::None => (String::new(), f64::INFINITY),
                Target::TimesFloor(times) => (format!("{times} x"), times * FLOOR_US),
                Target::Ms(ms) => (format!("{ms} ms"), ms * 1000.0),
                Target::Peer(us) => ("the peer's".into(), us),
            };
            self.add(name, driver, &run, &target, run.us <= limit_us && run.faults.is_empty());
        }
    }

    fn peer(&mut self, driver: &str, run: Run) {
        self.add("", driver, &run, "", true);
    }

    fn add(&mut self, bus: &str, driver: &str, run: &Run, target: &str, is_met: bool) {
        let (us, ratio) = (format!("{:.0}", run.us), format!("{:.3}", run.us / FLOOR_US));
        self.0.add(&[bus, driver, &us, &ratio, target, &run.faults.join(", ")], is_met);
    }
}

pub fn table() -> Table {
    use Target::{Ms, None, Peer, TimesFloor};
    let mut rows = Rows(Table::new(&["bus", "driver", "us", "x floor", "target", "limits broken"]));
    rows.add("any", "the controller's floor", &Run { us: FLOOR_US, faults: Vec::new() }, "", true);

    rows.ours("4-bit, write-only", Simulator::four_bit, [Ms(4.1), TimesFloor(1.06)]);
    rows.peer("lcd", peers::lcd_write_only::<4>());
    rows.peer("lcd1602-driver", peers::lcd1602_write_only());
    rows.peer("hd44780-driver", peers::hd44780_driver_four_bit());

    rows.ours("8-bit, write-only", Simulator::eight_bit, [None, TimesFloor(1.03)]);
    rows.peer("lcd", peers::lcd_write_only::<8>());

    rows.ours("4-bit, busy flag", Simulator::four_bit_open_drain, [Ms(2.7), TimesFloor(1.15)]);
    rows.peer("lcd", peers::lcd_busy_flag::<4>());
    rows.peer("lcd1602-driver", peers::lcd1602_busy_flag());

    rows.ours("8-bit, busy flag", Simulator::eight_bit_open_drain, [None, TimesFloor(1.08)]);
    rows.peer("lcd", peers::lcd_busy_flag::<8>());

    for (name, hz, targets) in [
        ("PCF8574, 100 kHz", 100_000, [Ms(13.6), Ms(13.6)]),
        ("PCF8574, 400 kHz", 400_000, [None, Ms(3.5)]),
    ] {
        rows.ours(name, |sim| Pcf8574::new(backpack(sim, hz), 0x27).with_clock_hz(hz), targets);
        rows.peer("i2c-character-display", peers::i2c_character_display(hz));
        rows.peer("hd44780-driver", peers::hd44780_driver_i2c(hz));
    }
    let undeclared = |sim: &Simulator| Pcf8574::new(backpack(sim, 100_000), 0x27);
    rows.ours("PCF8574, 100 kHz undeclared", undeclared, [None, None]);

    for (name, hz) in [("AiP31068, 100 kHz", 100_000), ("AiP31068, 400 kHz", 400_000)] {
        let peer = peers::i2c_character_display_native(hz);
        // A peer that overruns the controller sets no target.
        let target = if peer.faults.is_empty() { Peer(peer.us) } else { None };
        let bus =
            |sim: &Simulator| NativeI2c::new(sim.native_i2c(0x3E, hz), 0x3E).with_clock_hz(hz);
        rows.ours_on(grove, name, bus, [target; 2]);
        rows.peer("i2c-character-display", peer);
    }
    rows.0
}
