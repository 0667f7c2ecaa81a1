openapi: 3.0.4
info:
  title: Petstore
  version: 1.0.0
  description: Pets, with their photos and videos. Writes need an API key, which in development is `dev-key`.
security:
  - apiKey: []
paths:
  /pets:
    get:
      operationId: listPets
      summary: List the pets
      tags: [Pets]
      security: []
      responses:
        '200':
          description: Every pet.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Pet' } }
    post:
      operationId: addPet
      summary: Add a pet
      tags: [Pets]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                # PostgreSQL's text cannot hold a NUL.
                name: { type: string, minLength: 1, maxLength: 60, pattern: '^[^\u0000]*$', example: Tom }
      responses:
        '201':
          description: The new pet.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Pet' }

  /pets/{petId}/photos:
    post:
      operationId: uploadPhoto
      summary: Upload a photo
      description: The whole form is read and checked first, so its parts can come in any order.
      tags: [Uploads]
      parameters: [{ $ref: '#/components/parameters/PetId' }]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties:
                photo: { type: string, format: binary, maxLength: 20971520 }
                favorite: { type: boolean, default: false }
                rating: { $ref: '#/components/schemas/Rating' }
                mood: { $ref: '#/components/schemas/Mood' }
                details: { $ref: '#/components/schemas/Details' }
            encoding:
              photo: { contentType: 'image/png, image/jpeg, image/gif, image/webp' }
      responses:
        '201': { $ref: '#/components/responses/Stored' }
        '404': { description: There is no such pet. }

  /pets/{petId}/videos:
    post:
      operationId: uploadVideo
      summary: Stream a video
      description: The video goes from the socket to storage. Send `details` before it.
      tags: [Uploads]
      x-multipartgen-stream: true
      parameters: [{ $ref: '#/components/parameters/PetId' }]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [video]
              properties:
                details: { $ref: '#/components/schemas/Details' }
                video: { type: string, format: binary, maxLength: 10737418240 }
            encoding:
              video: { contentType: video/* }
      responses:
        '201': { $ref: '#/components/responses/Stored' }
        '404': { description: There is no such pet. }

  /pets/{petId}/albums:
    post:
      operationId: uploadAlbum
      summary: Stream many photos
      description: All of the photos are stored, or none. Send `mood` before them.
      tags: [Uploads]
      x-multipartgen-stream: true
      parameters: [{ $ref: '#/components/parameters/PetId' }]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photos]
              properties:
                mood: { $ref: '#/components/schemas/Mood' }
                photos:
                  type: array
                  maxItems: 100
                  items: { type: string, format: binary, maxLength: 20971520 }
            encoding:
              photos: { contentType: 'image/png, image/jpeg, image/gif, image/webp' }
      responses:
        '201':
          description: The photos, in the order of sending.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Upload' } }
        '404': { description: There is no such pet. }

  /pets/{petId}/uploads:
    get:
      operationId: listUploads
      summary: List a pet's photos and videos
      tags: [Uploads]
      security: []
      parameters: [{ $ref: '#/components/parameters/PetId' }]
      responses:
        '200':
          description: The uploads, newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Upload' } }
        '404': { description: There is no such pet. }

  /uploads/{id}:
    get:
      operationId: download
      summary: Download a photo or a video
      tags: [Uploads]
      security: []
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, format: uuid } }
      responses:
        '200':
          description: The file, as it was uploaded.
          content:
            '*/*':
              schema: { type: string, format: binary }
        '404': { description: There is no such upload. }

components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Api-Key }
  parameters:
    PetId: { name: petId, in: path, required: true, schema: { type: integer }, example: 1 }
  responses:
    Stored:
      description: The file is stored.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Upload' }
  schemas:
    Pet:
      type: object
      required: [id, name]
      properties:
        id: { type: integer }
        name: { type: string }
    Upload:
      type: object
      description: A stored photo or video. Its bytes are at `/uploads/{id}`.
      required: [id, contentType]
      properties:
        id: { type: string, format: uuid }
        fileName: { type: string }
        contentType: { type: string }
        favorite: { type: boolean }
        rating: { $ref: '#/components/schemas/Rating' }
        mood: { $ref: '#/components/schemas/Mood' }
        details: { $ref: '#/components/schemas/Details' }
    Rating: { type: integer, format: int32, minimum: 1, maximum: 5 }
    Mood: { type: string, enum: [playful, sleepy, grumpy] }
    Details:
      type: object
      additionalProperties: false
      properties:
        caption: { type: string, maxLength: 200, example: At the beach }
        takenOn: { type: string, format: date }
