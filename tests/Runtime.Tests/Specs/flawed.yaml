openapi: 3.0.3
info: {title: Flaws that published specs have, version: "1"}
paths:
  /pages/{name}{extension}:
    get:
      operationId: getPage
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: extension, in: path, required: true, schema: {type: string, enum: [.gz, .tar.gz, " é"]}}
      responses: &echo {"200": {description: Echo, content: {text/plain: {schema: {type: string}}}}}
  /projects/{id}{.format}:
    get:
      operationId: getProject
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: .format, in: path, required: true, schema: {type: string}}
      responses: *echo
  /choices:
    post:
      operationId: choose
      requestBody:
        required: true
        content:
          multipart/form-data: &choice {schema: {$ref: "#/components/schemas/Choice"}}
          application/xml: *choice
      responses: *echo
  /users:
    post:
      operationId: addUser
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - {type: object, additionalProperties: {type: object}}
                - {properties: {enabled: {type: boolean}}}
      responses: *echo
  /closed:
    post:
      operationId: addClosed
      requestBody:
        required: true
        content:
          application/json:
            schema:
              additionalProperties: false
              oneOf: [{$ref: "#/components/schemas/Tool"}, {required: [size], properties: {size: {type: integer}}}]
      responses: *echo
  /bundles:
    post:
      operationId: addBundle
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/mixed:
            schema: {properties: {file: {type: string, format: binary}, pages: {type: integer}}}
      responses: *echo
  /garages:
    post:
      operationId: park
      requestBody:
        required: true
        content:
          application/json: &vehicle {schema: {$ref: "#/components/schemas/Vehicle"}}
          application/xml: *vehicle
          multipart/form-data: *vehicle
      responses: *echo
  /clip:
    get:
      operationId: getClip
      responses:
        "200":
          description: A recording
          content: {audio/*: &file {schema: {type: string, format: binary}}, video/*: *file}
  /ticket:
    put:
      operationId: putTicket
      requestBody: {required: true, content: &ticket {application/json: {schema: {$ref: "#/components/schemas/Ticket"}}}}
      responses: {"200": {description: The ticket, content: *ticket}}
components:
  schemas:
    Ticket: {type: object, required: [id], properties: {id: {type: string, nullable: true, readOnly: true}}}
    Vehicle: {type: object, discriminator: {propertyName: kind}, properties: {kind: {type: string, readOnly: true}}}
    Bus: {allOf: [{$ref: "#/components/schemas/Vehicle"}, {properties: {seats: {type: integer}}}]}
    Tool: {type: object, required: [type], properties: {type: {type: string}}}
    Choice:
      type: object
      properties:
        tool:
          oneOf: [{type: integer}, {$ref: "#/components/schemas/Tool"}]
          discriminator: {propertyName: type}
