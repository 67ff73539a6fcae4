package dev.inlay.content.schema;

/**
 * How a type appears on the site.
 *
 * @param module the name of its modules, in its own zone and in the CMS zone
 * @param title the column that names a row
 * @param sort the order of its lists, such as {@code -created_at}
 */
public record Presentation(
    String module, String zone, String label, String plural, String title, String sort) {}
