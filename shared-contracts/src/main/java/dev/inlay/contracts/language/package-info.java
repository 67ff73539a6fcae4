/**
 * Puts Inlay's messages into a reader's language. Code says why it refuses in English, and that is
 * what the API, the logs and the stored histories hold. A language pack has the same text as a
 * pattern, so whatever shows a message to a person recognises it there, at the last moment, and
 * fills in that string's translation. No service has to know who will read its answer.
 */
@NullMarked
package dev.inlay.contracts.language;

import org.jspecify.annotations.NullMarked;
