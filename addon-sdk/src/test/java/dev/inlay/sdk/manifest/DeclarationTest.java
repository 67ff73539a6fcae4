package dev.inlay.sdk.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.inlay.sdk.Addon;
import dev.inlay.sdk.Block;
import dev.inlay.sdk.Screen;
import jakarta.enterprise.inject.Vetoed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.junit.jupiter.api.Test;

/** The classes here are abstract and vetoed, so that Quarkus leaves them out of the shop. */
class DeclarationTest {
  enum Order {
    NEWEST,
    OLDEST
  }

  @Vetoed
  @Addon(name = "notes")
  abstract static class Named {}

  @Vetoed
  @Path("notes")
  abstract static class Notes {
    @GET
    @Path("{id: [0-9]{1,9}}")
    @Screen(
        name = "edit",
        access = {"editors", "authors"})
    abstract String form(String id, @RestQuery Order order);

    @POST
    @Path("{id}")
    @Screen(
        name = "edit",
        access = {"editors", "authors"})
    abstract String save(String id);
  }

  @Vetoed
  @Path("posted")
  abstract static class Posted {
    @POST
    @Block(name = "box")
    abstract String box();
  }

  @Vetoed
  @Path("hasty")
  abstract static class Hasty {
    @GET
    @Block(name = "box", timeoutMs = 0)
    abstract String box();
  }

  @Test
  void aGetAndAPost_areOneScreen_behindThePrefix() {
    var screen =
        declare(Named.class, Notes.class).manifest().modules().get("notes").screens().get("edit");

    assertThat(screen.path()).isEqualTo("v1/notes/{id}");
    assertThat(screen.methods()).containsExactlyInAnyOrder("GET", "POST");
    assertThat(screen.params()).containsOnlyKeys("order");
    assertThat(screen.params().get("order").choices()).containsExactly("NEWEST", "OLDEST");
  }

  @Test
  void theOrderOfClasses_changesNothing() {
    assertThat(declare(Notes.class, Named.class).document())
        .isEqualTo(declare(Named.class, Notes.class).document());
  }

  @Test
  void aMistake_namesItsMethodOrField() {
    assertThatThrownBy(() -> declare(Notes.class)).hasMessageContaining("@Addon, but none has");
    assertThatThrownBy(() -> declare(Named.class, Posted.class))
        .hasMessageContainingAll("Posted.box", "needs @GET");
    assertThatThrownBy(() -> declare(Named.class, Hasty.class))
        .hasMessageContaining("blocks.box.timeoutMs");
    assertThatThrownBy(() -> declare(Named.class, Hasty.class, Posted.class))
        .hasMessageContaining("declared twice");
  }

  private static Declaration declare(Class<?>... classes) {
    return Declaration.of(List.of(classes), JsonNodeFactory.instance.objectNode(), "1.0.0", "/v1");
  }
}
