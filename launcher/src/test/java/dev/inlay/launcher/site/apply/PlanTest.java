package dev.inlay.launcher.site.apply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.launcher.site.Api;
import dev.inlay.launcher.site.Reply;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static final Api UNUSED = new Api("http://127.0.0.1", "token");

  private final List<String> calls = new ArrayList<>();

  private Change.Call call(String name, int status) {
    return api -> {
      calls.add(name);
      return new Reply(status, "{\"detail\": \"No.\"}".getBytes(UTF_8));
    };
  }

  private Change change(String name, int status, boolean undoable) {
    return new Change(
        name,
        "old",
        "new",
        call(name, status),
        undoable ? call("undo " + name, 200) : null,
        refusal -> List.of(refusal.describe(name + ".yaml")));
  }

  @Test
  void aRefusal_undoesTheChangesBeforeIt_lastFirst_andMakesNoMore() {
    Plan plan =
        new Plan(
            List.of(
                change("a", 200, true),
                change("b", 201, true),
                change("c", 409, true),
                change("d", 200, true)));

    assertThatThrownBy(() -> plan.apply(UNUSED, made -> {}))
        .hasMessageContainingAll("c.yaml: No. (HTTP 409)", "were undone");
    assertThat(calls).containsExactly("a", "b", "c", "undo b", "undo a");
  }

  @Test
  void whatCannotBeUndone_isNamed_andTheRestStillIs() {
    Plan plan =
        new Plan(
            List.of(change("a", 200, true), change("upgrade", 200, false), change("c", 422, true)));

    assertThatThrownBy(() -> plan.apply(UNUSED, made -> {}))
        .hasMessageEndingWith("could not be undone:\n  change upgrade");
    assertThat(calls).endsWith("undo a");
  }
}
