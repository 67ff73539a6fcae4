/**
 * The addon {@code search}: the results page, the search box and its suggestions. These routes are
 * called as any addon's are, so they believe the call's token and not the service secret.
 */
@NullMarked
package dev.inlay.search.addon;

import org.jspecify.annotations.NullMarked;
