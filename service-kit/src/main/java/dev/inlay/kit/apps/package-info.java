/**
 * Picks the app for a host and a path. Hosts are tried from the most exact to the least, and within
 * one host the longest base path wins, so a lookup costs a few map reads however many apps there
 * are.
 */
@NullMarked
package dev.inlay.kit.apps;

import org.jspecify.annotations.NullMarked;
