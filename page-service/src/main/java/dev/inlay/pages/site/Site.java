package dev.inlay.pages.site;

import dev.inlay.contracts.wire.Snapshot;
import java.util.Map;

/** Every app, by name. */
public record Site(long revision, Map<String, AppContent> apps) implements Snapshot {}
