- id: subscribe
  title: Subscribe to shipments
  task: Subscribe `/inbox` to the event `order.shipped`. Then change the `status` of a paid order (3, 9 or 11) to `shipped`, and read the message that arrives.
  flow: true
  watch: [json.events, json.body, json.data.*.body]
  goals:
    - say: Subscribe to `order.shipped`
      request: { method: POST, path: /webhooks }
      response: { status: 201, json: { events: { contains: order.shipped } } }
      otherwise: Begin with a POST to `/webhooks`. Its `url` is `/inbox`, and its list of `events` has `order.shipped`.
    - say: Ship an order, so that the shop calls you
      count: { in: /deliveries, where: { event.type: order.shipped }, is: { min: 1 } }
      otherwise: Next, PATCH the `status` of an order that is still `paid` to `shipped`. `/orders?status=paid` lists those orders.
      console: If none is left, use `:reset`.
    - say: Read the message
      request: { method: GET, path: [/inbox, /inbox/*] }
      response: { status: 200, body: { contains: order.shipped } }
      otherwise: Next, GET `/inbox` to see all the messages.
  hints:
    - for: [1]
      text: Subscribe first, with `POST /webhooks url=/inbox events[]=order.shipped`. The shop does not send earlier events.
    - for: [2]
      text: Send `PATCH /orders/3 status=shipped`, or use another order that is still paid.
    - for: [3]
      text: Send `GET /inbox`.
  solution: |
    POST /webhooks url=/inbox events[]=order.shipped
    PATCH /orders/3 status=shipped
    GET /inbox/1
  alternatives:
    - |
      PATCH /orders/3 status=shipped
      POST /webhooks {"url": "/inbox", "events": ["order.paid", "order.shipped"]}
      PATCH /orders/2 status=paid
      PATCH /orders/2 status=shipped
      GET /inbox
  lazy:
    - |
      PATCH /orders/3 status=shipped
      POST /webhooks url=/inbox events[]=order.shipped
      GET /inbox
    - |
      POST /webhooks url=/inbox events[]=order.shipped
      POST /inbox type=order.shipped
      GET /inbox
  mistakes:
    - when:
        {
          request: { method: POST, path: /webhooks, body: { matches: '"events"\s*:\s*"' } },
          response: { status: 422 },
        }
      coach: "`events` must be a JSON array, even if it has only one item."
      console: Write `events[]=`, with the brackets.
      example: POST /webhooks url=/inbox events=order.shipped
    - at: 1
      when: { request: { method: POST, path: /webhooks }, response: { status: 201 } }
      coach: That subscription is for other events, so it will not get a message about a shipment. Make one for `order.shipped`.
      example: POST /webhooks url=/inbox events[]=order.paid
    - at: 1
      when: { request: { method: [PATCH, PUT], path: /orders/* }, response: { json: { status: shipped } } }
      coach: Nobody had subscribed to shipments, so no message comes for this one. Subscribe, then ship a different paid order.
      example: PATCH /orders/3 status=shipped
    - when: { request: { method: POST, path: /inbox } }
      coach: That message came from you. The shop sends the messages, and you read them with GET.
      example: POST /inbox type=order.shipped
  debrief: You did not have to poll for the event. The shop sent a POST to your URL as soon as the order shipped.

- id: real-or-forged
  title: Check before you pack
  task: "Messages `/inbox/2` to `/inbox/6` each say that an order is paid. Check each signature with the secret at `/webhooks/1`. Then PATCH its `verdict` to `accepted` or `forged`. A wrong verdict ends the try."
  needs: [/webhooks/1]
  watch: [json.secret, json.signature, json.verdict]
  vary:
    salt: { min: 10, max: 99, step: 1 }
    # Cancelling an order uses up an event, so that no real message shares a forgery's id.
    # `other` is the answer to another try.
    c:
      - forged: [2]
        real: [3, 4, 1]
        verdict: { m2: forged, m3: accepted, m4: accepted }
        other: { m2: accepted, m3: forged, m4: accepted }
        send2: &forged2
          - send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 5 }
              headers:
                webhook-id: evt_2
                webhook-timestamp: "{{staged.timestamp}}"
                webhook-signature: v1,OAsBklwk0SqdBd__salt__wSe0OyUqJ9H6QzzXk4j8RpGWnXo=
          - send: { method: PATCH, path: /orders/5, json: { status: cancelled } }
        send3: &real3
          - send: { method: PATCH, path: /orders/8, json: { status: paid } }
        send4: &real4
          - send: { method: PATCH, path: /orders/12, json: { status: paid } }
      - forged: [3]
        real: [2, 4, 1]
        verdict: { m2: accepted, m3: forged, m4: accepted }
        other: { m2: forged, m3: accepted, m4: accepted }
        send2: &real2
          - send: { method: PATCH, path: /orders/5, json: { status: paid } }
        send3: &forged3
          - send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 8 }
              headers:
                webhook-id: evt_3
                webhook-timestamp: "{{staged.timestamp}}"
                webhook-signature: v1,ntuu+nuW16ZIM7vn3GX7nW+qifE0a96Ae__salt__sUui/WPc=
          - send: { method: PATCH, path: /orders/8, json: { status: cancelled } }
        send4: *real4
      - forged: [4]
        real: [2, 3, 1]
        verdict: { m2: accepted, m3: accepted, m4: forged }
        other: { m2: forged, m3: accepted, m4: accepted }
        send2: *real2
        send3: *real3
        send4: &forged4
          - send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 12 }
              headers:
                webhook-id: evt_4
                webhook-timestamp: "{{staged.timestamp}}"
                webhook-signature: v1,OSz8cfWOPkhMOY3xo11ErC__salt__t6J2JR4SO6IhTWLH7Gk=
          - send: { method: PATCH, path: /orders/12, json: { status: cancelled } }
      - forged: [2, 4]
        real: [3, 1]
        verdict: { m2: forged, m3: accepted, m4: forged }
        other: { m2: forged, m3: accepted, m4: accepted }
        send2: *forged2
        send3: *real3
        send4: *forged4
      - forged: [3, 4]
        real: [2, 1]
        verdict: { m2: accepted, m3: forged, m4: forged }
        other: { m2: forged, m3: accepted, m4: accepted }
        send2: *real2
        send3: *forged3
        send4: *forged4
      - forged: [2, 3]
        real: [4, 1]
        verdict: { m2: forged, m3: forged, m4: accepted }
        other: { m2: forged, m3: accepted, m4: accepted }
        send2: *forged2
        send3: *forged3
        send4: *real4
    # Messages 5 and 6 are drawn apart from the others, so that a guess is right once in 24 tries.
    d:
      - forged: [5]
        real: [6]
        verdict: { m5: forged, m6: accepted }
        other: accepted
        send5: &forged5
          - send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 13 }
              headers:
                webhook-id: evt_7
                webhook-timestamp: "{{staged.timestamp}}"
                webhook-signature: v1,y3yrhFpyAH+gahvmoxB3DT3JOr5FeY__salt__DZge3Lr3YLw=
          - send: { method: PATCH, path: /orders/13, json: { status: cancelled } }
        send6: &real6
          - send: { method: PATCH, path: /orders/14, json: { status: paid } }
      - forged: [6]
        real: [5]
        verdict: { m5: accepted, m6: forged }
        other: forged
        send5: &real5
          - send: { method: PATCH, path: /orders/13, json: { status: paid } }
        send6: &forged6
          - send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 14 }
              headers:
                webhook-id: evt_8
                webhook-timestamp: "{{staged.timestamp}}"
                webhook-signature: v1,/oSz0IH7udhPrc1HMW__salt__7ck8yFHtUjyO4F3Hw8Efba4=
          - send: { method: PATCH, path: /orders/14, json: { status: cancelled } }
      - forged: []
        real: [5, 6]
        verdict: { m5: accepted, m6: accepted }
        other: forged
        send5: *real5
        send6: *real6
      - forged: [5, 6]
        real: []
        verdict: { m5: forged, m6: forged }
        other: accepted
        send5: *forged5
        send6: *forged6
  stage:
    - &subscribed
      send:
        {
          method: POST,
          path: /webhooks,
          json: { url: /inbox, events: [order.paid], signatureFormat: standard },
        }
    - send: { method: PATCH, path: /orders/2, json: { status: paid } }
    - send: { method: PATCH, path: /inbox/1, json: { verdict: accepted } }
    - __c.send2__
    - __c.send3__
    - __c.send4__
    - &place
      send: { method: POST, path: /orders, json: { userId: 2, items: [{ productId: 3, quantity: 1 }] } }
    - *place
    - __d.send5__
    - __d.send6__
  order: any
  goals:
    - say: Get the secret
      request: { method: GET, path: [/webhooks, /webhooks/1] }
      response: { status: 200 }
      otherwise: You need the `secret` to check a signature. GET `/webhooks/1`.
    - say: Give messages 2 to 6 the right verdicts
      after: [1]
      state:
        /inbox/2: { verdict: __c.verdict.m2__ }
        /inbox/3: { verdict: __c.verdict.m3__ }
        /inbox/4: { verdict: __c.verdict.m4__ }
        /inbox/5: { verdict: __d.verdict.m5__ }
        /inbox/6: { verdict: __d.verdict.m6__ }
      otherwise: For each message, compute the HMAC-SHA256 of `webhookId.timestamp.body`, in base64. A real `signature` ends with that value. PATCH the `verdict`.
  forbid:
    - when:
        {
          request: { method: PATCH, path: /inbox/* },
          response: { json: { id: [__c.forged__, __d.forged__], verdict: accepted } },
        }
      coach: That message was forged, because its HMAC does not equal its `signature`. The warehouse has packed an order that nobody paid for.
      example: PATCH /inbox/__c.forged.0__ verdict=accepted
    - when:
        {
          request: { method: PATCH, path: /inbox/* },
          response: { json: { id: [__c.real__, __d.real__], verdict: forged } },
        }
      coach: &real That message was real. If your HMAC was different, check that the key was the current secret, decoded from base64, and that you joined the three parts with dots.
      console: Use `:hmac --standard`. The secret changes after each `:reset`.
      example: PATCH /inbox/__c.real.0__ verdict=forged
  hints:
    - for: [1]
      text: Send `GET /webhooks/1`, then `:set secret {{last.json.secret}}`.
    - for: [2]
      text: A forged signature looks like a real one, so you have to compute it. GET a message, then `:hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}`.
    - for: [2]
      text: If the result for message 2 equals its `signature`, send `PATCH /inbox/2 verdict=accepted`. If not, use `forged`. More than one may be forged.
  solution: |
    GET /webhooks/1
    :set secret {{last.json.secret}}
    GET /inbox/2
    :hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/2 verdict=__c.verdict.m2__
    GET /inbox/3
    :hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/3 verdict=__c.verdict.m3__
    GET /inbox/4
    :hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/4 verdict=__c.verdict.m4__
    GET /inbox/5
    :hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/5 verdict=__d.verdict.m5__
    GET /inbox/6
    :hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/6 verdict=__d.verdict.m6__
  alternatives:
    - |
      GET /inbox
      GET /webhooks
      PATCH /inbox/4 verdict=duplicate
      PATCH /inbox/3 verdict=__c.verdict.m3__
      PATCH /inbox/2 verdict=__c.verdict.m2__
      PATCH /inbox/4 verdict=__c.verdict.m4__
      PATCH /inbox/5 verdict=__d.verdict.m5__
      PATCH /inbox/6 verdict=__d.verdict.m6__
  lazy:
    - |
      GET /webhooks/1
      PATCH /inbox/2 verdict=accepted
      PATCH /inbox/3 verdict=accepted
      PATCH /inbox/4 verdict=accepted
      PATCH /inbox/5 verdict=accepted
      PATCH /inbox/6 verdict=accepted
    - |
      GET /webhooks/1
      PATCH /inbox/2 verdict=forged
      PATCH /inbox/3 verdict=forged
      PATCH /inbox/4 verdict=forged
      PATCH /inbox/5 verdict=forged
      PATCH /inbox/6 verdict=forged
    - |
      GET /webhooks/1
      PATCH /inbox/2 verdict=__c.other.m2__
      PATCH /inbox/3 verdict=__c.other.m3__
      PATCH /inbox/4 verdict=__c.other.m4__
      PATCH /inbox/5 verdict=__d.verdict.m5__
      PATCH /inbox/6 verdict=__d.verdict.m6__
    - |
      PATCH /inbox/2 verdict=__c.verdict.m2__
      PATCH /inbox/3 verdict=__c.verdict.m3__
      PATCH /inbox/4 verdict=__c.verdict.m4__
      PATCH /inbox/5 verdict=__d.verdict.m5__
      PATCH /inbox/6 verdict=__d.verdict.m6__
    - |
      GET /webhooks/1
      PATCH /inbox/2 verdict=__c.verdict.m2__
      PATCH /inbox/3 verdict=__c.verdict.m3__
      PATCH /inbox/4 verdict=__c.verdict.m4__
      PATCH /inbox/5 verdict=__d.other__
      PATCH /inbox/5 verdict=__d.verdict.m5__
      PATCH /inbox/6 verdict=__d.verdict.m6__
  mistakes:
    - when: { request: { method: PATCH, path: /inbox/* }, response: { json: { verdict: duplicate } } }
      coach: Each message here has its own `webhookId`, so none is a duplicate. Decide by the signature.
      example: PATCH /inbox/3 verdict=duplicate
    - when: { request: { method: PATCH, path: /inbox/* }, response: { status: 422 } }
      coach: Send one field, `verdict`, with the value `accepted` or `forged`.
      example: PATCH /inbox/1 verdict=real
    - when: { request: { method: [POST, PUT, DELETE], path: /inbox/* }, response: { status: 405 } }
      coach: A message stays in the inbox. Record your decision with a PATCH of its `verdict`.
      example: DELETE /inbox/2
    - at: 2
      when:
        { request: { method: PATCH, path: /inbox/* }, response: { status: 200, json: { id: { min: 2 } } } }
      coach: That verdict is right. Now check the messages that remain.
      example: |
        GET /webhooks/1
        PATCH /inbox/2 verdict=__c.verdict.m2__
  debrief: A forged message can have the right fields, a likely id and the right time. Only the signature shows that it is forged. A real server checks the signature before it does anything else.

- id: reconnect
  title: Miss nothing, repeat nothing
  task: The last event that a dashboard showed was "order __e.order__ __e.what__". Then it lost its connection. Reconnect as a browser would, and get only the events that it missed.
  # The orders are new, so that no order id is also an event id.
  stage:
    - *place
    - *place
    - send: { method: PATCH, path: /orders/14, json: { status: paid } }
    - *place
    - send: { method: PATCH, path: /orders/13, json: { status: paid } }
    - send: { method: PATCH, path: /orders/14, json: { status: shipped } }
    - *place
    - send: { method: PATCH, path: /orders/15, json: { status: cancelled } }
    - send: { method: PATCH, path: /orders/16, json: { status: paid } }
    - send: { method: PATCH, path: /orders/13, json: { status: shipped } }
    - *place
    - send: { method: PATCH, path: /orders/16, json: { status: shipped } }
  vary:
    e:
      - { id: "5", order: "13", what: paid, next: "6" }
      - { id: "3", order: "14", what: paid, next: "4" }
      - { id: "8", order: "15", what: cancelled, next: "9" }
      - { id: "6", order: "14", what: shipped, next: "7" }
      - { id: "10", order: "13", what: shipped, next: "11" }
      - { id: "2", order: "14", what: placed, next: "3" }
      - { id: "9", order: "16", what: paid, next: "10" }
      - { id: "4", order: "15", what: placed, next: "5" }
      - { id: "11", order: "17", what: placed, next: "12" }
      - { id: "7", order: "16", what: placed, next: "8" }
      - { id: "1", order: "13", what: placed, next: "2" }
  goals:
    - say: Get only those events from `/events/stream?live=false`
      request: { method: GET, path: /events/stream, headers: { last-event-id: __e.id__ } }
      response: { status: 200 }
      otherwise: Find the last event that the dashboard showed. Then ask the stream to continue after it.
  forbid:
    - when:
        request:
          path: /events/stream
          headers: { last-event-id: { matches: "^([1-9]|1[0-2])$", not: __e.id__ } }
      coach: That id belongs to another event, so the dashboard missed an event or showed one twice. Read the stream, and find the event that the task names.
      example: "GET /events/stream?live=false Last-Event-ID: __e.next__"
  hints:
    - Read the whole stream, and find the event that says that order __e.order__ was __e.what__.
    - That event's own `id` goes in `Last-Event-ID`. It is not the order's id.
    - "Add `Last-Event-ID: __e.id__` to the request for the stream."
  solution: "GET /events/stream?live=false Last-Event-ID: __e.id__"
  alternatives:
    - |
      GET /events
      curl -H 'last-event-id: __e.id__' '{{base}}/events/stream?live=false'
  lazy:
    - |
      GET /events/stream?live=false
    - |
      GET /events/stream?live=false Last-Event-ID: __e.next__
      GET /events/stream?live=false Last-Event-ID: __e.id__
  mistakes:
    - when: { request: { path: /events/stream, headers: { last-event-id: __e.order__ } } }
      coach: __e.order__ is the order's id. Each event has its own id, on the line that starts with `id`.
      example: "GET /events/stream?live=false Last-Event-ID: __e.order__"
    - when: { request: { path: [/events, /events/stream], query: { after: { present: true } } } }
      coach: "`after` is for polling the list. For the stream, a request header says where to continue."
      example: GET /events?after=2
  debrief: A browser sends that header by itself when it reconnects. It works only if the server gave its events ids, and still has them.

- id: after-the-outage
  title: Pack it once
  task: "Set `failing` to false at `/settings/inbox`, and wait until `/deliveries` says `delivered`. Give every message a `verdict`: `forged`, `accepted` for the first real one, or `duplicate`."
  needs: [/webhooks/1]
  hideGoals: true
  watch: [json.secret, json.signature, json.verdict, json.data.*.verdict]
  vary:
    salt: { min: 10, max: 99, step: 1 }
    # The forgery has the real id and body, so only its signature gives it away.
    # A staged request must succeed, so the inbox works while the forgery arrives.
    c:
      - forged: 1
        first: 2
        second: 3
        later: [3, 4, 5, 6]
        stage:
          - &forge
            send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 2 }
              headers:
                webhook-id: evt_1
                webhook-timestamp: "1767690000"
                webhook-signature: v1,K5MEHpJsVN0nTFcO__salt__i+Ud2/4vpwRD3jBxHRSPMSxv4=
          - &fail { send: { method: PATCH, path: /settings/inbox, json: { failing: true } } }
          - &pay { send: { method: PATCH, path: /orders/2, json: { status: paid } } }
          - wait: 10m
      - forged: 2
        first: 1
        second: 3
        later: [3, 4, 5, 6]
        stage:
          - *fail
          - *pay
          - &read { send: { method: GET, path: /inbox/1 } }
          - &work { send: { method: PATCH, path: /settings/inbox, json: { failing: false } } }
          - &imitate
            send:
              method: POST
              path: /inbox
              json: { type: order.paid, orderId: 2 }
              headers:
                webhook-id: evt_1
                webhook-timestamp: "{{staged.timestamp}}"
                webhook-signature: v1,q8TzLw3aYb6RkD0m__salt__Xe/7hUvC1sNf9GpJo4iWt2ByA=
          - *fail
          - wait: 10m
      - forged: 3
        first: 1
        second: 2
        later: [2, 4, 5, 6]
        stage: [*fail, *pay, { wait: 10m }, *read, *work, *imitate, *fail]
  stage:
    - *subscribed
    - __c.stage__
  order: any
  goals:
    - say: Have `/deliveries` show the event as `delivered`
      state: { /deliveries/1: { status: delivered } }
      otherwise: The shop has not delivered the event yet. Once `failing` is false, wait past the `nextTry` in `/deliveries`, and look there again.
    - say: Reject the forgery, and accept the first real message
      state: { /inbox/__c.forged__: { verdict: forged }, /inbox/__c.first__: { verdict: accepted } }
      otherwise: &judge Check the signature of each message that has no `verdict`. If it is real, check whether an earlier real message had its `webhookId`.
    - say: Mark every later delivery as a duplicate
      state: { /deliveries/1: { status: delivered } }
      count: { in: /inbox, where: { id: __c.later__, webhookId: evt_1, verdict: { not: duplicate } }, is: 0 }
      otherwise: *judge
  forbid:
    - when: { state: { /inbox/__c.forged__: { verdict: accepted } } }
      coach: That message was forged. Its id and body look right, but its signature is not the HMAC of them.
      example: PATCH /inbox/__c.forged__ verdict=accepted
    - when: { state: { /inbox/__c.forged__: { verdict: duplicate } } }
      coach: That message was forged. Check the signature before the id, because anybody can copy an id.
      example: PATCH /inbox/__c.forged__ verdict=duplicate
    - when:
        {
          count:
            {
              in: /inbox,
              where: { id: { not: __c.forged__ }, webhookId: evt_1, verdict: forged },
              is: { min: 1 },
            },
        }
      coach: *real
      example: PATCH /inbox/__c.second__ verdict=forged
    - when: { count: { in: /inbox, where: { webhookId: evt_1, verdict: accepted }, is: { min: 2 } } }
      coach: You accepted two messages with the same `webhookId`, so the warehouse has packed order 2 twice.
      example: |
        PATCH /inbox/__c.first__ verdict=accepted
        PATCH /inbox/__c.second__ verdict=accepted
    - when: { state: { /deliveries/1: { status: abandoned } } }
      coach: The inbox failed on every try, and the shop has stopped trying. Fix the inbox before you let time pass.
      example: |
        :wait 8h
        GET /deliveries
  hints:
    - for: [1]
      text: Send `PATCH /settings/inbox failing:=false`, then `:wait 1h`. The next try brings one more message.
    - for: [2]
      text: Check signatures first and ids second. GET a message, then `:hmac --standard {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}`.
    - for: [2, 3]
      text: Message __c.forged__ fails its check. Accept the first real message. The later real ones are duplicates, including the newest.
  solution: |
    PATCH /settings/inbox failing:=false
    :wait 1h
    GET /deliveries
    PATCH /inbox/__c.forged__ verdict=forged
    PATCH /inbox/__c.first__ verdict=accepted
    PATCH /inbox/__c.second__ verdict=duplicate
    PATCH /inbox/4 verdict=duplicate
  alternatives:
    - |
      PATCH /inbox/__c.second__ verdict=duplicate
      PATCH /inbox/__c.first__ verdict=duplicate
      PATCH /inbox/__c.first__ verdict=accepted
      PATCH /inbox/__c.forged__ verdict=forged
      :wait 1h
      PATCH /settings/inbox {"failing": false}
      :wait 6h
      PATCH /inbox/4 verdict=duplicate
      PATCH /inbox/5 verdict=duplicate
  lazy:
    - |
      PATCH /settings/inbox failing:=false
      :wait 1h
      GET /deliveries
      PATCH /inbox/1 verdict=accepted
      PATCH /inbox/2 verdict=duplicate
      PATCH /inbox/3 verdict=duplicate
      PATCH /inbox/4 verdict=duplicate
    - |
      PATCH /settings/inbox failing:=false
      :wait 1h
      GET /deliveries
      PATCH /inbox/1 verdict=accepted
      PATCH /inbox/2 verdict=accepted
      PATCH /inbox/3 verdict=accepted
      PATCH /inbox/4 verdict=accepted
    - |
      PATCH /inbox/__c.forged__ verdict=forged
      PATCH /inbox/__c.first__ verdict=accepted
      PATCH /inbox/__c.second__ verdict=duplicate
  mistakes:
    - when:
        {
          request: { method: PATCH, path: /inbox/* },
          response: { json: { id: __c.first__, verdict: duplicate } },
        }
      coach: A duplicate repeats an earlier real message, and no real message came before this one.
      example: PATCH /inbox/__c.first__ verdict=duplicate
    - when:
        {
          request: { method: PATCH, path: /inbox/* },
          response: { json: { id: __c.later__, webhookId: evt_1, verdict: accepted } },
        }
      coach: That message is real, but an earlier real one has its `webhookId`. Change this verdict before you accept that one.
      example: PATCH /inbox/__c.second__ verdict=accepted
    - when:
        { request: { method: PATCH, path: /inbox/* }, response: { status: 200, json: { webhookId: evt_1 } } }
      coach: That verdict is right. Either another message still needs the right verdict, or the shop has not delivered the event yet.
      example: PATCH /inbox/__c.forged__ verdict=forged
    - when:
        {
          request: { path: /settings/inbox },
          response: { json: { failing: false } },
          state: { /deliveries/1: { status: pending } },
        }
      coach: The inbox works again, but the shop does not know that. Wait past the `nextTry` in `/deliveries`, and look there again.
      console: "`:wait` moves the clock."
      example: PATCH /settings/inbox failing:=false
    - when: { request: { method: PATCH, path: /settings/inbox }, response: { status: 422 } }
      coach: Send one field, `failing`, with the JSON value `false`. It has no quotes.
      console: Write `failing:=false`.
      example: PATCH /settings/inbox failing=false
    - when: { request: { method: POST, path: /webhooks }, response: { status: 201 } }
      coach: A new subscription gets only new events. The old subscription is fine. The problem was the inbox.
      example: POST /webhooks url=/inbox events[]=order.paid
  debrief: The order was paid once and packed once. The forgery had the same id as the real messages, which is why you check the signature before the id.
