openapi: 3.1.0
info: { title: Hooks, version: "1" }
paths:
  /api/v1/hooks/{point}:
    post:
      tags: [hooks]
      operationId: askHook
      summary: Asks every addon that implements a hook point, and merges the answers
      parameters:
        - { name: point, in: path, required: true, schema: { type: string }, example: statistics }
        - { name: app, in: query, schema: { type: string } }
        - { name: language, in: query, schema: { type: string } }
      requestBody:
        content: { application/json: { schema: { type: object } } }
      responses:
        "200":
          description: The items in order, and the addons that gave no answer
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { type: object } }
                  missing: { type: array, items: { type: string } }
        "403": { description: The point is not the caller's to ask }
        "404": { description: No such point or app }
  /api/v1/options:
    get:
      tags: [hooks]
      operationId: getOwnOptions
      summary: The options of the addon that calls, secrets among them
      parameters:
        - { name: app, in: query, schema: { type: string } }
        - { name: language, in: query, schema: { type: string } }
      responses:
        "200":
          description: The values in force, by name
          content: { application/json: { schema: { type: object } } }
        "403": { description: The caller is no addon }
  /api/v1/keys/rotate:
    post:
      tags: [keys]
      operationId: rotateKey
      summary: Publishes a new key for addons' tokens, which signs after a while
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                activeIn: { type: integer, minimum: 0, maximum: 86400, default: 600, description: Seconds until it signs }
      responses:
        "200":
          description: The new key's id, and the time from which it signs
          content: { application/json: { schema: { type: object } } }
