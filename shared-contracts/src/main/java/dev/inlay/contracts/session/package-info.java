/**
 * What the gateway, the page service and the session service say about sessions.
 *
 * <p>A session is one record, and an id is only a pointer to it. Rotation changes the pointer and
 * never copies the record, so requests that race across a rotation all work on the same session.
 */
@NullMarked
package dev.inlay.contracts.session;

import org.jspecify.annotations.NullMarked;
