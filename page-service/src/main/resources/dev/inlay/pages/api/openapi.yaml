openapi: 3.1.0
info: { title: Inlay's page service, version: "1" }
paths:
  /api/v1/apps:
    get:
      tags: [Apps]
      operationId: listApps
      summary: List the apps (editors, administrators)
      parameters: [{ $ref: "#/components/parameters/cursor" }, { $ref: "#/components/parameters/limit" }]
      responses:
        "200":
          description: One page of the list
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/App" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Apps]
      operationId: getApp
      summary: Read an app's settings (editors, administrators)
      responses:
        "200": { $ref: "#/components/responses/App" }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Apps]
      operationId: putApp
      parameters: [{ $ref: "#/components/parameters/ifMatch" }, { $ref: "#/components/parameters/ifNoneMatch" }]
      summary: Create an app, or replace its settings (administrators)
      description: 409 if another app has one of the hostnames at the same base path.
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/App" } } }
      responses:
        "200": { $ref: "#/components/responses/App" }
        "201": { $ref: "#/components/responses/App" }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Apps]
      operationId: deleteApp
      parameters: [{ $ref: "#/components/parameters/ifMatch" }]
      summary: Delete an app with its pages (administrators)
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/zones:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Zones]
      operationId: listZones
      summary: List an app's zones (editors, administrators)
      responses:
        "200":
          description: Every zone
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/Zone" } }
                  next: { type: "null" }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/zones/{zone}:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/zone" }]
    get:
      tags: [Zones]
      operationId: getZone
      summary: Read a zone (editors, administrators)
      responses:
        "200": { $ref: "#/components/responses/Zone" }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Zones]
      operationId: putZone
      parameters: [{ $ref: "#/components/parameters/ifMatch" }, { $ref: "#/components/parameters/ifNoneMatch" }]
      summary: Create a zone, or replace its settings (administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Zone" } } }
      responses:
        "200": { $ref: "#/components/responses/Zone" }
        "201": { $ref: "#/components/responses/Zone" }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Zones]
      operationId: deleteZone
      parameters: [{ $ref: "#/components/parameters/ifMatch" }]
      summary: Delete a zone with its pages (administrators)
      description: 409 for one of the four zones that every app has.
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/zones/{zone}/pages:
    parameters: [{ $ref: "#/components/parameters/app" }, { $ref: "#/components/parameters/zone" }]
    get:
      tags: [Pages]
      operationId: listPages
      summary: List a zone's pages, without their bodies (editors, administrators)
      parameters: [{ $ref: "#/components/parameters/cursor" }, { $ref: "#/components/parameters/limit" }]
      responses:
        "200":
          description: One page of the list
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/PageSummary" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/zones/{zone}/pages/{page}:
    parameters:
      - { $ref: "#/components/parameters/app" }
      - { $ref: "#/components/parameters/zone" }
      - { $ref: "#/components/parameters/page" }
    get:
      tags: [Pages]
      operationId: getPage
      summary: Read a page's source (editors, administrators)
      responses:
        "200": { $ref: "#/components/responses/Page" }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Pages]
      operationId: putPage
      summary: Create or replace a page (editors, administrators)
      description: An editor's page is shown without script. Its source is kept as it was sent. Without `translations` the page keeps those it has.
      parameters: [{ $ref: "#/components/parameters/ifMatch" }, { $ref: "#/components/parameters/ifNoneMatch" }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Page" } } }
      responses:
        "200": { $ref: "#/components/responses/Page" }
        "201": { $ref: "#/components/responses/Page" }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Pages]
      operationId: deletePage
      summary: Delete a page (editors, administrators)
      parameters: [{ $ref: "#/components/parameters/ifMatch" }]
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/permissions:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Permissions]
      operationId: getGrants
      summary: Read whom an app gives screens, blocks and privileges to (administrators)
      responses:
        "200": { description: The grants, content: { application/json: { schema: { $ref: "#/components/schemas/Grants" } } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Permissions]
      operationId: putGrants
      summary: Replace an app's grants (administrators)
      parameters: [{ $ref: "#/components/parameters/ifMatch" }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Grants" } } }
      responses:
        "200": { description: The grants, content: { application/json: { schema: { $ref: "#/components/schemas/Grants" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/permissions/check:
    get:
      tags: [Permissions]
      operationId: checkPermissions
      summary: Say which of some page-links the caller may see (anyone)
      security: [{}, { bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/app" }
        - { name: link, in: query, schema: { type: array, items: { type: string } } }
      responses:
        "200":
          description: A verdict for each link
          content: { application/json: { schema: { type: object, additionalProperties: { type: boolean } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/cache/purge:
    post:
      tags: [Cache]
      operationId: purge
      summary: Purge cached pages, sections and items (administrators)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                tags: { type: array, items: { type: string } }
                urls: { type: array, items: { type: string } }
                addons: { type: array, items: { type: string } }
                apps: { type: array, items: { type: string } }
                all: { type: boolean }
                soft: { type: boolean, description: "Makes them stale, so they can be served while they are renewed." }
      responses:
        "200": { description: The tags that were purged }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/cache/explain:
    get:
      tags: [Cache]
      operationId: explain
      summary: Compose a page, and say how it was made (administrators)
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: as, in: query, description: Left out for the caller., schema: { type: string, enum: [guest] } }
      responses:
        "200": { description: "The page's plan or why it has none, and its tree of blocks", content: { application/json: {} } }
        default: { $ref: "#/components/responses/Refused" }
components:
  parameters:
    app: { name: app, in: path, required: true, schema: { type: string } }
    zone: { name: zone, in: path, required: true, schema: { type: string } }
    page: { name: page, in: path, required: true, description: "A nested page has slashes, as in help/billing.", schema: { type: string } }
    ifMatch: { name: If-Match, in: header, description: The ETag that was read. 412 if it has changed since., schema: { type: string } }
    ifNoneMatch: { name: If-None-Match, in: header, description: "With *, 412 if it exists.", schema: { type: string } }
    cursor: { name: cursor, in: query, description: The `next` of the page before., schema: { type: string } }
    limit: { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
  responses:
    App:
      description: The app, with its defaults filled in
      content: { application/json: { schema: { $ref: "#/components/schemas/App" } } }
    Zone:
      description: The zone
      content: { application/json: { schema: { $ref: "#/components/schemas/Zone" } } }
    Page:
      description: The page
      content: { application/json: { schema: { $ref: "#/components/schemas/Page" } } }
    Refused:
      description: Why not
      content: { application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } } }
  schemas:
    Problem:
      type: object
      properties:
        type: { type: string }
        status: { type: integer }
        title: { type: string }
        detail: { type: string }
        requestId: { type: string }
        errors:
          type: array
          items:
            type: object
            properties: { field: { type: string }, value: { type: string }, expected: { type: string } }
    Access:
      oneOf:
        - { type: string, enum: [public, member] }
        - { type: array, description: Groups, items: { type: string } }
    App:
      type: object
      required: [hostnames]
      properties:
        name: { type: string, readOnly: true }
        hostnames: { type: array, minItems: 1, items: { type: string, examples: ["*.example.org"] } }
        basePath: { type: string, default: / }
        title: { type: string }
        theme: { type: string, default: default }
        languages: { type: array, description: The first is the default., items: { type: string } }
        links: { type: string, enum: [path, htm, pg, index, query], default: path }
        defaultPage: { type: string, default: home }
        notFoundPage: { type: string, examples: ["site:not-found"] }
        routes:
          type: array
          items:
            type: object
            required: [path, to]
            properties:
              path: { type: string, examples: ["$language[en,nl]/shop/$action/$id"] }
              to: { type: string, examples: ["site:shop"] }
        disabledAddons: { type: array, items: { type: string } }
        addonOrder: { type: array, description: The addons that win a name that two claim., items: { type: string } }
        cacheRules:
          type: array
          description: The first that matches applies.
          items:
            type: object
            required: [path, ttl]
            properties:
              path: { type: string, examples: ["/site/news/*"] }
              ttl: { type: integer, description: Seconds; 0 forbids caching. }
              stale: { type: integer }
              vary: { type: array, items: { type: string, enum: [language, groups, user, device, page] } }
        session:
          type: object
          properties:
            cookieName: { type: string }
            sameSite: { type: string, enum: [lax, strict, none], default: lax }
            secure: { type: boolean, default: false }
            persistent: { type: boolean, default: false }
            idle: { type: integer, description: Seconds., default: 3600 }
            lifetime: { type: integer, description: Seconds., default: 36000 }
            rotateEvery: { type: integer, minimum: 0, default: 0 }
            fingerprint: { type: boolean, default: false }
            invalidRedirect: { type: string }
        security:
          type: object
          properties:
            csrfExempt: { type: array, items: { type: string, examples: ["/site/shop/webhook/*"] } }
            contentSecurityPolicy: { type: string }
            requestsPerMinute: { type: integer }
            writesPerMinute: { type: integer }
    Grants:
      type: object
      properties:
        screens: { type: object, additionalProperties: { $ref: "#/components/schemas/Access" } }
        blocks: { type: object, additionalProperties: { $ref: "#/components/schemas/Access" } }
        privileges: { type: object, additionalProperties: { $ref: "#/components/schemas/Access" } }
    Zone:
      type: object
      properties:
        name: { type: string, readOnly: true }
        title: { type: string }
        access: { $ref: "#/components/schemas/Access" }
        defaultPage: { type: string }
        signInWithin: { type: integer, description: Seconds; 0 for any sign-in. }
    PageSummary:
      type: object
      required: [title, format]
      properties:
        name: { type: string, readOnly: true }
        title: { type: string }
        format: { type: string, enum: [html, markdown, comcode] }
        layout: { type: string, default: default, examples: [bare] }
        access: { $ref: "#/components/schemas/Access" }
        sanitize: { type: boolean, description: "Shown without script. Always so if its author lacks inlay:raw_html." }
        etag: { type: string, readOnly: true }
        languages: { type: array, readOnly: true, description: "In a list, those that it is translated into.", items: { type: string } }
    Page:
      allOf:
        - { $ref: "#/components/schemas/PageSummary" }
        - type: object
          required: [body]
          properties:
            body: { type: string }
            translations: { type: object, description: By language., additionalProperties: { $ref: "#/components/schemas/Translation" } }
            warnings: { $ref: "#/components/schemas/PageWarnings" }
    Translation:
      type: object
      required: [title, body]
      properties:
        title: { type: string }
        format: { type: string, enum: [html, markdown, comcode], description: By default the page's. }
        body: { type: string }
        sanitize: { type: boolean }
    PageWarnings:
      type: array
      readOnly: true
      description: In the answer to a save.
      items: { type: object, properties: { line: { type: integer }, message: { type: string }, language: { type: string } } }
