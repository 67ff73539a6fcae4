/**
 * What is installed. {@link dev.inlay.registry.catalog.Catalog} makes each change in one
 * transaction, with its revision and its event. Writes take turns across replicas, so the {@link
 * dev.inlay.registry.catalog.Rules} that it checks first still hold when it commits.
 */
@NullMarked
package dev.inlay.registry.catalog;

import org.jspecify.annotations.NullMarked;
