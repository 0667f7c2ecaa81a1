openapi: 3.1.0
info: {title: Responses that depart from their spec, version: "1"}
servers: [{url: "https://drift.example"}]
paths:
  /order:
    get:
      operationId: getOrder
      responses:
        "200":
          description: An order
          content: {application/json: &order {schema: {$ref: "#/components/schemas/Order"}}}
  /item:
    get:
      operationId: getItem
      responses:
        "200":
          description: An item
          headers: {X-Rate: {schema: {type: integer}}}
          content:
            application/xml: &item {schema: {$ref: "#/components/schemas/Item"}}
  /form:
    get: {operationId: getForm, responses: {"200": {description: An item, content: {multipart/form-data: *item}}}}
  /live:
    get:
      operationId: getLive
      x-multipartgen-stream: true
      responses:
        "200":
          description: A file
          content:
            multipart/form-data:
              schema:
                required: [tags, file]
                properties: {tags: {type: array, items: {type: string}}, qty: {type: integer}, file: {type: string, format: binary}}
  /items:
    get:
      operationId: getItems
      responses: {"200": {description: Items, content: {application/json: &items {schema: {type: array, items: {$ref: "#/components/schemas/Item"}}}}}}
  /lines:
    get: {operationId: getLines, responses: {"200": {description: Items, content: {application/jsonl: *items}}}}
  /events:
    get: {operationId: getEvents, responses: {"200": {description: Items, content: {text/event-stream: *items}}}}
  /step:
    get: {operationId: getStep, responses: {"200": {description: A step, content: {application/json: {schema: {$ref: "#/components/schemas/Step"}}}}}}
  /payment:
    get: {operationId: getPayment, responses: {"200": {description: Paid, content: {application/xml: {schema: {$ref: "#/components/schemas/Payment"}}}}}}
components:
  schemas:
    Order:
      type: object
      required: [id, note, items, labels, buyer, placed, owner, state, refund]
      properties:
        id: {type: string}
        note: {type: [string, "null"]}
        items: {type: array, items: {$ref: "#/components/schemas/Item"}}
        labels: {type: object, additionalProperties: {type: integer}}
        buyer: {$ref: "#/components/schemas/Person"}
        placed: {type: string, format: date-time}
        owner: {type: string, format: uuid}
        state: {$ref: "#/components/schemas/State"}
        refund: {$ref: "#/components/schemas/Payment"}
        rank: {type: integer}
        pin: {type: integer, writeOnly: true}
        payment: {$ref: "#/components/schemas/Payment"}
        steps: {type: array, items: {$ref: "#/components/schemas/Step"}}
    State: {type: string, enum: [open, paid]}
    Item:
      type: object
      required: [sku, qty]
      properties: {sku: {type: string}, qty: {type: integer}, sizes: {type: array, items: {type: integer}}}
    Person:
      type: object
      required: [name, born, vip]
      properties: {name: {type: string}, born: {type: string, format: date}, vip: {type: boolean}}
    Payment:
      oneOf: [{$ref: "#/components/schemas/Card"}, {$ref: "#/components/schemas/Wire"}]
      discriminator: {propertyName: kind, mapping: {card: "#/components/schemas/Card", wire: "#/components/schemas/Wire"}}
    Card:
      type: object
      required: [kind, holder, month, checks]
      properties: {kind: {const: card}, holder: {type: string}, month: {type: integer}, checks: {type: array, items: {type: string}}}
    Wire:
      type: object
      required: [kind, iban, bic]
      properties: {kind: {const: wire}, iban: {type: string}, bic: {type: string}}
    Step:
      anyOf: [{$ref: "#/components/schemas/Pack"}, {$ref: "#/components/schemas/Ship"}]
    Pack:
      type: object
      required: [type, boxes]
      properties: {type: {type: string, enum: [pack]}, boxes: {type: array, items: {type: integer}}, by: {type: string}}
    Ship:
      type: object
      required: [type, carrier, stops]
      properties:
        type: {type: string, enum: [ship]}
        carrier: {type: string}
        stops: {type: array, items: {type: string}}
        fee: {$ref: "#/components/schemas/Payment"}
