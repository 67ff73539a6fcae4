/** What the addon adds to other parts of the site. */
@NullMarked
package dev.inlay.polls.hooks;

import org.jspecify.annotations.NullMarked;
