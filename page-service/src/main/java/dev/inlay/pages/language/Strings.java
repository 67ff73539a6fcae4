package dev.inlay.pages.language;

import dev.inlay.contracts.language.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Packs in the order in which a string is looked for. */
public record Strings(List<Layer> layers) {
  /** A pack, and what stands before a name in it. */
  public record Layer(Pack pack, String prefix) {}

  /** An app's own strings and Inlay's. */
  public static Strings own(Function<String, Pack> ofApp, List<String> languages) {
    return of(ofApp, "", BundledPacks::of, languages);
  }

  /** An addon's strings, with an app's overrides. */
  public static Strings ofAddon(
      Function<String, Pack> ofApp,
      String addon,
      Function<String, Pack> ofAddon,
      List<String> languages) {
    return of(ofApp, addon + ":", ofAddon, languages);
  }

  /** In each language the overrides, whose names have a prefix, and then the originals. */
  public static Strings of(
      Function<String, Pack> overrides,
      String prefix,
      Function<String, Pack> originals,
      List<String> languages) {
    List<Layer> layers = new ArrayList<>();
    for (String language : languages) {
      layers.add(new Layer(overrides.apply(language), prefix));
      layers.add(new Layer(originals.apply(language), ""));
    }
    return new Strings(layers);
  }

  /** A string as its pack has it; null if none has. */
  public @Nullable String find(String key) {
    for (Layer layer : layers) {
      String text = layer.pack().strings().get(layer.prefix() + key);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** A string with its arguments filled in; the key itself if no pack has it. */
  public String get(String key, Object... arguments) {
    String text = find(key);
    return text == null
        ? key
        : Message.format(text, Arrays.stream(arguments).map(String::valueOf).toList());
  }

  /** Every name that {@link #find} finds. */
  public SortedSet<String> names() {
    return layers.stream()
        .flatMap(
            layer ->
                layer.pack().strings().keySet().stream()
                    .filter(key -> key.startsWith(layer.prefix()))
                    .map(key -> key.substring(layer.prefix().length())))
        .filter(name -> !name.contains(":"))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
