- id: restore
  title: Bring back the kettle
  task: A colleague deleted a kettle by mistake. Find it in `/trash`, restore it, and check that its old path works again.
  stage:
    - send: { method: DELETE, path: /products/__id__ }
  order: any
  watch: [json.data.0.record.name, json.data.0.links.restore, json.links.restore, json.name]
  vary:
    id: [8, 23, 38, 53]
  goals:
    - say: Find the kettle in the trash
      request: { method: GET, path: [/trash, /trash/products/__id__] }
      response: { status: 200, body: { contains: /products/__id__ } }
      otherwise: "Still to do: `GET /trash`, which lists what was deleted."
    - say: Restore the kettle
      state: { /products/__id__: present }
      otherwise: "Still to do: restore the kettle. POST to the path in `links.restore` of its entry in `/trash`."
    - say: Fetch it at its old path
      request: { method: [GET, HEAD], path: /products/__id__ }
      response: { status: 200 }
      otherwise: "Still to do: once the kettle is restored, `GET /products/__id__`."
  forbid:
    - when:
        request: { path: [/products/__id__, /trash/products/__id__, /trash/products/__id__/restore] }
        any: [{ response: { status: 410 } }, { state: { /purged/products/__id__: present } }]
      coach: The kettle has been purged from the trash. Nothing can restore it now.
      example: DELETE /trash/products/__id__
    - when: { request: { path: [/products, /products/__id__] }, response: { status: 201 } }
      coach: That made a new product from what you typed. A restore brings back the old one, with its id and all its fields.
      example: POST /products name=Kettle price:=3200
    - at: 1
      when: { state: { /products/__id__: present } }
      coach: The kettle is back, but its entry left the trash before you saw it. Look first, so that you know what you are restoring.
      example: POST /trash/products/__id__/restore
    - when:
        request: &write
          method: [PUT, PATCH, DELETE]
          path: [/products/*, /users/*, /orders/*, /pages/*]
        response: { status: 2xx }
        unless:
          {
            any:
              [
                { request: { path: /products/__id__ } },
                &dry-run { request: { query: { validateOnly: "true" } } },
              ],
          }
      coach: That changed or deleted another record. This task is only about the kettle.
      example: DELETE /products/12
  hints:
    - for: [1]
      text: Start with `GET /trash`, and read the entry's `links`.
    - for: [2]
      text: "`links.restore` takes a POST with no body: `POST /trash/products/__id__/restore`."
    - for: [3]
      text: Send `GET /products/__id__`.
  solution: |
    GET /trash
    POST /trash/products/__id__/restore
    GET /products/__id__
  alternatives:
    - |
      GET /products/__id__
      GET /trash/products/__id__
      curl -X POST {{base}}{{last.json.links.restore}}
      GET /products/__id__
  lazy:
    - |
      GET /trash
      PUT /products/__id__ name=Kettle price:=3200
      GET /products/__id__
  mistakes:
    - &not-post
      when: { request: { path: /trash/*/*/restore }, response: { status: 405 } }
      coach: The restore path takes only `POST`. It changes the shop, so a safe method such as `GET` must not start it.
      example: GET /trash/products/8/restore
    - &no-trash
      when:
        { request: { path: [/products/*/restore, /users/*/restore, /orders/*/restore, /trash/*/restore] } }
      coach: A restore path is `/trash`, then the record's whole old path, then `/restore`. Its entry has it in `links.restore`.
      example: POST /products/8/restore
    - &no-restore
      when: { request: { method: [POST, PUT, PATCH], path: [/trash, /trash/*/*] }, response: { status: 405 } }
      coach: To restore a record, POST to the path of its entry with `/restore` at the end.
      example: POST /trash/products/8
    - when:
        request: { method: POST, path: /trash/*/*/restore }
        response: { status: 404 }
        state: { /products/__id__: absent }
      coach: The trash has no such entry. `GET /trash` shows the kettle's, with the path to use.
      example: POST /trash/products/12/restore
  debrief: The kettle is product __id__ again, with its price and stock. An order names a product by its id, so a new kettle with a new id would not have repaired the orders for this one.

- id: erase-account
  title: Erase an account
  task: __u.name__, user __u.id__, wants her account erased so that nobody can restore it. She no longer wants what she ordered, but the shop must keep a record of that order, with the status `cancelled`.
  order: any
  watch: [json.orders, json.status]
  vary:
    u: [{ id: 5, name: Eva, order: 8 }, { id: 7, name: Gia, order: 11 }]
  goals:
    - say: Her order is cancelled, and still in the shop
      state: { /orders/__u.order__: { status: cancelled } }
      otherwise: "Still to do: keep __u.name__'s order, and set its `status` to `cancelled`."
    - say: Her account is deleted, without the order
      state: { /users/__u.id__: absent, /orders/__u.order__: present }
      otherwise: "Still to do: delete __u.name__'s account, and leave her order in the shop."
    - say: The account can never be restored
      any:
        - state: { /purged/users/__u.id__: present }
        - request:
            {
              path:
                [
                  /users/__u.id__,
                  /users/__u.id__/orders,
                  /trash/users/__u.id__,
                  /trash/users/__u.id__/restore,
                ],
            }
          response: { status: 410 }
      otherwise: "Still to do: make it impossible to restore __u.name__'s account. A plain DELETE keeps its data for 30 days."
  forbid:
    - when:
        state: { /orders/__u.order__: absent }
        any:
          - state: { /purged/users/__u.id__: present }
          - state: { /purged/orders/__u.order__: present }
          - request: { path: [/users/__u.id__, /orders/__u.order__, /trash/*/*, /trash/*/*/restore] }
            response: { status: 410 }
      coach: Order __u.order__ was deleted, and now it or its parent is purged, so it cannot come back. The shop had to keep it.
      example: |
        DELETE /users/__u.id__?cascade=true
        DELETE /trash/users/__u.id__
    - when:
        any:
          - state: { /orders/__u.order__: { status: shipped } }
          - state: { /orders/__u.order__: { userId: { not: __u.id__ } } }
      coach: Order __u.order__ had to be cancelled as __u.name__'s order, and not shipped or given to somebody else.
      example: |
        PATCH /orders/__u.order__ status=paid
        PATCH /orders/__u.order__ status=shipped
    - when:
        request: *write
        response: { status: 2xx }
        unless: { any: [{ request: { path: [/users/__u.id__, /orders/__u.order__] } }, *dry-run] }
      coach: That record is not __u.name__'s. She is user __u.id__, and `GET /users/__u.id__/orders` shows which order is hers.
      example: PATCH /orders/5 status=cancelled
  hints:
    - for: [1]
      text: Try to delete her. The 409 names her open order. PATCH that with `status=cancelled`.
    - for: [2]
      text: A cancelled order is not open, so `DELETE /users/__u.id__` now works.
    - for: [3]
      text: That was a soft delete. To purge her, DELETE her entry under `/trash`.
  solution: |
    DELETE /users/__u.id__
    PATCH /orders/__u.order__ status=cancelled
    DELETE /users/__u.id__
    DELETE /trash/users/__u.id__
  alternatives:
    - |
      GET /users/__u.id__/orders
      PATCH /orders/__u.order__ {"status": "cancelled"}
      DELETE /users/__u.id__
      :wait 31d
      GET /users/__u.id__
    - |
      DELETE /users/__u.id__?cascade=true
      POST /trash/users/__u.id__/restore
      POST /trash/orders/__u.order__/restore
      PATCH /orders/__u.order__ status=cancelled
      DELETE /users/__u.id__
      DELETE /trash/users/__u.id__
  lazy:
    - |
      PATCH /orders/__u.order__ status=cancelled
      DELETE /users/__u.id__
    - |
      DELETE /users/__u.id__?cascade=true
      DELETE /trash/users/__u.id__
  mistakes:
    - when: { request: { path: /users/__u.id__ }, response: { json: { type: /problems/open-orders } } }
      coach: The shop refuses while __u.name__ has an open order. `orders` in the response says which one.
      example: DELETE /users/__u.id__
    - when: { state: { /users/__u.id__: absent, /orders/__u.order__: absent } }
      coach: Order __u.order__ is in the trash along with __u.name__, and the shop must keep it. Restore her, then the order, before you purge anything.
      example: DELETE /users/__u.id__?cascade=true
    - when: { state: { /orders/__u.order__: absent } }
      coach: Order __u.order__ is in the trash, and the shop must keep it, so restore it. Cancelling an order is a change to its `status`.
      example: DELETE /orders/__u.order__
    - when:
        request: { method: DELETE, path: /trash/users/__u.id__ }
        response: { status: 404 }
      coach: __u.name__ is not in the trash, so there is nothing to purge. The ordinary DELETE has to succeed first.
      example: DELETE /trash/users/__u.id__
    - when: { request: { method: DELETE, path: /users/__u.id__ }, response: { status: 404 } }
      coach: Deleting her again does nothing more. Her data is in the trash now, and has a path of its own there.
      example: |
        PATCH /orders/__u.order__ status=cancelled
        DELETE /users/__u.id__
        DELETE /users/__u.id__
    - when: { request: { method: PATCH, path: /orders/__u.order__ }, response: { status: 422 } }
      coach: The shop refused that change. Send only `status`, with the value `cancelled` (it has a double l).
      example: PATCH /orders/__u.order__ status=canceled
  debrief: "`/users/__u.id__` gives a 410 now, and the order keeps only her id. In a real system, erasing someone also includes backups and logs."

- id: undo-cascade
  title: Undo a cascade
  task: The support team deleted user 42 by mistake, with a cascade. He then signed up again, and got an empty account that he does not want. Restore his old account and all its orders. `/trash` lists what was deleted.
  stage:
    - send: { method: DELETE, path: "/users/42?cascade=true" }
    - send:
        {
          method: PUT,
          path: /users/__new__,
          json: { name: Ben Placeholder, email: ben.placeholder@example.com },
        }
  order: any
  hideGoals: true
  watch: [json.data.*.links.restore, json.existing, json.parent, json.detail]
  vary:
    new: [51, 73, 88]
  goals:
    - say: User 42 is back, with his email
      state: { /users/42: { email: { caseless: ben.placeholder@example.com } } }
      otherwise: "Still to do: restore user 42. He must have his old email."
    - say: All his orders are back
      state: { /orders/4: &his { userId: 42 }, /orders/5: *his, /orders/9: *his }
      otherwise: Some orders of user 42 are still in `/trash`.
  forbid:
    - when:
        request:
          path:
            [
              /users/42,
              /trash/users/42,
              /trash/users/42/restore,
              /orders/*,
              /trash/orders/*,
              /trash/orders/*/restore,
            ]
        any:
          - response: { status: 410 }
          - {
              request: { method: DELETE, path: [/trash/users/42, /trash/orders/*] },
              response: { status: 204 },
            }
      coach: That record has been purged, so it can never be restored.
      example: DELETE /trash/orders/4
    - when: { request: { path: [/users/42, /orders, /orders/*] }, response: { status: 201 } }
      coach: That made a new record from what you typed. He needs the old ones, as they were, and those come from the trash.
      example: 'POST /orders {"userId": __new__, "items": [{"productId": 8}]}'
    - when:
        request: *write
        response: { status: 2xx }
        unless: { any: [{ request: { path: [/users/42, /users/__new__] } }, *dry-run] }
      coach: That record should not change. Only his two accounts may need a change, and his orders need only restoring.
      example: DELETE /users/12
  hints:
    - for: [1]
      text: Look in the trash, and try to restore the user. A 409 names its cause.
    - for: [1]
      text: Two users cannot share an email, and the new account has his. DELETE the user that `existing` names, and restore user 42.
    - for: [2]
      text: POST to the restore path of each order in `/trash`.
  solution: |
    GET /trash
    POST /trash/users/42/restore
    DELETE /users/__new__
    POST /trash/users/42/restore
    POST /trash/orders/4/restore
    POST /trash/orders/5/restore
    POST /trash/orders/9/restore
  alternatives:
    - |
      POST /trash/orders/9/restore
      PATCH /users/__new__ email=unused@example.com
      POST /trash/users/42/restore
      POST /trash/orders/9/restore
      POST /trash/orders/5/restore
      POST /trash/orders/4/restore
    - |
      DELETE /users/__new__
      DELETE /trash/users/__new__
      POST /trash/users/42/restore
      POST /trash/orders/5/restore
      POST /trash/orders/4/restore
      POST /trash/orders/9/restore
  lazy:
    - |
      DELETE /users/__new__
      POST /trash/users/42/restore?cascade=true
    - |
      PATCH /users/__new__ name=Ben
  mistakes:
    - when: { response: { json: { type: /problems/missing-parent } } }
      coach: An order cannot come back while its user is deleted. `parent` says what to restore first.
      example: POST /trash/orders/4/restore
    - when:
        request: { path: /trash/users/42/restore }
        response: { json: { type: /problems/duplicate-email } }
      coach: While he was deleted, another account took his email. `existing` names that account.
      example: POST /trash/users/42/restore
    - when:
        request: { method: POST, path: /trash/users/42/restore }
        response: { status: 404 }
      coach: User 42 is not in the trash. A restore brings back one record, and each order has an entry of its own in `/trash`.
      example: |
        DELETE /users/__new__
        POST /trash/users/42/restore
        POST /trash/users/42/restore?cascade=true
    - *not-post
    - *no-trash
    - *no-restore
  debrief: One request deleted four records, and it took five requests to undo that. A restore changes data, so it can conflict with the current state.
