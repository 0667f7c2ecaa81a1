swagger: "2.0"
info: {title: A, version: "1"}
host: a.example
basePath: /v1
consumes: [multipart/form-data]
securityDefinitions: {b: {type: basic}}
paths:
  /a:
    post:
      parameters:
        - {name: f, in: formData, type: file}
        - {name: t, in: query, type: array, items: {type: string}, collectionFormat: tsv}
      responses: {200: {description: Ok, schema: {$ref: "#/definitions/B"}}}
definitions:
  A: {type: object, discriminator: k, required: [k], properties: {k: {type: string}}}
  B: {allOf: [{$ref: "#/definitions/A"}]}
