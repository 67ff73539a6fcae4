/**
 * The keys that sign addons' tokens. They are in the database, so that all replicas share them. A
 * new key is published some time before it signs, and the old one some time after it has stopped,
 * so an addon that keeps the published keys for a few minutes never meets a token that it can't
 * verify.
 */
@NullMarked
package dev.inlay.pages.keys;

import org.jspecify.annotations.NullMarked;
