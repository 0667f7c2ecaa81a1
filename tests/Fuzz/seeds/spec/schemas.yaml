openapi: 3.1.0
info: {title: A, version: "1"}
components:
  schemas:
    A:
      oneOf: [{$ref: "#/components/schemas/B"}, {$ref: "#/components/schemas/C"}]
      discriminator: {propertyName: k, mapping: {b: "#/components/schemas/B"}}
    B:
      type: object
      required: [k]
      properties:
        k: {type: string, pattern: '^\w+$', xml: {attribute: true}}
        a: {type: [array, "null"], items: {$ref: "#/components/schemas/A"}, maxItems: 3}
      additionalProperties: {type: integer, format: int32, multipleOf: 2}
    C:
      allOf:
        - $ref: "#/components/schemas/B"
        - properties: {d: {type: string, format: date, readOnly: true, default: 2026-03-01}}
    D:
      anyOf: [{type: string}, {prefixItems: [{const: 1}]}]
      not: {enum: [x]}
