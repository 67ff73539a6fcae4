package dev.inlay.content.sql;

import dev.inlay.content.schema.Naming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** SQL, or a part of it, in which each {@code ?} stands for one of the values. */
public record Statement(String text, List<@Nullable String> values) {
  public static final Statement TRUE = of("true");
  public static final Statement FALSE = of("false");

  public static Statement of(String text, @Nullable String... values) {
    return new Statement(text, Arrays.asList(values));
  }

  /** A value of one of PostgreSQL's types. */
  public static Statement value(@Nullable String value, String type) {
    return of("cast(? as " + type + ")", value);
  }

  /** Quotes a name. Schemas' names have been checked; this refuses any that somehow was not. */
  public static String name(String name) {
    if (!Naming.SQL.matcher(name).matches()) {
      throw new IllegalArgumentException("The name '" + name + "' is not fit for SQL");
    }
    return '"' + name + '"';
  }

  /** Quotes text, for definitions, which take no parameters. */
  public static String literal(String text) {
    return (text.contains("\\") ? "E'" : "'") + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }

  public static Statement join(String separator, List<Statement> parts) {
    List<@Nullable String> values = new ArrayList<>();
    parts.forEach(part -> values.addAll(part.values));
    return new Statement(
        parts.stream().map(Statement::text).collect(Collectors.joining(separator)), values);
  }

  public static Statement all(List<Statement> conditions) {
    return conditions.isEmpty() ? TRUE : join(" and ", conditions).within("(", ")");
  }

  public static Statement any(List<Statement> conditions) {
    return conditions.isEmpty() ? FALSE : join(" or ", conditions).within("(", ")");
  }

  public Statement then(String more) {
    return new Statement(text + more, values);
  }

  public Statement then(Statement more) {
    return join("", List.of(this, more));
  }

  public Statement within(String before, String after) {
    return new Statement(before + text + after, values);
  }

  /** As PostgreSQL takes it. A statement without values may hold question marks in its literals. */
  String numbered() {
    if (values.isEmpty()) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int number = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '?') {
        out.append('$').append(++number).append("::text");
      } else {
        out.append(text.charAt(i));
      }
    }
    return out.toString();
  }
}
