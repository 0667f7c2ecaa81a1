# The operations of shaped.yaml, with RequireFieldsFirst.
- {name: the discriminator must come first, request: &t POST /tagged, parts: [&file [file, abc, {filename: a}], &photo [kind, Photo]], errors: [file], says: RequireFieldsFirst}
- {name: the discriminator comes first, request: *t, parts: [*photo, *file], body: {value: {file: {live: true}}}}
- {name: a required member must come first, request: POST /nested, parts: [[document.content, abc, {filename: a}], [document.title, a]], errors: [document.title], says: RequireFieldsFirst}
