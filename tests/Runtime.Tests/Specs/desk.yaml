openapi: 3.1.0
info: {title: Everyday work, version: "1"}
paths:
  /notes/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: getNote
      summary: Reads a note.
      deprecated: true
      parameters:
        - {name: tags, in: query, schema: {type: array, items: {type: string}}}
        - {name: X-Tone, in: header, required: true, schema: {type: string, enum: [loud, soft]}}
      responses:
        "200": {description: The note, content: &note {application/json: {schema: {$ref: "#/components/schemas/Note"}}}}
        "404": {description: None, content: &error {application/vnd.desk+json: {schema: {$ref: "#/components/schemas/Error"}}}}
        default: {description: Failed, content: *error}
    put:
      operationId: putNote
      security: [{key: []}]
      requestBody: {required: true, content: *note}
      responses:
        "200": {description: Replaced, content: *note}
        "201": {description: Made, content: *note}
        4XX: {description: Refused, content: *error}
    delete:
      operationId: deleteNote
      responses: {"200": {description: Deleted, content: *note}, "204": {description: There was none}, "409": {description: In use}}
    post:
      operationId: attach
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [file]
              properties: {id: {type: string}, pages: {type: array, items: {type: integer}}, file: {type: string, format: binary}}
      responses: {"200": {description: The picture, content: {image/*: {schema: {type: string, format: binary}}}}}
  /count:
    get:
      operationId: count
      parameters: &from [{name: from, in: query, required: true, schema: {type: integer}}]
      responses: {default: {description: A count, content: {application/json: {schema: {type: integer}}}}}
  /nested:
    get:
      operationId: nestedError
      parameters: *from
      responses:
        "204": &done {description: Done}
        "400":
          description: Refused
          content:
            application/json:
              schema:
                additionalProperties: false
                required: [success, error]
                properties:
                  success: {type: boolean}
                  error:
                    required: [code, param]
                    properties:
                      code: {type: integer}
                      param: {type: [string, "null"]}
                      details: {type: array, items: {required: [field, message], properties: {field: {type: string}, message: {type: string}}}}
  /unknowable:
    get:
      operationId: unknowableError
      parameters: *from
      responses:
        "204": *done
        "400": {description: Refused, content: {application/json: {schema: {required: [ticket], properties: {ticket: {type: string}}}}}}
components:
  schemas:
    Note: {type: object, required: [title], properties: {title: {type: string}}}
    Error: {type: object, required: [code, message], properties: {code: {type: string}, message: {type: string}}}
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
