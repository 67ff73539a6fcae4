/**
 * Builds an image for each service, each bundled addon and the launcher, with Jib, which needs no
 * Docker engine. Libraries have a layer of their own, so a new release moves only Inlay's jars.
 */
@NullMarked
package dev.inlay.deploy.images;

import org.jspecify.annotations.NullMarked;
