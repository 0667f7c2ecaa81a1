openapi: 3.2.0
info: { title: Zoo, version: 1.0.0 }
paths:
  /animals/{animal-id}:
    parameters:
      - { name: animal-id, in: path, required: true, schema: { type: string, format: uuid } }
    get:
      operationId: get_animal
      security: [{ api_key: [] }]
      parameters:
        - { name: view, in: query, schema: { type: string, enum: [short, in-full] } }
        - { name: X-Trace-Id, in: header, schema: { type: string } }
        - { name: page_size, in: cookie, schema: { type: integer, format: int32 } }
      responses:
        '200':
          description: Found.
          headers:
            X-Rate-Limit: { schema: { type: integer } }
          content:
            application/json: { schema: { $ref: '#/components/schemas/Animal' } }
            application/xml: { schema: { $ref: '#/components/schemas/Animal' } }
            text/csv: { schema: { type: string } }
        '404': { description: Not found. }
        4XX:
          description: Refused.
          content:
            application/json: { schema: { properties: { reason: { type: string } } } }
        default:
          description: Failed.
          content:
            text/plain: { schema: { type: string } }
    put:
      operationId: putAnimal
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/Animal' } }
          application/xml: { schema: { $ref: '#/components/schemas/Animal' } }
      responses: { '204': { description: Done. } }
    delete:
      responses: { '204': { description: Done. } }
  /notes:
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/Keeper' } }
          application/xml: { schema: { $ref: '#/components/schemas/Animal' } }
          multipart/form-data: { schema: { $ref: '#/components/schemas/Scan' } }
          application/x-www-form-urlencoded: { schema: { $ref: '#/components/schemas/Cage' } }
          text/plain: { schema: { type: string } }
          image/png: {}
      responses: { '202': { description: Taken. } }
      callbacks:
        read:
          '{$request.header.Reply-To}':
            post:
              operationId: noteRead
              responses: { '204': { description: Heard. } }
  /photos:
    post:
      operationId: addPhoto
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [photo]
              properties:
                photo: { type: string, format: binary }
            encoding:
              photo:
                headers:
                  X-Revision: { schema: { type: integer } }
      responses:
        '200':
          description: A thumbnail.
          content: { image/png: {} }
    put:
      operationId: putPhotos
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              properties:
                photos: { type: array, items: { type: string, format: binary } }
      responses:
        '200':
          description: Each photo's cage.
          content:
            application/jsonl: { itemSchema: { $ref: '#/components/schemas/Cage' } }
  /parts:
    post:
      operationId: addParts
      requestBody: { required: true, content: { multipart/form-data: {} } }
      responses: { '204': { description: Done. } }
    put:
      operationId: readParts
      x-multipartgen-raw: true
      requestBody: { required: true, content: { multipart/form-data: {} } }
      responses: { '204': { description: Done. } }
    patch:
      operationId: addBundle
      requestBody:
        required: true
        content:
          multipart/mixed:
            schema:
              type: array
              prefixItems: [{ $ref: '#/components/schemas/Cage' }, { type: string }]
              items: { type: string, format: binary }
      responses: { '204': { description: Done. } }
  /feedings:
    post:
      operationId: feed
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/FeedRequest' } }
      responses:
        '200':
          description: Fed.
          content:
            application/json: { schema: { $ref: '#/components/schemas/FeedResponse' } }
webhooks:
  animalBorn:
    post:
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/Animal' } }
      responses: { '204': { description: Heard. } }
components:
  securitySchemes:
    api_key: { type: apiKey, in: header, name: X-Api-Key }
  schemas:
    Animal:
      type: object
      required: [kind]
      discriminator: { propertyName: kind }
      properties:
        kind: { type: string }
    Lion:
      allOf:
        - $ref: '#/components/schemas/Animal'
        - properties: { mane: { type: boolean } }
    Keeper:
      type: object
      required: [full_name]
      properties:
        full_name: { type: string }
        nickname: { type: [string, 'null'] }
        born: { type: string, format: date }
        seen: { type: string, format: date-time }
        badge: { type: string, format: byte }
        wage: { type: number, format: decimal }
        height: { type: number, format: float }
        weight: { type: number }
        anything: {}
        address: { properties: { city: { type: string } } }
        shifts: { type: array, items: { properties: { hours: { type: integer } } } }
        keys: { type: object, additionalProperties: { properties: { door: { type: string } } } }
        tel: { type: string, x-multipartgen-name: Phone }
    Cage:
      type: object
      properties:
        size: { type: integer, enum: [1, 2], x-enum-varnames: [Small, Large] }
      additionalProperties: { type: string }
    Scan:
      type: object
      properties:
        page: { type: string, format: binary }
    Place:
      oneOf:
        - $ref: '#/components/schemas/Cage'
        - type: string
        - type: integer
        - type: boolean
        - { type: array, items: { type: string } }
    Amount:
      oneOf: [{ type: number }, { type: string }]
    FeedRequest: { properties: { amount: { $ref: '#/components/schemas/Amount' } } }
    FeedResponse: { properties: { place: { $ref: '#/components/schemas/Place' } } }
