/** The addon's settings, and the files that it ships with. */
@NullMarked
package dev.inlay.content.setup;

import org.jspecify.annotations.NullMarked;
