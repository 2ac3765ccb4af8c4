//! Declares a method once for the blocking and the async driver, so that they cannot drift apart.

/// Each method calls the `DriverState` method after `=>`, and runs the job that it returns.
///
/// `where ReadBus` keeps a method to buses that can read. `dropped` completes the sentence
/// "If the future is dropped, ..." in the documentation of the async method. The doc comment and
/// any aliases go to the blocking method, and the async method links to it.
macro_rules! methods {
    (
        #[$heading:meta]
        impl $(<$C:ident>)? for $Chip:ty;
        $(
            $(#[$doc:meta])*
            $vis:vis fn $name:ident($($arg:ident: $Arg:ty),*) $(where $Reads:ident)?
                => $command:ident($($value:expr),*),
            dropped: $dropped:literal;
        )*
    ) => {
        #[$heading]
        impl<$($C: $crate::controller::Controller,)? B, D, const S: bool> $crate::Lcd<$Chip, B, D, S>
        where
            B: $crate::bus::Bus,
            D: embedded_hal::delay::DelayNs,
        {$(
            $(#[$doc])*
            $vis fn $name(&mut self, $($arg: $Arg),*) -> Result<(), $crate::Error<B::Error>>
            $(where B: $crate::bus::$Reads)?
            {
                let mut job = self.state.$command($($value),*)?;
                self.run(&mut job)
            }
        )*}

        #[cfg(feature = "async")]
        #[$heading]
        impl<$($C: $crate::controller::Controller,)? B, D, const S: bool> $crate::lcd::asynch::Lcd<$Chip, B, D, S>
        where
            B: $crate::bus::asynch::Bus,
            D: embedded_hal_async::delay::DelayNs,
        {$(
            #[doc = concat!(
                "Does the same as the blocking [`", stringify!($name), "`]",
                "(crate::Lcd::", stringify!($name), ")."
            )]
            #[doc = concat!("If the future is dropped, ", $dropped, ".")]
            $vis async fn $name(&mut self, $($arg: $Arg),*) -> Result<(), $crate::Error<B::Error>>
            $(where B: $crate::bus::asynch::$Reads)?
            {
                let mut job = self.state.$command($($value),*)?;
                self.run(&mut job).await
            }
        )*}
    };
}

pub(super) use methods;
