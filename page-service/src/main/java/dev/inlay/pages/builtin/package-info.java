/**
 * The addon {@code inlay}, which gives visitors menus, breadcrumbs, a sitemap and a profile, and
 * gives crawlers {@code sitemap.xml} and {@code robots.txt}. It answers calls with views as any
 * addon does, so its blocks are cached, granted and themed by the usual rules. Its manifest and
 * templates are in the resources' {@code builtin} folder.
 */
@NullMarked
package dev.inlay.pages.builtin;

import org.jspecify.annotations.NullMarked;
