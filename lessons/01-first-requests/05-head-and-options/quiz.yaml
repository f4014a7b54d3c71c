- id: length-with-no-body
  kind: choice
  step: How big is it?
  ask: "A HEAD request for a video gets a 200 with `Content-Length: 52000000`, and no body. What does that tell you?"
  options:
    - text: "A GET would return 52 MB"
      correct: true
      why: "The headers of a response to HEAD describe the body that a GET would return."
    - text: "The download failed before the body"
      why: "Nothing failed. A response to HEAD never has a body."
    - text: "The server should have sent a length of 0"
      why: "After a HEAD, the length is the size of the body that a GET would return."
    - text: "The headers alone were 52 MB"
      why: "`Content-Length` counts a body, and never the headers."

- id: no-length
  kind: choice
  step: GET without the body
  ask: A HEAD request for a report gets a 200 with no `Content-Length` header. What do you know about the report?
  options:
    - text: "It exists, but the response does not give its size"
      correct: true
      why: "A server may leave out a header that it can only calculate by generating the body."
    - text: "It exists, and it is empty"
      why: "An empty body has a length of 0. A missing header says nothing about the size."
    - text: "It does not exist, so it has no size"
      why: "The 200 says that it exists. A missing report would get a 404."
    - text: "Nothing, because HEAD is not supported"
      why: "Then the server would have refused, with a status such as 405. A 200 says that HEAD worked."

- id: head-after-delete
  kind: predict
  step: Is it there?
  ask: Product 5 has just been deleted. This shop does not use 410 for deleted products. A link checker asks about it.
  setup: DELETE /products/5
  request: HEAD /products/5
  answer: 404
  why: A GET would find nothing there, and HEAD gets the same status. Having no body does not make it a 204, or a success.

- id: checker-gets-405
  kind: choice
  step: Is it there?
  ask: "Your link checker sends HEAD to another company's API, and gets a 405 with `Allow: GET`. What should it do next?"
  options:
    - text: "Try again, using GET"
      correct: true
      why: "Only the method was refused, and `Allow` names one that is supported."
    - text: "Report the link as broken"
      why: "A 405 is about the method. A broken link gets a 404 or a 410."
    - text: "Send the HEAD again in a minute"
      why: "The same method will probably be refused again. Use one from `Allow`."
    - text: "Ask about the same link with OPTIONS"
      why: "It is not in this `Allow`, and its response would not prove that anything is there."

- id: what-allow-says
  kind: multiple
  step: What Allow does not promise
  ask: "`OPTIONS /notes/7` gets a 204 with `Allow: GET, HEAD, PATCH, OPTIONS`. Which of these can you conclude?"
  options:
    - text: "DELETE is not supported at that path"
      correct: true
      why: "`Allow` lists the methods that the resource supports, and `DELETE` is not among them."
    - text: "A note with the id 7 exists"
      why: "Many servers answer OPTIONS from the form of the path alone. HEAD would tell you."
    - text: "Any PATCH to that path will succeed"
      why: "An allowed method can still be refused, for example because of a bad value in its body."
    - text: "The collection of notes supports the same methods"
      why: "Each resource has its own list. A collection's list often differs from an item's."

- id: size-not-methods
  kind: repair
  step: How big is it?
  ask: This request is meant to find the size of the logo from its headers, without downloading it. The answer has no size in it. Repair it.
  request: OPTIONS /files/logo.png
  needs: [/files/logo.png]
  goals:
    - say: Get the logo's size, and no body
      request: { method: HEAD, path: /files/logo.png }
      response: { status: 200, headers: { content-length: { present: true } } }
      otherwise: Keep the path. You need the headers that a download would have, without the download.
  solution: HEAD /files/logo.png
  alternatives:
    - curl -I {{base}}/files/logo.png
  mistakes:
    - when: { request: { method: GET, path: /files/logo.png } }
      coach: That has the size, but it downloaded the logo as well.
      example: GET /files/logo.png
  why: OPTIONS asks which methods a resource supports. HEAD returns the headers of a GET, `Content-Length` among them, and no body.

- id: explain-both
  kind: recall
  step: Recap
  ask: A colleague has only ever read resources with GET. When would they use HEAD, and when OPTIONS?
  answer: HEAD returns the status and headers of a GET with no body, so it tells you whether something exists and how big it is without a download. OPTIONS asks what a resource supports, and the `Allow` header of the answer lists its methods. Neither asks the server to change anything.
  points:
    - HEAD is a GET with no body in the response
    - Its status shows existence, and `Content-Length` the size
    - OPTIONS gets a resource's methods, in `Allow`
