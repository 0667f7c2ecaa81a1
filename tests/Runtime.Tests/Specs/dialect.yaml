openapi: 3.1.0
info: {title: What real servers want and answer, version: "1"}
paths:
  /charges:
    post:
      operationId: charge
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                expand: &strings {type: array, items: {type: string}}
                options: {type: object, properties: {types: *strings}}
                tags: *strings
            encoding: {expand: &deep {style: deepObject, explode: true}, options: *deep}
      responses: &text {"200": {description: Text, content: {text/plain: {schema: {type: string}}}}}
  /edits:
    post:
      operationId: edit
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              properties:
                size: {$ref: "#/components/schemas/Size"}
                image: &images {type: array, items: &file {type: string, format: binary}}
      responses: *text
    put:
      operationId: editLive
      x-multipartgen-stream: true
      requestBody: {required: true, content: {multipart/form-data: {schema: {properties: {image: *images}}}}}
      responses: *text
  /file:
    get: {operationId: getFile, responses: {"200": {description: A file, content: {image/png: {schema: *file}}}}}
  /names:
    get: {operationId: getNames, responses: {"200": {description: Names, content: {application/json: {schema: *strings}}}}}
  /counts:
    get:
      operationId: getCounts
      responses: {"200": {description: Counts, content: {application/jsonl: {schema: {type: array, items: {type: integer}}}}}}
components:
  schemas:
    Size: {anyOf: [{type: string}, {type: integer}]}
