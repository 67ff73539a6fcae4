/**
 * Forms over the API's documents. An input's name is a path in the document, which is also how the
 * API names a fault, so a refused form comes back as it was typed with each fault at its field.
 */
@NullMarked
package dev.inlay.admin.form;

import org.jspecify.annotations.NullMarked;
