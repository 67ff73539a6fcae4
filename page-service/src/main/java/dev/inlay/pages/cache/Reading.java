package dev.inlay.pages.cache;

import dev.inlay.pages.plan.Section;

/** A section, with the revisions of the app's settings and of the files that shaped it. */
public record Reading(Section section, long appRevision, long filesRevision) {}
