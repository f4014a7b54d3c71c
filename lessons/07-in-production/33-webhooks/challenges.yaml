- id: subscribe
  title: Subscribe to shipments
  show: body
  task: Subscribe `/inbox` to the event `order.shipped`. Then set the `status` of a paid order (3, 9 or 11) to `shipped`, and read the letter that arrives.
  goals:
    - say: Subscribe to `order.shipped`
      request: { method: POST, path: /webhooks }
      response: { status: 201, json: { events: { contains: order.shipped } } }
      otherwise: Begin with a POST to `/webhooks`. Its `url` is `/inbox`, and its list of `events` has `order.shipped`.
    - say: Ship an order, so that the shop calls you
      count: { in: /deliveries, where: { event.type: order.shipped }, is: { min: 1 } }
      otherwise: Next, PATCH the `status` of an order that is still `paid` to `shipped`. `/orders?status=paid` lists them, and `:reset` brings them back.
    - say: Read the letter
      request: { method: GET, path: [/inbox, /inbox/*] }
      response: { status: 200, body: { contains: order.shipped } }
      otherwise: Next, GET `/inbox` to see all the letters.
  hints:
    - Subscribe first. The shop sends nothing about what happened earlier.
    - POST `url` and `events` to `/webhooks`, PATCH the order, then look in `/inbox`.
    - "`POST /webhooks url=/inbox events[]=order.shipped`, `PATCH /orders/3 status=shipped`, `GET /inbox`."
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
  mistakes:
    - when:
        {
          request: { method: POST, path: /webhooks, body: { matches: '"events"\s*:\s*"' } },
          response: { status: 422 },
        }
      coach: "`events` is a list, even of one. Write `events[]=`, with the brackets."
      example: POST /webhooks url=/inbox events=order.shipped
    - at: 1
      when: { request: { method: POST, path: /webhooks }, response: { status: 201 } }
      coach: That subscription is for other events, so it will hear nothing of a shipment. Make one for `order.shipped`.
      example: POST /webhooks url=/inbox events[]=order.paid
    - at: 1
      when: { request: { method: [PATCH, PUT], path: /orders/* }, response: { json: { status: shipped } } }
      coach: Nobody had subscribed to shipments, so no letter comes for this one. Subscribe, then ship a different paid order.
      example: PATCH /orders/3 status=shipped
    - when: { request: { method: POST, path: /inbox } }
      coach: That letter came from you. Sending letters is the shop's part; you read them, with GET.
      example: POST /inbox type=order.shipped
  debrief: You never asked for the event. The shop sent a POST to your URL as soon as the order shipped.

- id: real-or-forged
  title: Check before you pack
  show: body
  task: Three letters say that an order is paid. Check each signature with `:hmac`, then PATCH that letter's `verdict` to `accepted` or `forged`. A wrong one ends the try.
  needs: [/webhooks/1]
  stage:
    - &subscribed
      send: { method: POST, path: /webhooks, json: { url: /inbox, events: [order.paid] } }
    - send: { method: PATCH, path: /orders/2, json: { status: paid } }
    - send: { method: GET, path: /inbox/1 }
    - send:
        method: POST
        path: /inbox
        json: { type: order.paid, orderId: 8 }
        headers:
          webhook-id: evt_2
          webhook-timestamp: "{{staged.timestamp}}"
          webhook-signature: 7c1e94b05ad3f8622e0b47d9c6a15f83b92d04e7a8c3516fd0e29b74a6f3c815
    # This uses up event 2, so that the next real letter does not share the forgery's id.
    - send: { method: PATCH, path: /orders/12, json: { status: cancelled } }
    - send: { method: PATCH, path: /orders/5, json: { status: paid } }
  order: any
  goals:
    - say: Judge letter 1
      state: { /inbox/1: { verdict: accepted } }
      otherwise: &check "For each letter: GET `/inbox/N`, work out its HMAC with `:hmac`, compare that with `signature`, and PATCH its `verdict`."
    - say: Judge letter 2
      state: { /inbox/2: { verdict: forged } }
      otherwise: *check
    - say: Judge letter 3
      state: { /inbox/3: { verdict: accepted } }
      otherwise: *check
  forbid:
    - when: { state: { /inbox/2: { verdict: accepted } } }
      coach: &unpaid That letter's HMAC does not equal its `signature`, and the warehouse has packed an order that nobody paid for.
      example: PATCH /inbox/2 verdict=accepted
    - when:
        { any: [{ state: { /inbox/1: { verdict: forged } } }, { state: { /inbox/3: { verdict: forged } } }] }
      coach: That letter was real, so a paid order goes unpacked. Load the secret anew after each `:reset`, and join the three parts with dots alone.
      example: PATCH /inbox/1 verdict=forged
  hints:
    - A forger can make up a signature that looks right. Only working it out tells you.
    - "GET a letter, then `:hmac {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}`."
    - If the result equals `signature`, send `PATCH /inbox/1 verdict=accepted`, with that letter's number. If not, it is `forged`.
  solution: |
    GET /webhooks/1
    :set secret {{last.json.secret}}
    GET /inbox/1
    :hmac {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/1 verdict=accepted
    GET /inbox/2
    :hmac {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/2 verdict=forged
    GET /inbox/3
    :hmac {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}
    PATCH /inbox/3 verdict=accepted
  alternatives:
    - |
      PATCH /inbox/3 verdict=duplicate
      PATCH /inbox/2 {"verdict": "forged"}
      PATCH /inbox/1 verdict=accepted
      PATCH /inbox/3 verdict=accepted
  mistakes:
    - when: { request: { method: PATCH, path: /inbox/* }, response: { json: { verdict: duplicate } } }
      coach: Each of the three letters has its own `webhookId`, so none repeats another. Judge by the signature.
      example: PATCH /inbox/3 verdict=duplicate
    - when: { request: { method: PATCH, path: /inbox/* }, response: { status: 422 } }
      coach: Send one field, `verdict`, with the value `accepted` or `forged`.
      example: PATCH /inbox/1 verdict=real
    - when: { request: { method: [POST, PUT, DELETE], path: /inbox/* }, response: { status: 405 } }
      coach: A letter stays in the inbox. Record what you make of it with a PATCH of its `verdict`.
      example: DELETE /inbox/2
  debrief: The forgery had the right shape, a likely id and the right time. Only the secret told it apart. A real server makes this check before it does anything else.

- id: reconnect
  title: Miss nothing, repeat nothing
  show: body
  task: A dashboard showed that order 5 was paid, then lost its connection. Reconnect as it would, and get only the events that it missed.
  stage:
    - send: { method: PATCH, path: /orders/8, json: { status: paid } }
    - send: { method: PATCH, path: /orders/5, json: { status: paid } }
    - send: { method: PATCH, path: /orders/5, json: { status: shipped } }
    - send: { method: PATCH, path: /orders/2, json: { status: cancelled } }
  goals:
    - say: Get just those from the stream, with `?live=false`
      request: { method: GET, path: /events/stream, headers: { last-event-id: "2" } }
      response: { status: 200 }
      otherwise: There are four events; scroll down for any out of view. Find the last that the dashboard showed, and have the stream carry on from there.
  hints:
    - Read the whole stream, scrolling down if need be, and find the event that says that order 5 was paid.
    - That event's own `id` goes in `Last-Event-ID`. It is not the order's id.
    - "Add `Last-Event-ID: 2` to the request for the stream."
  solution: "GET /events/stream?live=false Last-Event-ID: 2"
  alternatives:
    - |
      GET /events
      curl -H 'last-event-id: 2' '{{base}}/events/stream?live=false'
  mistakes:
    - when: { request: { path: /events/stream, headers: { last-event-id: "5" } } }
      coach: 5 is the order's id. The stream counts events, and each has an `id` line of its own.
      example: "GET /events/stream?live=false Last-Event-ID: 5"
    - when: { request: { path: /events/stream, headers: { last-event-id: ["3", "4"] } } }
      coach: The dashboard never got that event, and now it is skipped. Name the last one that it did get.
      example: "GET /events/stream?live=false Last-Event-ID: 3"
    - when:
        {
          request: { path: /events/stream, headers: { last-event-id: { present: true } } },
          response: { body: { matches: 'id: 2\n' } },
        }
      coach: The dashboard would show order 5 being paid a second time. Send the number on the `id` line of that event.
      example: "GET /events/stream?live=false Last-Event-ID: 1"
    - when: { request: { path: [/events, /events/stream], query: { after: { present: true } } } }
      coach: "`after` is for polling the list. The stream is told where to carry on in a request header."
      example: GET /events?after=2
  debrief: A browser sends that header by itself when it reconnects. It works only if the server gave its events ids, and still has them.

- id: after-the-outage
  title: Pack it once
  show: body
  task: Your inbox is `failing`. Mend it at `/settings/inbox`, and let the shop get through. Give every letter a `verdict` of `accepted`, `forged` or `duplicate`.
  needs: [/webhooks/1]
  stage:
    - *subscribed
    # A staged request must succeed, so the forgery comes before the outage.
    - send:
        method: POST
        path: /inbox
        json: { type: order.paid, orderId: 8 }
        headers:
          webhook-id: evt_1
          webhook-timestamp: "1767690000"
          webhook-signature: e40b7a19c85f2d63901ce7b4a2f85d0c36b9e1745fa08d2c7e63b5190ad4f782
    - send: { method: PATCH, path: /settings/inbox, json: { failing: true } }
    - { send: { method: PATCH, path: /orders/2, json: { status: paid } }, wait: 10m }
  order: any
  goals:
    - say: Have `/deliveries` show the event as `delivered`
      state: { /deliveries/1: { status: delivered } }
      otherwise: Set `failing` to false at `/settings/inbox`, if you have not. Then `:wait 1h`, to pass the `nextTry` in `/deliveries`, and look there again.
    - say: Judge letters 1 and 2
      state: { /inbox/1: { verdict: forged }, /inbox/2: { verdict: accepted } }
      otherwise: &judge Check the signature of each letter that has no `verdict`. If it is real, ask whether an earlier real letter had its `webhookId`.
    - say: Judge all the later letters, the last delivery too
      state: { /deliveries/1: { status: delivered } }
      count: { in: /inbox, where: { id: { min: 3 }, webhookId: evt_1, verdict: { not: duplicate } }, is: 0 }
      otherwise: *judge
  forbid:
    - when: { state: { /inbox/1: { verdict: accepted } } }
      coach: *unpaid
      example: PATCH /inbox/1 verdict=accepted
    - when: { count: { in: /inbox, where: { webhookId: evt_1, verdict: accepted }, is: { min: 2 } } }
      coach: You accepted two letters with the same `webhookId`, so the warehouse has packed order 2 twice.
      example: |
        PATCH /inbox/2 verdict=accepted
        PATCH /inbox/3 verdict=accepted
    - when: { state: { /deliveries/1: { status: abandoned } } }
      coach: The inbox failed on every try, and the shop has given up. Mend it before you move the clock.
      example: |
        :wait 8h
        GET /deliveries
  hints:
    - Set `failing` to false. `/deliveries` says when the shop tries next, and that try brings one more letter.
    - "Signature first, id second. GET a letter, then `:hmac {{secret}} {{last.json.webhookId}}.{{last.json.timestamp}}.{{last.json.body}}`."
    - PATCH `failing:=false` and `:wait 1h`. Letter 1 fails its check. Accept the first real letter; the later ones are duplicates.
  solution: |
    PATCH /settings/inbox failing:=false
    :wait 1h
    GET /deliveries
    PATCH /inbox/1 verdict=forged
    PATCH /inbox/2 verdict=accepted
    PATCH /inbox/3 verdict=duplicate
    PATCH /inbox/4 verdict=duplicate
  alternatives:
    - |
      PATCH /inbox/3 verdict=duplicate
      PATCH /inbox/2 verdict=duplicate
      PATCH /inbox/2 verdict=accepted
      PATCH /inbox/1 verdict=forged
      :wait 1h
      PATCH /settings/inbox {"failing": false}
      :wait 6h
      PATCH /inbox/4 verdict=duplicate
      PATCH /inbox/5 verdict=duplicate
  mistakes:
    - when:
        { request: { method: PATCH, path: /inbox/* }, response: { json: { id: [1, 2], verdict: duplicate } } }
      coach: A duplicate repeats an earlier real letter, and no real letter came before this one. Check signatures first, since anybody can write an id.
      example: PATCH /inbox/2 verdict=duplicate
    - when:
        {
          request: { method: PATCH, path: /inbox/* },
          response: { json: { id: { min: 2 }, webhookId: evt_1, verdict: forged } },
        }
      coach: Check that one again. If your HMAC differs, load the current secret from `/webhooks/1`, and join the three parts with dots and no spaces.
      example: PATCH /inbox/3 verdict=forged
    - when:
        {
          request: { method: PATCH, path: /inbox/* },
          response: { json: { id: { min: 3 }, webhookId: evt_1, verdict: accepted } },
        }
      coach: That letter is real, but an earlier real one has its `webhookId`. Change this verdict before you accept that one.
      example: PATCH /inbox/3 verdict=accepted
    - when:
        { request: { method: PATCH, path: /inbox/* }, response: { status: 200, json: { webhookId: evt_1 } } }
      coach: That verdict is right. An open goal still has a letter whose verdict is missing or wrong, or the shop has yet to get through.
      example: PATCH /inbox/1 verdict=forged
    - when:
        {
          request: { path: /settings/inbox },
          response: { json: { failing: false } },
          state: { /deliveries/1: { status: pending } },
        }
      coach: The inbox works again, but the shop does not know that. `/deliveries` has its `nextTry`. `:wait` long enough to pass it, and look again.
      example: PATCH /settings/inbox failing:=false
    - when: { request: { method: POST, path: /webhooks }, response: { status: 201 } }
      coach: A new subscription hears only of new events. The old one is sound; it is the inbox that was failing.
      example: POST /webhooks url=/inbox events[]=order.paid
  debrief: One payment, one parcel. Had you looked at ids before signatures, the forgery would have made the real letter seem a duplicate.
