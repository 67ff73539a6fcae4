/** Plumbing that the registry's resources share. */
@NullMarked
package dev.inlay.registry.support;

import org.jspecify.annotations.NullMarked;
