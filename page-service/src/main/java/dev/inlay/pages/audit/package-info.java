/**
 * Who changed what through the API. Gateways report each write once it is answered; the lines are
 * kept in the database, and trimmed on a timer to an age and a count.
 */
@NullMarked
package dev.inlay.pages.audit;

import org.jspecify.annotations.NullMarked;
