/**
 * Breaks one part of the stack at a time, under steady load. Each {@link
 * dev.inlay.e2e.faults.Probe} repeats one thing that people do, and says which processes it needs.
 * It may fail only while one of those is away, and must work again soon after. What the probes need
 * is therefore the table of outages in docs/operations.md.
 */
package dev.inlay.e2e.faults;
