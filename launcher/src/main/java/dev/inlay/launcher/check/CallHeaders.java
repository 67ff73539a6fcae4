package dev.inlay.launcher.check;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Vary;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The headers of a call. The visitor is a guest where that is enough, and else a member of the
 * groups that the endpoint asks for. A cached call is told only what it varies on.
 */
final class CallHeaders {
  private static final String APP = "main";
  private static final String USER = "inlay-check";

  private final Map<String, String> headers = new HashMap<>();
  private final JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder();

  private CallHeaders() {}

  static Map<String, String> of(Manifest manifest, Probe probe, @Nullable Keys keys) {
    CallHeaders call = new CallHeaders();
    CachePolicy cache = probe.endpoint().cache();
    call.tell(InlayHeaders.APP, "app", APP);
    for (Vary fact : cache == null ? List.of(Vary.values()) : cache.vary()) {
      call.tell(fact, manifest, probe);
    }
    if (cache == null && probe.endpoint().session()) {
      call.headers.put(InlayHeaders.SESSION, Percent.encode("{}"));
    }
    if (!probe.isBlock()) {
      call.headers.put("accept", "text/html, " + InlayHeaders.VIEW_TYPE + ", */*;q=0.8");
    }
    String trace = UUID.randomUUID().toString().replace("-", "");
    call.headers.put(InlayHeaders.TRACEPARENT, "00-" + trace + "-" + trace.substring(16) + "-00");
    if (keys != null) {
      call.headers.put(
          "authorization", "Bearer " + keys.sign(call.claims.audience(manifest.name())));
    }
    return call.headers;
  }

  private void tell(Vary fact, Manifest manifest, Probe probe) {
    switch (fact) {
      case LANGUAGE -> tell(InlayHeaders.LANGUAGE, "language", "en");
      case DEVICE -> tell(InlayHeaders.DEVICE, "device", "desktop");
      case PAGE -> tell(InlayHeaders.PAGE, "page", probe.page());
      case USER -> {
        if (probe.access().kind() != Access.Kind.PUBLIC) {
          tell(InlayHeaders.USER, "sub", USER);
          tell(InlayHeaders.USER_NAME, "name", USER);
        }
      }
      case GROUPS -> {
        headers.put(InlayHeaders.GROUPS, Member.groupsHeader(probe.access().groups()));
        claims.claim("groups", probe.access().groups());
        if (!manifest.privileges().isEmpty()) {
          headers.put(InlayHeaders.PRIVILEGES, "");
          claims.claim("privileges", List.of());
        }
      }
    }
  }

  private void tell(String header, String claim, String value) {
    headers.put(header, value);
    claims.claim(claim, value);
  }
}
