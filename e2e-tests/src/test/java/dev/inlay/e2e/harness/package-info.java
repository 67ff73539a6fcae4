/**
 * What the tests stand on: one stack that {@code ./inlay up} starts for the whole run, and a
 * scriptable addon. Each test class has an app and an addon of its own, so classes share nothing
 * else.
 */
@NullMarked
package dev.inlay.e2e.harness;

import org.jspecify.annotations.NullMarked;
