//! The user manual. Begin with [`getting_started`].
//!
//! Each module here is a page from the `docs` directory. These modules exist only in the
//! documentation, so a program cannot import them.

// A page links to another with a label such as `[wiring#sizes]`, and defines that label at its end
// as a relative path. Markdown uses the first definition of a label, so the intra-doc definitions
// that are put before the page win in rustdoc. A label that begins with `api-` leads to an item in
// rustdoc, and to its source file in Markdown. `tests/manual/pages.rs` checks all of them.
#![allow(rustdoc::redundant_explicit_links, reason = "the pages must also work as plain Markdown")]

/// Takes each page's name, the condition on which its examples run, and the anchors that others link to.
macro_rules! pages {
    ($($page:ident $(if ($condition:meta))? [$($anchor:literal),*])*) => {
        #[cfg(not(doctest))]
        macro_rules! link_definitions {
            () => {
                concat!($(
                    "[", stringify!($page), "]: crate::manual::", stringify!($page), "\n",
                    $(
                        "[", stringify!($page), "#", $anchor, "]: ",
                        "crate::manual::", stringify!($page), "#", $anchor, "\n",
                    )*
                )*
                    "[api-failures]: crate::Lcd#after-a-failure\n",
                    "[api-raw]: crate::raw\n",
                    "[api-resync]: crate::Lcd::resync\n\n"
                )
            };
        }

        $(
            // Without the definitions, a doctest is reported with its own file and line.
            #[cfg_attr(not(doctest), doc = link_definitions!())]
            #[cfg_attr(
                any(not(doctest), all($($condition)?)),
                doc = include_str!(concat!("../docs/", stringify!($page), ".md"))
            )]
            pub mod $page {}
        )*
    };
}

pages! {
    getting_started [
        "2a-wire-an-i2c-backpack", "2b-wire-gpio-pins", "3-set-the-contrast",
        "5-add-the-display-to-your-own-firmware"
    ]
    displays []
    migrating []
    wiring [
        "40x4-panels", "backlights", "choosing-a-bus", "pins", "pins-that-can-read", "sizes",
        "the-lcd-keypad-shield", "using-a-5-v-module"
    ]
    backpacks [
        "after-a-loss-of-power", "errors-that-the-hal-hides", "finding-the-address",
        "finding-the-wiring-of-a-pcf8574", "i2c-clock", "the-rgb-plate-and-other-mcp23017-boards",
        "when-your-program-restarts", "wirings"
    ]
    controllers if (all(feature = "hd66717", feature = "st7032")) [
        "a-ks0073-with-four-rows", "a-us2066-oled", "built-in-i2c", "extra-init-instructions",
        "failures-and-recovery", "keep-the-contrast-and-the-icons", "rgb-backlights",
        "st7032-and-st7036", "the-hd66717"
    ]
    text [
        "clear-a-row", "custom-characters", "fonts", "when-a-screen-needs-more-than-8-glyphs",
        "which-character-rom-do-i-have"
    ]
    frames ["custom-characters-of-your-own", "limits", "scrolling-text"]
    menus []
    // The package in `checks/recipes` runs these, because they need Embassy and Linux.
    recipes if (any()) ["a-serial-terminal", "a-shared-i2c-bus", "on-linux"]
    polling_and_async if (feature = "async") [
        "async", "dropping-a-future", "loops-that-may-never-end", "on-gpio-use-mixeddelay",
        "polling"
    ]
    recovery ["after-an-error", "checking-first"]
    timing ["delays-that-are-early", "old-modules-and-clones", "the-busy-flag", "the-defaults"]
    testing []
    troubleshooting ["self-test", "there-is-no-text"]
    replay ["the-simulators-own-waveform"]
    performance ["async", "bus-time", "flash-and-ram", "frames", "if-you-have-16-kb-of-flash"]
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
