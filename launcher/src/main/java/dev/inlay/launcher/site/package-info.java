/**
 * A site as files. {@link dev.inlay.launcher.site.SiteReader} turns a whole folder into the API
 * calls that would create it, and names every file that it can't read. The calls then go through
 * the gateway's public API like anyone else's, so the services alone decide what is valid. Each is
 * idempotent, and none deletes: a load that was cut short is simply run again.
 */
@NullMarked
package dev.inlay.launcher.site;

import org.jspecify.annotations.NullMarked;
