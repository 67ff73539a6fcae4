package dev.inlay.sdk.server;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Screen;
import dev.inlay.sdk.answer.View;
import dev.inlay.sdk.call.Call;
import dev.inlay.sdk.call.Page;
import dev.inlay.sdk.manifest.Declaration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Puts what a method returned, and what it asked for on the way, into the protocol's terms. */
@ApplicationScoped
public class Answers {
  private static final MediaType VIEW = MediaType.valueOf(InlayHeaders.VIEW_TYPE);

  private final Call call;
  private final Page page;
  private final List<String> stylesheets;

  Answers(Call call, Page page, Declaration declaration) {
    this.call = call;
    this.page = page;
    this.stylesheets = declaration.stylesheets();
  }

  @ServerResponseFilter
  public void finish(ContainerResponseContext answer, ResourceInfo resource) {
    if (answer.getEntity() instanceof View) {
      answer.getHeaders().putSingle("Content-Type", VIEW);
      answer.setEntity(answer.getEntity(), answer.getEntityAnnotations(), VIEW);
    }
    if (call.verified().isEmpty()) {
      return;
    }
    if (answer.hasEntity() && isPartOfAPage(resource.getResourceMethod())) {
      stylesheets.forEach(page::stylesheet);
    }
    // A method that failed may have changed data, but has nothing to thank the visitor for.
    call.forEachHeader(
        (name, value) -> {
          if (answer.getStatus() < 500 || name.equals(InlayHeaders.PURGE)) {
            answer.getHeaders().add(name, value);
          }
        });
  }

  @ServerExceptionMapper
  public Response refuse(ProblemException refusal) {
    int status = refusal.problem().status();
    return Response.status(status)
        .type(Problem.MEDIA_TYPE)
        .header("WWW-Authenticate", status == 401 ? "Bearer" : null)
        .entity(Json.write(refusal.problem()))
        .build();
  }

  private static boolean isPartOfAPage(Method method) {
    return method.isAnnotationPresent(Screen.class) || method.isAnnotationPresent(Block.class);
  }
}
