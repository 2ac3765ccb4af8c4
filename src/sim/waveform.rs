//! The simulator's own waveform, as a VCD file.

use std::io::{self, Write};
use std::vec::Vec;

use vcd::{TimescaleUnit, Writer};

use super::Simulator;
use super::board::lines::{self, Lines, SCL, SDA};
use super::signals::SIGNALS;

/// The file goes on for this long, because a viewer drops a change that comes at the very end.
const TAIL_NS: u64 = 10_000;

/// One clock of the I2C bus.
#[derive(Clone, Copy, Debug)]
pub enum I2cClock {
    Start,
    Bit(bool),
    Stop,
}

impl I2cClock {
    /// Eight bits and the acknowledge, which is low.
    pub fn of_byte(byte: u8, is_acknowledged: bool) -> impl Iterator<Item = Self> {
        let bits = (0..8).rev().map(move |bit| byte >> bit & 1 == 1);
        bits.chain([!is_acknowledged]).map(Self::Bit)
    }

    /// The line that is set at the end of each quarter of the clock, and whether it goes high.
    fn quarters(self) -> [(Lines, bool); 4] {
        match self {
            Self::Start => [(SDA, true), (SCL, true), (SDA, false), (SCL, false)],
            Self::Bit(is_high) => [(SDA, is_high), (SCL, true), (SCL, true), (SCL, false)],
            Self::Stop => [(SDA, false), (SCL, true), (SDA, true), (SDA, true)],
        }
    }
}

#[derive(Clone, Copy, Debug)]
struct Change {
    time_ns: u64,
    selected: Lines,
    levels: Lines,
}

/// Every change of level since recording began. I2C is added after the fact, and so out of order.
#[derive(Clone, Debug)]
pub struct Waveform(Vec<Change>);

impl Waveform {
    pub fn new(time_ns: u64, levels: Lines) -> Self {
        Self(std::vec![Change { time_ns, selected: Lines::MAX, levels: levels | SDA | SCL }])
    }

    pub fn add_module_lines(&mut self, time_ns: u64, levels: Lines) {
        self.0.push(Change { time_ns, selected: !(SDA | SCL), levels });
    }

    /// Spreads the clocks evenly between two times.
    pub fn add_i2c(&mut self, start_ns: u64, end_ns: u64, clocks: &[I2cClock]) {
        let count = 4 * clocks.len() as u64;
        let quarters = clocks.iter().flat_map(|clock| clock.quarters());
        for (number, (selected, is_high)) in (1..).zip(quarters) {
            let time_ns = start_ns + (end_ns - start_ns) * number / count;
            self.0.push(Change { time_ns, selected, levels: if is_high { selected } else { 0 } });
        }
    }

    fn write_vcd(mut self, wired: Lines, end_ns: u64, file: impl Write) -> io::Result<()> {
        let has_i2c = self.0.iter().any(|change| change.selected == SCL);
        let shown = if has_i2c { wired | SDA | SCL } else { wired };
        let mut vcd = Writer::new(io::BufWriter::new(file));
        vcd.comment("Simulated by hd44780-lcd, sampled at 1 GHz")?;
        vcd.timescale(1, TimescaleUnit::NS)?;
        vcd.add_module("lcd")?;
        let mut wires = Vec::new();
        for signal in SIGNALS.iter().filter(|signal| signal.line & shown != 0) {
            wires.push((signal.line, vcd.add_wire(1, signal.name)?));
        }
        vcd.upscope()?;
        vcd.enddefinitions()?;

        self.0.sort_by_key(|change| change.time_ns);
        let mut written: Option<Lines> = None;
        for moment in self.0.chunk_by(|one, next| one.time_ns == next.time_ns) {
            let apply = |old, change: &Change| lines::merged(old, change.levels, change.selected);
            let levels = moment.iter().fold(written.unwrap_or(0), apply);
            let changed = written.replace(levels).map_or(shown, |old| (old ^ levels) & shown);
            if changed != 0 {
                vcd.timestamp(moment[0].time_ns)?;
            }
            for &(line, code) in wires.iter().filter(|&&(line, _)| line & changed != 0) {
                vcd.change_scalar(code, levels & line != 0)?;
            }
        }
        vcd.timestamp(end_ns.saturating_add(TAIL_NS))?;
        vcd.flush()
    }
}

/// # The waveform
impl Simulator {
    /// From now on, keeps every change of level for [`write_vcd`](Self::write_vcd). Forgets the
    /// changes that were kept before.
    pub fn record_waveform(&self) {
        let mut board = self.board();
        board.record.waveform = Some(Waveform::new(board.now, board.wires.module_end.levels));
    }

    /// Writes the waveform as a VCD file, which PulseView and GTKWave can open.
    ///
    /// The file has a channel for each of the module's lines that is wired, and SDA and SCL if I2C
    /// was used. It does not show SPI, rise times, or a pulse that takes no time.
    ///
    /// ```
    /// use hd44780_lcd::sim::{Panel, Simulator};
    /// use hd44780_lcd::{Config, Geometry, Hd44780};
    ///
    /// let sim = Simulator::new(Panel::LCD_16X2);
    /// sim.record_waveform();
    /// let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_16X2));
    /// lcd.print("Hello")?;
    ///
    /// let mut file = Vec::new(); // Or std::fs::File::create("hello.vcd")?.
    /// sim.write_vcd(&mut file)?;
    /// assert!(String::from_utf8(file)?.contains(" D7 $end"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If writing fails, or if [`record_waveform`](Self::record_waveform) was never called.
    pub fn write_vcd(&self, file: impl Write) -> io::Result<()> {
        let board = self.board();
        let (waveform, wired, now) = (board.record.waveform.clone(), board.wires.wired, board.now);
        drop(board);
        let not_recorded = || io::Error::other("no waveform was kept; call record_waveform first");
        waveform.ok_or_else(not_recorded)?.write_vcd(wired, now, file)
    }
}
