package dev.inlay.kit.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  @Test
  void partsShareAPath_andTheFirstOfTwoSchemasStaysEntire() {
    ObjectNode whole =
        (ObjectNode)
            Documents.parse(
                """
                info: { title: Whole }
                paths: { /a: { get: { summary: Read } } }
                components: { schemas: { A: { type: string } } }
                """);

    OpenApi.join(
        whole,
        Documents.parse(
            """
            info: { title: Part }
            paths: { /a: { put: { summary: Write } }, /b: { get: {} } }
            components: { schemas: { A: { minimum: 1 }, B: {} }, responses: { Gone: {} } }
            """));

    assertThat(whole)
        .isEqualTo(
            Documents.parse(
                """
                info: { title: Whole }
                paths: { /a: { get: { summary: Read }, put: { summary: Write } }, /b: { get: {} } }
                components: { schemas: { A: { type: string }, B: {} }, responses: { Gone: {} } }
                """));
  }
}
