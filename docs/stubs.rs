// Imitations of the crates that `recipes.md` uses, with only the signatures that it needs. They let
// its examples compile as doctests without those crates. They follow critical-section 1.2,
// embassy-sync 0.8, embassy-embedded-hal 0.6 and linux-embedded-hal 0.4.

pub mod hal {
    pub use embedded_hal_mock::eh1::{delay::NoopDelay as Delay, i2c::Mock as I2c};
}

pub mod critical_section {
    use core::cell::{RefCell, RefMut};

    #[derive(Clone, Copy)]
    pub struct CriticalSection;

    pub struct Mutex<T>(std::sync::Mutex<T>);

    impl<T> Mutex<T> {
        pub const fn new(value: T) -> Self {
            Self(std::sync::Mutex::new(value))
        }
    }

    impl<T> Mutex<RefCell<T>> {
        pub fn borrow_ref_mut(&self, _: CriticalSection) -> RefMut<'_, T> {
            unimplemented!()
        }
    }

    pub fn with<R>(work: impl FnOnce(CriticalSection) -> R) -> R {
        work(CriticalSection)
    }
}

pub mod embassy_sync {
    pub mod blocking_mutex {
        pub mod raw {
            pub struct NoopRawMutex;
        }
    }

    pub mod mutex {
        pub struct Mutex<M, T>(Option<M>, T);

        impl<M, T> Mutex<M, T> {
            pub const fn new(value: T) -> Self {
                Self(None, value)
            }
        }
    }
}

pub mod embassy_embedded_hal {
    pub mod shared_bus {
        pub type I2cDeviceError<E> = E;

        pub mod asynch {
            pub mod i2c {
                use embedded_hal_async::i2c::{ErrorType, I2c, Operation};

                use super::super::super::super::embassy_sync::mutex::Mutex;

                pub struct I2cDevice<'a, M, Bus>(&'a Mutex<M, Bus>);

                impl<'a, M, Bus> I2cDevice<'a, M, Bus> {
                    pub fn new(bus: &'a Mutex<M, Bus>) -> Self {
                        Self(bus)
                    }
                }

                impl<M, Bus: ErrorType> ErrorType for I2cDevice<'_, M, Bus> {
                    type Error = Bus::Error;
                }

                impl<M, Bus: I2c> I2c for I2cDevice<'_, M, Bus> {
                    async fn transaction(
                        &mut self,
                        _: u8,
                        _: &mut [Operation<'_>],
                    ) -> Result<(), Bus::Error> {
                        unimplemented!()
                    }
                }
            }
        }
    }
}

pub mod linux_embedded_hal {
    pub use embedded_hal_mock::eh1::delay::NoopDelay as Delay;

    pub struct I2cdev;

    impl I2cdev {
        pub fn new(_path: &str) -> std::io::Result<super::hal::I2c> {
            unimplemented!()
        }
    }
}
