- {name: a quoted boundary with odd characters, request: &v POST /values, type: 'multipart/form-data; boundary="a b:=?"', raw: "--a b:=?\r\nContent-Disposition: form-data; name=note\r\n\r\nx\r\n--a b:=?--", body: {note: x}}
- {name: the empty form of HttpClient, request: *v, type: &b multipart/form-data; boundary=b, raw: "--b\r\n\r\n--b--\r\n", body: {pageSize: 20}}
- {name: a part with no line for its content, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=note\r\n\r\n--b--", body: {note: ""}}
- {name: a longer boundary is data, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=note\r\n\r\n--bb\r\n--b-\r\n--b--x\r\nx--b\r\n--b--", body: {note: "--bb\r\n--b-\r\n--b--x\r\nx--b"}}
- {name: a folded header, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data;\r\n\tname=\"note\"\r\n\r\nx\r\n--b--", body: {note: x}}
- {name: parts in the epilogue are not parts, request: *v, type: *b, raw: "--b--\r\n--b\r\nContent-Disposition: form-data; name=note\r\n\r\nx\r\n--b--", body: {note: null}}
- {name: bare line feeds, request: *v, type: *b, raw: "--b\nContent-Disposition: form-data; name=note\n\nx\n--b--\n", body: {note: x}}
- {name: content with no headers, request: *v, type: *b, raw: "--b\r\n\r\nx\r\n--b--", status: 400, says: no name}
- {name: a part with no name, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data\r\n\r\nx\r\n--b--", status: 400, says: no name}
- {name: two names, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=a; name=note\r\n\r\nx\r\n--b--", status: 400}
- {name: two dispositions, request: *v, parts: [[note, x, {headers: {Content-Disposition: form-data; name=code}}]], status: 400}
- {name: a quote that is not closed, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=\"note\r\n\r\nx\r\n--b--", status: 400, says: quote}
- {name: a header with no colon, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=note\r\nx\r\n\r\n\r\n--b--", status: 400}
- {name: cut off in the headers, request: *v, type: *b, raw: "--b\r\nContent-Dispo", status: 400, says: cut off}
- {name: cut off after a delimiter, request: *v, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=note\r\n\r\nx\r\n--b\r\n", status: 400, says: cut off}
- {name: an empty boundary, request: *v, type: 'multipart/form-data; boundary=""', raw: "--\r\n----", status: 400, says: boundary}
- {name: no bytes at all, request: *v, type: *b, raw: "", errors: [$]}
- {name: an unknown content coding, request: *v, parts: [[note, x]], headers: {Content-Encoding: gzip}, status: 415, says: gzip}
# File names
- {name: RFC 2047 in base64, request: &f POST /files, parts: [[avatar, x, {filename: "=?utf-8?B?w7YudHh0?="}]], body: &named {avatar: {fileName: ö.txt}}}
- {name: RFC 2047 in two quoted words, request: *f, parts: [[avatar, x, {filename: "=?ISO-8859-1?Q?=F6?= =?ISO-8859-1?Q?.txt?="}]], body: *named}
- {name: "filename* wins", request: *f, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=avatar; filename*=iso-8859-1'de'%F6.txt; filename=o.txt\r\n\r\nx\r\n--b--", body: *named}
- {name: "filename* in pieces", request: *f, type: *b, raw: "--b\r\nContent-Disposition: form-data; name=avatar;\r\n filename*0*=utf-8''%C3;\r\n filename*1*=%B6; filename*2=\".txt\"\r\n\r\nx\r\n--b--", body: *named}
- {name: a name in Latin-1, request: *f, type: *b, charset: latin-1, raw: "--b\r\nContent-Disposition: form-data; name=avatar; filename=\"ö.txt\"\r\n\r\nx\r\n--b--", body: *named}
- {name: a percent sign is itself, request: *f, parts: [[avatar, x, {filename: "100%25 a%20b.txt"}]], body: {avatar: {fileName: "100%25 a%20b.txt"}}}
- {name: a semicolon in a name, request: *f, parts: [[avatar, x, {filename: "a; name=b.txt"}]], body: {avatar: {fileName: "a; name=b.txt"}}}
- {name: escaped line ends, request: *f, parts: [[avatar, x, {filename: "a%0D%0Ab"}]], body: {avatar: {fileName: ab, rawFileName: "a\r\nb"}}}
- {name: a final backslash, request: *f, parts: [[avatar, x, {filename: 'a\'}]], body: {avatar: {fileName: null, rawFileName: 'a\'}}}
- {name: a NUL in a name, request: *f, parts: [[avatar, x, {filename: "a.php\0.png"}]], body: {avatar: {fileName: a.php.png}}}
# Unnamed parts
- {name: by Content-ID, request: &r POST /related, type: &related multipart/related; boundary=r, raw: "--r\r\nContent-ID: <media@example.com>\r\n\r\nJPEG\r\n--r\r\nContent-Id: metadata\r\n\r\n{\"city\":\"K\"}\r\n--r--", body: &both {metadata: {city: K}, media: {text: JPEG}}}
- {name: start names the root, request: *r, type: 'multipart/related; start="<2>"; boundary=r', raw: "--r\r\nContent-ID: <1>\r\n\r\nJPEG\r\n--r\r\nContent-ID: <2>\r\n\r\n{\"city\":\"K\"}\r\n--r--", body: *both}
- {name: by position with no headers, request: *r, type: *related, raw: "--r\r\n\r\n{\"city\":\"K\"}\r\n--r\r\n\r\nJPEG\r\n--r\r\n\r\nspare\r\n--r--", body: *both}
- {name: an unnamed part is missing, request: *r, type: *related, raw: "--r\r\n\r\n{\"city\":\"K\"}\r\n--r--", errors: [media]}
# Nested multipart
- name: several files under one name as in RFC 2388
  request: *f
  parts: [[photos, "--n\r\nContent-Disposition: file; filename=\"1.png\"\r\n\r\none\r\n--n\r\nContent-Disposition: file; filename=\"2.gif\"\r\n\r\ntwo\r\n--n--", {type: multipart/mixed; boundary=n}], [fileName, x]]
  body: {photos: [{fileName: 1.png, text: one}, {text: two}], fileName: x}
- {name: a nested body that is cut off, request: *f, parts: [[photos, "--n\r\nContent-Type: image/png\r\n\r\none", {type: multipart/mixed; boundary=n}]], status: 400}
- {name: a file that is multipart itself, request: *f, parts: [[avatar, "--n--", {filename: a.mht, type: multipart/related; boundary=n}]], body: {avatar: {text: "--n--"}}}
