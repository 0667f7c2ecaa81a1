# The shapes API with small limits, which WireCaseTests sets.
- {name: a field at its limit, request: &e POST /everything, parts: [[flag, " ", {repeat: 100}]], body: {flag: null}}
- {name: a field past its limit, request: *e, parts: [[text, x, {repeat: 101}]], status: 413, says: MaxFieldSize}
- {name: a file is no field, request: *e, parts: [[file, x, {filename: a, repeat: 4000}]], body: {file: {length: 4000}}}
- {name: an unknown part is no field, request: *e, parts: [[other, x, {repeat: 4000}]], body: {file: null}}
- {name: a body past its limit, request: *e, parts: [[file, x, {filename: a, repeat: 5000}]], status: 413, says: MaxBodySize}
- {name: fields together, request: *e, parts: [[tags, x, {repeat: 100, times: 11}]], status: 413, says: MaxFormSize}
- {name: empty files take memory too, request: *e, parts: [[photos, "", {filename: a, times: 10}]], status: 413, says: MaxFormSize}
- {name: parts at their limit, request: *e, parts: [[other, "", {times: 20}]], body: {text: null}}
- {name: skipped parts count, request: *e, parts: [[other, "", {times: 21}]], status: 413, says: MaxParts}
- {name: joined items count, request: *e, parts: [[ids, "1,", {repeat: 21}]], status: 413, says: MaxParts}
- {name: the highest index, request: *e, parts: [["ids[20]", "1"]], body: {ids: [1]}}
- {name: past the highest index, request: *e, parts: [["ids[21]", "1"]], errors: [ids], says: MaxParts}
- name: a part's headers
  request: *e
  parts: [[text, x, {headers: {A: &long "0123456789012345678901234567890123456789012345678901234567890123456789", B: *long, C: *long}}]]
  status: 413
  says: MaxPartHeaderSize
- {name: JSON at the deepest, request: *e, parts: [[deep, '{"child":{"child":{"size":1}}}']], body: {deep: {child: {child: {size: 1}}}}}
- {name: JSON too deep, request: *e, parts: [[deep, '{"child":{"child":{"child":{}}}}']], errors: [deep], says: MaxDepth}
- {name: XML too deep, request: *e, parts: [[note, "<a><a><a><a><a/></a></a></a></a>"]], errors: [note], says: MaxDepth}
- {name: a name too deep, request: *e, parts: [[deep.child.child.child.size, "1"]], status: 400, says: MaxDepth}
- {name: only so many faults are listed, request: *e, parts: [[flag, x], [small, x], [large, x]], errors: [flag, small]}
- {name: an operation's own limit, request: POST /optional, parts: [[city, Köln]], status: 413, says: MaxFieldSize}
- {name: an operation keeps the API's other limits, request: POST /optional, parts: [[other, "", {times: 21}]], status: 413, says: MaxParts}
- {name: a file before a required field, request: POST /live, parts: [[file, xx, {filename: a}], [id, "1"]], errors: [id], says: RequireFieldsFirst}
- {name: too many live files, request: POST /free, parts: [[a, "", {filename: a, times: 21}]], status: 413, says: MaxParts}
- name: a URL-encoded field
  request: POST /encoded
  type: &url application/x-www-form-urlencoded
  raw: text=01234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890
  status: 413
  says: MaxFieldSize
- {name: URL-encoded fields together, request: POST /encoded, type: *url, raw: a&a&a&a&a&a&a&a&a&a&a&a, status: 413, says: MaxFormSize}
