openapi: 3.1.0
info: { title: Notes, version: 1.0.0 }
paths:
  /notes:
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [title]
              properties:
                title: { type: string, minLength: 1, maxLength: 60 }
                attachment: { type: string, format: binary }
      responses:
        '201':
          description: The note is stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Note' }
        '409': { description: A note has this title already. }
  /notes/{title}:
    delete:
      operationId: deleteNote
      parameters: [{ name: title, in: path, required: true, schema: { type: string } }]
      responses:
        '204': { description: The note is gone. }
components:
  schemas:
    Note:
      required: [title, attachedBytes]
      properties:
        title: { type: string }
        attachedBytes: { type: integer }
