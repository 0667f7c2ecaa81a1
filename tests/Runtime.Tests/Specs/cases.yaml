openapi: 3.1.0
info: {title: Closed sets and enums, version: "1"}
paths:
  /mark:
    get:
      operationId: getMark
      responses:
        "200":
          description: A mark
          headers:
            X-Left: {schema: {type: integer}}
            X-Until: {schema: {type: [string, "null"], format: date}}
            X-Kind: {required: true, schema: {const: mark}}
            X-Level: {schema: {$ref: "#/components/schemas/Level"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Mark"}}}
        "202": {description: Later}
        "204": {description: None}
        4XX: {description: Refused, content: {application/json: {schema: {type: number, format: decimal}}}}
components:
  schemas:
    Level: {type: integer, enum: [10, 20], x-enum-varnames: [Low, High]}
    Grade: {enum: ['"""', "né\u2028", ""], x-enum-varnames: [Quotes, Accent, Blank]}
    Mark: {oneOf: [{type: boolean}, {$ref: "#/components/schemas/Level"}, {$ref: "#/components/schemas/Grade"}]}
