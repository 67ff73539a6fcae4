package dev.inlay.polls.poll;

/** How many polls there are, and how many votes in all of them. */
public record Totals(long polls, long votes) {}
