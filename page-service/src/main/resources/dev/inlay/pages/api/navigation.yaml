openapi: 3.1.0
info: { title: Inlay's page service, version: "1" }
paths:
  /api/v1/apps/{app}/menus:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Menus]
      operationId: listMenus
      summary: List an app's menus (editors, administrators)
      responses:
        "200": { description: All of them, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/Menu" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/menus/{menu}:
    parameters: [{ $ref: "#/components/parameters/app" }, { name: menu, in: path, required: true, description: "The menu's name.", schema: { type: string } }]
    get:
      tags: [Menus]
      operationId: getMenu
      summary: Read a menu (editors, administrators)
      responses:
        "200": { description: The menu, content: { application/json: { schema: { $ref: "#/components/schemas/Menu" } } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Menus]
      operationId: putMenu
      summary: Create or replace a menu (editors, administrators)
      parameters:
        - { $ref: "#/components/parameters/ifMatch" }
        - { $ref: "#/components/parameters/ifNoneMatch" }
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Menu" } } }
      responses:
        "200": { description: The menu, content: { application/json: { schema: { $ref: "#/components/schemas/Menu" } } } }
        "201": { description: The new menu, content: { application/json: { schema: { $ref: "#/components/schemas/Menu" } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Menus]
      operationId: deleteMenu
      summary: Delete a menu (editors, administrators)
      parameters:
        - { $ref: "#/components/parameters/ifMatch" }
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/sitemap:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Apps]
      operationId: getSitemap
      summary: Read the tree of all that the caller may open (anyone)
      security: [{}, { bearer: [] }]
      parameters:
        - { name: language, in: query, description: "By default the app's first.", schema: { type: string } }
      responses:
        "200": { description: Its zones, content: { application/json: { schema: { $ref: "#/components/schemas/Sitemap" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/blocks:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Apps]
      operationId: listBlocks
      summary: List the blocks that an app's pages can hold (editors, administrators)
      responses:
        "200": { description: All of them, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/BlockSummary" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/permissions/tree:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Permissions]
      operationId: getPermissionTree
      summary: Read every rule in force, and where it comes from (administrators)
      responses:
        "200": { description: The tree, content: { application/json: { schema: { $ref: "#/components/schemas/PermissionTree" } } } }
        default: { $ref: "#/components/responses/Refused" }
components:
  schemas:
    MenuLabel:
      oneOf:
        - { type: string, maxLength: 200 }
        - { type: object, description: By language, additionalProperties: { type: string, maxLength: 200 } }
    Menu:
      type: object
      properties:
        name: { type: string, readOnly: true }
        etag: { type: string, readOnly: true }
        title: { $ref: "#/components/schemas/MenuLabel" }
        items: { type: array, items: { $ref: "#/components/schemas/MenuItem" } }
    MenuItem:
      type: object
      description: With neither link nor url it is a heading.
      properties:
        label: { $ref: "#/components/schemas/MenuLabel" }
        link: { type: string, examples: ["site:about"] }
        url: { type: string, examples: ["https://example.org/"] }
        access: { $ref: "#/components/schemas/Access" }
        children: { type: array, items: { $ref: "#/components/schemas/MenuItem" } }
    Sitemap:
      type: object
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/SitemapNode" } }
        missing: { type: array, description: The addons whose hook failed., items: { type: string } }
    SitemapNode:
      type: object
      properties:
        kind: { type: string, enum: [zone, page, screen, item] }
        title: { type: string }
        link: { type: string, description: Absent for a zone whose default page the caller can't open. }
        url: { type: string }
        modified: { type: string }
        children: { type: array, items: { $ref: "#/components/schemas/SitemapNode" } }
    BlockSummary:
      type: object
      properties:
        name: { type: string }
        addon: { type: string }
        description: { type: string }
        params: { type: object, description: As its manifest declares them., additionalProperties: { type: object } }
        access: { $ref: "#/components/schemas/Access" }
    PermissionRule:
      type: object
      properties:
        name: { type: string }
        key: { type: string, description: Its key in the app's grants. }
        addon: { type: string }
        description: { type: string }
        access: { $ref: "#/components/schemas/Access" }
        declared: { $ref: "#/components/schemas/Access" }
        source: { type: string, enum: [manifest, module, app] }
    PermissionTree:
      type: object
      properties:
        groups: { type: array, items: { type: string } }
        blocks: { type: array, items: { $ref: "#/components/schemas/PermissionRule" } }
        privileges: { type: array, items: { $ref: "#/components/schemas/PermissionRule" } }
        zones:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              title: { type: string }
              access: { $ref: "#/components/schemas/Access" }
              pages:
                type: array
                items:
                  type: object
                  properties: { name: { type: string }, title: { type: string }, access: { $ref: "#/components/schemas/Access" } }
              modules:
                type: array
                items:
                  type: object
                  properties:
                    name: { type: string }
                    key: { type: string }
                    addon: { type: string }
                    granted: { $ref: "#/components/schemas/Access" }
                    screens: { type: array, items: { $ref: "#/components/schemas/PermissionRule" } }
