/**
 * Calls the services behind the gateway. Each event loop has its own few HTTP/2 connections to each
 * service, so a request stays on one thread from its first byte to its last. Bodies stream both
 * ways under back-pressure, and a visitor who leaves resets the stream behind them.
 */
@NullMarked
package dev.inlay.gateway.upstream;

import org.jspecify.annotations.NullMarked;
