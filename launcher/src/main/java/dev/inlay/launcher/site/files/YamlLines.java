package dev.inlay.launcher.site.files;

import java.io.StringReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Finds the line of each field in a document that has already been parsed once. */
final class YamlLines {
  private final String file;
  private final Map<String, String> places = new HashMap<>();

  /** What an alias repeats is placed where it is repeated, and not walked again. */
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private YamlLines(String file) {
    this.file = file;
  }

  /** See {@link Document#places}. */
  static Map<String, String> of(String file, String text) {
    YamlLines lines = new YamlLines(file);
    lines.places.put("", file + ": line 1");
    try {
      // JSON may be indented with tabs, and YAML may not.
      lines.walk("", new Yaml().compose(new StringReader(text.replace('\t', ' '))));
    } catch (YAMLException jsonThatIsNoYaml) {
      return Map.of("", file);
    }
    return lines.places;
  }

  private void walk(String path, @Nullable Node node) {
    if (node instanceof MappingNode object && seen.add(node)) {
      for (NodeTuple member : object.getValue()) {
        if (member.getKeyNode() instanceof ScalarNode key) {
          note(
              path.isEmpty() ? key.getValue() : path + "." + key.getValue(),
              key,
              member.getValueNode());
        }
      }
    } else if (node instanceof SequenceNode list && seen.add(node)) {
      for (int i = 0; i < list.getValue().size(); i++) {
        note(path + "[" + i + "]", list.getValue().get(i), list.getValue().get(i));
      }
    }
  }

  private void note(String path, Node at, Node value) {
    places.put(path, file + ": line " + (at.getStartMark().getLine() + 1));
    walk(path, value);
  }
}
