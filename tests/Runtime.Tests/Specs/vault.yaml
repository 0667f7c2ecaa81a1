openapi: 3.1.0
info: {title: Security, version: "1"}
servers: [{url: "https://vault.example"}]
security: [{oauth: [read]}]
paths:
  /inherited:
    get: {operationId: inherited, responses: &none {"204": {description: Done}}}
  /open:
    get: {operationId: open, security: [], responses: *none}
  /optional:
    get: {operationId: optional, security: [{}, {bearer: []}], responses: *none}
  /either:
    get: {operationId: either, security: [{oauth: [read, write]}, {key: []}], responses: *none}
  /both:
    get: {operationId: both, security: [{bearer: [], key: []}], responses: *none}
  /legacy:
    get: {operationId: legacy, security: [{basic: [], queryKey: []}], responses: *none}
  /form:
    post:
      operationId: form
      security: [{session: []}, {bearer: []}]
      requestBody:
        required: true
        content: {multipart/form-data: {schema: {type: object, properties: {note: {type: string}}}}}
      responses: *none
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    basic: {type: http, scheme: basic}
    key: {type: apiKey, in: header, name: X-Key}
    queryKey: {type: apiKey, in: query, name: key}
    session: {type: apiKey, in: cookie, name: session}
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {read: Read, write: Write}}}}
