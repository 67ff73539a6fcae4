package dev.inlay.pages.symbol;

/** Something in a page's source that its author should look at. Lines count from 1. */
public record Warning(int line, String message) {}
