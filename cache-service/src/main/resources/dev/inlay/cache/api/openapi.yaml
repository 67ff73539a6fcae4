paths:
  /api/v1/items/{key}:
    parameters: [{ name: key, in: path, required: true, schema: { type: string, maxLength: 256 } }]
    get:
      tags: [Items]
      operationId: getItem
      summary: Read a cached item (an addon, with the token that Inlay called it with)
      responses:
        "200": { description: "The item, with the type that it was put with", content: { "*/*": {} } }
        "404":
          description: Not cached
          headers: { Cache-Since: { description: To send back with the PUT., schema: { type: integer } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Items]
      operationId: putItem
      summary: Cache an item (an addon)
      parameters:
        - { name: ttl, in: query, required: true, description: Seconds., schema: { type: integer, minimum: 1 } }
        - { name: Surrogate-Key, in: header, description: "Tags, separated by spaces.", schema: { type: string } }
        - { name: Cache-Since, in: header, description: From the miss. A purge since then takes this item too., schema: { type: integer } }
      requestBody: { content: { "*/*": {} } }
      responses:
        "204": { description: Cached }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Items]
      operationId: deleteItem
      summary: Forget an item (an addon)
      responses:
        "204": { description: It is not cached now }
        default: { $ref: "#/components/responses/Refused" }
