- id: charged-twice
  title: Charge a card twice
  watch: [json.id, json.status, json.data.*.id, json.data.*.status, json.detail]
  flow: true
  task: 'POST `{"amount": 1798, "currency": "EUR"}` to `/payments`. When no response comes, send it again. List the charges with `GET /payments?amount=1798`. Then refund the extra one: PATCH its `status` to `refunded`.'
  stage:
    - &lost { after: { method: POST, path: /payments, status: 201 }, response: lost }
  goals:
    - say: Send the payment, and get no response
      request: &pay { method: POST, path: /payments }
      response: { status: 201, arrives: false }
      otherwise: Start with a POST to `/payments`, with `amount` 1798 and `currency` EUR.
    - say: Retry it
      request: *pay
      response: { status: 201 }
      count: { in: /payments, where: &live { amount: 1798, status: charged }, is: { min: 2 } }
      otherwise: "Still to do: send the same payment again, as an app would after no response."
    - say: See the charges in `/payments`
      request: { method: GET, path: [/payments, /payments/4] }
      response: { status: 200 }
      otherwise: "Still to do: `GET /payments?amount=1798`, which lists the payments of that amount."
    - say: Leave one charge of 1798, and refund the rest
      count: { in: /payments, where: *live, is: 1 }
      otherwise: More than one payment of 1798 is still `charged`. PATCH an extra one, at its own path, to the `status` `refunded`.
  forbid:
    - when:
        request: *pay
        response: { status: 201 }
        unless: { response: { json: { amount: 1798, currency: EUR } } }
      coach: That charged a different amount or currency. This payment is 1798 in `EUR`.
      example: POST /payments amount:=1789 currency=EUR
    - when: { count: { in: /payments, where: { id: { max: 3 }, status: refunded }, is: { min: 1 } } }
      coach: That refunded an earlier payment, which was correct, and a refund cannot be undone. The extra charge has the `amount` 1798.
      example: PATCH /payments/2 status=refunded
    - at: [3, 4]
      when: { count: { in: /payments, where: *live, is: 0 } }
      coach: Every charge of 1798 is now refunded, so the customer has paid nothing. One had to stay.
      example: |
        POST /payments amount:=1798 currency=EUR
        POST /payments amount:=1798 currency=EUR
        PATCH /payments/4 status=refunded
        PATCH /payments/5 status=refunded
  hints:
    - for: [1, 2]
      text: The first request is meant to get no response. Send exactly the same one again.
    - for: [3]
      text: Send `GET /payments?amount=1798`.
    - for: [4]
      text: Each charge in the list has an `id`. Send `PATCH /payments/5 status=refunded`.
  solution: |
    POST /payments amount:=1798 currency=EUR
    POST /payments amount:=1798 currency=EUR
    GET /payments?amount=1798
    PATCH /payments/5 status=refunded
  alternatives:
    - |
      POST /payments {"currency": "EUR", "amount": 1798}
      GET /payments
      POST /payments {"currency": "EUR", "amount": 1798}
      PATCH /payments/4 {"status": "refunded"}
      GET /payments?amount=1798
    - |
      POST /payments amount:=1798 currency=EUR
      POST /payments amount:=1798 currency=EUR
      POST /payments amount:=1798 currency=EUR
      GET /payments
      PATCH /payments/6 status=refunded
      PATCH /payments/5 status=refunded
  lazy:
    - |
      POST /payments amount:=1798 currency=EUR
      GET /payments?amount=1798
  mistakes:
    - when: { request: { method: [DELETE, PUT], path: /payments/* }, response: { status: 405 } }
      coach: A payment cannot be deleted or replaced. To undo one, PATCH its `status` to `refunded`.
      example: DELETE /payments/3
    - when: { request: { method: PATCH, path: /payments }, response: { status: 405 } }
      coach: That is the whole collection. A refund goes to one payment, so add its `id` to the path.
      example: PATCH /payments status=refunded
    - when: { request: { method: PATCH, path: /payments/* }, response: { status: [409, 422] } }
      coach: The only change that a payment accepts is a `status` of `refunded`. Send that and nothing else.
      example: PATCH /payments/3 status=refund
    - at: 2
      when: { response: { headers: { idempotent-replayed: "true" } } }
      coach: Your key prevented the second charge, which is the next step's subject. To see the problem, retry without it.
      example: |
        POST /payments amount:=1798 currency=EUR Idempotency-Key: a
        POST /payments amount:=1798 currency=EUR Idempotency-Key: a
    - &invalid
      when: { request: *pay, response: { status: 422, json: { type: { not: /problems/key-reused } } } }
      coach: The shop refused that body and charged nothing. It needs `amount` as a number, and `currency` as `EUR`.
      console: In the console, `:=` sends a number and `=` sends a string.
      example: POST /payments amount=1798 currency=EUR
  debrief: The first request had charged the card, and only its response was lost. From your side that looks the same as a request that never arrived.

- id: charge-once
  title: Charge it once
  task: Charge __amount__ cents in `EUR` for a pair of headphones. The response will be lost again. Retry until you get a response, without charging the card twice. Use a new random key of at least 16 characters, such as a UUID.
  flow: true
  stage: [*lost]
  vary:
    amount: { min: 6500, max: 9900, step: 100 }
  watch: [idempotency-key, idempotent-replayed, json.id, json.detail]
  goals:
    - say: Send the payment, with a key
      request: { <<: *pay, headers: &keyed { idempotency-key: { matches: '[^"]{16}' } } }
      response: { status: 201 }
      met: The card may have been charged, but the response was lost. Retry.
      otherwise: "Still to do: POST the `amount` and `currency` to `/payments`, with a key that you can send again."
    - say: Get a response, with the card charged once
      request: *pay
      response: { status: 201, arrives: true, headers: &replayed { idempotent-replayed: "true" } }
      count: { in: /payments, where: { amount: __amount__, status: charged }, is: 1 }
      otherwise: "Still to do: send the payment again, so that the shop can tell that it is the same one."
  forbid:
    - when:
        request: *pay
        response: { status: 201 }
        unless: { response: { json: { amount: __amount__, currency: EUR } } }
      coach: That charged a different amount or currency. This payment is __amount__ in `EUR`.
      example: "POST /payments amount:=500 currency=EUR Idempotency-Key: a"
    - at: 1
      when: &keyless
        request: { <<: *pay, headers: { idempotency-key: { present: false } } }
        response: { status: 201 }
      coach: The card was charged with no `Idempotency-Key`, so a retry would charge it again. The first try needs one too. If you sent one, check its spelling.
      example: "POST /payments amount:=__amount__ currency=EUR Idempotancy-Key: a"
    - &short-key
      when:
        request: { <<: *pay, headers: { idempotency-key: { matches: '^"?[^"]{1,15}"?$' } } }
        response: { status: 201 }
      coach: That key is so short that somebody could guess it, or use it by chance. Make a long random one, such as a UUID.
      console: "`:set key {{$uuid}}` makes one."
      example: "POST /payments amount:=__amount__ currency=EUR Idempotency-Key: k-7f3a"
    - &guessable-key
      when:
        request: *pay
        response: { status: 201 }
        any:
          # One part repeated, or a long run of one character.
          - request:
              {
                headers:
                  { idempotency-key: { matches: '^(?=[^"]{16}|"[^"]{16})"?(.{1,8})\1+.{0,7}$|(.)\2{7}' } },
              }
          # Counting, the alphabet, or a row of the keyboard.
          - request:
              {
                headers: { idempotency-key: { matches: "(?i)12345678|87654321|abcdefgh|qwertyui|asdfghjk" } },
              }
          # Only the lesson's own words and keys, and short numbers.
          - request:
              headers:
                idempotency-key:
                  matches: '(?i)^(?=.{16})(?=.*[a-z]{2})(?:idempotency|key|uuid|payment|charge|headphones|customer|checkout|next|new|random|my|eur|co|k-7f3a|[-_"]|\d{1,4}(?!\d))+$'
      coach: That key is long enough, but it is not random, so somebody could guess it. Make a random one, such as a UUID.
      console: "`:set key {{$uuid}}` makes one."
      example: "POST /payments amount:=__amount__ currency=EUR Idempotency-Key: aaaaaaaaaaaaaaaa"
    - when: *keyless
      coach: The retry had no `Idempotency-Key` header, so the shop charged the card again. Every try must have it. If you sent one, check its spelling.
      example: |
        POST /payments amount:=__amount__ currency=EUR Idempotency-Key: 5f0c2a9e-77d1-4b38-9c64
        POST /payments amount:=__amount__ currency=EUR
    - when: { count: { in: /payments, where: { amount: __amount__ }, is: { min: 2 } } }
      coach: The shop did not know that key, so it charged again. Make the key once, and send the same value on both tries.
      console: "`{{$uuid}}` is new every time, so keep one with `:set key {{$uuid}}`."
      example: |
        POST /payments amount:=__amount__ currency=EUR Idempotency-Key: {{$uuid}}
        POST /payments amount:=__amount__ currency=EUR Idempotency-Key: {{$uuid}}
    - &refunded
      when: { count: { in: /payments, where: { status: refunded }, is: { min: 1 } } }
      coach: That refunded a correct payment, and a refund cannot be undone. This task needs no refund.
      example: PATCH /payments/3 status=refunded
  hints:
    - for: [1]
      text: The shop has to recognize the second request as a retry of the first. Prepare for that before you send anything.
    - for: [1]
      text: "Run `:set key {{$uuid}}` once. Then send the payment with `Idempotency-Key: {{key}}` at the end."
    - for: [2]
      text: Send the same payment again, with the same `Idempotency-Key`.
  solution: |
    :set key {{$uuid}}
    POST /payments amount:=__amount__ currency=EUR Idempotency-Key: {{key}}
    POST /payments amount:=__amount__ currency=EUR Idempotency-Key: {{key}}
  alternatives:
    - |
      curl {{base}}/payments -H 'Idempotency-Key: "5f0c2a9e-77d1-4b38-9c64"' --json '{"amount": __amount__, "currency": "EUR"}'
      GET /payments
      POST /payments currency=EUR amount:=__amount__ idempotency-key: 5f0c2a9e-77d1-4b38-9c64
    - |
      POST /payments amount:=__amount__ currency=EUR reference=headphones Idempotency-Key: 5f0c2a9e-77d1-4b38-9c64
      POST /payments amount:=__amount__ currency=EUR reference=headphones Idempotency-Key: 5f0c2a9e-77d1-4b38-9c64
    - |
      :set key {{$uuid}}
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: payment-{{key}}
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: payment-{{key}}
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: qjxkzmvbwlpdhtre
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: qjxkzmvbwlpdhtre
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: 8374-6192-0553-7148
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: 8374-6192-0553-7148
  lazy:
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: aaaaaaaaaaaaaaaa
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: aaaaaaaaaaaaaaaa
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: 1234567890123456
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: 1234567890123456
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: k-7f3ak-7f3ak-7f3a
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: k-7f3ak-7f3ak-7f3a
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: headphones-payment-1
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: headphones-payment-1
    - |
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: k-7f3a
      POST /payments amount:=__amount__ currency=EUR Idempotency-Key: k-7f3a
    - |
      POST /payments amount:=__amount__ currency=EUR
      POST /payments amount:=__amount__ currency=EUR
  mistakes:
    - when: &reused { response: { json: { type: /problems/key-reused } } }
      coach: The key is the same, but the request is not, so the shop refused it. A retry repeats the first body exactly.
      example: |
        POST /payments amount:=__amount__ currency=EUR Idempotency-Key: 5f0c2a9e-77d1-4b38-9c64
        POST /payments amount:=__amount__ currency=EUR reference=retry Idempotency-Key: 5f0c2a9e-77d1-4b38-9c64
    - &key-in-body
      when:
        request: { <<: *pay, body: { contains: idempotency } }
        response: { status: 422 }
      coach: "The key went into the body, so the shop charged nothing. It is a header: `Idempotency-Key: …`."
      example: 'POST /payments {"amount": 500, "currency": "EUR", "idempotencyKey": "a"}'
    - *invalid
  debrief: You never had to know whether the first try arrived. If it had not, the retry would have made the charge. Either way, the card is charged once.

- id: crashed-till
  title: Continue after a crash
  task: A checkout crashed after it sent two payments, with the keys `co-41` and `co-42`. Each was a POST to `/payments` of 3999 in `EUR`, and neither got a response. Make sure that each is charged exactly once. Then charge the next customer 1599, with a new random key of at least 16 characters, and retry it with no second charge.
  watch: [idempotency-key, idempotent-replayed, json.id, json.data.*.id, json.detail]
  stage:
    - send:
        method: POST
        path: /payments
        headers: { Idempotency-Key: __k.arrived__ }
        json: { amount: 3999, currency: EUR }
  order: any
  hideGoals: true
  vary:
    k: [{ arrived: co-41, lost: co-42 }, { arrived: co-42, lost: co-41 }]
  goals:
    - say: Get a response for the payment `__k.arrived__`
      request: { <<: *pay, headers: &first { idempotency-key: [__k.arrived__, '"__k.arrived__"'] } }
      response: { status: 201, headers: *replayed }
      met: This is a replay, so the first try with `__k.arrived__` had arrived. Nothing was charged again.
      otherwise: &unknown The list does not show which customer paid. What can you send that is right whether or not a payment arrived?
    - say: Get a response for the payment `__k.lost__`
      request: { <<: *pay, headers: &second { idempotency-key: [__k.lost__, '"__k.lost__"'] } }
      response: { status: 201, json: { amount: 3999 } }
      met: The first try with `__k.lost__` never arrived, so your retry made the charge.
      otherwise: *unknown
    - say: Charge the next customer 1599, with a key
      request: { <<: *pay, headers: *keyed }
      response: { status: 201, json: { amount: 1599 } }
      met: That charged the next customer. The retry needs the same key and the same body.
      otherwise: "Still to do: charge the next customer 1599 cents in `EUR`, with a key that you can send again."
    - say: Retry that payment, with no second charge
      request: *pay
      response: { status: 201, headers: *replayed, json: { amount: 1599 } }
      met: This is a replay, so the next customer was charged only once.
      otherwise: "Still to do: charge 1599 cents with a new key, then retry with the same key and the same body."
  forbid:
    - when:
        request: *pay
        response: { status: 201 }
        unless: { response: { json: { amount: [3999, 1599], currency: EUR } } }
      coach: Nobody owes that amount. The first two customers owe 3999 each, and the next customer 1599, all in `EUR`.
      example: "POST /payments amount:=399 currency=EUR Idempotency-Key: __k.lost__"
    - when:
        request: *pay
        response: { status: 201, json: { amount: 3999 } }
        unless: { any: [{ request: { headers: *first } }, { request: { headers: *second } }] }
      coach: Without the key `co-41` or `co-42`, that was a new payment and not a retry. If the checkout's own request arrived, that customer has now paid twice.
      example: "POST /payments amount:=3999 currency=EUR Idempotency-Key: {{$uuid}}"
    - when:
        request: { <<: *pay, headers: *first }
        response: { status: 201 }
        unless: { response: { headers: *replayed } }
      coach: The shop forgets a key after 24 hours, so it treated that as a new payment.
      example: |
        :wait 25h
        POST /payments amount:=3999 currency=EUR Idempotency-Key: __k.arrived__
    - when: { request: { <<: *pay, headers: *second }, response: { status: 201, json: { amount: 1599 } } }
      coach: That key names one of the first two payments, and you used it for another. A new payment needs a new key.
      example: "POST /payments amount:=1599 currency=EUR Idempotency-Key: __k.lost__"
    - <<: *short-key
      when:
        request: { <<: *pay, headers: { idempotency-key: { matches: '^"?[^"]{1,15}"?$' } } }
        response: { status: 201, json: { amount: 1599 } }
      example: "POST /payments amount:=1599 currency=EUR Idempotency-Key: co-43"
    - <<: *guessable-key
      example: "POST /payments amount:=1599 currency=EUR Idempotency-Key: 1234567890123456"
    - when: *keyless
      coach: That payment had no `Idempotency-Key` header, so a retry would charge the customer again. If you sent one, check its spelling.
      example: POST /payments amount:=1599 currency=EUR
    - when:
        any:
          - count: { in: /payments, where: { amount: 1599 }, is: { min: 2 } }
          - count: { in: /payments, where: { amount: 3999 }, is: { min: 3 } }
      coach: That customer has now paid twice. A retry needs the first try's key, within 24 hours.
      console: "`{{$uuid}}` is new every time, so keep one with `:set`."
      example: |
        POST /payments amount:=1599 currency=EUR Idempotency-Key: {{$uuid}}
        POST /payments amount:=1599 currency=EUR Idempotency-Key: {{$uuid}}
    - *refunded
  hints:
    - for: [1, 2]
      text: You do not have to find out which requests arrived. Retry both, each with its own key and the same body.
    - for: [1, 2]
      text: "Send `POST /payments amount:=3999 currency=EUR Idempotency-Key: co-41`, and the same for `co-42`."
    - for: [3, 4]
      text: "Run `:set key {{$uuid}}`. Then send the payment of 1599 twice, with `Idempotency-Key: {{key}}`."
  solution: |
    POST /payments amount:=3999 currency=EUR Idempotency-Key: __k.arrived__
    POST /payments amount:=3999 currency=EUR Idempotency-Key: __k.lost__
    :set key {{$uuid}}
    POST /payments amount:=1599 currency=EUR Idempotency-Key: {{key}}
    POST /payments amount:=1599 currency=EUR Idempotency-Key: {{key}}
  alternatives:
    - |
      GET /payments
      :set key {{$uuid}}
      POST /payments amount:=1599 currency=EUR Idempotency-Key: {{key}}
      POST /payments Idempotency-Key: "__k.lost__" {"amount": 3999, "currency": "EUR"}
      POST /payments Idempotency-Key: "__k.lost__" {"amount": 3999, "currency": "EUR"}
      POST /payments Idempotency-Key: "__k.arrived__" {"amount": 3999, "currency": "EUR"}
      POST /payments amount:=1599 currency=EUR Idempotency-Key: {{key}}
  lazy:
    - |
      POST /payments amount:=3999 currency=EUR Idempotency-Key: co-41
      POST /payments amount:=3999 currency=EUR Idempotency-Key: co-42
      POST /payments amount:=1599 currency=EUR Idempotency-Key: co-43-next-customer
      POST /payments amount:=1599 currency=EUR Idempotency-Key: co-43-next-customer
    - |
      GET /payments
      POST /payments amount:=3999 currency=EUR
      POST /payments amount:=1599 currency=EUR
    - |
      POST /payments amount:=3999 currency=EUR Idempotency-Key: co-41
      POST /payments amount:=3999 currency=EUR Idempotency-Key: co-42
      POST /payments amount:=1599 currency=EUR Idempotency-Key: co-42
  mistakes:
    - when: { <<: *reused, request: { json: { amount: 1599 } } }
      coach: That key already names another request, so the shop charged nothing. A new payment needs a new key.
      example: "POST /payments amount:=1599 currency=EUR Idempotency-Key: __k.arrived__"
    - when: *reused
      coach: The shop knows that key, but with a different request. A retry has the same fields and values as the first try, and no others.
      example: "POST /payments amount:=3999 currency=EUR reference=retry Idempotency-Key: __k.arrived__"
    - *key-in-body
    - *invalid
  debrief: "`__k.arrived__` had reached the shop, so you got a replay. `__k.lost__` had not, so your retry made the charge. It worked because the checkout saved each key before it sent the request."
