/**
 * Brings a server in line with a site's files, in two steps. Planning reads what the server has,
 * has it check each document that differs, and lists the changes; it writes nothing, so a bad file
 * or a dry run ends there. The changes are then made in order. Each knows how to undo itself, for
 * the few refusals that depend on an earlier change and so can't be had in advance.
 */
@NullMarked
package dev.inlay.launcher.site.apply;

import org.jspecify.annotations.NullMarked;
