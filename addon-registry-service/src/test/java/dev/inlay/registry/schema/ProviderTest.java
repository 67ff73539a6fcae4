package dev.inlay.registry.schema;

import static dev.inlay.registry.catalog.Manifests.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.callback.Reply;
import dev.inlay.registry.catalog.Addon;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProviderTest {
  private static final String SCHEMA = "schema: {objects: {}}\n";

  private final Addon content = installed(addon("content", "1.0.0", "schemaProvider: /p"));
  private final Addon forum =
      installed(addon("forum", "1.0.0", SCHEMA + "requires: {people: '*'}"));
  private final Addon people =
      installed(addon("people", "1.0.0", SCHEMA + "behaviors: {polite: {path: /b}}"));
  private final List<Addon> all = List.of(content, forum, people);
  private final SchemaRequest request =
      SchemaRequest.of(forum.stable().manifest(), null, Owners.manifests(all));

  @Test
  void aSchemaComesAfterThoseItRequiresAndIsToldOfEveryBehaviour() {
    assertThat(Owners.inOrder(all)).containsExactly(people, forum);
    assertThat(request.behaviors().at("/polite/addon").asText()).isEqualTo("people");
  }

  @Test
  void lossesAreListedInTheRefusal() {
    Migration migration =
        read(200, "{'losses': ['Topic.title'], 'blocks': {'topics': {'path': '/t'}}}");

    assertThat(migration.derived().parts().blocks()).containsOnlyKeys("topics");
    assertThatThrownBy(migration::refuseLosses)
        .hasMessageContainingAll("Topic.title", "confirm=true");
  }

  @Test
  void theProvidersRefusalIsPassedOnAndAnyOtherFailureIsA502() {
    assertThat(
            refusal(422, "{'detail': 'Bad.', 'errors': [{'field': 'schema.x', 'expected': 'y'}]}")
                .errors())
        .containsExactly(new Fault("schema.x", null, "y"));
    assertThat(
            List.of(
                refusal(500, "{}"),
                refusal(409, "busy"),
                refusal(200, "[]"),
                refusal(200, "{'blocks': {'b': {}}}")))
        .allMatch(problem -> problem.status() == 502);
  }

  private Problem refusal(int status, String json) {
    return catchThrowableOfType(ProblemException.class, () -> read(status, json)).problem();
  }

  private Migration read(int status, String json) {
    return Provider.read(
        request,
        content.stable(),
        URL,
        new Reply(status, "application/json", json.replace('\'', '"')));
  }
}
