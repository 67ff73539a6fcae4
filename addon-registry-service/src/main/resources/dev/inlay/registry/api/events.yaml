tags:
  - name: Events
    description: CloudEvents, webhooks' queues and dead letters. For administrators, and for an addon as far as they are its own.
paths:
  /api/v1/events:
    post:
      tags: [Events]
      operationId: publishEvents
      summary: Publish one CloudEvent, or a list of up to 100
      security: [{ bearer: [] }]
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: { $ref: "#/components/schemas/CloudEvent" }
          application/cloudevents-batch+json:
            schema: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/CloudEvent" } }
      responses:
        "202":
          description: All are stored, and will reach Kafka.
          content:
            application/json:
              schema:
                type: object
                properties:
                  ids: { type: array, items: { type: string } }
        default: { $ref: "#/components/responses/EventsRefused" }
  /api/v1/events/subscriptions:
    get:
      tags: [Events]
      operationId: listSubscriptions
      summary: List the webhooks, with what waits for each
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/subscriber" }
        - { $ref: "#/components/parameters/subscription" }
      responses:
        "200":
          description: All of them, in one page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/EventSubscription" } }
                  next: { type: "null" }
        default: { $ref: "#/components/responses/EventsRefused" }
  /api/v1/dead-letters:
    parameters:
      - { $ref: "#/components/parameters/subscriber" }
      - { $ref: "#/components/parameters/subscription" }
    get:
      tags: [Events]
      operationId: listDeadLetters
      summary: List dead letters, newest first
      security: [{ bearer: [] }]
      parameters:
        - { name: cursor, in: query, description: The next of an earlier page., schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
      responses:
        "200":
          description: One page, without the events themselves.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/DeadLetter" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/EventsRefused" }
    delete:
      tags: [Events]
      operationId: discardDeadLetters
      summary: Discard one addon's dead letters
      security: [{ bearer: [] }]
      responses:
        "200": { $ref: "#/components/responses/DeadLetterCount" }
        default: { $ref: "#/components/responses/EventsRefused" }
  /api/v1/dead-letters/retry:
    post:
      tags: [Events]
      operationId: retryDeadLetters
      summary: Send one addon's dead letters again, oldest first and up to 1000 for each subscription
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/subscriber" }
        - { $ref: "#/components/parameters/subscription" }
      responses:
        "202": { $ref: "#/components/responses/DeadLetterCount" }
        default: { $ref: "#/components/responses/EventsRefused" }
  /api/v1/dead-letters/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      tags: [Events]
      operationId: getDeadLetter
      summary: Read a dead letter with its event
      security: [{ bearer: [] }]
      responses:
        "200":
          description: The dead letter.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/DeadLetter" }
        default: { $ref: "#/components/responses/EventsRefused" }
    delete:
      tags: [Events]
      operationId: discardDeadLetter
      summary: Discard a dead letter
      security: [{ bearer: [] }]
      responses:
        "204": { description: Discarded. }
        default: { $ref: "#/components/responses/EventsRefused" }
  /api/v1/dead-letters/{id}/retry:
    post:
      tags: [Events]
      operationId: retryDeadLetter
      summary: Send a dead letter again
      security: [{ bearer: [] }]
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        "202": { $ref: "#/components/responses/DeadLetterCount" }
        default: { $ref: "#/components/responses/EventsRefused" }
components:
  parameters:
    subscriber:
      name: addon
      in: query
      description: The addon that subscribes. An administrator must give it to change many dead letters.
      schema: { type: string }
    subscription:
      name: subscription
      in: query
      description: A key under the manifest's subscriptions.
      schema: { type: string }
  responses:
    DeadLetterCount:
      description: How many were changed.
      content:
        application/json:
          schema:
            type: object
            properties:
              count: { type: integer }
    EventsRefused:
      description: >-
        400 or 422 for a wrong request, 403 for another's source, type or dead letters, 404 for an
        unknown id, 409 for a full backlog, 413 for too much, 503 for a full outbox.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    CloudEvent:
      type: object
      required: [type]
      properties:
        specversion: { const: "1.0" }
        id: { type: string, description: A new one if absent. }
        source: { type: string, description: "/addons/NAME if absent." }
        type: { type: string }
        subject: { type: string, description: Events of one subject keep their order. }
        time: { type: string, format: date-time }
        traceparent: { type: string, description: The request's own if absent. }
        data: { description: Any JSON. }
    EventSubscription:
      type: object
      properties:
        addon: { type: string }
        subscription: { type: string }
        types: { type: array, items: { type: string } }
        url: { type: string, format: uri }
        waiting: { type: integer }
        dead: { type: integer }
        dropped: { type: integer, description: Dead letters that made way for newer ones. }
    DeadLetter:
      type: object
      properties:
        id: { type: string }
        addon: { type: string }
        subscription: { type: string }
        type: { type: string }
        source: { type: string }
        subject: { type: string }
        attempts: { type: integer }
        failure: { type: string }
        time: { type: string, format: date-time }
        event: { $ref: "#/components/schemas/CloudEvent" }
