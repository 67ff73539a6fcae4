/**
 * What makes one of Inlay's tokens valid, for every addon that is written in Java. It needs {@code
 * nimbus-jose-jwt}, which a module that uses it declares itself.
 */
@NullMarked
package dev.inlay.contracts.token;

import org.jspecify.annotations.NullMarked;
