/**
 * What services and addons agree on, so that their logs read as one: how a line names its request,
 * and what is left out. It is plain Java, and each process joins it to its own server and logger.
 */
@NullMarked
package dev.inlay.contracts.log;

import org.jspecify.annotations.NullMarked;
