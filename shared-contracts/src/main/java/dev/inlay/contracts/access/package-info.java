/**
 * Who is asking, and who may. The gateway turns a token into a {@link
 * dev.inlay.contracts.access.Member}; zones, pages and screens each carry an {@link
 * dev.inlay.contracts.access.Access}. A guest is the absence of a member.
 */
@NullMarked
package dev.inlay.contracts.access;

import org.jspecify.annotations.NullMarked;
