package dev.inlay.pages.symbol;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.plan.Token;
import dev.inlay.contracts.text.Html;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.routing.Target;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One rendering. It hands out what markup may know, and notes what was taken. */
public final class Scope {
  private static final int MAX_WARNINGS = 200;

  private final Environment environment;
  private final Viewer viewer;
  private final Set<Dimension> read = EnumSet.noneOf(Dimension.class);
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Deque<Script> scripts = new ArrayDeque<>();
  private final boolean checking;
  private Splices splices = new Splices();
  private long allowance;
  private long freshUntil = Long.MAX_VALUE;

  /**
   * Begins a rendering.
   *
   * @param allowance the characters that symbols and included pages may add
   * @param checking whether it is only for the warnings, and so takes every branch
   */
  public Scope(Environment environment, Viewer viewer, long allowance, boolean checking) {
    this.environment = environment;
    this.viewer = viewer;
    this.allowance = allowance;
    this.checking = checking;
  }

  public Environment app() {
    read.add(Dimension.SITE);
    return environment;
  }

  public String language() {
    read.add(Dimension.LANGUAGE);
    return viewer.language();
  }

  public boolean admits(Access access) {
    if (!access.equals(Access.PUBLIC)) {
      read.add(Dimension.GROUPS);
    }
    return access.admits(viewer.member());
  }

  /** What takes this is for one member alone. For their name, prefer {@link #memberName}. */
  public @Nullable Member member() {
    read.add(Dimension.USER);
    return viewer.member();
  }

  public String device() {
    read.add(Dimension.DEVICE);
    return viewer.device();
  }

  /** The zone and the page. */
  public Target page() {
    return place().target();
  }

  /** The viewer, as far as links depend on them. */
  public Viewer place() {
    read.add(Dimension.PAGE);
    Target at = viewer.target();
    return new Viewer(
        language(),
        null,
        "",
        new Target(
            at.zone(),
            at.page(),
            null,
            null,
            List.of(),
            dev.inlay.contracts.text.Query.EMPTY,
            at.language()),
        "");
  }

  public String variant() {
    read.add(Dimension.VARIANT);
    return viewer.variant();
  }

  /** The time, which is good until the minute is over. */
  public Instant now() {
    long now = System.currentTimeMillis();
    expireAt((now / 60_000 + 1) * 60_000);
    return Instant.ofEpochMilli(now);
  }

  public void expireAt(long millis) {
    freshUntil = Math.min(freshUntil, millis);
  }

  public long freshUntil() {
    return freshUntil;
  }

  public Set<Dimension> read() {
    return Collections.unmodifiableSet(read);
  }

  Map<String, String> variables() {
    return variables;
  }

  /** Pays for some output; false once the allowance is used up. */
  public boolean spend(long characters) {
    allowance -= characters;
    return allowance >= 0;
  }

  public boolean isChecking() {
    return checking;
  }

  /** An included page's warnings are not its includer's, so they are dropped. */
  public void warn(int line, String message) {
    if (scripts.size() <= 1 && warnings.size() < MAX_WARNINGS) {
      warnings.add(new Warning(line, message));
    }
  }

  /** In the order of their lines. */
  public List<Warning> warnings() {
    return warnings.stream().sorted(Comparator.comparingInt(Warning::line)).toList();
  }

  /** Renders a script, within those that are being rendered. */
  public Section run(Script script) {
    scripts.push(script);
    try {
      return script.render(this);
    } finally {
      scripts.pop();
    }
  }

  public boolean isRunning(Script script) {
    return scripts.contains(script);
  }

  public int depth() {
    return scripts.size();
  }

  /** Compiles HTML in which {@link #splice} was used. The HTML may be asked for a second time. */
  public Section compile(Supplier<String> html, Function<String, Section> compiler) {
    Splices outer = splices;
    Map<String, String> before = Map.copyOf(variables);
    splices = new Splices();
    try {
      Section section = splices.fill(compiler.apply(html.get()));
      if (splices.giveUpMisplaced()) {
        variables.clear();
        variables.putAll(before);
        section = splices.fill(compiler.apply(html.get()));
      }
      return section;
    } finally {
      splices = outer;
    }
  }

  /**
   * HTML that stands for a plan.
   *
   * @param otherwise gives the HTML to use where a plan can't stand, as in an attribute
   */
  public String splice(Plan plan, Supplier<String> otherwise) {
    return splices.mark(plan, otherwise);
  }

  /** HTML for the member's name: a hole, wherever there can be one. */
  public String memberName() {
    return splice(
        new Plan(List.of(Part.Personal.of(Token.Kind.MEMBER_NAME)), false),
        () -> Html.escape(Symbols.memberName(this)));
  }
}
