# The rules of senders.yaml hold for every source of values: queries, headers, XML and streamed forms too.

# JSON strings
- {name: escapes in a JSON string, request: &v POST /values, parts: [[note, '"a\"\u00f6\n"', &json {type: application/json}]], body: {note: "a\"ö\n"}}
- {name: two JSON strings stay text, request: *v, parts: [[note, '"a" or "b"', *json]], body: {note: '"a" or "b"'}}
- {name: half a surrogate stays text, request: *v, parts: [[note, '"\ud800"', *json]], body: {note: '"\ud800"'}}
- {name: a date-time and numbers as JSON strings, request: *v, parts: [[at, '"2026-03-01T09:30:00Z"', *json], [ids, '"1,2"', *json]], body: {at: "time:2026-03-01T09:30:00+00:00", ids: [1, 2]}}
- {name: a discriminator as a JSON string, request: *v, parts: [[pet.kind, '"Dog"', *json], [pet.tricks, "2", *json]], body: {pet: {value: {kind: Dog, tricks: 2}}}}
- {name: quotes still pick the string of a union, request: *v, parts: [[code, '"7"', *json]], body: {code: {value: "7"}}}
- {name: a JSON string before a live file, request: &s POST /scan, parts: [[note, '"Rex"', *json], &file [file, abc, {filename: a.jpg}]], body: {note: Rex, file: {text: abc}}}

# Joined objects
- {name: braces and commas in strings are no joints, request: *v, parts: [[items, "{\"sku\":\"},{\\\"\"} ,\n {\"sku\":\"b\",\"size\":{\"width\":1}}"]], body: {items: [{sku: "},{\""}, {sku: b, size: {width: 1}}]}}
- {name: joined objects among repeated ones, request: *v, parts: [[items, '{"sku":"a"}'], [items, '{"sku":"b"},{"sku":"c"}'], [items, '{"sku":"d"}']], body: {items: [{sku: a}, {sku: b}, {sku: c}, {sku: d}]}}
- {name: joined objects URL-encoded, request: *v, type: &encoded application/x-www-form-urlencoded, raw: 'items=%7B"sku":"a"%7D%2C%7B"sku":"b"%7D', body: {items: &ab [{sku: a}, {sku: b}]}}
- {name: joined objects of a union, request: *v, parts: [[pets, '{"kind":"Cat"},{"kind":"Dog"}', *json]], body: {pets: [{value: {kind: Cat}}, {value: {kind: Dog}}]}}
- {name: a comma after the last object, request: *v, parts: [[items, '{"sku":"a"},{"sku":"b"},']], errors: ["items[1]"]}

# The exact name wins
- {name: the exact name in a query, request: "GET /search?Subject=b&subject=a", binds: {subject: a}}
- {name: the exact name of a nested member, request: *v, type: *encoded, raw: "item[SKU]=b&item[sku]=a", body: {item: {sku: a}}}
- {name: the exact name of an array, request: *v, parts: [[ids, "1"], [IDS, x], ["ids[]", "2"]], body: {ids: [1, 2]}}
- {name: another case after a live file is unknown, request: *s, parts: [[note, a], *file, [Note, b], [FILE, x, {filename: x}]], body: {note: a, file: {text: abc}}}
- {name: the exact name cannot replace a live file, request: *s, parts: [[File, x, {filename: x}], *file], errors: [file], says: another case}
- {name: another case among live files, request: &a POST /album, parts: [&one [photos, one, {filename: "1"}], [Photos, x, {filename: x}]], body: {files: [{text: one}]}}
- {name: another case where other names are refused, request: &t POST /attachments, parts: [[Cover, x, {filename: x}], [cover, y, {filename: y}]], errors: [Cover]}

# Line ends
- {name: a live file framed with LF, request: *s, type: &b multipart/form-data; boundary=b, raw: "--b\nContent-Disposition: form-data;\n name=file; filename=a\n\n\r\n--bb\r\n--b--\n", body: {file: {text: "\r\n--bb\r"}}}
- {name: empty parts framed with LF, request: *v, type: *b, raw: "--b\nContent-Disposition: form-data; name=note\n\n--b \nContent-Disposition: form-data; name=count\n\n\n--b--", body: {note: "", count: null}}
- {name: a preamble that ends in LF, request: *v, type: *b, raw: "hello\n--b\r\nContent-Disposition: form-data; name=note\r\n\r\nx\r\n--b--", body: {note: x}}
- {name: an LF after a later boundary, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nx\r\n--b\nContent-Disposition: form-data; name=count\r\n\r\n1\r\n--b--", status: 400, says: mixes}
- {name: an LF before the closing boundary, request: *s, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\nx\n--b--", status: 400, says: mixes}
- {name: an LF between bare fields, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nx\n--b\r\nContent-Disposition: form-data; name=\"count\"\r\n\r\n1\r\n--b--", status: 400, says: mixes}
- {name: a CRLF boundary in an LF body, request: *v, type: *b, raw: "--b\nContent-Disposition: form-data; name=note\n\nx\r\n--b\r\nContent-Disposition: form-data; name=count\n\n1\n--b--", status: 400, says: mixes}
- {name: a CRLF at the close of an LF body, request: *v, type: *b, raw: "--b\nContent-Disposition: form-data; name=note\n\nx\r\n--b--\r\n", status: 400, says: mixes}
- {name: a byte-order mark and LF, request: *s, type: *b, raw: "\uFEFF--b\nContent-Disposition: form-data; name=note\n\nx\n--b\nContent-Disposition: form-data; name=file\n\ny\n--b--", body: {note: x, file: {text: y}}}
- {name: two file names that differ, request: *s, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=file; filename=a.png; filename=a.php\r\n\r\nx\r\n--b--", status: 400, says: filename}

# What JavaScript makes of a value that is no file
- {name: undefined for a streamed file, request: *s, parts: [[file, undefined]], errors: [file], says: undefined}
- {name: an object for a streamed file, request: *s, parts: [[file, "[object FileList]"]], errors: [file], says: FileList}
- {name: undefined and then the streamed file, request: *s, parts: [[file, undefined], *file], body: {file: {text: abc}}}
- {name: a live file that only begins like a word, request: *s, parts: [[file, "null", {repeat: 50}]], body: {file: {length: 200}}}
- {name: a word with a type is a file, request: *s, parts: [[file, "null", {type: text/plain}]], body: {file: {text: "null"}}}
- {name: words among live files, request: *a, parts: [[photos, undefined], *one, [cover, "null"]], body: {files: [{text: one}]}}
- {name: an object among live files, request: *a, parts: [*one, [cover, "[object File]"]], errors: [cover], says: "[object File]"}
- {name: only undefined for required live files, request: *a, parts: [[cover, c, {filename: c}], [photos, undefined]], errors: [photos], says: undefined}
- {name: an array of files as text, request: *t, parts: [[files, "[object File],", {repeat: 30}]], errors: ["files[0]"], says: FormData}
- {name: words for files URL-encoded, request: *t, type: *encoded, raw: files=undefined&cover=%5Bobject+File%5D, errors: [cover]}

# Undefined, and blank that is a value
- {name: undefined in parameters, request: "GET /search?count=undefined&point=undefined&width=undefined&code=undefined", headers: {X-Count: undefined, Cookie: visits=undefined}, binds: {count: null, point: null, width: null, xCount: null, visits: null, code: {value: undefined}}}
- {name: undefined in a path, request: GET /pages/undefined, errors: [page], says: undefined}
- {name: undefined never unsets, request: *v, parts: [[limit, undefined], [exempt, undefined]], body: {limit: null, exempt: null}}
- {name: an enum may list undefined, request: *v, parts: [[mood, undefined], [ids, undefined], [items, undefined]], body: {mood: "enum:undefined", ids: null, items: null}}
- {name: undefined and blank in XML, request: *v, type: &xml application/xml, raw: "<Values><count>undefined</count><limit/></Values>", body: {count: null, limit: &unset {value: "enum:empty"}}}
- {name: blank unsets in a query, request: "GET /search?limit=&code=", binds: {limit: *unset, code: {value: ""}}}
- {name: blank unsets in multipart, request: *v, parts: [[limit, ""]], body: {limit: *unset}}

# Empty brackets
- {name: empty brackets in a query, request: "GET /search?items[][sku]=a&items[][sku]=b", binds: {items: *ab}}
- name: objects and arrays under empty brackets
  request: *v
  type: *encoded
  raw: items[][tags][]=x&items[][tags][]=y&items[][size][width]=1&items[][size][height]=2&items[][sku]=a&items[][tags][]=z&items[][sku]=b
  body: {items: [{sku: a, tags: [x, y], size: {width: 1, height: 2}}, {sku: b, tags: [z]}]}
- {name: empty brackets beside an index, request: *v, type: *encoded, raw: "items[][sku]=a&items[0][sku]=b", errors: [items], says: index}

# Encoded names
- {name: encoded brackets on files, request: *t, parts: [["files%5B%5D", a, {filename: a}], ["files%5b%5d", b, {filename: b}]], body: {files: [{text: a}, {text: b}]}}
- {name: encoded brackets on live files, request: *a, parts: [["photos%5B0%5D", a, {filename: a}], ["photos%5B1%5D", b, {filename: b}]], body: {files: [{text: a}, {text: b}]}}
- {name: an encoded letter, request: *v, parts: [["gr%C3%B6%C3%9Fe", "1"], ["item[s%6Bu]", a]], body: {größe: 1, item: {sku: a}}}
- {name: a key of a map keeps its percent sign, request: *v, parts: [["labels[50%25]", a], ["labels%5Bb%5D", b]], body: {labels: {"50%25": a, b: b}}}

# The request's charset
- {name: names in the request's charset, request: *v, charset: latin-1, type: multipart/form-data; boundary=b; charset=iso-8859-1, raw: "--b\r\nContent-Disposition: form-data; name=\"größe\"\r\n\r\n1\r\n--b--", body: {größe: 1}}
- {name: a file name in the request's charset, request: *s, charset: cp1251, type: multipart/form-data; boundary=b; charset=windows-1251, raw: "--b\r\nContent-Disposition: form-data; name=file; filename=\"Отчёт\"\r\n\r\n1\r\n--b--", body: {file: {fileName: Отчёт}}}
- {name: a part's own charset comes first, request: *v, charset: cp1251, type: multipart/form-data; boundary=b; charset=iso-8859-1, raw: "--b\r\nContent-Disposition: form-data; name=note\r\nContent-Type: multipart/form-data; charset=windows-1251\r\n\r\nОтчёт\r\n--b--", body: {note: Отчёт}}
- {name: a URL-encoded name in the request's charset, request: *v, type: application/x-www-form-urlencoded; charset=iso-8859-1, raw: gr%F6%DFe=1, body: {größe: 1}}

# Encoded commas, and bare pluses
- {name: a pattern that has a comma keeps it, request: "GET /search?lists=a%2Cb,c", binds: {lists: ["a,b", c]}}
- {name: encoded commas in an object of numbers, request: "GET /search?point=x%2C1%2Cy%2C2", binds: {point: {x: 1, y: 2}}}
- {name: pluses at the ends of joined base64, request: "GET /search?seals=+/8=,QUI+", binds: {seals: ["bytes:fbff", "bytes:41423e"]}}
- {name: pluses in joined date-times, request: "GET /search?times=2026-03-01T09:30:00+01:00%2C2026-03-01+09:30+0200", binds: {times: ["time:2026-03-01T09:30:00+01:00", "time:2026-03-01T09:30:00+02:00"]}}
- {name: pluses in JSON in a query, request: "GET /search?filter=%7B%22seal%22:%22QUI+%22,%22note%22:%22a+b%22%7D", binds: {filter: {seal: "bytes:41423e", note: a b}}}
- {name: Go's spelling with bare pluses, request: "GET /search?since=2026-03-01%2009:30:00%20+0300%20+03", binds: {since: "time:2026-03-01T09:30:00+03:00"}}
- {name: a space in a part is no plus, request: *v, parts: [[at, "2026-03-01T09:30:00 01:00"], [seal, QUJD REVG]], errors: [at]}
- {name: still a fault with no offset, request: "GET /search?since=2026-03-01T09:30:00", errors: [since]}

# Printed date-times
- {name: Go's time.Now in a header, request: GET /search, headers: {X-At: "2026-03-01 09:30:00.5 -0700 MST m=+0.001"}, binds: {xAt: "time:2026-03-01T09:30:00.5-07:00"}}
- {name: Swift's spelling in XML, request: *v, type: *xml, raw: "<Values><at>2026-03-01 09:30:00 +0100</at></Values>", body: {at: "time:2026-03-01T09:30:00+01:00"}}
- {name: PM is no zone, request: *v, parts: [[at, "2026-03-01 09:30:00 +0100 PM"]], errors: [at]}

# String or number: what would not survive as a number is the string
- {name: leading zeros are the string, request: "GET /search?code=007&width=007&count=007", headers: {X-Code: "+1"}, binds: {code: {value: "007"}, width: {value: 7}, count: 7, xCode: {value: "+1"}}}
- {name: an exponent is the string, request: "GET /search?code=1e3&ratio=1.50", binds: {code: {value: "1e3"}, ratio: {value: "1.50"}}}
- {name: too many digits are the string, request: "GET /search?code=-0&ratio=12345678901234567891", binds: {code: {value: "-0"}, ratio: {value: "12345678901234567891"}}}
- {name: plain numbers are numbers, request: "GET /search?code=-70&ratio=0.5", binds: {code: {value: -70}, ratio: {value: 0.5}}}
- {name: a small fraction is a number, request: "GET /search?code=0&ratio=0.00001", binds: {code: {value: 0}, ratio: {$type: Number}}}
- {name: leading zeros in a form, request: *v, parts: [[code, "007"]], body: {code: {value: "007"}}}
- {name: leading zeros in XML, request: *v, type: *xml, raw: "<Values><code>007</code></Values>", body: {code: {value: "007"}}}

# A required exploded object that may be empty is sent as nothing
- {name: required objects with nothing sent, request: "GET /books?author=Kim", binds: {author: Kim, pageable: {page: 0, size: 20}, where: {}}}
- {name: required objects that cannot be empty, request: GET /loans, errors: [any, period]}
- {name: an optional object stays absent, request: GET /shelves, binds: {pageable: null}}
- {name: a required object with nothing sent in a form, request: &r POST /report, parts: [*file], body: {pageable: {size: 20}}}
- {name: a required object may follow the file, request: *r, parts: [*file, [size, "5"]], body: {pageable: {size: 5}}}

# The body of a PATCH gets no defaults. Its parameters do.
- {name: a PATCH in JSON, request: &p PATCH /settings, json: {layout: {theme: dark}}, binds: {notify: true, body: &patched {visible: null, layout: {theme: dark, columns: null}}}}
- {name: a PATCH in multipart, request: *p, parts: [[layout, '{"theme":"dark"}']], body: *patched}
- {name: a PATCH URL-encoded, request: *p, type: *encoded, raw: "layout[theme]=dark&visible=", body: *patched}
- {name: a PATCH in XML, request: *p, type: *xml, raw: "<Settings><layout><theme>dark</theme></layout></Settings>", body: *patched}
- {name: a streamed PATCH, request: PATCH /scan, parts: [*file], body: {dpi: null}}
- {name: a PUT gets defaults, request: PUT /settings, json: {layout: {}}, body: {visible: true, layout: {columns: 2}}}

# Media types
- {name: an alias of a live file's type, request: *s, parts: [[file, x, {filename: a, type: image/pjpeg}]], body: {file: {contentType: image/jpeg}}}
- {name: a range on one of several live files, request: *a, parts: [[photos, x, {filename: a.png, type: "*/*"}]], body: {files: [{contentType: image/png}]}}
- {name: an alias of a raw body's type, request: &w PUT /raw, type: application/x-zip-compressed, raw: x, body: {contentType: application/zip}}
- {name: a range as a raw body's type, request: *w, type: image/*, headers: {Content-Disposition: attachment; filename=a.png}, raw: x, body: {contentType: image/png}}
