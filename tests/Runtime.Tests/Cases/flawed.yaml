- {name: an enum that touches a name takes its longest value, request: GET /pages/a.b.tar.gz, binds: {name: a.b, extension: "enum:targz"}}
- {name: an enum that touches a name is unescaped, request: GET /pages/a%20%C3%A9, binds: {name: a, extension: "enum:é"}}
- {name: an enum that touches a name is missing, request: GET /pages/a.zip, errors: [extension], says: .tar.gz}
- {name: a dot in a placeholder makes a label, request: GET /projects/7.json, binds: {id: 7, format: json}}
- {name: a discriminator says nothing of a bare part, request: &c POST /choices, parts: [[tool, "5"]], body: {tool: {value: 5}}}
- {name: a discriminator says nothing of a bare element, request: *c, type: application/xml, raw: "<c><tool>5</tool></c>", body: {tool: {value: 5}}}
- {name: a discriminator still chooses among objects, request: *c, parts: [["tool[type]", Saw]], errors: [tool.type], says: Tool}
- {name: additionalProperties spare a declared member of another type, request: &u POST /users, json: {enabled: true, other: {}}, body: {enabled: true}}
- {name: additionalProperties still hold for other names, request: *u, json: {other: true}, errors: [other]}
- {name: a closed union admits its variants' members, request: POST /closed, json: {size: 1}, body: {value: {size: 1}}}
- {name: a closed union refuses other members, request: POST /closed, json: {size: 1, other: 1}, errors: [$]}
- name: a field that is declared after a file may follow it
  request: POST /bundles
  type: multipart/mixed; boundary=m
  raw: "--m\r\n\r\nscan\r\n--m\r\n\r\n3\r\n--m--"
  body: {file: {text: scan}, pages: 3}
