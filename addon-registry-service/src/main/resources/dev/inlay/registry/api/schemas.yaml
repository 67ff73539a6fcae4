tags:
  - name: Schemas
    description: Addons' content types, and what a site merges over them.
paths:
  /api/v1/addons/{name}/schema:
    parameters:
      - { $ref: "#/components/parameters/AddonName" }
    get:
      tags: [Schemas]
      operationId: getAddonSchema
      summary: Read an addon's merged schema
      description: For administrators.
      security: [{ bearer: [] }]
      responses:
        "200":
          description: Its schema, override, merged and origins.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SchemaMigration" }
        default: { $ref: "#/components/responses/AddonRefusal" }
  /api/v1/addons/{name}/schema-override:
    parameters:
      - { $ref: "#/components/parameters/AddonName" }
    get:
      tags: [Schemas]
      operationId: getSchemaOverride
      summary: Read the site's override
      description: For administrators. 404 if there is none.
      security: [{ bearer: [] }]
      responses:
        "200":
          description: The override as it was put.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SchemaOverride" }
        default: { $ref: "#/components/responses/AddonRefusal" }
    put:
      tags: [Schemas]
      operationId: putSchemaOverride
      summary: Set the override, and migrate
      description: For administrators. 409 if data would be lost, unless confirmed.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
        - { $ref: "#/components/parameters/AddonConfirm" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SchemaOverride" }
      responses:
        "200":
          description: The migration.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SchemaMigration" }
        default: { $ref: "#/components/responses/AddonRefusal" }
    delete:
      tags: [Schemas]
      operationId: deleteSchemaOverride
      summary: Remove the override, and migrate
      description: For administrators. 409 if data would be lost, unless confirmed.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
        - { $ref: "#/components/parameters/AddonConfirm" }
      responses:
        "200":
          description: The migration.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SchemaMigration" }
        default: { $ref: "#/components/responses/AddonRefusal" }
  /api/v1/addons/{name}/behaviors/{behavior}:
    parameters:
      - { $ref: "#/components/parameters/AddonName" }
      - { name: behavior, in: path, required: true, description: Its name in the manifest., schema: { type: string } }
    post:
      tags: [Schemas]
      operationId: callBehavior
      summary: Call a behaviour that an addon supplies
      description: For the schema provider, and addons that have a schema.
      security: [{ bearer: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object }
      responses:
        "200":
          description: The supplier's answer. Its 4xx is passed on too.
          content:
            application/json:
              schema: { type: object }
        default: { $ref: "#/components/responses/AddonRefusal" }
  /api/v1/schemas/installed:
    get:
      tags: [Schemas]
      operationId: listInstalledSchemas
      summary: List what the schema provider should have applied
      description: For the provider and administrators.
      security: [{ bearer: [] }]
      responses:
        "200":
          description: All of them, each after those that it requires.
          content:
            application/json:
              schema: { type: object, properties: { items: { type: array, items: { type: object } } } }
        default: { $ref: "#/components/responses/AddonRefusal" }
components:
  schemas:
    SchemaOverride:
      type: object
      required: [objects]
      properties:
        objects: { type: object }
    SchemaMigration:
      type: object
      properties:
        sql: { type: array, items: { type: string } }
        losses: { type: array, items: { type: string } }
        merged: { type: object, description: The schema in force. }
        origins: { type: object, description: Where each of its parts came from. }
        schema: { type: object, description: As the addon declared it. }
        override: { $ref: "#/components/schemas/SchemaOverride" }
