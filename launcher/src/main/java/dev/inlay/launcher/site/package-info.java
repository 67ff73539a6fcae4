/**
 * The client of the gateway's public API, through which the commands work like anyone else. The
 * packages below it read a site from files, bring a server in line with one, and write one out.
 */
@NullMarked
package dev.inlay.launcher.site;

import org.jspecify.annotations.NullMarked;
