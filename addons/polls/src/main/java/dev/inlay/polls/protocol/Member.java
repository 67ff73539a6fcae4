package dev.inlay.polls.protocol;

import com.nimbusds.jwt.JWTClaimsSet;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/**
 * A visitor who has signed in.
 *
 * @param id the subject of the call's verified token; the header {@code Inlay-User} proves nothing
 */
public record Member(String id) {
  private static final String KEY = Member.class.getName();

  /** Empty for a guest. */
  public static Optional<Member> of(RoutingContext call) {
    return Optional.ofNullable(call.get(KEY));
  }

  static void remember(JWTClaimsSet verified, RoutingContext call) {
    String subject = verified.getSubject();
    if (subject != null && !subject.isEmpty()) {
      call.put(KEY, new Member(subject));
    }
  }
}
