/**
 * What the stack is made of. Each {@link dev.inlay.launcher.server.Server} knows how to prepare its
 * files, what its command line is, and when it is ready; none starts or stops itself. {@link
 * dev.inlay.launcher.server.Service} is the table of Inlay's own services.
 *
 * <p>Nothing runs from the build's folders, so a rebuild can't disturb a stack. PostgreSQL, Redis,
 * Kafka and Keycloak are unpacked once into a cache that all of a user's stacks share, and each
 * service is copied into the data folder. Every preparation can be killed halfway and run again.
 */
@NullMarked
package dev.inlay.launcher.server;

import org.jspecify.annotations.NullMarked;
