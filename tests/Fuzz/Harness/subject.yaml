openapi: 3.2.0
info: {title: Subject, version: "1"}
paths:
  /buffered:
    post:
      operationId: buffered
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/Upload"}
            encoding:
              photo:
                contentType: image/png, image/*
                headers: {X-Revision: {schema: {type: integer, minimum: 1}}}
              shelf: {contentType: application/xml}
              words: {style: pipeDelimited, explode: false}
      responses: &done {"204": {description: Done}}
  /one-file:
    post:
      operationId: oneFile
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [title, file]
              properties:
                title: {type: string}
                count: {type: integer}
                file: {type: string, format: binary}
      responses: *done
  /many-files:
    post:
      operationId: manyFiles
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                title: {type: string}
                file: {type: string, format: binary}
                pages: {type: array, maxItems: 3, items: {type: string, format: binary}}
      responses: *done
  /related:
    post:
      operationId: related
      requestBody:
        required: true
        content:
          multipart/related:
            schema:
              type: object
              properties:
                pet: {$ref: "#/components/schemas/Pet"}
                file: {type: string, format: binary}
      responses: *done
  /raw:
    post:
      operationId: raw
      x-multipartgen-raw: true
      requestBody:
        required: true
        content: {multipart/form-data: {}}
      responses: *done
  /binary:
    post:
      operationId: binary
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses: *done
  /form:
    post:
      operationId: form
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/Document"}
            encoding:
              point: {style: form, explode: true}
              tree: {style: deepObject, explode: true}
              words: {style: spaceDelimited, explode: false}
      responses: *done
  /parameters/{id}/{labels}/{point}/{name}.{kind}:
    post:
      operationId: parameters
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: labels, in: path, required: true, style: label, explode: true, schema: {type: array, items: {type: string}}}
        - {name: point, in: path, required: true, style: matrix, schema: {$ref: "#/components/schemas/Point"}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/Colour"}}
        - {name: limit, in: query, schema: {type: integer, format: int32, default: 20, maximum: 100}}
        - {name: ids, in: query, explode: false, schema: {type: array, uniqueItems: true, items: {type: number}}}
        - {name: words, in: query, style: pipeDelimited, explode: false, schema: {type: array, items: {type: string}}}
        - {name: tree, in: query, style: deepObject, explode: true, schema: {$ref: "#/components/schemas/Tree"}}
        - {name: near, in: query, schema: {$ref: "#/components/schemas/Point"}}
        - {name: either, in: query, schema: {$ref: "#/components/schemas/Either"}}
        - {name: pet, in: query, content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
        - {name: X-When, in: header, schema: {type: string, format: date-time}}
        - {name: X-Days, in: header, schema: {type: array, items: {type: string, format: date}}}
        - {name: X-Point, in: header, explode: true, schema: {$ref: "#/components/schemas/Point"}}
        - {name: owner, in: cookie, schema: {type: string, format: uuid}}
        - {name: flags, in: cookie, explode: false, schema: {type: array, items: {type: boolean}}}
      responses: *done
  /json:
    post:
      operationId: json
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Document"}}}
      responses:
        "200":
          description: The same document
          content: {application/json: {schema: {$ref: "#/components/schemas/Document"}}}
  /lines:
    post:
      operationId: lines
      requestBody:
        required: true
        content: {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Tree"}}}
      responses: *done
  /events:
    post:
      operationId: events
      requestBody:
        required: true
        content:
          text/event-stream:
            itemSchema:
              type: object
              required: [data]
              properties: {event: {type: string}, id: {type: string}, retry: {type: integer}, data: {$ref: "#/components/schemas/Tree"}}
      responses: *done
  /xml:
    post:
      operationId: xml
      requestBody:
        required: true
        content: {application/xml: {schema: {$ref: "#/components/schemas/Shelf"}}}
      responses:
        "200":
          description: The same shelf
          content: {application/xml: {schema: {$ref: "#/components/schemas/Shelf"}}}
components:
  schemas:
    Upload:
      type: object
      properties:
        title: {type: string, maxLength: 40}
        count: {type: [integer, "null"]}
        force: {type: boolean}
        words: {type: array, items: {type: string}}
        document: {$ref: "#/components/schemas/Document"}
        shelf: {$ref: "#/components/schemas/Shelf"}
        file: {type: string, format: binary}
        photo: {type: string, format: binary}
        pages: {type: array, items: {type: string, format: binary}}
        attachments:
          type: array
          items:
            type: object
            required: [file]
            properties:
              caption: {type: string}
              file: {type: string, format: binary}
    Document:
      type: object
      properties:
        title: {type: string, minLength: 1, maxLength: 40, pattern: "^(\\w+ ?)*$"}
        count: {type: integer, format: int32, exclusiveMinimum: 0, multipleOf: 3, default: 3}
        big: {type: [integer, "null"]}
        ratio: {type: number, multipleOf: 0.01}
        small: {type: number, format: float}
        price: {type: number, format: decimal, maximum: 1000.5}
        force: {type: boolean}
        owner: {type: string, format: uuid}
        day: {type: string, format: date}
        when: {type: string, format: date-time}
        bytes: {type: string, format: byte}
        colour: {$ref: "#/components/schemas/Colour"}
        words: {type: array, uniqueItems: true, items: {type: string}}
        grid: {type: array, items: {type: array, maxItems: 4, items: {type: integer}}}
        pair: {type: array, prefixItems: [{type: string}, {type: number}], items: false}
        point: {$ref: "#/components/schemas/Point"}
        tree: {$ref: "#/components/schemas/Tree"}
        pets: {type: array, uniqueItems: true, items: {$ref: "#/components/schemas/Pet"}}
        either: {$ref: "#/components/schemas/Either"}
        formula: {$ref: "#/components/schemas/Formula"}
        scores: {type: object, maxProperties: 5, propertyNames: {maxLength: 8}, additionalProperties: {type: number}}
        rules:
          patternProperties: {"^n": {type: integer, minimum: 0}}
          dependentRequired: {card: [expiry]}
          if: {properties: {kind: {const: [1, {a: 2.0}]}}, required: [kind]}
          then: {required: [note]}
          else: {not: {required: [note]}}
          contains: {enum: [1, a, null]}
          uniqueItems: true
          multipleOf: 7
        anything: {}
        list: {type: array, items: {}}
        chain: {$ref: "#/components/schemas/Chain"}
      dependentRequired: {price: [colour]}
    Colour: {type: string, enum: [red, green, dark blue]}
    Point:
      type: object
      required: [x]
      properties: {x: {type: integer}, y: {type: number}}
      additionalProperties: false
    Tree:
      type: object
      properties:
        name: {type: string}
        left: {$ref: "#/components/schemas/Tree"}
        children: {type: array, items: {$ref: "#/components/schemas/Tree"}}
    Pet:
      oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/Dog"}]
      discriminator: {propertyName: kind}
    Cat:
      type: object
      required: [kind]
      properties: {kind: {type: string}, lives: {type: integer, maximum: 9}, friend: {$ref: "#/components/schemas/Pet"}}
    Dog:
      allOf:
        - {type: object, required: [kind], properties: {kind: {type: string}}}
        - {properties: {tricks: {type: array, items: {type: string}}}}
    Either:
      anyOf:
        - {type: integer}
        - {type: boolean}
        - {type: string, format: date}
        - {type: array, items: {$ref: "#/components/schemas/Either"}}
        - {$ref: "#/components/schemas/Point"}
    # Both objects recurse through one member, which makes a naive union take exponential time.
    Formula:
      oneOf:
        - {type: number}
        - {type: object, required: [add], properties: {of: {$ref: "#/components/schemas/Formula"}, add: {type: number}}}
        - {type: object, required: [times], properties: {of: {$ref: "#/components/schemas/Formula"}, times: {type: number}}}
    # The rule refers to the schema twice, which makes a naive checker take exponential time.
    Chain:
      type: object
      properties: {to: {$ref: "#/components/schemas/Chain"}, all: {type: array, uniqueItems: true, items: {$ref: "#/components/schemas/Chain"}}}
      if: {required: [to]}
      then: {properties: {to: {$ref: "#/components/schemas/Chain"}}}
    Shelf:
      type: object
      xml: {name: shelf}
      properties:
        id: {type: integer, xml: {attribute: true}}
        colour: {$ref: "#/components/schemas/Colour"}
        title: {type: [string, "null"], maxLength: 40, xml: {namespace: "urn:books", prefix: b}}
        tags: {type: array, uniqueItems: true, xml: {wrapped: true}, items: {type: string, xml: {name: tag}}}
        note:
          type: object
          properties:
            lang: {type: string, xml: {nodeType: attribute}}
            text: {type: string, xml: {nodeType: text}}
        shelves: {type: array, items: {$ref: "#/components/schemas/Shelf"}}
        document: {$ref: "#/components/schemas/Document"}
