package dev.inlay.content.schema;

import java.util.List;

/** An index over some of a type's columns. */
public record Index(List<String> columns, boolean unique) {}
