/**
 * The addon protocol's side of a screen. Each call's token is verified, its screen runs on a worker
 * thread where it may wait for the API, and its reply is written in the visitor's language.
 */
@NullMarked
package dev.inlay.admin.server;

import org.jspecify.annotations.NullMarked;
