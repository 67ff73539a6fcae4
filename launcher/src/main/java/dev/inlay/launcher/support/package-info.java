/**
 * What every other package needs: the one exception that is meant for the user, and waits, HTTP
 * calls and locks that all end by a deadline.
 */
@NullMarked
package dev.inlay.launcher.support;

import org.jspecify.annotations.NullMarked;
