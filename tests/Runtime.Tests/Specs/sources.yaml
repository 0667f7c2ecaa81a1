openapi: 3.1.0
info: {title: Sources, version: "1"}
paths:
  /values:
    post:
      operationId: values
      requestBody: &values
        required: true
        content:
          multipart/form-data: {schema: {$ref: "#/components/schemas/Values"}}
          application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Values"}}
          application/xml: {schema: {$ref: "#/components/schemas/Values"}}
          application/json: {schema: {$ref: "#/components/schemas/Values"}}
      responses: &echo
        "200": {description: Echo, content: {text/plain: {schema: {type: string}}}}
  /settings:
    parameters:
      - {name: notify, in: query, schema: {type: boolean, default: true}}
    put:
      operationId: replaceSettings
      requestBody: &settings
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Settings"}}
          multipart/form-data: {schema: {$ref: "#/components/schemas/Settings"}}
          application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Settings"}}
          application/xml: {schema: {$ref: "#/components/schemas/Settings"}}
      responses: *echo
    patch:
      operationId: updateSettings
      requestBody: *settings
      responses: *echo
  /search:
    get:
      operationId: search
      parameters:
        - {name: count, in: query, schema: {type: integer}}
        - {name: subject, in: query, schema: {type: string}}
        - {name: code, in: query, schema: {$ref: "#/components/schemas/Code"}}
        - {name: width, in: query, schema: {anyOf: [{type: integer}, {type: string, enum: [auto]}]}}
        - {name: ratio, in: query, schema: {type: [number, string]}}
        - {name: limit, in: query, schema: {$ref: "#/components/schemas/Limit"}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: seals, in: query, explode: false, schema: {type: array, items: {type: string, format: byte}}}
        - {name: times, in: query, explode: false, schema: {type: array, items: {type: string, format: date-time}}}
        - {name: lists, in: query, explode: false, schema: {type: array, items: {type: string, pattern: "^[a-z,]+$"}}}
        - {name: point, in: query, explode: false, schema: {type: object, properties: {x: {type: integer}, y: {type: integer}}}}
        - {name: items, in: query, style: deepObject, schema: {type: array, items: {$ref: "#/components/schemas/Item"}}}
        - {name: filter, in: query, content: {application/json: {schema: {$ref: "#/components/schemas/Values"}}}}
        - {name: X-Count, in: header, schema: {type: integer}}
        - {name: X-Code, in: header, schema: {$ref: "#/components/schemas/Code"}}
        - {name: X-At, in: header, schema: {type: string, format: date-time}}
        - {name: visits, in: cookie, schema: {type: integer}}
      responses: *echo
  /pages/{page}:
    get:
      operationId: page
      parameters: [{name: page, in: path, required: true, schema: {type: integer}}]
      responses: *echo
  /books:
    get:
      operationId: listBooks
      parameters:
        - {name: pageable, in: query, required: true, schema: {$ref: "#/components/schemas/Pageable"}}
        - {name: where, in: query, required: true, style: deepObject, schema: {type: object, additionalProperties: {type: string}}}
        - {name: author, in: query, schema: {type: string}}
      responses: *echo
  /loans:
    get:
      operationId: listLoans
      parameters:
        - {name: period, in: query, required: true, schema: {type: object, required: [year], properties: {year: {type: integer}}}}
        - {name: any, in: query, required: true, schema: {type: object, minProperties: 1, properties: {title: {type: string}}}}
      responses: *echo
  /shelves:
    get:
      operationId: listShelves
      parameters: [{name: pageable, in: query, schema: {$ref: "#/components/schemas/Pageable"}}]
      responses: *echo
  /scan:
    post:
      operationId: scan
      x-multipartgen-stream: true
      requestBody: &scan
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                note: {type: string}
                dpi: {type: integer, default: 300}
                file: {type: string, format: binary}
            encoding:
              file: {contentType: "image/jpeg, application/octet-stream"}
      responses: *echo
    patch:
      operationId: rescan
      x-multipartgen-stream: true
      requestBody: *scan
      responses: *echo
  /report:
    post:
      operationId: report
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [pageable, file]
              properties:
                pageable: {$ref: "#/components/schemas/Pageable"}
                file: {type: string, format: binary}
            encoding:
              pageable: {style: form, explode: true}
      responses: *echo
  /album:
    post:
      operationId: album
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photos]
              properties:
                photos: {type: array, items: {type: string, format: binary}}
                cover: {type: string, format: binary}
      responses: *echo
  /attachments:
    post:
      operationId: attach
      requestBody:
        required: true
        content:
          multipart/form-data: &attachments
            schema: {$ref: "#/components/schemas/Attachments"}
          application/x-www-form-urlencoded: *attachments
      responses: *echo
  /raw:
    put:
      operationId: raw
      requestBody:
        required: true
        content:
          application/zip: {schema: {type: string, format: binary}}
          image/*: {schema: {type: string, format: binary}}
      responses: *echo
components:
  schemas:
    Code: {anyOf: [{type: integer}, {type: string}]}
    Limit: {anyOf: [{type: integer}, {type: string, enum: [""]}]}
    Pageable:
      type: object
      properties: {page: {type: integer, default: 0}, size: {type: integer, default: 20}}
    Settings:
      type: object
      properties:
        title: {type: string}
        visible: {type: boolean, default: true}
        layout: {type: object, properties: {theme: {type: string}, columns: {type: integer, default: 2}}}
    Attachments:
      type: object
      additionalProperties: false
      properties:
        files: {type: array, items: {type: string, format: binary}}
        cover: {type: string, format: binary}
    Item:
      type: object
      required: [sku]
      properties:
        sku: {type: string}
        tags: {type: array, items: {type: string}}
        size: {type: object, properties: {width: {type: integer}, height: {type: integer}}}
    Cat: {type: object, required: [kind], properties: {kind: {type: string}, lives: {type: integer}}}
    Dog: {type: object, required: [kind], properties: {kind: {type: string}, tricks: {type: integer}}}
    Pet:
      oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/Dog"}]
      discriminator: {propertyName: kind}
    Values:
      type: object
      properties:
        note: {type: string}
        größe: {type: integer}
        count: {type: integer}
        ids: {type: array, items: {type: integer}}
        mood: {type: string, enum: [undefined, fine]}
        exempt: {type: string, enum: ["", none]}
        code: {$ref: "#/components/schemas/Code"}
        limit: {$ref: "#/components/schemas/Limit"}
        at: {type: string, format: date-time}
        seal: {type: string, format: byte}
        item: {$ref: "#/components/schemas/Item"}
        items: {type: array, items: {$ref: "#/components/schemas/Item"}}
        pet: {$ref: "#/components/schemas/Pet"}
        pets: {type: array, items: {$ref: "#/components/schemas/Pet"}}
        labels: {type: object, additionalProperties: {type: string}}
