package dev.inlay.pages.theme;

import io.quarkus.qute.Expression;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Qute's loop, which here pays for all its rounds before it runs the first. */
final class BudgetedLoop implements SectionHelperFactory<SectionHelper> {
  static final String BUDGET = "budget";

  /** What one rendering may still spend. */
  static final class Budget {
    private static final long MAX_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final long began = System.nanoTime();
    private final int steps;
    private long spent;

    Budget(int steps) {
      this.steps = steps;
    }

    private void spend(double cost) {
      spent += (long) Math.min(cost, Integer.MAX_VALUE);
      if (spent > steps || System.nanoTime() - began > MAX_NANOS) {
        throw new TemplateException(
            "A template takes over " + steps + " steps (inlay.limits.template-steps) or 2 s");
      }
    }
  }

  private final LoopSectionHelper.Factory loops = new LoopSectionHelper.Factory();

  @Override
  public List<String> getDefaultAliases() {
    return loops.getDefaultAliases();
  }

  @Override
  public ParametersInfo getParameters() {
    return loops.getParameters();
  }

  @Override
  public List<String> getBlockLabels() {
    return loops.getBlockLabels();
  }

  @Override
  public Scope initializeBlock(Scope outer, BlockInfo block) {
    return loops.initializeBlock(outer, block);
  }

  @Override
  public SectionHelper initialize(SectionInitContext section) {
    SectionHelper loop = loops.initialize(section);
    Expression iterable = section.getExpression("iterable");
    long weight = weigh(section.getBlocks());
    return context ->
        context
            .resolutionContext()
            .evaluate(iterable)
            .thenCompose(
                items -> {
                  ((Budget) context.resolutionContext().getAttribute(BUDGET))
                      .spend(1 + rounds(items) * weight);
                  return loop.resolve(context);
                });
  }

  private static double rounds(@Nullable Object items) {
    if (items instanceof Collection<?> collection) {
      return collection.size();
    }
    if (items instanceof Map<?, ?> map) {
      return map.size();
    }
    return items instanceof Number count ? Math.abs(count.doubleValue()) : 0;
  }

  private static long weigh(List<SectionBlock> blocks) {
    long weight = 1;
    for (SectionBlock block : blocks) {
      for (TemplateNode node : block.nodes) {
        weight += node.isSection() ? weigh(node.asSection().getBlocks()) : 1;
      }
    }
    return weight;
  }
}
