/** The files that an app keeps for its pages: their list, and adding and deleting one. */
@NullMarked
package dev.inlay.admin.media;

import org.jspecify.annotations.NullMarked;
