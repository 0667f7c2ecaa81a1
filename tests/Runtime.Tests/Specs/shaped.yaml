openapi: 3.1.0
info: {title: Shaped, version: "1"}
paths:
  /nested:
    post:
      operationId: nested
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [document]
              properties:
                note: {type: string}
                document:
                  type: object
                  required: [title, content]
                  properties:
                    content: {$ref: "#/components/schemas/Blob"}
                    title: {type: string}
                    pages: {type: integer}
      responses: &echo
        "200": {description: Echo, content: {text/plain: {schema: {type: string}}}}
  /tagged:
    post:
      operationId: tagged
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              oneOf: [{$ref: "#/components/schemas/Photo"}, {$ref: "#/components/schemas/Clip"}, {$ref: "#/components/schemas/Link"}]
              discriminator: {propertyName: kind}
      responses: *echo
  /untagged:
    post:
      operationId: untagged
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              anyOf:
                - {type: object, required: [file], properties: {use: {const: avatar}, file: {$ref: "#/components/schemas/Blob"}}}
                - type: object
                  required: [file, owner]
                  properties: {use: {const: scan}, owner: {type: string}, file: {$ref: "#/components/schemas/Blob"}}
                - {type: object, required: [archive], properties: {archive: {$ref: "#/components/schemas/Blob"}}}
      responses: *echo
  /either:
    post:
      operationId: either
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                source: {oneOf: [{$ref: "#/components/schemas/Blob"}, {type: string, format: uri}]}
      responses: *echo
  /inherited:
    post:
      operationId: inherited
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data: {schema: {$ref: "#/components/schemas/Item"}}
      responses: *echo
components:
  schemas:
    Blob: {type: string, format: binary}
    Photo:
      type: object
      required: [kind, file]
      properties: {kind: {type: string}, file: {type: string, format: binary, minLength: 2, maxLength: 10}}
    Clip:
      type: object
      required: [kind, file]
      properties: {kind: {type: string}, file: {$ref: "#/components/schemas/Blob"}, poster: {$ref: "#/components/schemas/Blob"}}
    Link:
      type: object
      required: [kind, file]
      properties: {kind: {type: string}, file: {type: string}}
    Item:
      type: object
      required: [type]
      properties: {type: {type: string}}
      discriminator: {propertyName: type}
    Scan:
      allOf: [{$ref: "#/components/schemas/Item"}, {type: object, properties: {file: {$ref: "#/components/schemas/Blob"}}}]
