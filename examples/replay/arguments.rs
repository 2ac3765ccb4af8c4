//! The command line.

use embedded_hal::digital::PinState;
use hd44780_lcd::sim::replay::{Options, Start};
use hd44780_lcd::sim::{BackpackWiring, CharacterRom, Limits, Panel, Simulator};

pub const USAGE: &str = "\
Replays a VCD capture of an HD44780 bus, or of I2C in front of a PCF8574 backpack.

Usage: replay FILE [OPTION]...

  --size 20x4          the size of the display (default 16x2)
  --map RS=D0,E=D1     the channel of each signal that has no usual name
  --instructions       also print every instruction, write and read
  --every-screen       also print the screens that stayed for less than 20 ms
  --dots               draw each screen dot by dot, to see custom characters
  --start STATE        power-on, powered or initialised (default: judged from the capture)
  --sample-rate HZ     the analyser's sample rate (default: taken from the file)
  --rom ROM            a00 (default), a02, cyrillic or st7066u-0b
  --limits LIMITS      the bus timing to check: slowest (default) or 5v
  --oscillator KHZ     the controller's clock, from 190 to 350 on real modules (default 270)
  --backpack WIRING    common (default), mjkdz or lcdxio
  --address 0x27       the backpack's I2C address (default: the first that accepts a byte)";

const SIZES: [(&str, Panel); 16] = [
    ("8x1", Panel::LCD_8X1),
    ("16x1", Panel::LCD_16X1),
    ("16x1-split", Panel::LCD_16X1_SPLIT),
    ("20x1", Panel::LCD_20X1),
    ("20x1-split", Panel::LCD_20X1_SPLIT),
    ("24x1", Panel::LCD_24X1),
    ("40x1", Panel::LCD_40X1),
    ("40x1-split", Panel::LCD_40X1_SPLIT),
    ("8x2", Panel::LCD_8X2),
    ("16x2", Panel::LCD_16X2),
    ("20x2", Panel::LCD_20X2),
    ("24x2", Panel::LCD_24X2),
    ("40x2", Panel::LCD_40X2),
    ("16x4", Panel::LCD_16X4),
    ("20x4", Panel::LCD_20X4),
    ("40x4", Panel::LCD_40X4),
];
const STARTS: [(&str, Start); 3] = [
    ("power-on", Start::PowerOn),
    ("powered", Start::Powered),
    ("initialised", Start::Initialised),
];
const ROMS: [(&str, CharacterRom); 4] = [
    ("a00", CharacterRom::A00),
    ("a02", CharacterRom::A02),
    ("cyrillic", CharacterRom::Cyrillic),
    ("st7066u-0b", CharacterRom::St7066u0b),
];
const LIMITS: [(&str, Limits); 2] = [("slowest", Limits::SLOWEST), ("5v", Limits::HD44780_5V)];
const BACKPACKS: [(&str, BackpackWiring); 3] = [
    ("common", BackpackWiring::COMMON),
    ("mjkdz", BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_rw(5).with_backlight(7, PinState::Low)),
    ("lcdxio", BackpackWiring::new(4, 6, [0, 1, 2, 3]).with_rw(5)),
];

pub struct Arguments {
    pub path: String,
    pub options: Options,
    pub prints_instructions: bool,
    pub prints_dots: bool,
    panel: Panel,
    rom: CharacterRom,
    limits: Limits,
    oscillator_khz: u32,
}

impl Arguments {
    pub fn parse(words: Vec<String>) -> Result<Self, String> {
        let mut arguments = Self {
            path: String::new(),
            options: Options::new(),
            prints_instructions: false,
            prints_dots: false,
            panel: Panel::LCD_16X2,
            rom: CharacterRom::A00,
            limits: Limits::SLOWEST,
            oscillator_khz: 270,
        };
        let mut words = words.into_iter();
        while let Some(word) = words.next() {
            let value = || words.next().ok_or("it needs a value".to_string());
            arguments = arguments.with(&word, value).map_err(|why| format!("{word}: {why}"))?;
        }
        if arguments.path.is_empty() {
            return Err("name the VCD file to replay".into());
        }
        Ok(arguments)
    }

    pub fn simulator(&self) -> Simulator {
        Simulator::new(self.panel)
            .with_rom(self.rom)
            .with_limits(self.limits)
            .with_oscillator_khz(self.oscillator_khz)
    }

    fn with(
        mut self,
        word: &str,
        value: impl FnOnce() -> Result<String, String>,
    ) -> Result<Self, String> {
        match word {
            "--instructions" => self.prints_instructions = true,
            "--dots" => self.prints_dots = true,
            "--size" => self.panel = choose(&SIZES, &value()?)?,
            "--rom" => self.rom = choose(&ROMS, &value()?)?,
            "--limits" => self.limits = choose(&LIMITS, &value()?)?,
            "--oscillator" => self.oscillator_khz = positive(&value()?)?,
            "--every-screen" => self.options = self.options.with_screen_time_us(0),
            "--start" => self.options = self.options.with_start(choose(&STARTS, &value()?)?),
            "--sample-rate" => {
                self.options = self.options.with_sample_rate_hz(positive(&value()?)?.into());
            }
            "--backpack" => {
                self.options = self.options.with_backpack(choose(&BACKPACKS, &value()?)?);
            }
            "--address" => self.options = self.options.with_i2c_address(address(&value()?)?),
            "--map" => {
                for pair in value()?.split(',') {
                    let (signal, channel) = pair.split_once('=').ok_or("write SIGNAL=CHANNEL")?;
                    self.options = self.options.with_channel(signal, channel);
                }
            }
            _ if word.starts_with('-') => return Err("there is no such option; try --help".into()),
            _ if self.path.is_empty() => self.path = word.into(),
            _ => return Err("only one file can be replayed at a time".into()),
        }
        Ok(self)
    }
}

fn choose<T: Copy>(choices: &[(&str, T)], value: &str) -> Result<T, String> {
    let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(value));
    choice.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
        format!("\"{value}\" is not one of {}", names.join(", "))
    })
}

fn positive(value: &str) -> Result<u32, String> {
    let number = value.parse().ok().filter(|&number| number > 0);
    number.ok_or_else(|| format!("\"{value}\" is not a whole number above 0"))
}

fn address(value: &str) -> Result<u8, String> {
    let digits = value.trim_start_matches("0x").trim_start_matches("0X");
    let address = u8::from_str_radix(digits, 16).ok().filter(|&address| address < 0x80);
    address.ok_or_else(|| format!("\"{value}\" is not a 7-bit address in hexadecimal"))
}
