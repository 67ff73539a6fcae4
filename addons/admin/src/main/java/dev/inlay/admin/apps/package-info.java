/**
 * Apps, with their zones, routes and rules. The API replaces a whole document at a time, so each
 * form reads the document again and changes only what it has inputs for.
 */
@NullMarked
package dev.inlay.admin.apps;

import org.jspecify.annotations.NullMarked;
