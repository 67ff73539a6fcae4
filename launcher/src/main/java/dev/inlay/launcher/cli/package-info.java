/**
 * The commands. Each reads its options, makes one call on the stack or an addon, and prints the
 * result. Results go to standard output and failures to standard error. The exit code is 0 for
 * success, 1 for a failure and 2 for a wrong command line.
 */
@NullMarked
package dev.inlay.launcher.cli;

import org.jspecify.annotations.NullMarked;
