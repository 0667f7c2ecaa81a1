openapi: 3.0.3
info: {title: Uploads, version: "1"}
paths:
  /form:
    post:
      operationId: form
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                title: {type: string, minLength: 1, maxLength: 100}
                author: {type: string, maxLength: 100}
                period: {type: string}
                force: {type: boolean}
                draft: {type: boolean}
                count: {type: integer, minimum: 0}
                year: {type: integer, minimum: 1900, maximum: 2100}
                price: {type: number, minimum: 0}
                owner: {type: string, format: uuid}
                day: {type: string, format: date}
                file: {type: string, format: binary}
      responses: {"204": {description: Done}}
  /streamed:
    post:
      operationId: streamed
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                force: {type: boolean}
                file: {type: string, format: binary}
      responses: {"204": {description: Done}}
  /saved:
    post:
      operationId: saved
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, format: binary}
      responses: {"204": {description: Done}}
  /buffered:
    post:
      operationId: buffered
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [files]
              properties:
                files: {type: array, minItems: 1, items: {type: string, format: binary}}
      responses: {"204": {description: Done}}
  /fields:
    post:
      operationId: fields
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                lines: {type: array, items: {$ref: "#/components/schemas/Line"}}
              additionalProperties: {type: integer}
      responses: {"204": {description: Done}}
  /order:
    post:
      operationId: echo
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
      responses:
        "200":
          description: The same order
          content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
components:
  schemas:
    Order:
      type: object
      required: [id, customer, placed, lines]
      properties:
        id: {type: string, format: uuid}
        customer: {type: string, minLength: 1, maxLength: 100}
        placed: {type: string, format: date-time}
        lines: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Line"}}
    Line:
      type: object
      required: [sku, quantity]
      properties:
        sku: {type: string, maxLength: 20}
        name: {type: string, maxLength: 100}
        quantity: {type: integer, format: int32, minimum: 1}
        price: {type: number, minimum: 0}
        gift: {type: boolean}
