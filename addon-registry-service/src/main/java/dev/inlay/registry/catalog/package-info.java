/**
 * What is installed, and the {@link dev.inlay.registry.catalog.Rules} that hold between addons.
 * {@link dev.inlay.registry.catalog.Catalog} makes each change inside its caller's transaction,
 * with its revision and its event.
 */
@NullMarked
package dev.inlay.registry.catalog;

import org.jspecify.annotations.NullMarked;
