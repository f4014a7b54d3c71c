- id: unhappy-paths
  title: Ask for what does not exist
  task: Under `/flawed/store/`, fetch `product?id=__missing__`, which does not exist. Ask `report?month=…` for a month that does not exist. Then, for each, POST its `route` and its `fault` to `/findings`. `GET /findings/faults` lists the names.
  order: any
  vary:
    missing: { min: 200, max: 900 }
  goals:
    - say: Fetch `product?id=__missing__`
      request: { method: GET, path: /flawed/store/product, query: { id: { matches: "^__missing__$" } } }
      response: { status: 200, json: { success: false } }
      otherwise: &next Continue with a part of the task that is not done yet. `GET /flawed/store` lists the routes, and `GET /findings/faults` lists the names of the flaws.
    - say: Report the flaw of `product`
      after: [1]
      <<: &files { request: { method: POST, path: /findings }, otherwise: *next }
      response: { status: 201, json: { route: product } }
    - say: Ask `report` for a month that does not exist
      request: { method: GET, path: /flawed/store/report }
      response: { status: 500 }
      otherwise: *next
    - say: Report the flaw of `report`
      after: [3]
      <<: *files
      response: { status: 201, json: { route: report } }
  forbid:
    - &guessing
      allow: 3
      when:
        { request: { path: /findings }, response: { status: 422, body: { contains: is not what is wrong } } }
      coach: That is four wrong findings. A review needs evidence, so send a request to each route and read its response before you name its flaw.
      example: |
        POST /findings route=staff fault=unsafe-get
        POST /findings route=staff fault=error-as-200
        POST /findings route=staff fault=verb-in-path
        POST /findings route=staff fault=unbounded-list
  hints:
    - for: [1]
      text: Try `GET /flawed/store/product?id=__missing__`.
    - for: [2]
      text: Compare the status with the body. Do they agree?
    - for: [3]
      text: Try month 13.
    - for: [4]
      text: What does the report's error tell a stranger about the server?
    - for: [2]
      text: Send `POST /findings route=product fault=error-as-200`.
    - for: [4]
      text: The flaw of `report` is `leaked-internals`.
  lazy:
    - |
      GET /flawed/store/product?id=1
      GET /flawed/store/report?month=7
      POST /findings route=product fault=error-as-200
      POST /findings route=report fault=leaked-internals
    - |
      GET /flawed/store/product?id=999
      POST /findings route=product fault=error-as-200
      GET /flawed/store/report?month=13
      POST /findings route=report fault=leaked-internals
    - |
      POST /findings route=product fault=error-as-200
      POST /findings route=report fault=leaked-internals
      GET /flawed/store/product?id=__missing__
      GET /flawed/store/report?month=13
  solution: |
    GET /flawed/store/product?id=__missing__
    POST /findings route=product fault=error-as-200
    GET /flawed/store/report?month=13
    POST /findings route=report fault=leaked-internals
  alternatives:
    - |
      GET /flawed/store/report month==0
      GET /flawed/store/product id==__missing__
      GET /findings/faults
      POST /findings {"route": "report", "fault": "leaked-internals"}
      POST /findings route=product fault=error-as-200
    - |
      POST /findings route=product fault=error-as-200
      GET /flawed/store/product?id=__missing__
      GET /flawed/store/report?month=13
      POST /findings route=product fault=error-as-200
      POST /findings route=report fault=leaked-internals
  mistakes:
    - at: 1
      when:
        { request: { method: POST, path: /findings }, response: { status: 201, json: { route: product } } }
      coach: That is the right flaw, but evidence comes first. Fetch `product?id=__missing__`, and then report the flaw again.
      example: POST /findings route=product fault=error-as-200
    - at: 3
      when: { request: { method: POST, path: /findings }, response: { status: 201, json: { route: report } } }
      coach: That is the right flaw, but evidence comes first. Make `report` fail, and then report the flaw again.
      example: POST /findings route=report fault=leaked-internals
    - at: 1
      when: { request: { path: /flawed/store/product }, response: { json: { success: false } } }
      coach: That product does not exist either, but the task is about product __missing__. Ask for `?id=__missing__`.
      example: GET /flawed/store/product?id=999
    - at: 1
      when: { request: { path: /flawed/store/product }, response: { json: { name: { present: true } } } }
      coach: That product exists, and the response is correct. Now try `?id=__missing__`.
      example: GET /flawed/store/product?id=1
    - at: 3
      when: { request: { method: GET, path: /flawed/store/report }, response: { status: 200 } }
      coach: That is the report for a real month. Now try `?month=` with a number that no month has.
      example: GET /flawed/store/report?month=7
    - &no-route
      when:
        {
          request:
            {
              path:
                [
                  /product,
                  /report,
                  /catalog,
                  /offers,
                  /cancel,
                  /createReview,
                  /profile,
                  /stock,
                  /flawed/store/*/*,
                ],
            },
        }
      coach: The routes that you are reviewing look like `/flawed/store/NAME`, and any input goes after a `?`. `GET /flawed/store` lists them.
      example: GET /flawed/store/product/999
    - &bad-route
      when: { request: { path: /findings }, response: { status: 422, body: { contains: "#/route" } } }
      coach: A finding needs `route`, and that is only the last word of the path, such as `staff`.
      example: POST /findings route=/flawed/store/product fault=error-as-200
    - &untrue
      when:
        { request: { path: /findings }, response: { status: 422, body: { contains: is not what is wrong } } }
      coach: That is not this route's flaw. Look again at its path, method, status, headers and body.
      example: POST /findings route=product fault=no-challenge
    - &no-fault
      when: { request: { path: /findings }, response: { status: 422, body: { contains: fault is required } } }
      coach: That finding has no `fault` field. Put the flaw's name in a field called `fault`.
      example: POST /findings route=product flaw=error-as-200
    - &bad-fault
      when: { request: { path: /findings }, response: { status: 422, body: { contains: "#/fault" } } }
      coach: "`fault` takes one of nine fixed names. `GET /findings/faults` lists them."
      example: POST /findings route=product fault=status
  debrief: The missing product should be a 404, because clients and monitors count a 200 as a success. The bad month should be a 400 or 422 with problem details. A stack trace belongs in the server's log.

- id: two-reads
  title: Review two reads
  task: An app fetches `catalog?limit=__limit__` and `offers`, under `/flawed/store/`, and both answer 200. Send the same two requests. Then report what is wrong with each route at `/findings`.
  order: any
  vary:
    limit: { min: 3, max: 30 }
  watch: [content-type, content-length]
  goals:
    - say: Get evidence from `catalog`
      request: { method: GET, path: /flawed/store/catalog, query: { limit: { matches: "^__limit__$" } } }
      response: { status: 200 }
      otherwise: *next
    - say: Report the flaw of `catalog`
      after: [1]
      <<: *files
      response: { status: 201, json: { route: catalog } }
    - say: Get evidence from `offers`
      request: { method: [GET, HEAD], path: /flawed/store/offers }
      response: { status: 200 }
      otherwise: *next
    - say: Report the flaw of `offers`
      after: [3]
      <<: *files
      response: { status: 201, json: { route: offers } }
  forbid:
    - *guessing
  hints:
    - for: [1, 2]
      text: Fetch `catalog?limit=__limit__`, and look at its size. How many products did you get?
    - for: [3, 4]
      text: Fetch `offers`. Does its `content-type` match its body?
    - for: [2]
      text: Send `POST /findings route=catalog fault=unbounded-list`.
    - for: [4]
      text: Send `POST /findings route=offers fault=wrong-content-type`.
  lazy:
    - |
      GET /flawed/store/catalog?limit=2
      POST /findings route=catalog fault=unbounded-list
      GET /flawed/store/offers
      POST /findings route=offers fault=wrong-content-type
    - |
      POST /findings route=catalog fault=unbounded-list
      POST /findings route=offers fault=wrong-content-type
      GET /flawed/store/catalog?limit=__limit__
      GET /flawed/store/offers
    - |
      GET /flawed/store/catalog?limit=__limit__
      GET /flawed/store/offers
      POST /findings route=catalog fault=error-as-200
      POST /findings route=catalog fault=leaked-internals
      POST /findings route=catalog fault=no-challenge
      POST /findings route=catalog fault=unbounded-list
      POST /findings route=offers fault=error-as-200
      POST /findings route=offers fault=leaked-internals
      POST /findings route=offers fault=no-challenge
      POST /findings route=offers fault=wrong-content-type
  solution: |
    GET /flawed/store/catalog?limit=__limit__
    POST /findings route=catalog fault=unbounded-list
    GET /flawed/store/offers
    POST /findings route=offers fault=wrong-content-type
  alternatives:
    - |
      curl -i {{base}}/flawed/store/offers
      GET /flawed/store/catalog limit==__limit__
      POST /findings route=offers fault=wrong-content-type
      POST /findings route=catalog fault=unbounded-list
  mistakes:
    - at: 1
      when:
        { request: { method: POST, path: /findings }, response: { status: 201, json: { route: catalog } } }
      coach: That is the right flaw, but evidence comes first. Fetch `catalog?limit=__limit__`, and then report the flaw again.
      example: POST /findings route=catalog fault=unbounded-list
    - at: 3
      when: { request: { method: POST, path: /findings }, response: { status: 201, json: { route: offers } } }
      coach: That is the right flaw, but evidence comes first. Fetch `offers`, and then report the flaw again.
      example: POST /findings route=offers fault=wrong-content-type
    - at: 1
      when: { request: { path: /flawed/store/catalog } }
      coach: The app sends a GET with `?limit=__limit__`. Send the same request, and see what the app gets.
      example: GET /flawed/store/catalog
    - when:
        {
          request: { method: GET, path: /flawed/store/catalog, query: { limit: { present: true } } },
          response: { status: 200 },
        }
      coach: The route ignored your `limit`, and sent every product. That is evidence of its flaw.
      example: |
        GET /flawed/store/catalog?limit=__limit__
        GET /flawed/store/catalog?limit=2
    - *no-route
    - *bad-route
    - *untrue
    - *no-fault
    - *bad-fault
  debrief: "`catalog` sends all 120 products, and would also send a million. It needs pagination, with a maximum page size. `offers` sends JSON with the media type `text/html`, so a client picks the wrong parser, and a browser treats it as a page."

- id: vanishing-orders
  title: Nobody pressed Cancel
  task: Orders are cancelled when somebody pastes a link into a chat app that shows link previews. `GET /flawed/store` lists the routes. Find the one that allows this, and use it to cancel only order __order.id__. Also add a review through `createReview`, which takes `stars`. Report both flaws at `/findings`.
  order: any
  needs: [/orders/__order.id__]
  vary:
    order: [{ id: 2, a: 8, b: 12 }, { id: 8, a: 2, b: 12 }, { id: 12, a: 8, b: 2 }]
  goals:
    - say: Cancel order __order.id__ as a link preview would
      request:
        { method: [GET, HEAD], path: /flawed/store/cancel, query: { id: { matches: "^__order.id__$" } } }
      response: { status: 200 }
      otherwise: *next
    - say: Report the flaw that lets it happen
      <<: *files
      response: { status: 201, json: { route: cancel, fault: unsafe-get } }
    - say: Add a review through `createReview`
      request: { method: POST, path: /flawed/store/createReview }
      response: { status: 201 }
      otherwise: *next
    - say: Report the flaw of `createReview`
      <<: *files
      response: { status: 201, json: { route: createReview } }
  forbid:
    - when:
        any:
          - state: { /orders/3: { status: cancelled } }
          - state: { /orders/5: { status: cancelled } }
          - state: { /orders/__order.a__: { status: cancelled } }
          - state: { /orders/9: { status: cancelled } }
          - state: { /orders/11: { status: cancelled } }
          - state: { /orders/__order.b__: { status: cancelled } }
      coach: That cancelled a customer's order. A reviewer changes only test data, which here is order __order.id__.
      example: GET /flawed/store/cancel?id=5
    - when: { state: { /orders/__order.id__: { status: shipped } } }
      coach: Order __order.id__ has now shipped, so it can no longer be cancelled.
      example: |
        PATCH /orders/__order.id__ status=paid
        PATCH /orders/__order.id__ status=shipped
    - *guessing
  hints:
    - for: [1]
      text: A preview fetches a link, as a browser would. `GET /flawed/store` shows what can be fetched.
    - for: [1]
      text: Send `GET /flawed/store/cancel?id=__order.id__`.
    - for: [2]
      text: A GET must be safe, so the flaw is `unsafe-get`.
    - for: [3]
      text: POST `stars:=4` to `/flawed/store/createReview`.
    - for: [4]
      text: Compare the path of `createReview` with the `location` that it returns. The flaw is `verb-in-path`.
  lazy:
    - |
      PATCH /orders/__order.id__ status=cancelled
      POST /reviews stars:=4
      POST /findings route=cancel fault=unsafe-get
      POST /findings route=createReview fault=verb-in-path
  solution: |
    GET /flawed/store/cancel?id=__order.id__
    POST /findings route=cancel fault=unsafe-get
    POST /flawed/store/createReview stars:=4
    POST /findings route=createReview fault=verb-in-path
  alternatives:
    - |
      POST /flawed/store/createReview {"stars": 1}
      GET /flawed/store/cancel id==__order.id__
      GET /orders/__order.id__
      POST /findings route=cancel fault=verb-in-path
      POST /findings route=cancel fault=unsafe-get
      POST /findings route=createReview fault=verb-in-path
  mistakes:
    - at: 2
      when:
        {
          request: { path: /findings },
          response: { status: 201, json: { route: cancel, fault: verb-in-path } },
        }
      coach: That is true, but a better name would not stop the previews. Report the flaw that causes the harm.
      example: POST /findings route=cancel fault=verb-in-path
    - when: { request: { path: /flawed/store/cancel }, response: { status: 405 } }
      coach: This route refuses that method. A preview only fetches a link, as a browser would. Which method does that?
      example: POST /flawed/store/cancel?id=__order.id__
    - when: { request: { path: /flawed/store/cancel }, response: { status: 404 } }
      coach: A preview only fetches a URL, so the order's number, __order.id__, has to be in it. `GET /flawed/store` shows how.
      example: GET /flawed/store/cancel
    - when: { request: { path: /flawed/store/createReview }, response: { status: 4xx } }
      coach: This route takes a POST with a JSON body. Its one field is `stars`, a number from 1 to 5.
      console: Write it as `stars:=4`.
      example: POST /flawed/store/createReview stars=4
    - *no-route
    - *bad-route
    - *untrue
    - *no-fault
    - *bad-fault
  debrief: Previews and crawlers fetch links freely because HTTP says that GET is safe, so cancelling needs POST or PATCH. `createReview` breaks only a convention. The usual form is `POST /reviews`.

- id: two-tickets
  title: Reproduce both tickets
  task: "Ben opens his `profile` through `{{gateway}}`, and sees Ada's email. The warehouse sent the same `stock` update twice for product __product__, and the count is now wrong. Reproduce both problems, and report each flaw at `/findings`. `GET /flawed/store` shows how to call both routes."
  order: any
  hideGoals: true
  flow: true
  watch: [json.name, json.stock, json.detail, cache-status, "body:GET profile", "body:PUT stock"]
  vary:
    product: [1, 4, 9]
  needs: [/products/__product__]
  goals:
    - say: Receive a customer's profile while asking as somebody else
      request: { method: GET, path: /flawed/store/profile, to: gateway }
      any:
        - {
            request: { headers: { cookie: { matches: "^(?!.*user=ada)" } } },
            response: { json: { name: Ada Example } },
          }
        - {
            request: { headers: { cookie: { matches: "^(?!.*user=ben)" } } },
            response: { json: { name: Ben Example } },
          }
        - {
            request: { headers: { cookie: { present: false } } },
            response: { json: { name: [Ada Example, Ben Example] } },
          }
      otherwise: *next
    - say: Report the flaw behind Ben's ticket
      <<: *files
      response: { status: 201, json: { route: profile } }
    - say: Update the stock of product __product__
      request:
        {
          method: PUT,
          path: /flawed/store/stock,
          query: { id: { matches: "^__product__$" } },
          json: { stock: { min: 1 } },
        }
      response: &counted { status: 200, json: { stock: { min: 1 } } }
      remember: { sent: request.json.stock, target: request.target }
      otherwise: *next
    - say: Repeat the same update, and get a different count
      request: { method: PUT, path: /flawed/store/stock, target: $target, json: { stock: $sent } }
      response: *counted
      otherwise: The stock update has not been repeated yet. A retry is the same request again, with the same URL and the same number.
    - say: Report the flaw behind the warehouse's ticket
      <<: *files
      response: { status: 201, json: { route: stock } }
  forbid:
    - *guessing
  hints:
    - for: [1, 3, 4]
      text: Each flaw needs two requests to show it. `GET /flawed/store` shows how to call `profile` and `stock`.
    - for: [1]
      text: "Fetch `{{gateway}}/flawed/store/profile` with `Cookie: user=ada`, and then as Ben."
    - for: [2]
      text: Read the `cache-control` of the profile. The flaw is `private-data-cached`.
    - for: [3, 4]
      text: Send `PUT /flawed/store/stock?id=__product__ stock:=5` twice.
    - for: [5]
      text: The flaw of `stock` is `put-not-idempotent`.
  lazy:
    - |
      GET {{gateway}}/flawed/store/profile Cookie: user=ada
      PUT /flawed/store/stock?id=__product__ stock:=5
      POST /findings route=profile fault=private-data-cached
      POST /findings route=stock fault=put-not-idempotent
  solution: |
    GET {{gateway}}/flawed/store/profile Cookie: user=ada
    GET {{gateway}}/flawed/store/profile Cookie: user=ben
    POST /findings route=profile fault=private-data-cached
    PUT /flawed/store/stock?id=__product__ stock:=5
    PUT /flawed/store/stock?id=__product__ stock:=5
    POST /findings route=stock fault=put-not-idempotent
  alternatives:
    - |
      GET {{gateway}}/flawed/store/profile
      GET {{gateway}}/flawed/store/profile?try=2 Cookie: user=ada
      GET {{gateway}}/flawed/store/profile?try=2 Cookie: user=ben
      POST /findings route=profile fault=private-data-cached
      POST /findings route=stock fault=put-not-idempotent
      PUT /flawed/store/stock?id=__product__ stock:=5
      :resend
    - |
      GET /flawed/store
      PUT /flawed/store/stock?id=__product__ stock:=3
      PUT /flawed/store/stock?id=__product__ stock:=7
      PUT /flawed/store/stock?id=__product__ {"stock": 7}
      GET {{gateway}}/flawed/store/profile
      :wait 2h
      GET {{gateway}}/flawed/store/profile Cookie: user=ben
      GET {{gateway}}/flawed/store/profile Cookie: user=ada
      POST /findings route=stock fault=put-not-idempotent
      POST /findings route=profile fault=private-data-cached
  mistakes:
    - at: 1
      when: { request: { path: /flawed/store/profile, to: origin } }
      coach: "The origin answers each caller correctly. But customers use the gateway, so send the request to `{{gateway}}`."
      example: "GET /flawed/store/profile Cookie: user=ben"
    - at: 1
      when: { request: { path: /flawed/store/profile, to: gateway }, response: { json: { name: Guest } } }
      coach: "The gateway now holds a guest's profile for that URL, and gives it to everybody. Start again with a new URL, such as `profile?try=2`, and send `Cookie: user=ada`."
      example: GET {{gateway}}/flawed/store/profile
    - at: 1
      when: { request: { method: GET, path: /flawed/store/profile, to: gateway }, response: { status: 200 } }
      coach: Look at `cache-control` and `cache-status`. What will the other customer get from the same URL?
      example: "GET {{gateway}}/flawed/store/profile Cookie: user=ada"
    - when:
        {
          request: { method: PUT, path: /flawed/store/stock },
          response: { status: 200 },
          any: [{ request: { json: { stock: 0 } } }, { response: { json: { stock: 0 } } }],
        }
      coach: That changed nothing, so it shows nothing. Use a product that exists, and a number above 0.
      example: PUT /flawed/store/stock?id=__product__ stock:=0
    - when: { request: { path: /flawed/store/stock }, response: { status: 4xx } }
      coach: An update here is a PUT with a JSON body. Its one field is `stock`, a number up to 1000. The product's `id` goes in the query.
      console: Write the field as `stock:=5`.
      example: PUT /flawed/store/stock?id=__product__ stock=5
    - when:
        request: { method: PUT, path: /flawed/store/stock }
        response: { status: 200 }
        unless: { request: { query: { id: { matches: "^__product__$" } } } }
      coach: The ticket is about product __product__. Put `?id=__product__` after the path.
      example: PUT /flawed/store/stock?id=30 stock:=5
    - *no-route
    - *bad-route
    - *untrue
    - *no-fault
    - *bad-fault
  debrief: The profile says `public`, so the gateway shares it. It needs `private` or `no-store`, and the stored copy must be purged. The PUT adds to the stock instead of replacing it, so a retry counts twice. You have now found all nine flaws.
