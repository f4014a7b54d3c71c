- id: sold-out
  title: Two changes in one request
  task: The office chair (product 4) and the __other.name__ (product __other.id__) have sold out. Set the `stock` of both to 0 in one batch.
  needs: [/products/4, /products/__other.id__]
  vary:
    other: [{ id: 8, name: kettle }, { id: 5, name: keyboard }, { id: 11, name: lantern }]
  goals:
    - say: Set both stocks to 0 in one batch
      request:
        method: POST
        path: /batch
        json:
          requests.*.method: &two-writes { matches: "(PATCH|PUT).*(PATCH|PUT)" }
          requests.*.path: { matches: '^(?=.*/products/4\b)(?=.*/products/__other.id__\b)' }
      response: { status: 200, json: { failed: 0 } }
      state: { /products/4: { stock: 0 }, /products/__other.id__: { stock: 0 } }
      otherwise: Send one `POST /batch` with two operations, which set `stock` to 0 at `/products/4` and at `/products/__other.id__`.
  forbid:
    - &deleted
      when: { count: { in: /products, where: { id: { max: 120 } }, is: { max: 119 } } }
      coach: That deleted a product that the shop still sells.
      example: DELETE /products/1
    - &replaced
      when: { count: { in: /products, where: { id: { max: 120 }, category: { is: null } }, is: { min: 1 } } }
      coach: A product has lost its category. PUT replaces the whole record, so use PATCH to change one field.
      example: PUT /products/4 name=Chair price:=12900 stock:=0
    - when:
        {
          count:
            {
              in: /products,
              where: { stock: 0, id: { max: 120, matches: "^(?!(4|__other.id__|47|94)$)" } },
              is: { min: 1 },
            },
        }
      coach: That set the stock of another product to 0. Only products 4 and __other.id__ have sold out.
      example: PATCH /products/9 stock:=0
  hints:
    - "`requests` is a list, between `[` and `]`. It needs one operation for each product."
    - Copy the operation from its `{` to its `}}`, and change the id in the copy's `path`.
    - 'Just before the `]`, add `, {"method": "PATCH", "path": "/products/__other.id__", "body": {"stock": 0}}`.'
  solution: |
    POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": 0}}, {"method": "PATCH", "path": "/products/__other.id__", "body": {"stock": 0}}]}
  alternatives:
    - |
      PATCH /products/4 stock:=0
      POST /batch requests:=[{"path":"/products/__other.id__","body":{"stock":0},"method":"PATCH"},{"method":"PATCH","path":"/products/4","body":{"stock":0}}]
  lazy:
    - |
      PATCH /products/4 stock:=0
      PATCH /products/__other.id__ stock:=0
    - |
      PATCH /products/__other.id__ stock:=0
      POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": 0}}]}
  mistakes:
    - &not-json
      when: { request: { path: /batch }, response: { status: 400 } }
      coach: The shop could not read that, so nothing ran. Check for a comma between operations, and that every `{`, `[` and quote is closed.
      example: |
        POST /batch {"requests": [{"method": "GET", "path": "/products/4"} {"method": "GET", "path": "/products/8"}]}
    - &not-a-batch
      when: { request: { path: /batch }, response: { status: 422 } }
      coach: The batch itself was refused, so nothing ran. `detail` says why. Each operation needs a `method` in capital letters and a `path`. Its fields go in `body`.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "stock": 0}]}
    - &failed-inside
      when: { request: { path: /batch }, response: { status: 200, json: { failed: { min: 1 } } } }
      coach: The batch got a 200, but an operation failed. Find it in `responses`, and read its `detail`.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": "0"}}]}
    - when: { request: { path: /batch, json: { requests.length: 1 } }, response: { status: 200 } }
      coach: That batch had only one operation. Send one with two operations in `requests`, for product 4 and product __other.id__.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": 0}}]}
    - when:
        {
          request: { method: [PATCH, PUT], path: [/products/4, /products/__other.id__] },
          response: { status: 200 },
        }
      coach: That changed one product with one request. Put both changes in one `POST /batch`.
      example: PATCH /products/__other.id__ stock:=0
  debrief: One request made two changes, and each got its own status. The shop checked each operation as if it were a separate request.

- id: finish-import
  title: Finish the import
  task: The supplier's batch creates a Vase with `price` 1200, and a Tray with `cost` 950. First send it unchanged, and read the results. Then finish the import, so that the shop has each product exactly once. Sell the Tray at __price__.
  watch: [json.responses.*.status, json.responses.*.body.detail]
  vary:
    price: [950, 1150, 1400]
  goals:
    - say: Send the supplier's batch unchanged
      <<: &import
        request: { method: POST, path: /batch }
        response: { status: 200, json: { failed: 1 } }
        count: { in: /products, where: { name: { caseless: Vase }, price: 1200 }, is: 1 }
      met: The batch got a 200, but an operation failed. Read each result in `responses`.
      otherwise: First send the supplier's batch to `POST /batch`, unchanged.
    - say: The shop has one Vase at 1200, and one Tray at __price__
      count:
        - { in: /products, where: { name: { caseless: Vase } }, is: 1 }
        - { in: /products, where: { name: { caseless: Vase }, price: 1200 }, is: 1 }
        - { in: /products, where: { name: { caseless: Tray } }, is: 1 }
        - { in: /products, where: { name: { caseless: Tray }, price: __price__ }, is: 1 }
      otherwise: The shop needs one Vase at 1200 and one Tray at __price__. `GET /products?sort=-id` shows the newest products first.
  forbid:
    - *deleted
    - *replaced
    - at: 1
      when: { count: { in: /products, is: { min: 121 } }, unless: *import }
      coach: That added a product, but it was not the supplier's batch. Send that batch first, unchanged, to see which operation fails.
      example: POST /products name=Vase price:=1200
  hints:
    - for: [1]
      text: Send the example in this step without editing it.
    - for: [2]
      text: Each product has its own status. One of them is in the shop already.
    - for: [2]
      text: The 422 says which field is wrong. Fix that operation, and leave the other out.
    - for: [2]
      text: Send the Tray alone to `POST /products`, with a `price` of __price__ and no `cost`.
  solution: |
    POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
    POST /products name=Tray price:=__price__
  alternatives:
    - |
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": __price__}}]}
      DELETE /products/122
  lazy:
    - |
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": __price__}}]}
    - |
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": __price__}}]}
  mistakes:
    - when: { count: { in: /products, where: { name: { caseless: Vase } }, is: { min: 2 } } }
      coach: There is more than one Vase, because each successful POST adds another. `GET /products?name=Vase` shows their ids. Delete all but one.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": __price__}}]}
    - when: { count: { in: /products, where: { name: { caseless: Tray } }, is: { min: 2 } } }
      coach: There is more than one Tray. `GET /products?name=Tray` shows their ids. Keep one at __price__, and delete the others.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
        POST /products name=Tray price:=95
        POST /products name=Tray price:=__price__
    - when:
        { count: { in: /products, where: { name: { caseless: Tray }, price: { not: __price__ } }, is: 1 } }
      coach: The Tray is in the shop, but not at __price__. Change its price with PATCH, since another POST would add a second.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
        POST /products name=Tray price:=95
    - when: { count: { in: /products, where: { name: { caseless: Vase }, price: { not: 1200 } }, is: 1 } }
      coach: The Vase is in the shop, but not at 1200. Change its price with PATCH, since another POST would add a second.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
        PATCH /products/121 price:=120
    - when: { request: { method: POST, path: /products }, response: { status: 422 } }
      coach: The shop refused that product, and `detail` says why. It needs a `name`, and a `price` that is a number.
      console: "`:=` sends a number."
      example: POST /products name=Tray cost:=950
    - *not-json
    - *not-a-batch
    - *failed-inside
  debrief: "Each product is there once. A large import works in the same way: match each status to its operation, and resend only those that failed."

- id: move-stock
  title: Both or neither
  task: Somebody counted __move.count__ white notebooks (product 32) as black ones (product 17). Subtract __move.count__ from the `stock` of product 17, and add __move.count__ to product 32. Even if something fails, both must change or neither.
  needs: [/products/17, /products/32]
  watch: [json.responses.*.body.stock, json.responses.*.body.detail]
  vary:
    move:
      - { count: 5, black: 11, white: 13 }
      - { count: 3, black: 13, white: 11 }
      - { count: 7, black: 9, white: 15 }
  goals:
    - say: Correct both stocks, all or nothing
      request:
        method: POST
        path: /batch
        json:
          atomic: true
          requests.*.method: *two-writes
          requests.*.path: { matches: '^(?=.*/products/17\b)(?=.*/products/32\b)' }
      response: { status: 200 }
      state: { /products/17: { stock: __move.black__ }, /products/32: { stock: __move.white__ } }
      otherwise: The stocks started at 16 for product 17, and 8 for product 32. One request has to correct both, or else neither.
  forbid:
    - *deleted
    - *replaced
  hints:
    - Calculate the two new stocks. A plain batch could save one and refuse the other.
    - You need an atomic batch with two PATCH operations.
    - 'Put `"atomic": true,` before `"requests"`. Make each method PATCH, and give each operation a body such as `"body": {"stock": __move.black__}`.'
  solution: |
    POST /batch {"atomic": true, "requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": __move.black__}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": __move.white__}}]}
  alternatives:
    - |
      PATCH /products/17 stock:=__move.black__
      POST /batch {"requests":[{"method":"PATCH","path":"/products/32","body":{"stock":__move.white__}},{"method":"PATCH","path":"/products/17","body":{"stock":__move.black__}},{"method":"GET","path":"/products/17"}],"atomic":true}
  lazy:
    - |
      POST /batch {"requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": __move.black__}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": __move.white__}}]}
  mistakes:
    - *not-json
    - when:
        {
          request: { path: /batch, json: { requests.*.atomic: { matches: "true" } } },
          response: { status: 422 },
        }
      coach: "`atomic` describes the whole batch. It goes beside `requests`, not inside an operation."
      example: |
        POST /batch {"requests": [{"atomic": true, "method": "PATCH", "path": "/products/17", "body": {"stock": __move.black__}}]}
    - &quoted
      when: { request: { path: /batch, json: { atomic: "true" } }, response: { status: 422 } }
      coach: 'In quotes, `"true"` is a string, so the shop refused the batch. Write `"atomic": true`, with no quotes around `true`.'
      example: |
        POST /batch {"atomic": "true", "requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": 11}}]}
    - *not-a-batch
    - when: { request: { path: /batch }, response: { status: 409 } }
      coach: An operation failed, so nothing changed. Read the `detail` of the one that is not a 424. A `stock` is the new count, and not the difference.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": -5}}]}
    - when:
        request: { path: /batch, json: { requests.*.method: *two-writes } }
        response: { status: 200 }
        unless: { request: { json: { atomic: true } } }
      coach: That batch was not atomic, so one operation could fail while the other was saved. Set `atomic` in the body of the batch.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": __move.black__}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": __move.white__}}]}
    - when:
        { request: { method: [PATCH, PUT], path: [/products/17, /products/32] }, response: { status: 200 } }
      coach: That wrote to one product alone. If the next request failed, the total would be wrong. Send both new stocks together.
      example: PATCH /products/17 stock:=__move.black__
    - when:
        {
          request: { path: /batch, json: { atomic: true, requests.*.method: *two-writes } },
          response: { status: 200 },
        }
      coach: That was atomic, but check its paths and numbers. Product 17 started with 16 and should lose __move.count__. Product 32 started with 8 and should gain __move.count__.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": 21}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": 3}}]}
  debrief: Nothing failed this time, so a plain batch would have had the same result. An atomic batch protects you when one of the operations is refused.

- id: stuck-till
  title: Take the payment
  task: "The shop refuses this batch. Find out why, and fix it. Then use it to charge __order.total__ cents in EUR and mark order __order.id__ as paid: both, or neither."
  needs: [/orders/__order.id__]
  watch: [json.responses.*.body.detail]
  flow: true
  vary:
    # Paying for `other` does not end the try, so a learner may first get the step's example to work.
    order:
      - { id: 2, total: 1798, other: 5, otherTotal: 1800 }
      - { id: 8, total: 6500, other: 2, otherTotal: 1798 }
      - { id: 12, total: 3999, other: 2, otherTotal: 1798 }
  goals:
    - say: Charge once and mark order __order.id__ paid, in one atomic batch
      <<: &checked-out
        request:
          {
            method: POST,
            path: /batch,
            json: { atomic: true },
            body: { matches: 'orders\\?/__order.id__\b' },
          }
        response: { status: 200 }
        state: { /orders/__order.id__: { status: paid } }
        count:
          - { in: /payments, where: { amount: __order.total__, currency: EUR }, is: 1 }
          - { in: /payments, where: { amount: { not: __order.otherTotal__ } }, is: 4 }
      otherwise: The checkout needs one atomic batch that makes the payment with `POST /payments`, and marks order __order.id__ as paid.
  forbid:
    - when:
        <<: &charged
          count: { in: /payments, is: { min: 4 } }
          any:
            - { request: { method: POST, path: /payments }, response: { status: 201 } }
            - request: { path: /batch }
              response:
                {
                  json:
                    { responses.*.status: { matches: "201" }, responses.*.body.status: { matches: charged } },
                }
        unless: { request: { path: /batch, json: { atomic: true } } }
      coach: That charged the customer outside an atomic batch, so the charge remains even if the order is not updated. Keep the batch atomic, and fix its operations.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "payed"}}]}
    - when:
        <<: *charged
        unless:
          any:
            - *checked-out
            - &other-order
              request:
                { path: /batch, json: { atomic: true }, body: { matches: 'orders\\?/__order.other__\b' } }
              response: { status: 200 }
              state: { /orders/__order.other__: { status: paid } }
              count:
                - { in: /payments, where: { amount: __order.otherTotal__ }, is: 1 }
                - { in: /payments, is: 4 }
      coach: That batch made a payment, but it did not do what the checkout needs. One batch has to charge __order.total__ in EUR, once, and mark order __order.id__ as paid.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}]}
    - when: { state: { /orders/__order.id__: { status: [shipped, cancelled] } } }
      coach: Order __order.id__ is now shipped or cancelled, so it cannot be marked as paid.
      example: PATCH /orders/__order.id__ status=cancelled
  hints:
    - Send the batch. `failedAt` points to the operation that failed, and its `detail` says why.
    - An atomic batch stops at its first failure, so a 424 can hide a second error. Resend the whole batch each time.
    - The currency must be `EUR`. Then check how the order's new status is spelled.
  solution: |
    POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "paid"}}]}
  alternatives:
    - |
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}, {"method": "POST", "path": "/orders/__order.id__/payment"}]}
    - |
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "payed"}}]}
      PATCH /orders/__order.id__ status=paid
      POST /batch {"atomic":true,"requests":[{"method":"PATCH","path":"/orders/__order.id__","body":{"status":"paid"}},{"method":"POST","path":"/payments","body":{"amount":__order.total__,"currency":"eur","reference":"order __order.id__"}}]} Idempotency-Key: till-1
    - |
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.otherTotal__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.other__", "body": {"status": "paid"}}]}
      GET /payments
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "paid"}}]}
  lazy:
    - |
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.otherTotal__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.other__", "body": {"status": "paid"}}]}
    - |
      POST /payments amount:=__order.total__ currency=EUR
      PATCH /orders/__order.id__ status=paid
    - |
      POST /batch {"atomic": true, "requests": [{"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "paid"}}]}
  mistakes:
    - *not-json
    - *quoted
    - *not-a-batch
    - when: *other-order
      coach: The batch works now, but it paid for order __order.other__. Send it for order __order.id__, with an `amount` of __order.total__.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.otherTotal__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.other__", "body": {"status": "paid"}}]}
    - when: { request: { path: /batch }, response: { status: 409, json: { failedAt: 0 } } }
      coach: The first operation failed, so nothing changed. Read its `detail`.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "euro"}}, {"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "payed"}}]}
    - when: { request: { path: /batch }, response: { status: 409, json: { failedAt: { min: 1 } } } }
      coach: The first operation worked, but it was undone when a later one failed. Read the `detail` of the failed one, fix it, and resend the whole batch.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": __order.total__, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/__order.id__", "body": {"status": "payed"}}]}
    - when:
        {
          state: { /orders/__order.id__: { status: paid } },
          count: { in: /payments, where: { amount: __order.total__ }, is: 0 },
        }
      coach: Order __order.id__ is marked as paid, but nobody has paid. Send both operations together, in one atomic batch.
      example: PATCH /orders/__order.id__ status=paid
  debrief: The customer was charged only once, because a failed atomic batch saves nothing. A 424 does not mean that an operation is valid. It means only that another one failed.
