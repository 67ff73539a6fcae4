/** The answer to a dry run: how the manifest that would serve differs from the one that does. */
@NullMarked
package dev.inlay.registry.preview;

import org.jspecify.annotations.NullMarked;
