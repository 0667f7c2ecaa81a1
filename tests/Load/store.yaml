openapi: 3.0.3
info: {title: Store, version: "1"}
paths:
  /buffered:
    post:
      operationId: buffered
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses: {"200": {$ref: "#/components/responses/Stored"}}
  /streamed:
    post:
      operationId: streamed
      x-multipartgen-stream: true
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses: {"200": {$ref: "#/components/responses/Stored"}}
components:
  requestBodies:
    Upload:
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            required: [label, file]
            properties:
              label: {type: string}
              file: {type: string, format: binary}
  responses:
    Stored:
      description: What the handler saw
      content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}
  schemas:
    Receipt:
      type: object
      required: [label, fileName, sha256]
      properties:
        label: {type: string}
        fileName: {type: string}
        sha256: {type: string}
