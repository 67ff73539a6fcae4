/**
 * For services that keep their state in Redis. Each step that must be atomic is one Lua script, and
 * all the keys of one script share a hash tag, so the scripts also run on a cluster.
 */
@NullMarked
package dev.inlay.kit.redis;

import org.jspecify.annotations.NullMarked;
