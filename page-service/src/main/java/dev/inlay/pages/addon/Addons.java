package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.site.PageKey;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every installed addon.
 *
 * @param canaries the versions that are being rolled out, by their addon's name
 */
public record Addons(long revision, Map<String, Version> byName, Map<String, Version> canaries)
    implements Snapshot {
  /** An addon with its blocks and modules. */
  public record Version(
      Addon addon, Map<String, BlockDef> blocks, Map<PageKey, ModuleDef> modules) {
    /** Prepares a version; a canary is given the one beside it. */
    public static Version of(Addon addon, @Nullable Version stable) {
      Map<String, BlockDef> blocks = new HashMap<>();
      Map<PageKey, ModuleDef> modules = new HashMap<>();
      addon
          .manifest()
          .blocks()
          .forEach(
              (name, block) ->
                  blocks.put(
                      name,
                      define(
                          addon, name, block, stable == null ? null : stable.blocks().get(name))));
      addon
          .manifest()
          .modules()
          .forEach(
              (name, module) ->
                  modules.put(new PageKey(module.zone(), name), new ModuleDef(addon, module)));
      return new Version(addon, blocks, modules);
    }
  }

  /**
   * A block, with its address resolved and its manifest's fallback compiled.
   *
   * @param stable for a canary's block, the same block of the version beside it
   */
  public record BlockDef(
      Addon addon,
      String name,
      Block block,
      URI address,
      Plan fallback,
      @Nullable BlockDef stable) {}

  /** A module and whose it is. */
  public record ModuleDef(Addon addon, AddonModule module) {}

  /** Every version, canaries too. */
  public Stream<Addon> versions() {
    return Stream.concat(byName.values().stream(), canaries.values().stream()).map(Version::addon);
  }

  private static BlockDef define(Addon addon, String name, Block block, @Nullable BlockDef stable) {
    Plan fallback = block.fallback() == null ? Plan.EMPTY : PlanCompiler.fragment(block.fallback());
    return new BlockDef(addon, name, block, addon.resolve(block.path()), fallback, stable);
  }
}
