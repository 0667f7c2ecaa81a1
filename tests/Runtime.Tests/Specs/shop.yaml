openapi: 3.2.0
info: {title: The rest of OpenAPI, version: "1"}
paths:
  /things/{name}.{ext}:
    get:
      operationId: getThing
      tags: [things]
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: ext, in: path, required: true, schema: {type: string}}
        - {name: q, in: query, schema: {type: string}}
        - {name: link, in: query, allowReserved: true, schema: {type: string}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: X-Note, in: header, schema: {type: string}}
        - {name: X-Filter, in: header, content: {application/json: {schema: {$ref: "#/components/schemas/Filter"}}}}
        - {name: session, in: cookie, schema: {type: string}}
        - {name: sizes, in: cookie, explode: true, schema: {type: array, items: {type: integer}}}
      responses: &echo {"200": {description: Echo, content: {text/plain: {schema: {type: string}}}}}
  /search:
    get:
      operationId: searchByString
      parameters:
        - {name: filter, in: querystring, required: true, content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Filter"}}}}
      responses: *echo
    query:
      operationId: searchByBody
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Filter"}}}}
      responses: *echo
    additionalOperations:
      PURGE:
        operationId: purge
        responses: *echo
  /users:
    post:
      operationId: addUser
      requestBody: {required: true, content: {application/json: &user {schema: {$ref: "#/components/schemas/User"}}}}
      responses:
        "201":
          description: Made
          headers:
            Location: {required: true, schema: {type: string}}
            X-Limits: {schema: {type: array, items: {type: integer}}}
            Expires: {schema: {type: string, format: date-time}}
          content: {application/json: *user}
        4XX: {description: Refused, content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}}
        default: {description: Anything else}
    put:
      operationId: putUser
      requestBody: {required: true, content: {application/json: *user, application/x-www-form-urlencoded: *user}}
      responses: *echo
    patch:
      operationId: patchUser
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/UserPatch"}}}}
      responses: *echo
  /books:
    post:
      operationId: addBook
      requestBody: {required: true, content: {application/xml: &book {schema: {$ref: "#/components/schemas/Book"}}}}
      responses: *echo
    get:
      operationId: getBook
      responses:
        "200":
          description: In three forms
          content: {application/json: *book, application/xml: *book, text/html: {schema: {type: string}}}
  /notes:
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Filter"}}
          text/plain: {schema: {type: string, maxLength: 5}}
          image/png: {schema: {type: string, format: binary}}
      responses: *echo
  /lines:
    post:
      operationId: echoLines
      requestBody: {required: true, content: &lines {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Filter"}}}}
      responses: {"200": {description: The same lines, content: *lines}}
  /events:
    get:
      operationId: watch
      responses:
        "200":
          description: Events
          content: {text/event-stream: {itemSchema: {$ref: "#/components/schemas/Notice"}}}
  /zoo:
    post:
      operationId: addZoo
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Zoo"}}}}
      responses: *echo
  /checked:
    post:
      operationId: check
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Checked"}}}}
      responses: *echo
  /stock/{sku}:
    put:
      operationId: putStock
      parameters: [{name: sku, in: path, required: true, schema: {$ref: "#/components/schemas/Sku"}}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {at: {$ref: "#/components/schemas/Point"}, page: {type: string, format: uri}, like: {type: array, items: {$ref: "#/components/schemas/Sku"}}}}
      responses: *echo
  /orders:
    post:
      operationId: order
      responses: *echo
      callbacks:
        shipped:
          "{$request.query.url}":
            post:
              operationId: orderShipped
              requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Filter"}}}}
              responses: *echo
webhooks:
  userAdded:
    post:
      operationId: userAdded
      requestBody: {required: true, content: {application/json: *user}}
      responses: *echo
components:
  schemas:
    Sku: {type: string, maxLength: 8}
    Point: {type: array, items: {type: integer}}
    Filter:
      type: object
      required: [text]
      properties: {text: {type: string}, ids: {type: array, items: {type: integer}}}
    Failure:
      type: object
      required: [message]
      properties: {message: {type: string}}
    User:
      type: object
      required: [id, name, password]
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, minLength: 1}
        password: {type: string, writeOnly: true}
        level: {type: integer, default: 1}
    UserPatch:
      type: object
      properties: {name: {type: [string, "null"]}, age: {type: [integer, "null"]}, level: {type: integer, default: 1}}
    Book:
      type: object
      xml: {name: book, namespace: "urn:books", prefix: b}
      required: [id]
      properties:
        id: {type: integer, xml: {attribute: true}}
        title: {type: string, xml: {name: Title}}
        authors: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: author}}}
        tag: {type: array, items: {type: string}}
    Notice:
      type: object
      required: [data]
      properties: {event: {type: string}, data: {type: string}, id: {type: string}, retry: {type: integer}}
    Animal:
      type: object
      required: [kind]
      discriminator: {propertyName: kind, mapping: {cat: "#/components/schemas/Cat", dog: "#/components/schemas/Dog"}}
      properties: {kind: {type: string}, name: {type: string}}
    Cat: {allOf: [{$ref: "#/components/schemas/Animal"}, {required: [lives], properties: {lives: {type: integer}}}]}
    Dog: {allOf: [{$ref: "#/components/schemas/Animal"}, {properties: {good: {type: boolean}}}]}
    Circle: {type: object, required: [radius], properties: {radius: {type: number}}}
    Square: {type: object, required: [side], properties: {side: {type: number}}}
    Figure:
      oneOf: &figures [{$ref: "#/components/schemas/Circle"}, {$ref: "#/components/schemas/Square"}]
    Tagged: {oneOf: *figures, discriminator: {propertyName: type}}
    Loose:
      anyOf: [{type: boolean}, {type: string}, {type: array, items: {$ref: "#/components/schemas/Loose"}}]
    Zoo:
      type: object
      properties:
        animals: {type: array, items: {$ref: "#/components/schemas/Animal"}}
        figure: {$ref: "#/components/schemas/Figure"}
        tagged: {$ref: "#/components/schemas/Tagged"}
        loose: {$ref: "#/components/schemas/Loose"}
        annex: {$ref: "#/components/schemas/Zoo"}
        opened: {type: string, format: date}
        mode: {type: string, enum: [open-air, indoor]}
    Checked:
      type: object
      additionalProperties: false
      dependentRequired: {card: [zip]}
      properties:
        card: {type: string}
        zip: {type: string, pattern: '^\d{5}$'}
        step: {type: number, multipleOf: 0.01, exclusiveMaximum: 100}
        unique: {type: array, uniqueItems: true, contains: {const: 1}, items: {type: number}}
        pair: {type: array, prefixItems: [{type: string}, {type: integer}], items: false}
        headers: {type: object, maxProperties: 2, patternProperties: {"^x-": {type: integer}}, propertyNames: {maxLength: 4}}
        other: {type: string, not: {const: root}}
        parcel: {type: object, properties: {fragile: {type: boolean}}, if: {required: [fragile]}, then: {required: [value]}}
