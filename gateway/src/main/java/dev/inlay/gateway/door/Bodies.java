package dev.inlay.gateway.door;

import dev.inlay.gateway.settings.BodyLimits;
import dev.inlay.kit.http.BodyLimit;
import dev.inlay.kit.http.Lengths;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says whether a request has a body, and how large it may be. */
@Singleton
final class Bodies {
  private static final Pattern FORM =
      Pattern.compile("(?i)(application/x-www-form-urlencoded|text/plain|[^;]*json).*");

  private final BodyLimit form;
  private final BodyLimit upload;

  Bodies(BodyLimits limits) {
    form = new BodyLimit(limits.formBody().asLongValue(), "inlay.limits.form-body");
    upload = new BodyLimit(limits.upload().asLongValue(), "inlay.limits.upload");
  }

  static boolean isPresent(HttpServerRequest request) {
    HttpMethod method = request.method();
    if (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD)) {
      return false;
    }
    // HTTP/2 need not announce a body in its headers.
    return Lengths.of(request.headers()) >= 0
        || request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
        || request.version() == HttpVersion.HTTP_2;
  }

  /** Null if there is no body. */
  @Nullable BodyLimit forApi(HttpServerRequest request) {
    return isPresent(request) ? form : null;
  }

  /** Null if there is no body. */
  @Nullable BodyLimit forPage(HttpServerRequest request) {
    if (!isPresent(request)) {
      return null;
    }
    String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
    return type == null || FORM.matcher(type).matches() ? form : upload;
  }
}
