/** Writes the release archive. Most jars are in several services, and each is stored once. */
@NullMarked
package dev.inlay.deploy.release;

import org.jspecify.annotations.NullMarked;
