//! The menu example's settings.

#[path = "../../examples/menu/settings.rs"]
mod settings;

use settings::Key::{Down, Select, Up};
use settings::Menu;

use crate::rig::{Module, Rig};

#[test]
fn the_selection_and_the_values_stop_at_their_ends() {
    let (mut rig, mut menu) = (Rig::<16, 2>::new(Module::LCD_16X2), Menu::START);
    for (key, presses, rows, cursor) in [
        (Up, 2, [">Day °C       21", " Night °C     17"], None),
        (Down, 9, [" Fan speed     2", ">Timer min    99"], None),
        (Select, 1, [" Fan speed     2", ">Timer min    99"], Some((15, 1))),
        (Up, 300, [" Fan speed     2", ">Timer min   240"], Some((15, 1))),
        (Down, 300, [" Fan speed     2", ">Timer min     0"], Some((15, 1))),
        (Select, 1, [" Fan speed     2", ">Timer min     0"], None),
    ] {
        (0..presses).for_each(|_| menu.press(key));
        menu.draw(&mut rig.frame).unwrap();
        rig.flush();
        rig.sim.assert_rows(&rows);
        assert_eq!(rig.sim.cursor(), cursor);
    }
}
