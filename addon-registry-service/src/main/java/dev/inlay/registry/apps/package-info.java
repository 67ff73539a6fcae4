/**
 * The apps, which the page service owns. The registry asks for them before each change that depends
 * on them, so an app that was saved a moment ago counts.
 */
@NullMarked
package dev.inlay.registry.apps;

import org.jspecify.annotations.NullMarked;
