paths:
  /api/v1/search:
    get:
      tags: [Search]
      operationId: search
      summary: Search all that the caller may see (anyone)
      security: [{}, { bearer: [] }]
      parameters:
        - { name: q, in: query, description: "Words, \"a phrase\", -excluded and prefix*. No text is an error.", schema: { type: string } }
        - { name: app, in: query, description: By default the app of the Host., schema: { type: string } }
        - { name: type, in: query, schema: { type: array, items: { type: string }, maxItems: 20 } }
        - { name: zone, in: query, schema: { type: array, items: { type: string }, maxItems: 20 } }
        - { name: author, in: query, schema: { type: array, items: { type: string }, maxItems: 20 } }
        - { name: written, in: query, description: The document's language., schema: { type: array, items: { type: string }, maxItems: 20 } }
        - { name: from, in: query, description: A date in UTC or an RFC 3339 time., schema: { type: string } }
        - { name: to, in: query, description: The same. A date includes its whole day., schema: { type: string } }
        - { name: sort, in: query, schema: { type: string, enum: [relevance, date], default: relevance } }
        - { name: offset, in: query, schema: { type: integer, minimum: 0, maximum: 1000, default: 0 } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 10 } }
        - { name: details, in: query, description: "Adds facets, and each hit's zone, author, date and language.", schema: { type: boolean } }
      responses:
        "200":
          description: One page of the results
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SearchResults" }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/search/suggestions:
    get:
      tags: [Search]
      operationId: suggest
      summary: List up to eight titles that fit what has been typed so far (anyone)
      security: [{}, { bearer: [] }]
      parameters:
        - { name: q, in: query, schema: { type: string } }
        - { name: app, in: query, schema: { type: string } }
      responses:
        "200":
          description: The suggestions
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { type: object, properties: { title: { type: string }, url: { type: string } } } }
                  next: { type: "null" }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/search/documents:
    post:
      tags: [Search]
      operationId: sendDocuments
      summary: Send one document, or up to 1000 (addons, for their own types)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - { $ref: "#/components/schemas/SearchDocument" }
                - type: object
                  required: [documents]
                  properties:
                    documents: { type: array, maxItems: 1000, items: { $ref: "#/components/schemas/SearchDocument" } }
      responses:
        "202": { $ref: "#/components/responses/SearchReceipt" }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/search/documents/{type}/{id}:
    delete:
      tags: [Search]
      operationId: deleteDocument
      summary: Delete a document (addons, for their own types)
      parameters:
        - { name: type, in: path, required: true, schema: { type: string } }
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: version, in: query, required: true, schema: { type: integer, format: int64, minimum: 0 } }
        - { name: addon, in: query, description: "The type's owner, for the schema provider.", schema: { type: string } }
      responses:
        "202": { $ref: "#/components/responses/SearchReceipt" }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/search/status:
    get:
      tags: [Search]
      operationId: getSearchStatus
      summary: Show how the index stands on the replica that answers
      responses:
        "200":
          description: The status
          content:
            application/json:
              schema:
                type: object
                properties:
                  engine: { type: string, enum: [lucene, opensearch] }
                  ready: { type: boolean }
                  documents: { type: integer }
                  behind: { type: integer, description: Records of the log that are not yet indexed. }
                  build: { type: integer }
                  rebuilding: { type: object, properties: { read: { type: integer }, of: { type: integer } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/search/reindex:
    post:
      tags: [Search]
      operationId: reindex
      summary: Ask for every document again, and have every replica build a new index
      responses:
        "202":
          description: Begun. It is done when the status shows this build or a later one.
          content:
            application/json:
              schema: { type: object, properties: { build: { type: integer } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/search/refused:
    get:
      tags: [Search]
      operationId: listRefusedDocuments
      summary: List the documents that were set aside in the last 14 days, newest first
      parameters:
        - { $ref: "#/components/parameters/cursor" }
        - { $ref: "#/components/parameters/limit" }
      responses:
        "200":
          description: One page of the list
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      properties:
                        time: { type: string, format: date-time }
                        source: { type: string }
                        document: { type: string }
                        reason: { type: string }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Refused" }
components:
  responses:
    SearchReceipt:
      description: The accepted documents are in the durable log
      content:
        application/json:
          schema:
            type: object
            properties:
              accepted: { type: integer }
              refused:
                type: array
                items:
                  type: object
                  properties:
                    index: { type: integer }
                    errors: { type: array, items: { type: object, properties: { field: { type: string }, value: { type: string }, expected: { type: string } } } }
  schemas:
    SearchDocument:
      type: object
      required: [type, id, version]
      properties:
        addon: { type: string, description: The type's owner. By default the sender. }
        type: { type: string }
        id: { type: [string, integer] }
        version: { type: integer, format: int64, minimum: 0 }
        deleted: { type: boolean }
        title: { type: string, maxLength: 1000, description: Required unless it is deleted. }
        body: { type: string, maxLength: 1000000, description: Plain text. }
        link: { type: string, description: A page-link. Required unless it is deleted or a content row. }
        language: { type: string }
        author: { type: string, maxLength: 255 }
        date: { type: string, description: An RFC 3339 time or a date. }
        access: { oneOf: [{ type: string, enum: [public, member] }, { type: array, items: { type: string } }] }
        apps: { type: array, items: { type: string } }
    SearchResults:
      type: object
      required: [total, hits]
      properties:
        total: { type: integer }
        hits:
          type: array
          items:
            type: object
            required: [title, url, snippet, type]
            properties:
              title: { type: string }
              url: { type: string }
              snippet: { type: string, description: "HTML: escaped text, with a mark element round each match." }
              type: { type: string }
              zone: { type: string }
              author: { type: string }
              date: { type: string, format: date-time }
              language: { type: string }
        didYouMean: { type: string, description: "What was searched for, in place of a text with a typo." }
        missing: { type: array, items: { type: string }, description: Addons with their own index that did not answer. }
        facets:
          type: object
          description: By type, zone, author and year.
          additionalProperties: { type: array, items: { type: object, properties: { value: { type: string }, count: { type: integer } } } }
