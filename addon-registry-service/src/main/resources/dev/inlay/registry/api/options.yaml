tags:
  - name: Options
    description: The values that an app gives to an addon's options.
paths:
  /api/v1/addons/{name}/options/{app}:
    parameters:
      - { $ref: "#/components/parameters/AddonName" }
      - { name: app, in: path, required: true, description: The app's name., schema: { type: string } }
    get:
      tags: [Options]
      operationId: getAddonOptions
      summary: Read what an app has set
      description: For administrators.
      security: [{ bearer: [] }]
      responses:
        "200":
          description: The values.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OptionSheet" }
        default: { $ref: "#/components/responses/AddonRefusal" }
    patch:
      tags: [Options]
      operationId: patchAddonOptions
      summary: Set some options
      description: For administrators.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OptionChange" }
      responses:
        "200":
          description: The values as they now are.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OptionSheet" }
        default: { $ref: "#/components/responses/AddonRefusal" }
    put:
      tags: [Options]
      operationId: putAddonOptions
      summary: Set some options and reset the others
      description: For administrators. Secrets and hidden options stay unless they are named.
      security: [{ bearer: [] }]
      parameters:
        - { $ref: "#/components/parameters/AddonDryRun" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OptionChange" }
      responses:
        "200":
          description: The values as they now are.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OptionSheet" }
        default: { $ref: "#/components/responses/AddonRefusal" }
components:
  schemas:
    OptionChange:
      type: object
      required: [values]
      properties:
        values: { type: object, description: By option. Null goes back to the default. }
    OptionSheet:
      type: object
      required: [values, secrets, hidden]
      properties:
        values: { type: object, description: "Those that the app has set, but for secrets." }
        secrets: { type: array, items: { type: string }, description: The secrets that are set. }
        hidden: { type: array, items: { type: string }, description: Those that need an absent addon. }
        changed: { type: array, items: { type: string }, description: Those that this call alters. }
