/**
 * Writes responses to visitors: security headers, compression, and the gateway's own errors.
 *
 * <p>A gzip body is made of runs that are each deflated alone and end on a byte boundary. That lets
 * a page stream block by block with no compressor held for it in between, and keeps a secret in one
 * run from showing in the length of another.
 */
@NullMarked
package dev.inlay.gateway.reply;

import org.jspecify.annotations.NullMarked;
