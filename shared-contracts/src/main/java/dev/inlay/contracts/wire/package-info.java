/**
 * What Inlay's parts say to each other and to addons over HTTP. Internal addresses start with their
 * format's version, and a field is only ever added within a version, so neighbouring releases can
 * run side by side.
 */
@NullMarked
package dev.inlay.contracts.wire;

import org.jspecify.annotations.NullMarked;
