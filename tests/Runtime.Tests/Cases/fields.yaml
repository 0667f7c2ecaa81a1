# Scalars
- {name: boolean as off, request: &v POST /values, parts: [[force, "Off"]], body: {force: false}}
- {name: yes is no boolean, request: *v, parts: [[force, "yes"]], errors: [force]}
- {name: true twice is no checkbox, request: *v, parts: [[force, "true"], [force, "true"]], errors: [force]}
- {name: a checkbox has one twin, request: *v, parts: [[force, "true"], [force, "false"], [force, "false"]], errors: [force]}
- {name: text sent twice, request: *v, parts: [[note, a], [note, a]], errors: [note], says: more than once}
- {name: a fraction is no integer, request: *v, parts: [[count, "1.5"]], errors: [count], says: integer}
- {name: thousands are not grouped, request: *v, parts: [[count, "1,000"], [big, "1_000"], [price, "1 000"]], errors: [count, big, price]}
- {name: hexadecimal and foreign digits, request: *v, parts: [[count, "0x10"], [big, "١٢"]], errors: [count, big]}
- {name: int64 overflow, request: *v, parts: [[big, "9223372036854775808"]], errors: [big]}
- {name: a number too large for a double, request: *v, parts: [[price, "1e999"]], errors: [price]}
- {name: infinity is no number, request: *v, parts: [[price, "Infinity"]], errors: [price]}
- {name: an exponent, request: *v, parts: [[price, "-2.5E2"]], body: {price: -250}}
- {name: enum in another letter case, request: *v, parts: [[state, DONE]], errors: [state]}
- {name: a day that does not exist, request: *v, parts: [[day, "2026-02-29"]], errors: [day]}
- {name: a date-time is no date, request: *v, parts: [[day, "2026-03-01T00:00:00Z"], [at, "2026-03-01"]], errors: [day, at]}
- {name: date-time as JavaScript prints it, request: *v, parts: [[at, "2026-03-01T09:30:00.120Z"]], body: {at: "time:2026-03-01T09:30:00.12+00:00"}}
- {name: date-time with seconds but no offset, request: *v, parts: [[at, "2026-03-01T09:30:00"]], errors: [at], says: offset}
- {name: broken base64 and uuid, request: *v, parts: [[seal, "a*b"], [owner, "6f9619ff"]], errors: [seal, owner]}
- {name: a scalar with a file name is still a scalar, request: *v, parts: [[count, "7", {filename: blob, type: application/octet-stream}]], body: {count: 7}}
- {name: JSON text in a string stays text, request: *v, parts: [[note, '{"a":1}', {type: application/json}]], body: {note: '{"a":1}'}}
- {name: line ends in text are kept, request: *v, parts: [[note, "\r\na\nb\r\n"]], body: {note: "\r\na\nb\r\n"}}
# Absent, empty, null
- {name: spaces alone are blank, request: *v, parts: [[count, "  "], [force, "\r\n"], [address, " "], [ids, ""]], body: {count: null, force: null, address: null, ids: null}}
- {name: blank takes the default, request: *v, parts: [[pageSize, ""]], body: {pageSize: 20}}
- {name: blank is not null, request: *v, parts: [[parent, ""]], body: {parent: null}}
- {name: null where it is not allowed, request: *v, parts: [[count, "null"]], errors: [count]}
- {name: null is a word in a string, request: *v, parts: [[note, "null"]], body: {note: "null"}}
- {name: a file input with no name but with bytes, request: &f POST /files, parts: [[avatar, x, {filename: ""}]], body: {avatar: {fileName: null, text: x}}}
- {name: an untouched input for many files, request: *f, parts: [[photos, "", {filename: "", type: application/octet-stream}]], body: {photos: null}}
# Text
- {name: UTF-16 by its mark, request: *v, parts: [[note, Köln, {charset: utf-16}], [count, "5", {charset: utf-16}]], body: {note: Köln, count: 5}}
- {name: UTF-16 by its charset, request: *v, parts: [[note, Köln, {charset: utf-16-be, type: 'text/plain; charset="UTF-16BE"'}]], body: {note: Köln}}
- {name: a mark is not text, request: *v, parts: [[note, Köln, {charset: utf-8-sig, type: "text/plain; charset=utf8"}]], body: {note: Köln}}
- {name: a mark beats _charset_, request: *v, parts: [[_charset_, iso-8859-1], [note, Köln, {charset: utf-8-sig}]], body: {note: Köln}}
- {name: a charset beats _charset_, request: *v, parts: [[_charset_, iso-8859-1], [note, Köln, {type: "text/plain; charset=utf-8"}]], body: {note: Köln}}
- {name: _charset_ may come last, request: *v, parts: [[note, 日本, {charset: shift_jis}], [_charset_, Shift_JIS]], body: {note: 日本}}
- {name: a closed form takes _charset_, request: POST /closed, parts: [[_charset_, UTF-8], [count, "1"], [note, ö]], body: {note: ö}}
- {name: an unknown charset, request: *v, parts: [[note, x, {type: "text/plain; charset=klingon"}]], errors: [note], says: klingon}
- {name: bytes outside their charset, request: *v, parts: [[note, Köln, {type: "text/plain; charset=us-ascii"}]], errors: [note]}
- {name: quoted-printable, request: *v, parts: [[note, "K=C3=B6=\r\nln =3D", {headers: {Content-Transfer-Encoding: Quoted-Printable}}]], body: {note: Köln =}}
- {name: a file in base64, request: *f, parts: [[avatar, "MDEyMzQ1\r\nNjc4OQ==", {filename: a, headers: {Content-Transfer-Encoding: BASE64}}]], body: {avatar: {text: "0123456789"}}}
- {name: broken transfer encoding, request: *v, parts: [[note, "a*b", {headers: {Content-Transfer-Encoding: base64}}]], errors: [note], says: base64}
- {name: unknown transfer encoding, request: *v, parts: [[note, x, {headers: {Content-Transfer-Encoding: uuencode}}]], errors: [note], says: uuencode}
- {name: 8bit is as it stands, request: *v, parts: [[note, Köln, {headers: {Content-Transfer-Encoding: 8bit}}]], body: {note: Köln}}
- {name: a broken transfer encoding is listed with the other faults, request: *v, parts: [[count, x], [note, "a*b", {headers: {Content-Transfer-Encoding: base64}}], [day, x]], errors: [count, note, day]}
# Arrays
- {name: empty brackets, request: *v, parts: [["tags[]", a], ["tags[]", b]], body: {tags: [a, b]}}
- {name: gaps close up, request: *v, parts: [["ids[10]", "3"], ["ids[2]", "2"], ["ids[0]", "1"]], body: {ids: [1, 2, 3]}}
- {name: one index twice, request: *v, parts: [["ids[0]", "1"], ["ids[0]", "2"]], errors: ["ids[0]"]}
- {name: with and without an index, request: *v, parts: [["ids[0]", "1"], [ids, "2"]], errors: [ids]}
- {name: a negative index, request: *v, parts: [["ids[-1]", "1"]], errors: [ids]}
- {name: joined and repeated, request: *v, parts: [[ids, "1, 2"], [ids, "3"]], body: {ids: [1, 2, 3]}}
- {name: a JSON array with no type, request: *v, parts: [[ids, "[1, 2]"]], body: {ids: [1, 2]}}
- {name: an empty JSON array, request: *v, parts: [[ids, "[]"]], body: {ids: []}}
- {name: nothing is coerced in a JSON array, request: *v, parts: [[ids, '[1, "2"]']], errors: ["ids[1]"]}
- {name: too few items, request: *v, parts: [[tags, "[]", {type: application/json}]], errors: [tags]}
- {name: free text that looks like an array, request: *v, parts: [[tags, "[draft]"]], body: {tags: ["[draft]"]}}
- {name: a bad joined item is named, request: *v, parts: [[ids, "1,x,3"]], errors: ["ids[1]"]}
# Objects
- {name: both spellings in one name, request: *v, parts: [["items[1].sku", b], ["items[0][sku]", a], ["items.0.qty", "2"]], body: {items: [{sku: a, qty: 2}, {sku: b}]}}
- {name: a nested name in another letter case, request: *v, parts: [[Address.City, K]], body: {address: {city: K}}}
- {name: a nested required member, request: *v, parts: [["address[zip]", "1"]], errors: [address.city]}
- {name: whole and by member, request: *v, parts: [[address, '{"city":"K"}'], [address.zip, "1"]], errors: [address]}
- {name: an object sent twice, request: *v, parts: [[address, '{"city":"K"}'], [address, '{"city":"L"}']], errors: [address]}
- {name: text after the JSON, request: *v, parts: [[address, '{"city":"K"} x']], errors: [address], says: JSON}
- {name: an object printed by JavaScript, request: *v, parts: [[address, "[object Object]"]], errors: [address]}
- {name: a member twice in JSON, request: *v, parts: [[address, '{"city":"K","city":"L"}']], errors: [address.city]}
- {name: half a surrogate pair, request: *v, parts: [[address, '{"city":"\ud800"}']], errors: [address]}
- name: broken JSON leaves nothing behind for the next part
  request: *v
  parts: [[items, '{"sku":"x","qty":1,'], [items, '{"qty":2}'], [items, '{"sku":"z"}']]
  errors: ["items[0]", "items[1].sku"]
# URL-encoded
- {name: URL-encoded faults, request: &e POST /encoded, raw: "count=1&count=2&note=%FF&ids=1,x", type: &url application/x-www-form-urlencoded, errors: [count, note, "ids[1]"]}
- {name: URL-encoded oddities, request: *e, raw: "&&note=100%&tags&ids[]=1&ids%5B%5D=2%2C3&=x", type: *url, body: {note: "100%", tags: [""], ids: [1, 2, 3]}}
- {name: URL-encoded charset, request: *e, raw: note=K%F6ln, type: "application/x-www-form-urlencoded; charset=ISO-8859-1", body: {note: Köln}}
- {name: URL-encoded _charset_, request: *e, raw: note=%80&_charset_=windows-1252, type: *url, body: {note: €}}
- {name: URL-encoded JSON, request: *e, raw: "address=%7B%22city%22%3A%22a+b%22%7D", type: *url, body: {address: {city: a b}}}
- {name: URL-encoded and empty, request: *e, raw: "", type: *url, body: {pageSize: 20}}
- {name: multipart where URL-encoded is declared, request: *e, parts: [[note, x]], status: 415, says: urlencoded}
# Files
- {name: a type's parameters are kept, request: *f, parts: [[photos, x, {filename: a, type: "image/png; q=1"}]], body: {photos: [{contentType: "image/png; q=1"}]}}
- {name: no type goes by the extension, request: *f, parts: [[photos, x, {filename: a.pdf}]], body: {photos: [{contentType: application/pdf}]}}
- {name: an extension of the wrong type, request: *f, parts: [[photos, x, {filename: a.html}]], status: 415, says: photos}
- {name: neither type nor extension, request: *f, parts: [[photos, x, {filename: a}]], status: 415}
- {name: an extension does not excuse a type, request: *f, parts: [[photos, x, {filename: a.png, type: text/html}]], status: 415}
- {name: files by index, request: *f, parts: [["photos[1]", b, {filename: b.png}], ["photos[0]", a, {filename: a.png}]], body: {photos: [{text: a}, {text: b}]}}
- {name: a file sent twice, request: *f, parts: [[avatar, a, {filename: a}], [avatar, b, {filename: b}]], errors: [avatar]}
- {name: a file's maxLength counts bytes, request: *f, parts: [[avatar, öööööö, {filename: a}]], status: 413}
- {name: a file's bytes are not decoded, request: *f, parts: [[avatar, ö, {filename: a, charset: utf-16, type: "text/plain; charset=utf-16"}]], body: {avatar: {length: 4}}}
- {name: a bad part header, request: *f, parts: [[signed, x, {filename: a, headers: {x-revision: three}}]], errors: [signed.X-Revision]}
- {name: a picked name twice, request: POST /dynamic, parts: [[a, "1", {filename: a}], [a, "2", {filename: a}]], errors: [a]}
- {name: picked names with dots and brackets, request: POST /dynamic, parts: [[a.txt, "1", {filename: a}], ["b[0]", "2", {filename: b}]], body: {additionalProperties: {a.txt: {text: "1"}, "b[0]": {text: "2"}}}}
- {name: a closed form refuses a file, request: POST /closed, parts: [[count, "1"], [note, x], [extra, x, {filename: x}]], errors: [extra]}
# Raw bodies
- {name: a raw body's file name, request: PUT /raw, raw: x, type: image/gif, headers: {Content-Disposition: "attachment; filename=\"a.gif\"; filename*=UTF-8''..%2F%C3%B6.gif"}, body: {fileName: ö.gif, rawFileName: ../ö.gif}}
- {name: an empty raw body is a file, request: PUT /raw, raw: "", type: image/png, body: {length: 0}}
- {name: a raw body with no type, request: PUT /raw, raw: x, status: 415}
- {name: a required body is missing, request: PUT /raw, errors: [$]}
