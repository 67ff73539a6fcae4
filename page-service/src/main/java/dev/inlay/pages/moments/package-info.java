/**
 * Request events: the moments of a request at which addons may listen. An app without listeners
 * pays one test of a flag. The listeners of one moment are called one after another, since each may
 * end the request.
 */
@NullMarked
package dev.inlay.pages.moments;

import org.jspecify.annotations.NullMarked;
