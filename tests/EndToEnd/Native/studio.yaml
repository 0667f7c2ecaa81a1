openapi: 3.1.0
info: { title: Studio, version: 1.0.0 }
paths:
  # The call that the openai client makes for a transcription.
  /audio/transcriptions:
    post:
      operationId: transcribe
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              additionalProperties: false
              required: [file, model]
              properties:
                file: { type: string, format: binary }
                model: { type: string, pattern: '^[a-z0-9-]+$' }
                temperature: { type: number, minimum: 0, maximum: 1 }
                timestamp_granularities: { type: array, items: { $ref: '#/components/schemas/Granularity' } }
      responses:
        '200':
          description: What the handler was given.
          content:
            application/json:
              schema:
                type: object
                required: [file, model]
                properties:
                  file: { $ref: '#/components/schemas/Digest' }
                  model: { type: string }
                  temperature: { type: number }
                  granularities: { type: array, items: { $ref: '#/components/schemas/Granularity' } }
  /recordings:
    post:
      operationId: addRecording
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [audio, live, tags, source, credits]
              properties:
                audio: { type: string, format: binary }
                live: { type: boolean }
                tags: { type: array, items: { type: string } }
                source: { $ref: '#/components/schemas/Source' }
                credits: { $ref: '#/components/schemas/Credits' }
            encoding:
              credits: { contentType: application/xml }
      responses:
        '201':
          description: What the handler was given.
          content:
            application/xml:
              schema: { $ref: '#/components/schemas/Receipt' }
components:
  schemas:
    Granularity: { type: string, enum: [word, segment] }
    Digest:
      type: object
      required: [name, sha256]
      properties:
        name: { type: string }
        sha256: { type: string }
    Source:
      oneOf: [{ $ref: '#/components/schemas/Microphone' }, { $ref: '#/components/schemas/Tape' }]
    Microphone:
      type: object
      required: [channels]
      properties:
        channels: { type: integer }
    Tape:
      type: object
      required: [speed]
      properties:
        speed: { type: number }
    Credits:
      type: object
      xml: { name: credits }
      required: [year, band]
      properties:
        year: { type: integer, xml: { attribute: true } }
        band: { type: string }
    Receipt:
      type: object
      xml: { name: receipt }
      required: [summary]
      properties:
        summary: { type: string }
        audio: { $ref: '#/components/schemas/Digest' }
