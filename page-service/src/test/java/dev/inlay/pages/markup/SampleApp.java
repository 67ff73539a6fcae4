package dev.inlay.pages.markup;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.text.Query;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.symbol.Environment;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Viewer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An app with a few of each thing that markup can ask for. */
public final class SampleApp implements Environment {
  public static final Member ANN = new Member("7", "Ann <A>", List.of("editors"));

  final Map<String, Included> pages = new HashMap<>();

  public Scope scope(@Nullable Member member, boolean checking) {
    return new Scope(
        this,
        new Viewer("nl", member, "desktop", Target.of("site", "here"), ""),
        1 << 20,
        checking);
  }

  public static String show(Plan plan) {
    return PlanCompilerTest.show(plan);
  }

  @Override
  public String siteName() {
    return "A&B's \"site\"";
  }

  @Override
  public String address(String link, Viewer viewer) {
    return "/" + link.replace(':', '/');
  }

  @Override
  public @Nullable String string(@Nullable String owner, String key, String language) {
    return Map.of("DAYS", "{1} {1|dag|dagen}", "HI", "<{1}>", "COMCODE_CONTENTS", "Inhoud")
        .get(key);
  }

  @Override
  public boolean hasBlock(String name) {
    return name.equals("poll");
  }

  @Override
  public @Nullable String faultOfBlock(String name, Query params) {
    return hasBlock(name) ? null : "there is no block called " + name;
  }

  @Override
  public @Nullable Plan symbol(String name, List<String> arguments) {
    return name.equalsIgnoreCase("VOTES")
        ? PlanCompiler.fragment("<inlay-block name=votes />")
        : null;
  }

  @Override
  public @Nullable String blockOfTag(String name) {
    return name.equals("map") ? "poll" : null;
  }

  @Override
  public @Nullable Included page(String zone, String page, Viewer viewer) {
    return pages.get(page);
  }
}
