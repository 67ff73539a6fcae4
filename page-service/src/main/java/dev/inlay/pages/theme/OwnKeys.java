package dev.inlay.pages.theme;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.ValueResolvers;
import java.util.Map;
import java.util.concurrent.CompletionStage;

/**
 * Reads maps. A key wins over a property that all maps have, so a file's {@code size} is its own.
 */
final class OwnKeys implements ValueResolver {
  // Wrapped and not put beside this one, since Qute tries first whichever it last used at a place.
  private final ValueResolver properties = ValueResolvers.mapResolver();

  @Override
  public boolean appliesTo(EvalContext context) {
    return context.getBase() instanceof Map;
  }

  @Override
  public CompletionStage<Object> resolve(EvalContext context) {
    Map<?, ?> map = (Map<?, ?>) context.getBase();
    return context.getParams().isEmpty() && map.containsKey(context.getName())
        ? CompletedStage.of(map.get(context.getName()))
        : properties.resolve(context);
  }
}
