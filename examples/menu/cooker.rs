//! A sous-vide cooker: its home screen, its menu and its thermostat. It knows only a frame, keys and
//! the time, so it runs on any board.

use hd44780_lcd::{Align, Area, Decimal, Frame, InputError, Menu, MenuKey, MenuPage};

const IDLE_MS: u64 = 10_000;
/// A key that comes sooner than this after the last one is a part of a quick turn.
const QUICK_MS: u64 = 100;
const SCROLL_MS: u64 = 300;
const MINUTES_IN_A_DAY: u64 = 24 * 60;
/// The heater goes on again this many tenths of a degree below the target, to spare its relay.
const HYSTERESIS: i32 = 3;

/// The hours and the minutes.
type Time = [u8; 2];

struct Settings {
    /// In tenths of a degree.
    target: i32,
    start: Time,
    brightness_percent: u8,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Off,
    Waiting,
    Cooking,
}

#[derive(Clone, Copy, PartialEq)]
enum Screen {
    Home,
    Settings,
    Question,
}

pub struct Cooker {
    settings: Settings,
    mode: Mode,
    is_heating: bool,
    /// What the clock showed at power-on, in minutes after midnight.
    clock_offset: u64,
    /// The brightness that the user is trying.
    preview: Option<u8>,
    screen: Screen,
    last_key_ms: u64,
}

impl Settings {
    const FACTORY: Self = Self { target: 565, start: [18, 30], brightness_percent: 80 };
}

impl Cooker {
    pub const START: Self = Self {
        settings: Settings::FACTORY,
        mode: Mode::Off,
        is_heating: false,
        clock_offset: 12 * 60,
        preview: None,
        screen: Screen::Home,
        last_key_ms: 0,
    };

    pub fn is_heating(&self) -> bool {
        self.is_heating
    }

    /// From 0 to 255.
    pub fn brightness(&self) -> u8 {
        let percent = self.preview.unwrap_or(self.settings.brightness_percent);
        (u16::from(percent) * 255 / 100) as u8
    }

    /// Call this several times a second, and for each key. It never waits. `tenths` is the temperature
    /// of the water, or `None` if the sensor has failed.
    pub fn update(
        &mut self,
        menu: &mut Menu,
        frame: &mut Frame<16, 2>,
        mut key: Option<MenuKey>,
        now_ms: u64,
        tenths: Option<i32>,
    ) -> Result<(), InputError> {
        let since_key_ms = now_ms - self.last_key_ms;
        if key.is_some() {
            self.last_key_ms = now_ms;
        } else if since_key_ms >= IDLE_MS {
            self.screen = Screen::Home;
        }

        // A key that opens another screen is used up, and that screen is drawn at once.
        loop {
            let screen = self.screen;
            self.preview = None;
            frame.clear();
            match screen {
                Screen::Home if key == Some(MenuKey::Select) => self.screen = Screen::Settings,
                Screen::Home => self.draw_home(frame, now_ms, tenths)?,
                _ if key == Some(MenuKey::Back) && menu.is_at_top() => self.screen = Screen::Home,
                Screen::Settings => {
                    menu.scroll((now_ms / SCROLL_MS) as u32);
                    menu.show(frame, key, |page| self.settings(page, now_ms, since_key_ms));
                }
                Screen::Question => {
                    frame.print("Erase all?");
                    menu.show_in(frame, Area::new(11, 0, 5, 2), key, |page| self.answers(page))?;
                }
            }
            if self.screen == screen {
                break;
            }
            (*menu, key) = (Menu::new(), None);
        }
        self.run_thermostat(now_ms, tenths);
        Ok(())
    }

    fn draw_home(
        &self,
        frame: &mut Frame<16, 2>,
        now_ms: u64,
        tenths: Option<i32>,
    ) -> Result<(), InputError> {
        match tenths {
            Some(tenths) => writeln!(frame, "{}°C", Decimal::new(tenths, 1))?,
            None => frame.print("No sensor\n"),
        }
        let Settings { target, start: [hours, minutes], .. } = self.settings;
        match self.mode {
            Mode::Off => frame.print("Off"),
            Mode::Waiting => write!(frame, "Starts at {hours:02}:{minutes:02}")?,
            Mode::Cooking => write!(frame, "Cooks at {}°C", Decimal::new(target, 1))?,
        }
        let [hours, minutes] = self.clock(now_ms);
        frame.number(Area::in_row(11, 0, 5), Align::Right, format_args!("{hours:02}:{minutes:02}"))
    }

    fn settings(&mut self, page: &mut MenuPage, now_ms: u64, since_key_ms: u64) {
        let step = if since_key_ms < QUICK_MS { 50 } else { 5 };
        page.decimal("Water temperature", &mut self.settings.target, 200..=950, step, 1, "°C");
        let (label, mode) = match self.mode {
            Mode::Off => ("Start now", Mode::Cooking),
            Mode::Waiting | Mode::Cooking => ("Stop", Mode::Off),
        };
        if page.action(label) {
            (self.mode, self.screen) = (mode, Screen::Home);
        }
        if self.mode != Mode::Cooking && time(page, "Start at", &mut self.settings.start) {
            (self.mode, self.screen) = (Mode::Waiting, Screen::Home);
        }
        page.submenu("Setup", |page| {
            page.number("Light", &mut self.settings.brightness_percent, 10..=100, 10, "%");
            self.preview = page.preview();
            let mut clock = self.clock(now_ms);
            if time(page, "Clock", &mut clock) {
                let minutes = u64::from(clock[0]) * 60 + u64::from(clock[1]);
                self.clock_offset = minutes + MINUTES_IN_A_DAY - now_ms / 60_000 % MINUTES_IN_A_DAY;
            }
            if page.action("Erase all") {
                self.screen = Screen::Question;
            }
        });
        if page.action("Exit") {
            self.screen = Screen::Home;
        }
    }

    fn answers(&mut self, page: &mut MenuPage) {
        if page.action("No") {
            self.screen = Screen::Home;
        }
        if page.action("Yes") {
            (self.settings, self.mode, self.screen) = (Settings::FACTORY, Mode::Off, Screen::Home);
        }
    }

    fn run_thermostat(&mut self, now_ms: u64, tenths: Option<i32>) {
        if self.mode == Mode::Waiting && self.clock(now_ms) == self.settings.start {
            self.mode = Mode::Cooking;
        }
        let limit = self.settings.target - if self.is_heating { 0 } else { HYSTERESIS };
        self.is_heating = self.mode == Mode::Cooking && tenths.is_some_and(|tenths| tenths < limit);
    }

    fn clock(&self, now_ms: u64) -> Time {
        let minutes = (self.clock_offset + now_ms / 60_000) % MINUTES_IN_A_DAY;
        [(minutes / 60) as u8, (minutes % 60) as u8]
    }
}

fn time(page: &mut MenuPage, label: &str, time: &mut Time) -> bool {
    page.fields(label, time, |_| [0..=23, 0..=59], ":")
}
