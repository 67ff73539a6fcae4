/**
 * The screens and blocks of every type: on the site, and in the CMS zone. Each answers a view that
 * names a template such as {@code article/view} and brings the standard one along, so the type's
 * addon or a theme can replace it for that one type. Inlay looks a view's strings up in that
 * addon's packs, so the standard templates name theirs in full, as {@code content:SAVE}.
 */
@NullMarked
package dev.inlay.content.screen;

import org.jspecify.annotations.NullMarked;
