openapi: 3.0.3
info: {title: A, version: "1"}
servers: [{url: "https://{host}/v1", variables: {host: {default: a.example}}}]
paths:
  /a/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer, minimum: 1}}]
    post:
      operationId: put
      description: |
        Two
        lines
      x-multipartgen-stream: true
      security: [{key: []}]
      requestBody:
        content:
          multipart/form-data:
            schema:
              required: [f]
              properties:
                f: {type: string, format: binary}
                n: &n {type: number, default: 1.5, nullable: true}
                e: {type: string, enum: [a, b c], default: a}
            encoding: {f: {contentType: image/*, headers: {X-N: {schema: *n}}}}
      responses:
        "200": {description: Ok, headers: {X-A: {schema: *n}}, content: {text/csv: {}, application/json: {schema: *n}}}
        4XX: {description: No}
components:
  securitySchemes: {key: {type: apiKey, in: header, name: K}}
