openapi: 3.1.0
info: { title: Inlay's page service, version: "1" }
paths:
  /api/v1/apps/{app}/zones/{zone}/translations/{language}/{page}:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/zone" }, { $ref: "#/components/parameters/page" }, { name: language, in: path, required: true, description: "A language of the app, not its first.", schema: { type: string } }, { $ref: "#/components/parameters/ifMatch" }]
    put:
      tags: [Pages]
      operationId: putTranslation
      summary: Create or replace one translation of a page (editors, administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Translation" } } }
      responses:
        "200": { description: The whole page, content: { application/json: { schema: { $ref: "#/components/schemas/Page" } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Pages]
      operationId: deleteTranslation
      summary: Remove one translation of a page (editors, administrators)
      responses:
        "200": { description: The whole page, content: { application/json: { schema: { $ref: "#/components/schemas/Page" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/zones/{zone}/drafts/{page}:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/zone" }, { $ref: "#/components/parameters/page" }, { name: language, in: query, description: "For the draft of a translation.", schema: { type: string } }]
    get:
      tags: [Drafts]
      operationId: getDraft
      summary: Read the caller's draft of a page (editors, administrators)
      responses:
        "200": { description: The draft, content: { application/json: { schema: { $ref: "#/components/schemas/Draft" } } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Drafts]
      operationId: putDraft
      summary: Save the caller's draft of a page (editors, administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Draft" } } }
      responses:
        "200": { description: The draft, content: { application/json: { schema: { $ref: "#/components/schemas/Draft" } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Drafts]
      operationId: deleteDraft
      summary: Discard the caller's draft of a page (editors, administrators)
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/drafts:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Drafts]
      operationId: listDrafts
      summary: List the caller's drafts, without their bodies (editors, administrators)
      responses:
        "200": { description: Newest first, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/Draft" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/revisions:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Revisions]
      operationId: listRevisions
      summary: List revisions (editors, administrators)
      parameters:
        - { name: zone, in: query, description: "Only those in this zone.", schema: { type: string } }
        - { name: page, in: query, description: "Only those of this page; needs zone.", schema: { type: string } }
        - { name: deleted, in: query, description: "Only the deletions of pages that are still gone.", schema: { type: boolean } }
        - { $ref: "#/components/parameters/cursor" }
        - { $ref: "#/components/parameters/limit" }
      responses:
        "200": { description: Newest first, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/Revision" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/revisions/{number}:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/revision" }]
    get:
      tags: [Revisions]
      operationId: getRevision
      summary: Read a revision with its source (editors, administrators)
      responses:
        "200": { description: The revision, content: { application/json: { schema: { $ref: "#/components/schemas/Revision" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/revisions/{number}/difference:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/revision" }]
    get:
      tags: [Revisions]
      operationId: getDifference
      summary: Compare two revisions (editors, administrators)
      parameters:
        - { name: from, in: query, description: "By default the revision of the same page before it.", schema: { type: integer } }
      responses:
        "200": { description: What changed, content: { application/json: { schema: { $ref: "#/components/schemas/Difference" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/revisions/{number}/revert:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/revision" }, { $ref: "#/components/parameters/ifMatch" }]
    post:
      tags: [Revisions]
      operationId: revert
      summary: Make a revision the page again, also if it was deleted (editors, administrators)
      responses:
        "200": { description: The whole page, content: { application/json: { schema: { $ref: "#/components/schemas/Page" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/check:
    parameters: [{ $ref: "#/components/parameters/app" }]
    post:
      tags: [Apps]
      operationId: checkDocument
      summary: Read a document as its PUT would, and store nothing (administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/DocumentCheck" } } }
      responses:
        "200": { description: The document with its defaults filled in, content: { application/json: { schema: { type: object } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/audit-log:
    get:
      tags: [Audit]
      operationId: listAuditLog
      summary: List the API's writes (administrators)
      parameters:
        - { name: user, in: query, description: "A member's id or name.", schema: { type: string } }
        - { name: path, in: query, description: "What the path starts with.", schema: { type: string } }
        - { $ref: "#/components/parameters/cursor" }
        - { $ref: "#/components/parameters/limit" }
      responses:
        "200": { description: Newest first, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/AuditLine" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
components:
  parameters:
    revision: { name: number, in: path, required: true, schema: { type: integer } }
  schemas:
    Draft:
      type: object
      required: [title, format]
      properties:
        zone: { type: string, readOnly: true }
        page: { type: string, readOnly: true }
        language: { type: string, readOnly: true }
        title: { type: string }
        format: { type: string, enum: [html, markdown, comcode] }
        body: { type: string, description: Required to save one. }
        layout: { type: string, default: default }
        access: { $ref: "#/components/schemas/Access" }
        sanitize: { type: boolean }
        base: { type: string, description: The page's etag when the author began. }
        time: { type: string, format: date-time, readOnly: true }
        warnings: { $ref: "#/components/schemas/PageWarnings" }
    Revision:
      type: object
      properties:
        number: { type: integer }
        zone: { type: string }
        page: { type: string }
        title: { type: string }
        action: { type: string, enum: [created, edited, reverted, deleted] }
        author: { type: object, properties: { id: { type: string }, name: { type: string } } }
        time: { type: string, format: date-time }
        source: { $ref: "#/components/schemas/Page" }
    Difference:
      type: object
      properties:
        from: { type: integer }
        to: { type: integer }
        fields:
          type: array
          items: { type: object, properties: { field: { type: string }, from: { type: string }, to: { type: string } } }
        texts:
          type: array
          items:
            type: object
            properties:
              field: { type: string, examples: [body, translations.nl.body] }
              lines:
                type: array
                items:
                  type: object
                  properties:
                    op: { type: string, enum: [same, add, remove, skip] }
                    text: { type: string }
                    from: { type: integer, description: Its number in the older text. }
                    to: { type: integer, description: Its number in the newer text. }
    DocumentCheck:
      type: object
      required: [kind, document]
      properties:
        kind: { type: string, enum: [app, zone, page, menu, permissions] }
        name: { type: string, description: "Of the zone, the page or the menu." }
        document: { type: object }
        theme: { type: string, default: default, description: The theme whose layouts a page may name. }
        newThemes: { type: array, description: Count as existing., items: { type: string } }
        newLayouts: { type: array, description: Count as existing., items: { type: string } }
    AuditLine:
      type: object
      properties:
        time: { type: string, format: date-time }
        user: { type: string }
        userName: { type: string }
        addon: { type: string }
        method: { type: string }
        path: { type: string }
        status: { type: integer }
        client: { type: string }
        requestId: { type: string }
