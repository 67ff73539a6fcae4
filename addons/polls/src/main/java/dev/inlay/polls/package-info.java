/** The demo addon, on the SDK. Its manifest is made from the annotations here and below. */
@NullMarked
package dev.inlay.polls;

import org.jspecify.annotations.NullMarked;
