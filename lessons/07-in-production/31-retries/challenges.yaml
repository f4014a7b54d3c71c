- id: book-once
  title: Retry a timeout
  task: 'The courier is slow. POST `{"orderId": __order__}` to `{{gateway}}/shipments`, with a random `Idempotency-Key` of 16 characters or more. When it times out, retry with the same key.'
  stage:
    - &slow
      before: { method: POST, path: /shipments }
      send: { method: PATCH, path: /settings/courier, json: { fault: slow, times: 1 } }
  flow: true
  vary:
    order: [3, 9, 11]
  goals:
    - say: Book order __order__ with a key, and get a 504
      request: &keyed
        method: POST
        path: /shipments
        to: gateway
        headers: { idempotency-key: { matches: ".{16}" } }
        json: { orderId: __order__ }
      response: { status: 504 }
      otherwise: 'Next, POST `{"orderId": __order__}` to `{{gateway}}/shipments`, with a random key.'
      met: The gateway stopped waiting. You do not know whether the booking was made.
    - say: Retry, and get a 201 with only one shipment made
      request: *keyed
      response: { status: 201 }
      count: { in: /shipments, is: 1 }
      otherwise: Next, send the booking again, with the same key and the same body.
  forbid:
    - &settings
      when: { request: { method: [PUT, PATCH], path: /settings/courier }, response: { status: 2xx } }
      coach: A real client cannot control the courier's failures. The challenge sets them for you, so do not change `/settings/courier`.
      example: PATCH /settings/courier fault=none
    - &direct
      at: 1
      when: { request: { method: POST, path: /shipments, to: [origin, secure, insecure] } }
      coach: That request went directly to the service, which a real client cannot reach. Start the URL with `{{gateway}}`.
      example: "POST /shipments orderId:=__order__ Idempotency-Key: a"
    - at: 1
      when: { request: { method: POST, path: /shipments, headers: { idempotency-key: { present: false } } } }
      coach: That request had no `Idempotency-Key`, so the service could not recognise a retry of it. The first try needs the key too.
      example: POST {{gateway}}/shipments orderId:=__order__
    - at: 1
      when:
        { request: { method: POST, path: /shipments }, unless: { request: { json: { orderId: __order__ } } } }
      coach: The body must be JSON in which `orderId` is the number __order__.
      console: Write `orderId:=__order__`. `:=` sends a number.
      example: "POST {{gateway}}/shipments orderId=__order__ Idempotency-Key: a"
    - at: 1
      when: { request: { method: POST, path: /shipments }, unless: { request: *keyed } }
      coach: That key has fewer than 16 characters. Another client could guess it, or choose the same one. Use a random UUID.
      console: Make one with `:set key {{$uuid}}`.
      example: "POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: ship-__order__"
    - when: { count: { in: /shipments, is: { min: 2 } } }
      coach: There are two shipments now. Without the same key as the first try, a retry looks like a new booking.
      console: "`{{$uuid}}` makes a new value each time, so keep one in a variable."
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
  hints:
    - for: [1]
      text: Make the key before the first try, with `:set key {{$uuid}}`.
    - for: [1]
      text: "Send `POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}`."
    - for: [2]
      text: The retry is the same request, unchanged. `:resend` sends it again.
  solution: |
    :set key {{$uuid}}
    POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}
    POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}
  alternatives:
    - |
      GET {{gateway}}/shipments
      curl {{gateway}}/shipments --json '{"orderId": __order__}' -H 'idempotency-key: "8e03978e-40d5-43e8-bc93-6894a57f9324"'
      :wait 1m
      :resend
    - |
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
      POST /shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
  lazy:
    - |
      POST {{gateway}}/shipments orderId:=4 Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
      :resend
    - |
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: 1
      :resend
    - |
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
    - |
      :set key {{$uuid}}
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}
      GET {{gateway}}/shipments
  mistakes:
    - at: 2
      when:
        {
          request: { method: POST, path: /shipments, to: [origin, secure, insecure] },
          response: { status: 201 },
        }
      coach: That request went directly to the service. Send it again with `{{gateway}}` at the start of the URL.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
        POST /shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
    - at: 2
      when: { request: { method: POST, path: /shipments }, response: { status: 422 } }
      coach: The service refused that request, and booked nothing. A retry needs the same body and the same key as the first try.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
        POST {{gateway}}/shipments orderId:=__order__ note=again Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
    - at: 2
      when: { request: { method: GET, path: [/shipments, /shipments/1] }, response: { status: 200 } }
      coach: Reading the shipments is one way to find out. With a key you do not need to check first. Send the same booking again.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: 8e03978e-40d5-43e8-bc93-6894a57f9324
        GET {{gateway}}/shipments
  debrief: "`idempotent-replayed` shows that the first try had worked. If it had not, the retry would have made the booking. In both cases there is one shipment."

- id: back-off
  title: Wait longer each time
  task: GET `{{gateway}}/shipments` while the courier restarts, and retry until it works. Before the first retry, wait __w.a__ to __w.upto__ minutes. Double both numbers after each further failure. A few extra minutes for typing are allowed.
  console: Move the clock with `:wait`, as in `:wait 3m`.
  stage:
    - send: { method: PATCH, path: /settings/courier, json: { fault: crash, times: 3 } }
  flow: true
  vary:
    # In minutes, then the bounds of each wait in seconds. They do not overlap, so the waits must grow.
    w:
      - {
          a: 10,
          upto: 15,
          b: 20,
          c: 40,
          min1: 600,
          max1: 1199,
          min2: 1200,
          max2: 2399,
          min3: 2400,
          max3: 4799,
        }
      - {
          a: 20,
          upto: 30,
          b: 40,
          c: 80,
          min1: 1200,
          max1: 2399,
          min2: 2400,
          max2: 4799,
          min3: 4800,
          max3: 9599,
        }
      - {
          a: 12,
          upto: 18,
          b: 24,
          c: 48,
          min1: 720,
          max1: 1439,
          min2: 1440,
          max2: 2879,
          min3: 2880,
          max3: 5759,
        }
  goals:
    - say: Try, and get a 502
      request: &list { method: [GET, HEAD], path: /shipments, to: gateway }
      response: { status: 502 }
      remember: { failed: time }
      met: The courier is still restarting. There is no `Retry-After`, so you choose the wait.
      otherwise: Start with `GET {{gateway}}/shipments`.
    - &retry
      say: Retry after __w.a__ to __w.upto__ minutes
      request: *list
      response: { status: 502 }
      elapsed: { since: $failed, seconds: { min: __w.min1__, max: __w.max1__ } }
      remember: { failed: time }
      met: That wait was right, but the courier is still restarting.
      otherwise: Next, wait, and send `GET {{gateway}}/shipments` again.
    - <<: *retry
      say: Double the wait, and retry
      elapsed: { since: $failed, seconds: { min: __w.min2__, max: __w.max2__ } }
    - <<: *retry
      say: Double it again, and get the list
      response: { status: 200 }
      elapsed: { since: $failed, seconds: { min: __w.min3__, max: __w.max3__ } }
  # Each request that reaches the courier uses up one of its three crashes.
  forbid:
    - *settings
    - when:
        {
          request: { path: [/shipments, /shipments/*] },
          unless: { any: [{ request: *list }, { request: { method: OPTIONS } }] },
        }
      coach: Every request to the courier counts as a try. Here each try must be `GET {{gateway}}/shipments`, through the gateway.
      example: GET /shipments
    - at: 2
      when: { request: *list, unless: { elapsed: { since: $failed, seconds: { min: __w.min1__ } } } }
      coach: That retry came too soon. The first wait must be at least __w.a__ minutes.
      console: Move the clock with `:wait` before you retry.
      example: |
        GET {{gateway}}/shipments
        GET {{gateway}}/shipments
    - at: 3
      when: { request: *list, unless: { elapsed: { since: $failed, seconds: { min: __w.min2__ } } } }
      coach: That retry came too soon. The wait doubles after each failure, so the second must be at least __w.b__ minutes.
      example: |
        GET {{gateway}}/shipments
        :wait __w.a__m
        GET {{gateway}}/shipments
        :wait __w.a__m
        GET {{gateway}}/shipments
    - at: 4
      when: { request: *list, unless: { elapsed: { since: $failed, seconds: { min: __w.min3__ } } } }
      coach: That retry came too soon. The wait doubles again, from __w.b__ minutes to at least __w.c__.
      example: |
        GET {{gateway}}/shipments
        :wait __w.a__m
        GET {{gateway}}/shipments
        :wait __w.b__m
        GET {{gateway}}/shipments
        :wait __w.b__m
        GET {{gateway}}/shipments
    - at: 2
      when: { request: *list, unless: { elapsed: { since: $failed, seconds: { max: __w.max1__ } } } }
      coach: &long That wait was too long. Start with __w.a__ to __w.upto__ minutes, and only double it each time. A short failure then costs only a short wait.
      example: |
        GET {{gateway}}/shipments
        :wait 3h
        GET {{gateway}}/shipments
    - at: 3
      when: { request: *list, unless: { elapsed: { since: $failed, seconds: { max: __w.max2__ } } } }
      coach: *long
      example: |
        GET {{gateway}}/shipments
        :wait __w.a__m
        GET {{gateway}}/shipments
        :wait 3h
        GET {{gateway}}/shipments
    - at: 4
      when: { request: *list, unless: { elapsed: { since: $failed, seconds: { max: __w.max3__ } } } }
      coach: *long
      example: |
        GET {{gateway}}/shipments
        :wait __w.a__m
        GET {{gateway}}/shipments
        :wait __w.b__m
        GET {{gateway}}/shipments
        :wait 3h
        GET {{gateway}}/shipments
  hints:
    - for: [1]
      text: Start with `GET {{gateway}}/shipments`.
    - for: [2, 3, 4]
      text: Use `:wait` between tries. For jitter, use `:set pause {{$randomInt __w.a__ __w.upto__}}`, then `:wait {{pause}}m`.
    - for: [2, 3, 4]
      text: The three waits are at least `:wait __w.a__m`, `:wait __w.b__m` and `:wait __w.c__m`. Send the GET after each one.
  solution: |
    GET {{gateway}}/shipments
    :wait __w.a__m
    GET {{gateway}}/shipments
    :wait __w.b__m
    GET {{gateway}}/shipments
    :wait __w.c__m
    GET {{gateway}}/shipments
  alternatives:
    - |
      curl {{gateway}}/shipments
      :wait __w.upto__m
      :wait 4m
      :resend
      :wait __w.b__m
      :wait 7m
      :resend
      GET /products/1
      :wait __w.c__m
      :wait 19m
      GET {{gateway}}/shipments?limit=2
  lazy:
    - |
      GET {{gateway}}/shipments
      :wait 5m
      GET {{gateway}}/shipments
      :wait 5m
      GET {{gateway}}/shipments
      :wait 5m
      GET {{gateway}}/shipments
    - |
      GET {{gateway}}/shipments
      :wait __w.c__m
      GET {{gateway}}/shipments
      :wait __w.c__m
      GET {{gateway}}/shipments
      :wait __w.c__m
      GET {{gateway}}/shipments
    - |
      GET {{gateway}}/shipments
      :wait __w.b__m
      GET {{gateway}}/shipments
      :wait __w.b__m
      GET {{gateway}}/shipments
      :wait __w.b__m
      GET {{gateway}}/shipments
    - |
      GET {{gateway}}/shipments
      :wait __w.a__m
      GET {{gateway}}/shipments
      :wait __w.b__m
      GET {{gateway}}/shipments
      :wait 1d
      GET {{gateway}}/shipments
    - |
      GET {{gateway}}/shipments
      :repeat 3
  mistakes:
    - when: { request: { path: /shipment } }
      coach: The collection is `/shipments`, with an s.
      example: GET {{gateway}}/shipment
  debrief: Your four tries were spread over more than an hour. With no waits, they would all have arrived within a second, while the service was still restarting.

- id: last-night
  title: Finish the job
  task: Last night a job sent `POST /shipments` for three orders, with no keys. Its log says that orders 3 and 9 got a 504, and order 11 got a 502. The courier works again, at `{{gateway}}/shipments`. Make sure that each order has exactly one shipment. A booking cannot be cancelled.
  watch: [json.data.*.orderId, json.meta.total]
  vary:
    o:
      - { first: 3, second: 11, missing: 9 }
      - { first: 9, second: 11, missing: 3 }
      - { first: 3, second: 9, missing: 11 }
  stage:
    - send: { method: POST, path: /shipments, json: { orderId: __o.first__ } }
    - send: { method: POST, path: /shipments, json: { orderId: __o.second__ } }
  goals:
    - say: Find out what really happened
      request: { method: GET, path: [/shipments, /shipments/*] }
      response: { status: 200 }
      otherwise: The log cannot tell you which bookings were made. Ask the service for its shipments.
    - say: Leave orders 3, 9 and 11 with one shipment each
      count:
        - { in: /shipments, where: { orderId: 3 }, is: 1 }
        - { in: /shipments, where: { orderId: 9 }, is: 1 }
        - { in: /shipments, where: { orderId: 11 }, is: 1 }
      otherwise: Compare each `orderId` in the list of shipments with the log, and book what is missing.
  forbid:
    - when:
        any:
          - count: { in: /shipments, where: { orderId: 3 }, is: { min: 2 } }
          - count: { in: /shipments, where: { orderId: 9 }, is: { min: 2 } }
          - count: { in: /shipments, where: { orderId: 11 }, is: { min: 2 } }
      coach: That order now has two shipments. A 502 or a 504 can come after the work is done, and a key cannot help if the first try had none.
      example: "POST {{gateway}}/shipments orderId:=__o.second__ Idempotency-Key: {{$uuid}}"
    - when:
        response: { status: 201 }
        request: { path: [/shipments, /shipments/*] }
        unless: { request: { json: { orderId: [3, 9, 11] } } }
      coach: That is a shipment for an order that was not in the log. The job is about orders 3, 9 and 11.
      example: POST {{gateway}}/shipments orderId:=2
    - when:
        {
          any:
            [
              { count: { in: /shipments, where: { orderId: __o.first__ }, is: 0 } },
              { count: { in: /shipments, where: { orderId: __o.second__ }, is: 0 } },
            ],
        }
      coach: That overwrote another order's shipment. A new booking is a `POST` to the collection.
      example: PUT {{gateway}}/shipments/2 orderId:=__o.missing__
    - at: 1
      when: { request: { method: POST, path: /shipments }, response: { status: 201 } }
      coach: That shipment was missing, but the log could not tell you that. If the first try had no key, check before you retry.
      example: POST {{gateway}}/shipments orderId:=__o.missing__
  hints:
    - for: [1]
      text: Those statuses do not say whether the work was done. A `GET` is always safe to send.
    - for: [1]
      text: List the shipments with `GET {{gateway}}/shipments`.
    - for: [2]
      text: Two of the orders are in the list. POST the third to the same URL, as `orderId:=` and its number.
  solution: |
    GET {{gateway}}/shipments
    POST {{gateway}}/shipments orderId:=__o.missing__
  alternatives:
    - |
      GET {{gateway}}/shipments?orderId=__o.missing__
      PUT {{gateway}}/shipments/3 {"orderId": __o.missing__}
  lazy:
    - |
      POST {{gateway}}/shipments orderId:=__o.missing__
      GET {{gateway}}/shipments
    - |
      GET {{gateway}}/shipments
      POST {{gateway}}/shipments orderId:=__o.first__ Idempotency-Key: {{$uuid}}
      POST {{gateway}}/shipments orderId:=__o.missing__ Idempotency-Key: {{$uuid}}
  mistakes:
    - when: { request: { method: POST, path: /shipments }, response: { status: 422 } }
      coach: A retry will not fix a 422. Read the response, and fix the request. `orderId` must be a JSON number.
      console: "`:=` sends a number."
      example: POST {{gateway}}/shipments orderId=9
    - when: { request: { path: [/orders, /orders/*], method: GET } }
      coach: An order does not say whether it has a shipment. The courier's records do.
      example: GET /orders/9
  debrief: All three requests got an error, but two of them had made a booking. With keys, the job could have retried all three without checking.

- id: bad-day
  title: Exactly one shipment
  task: 'POST `{"orderId": __order__}` to `{{gateway}}/shipments`. Expect several failures, and obey any `Retry-After`. Continue until a 2xx through the gateway shows the shipment. There must be exactly one.'
  stage:
    - *slow
    - after: { method: POST, path: /shipments }
      send: { method: PATCH, path: /settings/courier, json: { fault: crash, times: 3 } }
  hideGoals: true
  flow: true
  vary:
    order: [11, 9, 3]
  goals:
    - say: Send the booking, and get an error
      request: { method: POST, path: /shipments, to: gateway }
      response: { status: 5xx }
      otherwise: Start with a POST of the booking for order __order__ to `{{gateway}}/shipments`.
      met: After this error, you do not know whether the booking was made.
    - say: Get a response that shows order __order__ booked once
      request: { method: [GET, POST], path: [/shipments, /shipments/*], to: gateway }
      response: { status: 2xx, body: { matches: "\\b__order__\\b" } }
      count: { in: /shipments, where: { orderId: __order__ }, is: 1 }
      otherwise: You need a 2xx through `{{gateway}}` that shows the shipment for order __order__. Pause, then try in a way that cannot book it twice.
  forbid:
    - *settings
    - { <<: *direct, at: [1, 2] }
    - when: { count: { in: /shipments, where: { orderId: __order__ }, is: { min: 2 } } }
      coach: Order __order__ has two shipments. An earlier try had worked, and this try did not have the same key. Make one key, and use it for every try.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
        :repeat 2
        :wait 10m
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
    - when: { count: { in: /shipments, where: { orderId: { not: __order__ } }, is: { min: 1 } } }
      coach: That booked a shipment for another order. `orderId` must be __order__.
      example: "POST {{gateway}}/shipments orderId:=2 Idempotency-Key: a"
    - allow: 1
      when: { request: { path: [/shipments, /shipments/*] }, response: { status: 503 } }
      coach: That is your second 503. Wait for as many seconds as `retry-after` says before you send anything else to the courier.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: a
        :repeat 5
  hints:
    - for: [1, 2]
      text: The program makes a new key for each try. To the service, does its second try look like a retry or like a new booking?
    - for: [1, 2]
      text: Make one key before the first try, with `:set key {{$uuid}}`. Use it for every try, and wait between tries.
    - for: [1, 2]
      text: "Send `POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}`. Then `:wait 10m` and `:resend`, until you get a 201."
  solution: |
    :set key {{$uuid}}
    POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}
    :wait 70s
    :resend
    :wait 150s
    :resend
    :wait 290s
    :resend
    :wait 610s
    :resend
  alternatives:
    - |
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
      GET {{gateway}}/shipments
      :repeat 3
      :wait 600s
      GET {{gateway}}/shipments
    - |
      POST {{gateway}}/shipments orderId=__order__ Idempotency-Key: a
      :repeat 4
      :wait 10m
      :resend
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: a
  lazy:
    - |
      :set key {{$uuid}}
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{key}}
      :repeat 6
      :wait 10m
      :resend
    - |
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
      :wait 10m
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
      :wait 10m
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
      :wait 10m
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
      :wait 10m
      POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: {{$uuid}}
  mistakes:
    - when: { request: { path: [/shipments, /shipments/*], to: gateway }, response: { status: 502 } }
      coach: The courier has crashed, so that response says nothing about the booking. It may fail a few more times. Wait, then try again in a way that cannot book the order twice.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: a
        :resend
    - when: { request: { path: [/shipments, /shipments/*] }, response: { status: 503 } }
      coach: The circuit breaker has stopped calling the courier. `retry-after` says how many seconds to wait.
      example: |
        POST {{gateway}}/shipments orderId:=__order__ Idempotency-Key: a
        :repeat 4
    - when: { request: { method: POST, path: /shipments }, response: { status: 422 } }
      coach: A retry will not fix a 422, so read the response. `orderId` must be a number, and a key that you have used needs the same body.
      example: |
        POST {{gateway}}/shipments orderId=__order__ Idempotency-Key: a
        :repeat 3
        :wait 10m
        :resend
  debrief: The program made a new key for each try, so its retries looked like new bookings. Make the key once, before the first try, and keep it until the booking succeeds.
