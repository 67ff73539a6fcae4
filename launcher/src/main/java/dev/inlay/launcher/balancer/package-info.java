/**
 * What a Kubernetes Service does, for a stack with replicas on one machine. One process listens on
 * every service's address and joins each connection to the next replica that is ready. It reads
 * none of the bytes, so HTTP/2, streams and uploads pass unchanged.
 *
 * <p>A replica that turns unready gets no new connections and keeps those that it has, so it can
 * drain. One that stops answering its probe loses them too, as it would to a liveness probe.
 */
@NullMarked
package dev.inlay.launcher.balancer;

import org.jspecify.annotations.NullMarked;
