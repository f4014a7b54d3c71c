- id: rpc-cancel
  title: Check, then cancel
  task: A customer no longer wants order __order.id__. POST to `/rpc` twice, to call `getOrder` and then `cancelOrder`. Each call needs `jsonrpc` set to the string `"2.0"`, a `method`, `params` with the order's `id`, and an `id` of its own.
  needs: [/orders/__order.id__]
  vary:
    order: [{ id: 12, a: 8, b: 9 }, { id: 8, a: 12, b: 9 }, { id: 9, a: 8, b: 12 }]
  watch: [json.result.status, json.error.message]
  goals:
    - say: Get order __order.id__ as the result of `getOrder`
      request: { method: POST, path: /rpc, body: { contains: getOrder } }
      response: { status: 200, body: { matches: '"result":\s*\{\s*"id":\s*__order.id__,' } }
      otherwise: Next, call `getOrder` at `/rpc`, and get a `result` for order __order.id__.
      console: "`:hint` shows the form of a call."
    - say: Get the cancelled order as the result of `cancelOrder`
      request: { method: POST, path: /rpc, body: { contains: cancelOrder } }
      response: { status: 200, body: { matches: '"result":\s*\{\s*"id":\s*__order.id__,' } }
      state: { /orders/__order.id__: { status: cancelled } }
      otherwise: Next, send the call for order __order.id__ to `/rpc` with `cancelOrder` as its `method`.
  forbid:
    - when:
        any:
          - state: { /orders/2: { status: cancelled } }
          - state: { /orders/3: { status: cancelled } }
          - state: { /orders/5: { status: cancelled } }
          - state: { /orders/__order.a__: { status: cancelled } }
          - state: { /orders/__order.b__: { status: cancelled } }
          - state: { /orders/11: { status: cancelled } }
      coach: That cancelled somebody else's order. The order's number, __order.id__, goes inside `params`.
      example: POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":5} id:=__order.id__
    - at: 1
      when:
        state: { /orders/__order.id__: { status: cancelled } }
        unless:
          {
            request: { path: /rpc },
            response:
              {
                body: { matches: '"result":\s*\{\s*"id":\s*__order.id__,[^}]*"status":\s*"(pending|paid)"' },
              },
          }
      coach: That cancelled order __order.id__ before you had checked it. Get a `result` from `getOrder` first.
      example: POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":__order.id__} id:=1
    - when:
        request:
          { method: [POST, PUT, PATCH], path: [/orders/__order.id__, /orders/__order.id__/cancellation] }
        response: { status: 2xx }
        state: { /orders/__order.id__: { status: cancelled } }
      coach: That cancelled the order in the REST style. The task is to cancel it with `cancelOrder`, at `/rpc`.
      example: |
        POST /rpc jsonrpc=2.0 method=getOrder params:={"id":__order.id__} id:=1
        PATCH /orders/__order.id__ status=cancelled
    - when: { state: { /orders/__order.id__: { status: shipped } } }
      coach: Order __order.id__ has now shipped, so it can no longer be cancelled.
      example: |
        PATCH /orders/__order.id__ status=paid
        PATCH /orders/__order.id__ status=shipped
  hints:
    - for: [1, 2]
      text: The two calls differ only in `method` and in the outer `id`.
    - for: [1, 2]
      text: 'The order''s id goes in `params`, as `params:={"id":__order.id__}`.'
    - for: [1]
      text: 'Send `POST /rpc jsonrpc=2.0 method=getOrder params:={"id":__order.id__} id:=1`.'
    - for: [2]
      text: Send the same call again, with `method=cancelOrder`.
  lazy:
    - |
      POST /rpc jsonrpc=2.0 method=getOrder params:={"id":__order.a__} id:=1
      POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":__order.a__} id:=2
    - |
      POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":__order.id__} id:=1
    - |
      GET /orders/__order.id__
      PATCH /orders/__order.id__ status=cancelled
  solution: |
    POST /rpc jsonrpc=2.0 method=getOrder params:={"id":__order.id__} id:=1
    POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":__order.id__} id:=2
  alternatives:
    - |
      POST /rpc {"jsonrpc": "2.0", "method": "getOrder", "params": [__order.id__], "id": "a"}
      POST /rpc jsonrpc=2.0 method=cancelOrder params[id]:=__order.id__
      POST /rpc jsonrpc=2.0 method=cancelOrder params[id]:=__order.id__ id:=2
  mistakes:
    - when: { request: { path: /rpc, method: POST }, response: { status: 204 } }
      coach: A call with no outer `id` is a notification, so you got no result. Give the call an `id`.
      console: Add `id:=1`.
      example: |
        POST /rpc jsonrpc=2.0 method=getOrder params:={"id":__order.id__} id:=1
        POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":__order.id__}
    - when: { request: { path: /rpc }, response: { json: { error.code: -32600 } } }
      coach: That is not a valid JSON-RPC call. It needs a `method`, and `jsonrpc` set to the string `"2.0"`.
      console: Write `jsonrpc=2.0`, with `=` and not `:=`.
      example: POST /rpc jsonrpc:=2.0 method=getOrder params:={"id":__order.id__} id:=1
    - when: { request: { path: /rpc }, response: { json: { error.code: -32601 } } }
      coach: The server has no such function. `method` is `getOrder` or `cancelOrder`, with a capital O.
      example: POST /rpc jsonrpc=2.0 method=getorder params:={"id":__order.id__} id:=1
    - when: { request: { path: /rpc }, response: { json: { error.code: -32602 } } }
      coach: 'The function needs the order''s id as a number inside `params`, as in `{"id": __order.id__}`.'
      console: 'Write `params:={"id":__order.id__}`, with `:=`.'
      example: POST /rpc jsonrpc=2.0 method=getOrder id:=__order.id__
    - when: { request: { path: /rpc }, response: { status: 405 } }
      coach: Every call here is a POST, even one that only reads.
      example: GET /rpc
  debrief: One call read and the other changed something, yet both were `POST /rpc`. A cache or a proxy cannot tell which was safe.

- id: packing-slip
  title: Fill a packing slip
  task: The packing slip for order __order.id__ shows the `name` of its `user`, and for each of its `items` the `quantity` and the `name` of the `product`. Get them all in one query to `/graphql`. Warehouse staff must not see the customer's email.
  needs: [/orders/__order.id__, /users/__order.user__, /products/__order.product__]
  vary:
    order:
      - { id: 9, user: 42, name: Ben Placeholder, product: 13, item: Café press }
      - { id: 8, user: 5, name: Eva Example, product: 10, item: Headphones }
      - { id: 11, user: 7, name: Gia Example, product: 11, item: Lantern }
  watch: [body]
  goals:
    - say: Get both names and the quantity in one response, with no email
      request: { path: /graphql }
      response: { status: 200, body: { matches: "^(?!.*@example)(?=.*__order.name__)(?=.*__order.item__)" } }
      any:
        - request: { body: { contains: quantity } }
        - request: { query: { query: { contains: quantity } } }
      otherwise: The slip needs one response from `/graphql` for order __order.id__, with the user's name, the quantity and the product's name. Add one field at a time.
  hints:
    - Start with a small query for order __order.id__, and add one field at a time.
    - "`user` and `items` are both inside the order. `product` is inside `items`. Each takes its own braces."
    - 'Replace each `…`: `POST /graphql query="{ order(id: __order.id__) { user { … } items { … product { … } } } }"`.'
  lazy:
    - |
      POST /graphql query="{ order(id: __order.id__) { user { name email } items { quantity product { name } } } }"
    - |
      POST /graphql query="{ order(id: __order.id__) { user { name } } }"
      POST /graphql query="{ order(id: __order.id__) { items { quantity product { name } } } }"
  solution: 'POST /graphql query="{ order(id: __order.id__) { user { name } items { quantity product { name } } } }"'
  alternatives:
    - 'GET /graphql query=="query Slip { slip: order(id:__order.id__){id items{product{name},quantity} user{name}}}"'
  mistakes:
    - &syntax
      when: { request: { path: /graphql }, response: { body: { contains: Syntax Error } } }
      coach: The server could not parse that. Check that every `{` has its `}`, and that an argument has a name and a colon.
      example: 'POST /graphql query="{ order(id: __order.id__) { user { name } }"'
    - when: { request: { path: /graphql }, response: { body: { contains: must have a selection } } }
      coach: GraphQL never sends a whole record. After a field that is a record, add braces, and list the fields that you want inside them.
      example: 'POST /graphql query="{ order(id: __order.id__) { user items } }"'
    - when: { request: { path: /graphql }, response: { body: { contains: Cannot query field } } }
      coach: The schema has no such field at that place, and `errors` names it. An order has `user` and `items`, and an item has `quantity` and `product`.
      example: 'POST /graphql query="{ order(id: __order.id__) { product { name } } }"'
    - when: { request: { path: /graphql }, response: { body: { contains: "@example" } } }
      coach: That response has an email in it. You get only what you list, so leave that field out.
      example: 'POST /graphql query="{ order(id: __order.id__) { user { name email } items { quantity product { name } } } }"'
    - when: { request: { method: POST, path: /graphql }, response: { status: [400, 415, 422] } }
      coach: The body must be a JSON object, with the query as a string in its `query` field.
      console: 'Write it as `query="{ … }"`.'
      example: "POST /graphql { order(id: __order.id__) { status } }"
  debrief: Three records came in one round trip. The server still had to look up each, so many GraphQL servers limit how deep a query may go.

- id: silent-failure
  title: Fix the cancellation
  task: 'A job POSTs `mutation { cancelOrder(orderId: __order.id__) }` to `/graphql`, gets a 200 and logs "done". But the order is still pending. Find out why, and fix the request.'
  console: Start with `POST /graphql query="…"`, and put the job's mutation in the quotes.
  needs: [/orders/__order.id__]
  vary:
    order: [{ id: 8, a: 12, b: 5 }, { id: 12, a: 8, b: 5 }, { id: 5, a: 12, b: 8 }]
  watch: [json.errors.*.message]
  goals:
    - say: Cancel order __order.id__ through GraphQL, with no errors
      request: { method: POST, path: /graphql, body: { contains: cancelOrder } }
      response: { status: 200, json: { errors: { present: false } } }
      state: { /orders/__order.id__: { status: cancelled } }
      otherwise: Next, send a mutation for order __order.id__ to `/graphql`. Start from the job's request, and fix it until its response has no `errors`.
  forbid:
    - when:
        any:
          - state: { /orders/2: { status: cancelled } }
          - state: { /orders/3: { status: cancelled } }
          - state: { /orders/__order.b__: { status: cancelled } }
          - state: { /orders/9: { status: cancelled } }
          - state: { /orders/11: { status: cancelled } }
          - state: { /orders/__order.a__: { status: cancelled } }
      coach: That cancelled somebody else's order. The job is about order __order.id__.
      example: 'POST /graphql query="mutation { cancelOrder(id: 2) { status } }"'
    - when:
        state: { /orders/__order.id__: { status: cancelled } }
        unless: { request: { path: /graphql } }
      coach: That cancelled order __order.id__ another way, so the mutation has nothing to do. Fix the job's request instead.
      example: PATCH /orders/__order.id__ status=cancelled
    - when: { state: { /orders/__order.id__: { status: shipped } } }
      coach: Order __order.id__ has now shipped, so it can no longer be cancelled.
      example: |
        PATCH /orders/__order.id__ status=paid
        PATCH /orders/__order.id__ status=shipped
  hints:
    - Send the job's request, and read `errors` in the body.
    - There are two bugs. One is the argument's name. The other is that nothing says which fields to send back.
    - The argument is `id`, and after its closing parenthesis comes a list of fields, such as `{ status }`.
  lazy:
    - |
      POST /graphql query="mutation { cancelOrder(id: __order.id__) }"
    - |
      PATCH /orders/__order.id__ status=cancelled
  solution: 'POST /graphql query="mutation { cancelOrder(id: __order.id__) { status } }"'
  alternatives:
    - 'POST /graphql {"query": "mutation Stop($n: Int!) { cancelOrder(id: $n) { id } }", "variables": {"n": __order.id__}}'
  mistakes:
    - when: { request: { path: /graphql }, response: { body: { contains: Unknown argument } } }
      coach: The server did not run that. Each `message` in `errors` says what to fix.
      example: 'POST /graphql query="mutation { cancelOrder(orderId: __order.id__) }"'
    - when: { request: { path: /graphql }, response: { body: { contains: must have a selection } } }
      coach: "`errors` says that a record needs a selection: the fields that you want back, in braces."
      example: 'POST /graphql query="mutation { cancelOrder(id: __order.id__) }"'
    - when: { request: { path: /graphql }, response: { body: { matches: 'cancelOrder\W+on type \W+Query' } } }
      coach: Without the word `mutation` in front, the server treats it as a query, and a query only reads.
      example: 'POST /graphql query="{ cancelOrder(id: __order.id__) { status } }"'
    - <<: *syntax
      example: 'POST /graphql query="mutation { cancelOrder(id: 8"'
  debrief: The job's code needs a fix too. It should log "done" only when the body has no `errors`. A monitor that counts only status codes would also have missed this failure.

- id: home-page
  title: Reduce the load
  task: "Every visit to the home page POSTs the query `{ products(limit: __page.limit__) { name price } }` to `{{gateway}}/graphql`, and every request reaches the origin. Get the same data from the gateway's cache."
  flow: true
  vary:
    page:
      - { limit: 3, last: Coffee mug, next: Office chair }
      - { limit: 4, last: Office chair, next: Keyboard }
      - { limit: 5, last: Keyboard, next: Floor lamp }
  goals:
    - say: Get the names and prices of the __page.limit__ products as a cache hit
      request: { method: GET, path: /graphql, to: gateway }
      response:
        {
          status: 200,
          headers: { cache-status: { matches: '\bhit\b' } },
          body: &three { matches: "^(?=.*Desk lamp)(?=.*__page.last__)(?=.*2499)(?!.*__page.next__)" },
        }
      otherwise: The page needs `name` and `price` from `products`, with a limit of __page.limit__, and a `cache-status` that says `hit`.
  hints:
    - Which method's responses does the gateway store?
    - Move the query from the body to the URL. The first response only fills the cache.
    - Send `GET {{gateway}}/graphql query=="…"` twice, with the page's query in the quotes.
  lazy:
    - |
      POST {{gateway}}/graphql query="{ products(limit: __page.limit__) { name price } }"
      :resend
    - |
      GET {{gateway}}/products?limit=__page.limit__
      :resend
  solution: |
    GET {{gateway}}/graphql query=="{ products(limit: __page.limit__) { name price } }"
    GET {{gateway}}/graphql query=="{ products(limit: __page.limit__) { name price } }"
  alternatives:
    - |
      curl -G {{gateway}}/graphql --data-urlencode 'query={products(limit:__page.limit__){price name}}'
      curl -G {{gateway}}/graphql --data-urlencode 'query={products(limit:__page.limit__){price name}}'
  mistakes:
    - when: { request: { method: POST, path: /graphql, to: gateway } }
      coach: "`cache-status` says `fwd=method`: the gateway forwarded that request because of its method."
      example: 'POST {{gateway}}/graphql query="{ products(limit: __page.limit__) { name price } }"'
    - when: { request: { method: GET, path: /graphql, query: { query: { present: false } } } }
      coach: A GET needs the query in its URL, in a parameter called `query`.
      console: "`query=` puts it in a body, and `query==` puts it in the URL."
      curl: Use `-G` with `--data-urlencode`.
      example: 'GET {{gateway}}/graphql query="{ products(limit: __page.limit__) { name price } }"'
    - when: { request: { path: /graphql, to: origin } }
      coach: "That went directly to the origin, so no cache saw it. Send it to `{{gateway}}/graphql`."
      example: 'GET /graphql query=="{ products(limit: __page.limit__) { name price } }"'
    - when:
        {
          request: { path: /graphql },
          response:
            { json: { data.products.0.name: { present: true }, data.products.0.price: { present: false } } },
        }
      coach: That response has names, but `price` is missing. The page needs both, so list both in the inner braces.
      example: 'GET {{gateway}}/graphql query=="{ products(limit: __page.limit__) { name } }"'
    - when:
        {
          request: { path: /graphql },
          response:
            { json: { data.products.0.price: { present: true }, data.products.0.name: { present: false } } },
        }
      coach: That response has prices, but `name` is missing. The page needs both, so list both in the inner braces.
      example: 'GET {{gateway}}/graphql query=="{ products(limit: __page.limit__) { price } }"'
    - when:
        {
          request: { path: /graphql },
          response: { headers: { cache-status: { contains: stored } }, body: *three },
        }
      coach: The gateway has stored that response. Now send exactly the same request, as the next visitor would.
      example: 'GET {{gateway}}/graphql query=="{ products(limit: __page.limit__) { name price } }"'
    - <<: *syntax
      example: 'GET {{gateway}}/graphql query=="{ products(limit: __page.limit__) { name price }"'
  debrief: The origin now gets this query only once every ten minutes, so a price may be ten minutes old. Caching works because every visitor sends exactly the same query.
