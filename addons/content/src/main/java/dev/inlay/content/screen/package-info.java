/**
 * The screens and blocks of every type: on the site, and in the CMS zone. Each answers a view that
 * names a template such as {@code article/view} and brings the standard one along, so the type's
 * addon or a theme can replace it for that one type.
 */
@NullMarked
package dev.inlay.content.screen;

import org.jspecify.annotations.NullMarked;
