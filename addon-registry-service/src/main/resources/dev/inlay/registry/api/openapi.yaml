openapi: 3.1.0
info:
  title: Inlay's addon registry
  version: "1"
tags:
  - name: Addons
    description: Addons and their manifests.
paths:
  /api/v1/addons:
    post:
      tags: [Addons]
      operationId: installAddon
      summary: Install or upgrade an addon
      description: For administrators, and for an addon's own client. Safe to repeat.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
        - { $ref: "#/components/parameters/AddonConfirm" }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - type: object
                  required: [url]
                  properties:
                    url:
                      type: string
                      format: uri
                      description: A manifest or a podlet's manifest.json, on a host that inlay.addons.allow lists.
                - type: object
                  description: An address that returns HTML. It takes the keys of a screen or a block too.
                  required: [name]
                  properties:
                    name: { type: string }
                    page: { type: string, format: uri }
                    block: { type: string, format: uri }
                    zone: { type: string, default: site }
                    version: { type: string, default: 0.0.0 }
          application/zip:
            schema: { type: string, format: binary, description: A bundle. }
      responses:
        "200":
          description: Upgraded, moved to this address, or unchanged; or the answer to a dry run.
          content:
            application/json:
              schema:
                oneOf:
                  - { $ref: "#/components/schemas/Addon" }
                  - { $ref: "#/components/schemas/AddonPreview" }
        "201":
          description: Installed.
          headers:
            Location:
              description: The addon's path in this API.
              schema: { type: string }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Addon" }
        "400":
          description: The body is not JSON, or dryRun is wrong.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "401": { $ref: "#/components/responses/NoToken" }
        "403": { $ref: "#/components/responses/WrongGroup" }
        "409":
          description: >-
            A dependency is missing, a range or a conflict forbids it, there is a cycle, a name is
            taken, data would be lost, or a rollout or another change to the addon is under way.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "422":
          description: The address is not allowed or can't be fetched, or the manifest has faults.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "502":
          description: The callback failed. What was installed still serves.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "503":
          description: Too many manifests are being fetched, or the database or the page service is away.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
    get:
      tags: [Addons]
      operationId: listAddons
      summary: List the installed addons by name
      description: For administrators and editors.
      security: [{ bearer: [] }]
      parameters:
        - name: cursor
          in: query
          description: The next of an earlier page.
          schema: { type: string }
        - name: limit
          in: query
          description: The most addons in a page.
          schema: { type: integer, minimum: 1, maximum: 1000, default: 100 }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AddonListing" }
        "400":
          description: The cursor or the limit is wrong.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "401": { $ref: "#/components/responses/NoToken" }
        "403": { $ref: "#/components/responses/WrongGroup" }
  /api/v1/addons/{name}:
    parameters:
      - name: name
        in: path
        required: true
        description: The name in the addon's manifest.
        schema: { type: string }
    get:
      tags: [Addons]
      operationId: getAddon
      summary: Read an addon
      description: For administrators and editors.
      security: [{ bearer: [] }]
      responses:
        "200":
          description: The addon.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Addon" }
        "401": { $ref: "#/components/responses/NoToken" }
        "403": { $ref: "#/components/responses/WrongGroup" }
        "404":
          description: No addon has this name.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
    delete:
      tags: [Addons]
      operationId: removeAddon
      summary: Remove an addon
      description: For administrators.
      security: [{ bearer: [] }]
      parameters:
        - name: dryRun
          in: query
          description: Only check, and say what would change.
          schema: { type: boolean, default: false }
        - name: purge
          in: query
          description: Tell the addon to delete its data.
          schema: { type: boolean, default: false }
        - name: force
          in: query
          description: Remove it even if its callback fails.
          schema: { type: boolean, default: false }
      responses:
        "200":
          description: The answer to a dry run.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AddonPreview" }
        "204":
          description: Removed.
        "400":
          description: A switch is misspelt, or is neither true nor false.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "401": { $ref: "#/components/responses/NoToken" }
        "403": { $ref: "#/components/responses/WrongGroup" }
        "404":
          description: No addon has this name.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "409":
          description: It is locked, another addon requires it, or another change to it is under way.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "502":
          description: The callback failed, and the addon stays.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "503":
          description: The database or the page service is away.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
  /api/v1/addons/{name}/history:
    get:
      tags: [Addons]
      operationId: listAddonHistory
      summary: List an addon's changes, newest first
      description: For administrators. A history outlives its addon.
      security: [{ bearer: [] }]
      parameters:
        - name: name
          in: path
          required: true
          description: The name in the addon's manifest.
          schema: { type: string }
        - name: cursor
          in: query
          description: The next of an earlier page.
          schema: { type: string }
        - name: limit
          in: query
          description: The most entries in a page.
          schema: { type: integer, minimum: 1, maximum: 1000, default: 100 }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AddonHistory" }
        "400":
          description: The cursor or the limit is wrong.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "401": { $ref: "#/components/responses/NoToken" }
        "403": { $ref: "#/components/responses/WrongGroup" }
        "404":
          description: No addon has this name, and none has left a history under it.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
  /api/v1/addons/{name}/bundle:
    get:
      tags: [Addons]
      operationId: exportBundle
      summary: Export a bundle as a zip
      description: For administrators. An addon that a service runs is a 404.
      security: [{ bearer: [] }]
      parameters: [{ $ref: "#/components/parameters/AddonName" }]
      responses:
        "200":
          description: Its files.
          content:
            application/zip:
              schema: { type: string, format: binary }
        default: { $ref: "#/components/responses/AddonRefusal" }
  /api/v1/schemas/manifest.json:
    get:
      tags: [Addons]
      operationId: getManifestSchema
      summary: Read the manifest's JSON Schema
      description: For anyone.
      security: [{}]
      responses:
        "200":
          description: A JSON Schema, draft 2020-12.
          content:
            application/schema+json:
              schema: { type: object }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, bearerFormat: JWT }
  parameters:
    AddonName:
      name: name
      in: path
      required: true
      description: The name in the addon's manifest.
      schema: { type: string }
    AddonDryRun:
      name: dryRun
      in: query
      description: Only check, and say what would change.
      schema: { type: boolean, default: false }
    AddonConfirm:
      name: confirm
      in: query
      description: Accept a migration that loses data.
      schema: { type: boolean, default: false }
  responses:
    AddonRefusal:
      description: Why the call was refused, or failed.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    NoToken:
      description: The bearer token is missing or not valid.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    WrongGroup:
      description: The member is in no group that may make this call.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Addon:
      type: object
      required: [name, version, url, bundle, locked, revision, manifest]
      properties:
        name: { type: string }
        version: { type: string }
        url: { type: string, format: uri, description: The manifest's address. }
        bundle: { type: boolean, description: Whether the registry holds its files. }
        canary: { type: string, description: The version that is being rolled out. }
        locked: { type: boolean, description: Whether it can't be removed. }
        revision:
          type: integer
          format: int64
          description: The registry's revision when this addon last changed.
        outcome:
          type: string
          enum: [installed, upgraded, moved, unchanged, promoted, rolled_back]
          description: Only in the answer to a change.
        manifest:
          type: object
          description: >-
            The manifest as Inlay understood it, with defaults filled in and each parameter's
            default as text. /api/v1/schemas/manifest.json describes its keys.
    AddonListing:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Addon" }
        next:
          type: [string, "null"]
          description: The cursor of the page after this one.
    AddonPreview:
      type: object
      required: [name, outcome, keys, modules, screens, blocks, privileges, access, callbacks]
      properties:
        name: { type: string }
        outcome: { $ref: "#/components/schemas/AddonOutcome" }
        schema: { $ref: "#/components/schemas/SchemaMigration" }
        from: { type: string, description: The version that serves now. }
        to: { type: string, description: The version that would serve. }
        purge: { type: boolean, description: Only for a removal. }
        keys:
          type: array
          description: The manifest's top-level keys that an upgrade alters.
          items: { type: string }
        modules: { $ref: "#/components/schemas/AddonDifference" }
        screens: { $ref: "#/components/schemas/AddonDifference" }
        blocks: { $ref: "#/components/schemas/AddonDifference" }
        privileges: { $ref: "#/components/schemas/AddonDifference" }
        access:
          type: array
          description: What stays, but for other people.
          items:
            type: object
            required: [kind, name, from, to]
            properties:
              kind: { type: string, enum: [screen, block, privilege] }
              name: { type: string }
              from: { type: [string, array], items: { type: string } }
              to: { type: [string, array], items: { type: string } }
        callbacks:
          type: array
          items:
            type: object
            required: [event, url, timeoutMs]
            properties:
              event: { type: string, enum: [install, upgrade, uninstall] }
              url: { type: string, format: uri }
              timeoutMs: { type: integer }
    AddonOutcome:
      type: string
      enum:
        [installed, upgraded, moved, unchanged, removed, rollout_started, rollout_changed, promoted,
         rolled_back, options_changed, schema_changed]
    AddonDifference:
      type: object
      required: [added, removed, changed]
      properties:
        added: { type: array, items: { type: string } }
        removed: { type: array, items: { type: string } }
        changed:
          type: array
          items:
            type: object
            required: [name, keys]
            properties:
              name: { type: string }
              keys: { type: array, items: { type: string } }
    AddonHistory:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items:
            type: object
            required: [time, by, action, succeeded, version, url]
            properties:
              time: { type: string, format: date-time }
              by:
                type: object
                required: [id, name]
                properties:
                  id: { type: string }
                  name: { type: string }
              action: { $ref: "#/components/schemas/AddonOutcome" }
              detail: { type: string, description: "A rollout's share, why it ended, or the options that changed." }
              succeeded: { type: boolean }
              version: { type: string }
              from: { type: string, description: Only for an upgrade. }
              url: { type: string, format: uri }
              purge: { type: boolean, description: Only for a removal. }
              failure:
                type: string
                description: Why it failed, or what a forced removal passed over.
        next:
          type: [string, "null"]
          description: The cursor of the page after this one.
    Problem:
      type: object
      description: An RFC 9457 problem.
      required: [status, title, detail]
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
            required: [field, expected]
            properties:
              field: { type: string, description: The path to what is wrong. }
              value: { type: string, description: What was there; absent if nothing was. }
              expected: { type: string }
