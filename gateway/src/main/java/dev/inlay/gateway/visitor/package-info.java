/**
 * What the gateway makes of a request before it goes further: where it really came from, who sent
 * it, and what they prefer. Services get these conclusions in headers that the gateway writes
 * afresh, so nothing that a visitor sends is ever mistaken for one.
 */
@NullMarked
package dev.inlay.gateway.visitor;

import org.jspecify.annotations.NullMarked;
