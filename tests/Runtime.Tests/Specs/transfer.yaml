openapi: 3.1.0
info: {title: Uploads and downloads, version: "1"}
servers: [{url: /relative}, {url: "https://files.example/v1"}]
paths:
  /buffered:
    post:
      operationId: buffered
      requestBody: &document
        required: true
        content: {multipart/form-data: {schema: {$ref: "#/components/schemas/Document"}}}
      responses: &echo {"200": {description: Echo, content: {text/plain: {schema: {type: string}}}}}
  /streamed:
    post:
      operationId: streamed
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: {note: {type: string}, file: &file {type: string, format: binary}}
      responses: *echo
  /album:
    post:
      operationId: album
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {note: {type: string}, photos: {type: array, items: *file}}}
      responses: *echo
  /raw:
    put:
      operationId: raw
      requestBody: {required: true, content: {"*/*": {schema: *file}}}
      responses: *echo
  /download:
    get:
      operationId: download
      responses:
        "200":
          description: A file
          headers: {ETag: {schema: {type: string}}, Set-Cookie: {schema: {type: array, items: {type: string}}}}
          content: {"*/*": {schema: *file}}
  /document:
    get:
      operationId: getDocument
      responses:
        "200":
          description: Fields and a file
          content: {multipart/form-data: {schema: {$ref: "#/components/schemas/Document"}}}
  /gallery:
    get:
      operationId: getGallery
      x-multipartgen-stream: true
      responses:
        "200":
          description: Fields and live files
          content:
            multipart/mixed:
              schema: {type: object, properties: {year: {type: integer}, photos: {type: array, items: *file}}}
  /status:
    get:
      operationId: getStatus
      responses:
        "200":
          description: How things stand
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        "204": {description: Nothing yet}
components:
  schemas:
    Document:
      type: object
      required: [file]
      properties: {file: *file, note: {type: string}, pages: {type: integer}, extras: {type: array, items: *file}}
    Phase: {type: string, enum: [queued, done]}
    Status:
      type: object
      required: [phase]
      properties: {phase: {$ref: "#/components/schemas/Phase"}, percent: {type: integer, maximum: 100, default: 0}}
