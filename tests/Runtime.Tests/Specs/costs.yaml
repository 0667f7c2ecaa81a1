openapi: 3.2.0
info: {title: Costs, version: "1"}
paths:
  /ledger:
    post:
      operationId: postLedger
      requestBody:
        required: true
        content:
          application/json: &ledger {schema: {$ref: "#/components/schemas/Ledger"}}
          application/xml: *ledger
          application/x-www-form-urlencoded: *ledger
          multipart/form-data: *ledger
      responses: &done {"200": {description: Done, content: {text/plain: {schema: {type: string}}}}}
  /scan:
    post:
      operationId: postScan
      requestBody:
        required: true
        content: {multipart/form-data: {schema: {required: [scan], properties: {scan: {type: string, format: binary}}}}}
      responses: *done
  /words:
    post:
      operationId: postWords
      requestBody: {required: true, content: {application/jsonl: {itemSchema: {type: string, pattern: "^(?!x)"}}}}
      responses: *done
components:
  schemas:
    Ledger:
      type: object
      properties:
        memo: {type: string}
        amounts: {type: array, items: {type: integer}}
        extras: {type: array, items: {}}
        top: {type: array, maxItems: 3, uniqueItems: true, items: {$ref: "#/components/schemas/Ledger"}}
        labels: {type: object, maxProperties: 3, additionalProperties: {type: string}}
        primes: {type: array, items: {type: integer, not: {multipleOf: 2}}}
        stage: {$ref: "#/components/schemas/Stage"}
        fork: {$ref: "#/components/schemas/Fork"}
        sealed: {$ref: "#/components/schemas/Sealed"}
        chore: {$ref: "#/components/schemas/Chore"}
        folder: {$ref: "#/components/schemas/Folder"}
        nest: {$ref: "#/components/schemas/Nest"}
    Stage:
      type: object
      properties: {open: {type: boolean}, then: {$ref: "#/components/schemas/Stage"}}
      if: {required: [open]}
      then: {properties: {then: {$ref: "#/components/schemas/Stage"}}}
      else: {required: [reason]}
    Fork:
      type: object
      properties: {open: {type: boolean}, then: {$ref: "#/components/schemas/Fork"}}
      anyOf:
        - {required: [reason], properties: {then: {$ref: "#/components/schemas/Fork"}}}
        - {required: [open], properties: {then: {$ref: "#/components/schemas/Fork"}}}
    Folder:
      type: object
      properties: {id: {type: number}, inside: {type: array, uniqueItems: true, items: {$ref: "#/components/schemas/Folder"}}}
    Nest:
      oneOf:
        - {type: integer}
        - {type: array, maxItems: 1, items: {$ref: "#/components/schemas/Nest"}}
        - {type: array, minItems: 2, items: {$ref: "#/components/schemas/Nest"}}
    Sealed:
      anyOf:
        - properties: {then: {$ref: "#/components/schemas/Sealed"}}
        - properties: {then: {$ref: "#/components/schemas/Sealed"}, open: {}}
        - {}
      unevaluatedProperties: false
    Chore:
      anyOf:
        - {required: [kind], properties: {then: {$ref: "#/components/schemas/Chore"}, kind: {const: wash}}}
        - {required: [kind, room], properties: {then: {$ref: "#/components/schemas/Chore"}, kind: {const: sweep}, room: {type: string}}}
