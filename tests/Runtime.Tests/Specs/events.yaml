openapi: 3.2.0
info: {title: Events, version: "1"}
paths:
  /words:
    get:
      operationId: words
      responses: {"200": {description: Events, content: {text/event-stream: {itemSchema: {type: string}}}}}
  /numbers:
    get:
      operationId: numbers
      responses: {"200": {description: Events, content: {text/event-stream: {itemSchema: {type: integer}}}}}
  /ticks:
    get:
      operationId: ticks
      responses:
        "200":
          description: Events
          content: {text/event-stream: {itemSchema: {type: object, required: [data], properties: {data: {type: integer}}}}}
