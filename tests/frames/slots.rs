//! Who gets a glyph slot, and what the others show.

use hd44780_lcd::sim::CharacterRom;
use hd44780_lcd::{Area, Error, Frame, Glyph, InputError, Rom};

use crate::dots::{self, assert_no_flicker};
use crate::rig::{Module, Rig};
use crate::support::HEART;

const RING: Glyph = Glyph::new([0, 14, 17, 17, 17, 14, 0, 1]);

#[test]
fn glyphs_beyond_the_slots_fall_back_in_reading_order_and_are_counted() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        (4..module.slots).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
        rig.show("ąćęłśźśą");
        rig.sim.assert_rows(&["ąćęłszsą"]);
        assert_eq!(rig.frame.stand_ins(), 3);
        rig.show("ąć  śźśą");
        rig.sim.assert_rows(&["ąć  śźśą"]);
        assert_eq!(rig.frame.stand_ins(), 0);
    }
    on_every_module!(test);
}

#[test]
fn a_ninth_glyph_evicts_nothing_on_screen() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.show(" ąćęłńóśź");
    assert_eq!(rig.show("żąćęłńóśź").len(), 2);
    rig.sim.assert_rows(&["ząćęłńóśź"]);
    assert_eq!(rig.frame.stand_ins(), 1);
}

#[test]
fn a_stand_in_is_one_cell_and_follows_the_roms_replacement() {
    static ROM: Rom = Rom::A00.with_replacement(b'*');
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2.with_rom(CharacterRom::A00, &ROM));
    (0..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    rig.show("œ±Жéв|");
    rig.sim.assert_rows(&["o*XeB|"]);
}

#[test]
fn no_cell_shows_a_glyph_that_was_not_drawn_there() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        // Every slot changes hands: under its cell, under a neighbour, and crosswise.
        for text in ["ąćęłńóśź", "ąàáâãåèé", "àąxçêëìí", "ĆĆĘĘŁŁŃŃ", "ŚŹŻÓÓŻŹŚ", "ŚąąŚćęłń"]
        {
            rig.frame.clear();
            rig.frame.print(text);
            assert_no_flicker(&rig.film_flush());
            assert!(module.slots == 4 || rig.frame.stand_ins() == 0);
        }
    }
    on_every_module!(test);
}

#[test]
fn cells_that_swap_slots_do_not_wait_for_each_other_for_ever() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    (2..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    rig.show("ąąćć");
    rig.print_at((0, 0), "ęłęł");
    assert_no_flicker(&rig.film_flush());
    rig.sim.assert_rows(&["ęłęł"]);
}

#[test]
fn reserved_and_defined_slots_keep_their_glyphs() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        rig.frame.reserve_slot(0).unwrap();
        lcd!(rig.define_glyph(0, &RING)).unwrap();
        rig.frame.define_glyph(3, &HEART).unwrap();
        rig.show("ąćęłńóśź");
        assert_eq!(rig.frame.stand_ins(), 8 + 2 - usize::from(module.slots));
        rig.show("\0\u{3}");
        assert_eq!(dots::cells(&rig.sim.screen())[..2], [RING.rows(), HEART.rows()]);
    }
    on_every_module!(test);
}

#[test]
fn a_slot_that_the_text_names_is_left_alone() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    lcd!(rig.define_glyph(0, &RING)).unwrap();
    rig.show("é\0");
    assert_eq!(dots::cells(&rig.sim.screen())[..2], [dots::of_glyph('é'), RING.rows()]);
}

#[test]
fn a_glyph_moves_out_unseen_when_its_slot_is_taken() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.show("é");
    rig.frame.define_glyph(0, &HEART).unwrap();
    assert_no_flicker(&rig.film_flush());
    rig.sim.assert_rows(&["é"]);
    assert_eq!(rig.sim.glyph(0), HEART);
}

#[test]
fn a_released_slot_serves_glyphs_on_demand_again() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.reserve_slot(0).unwrap();
    rig.frame.define_glyph(1, &HEART).unwrap();
    rig.show("ąćęłńóśź");
    rig.sim.assert_rows(&["ąćęłńósz"]);
    (0..8).for_each(|slot| rig.frame.release_slot(slot).unwrap());
    assert_eq!(rig.flush().len(), (1 + 2 * 8) + (1 + 2));
    rig.sim.assert_rows(&["ąćęłńóśź"]);
}

#[test]
fn defining_a_glyph_again_sends_it_only_if_it_differs() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.print("\u{2}");
    for (glyph, transfers) in [(HEART, 1 + 8 + 2), (HEART, 0), (RING, 1 + 8 + 1)] {
        rig.frame.define_glyph(2, &glyph).unwrap();
        assert_eq!(rig.flush().len(), transfers);
        assert_eq!(rig.sim.screen().cell(0, 0), Some(glyph));
    }
}

#[test]
fn slots_that_do_not_exist_are_refused() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        for slot in [8, u8::MAX] {
            assert_eq!(rig.frame.define_glyph(slot, &HEART), Err(InputError::Slot));
            assert_eq!(rig.frame.reserve_slot(slot), Err(InputError::Slot));
            assert_eq!(rig.frame.release_slot(slot), Err(InputError::Slot));
        }
        if module.slots == 4 {
            rig.frame.define_glyph(4, &HEART).unwrap();
            assert_eq!(lcd!(rig.flush(&mut rig.frame)), Err(Error::Input(InputError::Slot)));
            rig.frame.release_slot(4).unwrap();
            rig.show("\u{4}");
            rig.sim.assert_rows(&["?"]);
        }
    }
    on_every_module!(test);
}

#[test]
fn a_tall_slot_is_blank_below_the_glyph() {
    let mut rig = Rig::<16, 1>::new(Module::TALL_16X1);
    rig.show("ąćęł");
    let screen = rig.sim.screen();
    for (column, glyph) in "ąćęł".chars().map(dots::of_glyph).enumerate() {
        for (x, y) in (0..5).flat_map(|x| (0..11).map(move |y| (x, y))) {
            let is_on = y < 8 && glyph[y] & (0b1_0000 >> x) != 0;
            assert_eq!(screen.dot(column * 5 + x, y), is_on, "cell {column}, dot {x}, {y}");
        }
    }
}

#[test]
fn a_slot_that_the_display_defined_is_taken_last() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        for slot in [0, module.slots - 1] {
            let mut rig = Rig::<COLUMNS, ROWS>::new(module);
            lcd!(rig.define_glyph(slot, &HEART)).unwrap();
            rig.frame.horizontal_bar(Area::in_row(0, 0, 4), 7, 20).unwrap();
            rig.flush();
            // Each of these pages needs all the other slots.
            for page in ["ąćęłńóś", "àáâãåèé"] {
                rig.show(&page.chars().take(usize::from(module.slots) - 1).collect::<String>());
                assert_eq!(rig.frame.stand_ins(), 0);
            }
            rig.show(&format!("I {} you", char::from(slot)));
            assert_eq!(dots::cells(&rig.sim.screen())[2], HEART.rows());

            rig.show(&"ąćęłńóśź".chars().take(module.slots.into()).collect::<String>());
            assert_eq!(rig.frame.stand_ins(), 0);
        }
    }
    on_every_module!(test);
}

const RUSSIAN_PAGES: [&str; 4] = [
    "Давление в норме\nНасос выключен\nЖдём следующий цикл",
    "Настройки\nЯркость подсветки\nЯзык: русский\nВыход",
    "Ошибка датчика\nПроверьте кабель\nи нажмите ввод",
    "Температура 21\nВлажность 45\nФильтр загрязнён",
];

/// The Latin letters and digits that a reader of Russian takes for a letter. They are
/// model-labelled: a language model chose them, and no person has checked them.
fn look_alikes(letter: char) -> &'static str {
    const TABLE: &str = "аaA бb6 вB гr дg еeE ёeE з3 иuU йuU кkK мM нH оoO пnπ рpP сcC тT уyY хxX \
                         ч4 шwW щwW ьb";
    let entry = TABLE.split(' ').find(|entry| letter.to_lowercase().eq(entry.chars().take(1)));
    entry.unwrap_or_default()
}

#[test]
fn russian_pages_stay_readable_on_rom_a00_in_any_order_and_do_not_flicker() {
    for (first, second) in (0..16).map(|pair| (RUSSIAN_PAGES[pair / 4], RUSSIAN_PAGES[pair % 4])) {
        let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
        for page in [first, second] {
            rig.frame.clear();
            rig.frame.print(page);
            assert_no_flicker(&rig.film_flush());
            for (drawn, shown) in page.lines().zip(rig.sim.rows()) {
                for (letter, cell) in drawn.chars().zip(shown.chars()) {
                    let is_readable = cell == letter || look_alikes(letter).contains(cell);
                    assert!(is_readable, "{cell} for {letter} after {first:?}:\n{}", rig.sim);
                }
            }
            assert_eq!(rig.show(page), []);
        }
    }
}

#[test]
fn a_changing_number_on_a_russian_page_changes_no_other_cell() {
    let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
    rig.show(RUSSIAN_PAGES[0]);
    for digit in 0..10 {
        assert_eq!(rig.show(&format!("{}\n{digit}", RUSSIAN_PAGES[0])).len(), 2);
    }
}

#[test]
fn with_no_slot_free_no_russian_or_greek_letter_is_a_question_mark() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    (0..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    let greek = ('Α'..='Ρ').chain('Σ'..='Ω').chain('ά'..='ώ');
    for letter in ('А'..='я').chain(['Ё', 'ё']).chain(greek) {
        rig.show(&format!("{letter}|"));
        let cells: Vec<char> = rig.sim.rows()[0].trim_end().chars().collect();
        assert!(matches!(cells[..], [cell, '|'] if !"? ".contains(cell)), "{letter}: {cells:?}");
    }
}

#[test]
fn a_glyph_of_the_font_never_shows_through_a_code_in_the_text() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        rig.show("Café");
        rig.show("Jazz\0\0\0");
        rig.sim.assert_rows(&["Jazz???"]);
        lcd!(rig.print("\0")).unwrap();
        rig.sim.assert_rows(&["?azz???"]);

        lcd!(rig.define_glyph(0, &HEART)).unwrap();
        rig.flush();
        assert_eq!(dots::cells(&rig.sim.screen())[4..7], [HEART.rows(); 3]);
    }
    on_every_module!(test);
}

#[test]
fn a_frame_with_a_question_mark_is_not_taken_for_one_with_a_borrowed_slot() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.show("é");
    let [mut slot, mut mark] = ["\0", "?"].map(|text| {
        let mut frame = Frame::<16, 2>::new(&Module::LCD_16X2.config);
        frame.print(text);
        lcd!(rig.flush(&mut frame)).unwrap();
        frame
    });
    lcd!(rig.define_glyph(0, &HEART)).unwrap();
    lcd!(rig.flush(&mut slot)).unwrap();
    lcd!(rig.flush(&mut mark)).unwrap();
    rig.sim.assert_rows(&["?"]);
}

/// It has nine letters that ROM A00 lacks, and each of them has a stand-in.
const TITLE: &str = "Zażółć gęślą źń";

fn draw_clock(rig: &mut Rig<20, 4>, time: &str) {
    rig.frame.clear();
    rig.frame.print(TITLE);
    rig.frame.tall_digits(Area::new(0, 1, 15, 3), time).unwrap();
}

#[test]
fn a_widget_gets_its_slots_whether_it_comes_with_the_text_or_later() {
    for title in [TITLE, "Давление в норме, ждём"] {
        let [mut together, mut later] = [(); 2].map(|()| Rig::<20, 4>::new(Module::LCD_20X4));
        later.show(title);
        for rig in [&mut together, &mut later] {
            rig.frame.clear();
            rig.frame.print(title);
            rig.frame.big_digits(Area::new(0, 2, 20, 2), "12:38").unwrap();
            assert_no_flicker(&rig.film_flush());
        }
        let clock = |rig: &Rig<20, 4>| dots::cells(&rig.sim.screen()).split_off(40);
        assert_eq!(clock(&later), clock(&together));
        assert!(!later.sim.rows()[2..].concat().contains(['=', '_', '"']), "{}", later.sim);
    }
}

#[test]
fn a_blinking_colon_does_not_make_a_letter_flicker() {
    let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
    rig.show(TITLE);
    draw_clock(&mut rig, "12:38");
    rig.flush();
    let title = rig.sim.rows().remove(0);
    for time in ["12 38", "12:38", "11 11", "12:39"] {
        draw_clock(&mut rig, time);
        assert_no_flicker(&rig.film_flush());
        assert_eq!(rig.sim.rows()[0], title, "{time}");
    }
    // The letters get the slots back when the clock goes. The ninth has none in any case.
    rig.show(TITLE);
    assert_eq!(rig.frame.stand_ins(), 1);
}
