package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.wire.Snapshot;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.site.PageKey;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every installed addon, with its blocks and modules indexed by name. */
public record Addons(
    long revision,
    Map<String, Addon> byName,
    Map<String, BlockDef> blocks,
    Map<PageKey, ModuleDef> modules)
    implements Snapshot {

  /** A block, with its address resolved and its manifest's fallback compiled. */
  public record BlockDef(Addon addon, String name, Block block, URI address, Plan fallback) {}

  /** A module and whose it is. */
  public record ModuleDef(Addon addon, AddonModule module) {}

  static Addons of(long revision, List<Addon> addons) {
    Map<String, Addon> byName = new HashMap<>();
    Map<String, BlockDef> blocks = new HashMap<>();
    Map<PageKey, ModuleDef> modules = new HashMap<>();
    for (Addon addon : addons) {
      byName.put(addon.name(), addon);
      addon
          .manifest()
          .blocks()
          .forEach((name, block) -> blocks.put(name, define(addon, name, block)));
      addon
          .manifest()
          .modules()
          .forEach(
              (name, module) ->
                  modules.put(new PageKey(module.zone(), name), new ModuleDef(addon, module)));
    }
    return new Addons(revision, byName, blocks, modules);
  }

  private static BlockDef define(Addon addon, String name, Block block) {
    Plan fallback = block.fallback() == null ? Plan.EMPTY : PlanCompiler.fragment(block.fallback());
    return new BlockDef(addon, name, block, addon.resolve(block.path()), fallback);
  }
}
