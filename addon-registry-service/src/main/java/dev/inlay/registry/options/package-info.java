/**
 * The values that apps give to addons' options. They are checked against the manifest, stored with
 * the addon, and reach the page service in the snapshot. A secret leaves the registry only there:
 * no answer, fault, event or history entry holds one.
 */
@NullMarked
package dev.inlay.registry.options;

import org.jspecify.annotations.NullMarked;
