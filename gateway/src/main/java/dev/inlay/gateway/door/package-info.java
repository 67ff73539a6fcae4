/**
 * The one route that every request takes. It sends API calls to the service that owns them, and all
 * else to the page service, with the app already chosen.
 */
@NullMarked
package dev.inlay.gateway.door;

import org.jspecify.annotations.NullMarked;
