/**
 * Lists of addresses that an operator trusts: where addons may be, and which proxies to believe.
 */
@NullMarked
package dev.inlay.kit.net;

import org.jspecify.annotations.NullMarked;
