//! Points at which a test can drop a future.

use core::future::poll_fn;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

/// Is pending once, and asks to be polled again.
pub async fn pause() {
    let mut has_paused = false;
    poll_fn(|context| {
        if core::mem::replace(&mut has_paused, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Pauses before and after an effect.
#[cfg(feature = "async")]
pub async fn between_pauses<T>(effect: impl Future<Output = T>) -> T {
    pause().await;
    let outcome = effect.await;
    pause().await;
    outcome
}

/// Runs a future that waits for nothing but pauses.
pub fn without_pauses<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    loop {
        if let Poll::Ready(outcome) = future.as_mut().poll(&mut context) {
            return outcome;
        }
    }
}
