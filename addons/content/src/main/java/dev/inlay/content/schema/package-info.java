/**
 * Reads schemas. An addon's schema and a site's override are each brought into {@link
 * dev.inlay.content.schema.LongForm}, so that they merge key by key. {@link
 * dev.inlay.content.schema.SchemaReader} then lets behaviours add their columns, and reads the
 * result into {@link dev.inlay.content.schema.ContentType}s, in which every name has been checked.
 * Nothing here touches a database.
 */
@NullMarked
package dev.inlay.content.schema;

import org.jspecify.annotations.NullMarked;
