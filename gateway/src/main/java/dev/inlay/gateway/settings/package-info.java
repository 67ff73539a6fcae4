/** What an operator can tell the gateway. */
@NullMarked
package dev.inlay.gateway.settings;

import org.jspecify.annotations.NullMarked;
