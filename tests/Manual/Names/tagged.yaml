openapi: 3.1.0
info: { title: Tagged, version: 1.0.0 }
paths:
  /tickets:
    get:
      operationId: listTickets
      tags: [box office]
      responses: { '204': { description: None. } }
