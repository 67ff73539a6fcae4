/**
 * New addons' projects. Each language is a folder of resources beside this package, copied with the
 * addon's name in place of {@code __NAME__}.
 */
@NullMarked
package dev.inlay.launcher.scaffold;

import org.jspecify.annotations.NullMarked;
