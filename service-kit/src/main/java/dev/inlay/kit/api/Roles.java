package dev.inlay.kit.api;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Internal;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Denies what {@link OpenTo} or {@link OpenToGuests} has not granted. */
final class Roles {
  @ServerRequestFilter
  void check(ContainerRequestContext request, ResourceInfo resource) {
    jakarta.ws.rs.Path root = resource.getResourceClass().getAnnotation(jakarta.ws.rs.Path.class);
    if (root != null && root.value().startsWith("/internal/")) {
      return;
    }
    if (resource.getResourceMethod().isAnnotationPresent(OpenToGuests.class)) {
      return;
    }
    if (resource.getResourceMethod().isAnnotationPresent(OpenToAddons.class)
        && request.getHeaderString(Internal.ADDON) != null) {
      return;
    }
    Member member = Member.read(request::getHeaderString);
    if (member == null) {
      throw new ProblemException(401, "This call needs a bearer token.");
    }
    OpenTo open = resource.getResourceMethod().getAnnotation(OpenTo.class);
    if (open == null) {
      open = resource.getResourceClass().getAnnotation(OpenTo.class);
    }
    if (!member.isIn(Member.ADMINISTRATORS) && (open == null || !member.isIn(open.value()))) {
      String groups = Member.ADMINISTRATORS + (open == null ? "" : " or " + open.value());
      throw new ProblemException(403, "This call is for members of " + groups + ".");
    }
  }
}
