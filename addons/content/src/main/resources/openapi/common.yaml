openapi: 3.1.0
info:
  title: Inlay content
  version: "1"
  description: The content types that the caller may read or write. Errors are RFC 9457 problems.
security: [{ bearer: [] }, {}]
paths:
  /api/v1/content/:
    get:
      summary: Lists the types that the caller may use
      responses: { "200": { description: "Items with addon, object and url" } }
  /api/v1/content/{addon}:
    get:
      summary: An addon's merged schema, and where each part came from
      parameters: [{ name: addon, in: path, required: true, schema: { type: string } }]
      responses:
        "200": { description: "merged and origins" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/content/links.json:
    get:
      summary: Lists the links in urlpath columns that lead nowhere
      parameters:
        - { $ref: "#/components/parameters/cursor" }
        - { name: host, in: query, description: The host of the app to try them in., schema: { type: string } }
      responses:
        "200": { description: "Items with addon, object, id, title, column, url and status" }
        default: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, bearerFormat: JWT }
  parameters:
    id: { name: id, in: path, required: true, description: The row's key or slug., schema: { type: string } }
    ifMatch: { name: If-Match, in: header, description: The ETag that the row must still have., schema: { type: string } }
    cursor: { name: cursor, in: query, description: The next of the page before., schema: { type: string } }
    include: { name: include, in: query, description: "Relations to add, with commas.", schema: { type: string } }
    sort: { name: sort, in: query, description: "Columns with commas, each with - before it to descend.", schema: { type: string } }
  responses:
    Problem:
      description: A refusal, with each wrong field in errors
      content: { application/problem+json: { schema: { type: object } } }
  schemas:
    File:
      type: object
      properties:
        name: { type: string }
        type: { type: string }
        size: { type: integer }
        url: { type: string }
