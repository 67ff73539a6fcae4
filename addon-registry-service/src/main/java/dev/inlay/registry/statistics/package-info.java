/**
 * What gateways and page services count, added up by the minute in the database, so that every
 * replica of the registry judges a canary by all of its calls. A day is kept.
 */
@NullMarked
package dev.inlay.registry.statistics;

import org.jspecify.annotations.NullMarked;
