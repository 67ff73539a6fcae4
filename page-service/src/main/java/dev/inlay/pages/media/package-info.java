/**
 * Serves {@code /media/PATH}: the app's file, else its theme's, else an addon's (the first segment
 * names the addon), else one from an extra folder. {@code /media/~FINGERPRINT/PATH} is the same
 * file, and is immutable while the fingerprint is its current one.
 *
 * <p>Only an addon's declared assets folder is public. A stylesheet or script that it links from
 * elsewhere gets a signed address for that one file, so no address reaches a screen past its
 * access.
 */
@NullMarked
package dev.inlay.pages.media;

import org.jspecify.annotations.NullMarked;
