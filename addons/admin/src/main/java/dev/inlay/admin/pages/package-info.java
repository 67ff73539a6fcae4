/**
 * The CMS zone's lists: its front page, pages, panels, and every revision with the way back to it.
 */
@NullMarked
package dev.inlay.admin.pages;

import org.jspecify.annotations.NullMarked;
