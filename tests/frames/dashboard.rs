//! The dashboard example's scene, and the README picture that it makes.

#[path = "../../examples/dashboard/scene.rs"]
mod scene;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Font, Frame, Geometry};

use crate::support::wires::Wires;

const CONFIG: Config = Config::new(Geometry::LCD_20X4);

fn play(ticks: impl IntoIterator<Item = u32>) -> Simulator {
    let sim = Simulator::new(Panel::LCD_20X4);
    let mut lcd = Wires::EightBit.lcd(&sim, CONFIG);
    let mut frame = Frame::new(&CONFIG).with_font(&Font::EUROPEAN);
    for tick in ticks {
        scene::draw(&mut frame, tick).unwrap();
        lcd.flush(&mut frame).unwrap();
        assert_eq!(frame.stand_ins(), 0, "at tick {tick}:\n{sim}");
    }
    sim
}

#[test]
fn the_scene_always_fits_in_eight_slots() {
    play((0..700).chain([u32::MAX - 1, u32::MAX])).assert_no_violations();
}

#[test]
fn the_readme_picture_is_current() {
    let committed = include_str!("../../docs/screen.svg");
    assert!(
        play([0]).screen().picture().svg().lines().eq(committed.lines()),
        "run: cargo run --example dashboard --features sim -- --svg > docs/screen.svg"
    );
}
