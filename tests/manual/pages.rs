//! The links in the README and the manual, and the table of displays.

use std::fs;
use std::path::{Path, PathBuf};

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap().replace('\r', "")
}

fn files_in(directory: &str) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(path(directory)).unwrap().map(|entry| entry.unwrap().path())
}

fn pages() -> impl Iterator<Item = PathBuf> {
    files_in("docs").filter(|file| file.extension().is_some_and(|extension| extension == "md"))
}

/// The text of a file without its code blocks.
fn prose(path: &Path) -> String {
    read(path).split("```").step_by(2).collect()
}

/// Every piece of `text` that stands between `start` and the next `end`.
fn between<'a>(text: &'a str, start: &'a str, end: char) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).map(move |rest| rest.split(end).next().unwrap())
}

/// The anchors that both GitHub and rustdoc make of a page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').collect()
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let board_readmes = files_in("examples").map(|it| it.join("README.md"));
    for file in pages().chain([path("README.md")]).chain(board_readmes.filter(|it| it.exists())) {
        let text = prose(&file);
        for label in between(&text, "][", ']') {
            assert!(text.contains(&format!("\n[{label}]: ")), "{file:?} must define [{label}]");
        }
        let links = between(&text, "](", ')').chain(between(&text, "]: ", '\n'));
        for link in links.filter(|link| !link.contains("://")) {
            let (name, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if name.is_empty() { file.clone() } else { file.with_file_name(name) };
            assert!(target.exists(), "{file:?} links to {link}, which does not exist");
            assert!(
                anchor.is_empty() || anchors(&target).iter().any(|it| it == anchor),
                "{file:?} links to {link}, which has no such heading"
            );
        }
    }
}

#[test]
fn the_readme_links_only_to_files_that_are_packaged() {
    let readme = prose(&path("README.md"));
    for link in between(&readme, "](", ')').filter(|link| !link.contains("://")) {
        assert!(link.starts_with("docs/") || link == "LICENSE", "a package may lack {link}");
    }
}

#[test]
fn every_page_and_every_link_also_works_in_rustdoc() {
    let (readme, manual) = (read(&path("README.md")), read(&path("src/manual.rs")));
    let list = manual.split_once("\npages! {").unwrap().1;
    let list: String = list.lines().filter(|line| !line.trim().starts_with("//")).collect();
    let entry = |page: &str| {
        let entry = list.split(']').find(|entry| entry.split_whitespace().next() == Some(page));
        entry.unwrap_or_else(|| panic!("src/manual.rs must list the page {page}"))
    };
    // The page on the architecture is for contributors, and is not a part of the manual.
    for page in pages().filter(|page| !page.ends_with("architecture.md")) {
        let (name, text) = (page.file_name().unwrap().to_str().unwrap(), prose(&page));
        entry(name.trim_end_matches(".md"));
        assert!(readme.contains(&format!("](docs/{name})")), "README.md must list {name}");

        for link in between(&text, "](", ')') {
            let works = link.starts_with('#') || link.contains("://");
            assert!(works, "{name} must link to {link} with a label, or only name the path");
        }
        for (label, link) in text.lines().filter_map(|it| it.strip_prefix('[')?.split_once("]: ")) {
            if label.starts_with("api-") {
                let is_defined = manual.contains(&format!("\"[{label}]: crate::"));
                assert!(is_defined, "src/manual.rs must say which item {label} is");
                continue;
            }
            assert_eq!(label, link.replace(".md", ""), "{name} has a label that rustdoc lacks");
            let (target, anchor) = label.split_once('#').unwrap_or((label, ""));
            assert!(
                entry(target).contains(&format!("\"{anchor}\"")) || anchor.is_empty(),
                "src/manual.rs must list the anchor of {label}"
            );
        }
    }
}

#[test]
#[cfg(all(feature = "hd66717", feature = "st7032"))]
fn each_row_of_the_display_table_shows_text() {
    use hd44780_lcd::bus::{Line::*, *};
    use hd44780_lcd::sim::{BackpackWiring as Board, Panel, Quirk, Simulator};
    use hd44780_lcd::{Config, Geometry, Hd44780, Hd66717, St7032, Timing, Us2066};

    let mut tested = Vec::new();
    // The names are arguments, because the rows could not see names that the macro declares.
    macro_rules! rows {
        (
            |$sim:ident, $bus:ident, $delay:ident|
            $($module:expr, $wires:pat = $connect:expr, $make_bus:expr => [$($make_lcd:expr),+];)*
        ) => {$($({
            let $sim = $module;
            let ($wires, $delay) = ($connect, $sim.delay());
            let $bus = $make_bus;
            $make_lcd.print("Hello").unwrap();
            $sim.assert_rows(&["Hello"]);
            let (bus, lcd) = (stringify!($make_bus), stringify!($make_lcd));
            tested.push(format!("`let bus = {bus};`<br>`let mut lcd = {lcd};`"));
        })+)*};
    }
    let module = Simulator::new;
    let at_3v3 = |panel| module(panel).with_supply_mv(3300);
    let six_pins = |sim: &Simulator| [Rs, E, D4, D5, D6, D7].map(|line| sim.pin(line));

    rows! { |sim, bus, delay|
        module(Panel::LCD_16X2), i2c = sim.pcf8574(0x27, Board::COMMON, 100_000),
        Pcf8574::new(i2c, 0x27) => [Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2))];

        module(Panel::LCD_16X2), i2c = sim.pcf8574(0x3F, Board::COMMON, 100_000),
        Pcf8574::new(i2c, 0x3F) => [Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2))];

        module(Panel::LCD_16X2), i2c = sim.mcp23008(0x20, Board::ADAFRUIT_I2C, 100_000),
        Mcp23008::new(i2c, 0x20) => [Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2))];

        module(Panel::LCD_16X2), i2c = sim.mcp23017(0x20, Board::ADAFRUIT_RGB_PLATE, 100_000),
        Mcp23017::new(i2c, 0x20) => [Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2))];

        module(Panel::LCD_16X2), spi = sim.hc595(Board::ADAFRUIT_SPI, 1_000_000),
        Hc595::new(spi) => [Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2))];

        module(Panel::aip31068(16, 2)), i2c = sim.native_i2c(0x3E, 400_000),
        NativeI2c::new(i2c, 0x3E) => [Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2))];

        at_3v3(Panel::st7032(16, 2)), i2c = sim.native_i2c(0x3E, 400_000),
        NativeI2c::new(i2c, 0x3E) => [St7032::new(bus, delay, Config::AQM1602_3V3)];

        at_3v3(Panel::st7036(20, 2)), i2c = sim.native_i2c(0x3C, 100_000),
        NativeI2c::new(i2c, 0x3C) => [St7032::new(bus, delay, Config::NHD_C0220BIZ_3V3)];

        at_3v3(Panel::st7036(16, 3)), (spi, rs) = (sim.native_spi(1_000_000), sim.pin(Rs)),
        NativeSpi::new(spi, rs) => [St7032::new(bus, delay, Config::DOGM163_3V3)];

        module(Panel::us2066(16, 2)), i2c = sim.native_i2c(0x3C, 400_000),
        NativeI2c::new(i2c, 0x3C) => [Us2066::new(bus, delay, Config::US2066_16X2)];

        module(Panel::LCD_16X2), [rs, e, d4, d5, d6, d7] = six_pins(&sim),
        FourBit::new(rs, e, (d4, d5, d6, d7)) => [
            Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2)),
            Hd44780::new(bus, delay, Config::GWT_C1627A_RGB),
            Hd44780::new(bus, delay, Config::GC1602D),
            Hd44780::new(bus, delay, Config::GFC1602F)
        ];

        module(Panel::LCD_16X2).with_quirk(Quirk::Ws0010), [rs, e, d4, d5, d6, d7] = six_pins(&sim),
        FourBit::new(rs, e, (d4, d5, d6, d7)) => [
            Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2).with_timing(Timing::WS0010))
        ];

        module(Panel::KS0073_20X4), [rs, e, d4, d5, d6, d7] = six_pins(&sim),
        FourBit::new(rs, e, (d4, d5, d6, d7)) => [Hd44780::new(bus, delay, Config::KS0073_20X4)];

        module(Panel::LCD_40X4), ([rs, e, d4, d5, d6, d7], e2) = (six_pins(&sim), sim.pin(E2)),
        WithSecondEnable::new(FourBit::new(rs, e, (d4, d5, d6, d7)), e2) => [
            Hd44780::new(bus, delay, Config::new(Geometry::LCD_40X4))
        ];

        module(Panel::WD_C2401P),
        ([rs, e, d4, d5, d6, d7], [d0, d1, d2, d3]) =
            (six_pins(&sim), [D0, D1, D2, D3].map(|line| sim.pin(line))),
        EightBit::new(rs, e, (d0, d1, d2, d3, d4, d5, d6, d7)) => [
            Hd66717::new(bus, delay, Config::WD_C2401P)
        ];
    }

    let squeezed = |code: &str| code.split_whitespace().collect::<String>();
    let table = read(&path("docs/displays.md"));
    let cells = Vec::from_iter(table.lines().filter_map(|row| row.split('|').nth(2)).skip(2));
    for cell in &cells {
        assert!(tested.iter().any(|code| squeezed(code) == squeezed(cell)), "add a row for {cell}");
    }
    for code in &tested {
        assert!(
            cells.iter().any(|cell| squeezed(cell) == squeezed(code)),
            "the table lacks {code}"
        );
    }
}
