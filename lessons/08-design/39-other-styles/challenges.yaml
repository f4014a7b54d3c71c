- id: rpc-cancel
  title: Check, then cancel
  task: A customer no longer wants order 12. POST to `/rpc` twice, to call `getOrder` and then `cancelOrder`. Each call needs `jsonrpc=2.0`, a `method`, `params` with the order's id, and an `id` of its own.
  show: body
  needs: [/orders/12]
  goals:
    - say: Get order 12 as the result of `getOrder`
      request: { method: POST, path: /rpc, body: { contains: getOrder } }
      response: { status: 200, body: { matches: '"result":\s*\{\s*"id":\s*12,' } }
      otherwise: Next, get a `result` for order 12 from `getOrder`, at `/rpc`. `:hint` shows the form of a call.
    - say: Get it back cancelled from `cancelOrder`
      request: { method: POST, path: /rpc, body: { contains: cancelOrder } }
      response: { status: 200, body: { matches: '"result":\s*\{\s*"id":\s*12,' } }
      state: { /orders/12: { status: cancelled } }
      otherwise: Next, send the call for order 12 to `/rpc` with `cancelOrder` as its `method`.
  forbid:
    - when:
        any:
          - state: { /orders/2: { status: cancelled } }
          - state: { /orders/3: { status: cancelled } }
          - state: { /orders/5: { status: cancelled } }
          - state: { /orders/8: { status: cancelled } }
          - state: { /orders/9: { status: cancelled } }
          - state: { /orders/11: { status: cancelled } }
      coach: That cancelled somebody else's order. The order's number, 12, goes inside `params`.
      example: POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":5} id:=12
    - at: 1
      when:
        state: { /orders/12: { status: cancelled } }
        unless:
          {
            request: { path: /rpc },
            response: { body: { matches: '"result":\s*\{\s*"id":\s*12,[^}]*"status":\s*"(pending|paid)"' } },
          }
      coach: That cancelled order 12 before you had checked it. Get a `result` from `getOrder` first.
      example: POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":12} id:=1
    - when:
        request: { method: [POST, PUT, PATCH], path: [/orders/12, /orders/12/cancellation] }
        response: { status: 2xx }
        state: { /orders/12: { status: cancelled } }
      coach: That is the REST way, and it leaves `cancelOrder` nothing to do. Cancel the order at `/rpc`.
      example: |
        POST /rpc jsonrpc=2.0 method=getOrder params:={"id":12} id:=1
        PATCH /orders/12 status=cancelled
    - when: { state: { /orders/12: { status: shipped } } }
      coach: Order 12 has now shipped, so it can no longer be cancelled.
      example: |
        PATCH /orders/12 status=paid
        PATCH /orders/12 status=shipped
  hints:
    - The two calls differ only in `method` and in the outer `id`.
    - The order's number goes in `params`, as `params:={"id":12}`.
    - Send `POST /rpc jsonrpc=2.0 method=getOrder params:={"id":12} id:=1`, then the same with `cancelOrder`.
  solution: |
    POST /rpc jsonrpc=2.0 method=getOrder params:={"id":12} id:=1
    POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":12} id:=2
  alternatives:
    - |
      POST /rpc {"jsonrpc": "2.0", "method": "getOrder", "params": [12], "id": "a"}
      POST /rpc jsonrpc=2.0 method=cancelOrder params[id]:=12
      POST /rpc jsonrpc=2.0 method=cancelOrder params[id]:=12 id:=2
  mistakes:
    - when: { request: { path: /rpc, method: POST }, response: { status: 204 } }
      coach: With no outer `id` that was a notification, so you cannot tell how it went. Add `id:=1`.
      example: |
        POST /rpc jsonrpc=2.0 method=getOrder params:={"id":12} id:=1
        POST /rpc jsonrpc=2.0 method=cancelOrder params:={"id":12}
    - when: { request: { path: /rpc }, response: { json: { error.code: -32600 } } }
      coach: Every call needs a `method`, and `jsonrpc=2.0`. That version is text, so it takes `=` and not `:=`.
      example: POST /rpc jsonrpc:=2.0 method=getOrder params:={"id":12} id:=1
    - when: { request: { path: /rpc }, response: { json: { error.code: -32601 } } }
      coach: The server has no such function. `method` is `getOrder` or `cancelOrder`, with that capital O.
      example: POST /rpc jsonrpc=2.0 method=getorder params:={"id":12} id:=1
    - when: { request: { path: /rpc }, response: { json: { error.code: -32602 } } }
      coach: The function needs the order's id as a number inside `params`. Write `params:={"id":12}`, with `:=`.
      example: POST /rpc jsonrpc=2.0 method=getOrder id:=12
    - when: { request: { path: /rpc }, response: { status: 405 } }
      coach: Every call here is a POST, even one that only reads.
      example: GET /rpc
  debrief: One call read and the other changed something, yet both were `POST /rpc`. A cache or a proxy cannot tell which was safe.

- id: packing-slip
  title: Fill a packing slip
  task: The slip for order 9 shows the `name` of its `user`, and for each of its `items` the `quantity` and the `name` of the `product`. Get them all in one GraphQL query. The packers must not see the customer's email.
  show: body
  needs: [/orders/9, /users/42, /products/13]
  goals:
    - say: Get both names and the quantity in one answer, with no email
      request: { path: /graphql }
      response: { status: 200, body: { matches: "^(?!.*@example)(?=.*Ben Placeholder)(?=.*Café press)" } }
      any:
        - request: { body: { contains: quantity } }
        - request: { query: { query: { contains: quantity } } }
      otherwise: The slip needs one answer from `/graphql` for order 9, with the user's name, the quantity and the product's name. Build it up a field at a time.
  hints:
    - Start with a small query for order 9, and add one field at a time.
    - "`user` and `items` sit side by side inside the order. `product` is inside `items`. Each takes its own braces."
    - 'Fill the gaps: `POST /graphql query="{ order(id: 9) { user { … } items { … product { … } } } }"`.'
  solution: 'POST /graphql query="{ order(id: 9) { user { name } items { quantity product { name } } } }"'
  alternatives:
    - 'GET /graphql query=="query Slip { slip: order(id:9){id items{product{name},quantity} user{name}}}"'
  mistakes:
    - &syntax
      when: { request: { path: /graphql }, response: { body: { contains: Syntax Error } } }
      coach: The server could not parse that. Check that every `{` has its `}`, and that an argument has a name and a colon.
      example: 'POST /graphql query="{ order(id: 9) { user { name } }"'
    - when: { request: { path: /graphql }, response: { body: { contains: must have a selection } } }
      coach: GraphQL never sends a whole record. After a field that is a record, list the fields that you want of it in braces.
      example: 'POST /graphql query="{ order(id: 9) { user items } }"'
    - when: { request: { path: /graphql }, response: { body: { contains: Cannot query field } } }
      coach: The schema has no such field at that place. An order has `user` and `items`, and an item has `quantity` and `product`.
      example: 'POST /graphql query="{ order(id: 9) { product { name } } }"'
    - when: { request: { path: /graphql }, response: { body: { contains: "@example" } } }
      coach: That answer has an email in it. You get only what you list, so leave that field out.
      example: 'POST /graphql query="{ order(id: 9) { user { name email } items { quantity product { name } } } }"'
    - when: { request: { method: POST, path: /graphql }, response: { status: [400, 415, 422] } }
      coach: The query travels as text in a JSON field. Write it as `query="{ … }"`.
      example: "POST /graphql { order(id: 9) { status } }"
  debrief: Three records came in one round trip. The server still had to look up each, so GraphQL servers limit how deep a query may go.

- id: silent-failure
  title: Repair the cancellation
  task: A job sends the request above to cancel order 8, sees a 200 and logs "done". The order is still pending. Find out why, and repair the request.
  show: body
  needs: [/orders/8]
  goals:
    - say: Cancel order 8 through GraphQL, with no errors
      request: { method: POST, path: /graphql, body: { contains: cancelOrder } }
      response: { status: 200, json: { errors: { present: false } } }
      state: { /orders/8: { status: cancelled } }
      otherwise: Next, send a mutation for order 8 to `/graphql`. Start from the job's request, and mend it until its answer has no `errors`.
  forbid:
    - when:
        any:
          - state: { /orders/2: { status: cancelled } }
          - state: { /orders/3: { status: cancelled } }
          - state: { /orders/5: { status: cancelled } }
          - state: { /orders/9: { status: cancelled } }
          - state: { /orders/11: { status: cancelled } }
          - state: { /orders/12: { status: cancelled } }
      coach: That cancelled somebody else's order. The job is about order 8.
      example: 'POST /graphql query="mutation { cancelOrder(id: 2) { status } }"'
    - when:
        state: { /orders/8: { status: cancelled } }
        unless: { request: { path: /graphql } }
      coach: That cancelled order 8 another way, so the mutation has nothing to do. Repair the job's request instead.
      example: PATCH /orders/8 status=cancelled
    - when: { state: { /orders/8: { status: shipped } } }
      coach: Order 8 has now shipped, so it can no longer be cancelled.
      example: |
        PATCH /orders/8 status=paid
        PATCH /orders/8 status=shipped
  hints:
    - Send the job's request, and read the body and not the status.
    - There are two faults. One is the argument's name; the other is that nothing says which fields to send back.
    - The argument is `id`, and after its closing bracket comes a list of fields, such as `{ status }`.
  solution: 'POST /graphql query="mutation { cancelOrder(id: 8) { status } }"'
  alternatives:
    - 'POST /graphql {"query": "mutation Stop($n: Int!) { cancelOrder(id: $n) { id } }", "variables": {"n": 8}}'
  mistakes:
    - when: { request: { path: /graphql }, response: { body: { contains: Unknown argument } } }
      coach: Nothing was done. Read every `message` in `errors`, scrolling down if you need to. Each says what to mend.
      example: 'POST /graphql query="mutation { cancelOrder(orderId: 8) }"'
    - when: { request: { path: /graphql }, response: { body: { contains: must have a selection } } }
      coach: "`errors` says that a record needs a selection: the fields that you want back, in braces."
      example: 'POST /graphql query="mutation { cancelOrder(id: 8) }"'
    - when: { request: { path: /graphql }, response: { body: { matches: 'cancelOrder\W+on type \W+Query' } } }
      coach: Without the word `mutation` in front, the server takes it for a query, and a query only reads.
      example: 'POST /graphql query="{ cancelOrder(id: 8) { status } }"'
    - *syntax
  debrief: The job needs mending too. It should log "done" only when the body has no `errors`, and a monitor that counts statuses would have missed this as well.

- id: home-page
  title: Take the load off
  task: Every visit to the home page sends the request above, and every one reaches the origin. A colleague says that GraphQL cannot be cached. Get the same data from the gateway's cache.
  goals:
    - say: Get the names and prices of the three products as a cache hit
      request: { method: GET, path: /graphql, to: gateway }
      response:
        {
          status: 200,
          headers: { cache-status: { matches: '\bhit\b' } },
          body: &three { matches: "^(?=.*Desk lamp)(?=.*Coffee mug)(?=.*2499)(?!.*Office chair)" },
        }
      otherwise: The page needs `name` and `price` from `products`, with a limit of 3, and a `cache-status` that says `hit`.
  hints:
    - Which method's answers does the gateway keep?
    - Move the query from the body to the URL. The first answer only fills the cache.
    - Change `POST` to `GET` and `query=` to `query==`, and send that twice.
  solution: |
    GET {{gateway}}/graphql query=="{ products(limit: 3) { name price } }"
    GET {{gateway}}/graphql query=="{ products(limit: 3) { name price } }"
  alternatives:
    - |
      curl -G {{gateway}}/graphql --data-urlencode 'query={products(limit:3){price name}}'
      curl -G {{gateway}}/graphql --data-urlencode 'query={products(limit:3){price name}}'
  mistakes:
    - when: { request: { method: POST, path: /graphql, to: gateway } }
      coach: "`cache-status` says `fwd=method`: the gateway passed that on because of its method."
      example: 'POST {{gateway}}/graphql query="{ products(limit: 3) { name price } }"'
    - when: { request: { method: GET, path: /graphql, query: { query: { present: false } } } }
      coach: A GET needs the query in its URL. `query=` puts it in a body, and `query==` in the URL.
      example: 'GET {{gateway}}/graphql query="{ products(limit: 3) { name price } }"'
    - when: { request: { path: /graphql, to: origin } }
      coach: That went straight to the origin, past the cache. Put `{{gateway}}` before the path.
      example: 'GET /graphql query=="{ products(limit: 3) { name price } }"'
    - when:
        {
          request: { path: /graphql },
          response:
            { json: { data.products.0.name: { present: true }, data.products.0.price: { present: false } } },
        }
      coach: That answer has names, but `price` is missing. The page needs both, so list both in the inner braces.
      example: 'GET {{gateway}}/graphql query=="{ products(limit: 3) { name } }"'
    - when:
        {
          request: { path: /graphql },
          response:
            { json: { data.products.0.price: { present: true }, data.products.0.name: { present: false } } },
        }
      coach: That answer has prices, but `name` is missing. The page needs both, so list both in the inner braces.
      example: 'GET {{gateway}}/graphql query=="{ products(limit: 3) { price } }"'
    - when:
        {
          request: { path: /graphql },
          response: { headers: { cache-status: { contains: stored } }, body: *three },
        }
      coach: The gateway has stored that answer. Now be the next visitor, with the very same query, spaces included.
      example: 'GET {{gateway}}/graphql query=="{ products(limit: 3) { name price } }"'
    - <<: *syntax
      example: 'GET {{gateway}}/graphql query=="{ products(limit: 3) { name price }"'
  debrief: The origin now answers once in ten minutes, and a price may be that old. It works because every visitor sends the same text.
