tags:
  - name: Rollouts
    description: Two versions of an addon side by side, and how each does.
paths:
  /api/v1/addons/{name}/rollout:
    parameters:
      - { $ref: "#/components/parameters/AddonName" }
    get:
      tags: [Rollouts]
      operationId: getRollout
      summary: Read the rollout under way
      description: For administrators, and for the addon's own client. 404 if there is none.
      security: [{ bearer: [] }]
      responses:
        "200":
          description: The rollout.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Rollout" }
        default: { $ref: "#/components/responses/AddonRefusal" }
    put:
      tags: [Rollouts]
      operationId: putRollout
      summary: Start a rollout, or change its terms
      description: For administrators, and for the addon's own client. What is left out keeps its value.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
        - { name: percent, in: query, description: Only with a zip., schema: { type: integer } }
        - { name: group, in: query, description: Only with a zip., schema: { type: array, items: { type: string } } }
        - { name: maxErrorRate, in: query, description: Only with a zip., schema: { type: number } }
        - { name: minCalls, in: query, description: Only with a zip., schema: { type: integer } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RolloutTerms" }
          application/zip:
            schema: { type: string, format: binary, description: The canary's bundle. }
      responses:
        "200":
          description: The rollout; an AddonPreview for a dry run.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Rollout" }
        default: { $ref: "#/components/responses/AddonRefusal" }
    delete:
      tags: [Rollouts]
      operationId: rollBack
      summary: Withdraw the canary
      description: For administrators, and for the addon's own client.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
      responses:
        "200":
          description: The addon.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Addon" }
        default: { $ref: "#/components/responses/AddonRefusal" }
  /api/v1/addons/{name}/rollout/promote:
    parameters:
      - { $ref: "#/components/parameters/AddonName" }
    post:
      tags: [Rollouts]
      operationId: promoteCanary
      summary: Make the canary the stable version
      description: For administrators, and for the addon's own client.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
      responses:
        "200":
          description: The addon.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Addon" }
        default: { $ref: "#/components/responses/AddonRefusal" }
  /api/v1/statistics:
    get:
      tags: [Rollouts]
      operationId: getStatistics
      summary: Read the traffic, and the calls to each version of each addon
      description: For administrators and editors.
      security: [{ bearer: [] }]
      parameters:
        - { name: minutes, in: query, description: How far back., schema: { type: integer, minimum: 1, maximum: 1440, default: 60 } }
      responses:
        "200":
          description: At most 60 points a series, oldest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Statistics" }
        default: { $ref: "#/components/responses/AddonRefusal" }
components:
  schemas:
    RolloutTerms:
      type: object
      properties:
        url: { type: string, format: uri, description: The canary's manifest. }
        percent: { type: integer, minimum: 0, maximum: 100, default: 0 }
        groups: { type: array, maxItems: 100, items: { type: string } }
        maxErrorRate: { type: number, minimum: 0, maximum: 1, default: 0.05 }
        minCalls: { type: integer, minimum: 1, maximum: 1000000, default: 20 }
    Rollout:
      allOf:
        - { $ref: "#/components/schemas/RolloutTerms" }
        - type: object
          required: [stable, version, started, health]
          properties:
            stable: { type: string, description: The stable version. }
            version: { type: string, description: The canary's version. }
            started: { type: string, format: date-time }
            health:
              type: object
              description: Over the last five minutes.
              properties:
                stable: { $ref: "#/components/schemas/CallHealth" }
                canary: { $ref: "#/components/schemas/CallHealth" }
    CallHealth:
      type: object
      required: [calls, errors, meanMs]
      properties:
        calls: { type: integer }
        errors: { type: integer }
        meanMs: { type: number }
    Statistics:
      type: object
      required: [stepSeconds, traffic, addons]
      properties:
        stepSeconds: { type: integer }
        traffic:
          type: array
          items:
            type: object
            properties:
              time: { type: string, format: date-time }
              hits: { type: integer }
              stale: { type: integer }
              misses: { type: integer }
              errors: { type: integer }
        addons:
          type: array
          items:
            allOf: [{ $ref: "#/components/schemas/CallHealth" }]
            properties:
              addon: { type: string }
              version: { type: string }
              points:
                type: array
                items:
                  allOf: [{ $ref: "#/components/schemas/CallHealth" }]
                  properties:
                    time: { type: string, format: date-time }
