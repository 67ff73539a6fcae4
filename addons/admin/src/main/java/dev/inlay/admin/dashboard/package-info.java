/**
 * The admin zone's front page: what to do first, what needs attention, and how the site is doing.
 */
@NullMarked
package dev.inlay.admin.dashboard;

import org.jspecify.annotations.NullMarked;
