/**
 * Answers the gateway: finds what a request names, checks its method and access, and sends a stored
 * page, a screen, a media file or an error.
 */
@NullMarked
package dev.inlay.pages.serve;

import org.jspecify.annotations.NullMarked;
