- id: sold-out
  title: Two in one
  show: body
  task: The office chair (product 4) and the kettle (product 8) have sold out. Set the `stock` of both to 0 in one batch.
  needs: [/products/4, /products/8]
  goals:
    - say: Set both stocks to 0 in one batch
      request:
        method: POST
        path: /batch
        json:
          requests.*.method: &two-writes { matches: "(PATCH|PUT).*(PATCH|PUT)" }
          requests.*.path: { matches: '^(?=.*/products/4\b)(?=.*/products/8\b)' }
      response: { status: 200, json: { failed: 0 } }
      state: { /products/4: { stock: 0 }, /products/8: { stock: 0 } }
      otherwise: This takes one `POST /batch` with two operations, which set `stock` to 0 at `/products/4` and at `/products/8`.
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
              where: { stock: 0, id: { max: 120, matches: "^(?!(4|8|47|94)$)" } },
              is: { min: 1 },
            },
        }
      coach: That emptied the stock of another product. Only products 4 and 8 have sold out.
      example: PATCH /products/9 stock:=0
  hints:
    - "`requests` is a list, between `[` and `]`. It needs one operation for each product."
    - Copy the operation from its `{` to its `}}`, and change the id in the copy's `path`.
    - 'Just before the `]`, add `, {"method": "PATCH", "path": "/products/8", "body": {"stock": 0}}`.'
  solution: |
    POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": 0}}, {"method": "PATCH", "path": "/products/8", "body": {"stock": 0}}]}
  alternatives:
    - |
      PATCH /products/4 stock:=0
      POST /batch requests:=[{"path":"/products/8","body":{"stock":0},"method":"PATCH"},{"method":"PATCH","path":"/products/4","body":{"stock":0}}]
  mistakes:
    - &not-json
      when: { request: { path: /batch }, response: { status: 400 } }
      coach: The shop could not read that, so nothing ran. Check for a comma between operations, and that every `{`, `[` and quote is closed.
      example: |
        POST /batch {"requests": [{"method": "GET", "path": "/products/4"} {"method": "GET", "path": "/products/8"}]}
    - &not-a-batch
      when: { request: { path: /batch }, response: { status: 422 } }
      coach: The batch itself was refused, so nothing ran. `detail` says why. Each operation has a `method` in capitals and a `path`, and its fields go in `body`.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "stock": 0}]}
    - &failed-inside
      when: { request: { path: /batch }, response: { status: 200, json: { failed: { min: 1 } } } }
      coach: The batch got a 200, but an operation failed. Find it in `responses`, and read its `detail`.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": "0"}}]}
    - when: { request: { path: /batch, json: { requests.length: 1 } }, response: { status: 200 } }
      coach: That batch ran its one operation. Now send one with two in `requests`, for product 4 and product 8.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/4", "body": {"stock": 0}}]}
    - when: { request: { method: [PATCH, PUT], path: [/products/4, /products/8] }, response: { status: 200 } }
      coach: That works, but takes a request for each product. Put both changes in one `POST /batch`.
      example: PATCH /products/8 stock:=0
  debrief: One request, two changes and two statuses. The shop checked each operation as if it had come alone.

- id: finish-import
  title: Finish the job
  task: Send the import above, and read its report. Then finish the job, so that the shop has each of the two products exactly once.
  # One goal: a batch that met a goal for the Vase would get no coaching about its Tray.
  goals:
    - say: The shop has one Vase at 1200, and one Tray at 950
      count:
        - { in: /products, where: { name: { caseless: Vase } }, is: 1 }
        - { in: /products, where: { name: { caseless: Vase }, price: 1200 }, is: 1 }
        - { in: /products, where: { name: { caseless: Tray } }, is: 1 }
        - { in: /products, where: { name: { caseless: Tray }, price: 950 }, is: 1 }
      otherwise: The shop needs one Vase at 1200 and one Tray at 950. `GET /products?id[gt]=120` shows what has been added so far.
  forbid: [*deleted, *replaced]
  hints:
    - The report has a status for each product. One of them is in the shop already.
    - The 422 says which field is wrong. Mend that operation, and leave the other out.
    - Send the Tray alone to `POST /products`, with `price` in place of `cost`.
  solution: |
    POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
    POST /products name=Tray price:=950
  alternatives:
    - |
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
      POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": 950}}]}
      DELETE /products/122
  mistakes:
    - when: { count: { in: /products, where: { name: { caseless: Vase } }, is: { min: 2 } } }
      coach: There is more than one Vase, because each POST that works adds another. `GET /products?name=Vase` shows their ids. Delete all but one, or `:reset`.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "cost": 950}}]}
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": 950}}]}
    - when: { count: { in: /products, where: { name: { caseless: Tray } }, is: { min: 2 } } }
      coach: There is more than one Tray. `GET /products?name=Tray` shows their ids. Keep one at 950 and delete the rest, or `:reset`.
      example: |
        POST /products name=Tray price:=95
        POST /products name=Tray price:=950
    - when: { count: { in: /products, where: { name: { caseless: Tray }, price: { not: 950 } }, is: 1 } }
      coach: The Tray is in the shop, but not at 950. Change its price with PATCH, since another POST would add a second.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/products", "body": {"name": "Vase", "price": 1200}}, {"method": "POST", "path": "/products", "body": {"name": "Tray", "price": 95}}]}
    - when: { count: { in: /products, where: { name: { caseless: Vase }, price: { not: 1200 } }, is: 1 } }
      coach: The Vase is in the shop, but not at 1200. Change its price with PATCH, since another POST would add a second.
      example: POST /products name=Vase price:=120
    - when: { request: { method: POST, path: /products }, response: { status: 422 } }
      coach: The shop refused that product, and `detail` says why. It needs a `name`, and a `price` that is a number. In the console, `:=` sends a number.
      example: POST /products name=Tray cost:=950
    - *not-json
    - *not-a-batch
    - *failed-inside
  debrief: Each product is there once. An import of thousands works the same way. Match each status to its operation, and resend only those that failed.

- id: move-stock
  title: Both or neither
  task: Five white notebooks (product 32) were counted as black (product 17). Move 5 of the stock from 17 to 32, in such a way that a failure could not leave only one of them changed.
  needs: [/products/17, /products/32]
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
      state: { /products/17: { stock: 11 }, /products/32: { stock: 13 } }
      otherwise: The stocks started at 16 for product 17, and 8 for product 32. One request has to correct both, or else neither.
  forbid:
    - *deleted
    - *replaced
  hints:
    - Work out the two new stocks. A plain batch could save one and refuse the other.
    - You need an atomic batch with two PATCH operations.
    - 'Put `"atomic": true,` before `"requests"`. Make each method PATCH, and give each operation a body such as `"body": {"stock": 11}`.'
  solution: |
    POST /batch {"atomic": true, "requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": 11}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": 13}}]}
  alternatives:
    - |
      PATCH /products/17 stock:=11
      POST /batch {"requests":[{"method":"PATCH","path":"/products/32","body":{"stock":13}},{"method":"PATCH","path":"/products/17","body":{"stock":11}},{"method":"GET","path":"/products/17"}],"atomic":true}
  mistakes:
    - *not-json
    - when:
        {
          request: { path: /batch, json: { requests.*.atomic: { matches: "true" } } },
          response: { status: 422 },
        }
      coach: "`atomic` describes the whole batch. It goes beside `requests`, not inside an operation."
      example: |
        POST /batch {"requests": [{"atomic": true, "method": "PATCH", "path": "/products/17", "body": {"stock": 11}}]}
    - &quoted
      when: { request: { path: /batch, json: { atomic: "true" } }, response: { status: 422 } }
      coach: 'In quotes, `"true"` is text, so the shop refused the batch. Write `"atomic": true`, with no quotes around `true`.'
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
      coach: In that batch each operation stood alone, so one could fail while the other was kept. Say in the body that it must be all or nothing.
      example: |
        POST /batch {"requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": 11}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": 13}}]}
    - when:
        { request: { method: [PATCH, PUT], path: [/products/17, /products/32] }, response: { status: 200 } }
      coach: That wrote to one product alone. If the next request failed, the total would be wrong. Send both new stocks together.
      example: PATCH /products/17 stock:=11
    - when:
        {
          request: { path: /batch, json: { atomic: true, requests.*.method: *two-writes } },
          response: { status: 200 },
        }
      coach: That was atomic, but check its paths and numbers. Product 17 started with 16 and should lose 5. Product 32 started with 8 and should gain 5.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "PATCH", "path": "/products/17", "body": {"stock": 21}}, {"method": "PATCH", "path": "/products/32", "body": {"stock": 3}}]}
  debrief: Nothing failed this time, so a plain batch would have looked the same. You choose atomic for the day when one half is refused.

- id: stuck-till
  title: Take the payment
  task: The till sends this batch to charge 1798 cents in EUR and mark order 2 as paid, both or neither. It is refused. Find out why, and repair it.
  needs: [/orders/2]
  goals:
    - say: Charge once and mark order 2 paid, in one atomic batch
      <<: &rung-up
        request: { method: POST, path: /batch, json: { atomic: true }, body: { matches: 'orders\\?/2\b' } }
        response: { status: 200 }
        state: { /orders/2: { status: paid }, /payments/4: { amount: 1798, currency: EUR } }
        count: { in: /payments, is: 4 }
      otherwise: The till needs one atomic batch that makes the payment and marks order 2 as paid. Its own batch is the example above.
  forbid:
    - when:
        {
          count: { in: /payments, is: { min: 4 } },
          unless: { request: { path: /batch, json: { atomic: true } } },
        }
      coach: That charged the customer outside an atomic batch, so the charge stands whatever happens to the order. Keep the batch atomic, and mend its operations.
      example: |
        POST /batch {"requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/2", "body": {"status": "payed"}}]}
    - when: { count: { in: /payments, is: { min: 4 } }, unless: *rung-up }
      coach: That batch took money, but it was not the till's whole job. One batch has to charge 1798 in EUR, once, and mark order 2 as paid.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "EUR"}}]}
    - when: { state: { /orders/2: { status: [shipped, cancelled] } } }
      coach: Order 2 has gone past the point where it can be marked as paid.
      example: PATCH /orders/2 status=cancelled
  hints:
    - Send the batch. `failedAt` points to the operation that failed, and its `detail` says why.
    - An atomic batch stops at its first failure, so a 424 can hide a second fault. Resend all of it each time.
    - The currency must be `EUR`. Then check how the order's new status is spelled.
  solution: |
    POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/2", "body": {"status": "paid"}}]}
  alternatives:
    - |
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "EUR"}}, {"method": "POST", "path": "/orders/2/payment"}]}
    - |
      POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/2", "body": {"status": "payed"}}]}
      PATCH /orders/2 status=paid
      POST /batch {"atomic":true,"requests":[{"method":"PATCH","path":"/orders/2","body":{"status":"paid"}},{"method":"POST","path":"/payments","body":{"amount":1798,"currency":"eur","reference":"order 2"}}]} Idempotency-Key: till-1
  mistakes:
    - *not-json
    - *quoted
    - *not-a-batch
    - when: { request: { path: /batch }, response: { status: 409, json: { failedAt: 0 } } }
      coach: The first operation failed, so nothing changed. Read its `detail` in `responses`.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "euro"}}, {"method": "PATCH", "path": "/orders/2", "body": {"status": "payed"}}]}
    - when: { request: { path: /batch }, response: { status: 409, json: { failedAt: { min: 1 } } } }
      coach: The first operation worked, and was undone when a later one failed. Read that one's `detail`, mend it, and resend the whole batch.
      example: |
        POST /batch {"atomic": true, "requests": [{"method": "POST", "path": "/payments", "body": {"amount": 1798, "currency": "EUR"}}, {"method": "PATCH", "path": "/orders/2", "body": {"status": "payed"}}]}
    - when: { state: { /orders/2: { status: paid } }, count: { in: /payments, is: 3 } }
      coach: Order 2 is marked as paid, but nobody has paid. A failed atomic batch keeps nothing, so send both operations again.
      example: PATCH /orders/2 status=paid
  debrief: However often the batch failed, the customer was charged once. A 424 never says that an operation is sound, only that another one failed.
