/**
 * Slows down clients that ask too much, and keeps a record of what was refused. Neither makes a
 * request wait for anything.
 */
@NullMarked
package dev.inlay.gateway.abuse;

import org.jspecify.annotations.NullMarked;
