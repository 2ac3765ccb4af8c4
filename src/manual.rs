//! Runs the code blocks of the manual as doctests.

macro_rules! pages {
    ($($page:ident),*) => {$(
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        mod $page {}
    )*};
}

pages!(backpacks, frames, recovery, testing, text, timing, troubleshooting, wiring);
#[cfg(feature = "hd66717")]
pages!(hd66717);
