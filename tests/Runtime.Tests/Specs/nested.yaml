openapi: 3.2.0
info: {title: Nested values in each style, version: "1"}
paths:
  /headerjoined:
    get:
      operationId: headerJoined
      parameters:
        - {name: rows, schema: &rows {$ref: "#/components/schemas/Rows"}, <<: &headerJoined {in: header, style: simple, explode: false, required: true}}
        - {name: grid, schema: &grid {$ref: "#/components/schemas/Grid"}, <<: *headerJoined}
        - {name: tree, schema: &tree {$ref: "#/components/schemas/Tree"}, <<: *headerJoined}
        - {name: mixed, schema: &mixed {$ref: "#/components/schemas/Mixed"}, <<: *headerJoined}
        - {name: loose, schema: &loose {$ref: "#/components/schemas/Loose"}, <<: *headerJoined}
        - {name: either, schema: &either {$ref: "#/components/schemas/Either"}, <<: *headerJoined}
      responses: &echo {"200": {description: Echo, content: {text/plain: {schema: {type: string}}}}}
  /headerexploded:
    get:
      operationId: headerExploded
      parameters:
        - {name: rows, schema: *rows, <<: &headerExploded {in: header, style: simple, explode: true, required: true}}
        - {name: grid, schema: *grid, <<: *headerExploded}
        - {name: tree, schema: *tree, <<: *headerExploded}
        - {name: mixed, schema: *mixed, <<: *headerExploded}
        - {name: loose, schema: *loose, <<: *headerExploded}
        - {name: either, schema: *either, <<: *headerExploded}
      responses: *echo
  /pathsimple/{rows}/{grid}/{tree}/{mixed}/{loose}/{either}:
    get:
      operationId: pathSimple
      parameters:
        - {name: rows, schema: *rows, <<: &pathSimple {in: path, style: simple, explode: false, required: true}}
        - {name: grid, schema: *grid, <<: *pathSimple}
        - {name: tree, schema: *tree, <<: *pathSimple}
        - {name: mixed, schema: *mixed, <<: *pathSimple}
        - {name: loose, schema: *loose, <<: *pathSimple}
        - {name: either, schema: *either, <<: *pathSimple}
      responses: *echo
  /pathlabel/{rows}/{grid}/{tree}/{mixed}/{loose}/{either}:
    get:
      operationId: pathLabel
      parameters:
        - {name: rows, schema: *rows, <<: &pathLabel {in: path, style: label, explode: true, required: true}}
        - {name: grid, schema: *grid, <<: *pathLabel}
        - {name: tree, schema: *tree, <<: *pathLabel}
        - {name: mixed, schema: *mixed, <<: *pathLabel}
        - {name: loose, schema: *loose, <<: *pathLabel}
        - {name: either, schema: *either, <<: *pathLabel}
      responses: *echo
  /pathmatrixjoined/{rows}/{grid}/{tree}/{mixed}/{loose}/{either}:
    get:
      operationId: pathMatrixJoined
      parameters:
        - {name: rows, schema: *rows, <<: &pathMatrixJoined {in: path, style: matrix, explode: false, required: true}}
        - {name: grid, schema: *grid, <<: *pathMatrixJoined}
        - {name: tree, schema: *tree, <<: *pathMatrixJoined}
        - {name: mixed, schema: *mixed, <<: *pathMatrixJoined}
        - {name: loose, schema: *loose, <<: *pathMatrixJoined}
        - {name: either, schema: *either, <<: *pathMatrixJoined}
      responses: *echo
  /pathmatrixexploded/{rows}/{grid}/{tree}/{mixed}/{loose}/{either}:
    get:
      operationId: pathMatrixExploded
      parameters:
        - {name: rows, schema: *rows, <<: &pathMatrixExploded {in: path, style: matrix, explode: true, required: true}}
        - {name: grid, schema: *grid, <<: *pathMatrixExploded}
        - {name: tree, schema: *tree, <<: *pathMatrixExploded}
        - {name: mixed, schema: *mixed, <<: *pathMatrixExploded}
        - {name: loose, schema: *loose, <<: *pathMatrixExploded}
        - {name: either, schema: *either, <<: *pathMatrixExploded}
      responses: *echo
  /queryjoined:
    get:
      operationId: queryJoined
      parameters:
        - {name: rows, schema: *rows, <<: &queryJoined {in: query, style: form, explode: false, required: true}}
        - {name: grid, schema: *grid, <<: *queryJoined}
        - {name: tree, schema: *tree, <<: *queryJoined}
        - {name: mixed, schema: *mixed, <<: *queryJoined}
        - {name: loose, schema: *loose, <<: *queryJoined}
        - {name: either, schema: *either, <<: *queryJoined}
      responses: *echo
  /queryexploded:
    get:
      operationId: queryExploded
      parameters:
        - {name: rows, schema: *rows, <<: &queryExploded {in: query, style: form, explode: true, required: true}}
        - {name: grid, schema: *grid, <<: *queryExploded}
        - {name: tree, schema: *tree, <<: *queryExploded}
        - {name: mixed, schema: *mixed, <<: *queryExploded}
        - {name: loose, schema: *loose, <<: *queryExploded}
        - {name: either, schema: *either, <<: *queryExploded}
      responses: *echo
  /querypipes:
    get:
      operationId: queryPipes
      parameters:
        - {name: rows, schema: *rows, <<: &queryPipes {in: query, style: pipeDelimited, explode: false, required: true}}
        - {name: grid, schema: *grid, <<: *queryPipes}
        - {name: tree, schema: *tree, <<: *queryPipes}
        - {name: mixed, schema: *mixed, <<: *queryPipes}
        - {name: loose, schema: *loose, <<: *queryPipes}
        - {name: either, schema: *either, <<: *queryPipes}
      responses: *echo
  /querydeep:
    get:
      operationId: queryDeep
      parameters:
        - {name: rows, schema: *rows, <<: &queryDeep {in: query, style: deepObject, explode: true, required: true}}
        - {name: grid, schema: *grid, <<: *queryDeep}
        - {name: tree, schema: *tree, <<: *queryDeep}
        - {name: mixed, schema: *mixed, <<: *queryDeep}
        - {name: loose, schema: *loose, <<: *queryDeep}
        - {name: either, schema: *either, <<: *queryDeep}
      responses: *echo
  /cookie:
    get:
      operationId: cookie
      parameters:
        - {name: rows, schema: *rows, <<: &cookie {in: cookie, style: form, explode: false, required: true}}
        - {name: grid, schema: *grid, <<: *cookie}
        - {name: tree, schema: *tree, <<: *cookie}
        - {name: mixed, schema: *mixed, <<: *cookie}
        - {name: loose, schema: *loose, <<: *cookie}
        - {name: either, schema: *either, <<: *cookie}
      responses: *echo
  /rawcookie:
    get:
      operationId: rawCookie
      parameters:
        - {name: rows, schema: *rows, <<: &rawCookie {in: cookie, style: cookie, explode: true, required: true}}
        - {name: grid, schema: *grid, <<: *rawCookie}
        - {name: tree, schema: *tree, <<: *rawCookie}
        - {name: mixed, schema: *mixed, <<: *rawCookie}
        - {name: loose, schema: *loose, <<: *rawCookie}
        - {name: either, schema: *either, <<: *rawCookie}
      responses: *echo
  /form:
    post:
      operationId: form
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: &joined
            schema: {$ref: "#/components/schemas/All"}
            encoding: {rows: &commas {style: form, explode: false}, grid: *commas, tree: *commas, mixed: *commas, loose: *commas, either: *commas}
      responses: *echo
  /multipart:
    post:
      operationId: multipart
      requestBody:
        required: true
        content:
          multipart/form-data: *joined
      responses: *echo
components:
  schemas:
    Row: {type: object, required: [label], properties: {label: {type: string}, count: {type: integer}}}
    Rows: {type: array, items: {$ref: "#/components/schemas/Row"}}
    Grid: {type: array, items: {type: array, items: {type: integer}}}
    Tree: {type: object, properties: {root: {$ref: "#/components/schemas/Row"}, tags: {type: array, items: {type: string}}}}
    Mixed: {type: array, items: {oneOf: [{type: integer}, {$ref: "#/components/schemas/Row"}]}}
    Loose: {type: array, items: {type: object}}
    Either: {oneOf: [{type: boolean}, *rows]}
    All: {type: object, properties: {rows: *rows, grid: *grid, tree: *tree, mixed: *mixed, loose: *loose, either: *either}}
