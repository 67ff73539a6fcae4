/**
 * Tries a running addon against the protocol, with no Inlay. Each block and screen becomes a probe,
 * which is the call that Inlay would make. Its reply passes three sets of rules: for the status and
 * body, for the headers, and for the files that it names.
 *
 * <p>An error is what a visitor would see fail. A warning is what Inlay would drop or ignore. What
 * can't be tried is "not checked", and never counts as a pass. The limits are Inlay's defaults.
 */
@NullMarked
package dev.inlay.launcher.check;

import org.jspecify.annotations.NullMarked;
