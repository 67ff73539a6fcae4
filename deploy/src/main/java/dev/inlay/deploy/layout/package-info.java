/**
 * Where the build's results go once they leave the checkout. The release archive and the images
 * share one layout, which the launcher's {@code Installation} recognises.
 */
@NullMarked
package dev.inlay.deploy.layout;

import org.jspecify.annotations.NullMarked;
