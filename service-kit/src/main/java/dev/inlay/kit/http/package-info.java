/** Small pieces of HTTP that the gateway and the page service both need. */
@NullMarked
package dev.inlay.kit.http;

import org.jspecify.annotations.NullMarked;
