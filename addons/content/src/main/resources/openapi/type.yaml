# The calls of one type, whose id takes the place of the word in capitals.
x-shared:
  - &problem { $ref: "#/components/responses/Problem" }
  - &id { $ref: "#/components/parameters/id" }
  - &ifMatch { $ref: "#/components/parameters/ifMatch" }
  - &schema { $ref: "#/components/schemas/TYPE" }
  - &row
    description: The row
    headers: { ETag: { schema: { type: string } } }
    content: { application/json: { schema: *schema } }
list:
  get:
    tags: [TYPE]
    summary: Lists rows
    parameters:
      - { $ref: "#/components/parameters/sort" }
      - { $ref: "#/components/parameters/cursor" }
      - { $ref: "#/components/parameters/include" }
      - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
      - { name: count, in: query, description: Whether to add total., schema: { type: boolean } }
      - { name: q, in: query, description: Text that any column holds., schema: { type: string } }
    responses:
      "200":
        description: One page
        content:
          application/json:
            schema:
              type: object
              properties:
                items: { type: array, items: *schema }
                next: { type: [string, "null"] }
                total: { type: integer }
      default: *problem
  post:
    tags: [TYPE]
    summary: Adds a row
    requestBody:
      required: true
      content:
        application/json: { schema: { $ref: "#/components/schemas/TYPE.new" } }
        multipart/form-data: { schema: { type: object } }
    responses: { "201": *row, default: *problem }
csv:
  get:
    tags: [TYPE]
    summary: Exports rows, with a list's filters
    parameters: [{ $ref: "#/components/parameters/sort" }]
    responses:
      "200": { description: The rows, content: { text/csv: { schema: { type: string } } } }
      default: *problem
  post:
    tags: [TYPE]
    summary: Imports all of a file's rows, or none
    requestBody: { required: true, content: { text/csv: { schema: { type: string } } } }
    responses: { "200": { description: The counts created and updated }, default: *problem }
row:
  parameters: [*id]
  get:
    tags: [TYPE]
    summary: Reads a row
    parameters: [{ $ref: "#/components/parameters/include" }]
    responses: { "200": *row, "301": { description: An old slug }, default: *problem }
  patch:
    tags: [TYPE]
    summary: Changes the columns that are given
    parameters: [*ifMatch]
    requestBody: { required: true, content: { application/json: { schema: *schema } } }
    responses: { "200": *row, default: *problem }
  delete:
    tags: [TYPE]
    summary: Deletes a row
    parameters: [*ifMatch]
    responses: { "204": { description: Deleted }, default: *problem }
file:
  parameters: [*id]
  get:
    tags: [TYPE]
    summary: Downloads the file, or a range of it
    responses: { "200": { description: The file }, "206": { description: The range }, default: *problem }
  put:
    tags: [TYPE]
    summary: Uploads the file
    parameters: [*ifMatch, { name: name, in: query, required: true, schema: { type: string } }]
    requestBody: { required: true, content: { application/octet-stream: {} } }
    responses: { "200": *row, default: *problem }
  delete:
    tags: [TYPE]
    summary: Removes the file
    responses: { "200": *row, default: *problem }
method:
  tags: [TYPE]
  parameters: [*id, *ifMatch]
  requestBody: { content: { application/json: { schema: { type: object } } } }
  responses: { "200": { description: "The row, or what the method gives" }, default: *problem }
