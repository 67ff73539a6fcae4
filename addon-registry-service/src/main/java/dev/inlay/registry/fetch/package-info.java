/**
 * Turns an address into a checked manifest. The address must be on the operator's list before
 * anything is sent to it, and so must every path that the manifest then names. A download has a
 * deadline and a size limit and follows no redirect; a worker unpacks and parses it. No transaction
 * is open meanwhile, so a slow addon holds up no other write.
 */
@NullMarked
package dev.inlay.registry.fetch;

import org.jspecify.annotations.NullMarked;
