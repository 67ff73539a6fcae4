/**
 * The registry's side of content types. It knows nothing of tables: one addon, the provider, is
 * sent each schema with the site's override, and answers with the SQL, what would be lost, and the
 * screens and blocks that it will serve for the schema's owner.
 */
@NullMarked
package dev.inlay.registry.schema;

import org.jspecify.annotations.NullMarked;
