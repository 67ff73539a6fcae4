paths:
  /api/v1/sessions:
    parameters:
      - { name: user, in: query, description: "Another member's id, for administrators.", schema: { type: string } }
    get:
      tags: [Sessions]
      operationId: listSessions
      summary: List the caller's sessions (members), or anyone's (administrators)
      parameters:
        - { name: all, in: query, description: "Every member's, for administrators.", schema: { type: boolean } }
        - { $ref: "#/components/parameters/cursor" }
        - { $ref: "#/components/parameters/limit" }
      responses:
        "200":
          description: One page of the list
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/Session" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Refused" }
    delete:
      tags: [Sessions]
      operationId: endSessions
      summary: End all of one member's sessions
      responses:
        "204": { description: Ended }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/sessions/{id}:
    delete:
      tags: [Sessions]
      operationId: endSession
      summary: End one of the caller's sessions (members), or anyone's (administrators)
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        "204": { description: Ended }
        default: { $ref: "#/components/responses/Refused" }
  /api/v1/security-log:
    get:
      tags: [Sessions]
      operationId: readSecurityLog
      summary: Read the security log, newest first (administrators)
      parameters: [{ $ref: "#/components/parameters/cursor" }, { $ref: "#/components/parameters/limit" }]
      responses:
        "200":
          description: One page of the log
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/Incident" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Refused" }
components:
  schemas:
    Session:
      type: object
      properties:
        id: { type: string, description: Not the cookie's value. It only names the session in this API. }
        app: { type: string }
        user: { type: string }
        name: { type: string }
        began: { type: string, format: date-time }
        seen: { type: string, format: date-time }
        address: { type: string }
        agent: { type: string }
    Incident:
      type: object
      properties:
        time: { type: string, format: date-time }
        kind: { type: string, enum: [token, csrf, replay, path, denied, rate, fingerprint, sign-in] }
        detail: { type: string }
        host: { type: string }
        method: { type: string }
        path: { type: string }
        client: { type: string }
        user: { type: string }
        requestId: { type: string }
