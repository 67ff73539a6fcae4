package dev.inlay.registry.lifecycle;

/** A step, and the situation in which it was decided. */
record Decision(Step step, Situation situation) {}
