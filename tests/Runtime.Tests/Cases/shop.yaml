# Parameters
- {name: two parameters in a segment, request: GET /things/a.b%20c.tar, binds: {name: a.b c, ext: tar}}
- {name: a plus is a space in a query alone, request: "GET /things/a+b.c?q=a+b%2B", binds: {name: a+b, q: a b+}}
- {name: a query parameter twice, request: "GET /things/a.b?q=1&q=2", errors: [q]}
- {name: a path value that is not UTF-8, request: GET /things/%FF.b, errors: [name]}
- {name: the first of two cookies wins, request: GET /things/a.b, headers: {Cookie: 'session="a%20b"; x; session=c; sizes=1; sizes=2'}, binds: {session: a b, sizes: [1, 2]}}
- {name: faults of every location at once, request: "GET /things/a.b?since=x", headers: {X-Filter: "{}", Cookie: sizes=x}, errors: [since, X-Filter.text, "sizes[0]"]}
- {name: the whole query string, request: "GET /search?text=a+b&ids=1&ids=2", binds: {filter: {text: a b, ids: [1, 2]}}}
- {name: a fault in the query string, request: "GET /search?ids=1", errors: [text]}
# JSON
- {name: readOnly is not required of a request and a default is filled in, request: &u PUT /users, json: {name: a, password: p}, body: {id: null, level: 1}}
- {name: writeOnly is required of a request, request: *u, json: {name: ""}, errors: [name, password]}
- {name: nothing is coerced, request: *u, json: {name: 1, password: null, level: "2"}, errors: [name, password, level]}
- {name: names in JSON are exact, request: *u, json: {Name: a, password: p}, errors: [name]}
- {name: JSON with a mark, request: *u, raw: '{"name":"ö","password":"p"}', charset: utf-8-sig, type: Application/JSON; charset=UTF-8, body: {name: ö}}
- {name: JSON that is not UTF-8, request: *u, raw: '{"name":"ö","password":"p"}', charset: latin-1, type: application/json, errors: [$], says: UTF-8}
- {name: JSON with a trailing comma, request: *u, raw: '{"name":"a",}', type: application/json, errors: [$], says: JSON}
- {name: null for a body, request: *u, raw: "null", type: application/json, errors: [$]}
- {name: an empty body, request: *u, raw: "", type: application/json, errors: [$]}
- {name: JSON past the default size, request: *u, json: {}, headers: {Content-Length: "33554433"}, status: 413, says: MaxBodySize}
- {name: one Body for two media types, request: *u, raw: name=a&password=p, type: application/x-www-form-urlencoded, binds: {contentType: application/x-www-form-urlencoded, body: {name: a}}}
- {name: a third media type, request: *u, raw: "<a/>", type: application/xml, status: 415, says: application/json or application/x-www-form-urlencoded}
- {name: a merge patch keeps null and takes no default, request: PATCH /users, raw: '{"name":null}', type: application/merge-patch+json, body: {name: "set:null", age: null, level: null}}
# XML and text
- {name: XML by its xml object, request: &b POST /books, type: application/xml, raw: '<book xmlns="urn:books" id="1"><Title> a </Title><tag>x</tag><authors><author>A</author></authors><tag>y</tag></book>', body: {id: 1, title: " a ", authors: [A], tag: [x, "y"]}}
- {name: XML in the charset that it declares, request: *b, type: application/xml, charset: cp1252, raw: '<?xml version="1.0" encoding="windows-1252"?><book id="1"><Title>€</Title></book>', body: {title: €}}
- {name: XML that was a .NET string, request: *b, type: application/xml, raw: '<?xml version="1.0" encoding="utf-16"?><book id="1"><Title>ö</Title></book>', body: {title: ö}}
- {name: XML faults are named, request: *b, type: application/xml, raw: "<book id='x'><Title/><Title/></book>", errors: [id, title]}
- {name: XML with a DTD, request: *b, type: application/xml, raw: '<!DOCTYPE book [<!ENTITY a "b">]><book id="1"><Title>&a;</Title></book>', errors: [$], says: DTD}
- {name: text in its charset, request: POST /notes, raw: Köln, charset: latin-1, type: text/plain; charset=iso-8859-1, body: {$type: Text, value: Köln}}
- {name: text is checked, request: POST /notes, raw: abcdef, type: text/plain, errors: [$], says: at most 5}
- {name: a bad first line, request: POST /lines, raw: "\r\n{}\n", type: application/jsonl, errors: ["[0].text"]}
# Unions
- {name: a discriminator may come last, request: &z POST /zoo, json: {animals: [{lives: 9, kind: cat}]}, body: {animals: [{$type: Cat, lives: 9}]}}
- {name: a discriminator's faults, request: *z, json: {animals: [{kind: cow}, {}, {kind: cat}], tagged: {type: Square, radius: 1}}, errors: ["animals[0].kind", "animals[1].kind", "animals[2].lives", tagged.side]}
- {name: oneOf matches both, request: *z, json: {figure: {radius: 1, side: 1}}, errors: [figure], says: both}
- {name: unions match nothing, request: *z, json: {figure: {}, annex: {loose: [true, 1]}}, errors: [figure, "annex.loose[1]"]}
- name: too deep inside a union
  request: *z
  raw: '{"figure":{"a":[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[['
  type: application/json
  status: 400
  says: MaxDepth
# Validation
- {name: every assertion holds, request: &c POST /checked, json: {card: c, zip: "50667", step: 0.07, unique: [1, 2], pair: [a, 1], headers: {x-a: 1, b: c}, other: user, parcel: {}}, body: {step: 0.07}}
- {name: bounds and closed objects, request: *c, json: {zip: "٥٠٦٦٧", step: 0.071, extra: 1}, errors: [zip, step, extra]}
- {name: an exclusive bound, request: *c, json: {step: 100}, errors: [step], says: less than 100}
- {name: dependentRequired, request: *c, json: {card: c}, errors: [zip]}
- {name: dependentRequired is listed with the other faults, request: *c, json: {card: c, step: 100}, errors: [zip, step]}
- {name: equal numbers are not unique, request: *c, raw: '{"unique":[1,1.0]}', type: application/json, errors: [unique]}
- {name: contains, request: *c, json: {unique: [2]}, errors: [unique]}
- {name: prefixItems, request: *c, json: {pair: [a, b, c]}, errors: ["pair[1]", "pair[2]"]}
- {name: patternProperties and propertyNames, request: *c, json: {headers: {x-a: a, longer: 1}}, errors: [headers.x-a, headers.longer]}
- {name: not and if, request: *c, json: {other: root, parcel: {fragile: true}}, errors: [other, parcel.value]}
# Types of the user's own
- {name: own types refuse what they cannot read, request: PUT /stock/nosku, json: {at: [1], like: [SKU-123456]}, errors: [sku, at, "like[0]"]}
