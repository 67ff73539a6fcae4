/**
 * The page service's side of search. It sends stored pages as documents, and tells the search
 * service who may see each place and what each link's address is.
 *
 * <p>Pages are not sent as they are saved. Each replica compares the site that it holds with a
 * ledger of what Kafka has acknowledged, and sends the difference. So an outage or a crash at any
 * step only delays a page.
 */
@NullMarked
package dev.inlay.pages.search;

import org.jspecify.annotations.NullMarked;
