//! Prints text that needs the ROM chart, look-alikes and approximations.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let printed = firmware::display().print("“Zürich” −5 ℃\nCafé… 3 €");
    firmware::exit(printed.is_ok())
}
