/**
 * What the gateway knows of the site and the addons: enough to pick an app, and to tell whether a
 * plan was made before something that it depends on changed.
 */
@NullMarked
package dev.inlay.gateway.apps;

import org.jspecify.annotations.NullMarked;
