openapi: 3.1.0
info: {title: An API among the middleware of an ordinary app, version: "1"}
paths:
  /open:
    get:
      operationId: open
      responses: &text {"200": {description: Text, content: {text/plain: {schema: {type: string}}}}}
  /secret:
    get: {operationId: secret, security: [{key: []}], responses: *text}
    put: {operationId: putSecret, security: [{key: []}], responses: *text}
  /admin:
    get: {operationId: admin, security: [{oauth: [admin]}], responses: *text}
  /search:
    get: {operationId: search, security: [{queryKey: []}], responses: *text}
  /basic:
    post: {operationId: postBasic, security: [{basic: []}], responses: *text}
  /negotiate:
    post: {operationId: postNegotiate, security: [{negotiate: []}], responses: *text}
  /certificate:
    post: {operationId: postCertificate, security: [{certificate: []}], responses: *text}
  /token:
    post: {operationId: postToken, security: [{oauth: []}], responses: *text}
  /basic-and-key:
    post: {operationId: postBasicAndKey, security: [{basic: [], key: []}], responses: *text}
  /picture:
    post:
      operationId: picture
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {required: [file], properties: {file: &file {type: string, format: binary}}}
            encoding: {file: {contentType: "image/*"}}
      responses: *text
    put:
      operationId: putPicture
      requestBody: {required: true, content: {image/*: {schema: *file}}}
      responses: *text
  /mirror:
    post:
      operationId: mirror
      requestBody: {required: true, content: &bytes {application/octet-stream: {schema: *file}}}
      responses: {"200": {description: The same bytes, content: *bytes}, "409": {description: Not wanted}}
  /objects:
    put:
      operationId: putObject
      parameters: [{name: Content-Encoding, in: header, schema: {type: string}}]
      requestBody: {required: true, content: *bytes}
      responses: *text
  /lines:
    post:
      operationId: postLines
      requestBody: {required: true, content: {application/jsonl: {schema: {type: array, items: {type: integer}}}}}
      responses: *text
  /moved:
    get:
      operationId: moved
      parameters: [{name: If-Modified-Since, in: header, schema: {type: string, format: date-time}}]
      responses: {"302": {description: Elsewhere, headers: {Location: {required: true, schema: {type: string}}}}}
  /report:
    get:
      operationId: getReport
      responses:
        "200":
          description: A report
          content: {application/json: &report {schema: {$ref: "#/components/schemas/Report"}}, application/xml: *report}
        2XX: {description: Another success, content: {application/json: *report}}
        "404": {description: None}
        4XX: {description: Refused}
        default: {description: Failed}
  /accounts:
    post:
      operationId: addAccount
      parameters:
        - {name: pin, in: query, schema: {type: string, format: password, pattern: "^[0-9]+$"}}
        - {name: X-Key, in: header, schema: {type: string, format: uuid}}
      requestBody:
        content:
          application/json: &account {schema: {$ref: "#/components/schemas/Account"}}
          application/xml: *account
          application/x-www-form-urlencoded: *account
          multipart/form-data: *account
      responses: {"200": {description: Added, content: {application/json: *account}}}
components:
  schemas:
    Level: {type: integer, enum: [1, 2], x-enum-varnames: [Low, High]}
    Report:
      type: object
      properties:
        tags: {type: array, items: {type: string}}
        gaps: {type: array, items: {type: [string, "null"]}}
        level: {$ref: "#/components/schemas/Level"}
        notes: {type: object, additionalProperties: {type: string}}
        parts: {type: array, items: {$ref: "#/components/schemas/Report"}}
    Account:
      type: object
      properties:
        age: {type: integer}
        password: {type: string, format: password, pattern: "^[0-9]+$"}
        codes: {type: array, writeOnly: true, items: {type: integer}}
        deputy: {$ref: "#/components/schemas/Account"}
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
    queryKey: {type: apiKey, in: query, name: key}
    basic: {type: http, scheme: basic}
    negotiate: {type: http, scheme: negotiate}
    certificate: {type: mutualTLS}
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {admin: Everything}}}}
