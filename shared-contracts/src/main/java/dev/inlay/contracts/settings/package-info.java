/**
 * The names of the operator's settings. Every service may be given every setting, so only a list of
 * them all can tell a misspelt name from another service's.
 */
@NullMarked
package dev.inlay.contracts.settings;

import org.jspecify.annotations.NullMarked;
