package dev.inlay.gateway.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.plan.PagePlan;
import dev.inlay.contracts.plan.Token;
import dev.inlay.gateway.reply.Run;
import dev.inlay.kit.http.Buffers;
import dev.inlay.kit.purge.Voucher;
import dev.inlay.kit.service.Hashes;
import io.vertx.core.buffer.Buffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A plan, ready to send. */
public final class CachedPage {
  /** Finished bytes, a token, or a hole with what stands in for it. */
  public record Step(PagePlan.Kind kind, Run run, @Nullable Token token) {
    public boolean isHole() {
      return kind != PagePlan.Kind.RUN && kind != PagePlan.Kind.TOKEN;
    }

    static Step of(PagePlan.Step step) {
      boolean token = step.kind() == PagePlan.Kind.TOKEN;
      return new Step(
          step.kind(),
          new Run(token ? "" : step.html()),
          token ? Token.parse(step.html()).orElse(null) : null);
    }
  }

  private final List<Step> steps;
  private final @Nullable Buffer recipe;
  private final @Nullable String guestsTag;
  private final boolean sameForMembers;
  private final PagePlan.Hints hints;
  private final boolean essential;
  private final int liveBlocks;
  private volatile boolean quick;
  private volatile boolean small;
  final List<Access> access;
  final boolean byGroups;
  final boolean byDevice;
  final PagePlan.Basis basis;
  final Voucher voucher;
  final long freshUntil;
  final long usableUntil;
  final AtomicLong nextRefresh = new AtomicLong();

  /** This compresses the plan, so keep it off event loops. */
  CachedPage(PagePlan plan, long now) {
    steps = plan.steps().stream().map(Step::of).toList();
    recipe = plan.recipe() == null ? null : Buffers.wrap(plan.recipe().getBytes(UTF_8));
    essential = steps.stream().anyMatch(step -> step.kind() == PagePlan.Kind.ESSENTIAL);
    liveBlocks = Math.max(1, (int) steps.stream().filter(Step::isHole).count() - 1);
    List<Token> tokens = steps.stream().map(Step::token).filter(Objects::nonNull).toList();
    guestsTag = recipe == null && tokens.stream().noneMatch(Token::isCsrf) ? tagOf(plan) : null;
    sameForMembers = tokens.stream().allMatch(token -> token.kind() == Token.Kind.FLASH);
    hints = plan.hints();
    access = plan.access();
    byGroups = plan.byGroups();
    byDevice = plan.byDevice();
    basis = plan.basis();
    voucher = new Voucher(basis.tags(), basis.purges());
    freshUntil = now + plan.freshMs();
    usableUntil = now + plan.usableMs();
  }

  private static String tagOf(PagePlan plan) {
    MessageDigest digest = Hashes.sha256();
    plan.steps().forEach(step -> digest.update(step.html().getBytes(UTF_8)));
    return "\"" + HexFormat.of().formatHex(digest.digest(), 0, 12) + "\"";
  }

  public List<Step> steps() {
    return steps;
  }

  /** Null if the page service has nothing to add. */
  public @Nullable Buffer recipe() {
    return recipe;
  }

  /** Null if it is not the same each time that such a visitor, with no flash message, gets it. */
  public @Nullable String entityTag(boolean member) {
    return member && !sameForMembers ? null : guestsTag;
  }

  public PagePlan.Hints hints() {
    return hints;
  }

  /** Whether its holes were filled in a moment the last time. */
  public boolean isQuick() {
    return quick;
  }

  /** Whether its holes are known to have been small the last time. */
  public boolean hasSmallHoles() {
    return small;
  }

  /** Every event loop reads these, so they are written only when they change. */
  public void noteHoles(boolean wereQuick, boolean wereSmall) {
    if (quick != wereQuick || small != wereSmall) {
      quick = wereQuick;
      small = wereSmall;
    }
  }

  /** How many holes it has, but for the page's tail; at least one. */
  public int liveBlocks() {
    return liveBlocks;
  }

  /** Whether its status depends on a hole. */
  public boolean hasEssential() {
    return essential;
  }

  /** Whether a member gets other bytes than a guest. */
  public boolean variesByVisitor() {
    return byGroups || !sameForMembers;
  }

  public boolean variesByDevice() {
    return byDevice;
  }

  /** Seconds until it is stale; negative once it is. */
  public long ttl() {
    return Math.floorDiv(freshUntil - System.currentTimeMillis(), 1_000);
  }

  int weight() {
    int tags = basis.tags().stream().mapToInt(tag -> 48 + tag.length()).sum();
    return 512
        + tags
        + steps.stream().mapToInt(step -> step.run().weight()).sum()
        + (recipe == null ? 0 : recipe.length());
  }
}
