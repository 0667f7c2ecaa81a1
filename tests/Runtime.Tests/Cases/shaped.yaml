# One file inside an object or a variant is live where the fields before it decide the shape.
- name: a file inside an object
  request: &n POST /nested
  parts: [&title ["document[title]", a], &content ["document[content]", abc, {filename: a}]]
  body: {document: {title: a, content: {text: abc, live: true}}}
- {name: a file before a required member is buffered, request: *n, parts: [*content, *title], body: {document: {title: a, content: {text: abc, live: false}}}}
- {name: a late member is never lost silently, request: *n, parts: [*title, *content, [document.pages, "3"]], errors: [document], says: before}
- {name: a bad member before the file, request: *n, parts: [*title, [document.pages, x], *content], errors: [document.pages]}
- {name: the file twice, request: *n, parts: [*title, *content, *content], errors: ["document[content]"], says: more than once}
- {name: no file, request: *n, parts: [*title], errors: [document.content]}

- {name: the discriminator comes first, request: &t POST /tagged, parts: [&photo [kind, Photo], &file [file, abc, {filename: a}]], body: {value: {kind: Photo, file: &live {text: abc, live: true}}}}
- {name: the discriminator comes last, request: *t, parts: [*file, *photo], body: {value: {kind: Photo, file: &kept {text: abc, live: false}}}}
- {name: an unknown discriminator, request: *t, parts: [[kind, Song], *file], errors: [kind]}
- {name: the variant's maxLength, request: *t, parts: [*photo, [file, x, {filename: a, repeat: 11}]], status: 413}
- {name: the variant's minLength, request: *t, parts: [*photo, [file, x, {filename: a}]], errors: [file]}
- {name: another variant's file after the live one, request: *t, parts: [*photo, *file, &poster [poster, p, {filename: p}]], errors: [poster]}
- {name: a variant with two files is buffered, request: *t, parts: [[kind, Clip], *file, *poster], body: {value: {file: *kept, poster: {text: p}}}}
- {name: a variant that has text there, request: *t, parts: [[kind, Link], [file, abc]], body: {value: {file: abc}}}

- {name: a constant rules the other variant out, request: &u POST /untagged, parts: [[use, avatar], *file], body: {value: {file: *live}}}
- {name: only one variant has the file, request: *u, parts: [[archive, abc, {filename: a}]], body: {value: {archive: *live}}}
- {name: a later field could change the variant, request: *u, parts: [*file, [owner, Kim]], body: {value: {owner: Kim, file: *kept}}}
- {name: the variant that is left lacks a field, request: *u, parts: [[use, scan], *file, [owner, Kim]], body: {value: {owner: Kim, file: *kept}}}

- {name: a file or text as a file, request: &e POST /either, parts: [[source, abc, {filename: a}]], body: {source: {value: *live}}}
- {name: a file or text as text, request: *e, parts: [[source, "https://example.com/a"]], body: {source: {value: "https://example.com/a"}}}
- {name: a subtype's file, request: POST /inherited, parts: [[type, Scan], *file], body: {$type: Scan, file: *live}}
