# A parent's discriminator picks among its children.
- {name: a parent's discriminator picks, request: &v POST /values, json: {pet: {petType: Dog, packSize: 3}}, body: {pet: {$type: Dog, value: {packSize: 3}}}}
- {name: a bad dog is no cat, request: *v, json: {pet: {petType: Dog, packSize: 0}}, errors: [pet.packSize]}
- {name: an unknown child, request: *v, json: {pet: {petType: Fish}}, errors: [pet.petType], says: Dog}
- {name: a grandchild is its parent's case, request: *v, json: {pet: {petType: Lion, pride: 4}}, body: {pet: {$type: Cat, value: {$type: Lion, pride: 4}}}}
- {name: the parent may be a branch too, request: *v, json: {anyPet: {petType: Lion}}, body: {anyPet: {$type: Cat}}}
- {name: a child by form, request: *v, parts: [[pet.petType, Dog], [pet.packSize, "2"]], body: {pet: {$type: Dog}}}
- {name: a child by XML, request: *v, type: &xml application/xml, raw: "<v><pet><petType>Dog</petType></pet></v>", body: {pet: {$type: Dog}}}
- {name: a child in a rule, request: *v, json: {rawPet: {petType: Dog, packSize: 1}}, body: {rawPet: {packSize: 1}}}
- {name: a bad dog in a rule, request: *v, json: {rawPet: {petType: Dog, packSize: 0}}, errors: [rawPet.packSize]}

# An absent discriminator.
- {name: an absent tag takes its default, request: *v, json: {source: {path: a}}, body: {source: {value: {kind: local, path: a}}}}
- {name: an absent tag in a form, request: *v, parts: [[source.path, a]], body: {source: {$type: Local}}}
- {name: an unknown tag takes no default, request: *v, json: {source: {kind: tape, path: a}}, errors: [source.kind]}

# The best branch.
- {name: anyOf takes the branch that names most, request: *v, json: {contact: {badge: 12, floor: 3}}, body: {contact: {$type: Employee}}}
- {name: a tie goes to the first, request: *v, json: {contact: {nickname: K, badge: 12}}, body: {contact: {$type: Person}}}
- {name: never an invalid branch, request: *v, json: {contact: {name: Kim, badge: lost}}, body: {contact: {$type: Person}}}
- {name: the best branch of arrays, request: *v, json: {contacts: [{name: A}, {badge: 1}]}, body: {contacts: {value: [{$type: Employee}, {badge: 1}]}}}
- {name: the best branch by form, request: *v, parts: [[contact.badge, "12"]], body: {contact: {$type: Employee}}}
- {name: the best branch by XML, request: *v, type: *xml, raw: "<v><contact><name>K</name><badge>1</badge></contact></v>", body: {contact: {$type: Employee}}}
- {name: ambiguity names the branches, request: *v, json: {who: {badge: 1}}, errors: [who], says: both Person and Employee. With AllowAmbiguousOneOf}
- {name: ambiguity in a rule names them too, request: *v, json: {either: {a: 1, b: 2}}, errors: [either], says: "both WithA and #2. With AllowAmbiguousOneOf"}

# Formats pick, and are not enforced.
- {name: a format picks in a rule, request: *v, json: {ip: "2001:db8::7"}, body: {ip: "2001:db8::7"}}
- {name: no format fits in a rule, request: *v, json: {ip: nowhere}, errors: [ip], says: none of their formats}
- {name: anyOf needs no format, request: *v, json: {anyIp: nowhere}, body: {anyIp: nowhere}}
- {name: a format picks a case, request: *v, json: {host: "::1"}, body: {host: {$type: V6}}}
- {name: a format picks in a query, request: "GET /lookup?host=::1", binds: {host: {$type: V6}}}
- {name: no format fits in a query, request: "GET /lookup?host=nowhere", errors: [host]}
- {name: a format picks in XML, request: *v, type: *xml, raw: "<v><host>::1</host></v>", body: {host: {$type: V6}}}
- {name: a member's format picks, request: *v, json: {peer: {at: "::1"}}, body: {peer: {$type: New}}}
- {name: a blank is no email, request: *v, json: {email: ""}, body: {email: {$type: Blank}}}
- {name: the only branch that fits needs no format, request: *v, json: {email: kim}, body: {email: {$type: Mail}}}
- {name: a format alone is not enforced, request: *v, json: {site: no where}, body: {site: no where}}

# The branch that was meant.
- {name: the meant branch's fault, request: *v, json: {step: {action: wait, seconds: long}}, errors: [step.seconds]}
- {name: the meant branch's fault far down, request: *v, json: {step: {action: repeat, step: {action: repeat, step: {action: click}}}}, errors: [step.step.step.target]}
- {name: the meant branch by form, request: *v, parts: [[step.action, repeat], [step.step.action, click]], errors: [step.step.target]}
- {name: the meant branch by XML, request: *v, type: *xml, raw: "<v><step><action>click</action></step></v>", errors: [step.target]}
- {name: the meant branch of a rule, request: *v, json: {order: {by: mail}}, errors: [order.mail]}
- {name: no branch is meant, request: *v, json: {step: {action: jump}}, errors: [step.action], says: "'wait', 'click'"}
- {name: nothing shows a branch, request: *v, json: {step: {}}, errors: [step], says: matches none}

# A branch that is only nullable.
- {name: nullable in allOf takes null, request: *v, json: {home: null}, body: {home: null}}
- {name: nullable in allOf takes null by form, request: *v, parts: [[home, "null"]], body: {home: null}}
- {name: nullable in allOf keeps the rest, request: *v, json: {home: {}}, errors: [home.city]}
- {name: a nullable branch is no second match, request: *v, json: {place: {city: Graz}}, body: {place: {city: Graz}}}
- {name: a nullable branch takes null, request: *v, json: {place: null}, body: {place: null}}
- {name: a nullable branch takes no number, request: *v, json: {place: 5}, errors: [place]}

# Sized integers, and defaults.
- {name: a format narrows a wider bound, request: *v, json: {volume: 256}, errors: [volume], says: at most 255}
- {name: a narrower bound stays, request: *v, json: {altitude: 9001}, errors: [altitude], says: at most 9000}
- {name: the ends of a range, request: *v, json: {volume: 255, altitude: -32768}, body: {volume: 255, altitude: -32768}}
- {name: a sized integer in a query, request: "GET /lookup?level=-129", errors: [level]}
- {name: a default that breaks its schema is ignored, request: GET /lookup, binds: {limit: null, sorts: null}}

# The unevaluated keywords.
- {name: a Record checks its values, request: *v, json: {scores: {ann: 1, bob: many, cy: 3000000000}}, errors: [scores.bob, scores.cy]}
- {name: a Record checks its models, request: *v, json: {offices: {north: {}}}, errors: [offices.north.city]}
- {name: a Record by form, request: *v, parts: [["scores[ann]", "1"]], body: {scores: {ann: 1}}}
- {name: a bad Record by form, request: *v, parts: [["scores[ann]", many]], errors: [scores.ann]}
- {name: a Record by XML, request: *v, type: *xml, raw: "<v><scores><ann>1</ann></scores></v>", body: {scores: {ann: 1}}}
- {name: allOf evaluates, request: *v, json: {sealed: {city: A, zip: B}}, body: {sealed: {zip: B}}}
- {name: a sealed object, request: *v, json: {sealed: {city: A, floor: 1}}, errors: [sealed.floor]}
- {name: a sealed object by form, request: *v, parts: [[sealed.city, A], [sealed.floor, "1"]], errors: [sealed.floor]}
- {name: a reference is sealed only where it stands, request: *v, json: {onlyAddress: {city: A, b: 1}, home: {city: A, b: 1}}, errors: [onlyAddress.b]}
- {name: every matching branch evaluates, request: *v, json: {spot: {name: A, city: B, lat: 1}}, binds: {}}
- {name: a failing branch does not evaluate, request: *v, json: {spot: {city: B, lat: north}}, status: 400}
- {name: then and dependentSchemas evaluate, request: *v, json: {parcel: {abroad: true, customsId: 1, country: AT}}, binds: {}}
- {name: then does not evaluate when if fails, request: *v, json: {parcel: {abroad: false, customsId: 1, country: AT}}, errors: [parcel.customsId]}
- {name: prefixItems and contains evaluate, request: *v, json: {row: [a, true, 1, b]}, errors: ["row[3]"]}

# The cause of a syntax error.
- {name: a trailing comma, request: *v, type: &json application/json, raw: '{"site": "a",}', status: 400, says: "line 1, byte 14: a comma must not follow"}
