- id: unknown-code
  kind: choice
  step: Five classes
  ask: An API answers your app with status 463, a code that the app does not know. How should the app treat it?
  options:
    - text: "Like a 400, a general client error"
      correct: true
      why: "The first digit is the class. Treat an unknown code like the first code of its class."
    - text: "Like a 500, a failure inside the server"
      why: "A server may use codes that you do not know. The 4 still says that the problem is in the request."
    - text: "Like a 404, a missing resource"
      why: "404 is one particular client error. The general client error is 400."
    - text: "By the words that come after the number"
      why: "Those are for people, and a server may change them or leave them out. Use the first digit."

- id: dead-links
  kind: choice
  step: Not found, or gone
  ask: You check two old links. One gets a 404 and the other a 410. What do you now know?
  options:
    - text: "Only the 410 says that the link will probably never work again"
      correct: true
      why: "A 410 says that the server expects it to stay gone. A 404 does not say why or for how long."
    - text: "The 410 was deleted; the 404 has probably never existed"
      why: "Many servers answer 404 for what they have deleted, so a 404 says nothing about the past."
    - text: "The 410 may come back soon; the 404 is permanent"
      why: "It is the 410 that is expected to last. A path that gets a 404 today may work tomorrow."
    - text: "The 410 is a server error; the 404 is a client error"
      why: "Both start with 4, so both are client errors. A server error starts with 5."

- id: patch-the-collection
  kind: predict
  step: Right path, wrong method
  ask: The shop lists its users at `/users`. It supports PATCH for one user, but not for the whole collection. A script leaves out the id.
  request: PATCH /users city=Oslo
  answer: 405
  why: "The path exists and the shop knows PATCH, but this resource does not support it. That is a 405, and its `Allow` header lists the methods that it does support."

- id: missing-email
  kind: predict
  step: Unreadable, or unacceptable
  ask: This shop uses both 400 and 422, and keeps the general one for a body that it cannot read as JSON. A user needs a name and an email.
  request: 'POST /users {"name": "Kim"}'
  answer: 422
  why: "The body is valid JSON, so the shop can read it, but it has no email. This shop answers 422 to that, and keeps 400 for a body that it cannot read."

- id: must-it-be-422
  kind: choice
  step: Unreadable, or unacceptable
  ask: An API always answers 400 to valid JSON with a bad value, such as a price of -5. A colleague says that this breaks HTTP's rules. Does it?
  options:
    - text: "No, an API may use 400 or 422 for this case"
      correct: true
      why: "Both are in use. An API should choose one way and use it everywhere."
    - text: "Yes, HTTP requires 422 for a bad value"
      why: "Some APIs choose 422, but 400 is the general client error and fits too."
    - text: "No, HTTP requires 400 for every bad value"
      why: "400 is allowed, but not required. HTTP also has 422, for a body that is readable but not acceptable."
    - text: "Yes, readable JSON should always get a 200 back"
      why: "200 says that the request succeeded. The price was refused, so the status must say so."

- id: two-faults
  kind: repair
  step: The broken import
  ask: This request is meant to add a new user, Kim, with the email `kim@example.com`. It has more than one bug. Repair it.
  request: 'PUT /users {"name": "Kim" "email": "kim@example.com"}'
  goals:
    # The shop starts with users 1 to 50, so a higher id is new, whichever method made it or corrected it.
    - say: Add a new user with that name and email
      request: { method: [POST, PUT, PATCH], path: [/users, /users/*] }
      response:
        status: [200, 201]
        json: { id: { min: 51 }, name: { caseless: Kim }, email: { caseless: kim@example.com } }
      otherwise: The shop has no new user with the name `Kim` and the email `kim@example.com` yet. Read the response to see what is wrong.
  solution: 'POST /users {"name": "Kim", "email": "kim@example.com"}'
  alternatives:
    - POST /users name=Kim email=kim@example.com
    - PUT /users/500 name=Kim email=kim@example.com
    - |
      POST /users {"name": "Kim" "email": "kim@example.com"}
      POST /users {"email": "kim@example.com", "name": "Kim"}
  mistakes:
    - when: { request: { path: /users }, response: { status: 405 } }
      coach: A 405 is about the method. Which method in the `allow` header adds to a collection?
      example: 'PUT /users {"name": "Kim", "email": "kim@example.com"}'
    - when: { response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: The method is allowed. This 400 says that the body is not JSON, so check its commas, quotes and braces.
      example: 'POST /users {"name": "Kim" "email": "kim@example.com"}'
    - when: { response: { status: 2xx, json: { id: { max: 50 }, email: { caseless: kim@example.com } } } }
      coach: One of the shop's own users now has Kim's email, and Kim has to be a new one. Give that user another email, then add Kim.
      example: PUT /users/1 name=Kim email=kim@example.com
  why: "The first bug was the method: this collection supports POST, not PUT. The second was the missing comma between the two fields, which causes a 400."

- id: when-200-is-right
  kind: multiple
  step: Why errors are never 200
  ask: You are writing an API for a shop. In which of these cases is 200 a right status to send?
  options:
    - text: "The client asks for a user's orders, and the list is empty"
      correct: true
      why: "The client asked for a list and got it. An empty list is not a failure."
    - text: "A new price is saved, and the body shows it"
      correct: true
      why: "The request succeeded, which is what 200 says."
    - text: "A search runs, and no product matches the words that the client sent"
      correct: true
      why: "The search worked, and its result is an empty list."
    - text: "A new price is refused, and the body explains why"
      why: "Most tools read only the status, and would count this as a success. Send 400 or 422 with that body."
    - text: "The client asks for one product, and no product has that id"
      why: "Unlike an empty list, this resource does not exist. That is a 404."

- id: fetch-and-404
  kind: choice
  step: Recap
  ask: Your JavaScript runs `await fetch(url)` inside `try`, and shows an error only in `catch`. The server answers 404. What happens?
  options:
    - text: "The code continues, and `response.ok` is false"
      correct: true
      why: "A response arrived, so `fetch` does not throw. Check `response.ok` or `response.status` yourself."
    - text: "`fetch` throws, and the `catch` block shows the error"
      why: "`fetch` throws when it gets no response, as after a network failure. A 404 is a response."
    - text: "The call returns `null` instead of a response"
      why: "You get a normal response object, with the status 404, headers and a body."
    - text: "`fetch` retries, and throws if that fails too"
      why: "`fetch` does not retry after a 404. It gives you that response."

- id: explain-the-classes
  kind: recall
  step: Five classes
  ask: A new colleague asks whether they must learn every status code. What can they tell from the first digit alone?
  answer: The first digit is the class. 1xx means keep waiting for the final response, 2xx that it worked, and 3xx that one more step is needed, often at another URL. 4xx means that the server sees something wrong with the request, and 5xx that the request looks fine but the server failed. That is enough to handle a code that they do not know.
  points:
    - 1xx is "keep waiting", and 2xx is success
    - 3xx needs one more step, often at another URL
    - 4xx is a problem in the request, and 5xx a problem in the server
