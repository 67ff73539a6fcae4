package dev.inlay.pages.theme;

import io.quarkus.qute.Expression;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.Results;
import io.quarkus.qute.TemplateNode;

/** A key that the data lacks shows as nothing, since JSON writers often leave out what is null. */
final class MissingValues implements ResultMapper {
  @Override
  public int getPriority() {
    return DEFAULT_PRIORITY + 1;
  }

  @Override
  public boolean appliesTo(TemplateNode.Origin origin, Object result) {
    return Results.isNotFound(result);
  }

  @Override
  public String map(Object result, Expression expression) {
    return "";
  }
}
