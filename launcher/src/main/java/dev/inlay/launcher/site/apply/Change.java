package dev.inlay.launcher.site.apply;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import dev.inlay.launcher.site.Upload;
import dev.inlay.launcher.site.files.Document;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that differs between a server and the files.
 *
 * @param what such as {@code page main/site:about}
 * @param before as text to compare; null if it is new
 * @param after the same; null if it is removed
 * @param undo null if it can't be undone
 * @param blame names the file and line of a refusal
 */
public record Change(
    String what,
    @Nullable String before,
    @Nullable String after,
    Call make,
    @Nullable Call undo,
    Function<Reply, List<String>> blame) {

  /** A call that has not been made yet. */
  public interface Call {
    Reply to(Api api) throws IOException, InterruptedException;

    static Call of(String method, String path, JsonNode body) {
      return api -> api.exchange(new Upload(path, method, path, body));
    }

    static Call delete(String path) {
      return api -> api.exchange(path, "DELETE", path);
    }
  }

  /** Stores a document at a path, over one that is there or null. */
  static Change put(
      String what,
      String path,
      @Nullable JsonNode before,
      JsonNode after,
      Function<JsonNode, String> text,
      Document source) {
    return new Change(
        what,
        before == null ? null : text.apply(before),
        text.apply(after),
        Call.of("PUT", path, after),
        before == null ? Call.delete(path) : Call.of("PUT", path, before),
        refusal -> Blame.of(source, refusal));
  }

  /** Deletes the document at a path. */
  static Change delete(String what, String path, JsonNode before, Function<JsonNode, String> text) {
    return new Change(
        what,
        text.apply(before),
        null,
        Call.delete(path),
        Call.of("PUT", path, before),
        refusal -> List.of(refusal.describe(what)));
  }

  /** One line, such as {@code change page main/site:about}. */
  public String summary() {
    return (before == null ? "add " : after == null ? "remove " : "change ") + what;
  }

  /** The lines that differ, as in a unified diff. */
  public List<String> difference() {
    List<String> older = before == null ? List.of() : before.lines().toList();
    List<String> newer = after == null ? List.of() : after.lines().toList();
    if (older.isEmpty() || newer.isEmpty()) {
      return Stream.concat(
              older.stream().map(line -> "-" + line), newer.stream().map(line -> "+" + line))
          .toList();
    }
    return UnifiedDiffUtils.generateUnifiedDiff("", "", older, DiffUtils.diff(older, newer), 2)
        .stream()
        .skip(2)
        .toList();
  }
}
