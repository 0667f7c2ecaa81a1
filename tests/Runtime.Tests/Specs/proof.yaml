openapi: 3.1.0
info: {title: Checked content and digests, version: "1"}
paths:
  /buffered:
    post:
      operationId: buffered
      requestBody: &picture
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties: {note: {type: string}, file: &file {type: string, format: binary}}
            encoding: {file: {contentType: "image/png, image/jpeg, text/csv"}}
      responses: &echo {"200": {description: Echo, content: {text/plain: {schema: {type: string}}}}}
  /streamed:
    post:
      operationId: streamed
      x-multipartgen-stream: true
      requestBody: *picture
      responses: *echo
  /album:
    post:
      operationId: album
      x-multipartgen-stream: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {file: {type: array, items: *file}}}
      responses: *echo
  /raw:
    put:
      operationId: raw
      requestBody: {required: true, content: {image/png: {schema: *file}, image/jpeg: {schema: *file}, text/csv: {schema: *file}}}
      responses: *echo
  /note:
    post:
      operationId: note
      requestBody: {required: true, content: {application/json: {schema: {type: string}}}}
      responses: *echo
  /download:
    get:
      operationId: download
      responses:
        2XX:
          description: A file
          headers: {Content-Digest: {schema: {type: string}}, Content-MD5: {schema: {type: string}}}
          content: {"*/*": {schema: *file}}
    head:
      operationId: peek
      responses: {"200": {description: The file's headers}}
