/**
 * Starts, finds and stops operating-system processes.
 *
 * <p>A server runs in its own session with its output in a log file, so it outlives the command
 * that started it and never sees the terminal's Ctrl-C. Its record in {@code run/} holds its pid
 * and its start time. A process that has the pid but another start time is a stranger, and is never
 * signalled.
 */
@NullMarked
package dev.inlay.launcher.process;

import org.jspecify.annotations.NullMarked;
