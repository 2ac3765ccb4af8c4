//! What frames cost, with default timing. No peer has them.

use hd44780_lcd::bus::{Bus, Pcf8574, ReadBus};
use hd44780_lcd::sim::{Delay, Simulator};
use hd44780_lcd::{Config, Font, Frame, Geometry, Hd44780, Health, Now};

use crate::Table;
use crate::stopwatch::{ROWS, backpack, module};

const CONFIG: Config = Config::new(Geometry::LCD_16X2);
const LONGEST_POLL_NS: u64 = 30_000;

fn showing_text<B: Bus>(sim: &Simulator, bus: B) -> (Hd44780<B, Delay>, Frame<16, 2>) {
    let (mut lcd, mut frame) = (Hd44780::new(bus, sim.delay(), CONFIG), Frame::new(&CONFIG));
    frame.print(&ROWS.concat());
    lcd.flush(&mut frame).unwrap();
    (lcd, frame)
}

pub fn transfers() -> Table {
    let mut table = Table::new(&["frame cleared and drawn again", "transfers", "target"]);
    let text = ROWS.concat();
    for (name, text, target) in [
        ("nothing changed", text.clone(), Some(0)),
        ("one cell changed", text.replace('7', "?"), Some(2)),
        ("every cell changed", "?".repeat(32), None),
    ] {
        let sim = module();
        let (mut lcd, mut frame) = showing_text(&sim, sim.four_bit());
        let before = sim.counts().transfers();
        frame.clear();
        frame.print(&text);
        lcd.flush(&mut frame).unwrap();
        assert_eq!(sim.rows().concat(), text);
        let sent = sim.counts().transfers() - before;
        let goal = target.map(|most: u64| most.to_string()).unwrap_or_default();
        table.add(&[name, &sent.to_string(), &goal], target.is_none_or(|most| sent <= most));
    }
    table
}

pub fn polls() -> Table {
    let mut table = Table::new(&["bus", "longest poll, us", "target"]);
    for (name, ns) in [
        ("4-bit, write-only", longest_poll_ns(Simulator::four_bit)),
        ("8-bit, write-only", longest_poll_ns(Simulator::eight_bit)),
        ("4-bit, busy flag", longest_poll_ns(Simulator::four_bit_open_drain)),
        ("8-bit, busy flag", longest_poll_ns(Simulator::eight_bit_open_drain)),
    ] {
        let (us, target) = (format!("{:.1}", ns as f64 / 1000.0), LONGEST_POLL_NS / 1000);
        table.add(&[name, &us, &target.to_string()], ns <= LONGEST_POLL_NS);
    }
    table
}

/// Through init with its clear, a flush with a glyph, and a recovery.
fn longest_poll_ns<B: Bus>(bus: fn(&Simulator) -> B) -> u64 {
    let sim = module();
    let mut lcd = Hd44780::new(bus(&sim), sim.delay(), CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG).with_font(&Font::LATIN);
    frame.print("Température");
    let mut longest_ns = 0;
    for poll in [Hd44780::poll_flush, Hd44780::poll_recover] {
        nb::block!({
            sim.advance_ns(1000);
            let start_ns = sim.now_ns();
            let progress = poll(&mut lcd, &mut frame, Now::micros(sim.now_us()));
            longest_ns = longest_ns.max(sim.now_ns() - start_ns);
            progress
        })
        .unwrap();
    }
    sim.assert_rows(&["Température"]);
    longest_ns
}

pub fn upkeep() -> Table {
    let mut table = Table::new(&["bus", "`init`, ms", "`recover`, ms", "`check`, ms"]);
    add_upkeep(&mut table, "4-bit, busy flag", Simulator::four_bit_open_drain);
    add_upkeep(&mut table, "PCF8574, 100 kHz", |sim| {
        Pcf8574::new(backpack(sim, 100_000), 0x27).with_clock_hz(100_000)
    });
    table
}

fn add_upkeep<B: ReadBus>(table: &mut Table, name: &str, bus: fn(&Simulator) -> B) {
    let sim = module();
    let (mut lcd, mut frame) = showing_text(&sim, bus(&sim));
    let ms = |work: &mut dyn FnMut()| {
        let start_ns = sim.now_ns();
        work();
        format!("{:.1}", (sim.now_ns() - start_ns) as f64 / 1e6)
    };
    let init = ms(&mut || lcd.init().unwrap());
    let recover = ms(&mut || lcd.recover(&mut frame).unwrap());
    let check = ms(&mut || assert_eq!(lcd.check(&mut frame).unwrap(), Health::Good));
    sim.assert_rows(&ROWS);
    table.add(&[name, &init, &recover, &check], true);
}
