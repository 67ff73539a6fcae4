/**
 * Addons' options, as forms generated from their declarations. A form sends only what was changed,
 * so an option that nobody has touched goes on following its addon's default.
 */
@NullMarked
package dev.inlay.admin.options;

import org.jspecify.annotations.NullMarked;
