/**
 * What search knows of the platform: the installed addons from the registry, and each app's rules,
 * links and live sources from the page service.
 */
@NullMarked
package dev.inlay.search.site;

import org.jspecify.annotations.NullMarked;
