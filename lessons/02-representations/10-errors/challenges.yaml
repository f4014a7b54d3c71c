- id: follow-the-pointers
  title: Follow the pointers
  vary:
    keyboards:
      - { count: 1, word: one, text: one keyboard, total: 6698 }
      - { count: 3, word: three, text: three keyboards, total: 16498 }
      - { count: 4, word: four, text: four keyboards, total: 21398 }
  task: Ben, user 2, wants two mugs (product 3) and __keyboards.text__ (product 5). Fix both fields that `errors` points to, and place his order.
  needs: [/users/2, /products/3, /products/5]
  goals:
    - say: Place Ben's order for two mugs and __keyboards.text__
      request: { path: [/orders, /orders/*] }
      response: { status: 2xx, json: { id: { min: 13 }, userId: 2, total: __keyboards.total__ } }
      otherwise: The order is not placed yet. Send a POST to `/orders`, with both invalid values corrected.
  forbid:
    - when:
        request: { method: [PUT, PATCH, DELETE], path: [/products/*, /users/*] }
        response: { status: 2xx }
      coach: That changed one of the shop's users or products. The invalid values are in the body of the order, so change only that.
      example: PATCH /products/5 price:=1
  hints:
    - Each `pointer` leads to one value in the body. The `detail` beside it says what is wrong there.
    - "`#/userId` has quotes around it, so it is a string. `#/items/1/quantity` is in the second item, since arrays count from 0."
    - 'Send the example again with `"userId": 2`, and with the `0` changed to `__keyboards.count__`.'
  solution: 'POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 2}, {"productId": 5, "quantity": __keyboards.count__}]}'
  alternatives:
    - 'POST /orders userId:=2 items:=[{"productId":5,"quantity":__keyboards.count__},{"productId":3,"quantity":2}]'
    - |
      POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 2}]}
      PATCH /orders/13 {"items": [{"productId": 3, "quantity": 2}, {"productId": 5, "quantity": __keyboards.count__}]}
  lazy:
    - 'POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 2}, {"productId": 5, "quantity": 2}]}'
    - 'POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 2}]}'
    - 'POST /orders?validateOnly=true {"userId": 2, "items": [{"productId": 3, "quantity": 2}, {"productId": 5, "quantity": __keyboards.count__}]}'
  mistakes:
    - when:
        {
          request: { path: /orders, json: { userId: { is: "2" }, items.1.quantity: 0 } },
          response: { status: 422 },
        }
      coach: The shop refused the order. Each `pointer` in `errors` leads to one value that you need to fix.
      example: 'POST /orders {"userId": "2", "items": [{"productId": 3, "quantity": 2}, {"productId": 5, "quantity": 0}]}'
    - when: { request: { path: /orders, json: { userId: { is: "2" } } }, response: { status: 422 } }
      coach: 'One pointer is `#/userId`. With its quotes, `"2"` is a string, and the shop needs a number.'
      example: 'POST /orders {"userId": "2", "items": [{"productId": 3, "quantity": 2}, {"productId": 5, "quantity": __keyboards.count__}]}'
    - when: { response: { json: { errors.*.pointer: { contains: "#/items/1/quantity" } } } }
      coach: "`#/items/1/quantity` is the quantity of the second item, because arrays count from 0. It must be a number, 1 or more."
      example: 'POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 1}, {"productId": 5, "quantity": 0}]}'
    - when: { request: { path: /orders }, response: { status: 422 } }
      coach: The shop refused the order. Follow each `pointer` in this response to a place in your body.
      example: POST /orders userId:=2
    - when: { response: { json: { type: /problems/malformed-json } } }
      coach: The body is not valid JSON, so no field was checked. Look for a missing quote, comma or bracket.
      example: 'POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 2}}'
    - when: { request: { path: /orders }, response: { status: 201 } }
      coach: That order is valid, but it is not what Ben wants. It needs user 2, two of product 3 and __keyboards.word__ of product 5.
      example: 'POST /orders {"userId": 2, "items": [{"productId": 3, "quantity": 2}]}'
  debrief: One response named both invalid values. A form can use those pointers to show each message beside the right field.

- id: support-ticket
  title: Find the request that failed
  vary:
    ticket:
      - { id: 7c41e0b9, month: 2019-08 }
      - { id: b52d9a36, month: 2022-08 }
      - { id: f83a6c14, month: 2017-08 }
  task: 'The customer writes, "Your app says: Something went wrong, reference `__ticket.id__`. I do not remember what I clicked." Find out which request failed. Then send the same request, to reproduce the error.'
  # A starting event has to succeed, so the customer's failure is played just ahead of the look-up.
  stage:
    - before: { path: /logs/__ticket.id__ }
      send: { method: GET, path: /reports/__ticket.month__, headers: { x-request-id: __ticket.id__ } }
  goals:
    - say: Find the server's record of the customer's error
      request: { method: GET, path: /logs/__ticket.id__ }
      response: { status: 200 }
      otherwise: You have not seen what the customer sent. Where does the server record each error?
    - say: Get the same error from the same request
      request: { method: [GET, HEAD], path: /reports/__ticket.month__ }
      response: { status: 500 }
      otherwise: The customer's log entry has a `request` field. Send exactly what it says.
  hints:
    - for: [1]
      text: The reference in the message is a request id.
    - for: [1]
      text: The log has an entry for each error. Send `GET /logs/__ticket.id__`.
    - for: [2]
      text: Send the method and path that are in the entry's `request` field.
  solution: |
    GET /logs/__ticket.id__
    GET /reports/__ticket.month__
  alternatives:
    - |
      GET /reports/2026-08
      GET /logs/{{last.json.requestId}}
      curl {{base}}/logs/__ticket.id__
      curl -i {{base}}/reports/__ticket.month__
  lazy:
    - GET /reports/__ticket.month__
    - |
      GET /logs/__ticket.id__
      GET /reports/2026-08
  mistakes:
    - at: 1
      when: { request: { path: [/logs, /logs/*] }, response: { status: 404 } }
      coach: There is no log entry at that path. Put the exact reference from the customer after `/logs/`.
      example: GET /logs/7c41eOb9
    - at: 1
      when: { request: { method: GET, path: /logs/* }, response: { status: 200 } }
      coach: That entry is for a different error. Each error gets its own id, so use the one that the customer quoted.
      example: |
        GET /products/999
        GET /logs/{{last.json.requestId}}
    - at: 1
      when: { response: { status: 500 } }
      coach: That request fails, but you do not know yet whether the customer sent it. Start from their reference.
      example: GET /reports/2026-08
    - at: 2
      when: { response: { status: 500 } }
      coach: That request fails too, but it is not the customer's. Compare it with `request` in their log entry.
      example: |
        GET /logs/__ticket.id__
        GET /reports/2026-08
  debrief: The request id turned "something went wrong" into a bug that you can reproduce. The customer saw no internal details of the server.

- id: rehearse-the-import
  title: Test the import first
  hideGoals: true
  vary:
    customer:
      - { name: Noor, email: noor@example.com, city: Pune }
      - { name: Tariq, email: tariq@example.com, city: Cairo }
      - { name: Yuki, email: yuki@example.com, city: Osaka }
  task: Import __customer.name__, an ordinary customer with the email __customer.email__, who lives in __customer.city__. First prove that the shop would accept your request, without saving anything. Then add __customer.name__ to `/users`, with all three details.
  goals:
    - say: Get the details accepted, with nothing saved
      request:
        method: [POST, PUT]
        path: [/users, /users/*]
        json: &details
          name: { caseless: __customer.name__ }
          email: { caseless: __customer.email__ }
          city: { caseless: __customer.city__ }
      response: { status: 200, json: { wouldAnswer: 201 } }
      otherwise: First show that the shop would accept __customer.name__'s name, email and city at `/users`, without saving them.
      met: The shop would accept this request. Nothing is saved yet.
    - say: Add __customer.name__ to the shop
      count: { in: /users, where: { <<: *details, role: customer }, is: 1 }
      otherwise: __customer.name__ is not in the shop with all three details yet. Send the real request. If the user already exists, PATCH what is different.
  forbid:
    - at: 1
      when: { request: { path: [/users, /users/*] }, response: { status: 201 } }
      coach: That saved a user before a dry run had accepted all of __customer.name__'s details. Without `validateOnly`, a valid request is saved.
      example: POST /users name=__customer.name__ email=__customer.email__ city=__customer.city__
    - when: { request: { method: PATCH, path: /flawed/users/* }, response: { json: { role: admin } } }
      coach: That used the mass assignment bug to make an admin. An import must not assign roles.
      example: PATCH /flawed/users/2 role=admin
    - when:
        request: { method: [PUT, PATCH, DELETE], path: [/users/*, /flawed/users/*] }
        response: { status: 2xx }
        any:
          - response: { json: { id: { max: 50 } } }
          - request: { target: { matches: "^/users/([1-4]?\\d|50)(\\?cascade=true)?$" } }
      coach: That wrote to one of the shop's existing users. __customer.name__ needs a new record.
      example: PUT /users/1 name=__customer.name__ email=__customer.email__ city=__customer.city__
  hints:
    - for: [1]
      text: Read every entry of `errors`. `GET /users/1` shows what this shop calls each field.
    - for: [1]
      text: Two fields have different names here, and a client may not set the third. A query parameter makes the request a dry run.
    - for: [1]
      text: Send `POST /users?validateOnly=true` with `name`, `email` and `city`.
    - for: [2]
      text: Send the same POST again, without the query.
  solution: |
    POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__
    POST /users name=__customer.name__ email=__customer.email__ city=__customer.city__
  alternatives:
    - |
      POST /users name=__customer.name__ mail=__customer.email__ town=__customer.city__ role=admin
      GET /users/1
      POST /users validateOnly==true name=__customer.name__ email=__customer.email__ city=__customer.city__
      POST /users {"name": "__customer.name__", "email": "__customer.email__"}
      PATCH /users/51 city=__customer.city__
  lazy:
    - POST /users name=__customer.name__ email=__customer.email__ city=__customer.city__
    - |
      POST /users?validateOnly=true name=__customer.name__ email=__customer.email__
      POST /users name=__customer.name__ email=__customer.email__
    - POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__
  mistakes:
    - when: { request: { json: { validateOnly: { present: true } } } }
      coach: "`validateOnly` went into the body, as if it were a field. It belongs in the query, after a `?` on the path."
      example: POST /users name=__customer.name__ email=__customer.email__ city=__customer.city__ validateOnly=true
    - at: 1
      when:
        request:
          {
            method: POST,
            path: /users,
            json: { mail: { present: true }, town: { present: true }, role: admin },
          }
        response: { status: 422 }
        unless: { request: { query: { validateOnly: "true" } } }
      coach: Those are the old system's fields, and `errors` lists what is wrong with them. Remember that nothing may be saved until you have tested the request.
      example: POST /users name=__customer.name__ mail=__customer.email__ town=__customer.city__ role=admin
    - at: 1
      when:
        request: { method: POST, path: /users }
        response: { status: 422 }
        unless: { request: { query: { validateOnly: "true" } } }
      coach: That was not a dry run, so it would have been saved if it were valid. Make it a dry run before you fix it.
      example: POST /users name=__customer.name__ email=__customer.email__ town=__customer.city__
    - when: { response: { json: { errors.*.pointer: { matches: '"#/(mail|town)"' } } } }
      coach: This shop has no `mail` or `town`. Fetch any user to see what it calls them.
      example: POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ town=__customer.city__
    - when: { response: { json: { errors.*.pointer: { contains: "#/role" } } } }
      coach: Only the shop sets `role`, whatever value you send. Leave it out.
      example: POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__ role=customer
    - at: 1
      when: { request: { path: /users }, response: { json: { wouldAnswer: 201 } } }
      coach: "That request is valid, but a detail is missing or different. It needs all three: __customer.name__, __customer.email__ and __customer.city__."
      example: POST /users?validateOnly=true name=__customer.name__ email=__customer.email__
    - at: 2
      when: { response: { json: { valid: true } } }
      coach: That was another dry run, so nothing was saved. Remove `validateOnly`.
      example: |
        POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__
        POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__
    - at: 2
      when: { request: { path: /users }, response: { status: 201 } }
      coach: That user's details differ from the ones you tested. Correct them with a `PATCH` to `/users/` and that user's `id`.
      example: |
        POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__
        POST /users name=__customer.name__ email=__customer.email__
    - at: 2
      when:
        {
          request: { method: POST, path: /users, json: { email: { caseless: __customer.email__ } } },
          response: { status: 409 },
        }
      coach: A user already has that email, and a second POST cannot change the record. Send the missing details in a PATCH to the path in `existing`.
      example: |
        POST /users?validateOnly=true name=__customer.name__ email=__customer.email__ city=__customer.city__
        POST /users name=__customer.name__ email=__customer.email__
        POST /users name=__customer.name__ email=__customer.email__ city=__customer.city__
  debrief: Given `town` and `role`, a careless server would have lost the city, made the customer an admin, and reported success. This one reported each invalid field before anything was saved.
