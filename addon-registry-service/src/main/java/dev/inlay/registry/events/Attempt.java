package dev.inlay.registry.events;

/** What came of trying to send one event to one webhook. */
sealed interface Attempt {
  /** The subscriber gave a whole 2xx answer. */
  record Accepted() implements Attempt {}

  /** The subscriber did not, which costs the event one of its attempts. */
  record Failed(String reason) implements Attempt {}

  /** No token could be had, so no call was made. That is not the subscriber's fault. */
  record Unsigned() implements Attempt {}
}
