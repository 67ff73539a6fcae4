openapi: 3.1.0
info: { title: Inlay's page service, version: "1" }
paths:
  /api/v1/apps/{app}/preview:
    parameters: [{ $ref: "#/components/parameters/app" }]
    post:
      tags: [Pages]
      operationId: preview
      summary: Render unsaved markup, a block or an addon's item (editors, administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/PreviewRequest" } } }
      responses:
        "200": { description: What the caller would see, content: { application/json: { schema: { $ref: "#/components/schemas/Preview" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/themes:
    get:
      tags: [Themes]
      operationId: listThemes
      summary: List the themes (editors, administrators)
      responses:
        "200": { description: All of them, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/Theme" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/themes/{theme}:
    parameters: [{ $ref: "#/components/parameters/theme" }]
    get:
      tags: [Themes]
      operationId: getTheme
      summary: Read a theme (editors, administrators)
      responses:
        "200": { description: The theme, content: { application/json: { schema: { $ref: "#/components/schemas/Theme" } } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Themes]
      operationId: putTheme
      summary: Create a theme, or change its title and parent (administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Theme" } } }
      responses:
        "200": { description: The theme, content: { application/json: { schema: { $ref: "#/components/schemas/Theme" } } } }
        "201": { description: The new theme, content: { application/json: { schema: { $ref: "#/components/schemas/Theme" } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Themes]
      operationId: deleteTheme
      summary: Delete a theme that nothing uses (administrators)
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/themes/{theme}/files:
    parameters: [{ $ref: "#/components/parameters/theme" }]
    get:
      tags: [Themes]
      operationId: listThemeFiles
      summary: List a theme's own files (administrators)
      parameters:
        - { $ref: "#/components/parameters/cursor" }
        - { $ref: "#/components/parameters/limit" }
      responses:
        "200": { description: A page of them, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/SiteFile" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/themes/{theme}/files/{path}:
    parameters: [{ $ref: "#/components/parameters/theme" }, { name: path, in: path, required: true, description: "theme.yaml, layouts/NAME.html, templates/ADDON/NAME.html or media/PATH.", schema: { type: string } }]
    get:
      tags: [Themes]
      operationId: getThemeFile
      summary: Read a file (administrators)
      responses:
        "200": { description: Its bytes, content: { application/octet-stream: { schema: { type: string, format: binary } } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Themes]
      operationId: putThemeFile
      summary: Check and save a file (administrators)
      parameters:
        - { $ref: "#/components/parameters/checkOnly" }
        - { name: reviewed, in: query, description: "Bases an unchanged override on today's original.", schema: { type: boolean } }
      requestBody:
        required: true
        content: { application/octet-stream: { schema: { type: string, format: binary } } }
      responses:
        "200": { description: The file, content: { application/json: { schema: { $ref: "#/components/schemas/SiteFile" } } } }
        "201": { description: The new file, content: { application/json: { schema: { $ref: "#/components/schemas/SiteFile" } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Themes]
      operationId: deleteThemeFile
      summary: Delete a file that was saved through the API (administrators)
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/themes/{theme}/overrides:
    parameters: [{ $ref: "#/components/parameters/theme" }]
    get:
      tags: [Themes]
      operationId: listOverrides
      summary: List what a theme can override, and how its overrides stand (administrators)
      parameters:
        - { name: addon, in: query, description: "Only this addon's.", schema: { type: string } }
      responses:
        "200": { description: "All of them, without their texts", content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/Override" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/themes/{theme}/overrides/{path}:
    parameters: [{ $ref: "#/components/parameters/theme" }, { name: path, in: path, required: true, description: "The file's path in the theme.", schema: { type: string } }]
    get:
      tags: [Themes]
      operationId: getOverride
      summary: Read an override beside its original (administrators)
      responses:
        "200": { description: The override, content: { application/json: { schema: { $ref: "#/components/schemas/Override" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/files:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Apps]
      operationId: listAppFiles
      summary: List an app's own files (editors, administrators)
      parameters:
        - { $ref: "#/components/parameters/cursor" }
        - { $ref: "#/components/parameters/limit" }
      responses:
        "200": { description: A page of them, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/SiteFile" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/files/{path}:
    parameters: [{ $ref: "#/components/parameters/app" }, { name: path, in: path, required: true, description: "media/PATH or languages/LANGUAGE.ini.", schema: { type: string } }]
    get:
      tags: [Apps]
      operationId: getAppFile
      summary: Read a file (editors, administrators)
      responses:
        "200": { description: Its bytes, content: { application/octet-stream: { schema: { type: string, format: binary } } } }
        default: { $ref: "#/components/responses/Refused" }
    put:
      tags: [Apps]
      operationId: putAppFile
      summary: Check and save a file (editors, administrators)
      parameters:
        - { $ref: "#/components/parameters/checkOnly" }
      requestBody:
        required: true
        content: { application/octet-stream: { schema: { type: string, format: binary } } }
      responses:
        "200": { description: The file, content: { application/json: { schema: { $ref: "#/components/schemas/SiteFile" } } } }
        "201": { description: The new file, content: { application/json: { schema: { $ref: "#/components/schemas/SiteFile" } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Apps]
      operationId: deleteAppFile
      summary: Delete a file that was saved through the API (editors, administrators)
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/strings:
    parameters: [{ $ref: "#/components/parameters/app" }]
    get:
      tags: [Languages]
      operationId: listStrings
      summary: List the language strings in force (editors, administrators)
      parameters:
        - { name: language, in: query, description: "By default the app's first.", schema: { type: string } }
        - { name: addon, in: query, description: "Only this addon's; inlay for Inlay's and the app's own.", schema: { type: string } }
        - { name: q, in: query, description: "Only those whose key or text holds this.", schema: { type: string } }
      responses:
        "200": { description: All of them, content: { application/json: { schema: { type: object, properties: { items: { type: array, items: { $ref: "#/components/schemas/LanguageString" } }, next: { type: [string, "null"] } } } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/apps/{app}/strings/{language}/{key}:
    parameters: [{ $ref: "#/components/parameters/app" }, { name: language, in: path, required: true, description: "A tag such as nl.", schema: { type: string } }, { name: key, in: path, required: true, description: "SIGN_IN, or polls:VOTE for an addon's.", schema: { type: string } }]
    put:
      tags: [Languages]
      operationId: putString
      summary: Override a string, or add one (editors, administrators)
      requestBody:
        required: true
        content: { application/json: { schema: { type: object, required: [value], properties: { value: { type: string, maxLength: 20000 } } } } }
      responses:
        "200": { description: The string, content: { application/json: { schema: { type: object, properties: { key: { type: string }, value: { type: string } } } } } }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Languages]
      operationId: deleteString
      summary: Remove an override (editors, administrators)
      responses:
        "204": { description: Deleted }
        default: { $ref: "#/components/responses/Refused" }
components:
  parameters:
    theme: { name: theme, in: path, required: true, schema: { type: string } }
    checkOnly: { name: dryRun, in: query, description: Checks the file and saves nothing., schema: { type: boolean } }
  schemas:
    PreviewRequest:
      type: object
      description: Give `format` and `body`, or `block`, or `type` and `data`.
      properties:
        format: { type: string, enum: [html, markdown, comcode] }
        body: { type: string }
        sanitize: { type: boolean, default: false, description: Removes script even if the caller may write it. }
        block:
          type: object
          required: [name]
          properties: { name: { type: string }, params: { type: object } }
        type: { type: string, description: What an addon's preview hook knows the item by. }
        data: { type: object }
        title: { type: string }
        layout: { type: string, default: default }
        zone: { type: string, default: site }
        page: { type: string, default: preview }
        language: { type: string }
    Preview:
      type: object
      properties:
        html: { type: string, description: The whole document. }
        content: { type: string, description: The page's own part of it. }
        warnings:
          type: array
          items: { type: object, properties: { line: { type: integer }, message: { type: string } } }
    Theme:
      type: object
      properties:
        name: { type: string, readOnly: true }
        title: { type: string }
        parent: { type: string, default: default }
        layouts: { type: array, readOnly: true, items: { type: string } }
    SiteFile:
      type: object
      properties:
        path: { type: string }
        size: { type: integer }
        fingerprint: { type: string, description: "The first 16 hexadecimal digits of its SHA-256." }
        origin: { type: string, enum: [api, folder, bundled] }
    Override:
      type: object
      properties:
        path: { type: string }
        addon: { type: string }
        kind: { type: string, enum: [layout, template, stylesheet] }
        overridden: { type: boolean }
        outdated: { type: boolean, description: The original has changed since the override was saved. }
        original: { type: string }
        source: { type: string, description: The override's text. }
        basedOn: { type: string, description: The original when the override was saved. }
    LanguageString:
      type: object
      properties:
        key: { type: string }
        addon: { type: string }
        original: { type: string, description: What the packs give without the app's overrides. }
        value: { type: string }
        overridden: { type: boolean }
        translated: { type: boolean, description: False if another language stands in. }
