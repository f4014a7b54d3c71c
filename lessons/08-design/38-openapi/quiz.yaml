- id: where-is-the-body
  kind: choice
  step: What to send
  ask: You have an API's OpenAPI document, and need to know which JSON fields `POST /tickets` takes. Where in that operation do you look?
  options:
    - text: In the schema under `requestBody`
      correct: true
      why: It gives the fields, their limits and which are required.
    - text: In the list under `parameters`
      why: "Those are inputs outside the body: path, query, header and cookie."
    - text: In the schema of the 201 under `responses`
      why: That is what comes back, with fields that only the server sets.
    - text: In the schemes listed under `security`
      why: Those are the ways to prove who you are.

- id: optional-field
  kind: predict
  step: What to send
  ask: 'The schema of a new review has `stars` (an integer, 1 to 5) and `text` (a string), and says `"required": ["stars"]`. The operation lists 201 for success, and 422 for an invalid body.'
  request: POST /reviews stars:=5
  answer: 201
  why: A field that is not in `required` may be left out, and 5 is within the limits.

- id: fit-the-schema
  kind: repair
  step: What to send
  ask: The schema of a review allows only `stars` (an integer, 1 to 5) and `text` (a string). Make this add a four-star review that says Sturdy.
  request: POST /reviews stars=4 comment=Sturdy
  goals:
    - say: Add the review
      request: { method: POST, path: /reviews }
      response: { status: 201, json: { stars: 4, text: { contains: sturdy } } }
      otherwise: Check each field's name and type against the schema, and keep the four stars and the word.
  lazy:
    - |
      POST /reviews stars:=4
  solution: POST /reviews stars:=4 text=Sturdy
  alternatives: ['POST /reviews {"text": "Sturdy", "stars": 4}']
  why: Names and types both have to match. `"4"` is a string, and the schema has no `comment`.

- id: follow-a-ref
  kind: choice
  step: What comes back
  ask: 'In an OpenAPI document, the schema of a response is `{"$ref": "#/components/schemas/Ticket"}`. How do you learn its fields?'
  options:
    - text: Look under `components`, then `schemas`, then `Ticket`, in this document
      correct: true
      why: "`#` means this document, and each name after it goes one level in."
    - text: Send a GET to `/components/schemas/Ticket`
      why: It is a place in the document, not a path of the API.
    - text: Read the `$ref` field in a real response
      why: "`$ref` is only in the description. A response has the fields of the ticket."
    - text: Open the `Ticket` class in the server's source code
      why: The name points into the document, so you need no source code.

- id: mock-passes
  kind: choice
  step: Design first
  ask: Your app's tests pass against a mock server made from the OpenAPI document. The mock refuses invalid requests. What have you learned?
  options:
    - text: That those requests match the OpenAPI document
      correct: true
      why: The document is all that the mock knows.
    - text: That the real server accepts those requests
      why: The server may differ from the document. A contract test checks that.
    - text: That the business rules are correct
      why: A mock returns example data, and runs none of the real logic.
    - text: That the real server's code matches the document
      why: The mock never contacts the server. It works even when there is no server.

- id: editing-the-document
  kind: choice
  step: Design first
  ask: 'A team adds `"maximum": 10` to a field in its hand-written OpenAPI document. Only the docs page reads that file. A client sends 11. What happens?'
  options:
    - text: The server behaves as before
      correct: true
      why: A document only describes. A rule is enforced by code that checks it.
    - text: The server answers 422 to that field
      why: The server does not read the file, so it does not know the new limit.
    - text: The server lowers the value to the maximum
      why: "`maximum` says what is valid. It does not change a value."
    - text: The client refuses to send the value
      why: The client does not read that file, so it sends what it is given.

- id: made-from-it
  kind: multiple
  step: Design first
  ask: A team has agreed on an OpenAPI document, and has written no server yet. What can tools already make from it?
  options:
    - text: A docs page that people can browse
      correct: true
      why: Swagger UI needs only the document to draw one.
    - text: Client code for each operation
      correct: true
      why: A generator reads the paths and the schemas.
    - text: Saved requests in Postman
      correct: true
      why: Postman and similar tools import the document.
    - text: The logic that calculates prices
      why: The document gives the type of a price, not how to calculate it.
    - text: A report of how fast each operation is
      why: That needs a real server to measure.

- id: explain-design-first
  kind: recall
  step: Design first
  ask: What does it mean to build an API design first, what does a team gain, and what can still go wrong?
  answer: The team agrees on the OpenAPI document before coding, while it is easy to change. Client work can start at once against a mock, and docs and code can be generated. The server can still come to differ from the document, so contract tests compare the two.
  points:
    - The document is agreed before the code is written
    - Mocks and generators let both sides work at once
    - The server can differ from the document, and contract tests find that
