- id: duplicate-email
  title: Use an email that is taken
  task: Make the shop refuse a duplicate. Try to give a user, new or old, an email that another user already has.
  goals:
    - say: Get a 409 for an email that is taken
      response: { status: 409, json: { type: /problems/duplicate-email } }
      otherwise: To cause the conflict, send `POST /users` with a `name`, and an `email` that a user already has.
  hints:
    - You know one email that is taken. What if somebody else signed up with it?
    - Signing up is a POST to `/users`, with a `name` and an `email`.
    - Send `POST /users name=Sam email=…`, with Ada's email in place of the dots.
  solution: POST /users name=Sam email=ada@example.com
  alternatives:
    - 'POST /users {"name": "Ada Again", "email": "ADA@Example.COM"}'
    - POST /users name=Sam email=cleo@example.com
    - |
      POST /users name=Sam email=sam@example.com
      POST /users name=Sam email=sam@example.com
    - PATCH /users/2 email=ada@example.com
    - PUT /users/2 name=Ben email=Ada@example.com
    - PUT /users/900 name=Sam email=ada@example.com
    - |
      DELETE /users/1
      POST /users name=Sam email=ada@example.com
      POST /users name=Sam email=ada@example.com
  lazy:
    - |
      PATCH /orders/1 status=cancelled
    - |
      POST /users name=Sam email=ada
  mistakes:
    - when: { request: { method: POST, path: /users }, response: { status: 201 } }
      coach: Nobody had that email, so the user was created. It is taken now, so try the same request again.
      example: POST /users name="Ada Example" email=sam@example.com
    - when: { request: { path: [/users, /users/*] }, response: { status: 422 } }
      coach: A 422 is about the fields themselves, and `detail` says which. Only a request with a valid `name` and `email` is checked for duplicates.
      example: POST /users email=ada@example.com
    - when: { response: { status: 409, json: { type: /problems/stale-version } } }
      coach: That 409 is about `version`, as its `type` shows. Leave `version` out, and send an email that another user has.
      example: PATCH /users/2 email=ada@example.com version:=7
    - when: { response: { status: 409 } }
      coach: "That is a 409 with another cause: read its `type`. You need the one for a duplicate email."
      example: PATCH /orders/1 status=cancelled
    - when:
        request: { method: [PUT, PATCH], path: /users/*, json: { email: { present: true } } }
        response: { status: 2xx }
      coach: No other user has that email, so there was no conflict. Now try to create a second user with it.
      example: PATCH /users/1 email=ada@example.com
    - &post-to-item
      when: { request: { method: POST, path: /users/* }, response: { status: [404, 405] } }
      coach: To create a user, POST to the collection, `/users`. To change one, PATCH that user's own path.
      example: POST /users/1 name=Sam email=ada@example.com
    - &malformed
      when: { response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: The server could not read a JSON body in that request. Check the braces, the commas and the double quotes around names and strings.
      example: 'POST /users {"name": "Sam",}'
  debrief: The body was valid, and the shop refused it only because of a user that it had already stored. It saved nothing, so each email still belongs to one account.

- id: returning-customer
  title: Sign up, or update
  task: Hugo __u.last__ lives in __city__, and asks you to sign him up as `hugo.__u.mail__@example.com`. Try to create his account. If he already has an account, set its `city` to __city__.
  needs: [/users/__u.id__]
  watch: [json.existing, json.city]
  vary:
    u: [{ id: 18, last: Sample, mail: sample }, { id: 48, last: Placeholder, mail: placeholder }]
    city: [Porto, Nairobi, Hanoi]
  goals:
    - say: Try to sign Hugo up
      request: { method: [POST, PUT] }
      response: { status: 409, json: { type: /problems/duplicate-email, existing: /users/__u.id__ } }
      met: He already has an account, and `existing` is its path.
      otherwise: "The first goal is the sign-up: create a user with Hugo's name and `hugo.__u.mail__@example.com`."
    - say: Set the city of the account that has his email
      state: { /users/__u.id__: { city: { caseless: __city__ } } }
      otherwise: Hugo's account does not have `__city__` as its `city` yet. The 409 said where that account is.
  forbid:
    - when:
        state: { /users/__u.id__: present }
        unless: { state: { /users/__u.id__: { email: { caseless: hugo.__u.mail__@example.com } } } }
      coach: That changed the email of Hugo's account, so he can no longer be found by it. Only his city was meant to change.
      example: PATCH /users/__u.id__ email=old@example.com
  hints:
    - for: [1]
      text: POST his `name` and `email` to `/users`, and read the body of the response.
    - for: [2]
      text: "`existing` is the path of Hugo's account. You need the method that changes one field."
    - for: [2]
      text: Send a PATCH with `city=__city__` to the path in `existing`.
  solution: |
    POST /users name="Hugo __u.last__" email=hugo.__u.mail__@example.com city=__city__
    PATCH {{last.json.existing}} city=__city__
  alternatives:
    - |
      POST /users {"name": "Hugo", "email": "Hugo.__u.last__@example.com"}
      GET {{last.json.existing}}
      PUT /users/__u.id__ name="Hugo __u.last__" email=hugo.__u.mail__@example.com city=__city__ version:=1
    - |
      PATCH /users/__u.id__ city=__city__
      POST /users name=Hugo email=hugo.__u.mail__@example.com
    - |
      POST /users name=Hugo email=hugo@example.com
      POST /users email=hugo.__u.mail__@example.com
      POST /users name=Hugo email=hugo.__u.mail__@example.com
      PATCH /users/__u.id__ city=Proto
      PATCH /users/__u.id__ city=__city__
  lazy:
    - |
      PATCH /users/__u.id__ city=__city__
    - |
      POST /users name=Hugo email=hugo.__u.mail__@example.com
      PATCH /users/8 city=__city__
  mistakes:
    - at: 1
      when: { request: { path: [/users, /users/*] }, response: { status: 201 } }
      coach: That created a user with some other email. Hugo's is `hugo.__u.mail__@example.com`.
      example: POST /users name=Hugo email=hugo.sampel@example.com
    - when:
        response:
          { status: 409, json: { type: /problems/duplicate-email, existing: { not: /users/__u.id__ } } }
      coach: That email belongs to a different account. Hugo __u.last__'s is `hugo.__u.mail__@example.com`.
      example: POST /users name=Hugo email=hugo@example.com
    - at: 2
      when: { request: { path: [/users, /users/*] }, response: { status: 201 } }
      coach: Another email avoids the 409, but it makes a second account. Change the one that Hugo already has.
      example: |
        POST /users name=Hugo email=hugo.__u.mail__@example.com
        POST /users name=Hugo email=hugo2@example.com city=__city__
    - at: 2
      when: { response: { status: 409, json: { type: /problems/duplicate-email } } }
      coach: The email is still taken, and will be every time. `existing` says where Hugo's account is, so make the change there.
      example: |
        POST /users name=Hugo email=hugo.__u.mail__@example.com
        POST /users name=Hugo email=hugo.__u.mail__@example.com city=__city__
    - at: 2
      when:
        request: { method: [PUT, PATCH], path: /users/* }
        response: { status: 200, json: { id: { not: __u.id__ } } }
      coach: That is not the account with Hugo's email. Use the path that the 409 gave in `existing`.
      example: |
        POST /users name=Hugo email=hugo.__u.mail__@example.com
        PATCH /users/8 city=__city__
    - when: { request: { method: [PUT, PATCH], path: /users }, response: { status: 405 } }
      coach: "`/users` is the whole collection. A change to one user goes to that user's own path."
      example: PATCH /users city=__city__
    - &invalid
      when: { response: { status: 422 } }
      coach: "A 422 is not a conflict: a field is missing or not valid. `detail` says which. Fix it and send the request again."
      example: POST /users email=hugo.__u.mail__@example.com
    - *post-to-item
    - *malformed
  debrief: The 409 led you to the account, so Hugo did not need a new one. A public sign-up page should say less, because a stranger could use this response to learn which emails have an account.

- id: stale-version
  title: Keep both edits
  task: Your form loaded user 9 an hour ago, as `Ines Example`, with `version` 1. Put the title `Dr` before her name, and save with that version. If the shop refuses, save the title without undoing anyone's work.
  needs: [/users/9]
  stage:
    - send: { method: PATCH, path: /users/9, json: { name: Ines __surname__ } }
  order: any
  watch: [json.name, json.version, json.detail]
  vary:
    surname: [Costa, Moreau, Okafor]
  goals:
    - say: Try to save with version 1
      request: { method: [PUT, PATCH], path: /users/9, json: { version: 1 } }
      response: { status: 409, json: { type: /problems/stale-version } }
      met: Somebody saved after your form loaded, so version 1 is stale.
      otherwise: "Still to do: try the first save. Send the new `name` to `/users/9`, with the number 1 as `version`."
    - say: Save the title with the current version, and lose nothing
      request: { method: [PUT, PATCH], path: /users/9, json: &versioned { version: { min: 1 } } }
      response:
        status: 200
        json:
          name: { matches: '(?i)^dr(\. *| +)ines +__surname__$' }
          email: { caseless: ines@example.com }
          city: { caseless: Lagos }
      otherwise: "Still to do: save user 9 with `Dr` in front of the name she has now, and with her current `version`."
  forbid:
    - when:
        request: { method: [PUT, PATCH], path: /users/9, json: { version: { present: false } } }
        response: { status: 200 }
        unless: &surname-kept { response: { json: { name: { contains: __surname__ } } } }
      coach: A colleague had changed her surname to __surname__, and you overwrote it. With no `version`, the shop could not warn you.
      example: PATCH /users/9 name="Dr Ines Example"
    - when:
        request: &save { method: [PUT, PATCH], path: /users/9 }
        response: { status: 200 }
        unless: *surname-kept
      coach: A colleague had changed her surname to __surname__, and you overwrote it. Start from the current record, and not only from its version number.
      example: |
        PATCH /users/9 name="Dr Ines Example" version:=1
        PATCH /users/9 name="Dr Ines Example" version:=2
  hints:
    - for: [1]
      text: Send `PATCH /users/9 name="Dr Ines Example" version:=1`.
    - for: [2]
      text: A 409 here means that somebody saved after your form loaded. What did they change?
    - for: [2]
      text: Send `GET /users/9`. Then PATCH again, with `Dr` before the name that you find, and with the `version` that you find.
  solution: |
    PATCH /users/9 name="Dr Ines Example" version:=1
    GET /users/9
    PATCH /users/9 name="Dr Ines __surname__" version:=2
  alternatives:
    - |
      PUT /users/9 {"name": "Dr. Ines Example", "email": "ines@example.com", "city": "Lagos", "version": 1}
      GET /users
      PUT /users/9 {"id": 9, "name": "Dr. Ines __surname__", "email": "ines@example.com", "city": "Lagos", "version": 2}
    - |
      PATCH /users/9 name="Dr Ines Example" version=1
      PATCH /users/9 name="Dr Ines Example" version:=1
      GET /users/9
      PATCH /users/9 name="Dr {{last.json.name}}" version:={{last.json.version}}
    - |
      GET /users/9
      PATCH /users/9 name="Dr Ines __surname__" version:=2
      PATCH /users/9 name="Dr Ines Example" version:=1
    - |
      PATCH /users/9 name="Dr Ines Example" version:=1
      GET /users/9
      PUT /users/9 name="Dr Ines __surname__" email=ines@example.com version:=2
      PATCH /users/9 city=Lagos version:=3
    - |
      PATCH /users/9 name="Dr Ines Example" version:=1
      GET /users/9
      PATCH /users/9 name="Dr Ines __surname__"
      PATCH /users/9 name="Dr Ines __surname__" version:=3
  lazy:
    - |
      PATCH /users/9 name="Dr Ines Example" version:=1
      PATCH /users/9 name="Dr Ines Example" version:=2
    - |
      PATCH /users/9 name="Dr Ines Example" version:=1
      PATCH /users/9 name="Dr Ines __surname__"
  mistakes:
    - when:
        request: { <<: *save, json: { version: { matches: '^\d+$' } } }
        response: { status: 422, json: { detail: { contains: "version must be a number" } } }
      coach: You sent the version as a string. In JSON, a number has no quotes.
      console: Write `version:=` in place of `version=`.
      example: PATCH /users/9 name="Dr Ines Example" version=1
    - <<: *invalid
      example: PUT /users/9 name="Dr Ines Example" version:=1
    - at: 1
      when: &stale { request: *save, response: { status: 409, json: { type: /problems/stale-version } } }
      coach: That is neither her current version nor the one that your form holds. The form's is 1.
      example: PATCH /users/9 name="Dr Ines Example" version:=7
    - when: *stale
      coach: That is not her current version. Fetch user 9, and start from the name and the version that you find.
      example: |
        PATCH /users/9 name="Dr Ines Example" version:=1
        PATCH /users/9 name="Dr Ines Example" version:=1
    - when:
        request: *save
        response: { status: 200 }
        unless: { response: { json: { city: { caseless: Lagos } } } }
      coach: Her city was `Lagos`, and it has changed. (A PUT clears it if you leave it out.) Restore it, with the `version` in this response.
      example: PUT /users/9 name="Dr Ines __surname__" email=ines@example.com version:=2
    - when:
        request: *save
        response: { status: 200 }
        unless: { response: { json: { email: { caseless: ines@example.com } } } }
      coach: Her email was `ines@example.com`, and was not meant to change. Put it back, with the `version` in this response.
      example: PUT /users/9 name="Dr Ines __surname__" email=costa@example.com city=Lagos version:=2
    - at: 2
      when: { request: *save, response: { status: 200 }, unless: { request: { json: *versioned } } }
      coach: With no `version` the shop checked nothing, so that could have undone a newer edit. Send the save with a `version`.
      example: PATCH /users/9 name="Dr Ines __surname__"
    - at: 2
      when: { request: *save, response: { status: 200 } }
      coach: That was accepted, but her name should be `Dr Ines __surname__`. Save that, with the `version` in this response.
      example: PATCH /users/9 name="Ines __surname__ Dr" version:=2
    - <<: *malformed
      example: 'PATCH /users/9 {"name": "Dr Ines Example" "version": 1}'
  debrief: She has her title and her new surname. The 409 told you that something had changed, but only reading the record told you what. When two edits cannot be combined, show both and let a person choose.

- id: change-of-mind
  title: A webcam instead
  task: __u.name__ (user __u.id__) has headphones in order __u.order__. She calls to ask for one webcam (product __webcam__) instead. First try to change the order's `items`. If that fails, find another way for her to get the webcam and not the headphones. Do not delete order __u.order__.
  needs: [/orders/__u.order__, /users/__u.id__, /products/__webcam__]
  stage:
    - send:
        {
          method: PATCH,
          path: /orders/__u.order__,
          json: { userId: __u.id__, items: [{ productId: 10, quantity: 1 }] },
        }
    - before: { method: [PUT, PATCH], path: /orders/__u.order__ }
      send: { method: PATCH, path: /orders/__u.order__, json: { status: paid } }
      say: Just before your request, __u.name__'s payment for order __u.order__ arrived.
  order: any
  hideGoals: true
  watch: [json.status, json.current, json.allowed, json.detail]
  vary:
    u: [{ id: 5, name: Eva, order: 8 }, { id: 9, name: Ines, order: 12 }, { id: 17, name: Gia, order: 5 }]
    webcam: [15, 30, 45]
  goals:
    - say: Try to change the items of order __u.order__
      request: { method: [PUT, PATCH], path: /orders/__u.order__, json: { items: { present: true } } }
      response: { status: 409, json: { type: /problems/forbidden-transition } }
      met: Only a pending order's items can change, and this one is no longer pending.
      otherwise: The task starts with an attempt to change the `items` of `/orders/__u.order__`.
    - say: Make sure that the headphones in order __u.order__ will not ship
      state: &called-off { /orders/__u.order__: { status: cancelled } }
      otherwise: __u.name__ will still get the headphones in order __u.order__.
    # The new order may come before or after the cancellation, so look at the ids that POST hands out next.
    - say: Leave __u.name__ with one order to ship, for the webcam
      state: *called-off
      any:
        - response:
            json: &webcam
              userId: __u.id__
              status: { not: cancelled }
              items.length: 1
              items.0.productId: __webcam__
              items.0.quantity: 1
        - state: { /orders/13: *webcam }
        - state: { /orders/14: *webcam }
        - state: { /orders/15: *webcam }
      unless:
        any:
          - &open-1 {
              state: { /orders/13: &open { userId: __u.id__, status: [pending, paid] }, /orders/14: *open },
            }
          - &open-2 { state: { /orders/13: *open, /orders/15: *open } }
          - &open-3 { state: { /orders/14: *open, /orders/15: *open } }
          - &stray-1 { state: { /orders/13: &stray { userId: { not: __u.id__ }, status: [pending, paid] } } }
          - &stray-2 { state: { /orders/14: *stray } }
          - &stray-3 { state: { /orders/15: *stray } }
      otherwise: __u.name__ must have exactly one order that is pending or paid, with one webcam and nothing else.
  forbid:
    - when: { state: { /orders/__u.order__: { status: shipped } } }
      coach: The headphones have shipped, and a shipped order cannot change. That transition was allowed, but __u.name__ did not want it.
      example: PATCH /orders/__u.order__ status=shipped
    - when: { state: { /orders/__u.order__: absent } }
      coach: Deleting order __u.order__ loses the shop's record of it. An order that is not wanted gets a different `status`.
      example: DELETE /orders/__u.order__
  hints:
    - for: [1]
      text: 'PATCH `/orders/__u.order__` with `{"items": [{"productId": __webcam__, "quantity": 1}]}`, and read `detail` and `allowed`.'
    - for: [2]
      text: "Use a transition that `allowed` lists: PATCH order __u.order__ with only `status=cancelled`."
    - for: [3]
      text: Order __u.order__ cannot hold the webcam, so POST a new order to `/orders`, with __u.name__'s `userId` and the `items`.
  solution: |
    PATCH /orders/__u.order__ {"items": [{"productId": __webcam__, "quantity": 1}]}
    PATCH /orders/__u.order__ status=cancelled
    POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__, "quantity": 1}]}
  alternatives:
    - |
      GET /orders/__u.order__
      PUT /orders/__u.order__ {"userId": __u.id__, "status": "pending", "items": [{"productId": __webcam__, "quantity": 1}]}
      POST /orders userId:=__u.id__ items:=[{"productId":__webcam__}]
      PUT /orders/__u.order__ {"userId": __u.id__, "status": "cancelled", "items": [{"productId": 10, "quantity": 1}]}
    - |
      PATCH /orders/__u.order__ status=cancelled
      POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
    - |
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
      PATCH /orders/__u.order__ status=cancelled
      POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__, "quantity": 2}]}
      PATCH /orders/13 {"items": [{"productId": __webcam__, "quantity": 1}]}
    - |
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
      PATCH /orders/__u.order__ status=cancelled
      POST /orders {"userId": __u.id__, "items": [{"productId": 3}]}
      POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
      PATCH /orders/13 status=cancelled
    - |
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
      PATCH /orders/__u.order__ status=cancelled
      PUT /orders/200 {"userId": __u.id__, "items": [{"productId": __webcam__}]}
    - |
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
      PATCH /orders/__u.order__ status=cancelled
      POST /orders {"userId": 2, "items": [{"productId": __webcam__}]}
      POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
      PATCH /orders/13 status=cancelled
  lazy:
    - |
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
      PATCH /orders/__u.order__ status=cancelled
      POST /orders {"userId": 2, "items": [{"productId": __webcam__}]}
      POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
    - |
      PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
      POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
  mistakes:
    - when:
        request: { method: [PUT, PATCH], path: /orders/__u.order__, json: { status: cancelled } }
        response: { status: 409 }
      coach: The shop refuses the whole request if it also changes the user or the items. Change only the status.
      example: |
        PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
        PATCH /orders/__u.order__ {"status": "cancelled", "items": [{"productId": __webcam__}]}
    - when: { request: { path: /orders/__u.order__ }, response: { status: 409, json: { current: paid } } }
      coach: A paid order cannot be edited, or go back to pending. `allowed` lists the transitions that are still possible.
      example: |
        PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}]}
        PATCH /orders/__u.order__ status=pending
    - when:
        { request: { path: /orders/__u.order__ }, response: { status: 409, json: { current: cancelled } } }
      coach: "`allowed` is empty: a cancelled order is final. It cannot be changed again."
      example: |
        PATCH /orders/__u.order__ status=cancelled
        PATCH /orders/__u.order__ status=pending
    - when:
        {
          request: { method: [POST, PUT, PATCH] },
          response: { status: 2xx },
          any: [*open-1, *open-2, *open-3],
        }
      coach: __u.name__ has more than one new order open, and would pay for each. `GET /users/__u.id__/orders` lists them. Cancel any that she does not need.
      example: |
        POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
        POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
    - when:
        request: { path: [/orders, /orders/*] }
        response: { status: 201 }
        unless: { response: { json: *webcam } }
      coach: __u.name__'s order needs `userId` __u.id__, and one of product __webcam__ as its only item. This one is still pending, so you can PATCH it at its `location`.
      example: 'POST /orders {"userId": 2, "items": [{"productId": __webcam__}]}'
    - at: 2
      when: { response: { status: 201, json: *webcam } }
      coach: The webcam is ordered. Order __u.order__ is not cancelled, so __u.name__ would get the headphones as well.
      example: 'POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}'
    - when: { request: { path: /orders/*, json: { status: canceled } }, response: { status: 422 } }
      coach: This shop spells it `cancelled`, with a double l.
      example: PATCH /orders/__u.order__ status=canceled
    - <<: *invalid
      example: PATCH /orders/__u.order__ productId:=__webcam__
    - <<: *malformed
      example: 'PATCH /orders/__u.order__ {"items": [{"productId": __webcam__}}'
    - when: { any: [*stray-1, *stray-2, *stray-3] }
      coach: One of your new orders is for another user, who did not ask for it. Cancel it. New orders start at `/orders/13`.
      example: |
        PATCH /orders/__u.order__ status=cancelled
        POST /orders {"userId": 2, "items": [{"productId": __webcam__}]}
        POST /orders {"userId": __u.id__, "items": [{"productId": __webcam__}]}
  debrief: No retry could edit a paid order, so you used transitions that were allowed. Fetching the order first would not have prevented the 409, because the state can change between any two requests.
