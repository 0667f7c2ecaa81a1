openapi: 3.1.0
info: {title: One list with a dynamic reference for its items, version: "1"}
paths:
  /pages:
    post:
      operationId: pages
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Pages"}}
      responses: &echo
        "200": {description: Echo, content: {text/plain: {schema: {type: string}}}}
  /trees:
    post:
      operationId: trees
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "https://example.com/strict-tree"}}}
      responses: *echo
components:
  schemas:
    Page:
      $id: https://example.com/page
      type: object
      properties: {items: {type: array, items: {$dynamicRef: "#item"}}}
      $defs: {item: {$dynamicAnchor: item, not: {}}}
    Pages:
      type: object
      properties:
        numbers: {$id: "https://example.com/numbers", $ref: page, $defs: {item: {$dynamicAnchor: item, type: integer}}}
        words: {$id: "https://example.com/words", $ref: page, $defs: {item: {$dynamicAnchor: item, $ref: "#word"}, word: {$anchor: word, type: string}}}
        bare: {$ref: "https://example.com/page"}
    Tree:
      $id: https://example.com/tree
      $dynamicAnchor: node
      type: object
      properties: {children: {type: array, items: {$dynamicRef: "#node"}}}
    StrictTree:
      $id: https://example.com/strict-tree
      $dynamicAnchor: node
      $ref: tree
      unevaluatedProperties: false
