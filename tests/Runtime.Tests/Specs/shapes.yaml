openapi: 3.2.0
info: {title: Every shape of a form, version: "1"}
paths:
  /everything:
    post:
      operationId: everything
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/Everything"}
            encoding:
              piped: {style: pipeDelimited, explode: false}
              deep: {style: deepObject, explode: true}
              note: {contentType: application/xml}
              xmlFormula: {contentType: application/xml}
              place: {contentType: application/geo+json}
              report: {contentType: text/csv}
              archive: {contentType: application/*}
      responses: &echo {"200": {description: Echo, content: {text/plain: {schema: {type: string}}}}}
  /encoded:
    post:
      operationId: encoded
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: "#/components/schemas/Plain"}
            encoding:
              piped: {style: pipeDelimited, explode: false}
              deep: {style: deepObject, explode: true}
      responses: *echo
  /choice:
    post:
      operationId: choice
      parameters: [{name: page, in: query, schema: {type: integer}}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/Source"}
      responses: *echo
  /optional:
    post:
      operationId: optional
      requestBody:
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/Place"}
      responses: *echo
  /labels:
    post:
      operationId: labels
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {id: {type: integer}}, additionalProperties: {type: string}}
      responses: *echo
  /untyped:
    post:
      operationId: untyped
      requestBody: {required: true, content: {multipart/form-data: {}}}
      responses: *echo
  /parts:
    post:
      operationId: ownDecoder
      x-multipartgen-raw: true
      requestBody: {required: true, content: {multipart/form-data: {}}}
      responses: *echo
  /related:
    post:
      operationId: related
      requestBody:
        required: true
        content:
          multipart/related:
            schema:
              type: object
              required: [metadata, media]
              properties:
                metadata: {$ref: "#/components/schemas/Place"}
                media: &file {type: string, format: binary}
      responses: *echo
  /mixed:
    post:
      operationId: mixed
      requestBody:
        required: true
        content:
          multipart/mixed:
            schema:
              type: array
              prefixItems: [{$ref: "#/components/schemas/Place"}, {type: integer}]
              items: *file
            prefixEncoding: [{contentType: application/json}, {contentType: text/plain}]
            itemEncoding: {contentType: image/*}
      responses: *echo
  /places:
    post:
      operationId: places
      requestBody:
        required: true
        content:
          multipart/mixed:
            itemSchema: {$ref: "#/components/schemas/Place"}
      responses: *echo
  /nested:
    post:
      operationId: nested
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {title: {type: string}, scans: {type: array, items: *file}}}
            encoding:
              scans: {contentType: multipart/mixed, itemEncoding: {contentType: image/png}}
      responses: *echo
  /signed:
    post:
      operationId: signed
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [file], properties: {file: *file}}
            encoding:
              file: {headers: {X-Revision: {required: true, schema: {type: integer, minimum: 1}}}}
      responses: *echo
  /any:
    put:
      operationId: anyBytes
      requestBody: {required: true, content: {"*/*": {schema: {type: string, format: binary, maxLength: 8}}}}
      responses: *echo
  /live:
    post:
      operationId: live
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              additionalProperties: false
              required: [id]
              properties:
                id: {type: integer}
                file: {type: [string, "null"], format: binary, minLength: 2}
      responses: *echo
  /free:
    post:
      operationId: freeNames
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {label: {type: string}}, additionalProperties: *file}
      responses: *echo
  /batch:
    post:
      operationId: batch
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [id], properties: {id: {type: integer}, scans: {type: array, minItems: 2, maxItems: 2, items: *file}}}
      responses: *echo
components:
  schemas:
    Place:
      type: object
      required: [city]
      properties: {city: {type: string}, zip: {type: integer}}
    Tree:
      type: object
      properties: {label: {type: string}, size: {type: integer}, child: {$ref: "#/components/schemas/Tree"}}
    Mood: {type: string, enum: [on-hold, done, "a b"]}
    Page:
      type: object
      required: [scan]
      properties: {caption: {type: string}, scan: *file}
    Source:
      oneOf: [{$ref: "#/components/schemas/Linked"}, {$ref: "#/components/schemas/Attached"}]
    Linked:
      type: object
      required: [url]
      properties: {url: {type: string}, content: {type: string}}
    Attached:
      type: object
      required: [file]
      properties: {file: *file, content: *file}
    Amount:
      oneOf: [{type: integer}, {type: string}]
    Nest:
      anyOf: [{type: integer}, {type: array, items: {$ref: "#/components/schemas/Nest"}}]
    Formula:
      oneOf:
        - {type: object, required: [sum], properties: {of: {$ref: "#/components/schemas/Formula"}, sum: {type: integer}}}
        - {type: object, properties: {of: {$ref: "#/components/schemas/Formula"}}, additionalProperties: false}
    Plain:
      type: object
      properties:
        text: {type: string}
        flag: {type: boolean}
        small: {type: integer, format: int32}
        large: {type: integer}
        single: {type: number, format: float}
        ratio: {type: number}
        price: {type: number, format: decimal}
        owner: {type: string, format: uuid}
        day: {type: string, format: date}
        at: {type: string, format: date-time}
        seal: {type: string, format: byte}
        mood: {$ref: "#/components/schemas/Mood"}
        parent: {type: [integer, "null"]}
        tags: {type: array, items: {type: string}}
        ids: {type: array, items: {type: integer}}
        moods: {type: array, items: {$ref: "#/components/schemas/Mood"}}
        piped: {type: array, items: {type: integer}}
        grid: {type: array, items: {type: array, items: {type: integer}}}
        deep: {$ref: "#/components/schemas/Tree"}
        places: {type: array, items: {$ref: "#/components/schemas/Place"}}
    Everything:
      allOf:
        - {$ref: "#/components/schemas/Plain"}
        - properties:
            nickname: {type: [string, "null"]}
            aliases: {type: [array, "null"], items: {type: string}}
            amount: {$ref: "#/components/schemas/Amount"}
            place: {$ref: "#/components/schemas/Place"}
            note: {$ref: "#/components/schemas/Place"}
            nest: {$ref: "#/components/schemas/Nest"}
            formula: {$ref: "#/components/schemas/Formula"}
            xmlFormula: {$ref: "#/components/schemas/Formula"}
            counts: {type: object, additionalProperties: {type: integer}}
            Twin: {type: string, x-multipartgen-name: UpperTwin}
            twin: {type: string}
            strong: {type: string, pattern: "^(?=(a+)+$)"}
            file: *file
            avatar: {type: [string, "null"], format: binary}
            report: *file
            archive: *file
            photos: {type: array, items: *file}
            pages: {type: array, items: {$ref: "#/components/schemas/Page"}}
