openapi: 3.1.0
info: {title: Choices as real generators write them, version: "1"}
paths:
  /values:
    post:
      operationId: values
      requestBody: &values
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Values"}}
          multipart/form-data: {schema: {$ref: "#/components/schemas/Values"}}
          application/xml: {schema: {$ref: "#/components/schemas/Values"}}
      responses: &echo
        "200": {description: Echo, content: {text/plain: {schema: {type: string}}}}
  /others:
    post: {operationId: others, requestBody: *values, responses: *echo}
  /lookup:
    get:
      operationId: lookup
      parameters:
        - {name: limit, in: query, schema: {type: integer, exclusiveMinimum: 0, default: 0}}
        - {name: sorts, in: query, schema: {type: array, items: {type: string, minLength: 2}, default: [a]}}
        - {name: level, in: query, schema: {type: integer, format: int8}}
        - {name: mail, in: query, schema: {format: email}}
        - {name: host, in: query, schema: {$ref: "#/components/schemas/Host"}}
      responses: *echo
components:
  schemas:
    Pet:
      type: object
      required: [petType]
      properties: {petType: {type: string}, name: {type: string}}
      discriminator: {propertyName: petType}
    Cat:
      allOf: [{$ref: "#/components/schemas/Pet"}, {type: object, properties: {lives: {type: integer}}}]
    Lion:
      allOf: [{$ref: "#/components/schemas/Cat"}, {type: object, properties: {pride: {type: integer}}}]
    Dog:
      allOf: [{$ref: "#/components/schemas/Pet"}, {type: object, properties: {packSize: {type: integer, minimum: 1}}}]
    Person: {type: object, properties: {name: {type: string}, nickname: {type: string}}}
    Employee: {type: object, properties: {name: {type: string}, badge: {type: integer}}}
    Address: {type: object, required: [city], properties: {city: {type: string}}}
    Point: {type: object, required: [lat], properties: {lat: {type: number}}}
    Host:
      oneOf: [{type: string, format: ipv4, title: V4}, {type: string, format: ipv6, title: V6}]
    Local:
      type: object
      required: [path]
      properties: {kind: {type: string, const: local, default: local}, path: {type: string}}
    Bucket:
      type: object
      required: [kind, bucket]
      properties: {kind: {type: string, const: bucket}, bucket: {type: string}}
    Step:
      anyOf:
        - {type: object, required: [action, seconds], properties: {action: {const: wait}, seconds: {type: integer}}}
        - {type: object, required: [action, target], properties: {action: {const: click}, target: {type: string}}}
        - {type: object, required: [action, step], properties: {action: {const: repeat}, step: {$ref: "#/components/schemas/Step"}}}
    Sealed:
      allOf: [{$ref: "#/components/schemas/Address"}]
      properties: {zip: {type: string}}
      unevaluatedProperties: false
    Values:
      type: object
      properties:
        pet: {oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/Dog"}]}
        anyPet: {oneOf: [{$ref: "#/components/schemas/Pet"}, {$ref: "#/components/schemas/Cat"}]}
        rawPet: {oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/Dog"}, {nullable: true}]}
        contact: {anyOf: [{$ref: "#/components/schemas/Person"}, {$ref: "#/components/schemas/Employee"}]}
        contacts:
          anyOf:
            - {type: array, items: {$ref: "#/components/schemas/Person"}}
            - {type: array, items: {$ref: "#/components/schemas/Employee"}}
        who: {oneOf: [{$ref: "#/components/schemas/Person"}, {$ref: "#/components/schemas/Employee"}]}
        either: {type: object, properties: {a: {}, b: {}}, oneOf: [{required: [a], title: WithA}, {required: [b]}]}
        ip: {type: string, oneOf: [{format: ipv4}, {format: ipv6}]}
        anyIp: {type: string, anyOf: [{format: ipv4}, {format: ipv6}]}
        host: {$ref: "#/components/schemas/Host"}
        peer:
          oneOf:
            - {title: Old, properties: {at: {type: string, format: ipv4}}}
            - {title: New, properties: {at: {type: string, format: ipv6}}}
        email: {oneOf: [{type: string, format: email, title: Mail}, {type: string, maxLength: 0, title: Blank}]}
        site: {type: string, format: uri}
        volume: {type: integer, format: uint8, maximum: 1000}
        altitude: {type: integer, format: int16, maximum: 9000}
        home: {allOf: [{$ref: "#/components/schemas/Address"}, {nullable: true}]}
        place: {oneOf: [{$ref: "#/components/schemas/Address"}, {$ref: "#/components/schemas/Point"}, {nullable: true}]}
        step: {$ref: "#/components/schemas/Step"}
        order:
          type: object
          properties: {by: {type: string}, street: {type: string}, mail: {type: string}}
          oneOf:
            - {required: [street], properties: {by: {const: post}}}
            - {required: [mail], properties: {by: {const: mail}}}
        source:
          oneOf: [{$ref: "#/components/schemas/Bucket"}, {$ref: "#/components/schemas/Local"}]
          discriminator: {propertyName: kind}
        scores: {type: object, unevaluatedProperties: {type: integer, format: int32}}
        offices: {type: object, unevaluatedProperties: {$ref: "#/components/schemas/Address"}}
        sealed: {$ref: "#/components/schemas/Sealed"}
        onlyAddress: {$ref: "#/components/schemas/Address", unevaluatedProperties: false}
        spot:
          properties: {name: {type: string}}
          anyOf: [{$ref: "#/components/schemas/Address"}, {$ref: "#/components/schemas/Point"}]
          unevaluatedProperties: false
        parcel:
          properties: {abroad: {type: boolean}}
          if: {properties: {abroad: {const: true}}, required: [abroad]}
          then: {patternProperties: {^customs: {}}}
          dependentSchemas: {abroad: {properties: {country: {}}}}
          unevaluatedProperties: false
        row: {type: array, prefixItems: [{type: string}], contains: {type: boolean}, minContains: 0, unevaluatedItems: {type: integer}}
