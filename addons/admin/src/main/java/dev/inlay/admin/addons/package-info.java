/**
 * Addons: what is installed, and every change to it. A change is shown as the API's dry run first,
 * and made only by a second press.
 */
@NullMarked
package dev.inlay.admin.addons;

import org.jspecify.annotations.NullMarked;
