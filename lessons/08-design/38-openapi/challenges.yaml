- id: look-it-up
  title: Look it up
  task: Read in `/openapi.json` what body `POST /shipments` takes. Then book a shipment for order __order__.
  needs: [/orders/__order__]
  vary:
    order: [3, 9, 11]
  goals:
    - say: Fetch the OpenAPI document
      request: { method: GET, path: /openapi.json }
      response: { status: [200, 304] }
      otherwise: The document is at `/openapi.json`. Fetch it with a GET.
    - say: Book a shipment for order __order__
      request: { method: POST, path: /shipments }
      response: { status: 201, json: { orderId: __order__ } }
      otherwise: POST to `/shipments`, with the field that its schema requires.
  hints:
    - for: [1]
      text: Send `GET /openapi.json` first. A filter works on the response in view.
    - for: [2]
      text: "`:filter $.paths['/shipments'].post.requestBody..properties` shows the fields."
    - for: [2]
      text: The field is `orderId`. It is an integer, so send it with `:=`.
  lazy:
    - |
      POST /shipments orderId:=__order__
    - |
      POST /shipments orderId:=__order__
      GET /openapi.json
  solution: |
    GET /openapi.json
    POST /shipments orderId:=__order__
  alternatives:
    - |
      POST /shipments orderId:=__order__
      GET /openapi.json
      curl {{base}}/shipments --json '{"orderId": __order__, "note": "Fragile"}'
  mistakes:
    - at: 1
      when: { request: { method: POST, path: /shipments }, response: { status: 201 } }
      coach: You booked that shipment before you fetched the document. Fetch `/openapi.json`, read the schema, and then book another.
      example: POST /shipments orderId:=__order__
    - when:
        {
          request: { method: POST, path: /shipments },
          response: { status: 422, body: { contains: "must be a number" } },
        }
      coach: The schema says `integer`, so send a JSON number, with no quotes.
      console: "`:=` sends a number."
      example: POST /shipments orderId=__order__
    - when: { request: { method: POST, path: /shipments }, response: { status: 422 } }
      coach: That body does not match the schema of `POST /shipments`, which is in `/openapi.json`.
      console: "Fetch the document, then try `:filter $.paths['/shipments'].post.requestBody..properties`."
      example: POST /shipments order:=__order__
    - when:
        request: { method: POST, path: /shipments }
        response: { status: 201, json: { orderId: { not: __order__ } } }
      coach: The body is valid, but that shipment is for another order. Book order __order__.
      example: |
        GET /openapi.json
        POST /shipments orderId:=1
  debrief: An operation's schema says what body to send. You can look it up in the same way for any API with an OpenAPI document.

- id: birthday-card
  title: A gift card
  task: The shop sells gift cards, and only `/openapi.json` says how. Fetch that document, then issue a card worth €__card.euros__, with the __card.name__ design. Amounts are in cents.
  vary:
    card:
      - { euros: 25, cents: 2500, design: birthday, name: birthday }
      - { euros: 40, cents: 4000, design: thanks, name: thank-you }
      - { euros: 15, cents: 1500, design: birthday, name: birthday }
  goals:
    - &document
      say: Fetch the OpenAPI document
      request: { method: GET, path: /openapi.json }
      response: { status: [200, 304] }
      otherwise: The document is at `/openapi.json`. Fetch it with a GET.
    - say: Issue a €__card.euros__ __card.name__ gift card
      request: { method: POST, path: /gift-cards }
      response: { status: 201, json: { valueCents: __card.cents__, design: __card.design__ } }
      otherwise: Search the document for the operation, read the schema of its body, and send JSON that matches it.
  hints:
    - for: [1, 2]
      text: Fetch the document, and search it for a word from the task.
    - for: [2]
      text: "`:search gift` finds the path. Then filter for its `requestBody`, as you did for reviews."
    - for: [2]
      text: "Put the path in `:filter $.paths['…'].post.requestBody..properties`. POST two fields: the number __card.cents__, and one word from the `enum`."
  lazy:
    - |
      POST /gift-cards value:=__card.cents__ design=__card.name__
    - |
      GET /openapi.json
      POST /gift-cards valueCents:=2000 design=plain
    - |
      POST /gift-cards amount:=__card.cents__ design=x
      POST /gift-cards valueCents:=__card.cents__ design=__card.design__
  solution: |
    GET /openapi.json
    POST /gift-cards valueCents:=__card.cents__ design=__card.design__
  alternatives:
    - |
      POST /gift-cards valueCents:=500 design=plain
      GET /openapi.json
      curl {{base}}/gift-cards --json '{"design": "__card.design__", "valueCents": __card.cents__, "message": "Enjoy"}'
  mistakes:
    - &guessed
      when: { request: { method: POST }, response: { status: 404 } }
      coach: The shop has nothing at that path. Fetch `/openapi.json`, and search it for a word from the task.
      console: "`:search WORD` does that."
      example: POST /giftcards value:=2500
    - &as-text
      when:
        {
          request: { method: POST, path: [/gift-cards, /gift-cards/*/redemptions] },
          response: { status: 422, body: { contains: "not a string" } },
        }
      coach: Where the schema says `integer`, send a JSON number, with no quotes.
      console: "`=` sends a string, and `:=` sends a number."
      example: POST /gift-cards valueCents=2500 design=birthday
    - &in-euros
      when:
        {
          request: { method: POST, path: /gift-cards, json: { valueCents: { max: 499 } } },
          response: { status: 422 },
        }
      coach: That is below the schema's `minimum`. The value is in cents, and €1 is 100.
      example: POST /gift-cards valueCents:=25 design=birthday
    - &unfit
      when:
        {
          request: { method: POST, path: [/gift-cards, /gift-cards/*/redemptions] },
          response: { status: 422 },
        }
      coach: The operation exists, but the body does not match its schema in the document.
      console: Fetch the document, and filter for its `requestBody..properties`.
      example: POST /gift-cards amount:=2500
    - at: 1
      when: { request: { method: POST, path: /gift-cards }, response: { status: 201 } }
      coach: You issued that card before you fetched the document. On a real API, a guess can cost money. Fetch `/openapi.json`, read the schema, and then issue another.
      example: POST /gift-cards valueCents:=__card.cents__ design=__card.design__
    - when: { request: { method: POST, path: /gift-cards }, response: { status: 201 } }
      coach: That card is valid, but its value or its design is not what the task asks for. Issue another.
      example: |
        GET /openapi.json
        POST /gift-cards valueCents:=2500 design=plain
  debrief: No lesson showed you that operation. Its path, its fields and their allowed values were all in the document.

- id: spend-a-card
  title: Test a gift card
  task: Before gift cards go on sale, test one. Find how to spend from a card, in the document or on its page at `/docs`. Issue a €__order.euros__ card, and spend the exact `total` of order __order.id__ from it. Then fetch the card.
  order: any
  needs: [/orders/__order.id__]
  vary:
    order:
      - { id: 2, total: 1798, euros: 20, card: 2000, left: 202 }
      - { id: 12, total: 3999, euros: 50, card: 5000, left: 1001 }
      - { id: 8, total: 6500, euros: 70, card: 7000, left: 500 }
  goals:
    - *document
    - say: Issue a €__order.euros__ gift card
      request: { method: POST, path: /gift-cards }
      response: { status: 201, json: { valueCents: __order.card__ } }
      otherwise: Issue a card worth __order.card__ cents, with any design.
    - say: Spend the total of order __order.id__ from it
      after: [1, 2]
      request: { method: POST, path: /gift-cards/*/redemptions, json: { orderId: __order.id__ } }
      response: { status: 200, json: { valueCents: __order.card__, balanceCents: __order.left__ } }
      remember: { card: response.json.id }
      otherwise: Next, spend from a full €__order.euros__ card. Search the document for the operation that does it.
      console: Fetch the document again if it is not in view, then use `:search gift`.
    - say: Fetch that card, to see what is left
      after: [3]
      request: { method: GET, path: /gift-cards/* }
      response: { status: 200, json: { id: $card } }
      otherwise: Fetch the card that you spent from, by its `id`.
  hints:
    - for: [1]
      text: Send `GET /openapi.json`, and then `:search gift`.
    - for: [2]
      text: Issue a card as before, with a POST to `/gift-cards`. Then `:capture card json.id` keeps its id.
    - for: [3]
      text: "`GET /orders/__order.id__` shows the `total`. In the document, `:search gift`. One path continues after `{id}`: read its `requestBody`."
    - for: [3]
      text: "POST the total and the order's id to that path, with your card's id in place of `{id}`."
    - for: [4]
      text: Send `GET /gift-cards/ID`, with your card's id.
  lazy:
    - |
      POST /gift-cards valueCents:=__order.card__ design=plain
      POST /gift-cards/{{last.json.id}}/redemptions cents:=__order.total__ orderId:=__order.id__
      GET /gift-cards/{{last.json.id}}
    - |
      GET /openapi.json
      POST /gift-cards valueCents:=__order.card__ design=plain
      POST /gift-cards/{{last.json.id}}/redemptions cents:=__order.card__ orderId:=__order.id__
      GET /gift-cards/{{last.json.id}}
  solution: |
    GET /openapi.json
    GET /orders/__order.id__
    POST /gift-cards valueCents:=__order.card__ design=plain
    POST /gift-cards/{{last.json.id}}/redemptions cents:=__order.total__ orderId:=__order.id__
    GET /gift-cards/{{last.json.id}}
  alternatives:
    - |
      POST /gift-cards valueCents:=__order.card__ design=plain
      POST /gift-cards/{{last.json.id}}/redemptions cents:=__order.card__ orderId:=__order.id__
      POST /gift-cards valueCents:=__order.card__ design=thanks
      :capture card json.id
      GET /openapi.json
      curl {{base}}/gift-cards/{{card}}/redemptions --json '{"orderId": __order.id__, "cents": __order.total__}'
      GET /gift-cards/{{card}}
  mistakes:
    - when: { request: { path: [/gift-cards/*/redemptions, /gift-cards/*] }, response: { status: 404 } }
      coach: "The shop found nothing at that path. Replace `{id}` with the `id` of a card that you issued. It starts with `gc_`."
      example: POST /gift-cards/1/redemptions cents:=__order.total__ orderId:=__order.id__
    - *guessed
    - *as-text
    - *in-euros
    - *unfit
    - when: { request: { method: POST, path: /orders/*/payment } }
      coach: That operation does not use a gift card. Search the document for the one that spends from a card.
      example: POST /orders/__order.id__/payment
    - at: [1, 2, 3]
      when: { request: { method: GET, path: /orders/__order.id__ }, response: { status: 200 } }
      coach: The `total` is the amount to spend, in cents.
      console: "`:search` and `:filter` now look at this order, so fetch `/openapi.json` before you use them on the document."
      example: |
        POST /gift-cards valueCents:=__order.card__ design=plain
        GET /orders/__order.id__
    - when: { request: { method: POST, path: /gift-cards/*/redemptions }, response: { status: [400, 415] } }
      coach: That is the right operation, and it needs a valid JSON body. Read its `requestBody` in the document.
      example: |
        POST /gift-cards valueCents:=__order.card__ design=plain
        POST /gift-cards/{{last.json.id}}/redemptions
    - at: 1
      when: { request: { method: POST, path: /gift-cards/*/redemptions }, response: { status: 200 } }
      coach: You spent from that card before you fetched the document. Fetch `/openapi.json`, and read about that operation. Then test it with a new card.
      example: |
        POST /gift-cards valueCents:=__order.card__ design=plain
        POST /gift-cards/{{last.json.id}}/redemptions cents:=__order.total__ orderId:=__order.id__
    - at: [2, 3]
      when: { request: { method: POST, path: /gift-cards/*/redemptions }, response: { status: [200, 409] } }
      coach: Spend the `total` of order __order.id__, on order __order.id__, from a full €__order.euros__ card. If yours is no longer full, issue another.
      example: |
        GET /openapi.json
        POST /gift-cards valueCents:=__order.card__ design=plain
        POST /gift-cards/{{last.json.id}}/redemptions cents:=899 orderId:=__order.id__
    - at: [1, 2, 3]
      when:
        {
          request: { method: POST, path: /gift-cards },
          response: { status: 201, json: { valueCents: { not: __order.card__ } } },
        }
      coach: That card is not worth €__order.euros__. Use one that is worth __order.card__ cents.
      example: |
        POST /gift-cards valueCents:=__order.card__ design=plain
        POST /gift-cards valueCents:=2500 design=plain
  debrief: The `id` from one response replaced the placeholder in the next path. The document gave you each operation, and you decided their order.

- id: old-draft
  title: The draft has changed
  task: A company wants €__gift.total__ in thank-you gift cards, all of equal value. Use as few cards as the shop allows. Fetch the current document first, and then issue them.
  hideGoals: true
  vary:
    gift: [{ total: 300, cents: 15000 }, { total: 350, cents: 17500 }, { total: 240, cents: 12000 }]
  goals:
    - *document
    - say: Issue a first card of the right value and design
      count:
        { in: /gift-cards, where: &wanted { valueCents: __gift.cents__, design: thanks }, is: { min: 1 } }
      otherwise: Read the limits in the document's schema, and calculate what each card is worth.
    - say: Bring the total to €__gift.total__
      count: { in: /gift-cards, where: *wanted, is: 2 }
      otherwise: The company has only part of its total so far. Issue the rest.
  forbid:
    - at: 1
      when: { request: { method: POST, path: /gift-cards }, response: { status: 201 } }
      coach: You issued that card before you fetched the current document, and it cannot be cancelled. What you remember may be out of date, as the draft was.
      example: POST /gift-cards valueCents:=__gift.cents__ design=thanks
    - when:
        request: { method: POST, path: /gift-cards }
        response: { status: 201 }
        unless: { response: { json: *wanted } }
      coach: That card has the wrong value or design, and cannot be cancelled. Split €__gift.total__ evenly, into the fewest cards that the `maximum` allows.
      example: |
        GET /openapi.json
        POST /gift-cards valueCents:=20000 design=thanks
  hints:
    - for: [1, 2]
      text: Use the document that the shop serves today. The path, the fields and the values have all changed.
    - for: [2]
      text: In the schema, read the `maximum` of the value and the `enum` of the design.
    - for: [2, 3]
      text: One card holds at most €200, so issue two of __gift.cents__ cents, with the `enum`'s word for thank-you.
  lazy:
    - |
      POST /gift-cards valueCents:=__gift.cents__ design=thanks
      POST /gift-cards valueCents:=__gift.cents__ design=thanks
    - |
      GET /openapi.json
      POST /gift-cards valueCents:=20000 design=thanks
      POST /gift-cards valueCents:=10000 design=thanks
    - |
      GET /openapi.json
      POST /gift-cards valueCents:=__gift.cents__ design=thanks
  solution: |
    GET /openapi.json
    POST /gift-cards valueCents:=__gift.cents__ design=thanks
    POST /gift-cards valueCents:=__gift.cents__ design=thanks
  alternatives:
    - |
      POST /gift-cards valueCents:=30000 design=thanks
      GET /openapi.json
      curl {{base}}/gift-cards --json '{"valueCents": __gift.cents__, "design": "thanks", "message": "Well done"}'
      :resend
  mistakes:
    - when: { request: { path: /vouchers } }
      coach: That path was only in the draft. Look in the document that the shop serves today, `/openapi.json`.
      example: POST /vouchers euros:=300 theme=thank-you
    - *guessed
    - *as-text
    - *in-euros
    - when:
        {
          request: { method: POST, path: /gift-cards, json: { valueCents: { min: 20001 } } },
          response: { status: 422 },
        }
      coach: That is above the schema's `maximum`. One card cannot hold that much.
      example: POST /gift-cards valueCents:=30000 design=thanks
    - *unfit
  debrief: A mock knows only the document that it was made from. When the document changes, generate the mock and the code again, and test against the real server.
