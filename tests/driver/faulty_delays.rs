//! Every controller at its slowest, on every kind of bus, with the delay of every HAL.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::controller::{Controller, Hd44780Chip};
use hd44780_lcd::sim::{DelayFault, Fault, Panel, Quirk, Simulator, ViolationKind};
use hd44780_lcd::{Config, Error, Frame, Timing};

use crate::CONFIG;
use crate::support::display::{Display, Style, call};
use crate::support::links::Link;
use crate::support::wires::Wires;
use crate::support::{FAULTY_DELAYS, HEART, pairs, slowest_in_spec};

/// The module's own pull-ups, at their weakest, against 30 pF.
const RISE_TIME_NS: u32 = 6000;
const RTOS_TICK_NS: u64 = 10_000_000;
/// The fastest clock that every controller allows. It is not declared.
const FAST_I2C: Link = Link::I2c { hz: 300_000, declared_hz: 0 };

/// Pin calls take no time, so that only the delay can keep a limit.
fn connect<C: Controller>(
    sim: Simulator,
    config: Config,
    (link, style): (Link, Style),
    fault: DelayFault,
) -> Display<C> {
    println!("{link:?}, {style:?}, {fault:?}");
    let sim = sim.with_pin_cost_ns(0).with_rise_time_ns(RISE_TIME_NS);
    Display::on(&sim, config, link.bus(&sim), sim.faulty_delay(fault), style)
}

/// Goes on until `lead_ns` before a tick of the RTOS, where a sleep is at its shortest.
pub fn go_to_before_tick(sim: &Simulator, lead_ns: u64) {
    sim.advance_ns(RTOS_TICK_NS - (sim.now_ns() + lead_ns) % RTOS_TICK_NS);
}

/// Uses every kind of wait, and begins the long ones at several distances from a tick.
fn assert_tour<C: Controller, const COLUMNS: usize, const ROWS: usize>(
    display: &mut Display<C>,
    mut frame: Frame<COLUMNS, ROWS>,
) {
    let sim = display.sim.clone();
    frame.print("Frame");
    for lead_ns in [100_000, 1_100_000] {
        call!(display.define_glyph(1, &HEART)).unwrap();
        go_to_before_tick(&sim, lead_ns);
        call!(display.clear()).unwrap();
        call!(display.print("?ine \u{1}")).unwrap();
        go_to_before_tick(&sim, lead_ns);
        call!(display.home()).unwrap();
        call!(display.print("L")).unwrap();
        sim.assert_rows(&["Line \u{1}"]);
        assert_eq!(sim.glyph(1), HEART);

        go_to_before_tick(&sim, lead_ns);
        sim.inject(Fault::PowerLoss);
        display.recover(&mut frame).unwrap();
        sim.assert_rows(&["Frame"]);
    }
}

fn assert_works<C: Controller, const COLUMNS: usize, const ROWS: usize>(
    module: impl Fn() -> Simulator,
    config: Config,
    links: impl IntoIterator<Item = Link>,
) {
    for (set_up, fault) in pairs(pairs(links, Style::direct()), FAULTY_DELAYS) {
        let mut display = connect::<C>(module(), config, set_up, fault);
        assert_tour(&mut display, Frame::<COLUMNS, ROWS>::new(&config));
    }
}

#[test]
fn an_hd44780_works() {
    assert_works::<Hd44780Chip, 16, 2>(slowest_in_spec, CONFIG, Link::parallel());
}

/// Polls take their waits from a clock, but the pauses within a byte from the delay.
#[test]
fn polls_work() {
    for (link, fault) in pairs(Link::gpio(), FAULTY_DELAYS) {
        let mut display =
            connect::<Hd44780Chip>(slowest_in_spec(), CONFIG, (link, Style::Polled), fault);
        display.flush(&mut crate::frame_of("Polled")).unwrap();
        display.sim.assert_rows(&["Polled"]);
    }
}

#[test]
fn the_clones_work() {
    let oled = || Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::Ws0010);
    assert_works::<Hd44780Chip, 16, 2>(oled, CONFIG.with_timing(Timing::WS0010), Link::parallel());
    let ks0073 = || Simulator::new(Panel::KS0073_20X4).with_oscillator_khz(190);
    assert_works::<Hd44780Chip, 20, 4>(ks0073, Config::KS0073_20X4, Link::parallel());
    let grove = || Simulator::new(Panel::aip31068(16, 2)).with_oscillator_khz(190);
    assert_works::<Hd44780Chip, 16, 2>(grove, CONFIG, [Link::I2C, FAST_I2C]);
}

#[cfg(feature = "st7032")]
#[test]
fn an_st7032_and_an_st7036_work() {
    use hd44780_lcd::controller::St7032Chip;

    for (panel, config) in
        [(Panel::st7032(16, 2), Config::AQM1602_3V3), (Panel::st7036(16, 2), Config::DOGM162_3V3)]
    {
        let module = || Simulator::new(panel).with_oscillator_khz(350);
        let links = Link::parallel().chain([Link::I2C, FAST_I2C, Link::SPI]);
        assert_works::<St7032Chip, 16, 2>(module, config, links);
    }
}

/// Its waits of 10.1 ms and 31 ms are each a little longer than a whole number of RTOS ticks.
#[cfg(feature = "hd66717")]
#[test]
fn an_hd66717_works_on_both_clocks() {
    use hd44780_lcd::controller::Hd66717Chip;
    use hd44780_lcd::{Clock, Geometry};

    let config = Config::new(Geometry::custom(12, &[0x00, 0x10]).unwrap());
    let links = Link::parallel().chain(Wires::ALL.map(Link::GpioWithReset));
    let cases = pairs(pairs(links, Style::direct()), FAULTY_DELAYS);
    for (set_up @ (link, _), fault) in crate::support::sweep::sample(4, cases) {
        let panel = match link {
            Link::Gpio(wires) | Link::GpioWithReset(wires) if !wires.is_four_bit() => {
                Panel::hd66717_eight_bit(2)
            }
            _ => Panel::hd66717_four_bit(2),
        };
        let module = Simulator::new(panel).with_oscillator_khz(40);
        let mut display = connect::<Hd66717Chip>(module, config, set_up, fault);
        for clock in [Clock::Full, Clock::Quarter] {
            call!(display.set_clock(clock)).unwrap();
            call!(display.standby()).unwrap();
            call!(display.wake()).unwrap();
            assert_tour(&mut display, Frame::<12, 2>::new(&config));
        }
    }
}

/// The manual says that a 1 kHz timer on an STM32F1 is too slow for GPIO, but not for a backpack.
#[test]
fn a_timer_that_skips_1_ms_works_only_where_the_wire_makes_the_short_waits() {
    let fault = DelayFault::SkipsSingleTick { hz: 1000 };
    let on =
        |link| connect::<Hd44780Chip>(slowest_in_spec(), CONFIG, (link, Style::Blocking), fault);
    assert_tour(&mut on(Link::Pcf8574), Frame::<16, 2>::new(&CONFIG));

    let mut display = on(Link::FOUR_BIT);
    call!(display.print("Lost")).unwrap();
    assert!(display.sim.violations().iter().any(|it| it.kind() == ViolationKind::EnableHigh));
}

#[test]
fn an_rtos_does_not_stretch_the_timeout() {
    let fault = DelayFault::RtosTicks { hz: 100, phase_ns: 0 };
    for set_up in pairs(Wires::READABLE.map(Link::Gpio), Style::direct()) {
        let mut display = connect::<Hd44780Chip>(slowest_in_spec(), CONFIG, set_up, fault);
        call!(display.init()).unwrap();
        display.sim.inject(Fault::Stuck(Line::D7, PinState::High));
        let start_us = display.sim.now_us();
        assert_eq!(call!(display.print("A")), Err(Error::Timeout));
        // 10 ms and eight clears of 4.1 ms, and the margins.
        assert!((42_800..50_000).contains(&(display.sim.now_us() - start_us)));
    }
}

#[test]
fn a_clear_waits_long_enough_wherever_the_tick_of_an_rtos_falls() {
    for (hz, style) in pairs([100, 250, 1000], Style::direct()) {
        let fault = DelayFault::RtosTicks { hz, phase_ns: 0 };
        let mut display =
            connect::<Hd44780Chip>(slowest_in_spec(), CONFIG, (Link::FOUR_BIT, style), fault);
        for lead_ns in (0..RTOS_TICK_NS).step_by(50_000) {
            go_to_before_tick(&display.sim, lead_ns);
            call!(display.clear()).unwrap();
            call!(display.print("Temperature 21 C")).unwrap();
            display.sim.assert_rows(&["Temperature 21 C"]);
        }
    }
}
