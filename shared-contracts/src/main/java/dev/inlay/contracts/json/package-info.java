/**
 * Reads JSON and YAML. {@link dev.inlay.contracts.json.Documents} turns what people wrote into a
 * tree, {@link dev.inlay.contracts.json.Field} walks that tree and collects every fault with its
 * path, and {@link dev.inlay.contracts.json.Json} maps what Inlay itself wrote.
 */
@NullMarked
package dev.inlay.contracts.json;

import org.jspecify.annotations.NullMarked;
