//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use embedded_hal::digital::PinState;
use hd44780_lcd::sim::replay::{I2cDevice, Options, Start};
use hd44780_lcd::sim::{BackpackWiring, CharacterRom, Limits, Panel, Simulator};

pub const USAGE: &str = "\
Replays a VCD or CSV capture of a display's parallel bus, or of its I2C bus.

Usage: replay FILE [OPTION]...

  --size 20x4          the size of the display (default 16x2); 16x3 has an ST7036,
                       and 20x4-ks0073 a KS0073
  --map RS=D0,E=D1     the channel of each signal that has no usual name;
                       one bit of a variable is written as D4=PORTD[4]
  --instructions       also print every instruction, write and read
  --every-screen       also print the screens that stayed for less than 20 ms
  --dots               draw each screen dot by dot, to see custom characters
  --start STATE        power-on, powered or initialised (default: judged from the capture)
  --sample-rate HZ     the analyser's sample rate (default: taken from the file)
  --rom ROM            a00, a02, cyrillic or st7066u-0b (default: the controller's own, or a00)
  --limits LIMITS      the bus timing to check: slowest (default) or 5v
  --oscillator KHZ     the controller's clock (default: 270, or 380 for an ST7032 or ST7036)
  --device CHIP        the I2C chip: pcf8574, mcp23008, mcp23017, aip31068, st7032, st7036
                       or us2066 (default: judged from the capture)
  --backpack WIRING    common, mjkdz, lcdxio, adafruit or rgb-plate (default: common for a
                       PCF8574, adafruit for an MCP23008, rgb-plate for an MCP23017)
  --address 0x27       the display's I2C address (default: judged from the capture)

A screen is printed if it stays for 20 ms, if a clear or a return home follows it, or if it is the
last one. The first ten violations of each kind are listed, and the rest are counted. They do not
make the program fail. If a file has both I2C and the module's own lines, those lines are used
unless you give --device.";

const SIZES: [(&str, Panel); 18] = [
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
    ("16x3", Panel::st7036(16, 3)),
    ("16x4", Panel::LCD_16X4),
    ("20x4", Panel::LCD_20X4),
    ("20x4-ks0073", Panel::KS0073_20X4),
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
const DEVICES: [(&str, I2cDevice); 7] = [
    ("pcf8574", I2cDevice::Pcf8574),
    ("mcp23008", I2cDevice::Mcp23008),
    ("mcp23017", I2cDevice::Mcp23017),
    ("aip31068", I2cDevice::Aip31068),
    ("st7032", I2cDevice::St7032),
    ("st7036", I2cDevice::St7036),
    ("us2066", I2cDevice::Us2066),
];
const BACKPACKS: [(&str, BackpackWiring); 5] = [
    ("common", BackpackWiring::COMMON),
    ("mjkdz", BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_rw(5).with_backlight(7, PinState::Low)),
    ("lcdxio", BackpackWiring::new(4, 6, [0, 1, 2, 3]).with_rw(5)),
    ("adafruit", BackpackWiring::ADAFRUIT_I2C),
    ("rgb-plate", BackpackWiring::ADAFRUIT_RGB_PLATE),
];

pub struct Arguments {
    pub path: PathBuf,
    pub simulator: Simulator,
    pub options: Options,
    pub prints_instructions: bool,
    pub prints_dots: bool,
}

impl Arguments {
    pub fn parse(words: Vec<impl Into<OsString>>) -> Result<Self, String> {
        let mut words =
            Words(pico_args::Arguments::from_vec(words.into_iter().map(Into::into).collect()));

        let panel = words.values("--size", one_of(&SIZES))?.last().unwrap_or(Panel::LCD_16X2);
        let mut sim = Simulator::new(panel);
        sim = words.values("--rom", one_of(&ROMS))?.fold(sim, Simulator::with_rom);
        sim = words.values("--limits", one_of(&LIMITS))?.fold(sim, Simulator::with_limits);
        sim = words.values("--oscillator", positive)?.fold(sim, Simulator::with_oscillator_khz);

        let mut options = Options::new();
        options = words.values("--start", one_of(&STARTS))?.fold(options, Options::with_start);
        options =
            words.values("--device", one_of(&DEVICES))?.fold(options, Options::with_i2c_device);
        options =
            words.values("--backpack", one_of(&BACKPACKS))?.fold(options, Options::with_backpack);
        options = words.values("--address", address)?.fold(options, Options::with_i2c_address);
        for hz in words.values("--sample-rate", positive)? {
            options = options.with_sample_rate_hz(hz.into());
        }
        for (signal, channel) in words.values("--map", pairs)?.flatten() {
            options = options.with_channel(&signal, &channel);
        }
        if words.0.contains("--every-screen") {
            options = options.with_screen_time_us(0);
        }

        let prints_instructions = words.0.contains("--instructions");
        let prints_dots = words.0.contains("--dots");
        Ok(Self { path: words.path()?, simulator: sim, options, prints_instructions, prints_dots })
    }
}

struct Words(pico_args::Arguments);

impl Words {
    /// The values of an option, which may be left out or repeated.
    fn values<T>(
        &mut self,
        option: &'static str,
        parse: impl Fn(&str) -> Result<T, String>,
    ) -> Result<std::vec::IntoIter<T>, String> {
        let texts: Vec<String> =
            self.0.values_from_str(option).map_err(|_| format!("{option}: it needs a value"))?;
        let values: Result<Vec<T>, String> = texts.iter().map(|text| parse(text)).collect();
        values.map(Vec::into_iter).map_err(|why| format!("{option}: {why}"))
    }

    /// The one word that is left once the options are taken.
    fn path(self) -> Result<PathBuf, String> {
        let rest: Vec<PathBuf> = self.0.finish().into_iter().map(PathBuf::from).collect();
        match (rest.iter().find(|word| word.to_string_lossy().starts_with('-')), &rest[..]) {
            (Some(word), _) => {
                Err(format!("{}: there is no such option; try --help", word.display()))
            }
            (None, []) => Err("name the VCD file or CSV file to replay".into()),
            (None, [path]) => Ok(path.clone()),
            (None, [_, second, ..]) => {
                Err(format!("{}: only one file can be replayed", second.display()))
            }
        }
    }
}

fn one_of<T: Copy>(choices: &[(&str, T)]) -> impl Fn(&str) -> Result<T, String> {
    move |value| {
        let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(value));
        choice.map(|&(_, choice)| choice).ok_or_else(|| {
            let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
            format!("\"{value}\" is not one of {}", names.join(", "))
        })
    }
}

fn pairs(value: &str) -> Result<Vec<(String, String)>, String> {
    let pair = |pair: &str| pair.split_once('=').map(|(left, right)| (left.into(), right.into()));
    value.split(',').map(pair).collect::<Option<_>>().ok_or("write SIGNAL=CHANNEL".into())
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
