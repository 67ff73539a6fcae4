/**
 * How services trust and reach each other. They share a secret; a caller sends it with each request
 * and a callee refuses every request that lacks it, before any route sees it. Only then are the
 * headers that name a member believed.
 */
@NullMarked
package dev.inlay.kit.service;

import org.jspecify.annotations.NullMarked;
