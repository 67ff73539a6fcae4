/** The bounds on what one page, one addon or one template may cost. */
@NullMarked
package dev.inlay.pages.limits;

import org.jspecify.annotations.NullMarked;
