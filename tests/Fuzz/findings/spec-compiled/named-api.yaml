openapi: 3.0.3
info: {title: A, version: "1"}
paths: {/a: {get: {responses: {"204": {description: Done}}}}}
