package dev.inlay.launcher.site.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes YAML that reads back as the same tree. */
public final class YamlText {
  private YamlText() {}

  public static String of(JsonNode tree) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(node(tree), text);
    return text.toString();
  }

  private static Node node(JsonNode value) {
    if (value.isObject()) {
      return new MappingNode(
          Tag.MAP,
          value.properties().stream()
              .map(member -> new NodeTuple(text(member.getKey()), node(member.getValue())))
              .toList(),
          DumperOptions.FlowStyle.BLOCK);
    }
    if (value.isArray()) {
      boolean flat = value.valueStream().allMatch(JsonNode::isValueNode);
      return new SequenceNode(
          Tag.SEQ,
          value.valueStream().map(YamlText::node).toList(),
          flat ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK);
    }
    if (value.isFloatingPointNumber()) {
      String digits = value.decimalValue().toPlainString();
      return plain(Tag.FLOAT, digits.contains(".") ? digits : digits + ".0");
    }
    return value.isTextual()
        ? text(value.asText())
        : plain(
            value.isNumber() ? Tag.INT : value.isBoolean() ? Tag.BOOL : Tag.NULL, value.asText());
  }

  /**
   * Text with line breaks stays on one line, where it can't be taken for the end of front matter.
   */
  private static Node text(String text) {
    boolean simple =
        text.chars().noneMatch(c -> Character.isISOControl(c) || c == '\u2028' || c == '\u2029')
            && !text.matches("-?[0-9.]+");
    return simple
        ? plain(Tag.STR, text)
        : new ScalarNode(Tag.STR, text, null, null, DumperOptions.ScalarStyle.DOUBLE_QUOTED);
  }

  private static Node plain(Tag tag, String text) {
    return new ScalarNode(tag, text, null, null, DumperOptions.ScalarStyle.PLAIN);
  }
}
