//! Statics as large as the types and the futures whose RAM is measured. The pins and the delay take
//! none.
#![no_std]
#![no_main]

use hd44780_lcd::bus::{FourBit, Pcf8574};
use hd44780_lcd::{Frame, Glyph, Hd44780, Menu, asynch};
use size::asynch::Timer;
use size::serial::Serial;
use size::{Delay, Pin};

macro_rules! sizes {
    ($($name:ident: $size:expr,)*) => {
        $(
            #[unsafe(export_name = concat!("size_of_", stringify!($name)))]
            static $name: [u8; $size] = [0; $size];
        )*
        size::entry!(|| core::hint::black_box([$($name.as_ptr()),*]));
    };
}

type Gpio = FourBit<Pin<0>, Pin<0>, [Pin<0>; 4]>;
type I2c = Pcf8574<Serial>;
type Async<B> = &'static mut asynch::Hd44780<B, Timer>;
type Screen = &'static mut Frame<20, 4>;

/// The size of the future that `call` returns. It is never called.
const fn future<B: 'static, F>(_call: fn(Async<B>, Screen) -> F) -> usize {
    size_of::<F>()
}

const GLYPH: Glyph = Glyph::new([0; 8]);
const TEXT: &core::fmt::Arguments = &format_args!("");

sizes! {
    DRIVER: size_of::<Hd44780<Gpio, Delay>>(),
    DRIVER_ON_I2C: size_of::<Hd44780<I2c, Delay>>(),
    FRAME_16X2: size_of::<Frame<16, 2>>(),
    FRAME_20X4: size_of::<Frame<20, 4>>(),
    MENU: size_of::<Menu>(),
    AG_LCD: size_of::<ag_lcd::LcdDisplay<Pin<0>, Delay>>(),
    HD44780_DRIVER: size_of::<hd44780_driver::HD44780<
        hd44780_driver::bus::FourBitBus<Pin<0>, Pin<0>, Pin<0>, Pin<0>, Pin<0>, Pin<0>>,
    >>(),
    FUTURE_INIT: future::<Gpio, _>(|lcd, _| lcd.init()),
    FUTURE_CLEAR: future::<Gpio, _>(|lcd, _| lcd.clear()),
    FUTURE_SET_CURSOR: future::<Gpio, _>(|lcd, _| lcd.set_cursor(0, 0)),
    FUTURE_WRITE_BYTES: future::<Gpio, _>(|lcd, _| lcd.write_bytes(b"")),
    FUTURE_PRINT: future::<Gpio, _>(|lcd, _| lcd.print("")),
    FUTURE_WRITE_FMT: future::<Gpio, _>(|lcd, _| lcd.write_fmt(*TEXT)),
    FUTURE_DEFINE_GLYPH: future::<Gpio, _>(|lcd, _| lcd.define_glyph(0, &GLYPH)),
    FUTURE_FLUSH: future::<Gpio, _>(|lcd, frame| lcd.flush(frame)),
    FUTURE_RECOVER: future::<Gpio, _>(|lcd, frame| lcd.recover(frame)),
    FUTURE_PRINT_ON_I2C: future::<I2c, _>(|lcd, _| lcd.print("")),
    FUTURE_FLUSH_ON_I2C: future::<I2c, _>(|lcd, frame| lcd.flush(frame)),
    FUTURE_CHECK_ON_I2C: future::<I2c, _>(|lcd, frame| lcd.check(frame)),
}
