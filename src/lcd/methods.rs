//! Declares a method once for the blocking and the async driver, so that they cannot drift apart.

/// Each method asks the engine's method of the same name for a job, and runs it.
///
/// `where ReadBus` keeps a method to buses that can read. `dropped` completes the sentence
/// "If dropped, ..." in the async method's documentation.
macro_rules! methods {
    (
        impl $(<$C:ident>)? for $Chip:ty;
        $(
            $(#[$doc:meta])*
            $vis:vis fn $name:ident($($arg:ident: $Arg:ty),*) $(where $Reads:ident)?,
            dropped: $dropped:literal;
        )*
    ) => {
        impl<$($C: $crate::controller::Controller,)? B, D> $crate::Lcd<$Chip, B, D>
        where
            B: $crate::bus::Bus,
            D: embedded_hal::delay::DelayNs,
        {$(
            $(#[$doc])*
            $vis fn $name(&mut self, $($arg: $Arg),*) -> Result<(), $crate::Error<B::Error>>
            $(where B: $crate::bus::$Reads)?
            {
                let mut job = self.engine.$name($($arg),*)?;
                self.run(&mut job)
            }
        )*}

        #[cfg(feature = "async")]
        impl<$($C: $crate::controller::Controller,)? B, D> $crate::asynch::Lcd<$Chip, B, D>
        where
            B: $crate::asynch::Bus,
            D: embedded_hal_async::delay::DelayNs,
        {$(
            #[doc = concat!("As the [blocking method](crate::Lcd::", stringify!($name), ").")]
            #[doc = concat!("If dropped, ", $dropped, ".")]
            $vis async fn $name(&mut self, $($arg: $Arg),*) -> Result<(), $crate::Error<B::Error>>
            $(where B: $crate::asynch::$Reads)?
            {
                let mut job = self.engine.$name($($arg),*)?;
                self.run(&mut job).await
            }
        )*}
    };
}

pub(crate) use methods;
