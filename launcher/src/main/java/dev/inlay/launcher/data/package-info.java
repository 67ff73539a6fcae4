/**
 * What a stack remembers between commands. No daemon holds state: each command reads the data
 * folder, so any of them works after any process, the launcher included, has been killed. Each file
 * is replaced in one step and is readable by its owner alone.
 */
@NullMarked
package dev.inlay.launcher.data;

import org.jspecify.annotations.NullMarked;
