/**
 * The built-in behaviours, and the one that stands for any that another addon supplies. {@link
 * dev.inlay.content.behavior.Behaviors} makes one instance for each type that uses a behaviour, and
 * its parameters are checked then, never per request.
 */
@NullMarked
package dev.inlay.content.behavior;

import org.jspecify.annotations.NullMarked;
