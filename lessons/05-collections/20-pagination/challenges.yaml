- id: to-the-end
  title: Follow the links
  task: Read every product in the category `kitchen`, in order of id and with ten in a page, until there is no next page.
  watch: [link]
  goals:
    - say: Get the first ten
      request: &products { method: [GET, QUERY, POST], path: [/products, /products/search] }
      response: { status: 200, json: { data.length: 10, data.0.id: 3, data.9.id: 48 } }
      otherwise: Start with the first ten kitchen products. `category=kitchen` filters `/products`, and the default `limit` is 10.
    - say: Get the next ten
      request: *products
      response: { status: 200, json: { data.length: 10, data.0.id: 53, data.9.id: 98 } }
      otherwise: You still need the second page. Its URL is the `next` link of the first.
    - say: Get the last page
      request: *products
      response: { status: 200, json: { data.*.id: { is: [103, 108, 113, 118] } } }
      otherwise: Now get the third page, even if you saw it earlier. Its URL is the `next` link of the second.
  forbid:
    - when:
        request: { method: [PUT, PATCH, DELETE], path: [/products/*, /catalog/*] }
        response: { status: 2xx }
        unless: &dry-run { request: { query: { validateOnly: "true" } } }
      coach: That changed the products, and this challenge needs them as they were. You only need to read.
      example: DELETE /products/8
    - when:
        { request: { path: /products }, response: { status: 201, json: { category: { caseless: kitchen } } } }
      coach: That added to the list you are reading, and this challenge needs it as it was. You only need to read.
      example: POST /products name=Teapot price:=1500 category=kitchen
  hints:
    - for: [1]
      text: "Filter the collection first: `GET /products?category=kitchen`."
    - for: [2, 3]
      text: Look for `rel="next"` in the `link` header. `:follow next` goes there.
  solution: |
    GET /products?category=kitchen
    :follow next
    :follow next
  alternatives:
    - |
      GET /products?category=kitchen&limit=10&page=1
      GET /products/3
      GET /products?category=kitchen&page=2
      GET /products offset==20 category==kitchen
  lazy:
    - |
      GET /products?category=kitchen&limit=100
  mistakes:
    - &body-on-get
      when: { request: { method: GET, body: { present: true } } }
      coach: That GET had a body, which the shop ignores. Put the parameters in the query, after `?` or `&`.
      console: After a space, `a=b` makes a body field.
      example: GET /products category=kitchen
    - at: [2, 3]
      when: { request: { path: /products }, response: { json: { meta.total: 120 } } }
      coach: That is a page of all 120 products. The server does not remember your filter, so every page needs it again.
      example: |
        GET /products?category=kitchen
        GET /products?offset=10
    - when: { request: { path: /products, query: { offset: [1, 2, 3] } }, response: { status: 200 } }
      coach: "`offset` counts rows to skip, not pages. With ten in a page, it is 0, 10, 20."
      example: |
        GET /products?category=kitchen
        GET /products?category=kitchen&offset=2
    - when: { request: { path: /products }, response: { json: { meta.limit: { not: 10 } } } }
      coach: That page size is allowed, but this task reads ten at a time. Use `limit=10`, or leave it out.
      example: GET /products?category=kitchen&limit=100
  debrief: Fetch, use the rows, follow `next`, and stop when there is none. That loop needs no arithmetic, and works for every kind of paging in this lesson.

- id: resume-the-export
  title: Continue the export
  task: An export reads `/users` from the highest id down, five at a time. It saved users 50 to __e.last__, and then crashed. Some users have been deleted since. Get its next page, with a request that works for any number of deleted users.
  stage:
    - send: { method: DELETE, path: /users/48 }
    - send: { method: DELETE, path: /users/45 }
    - send: { method: DELETE, path: /users/__e.gone__ }
  watch: [json.data.*.id]
  vary:
    e:
      - { last: 41, above: 42, saved: 10, kept: 8, gone: 38, a: 40, b: 39, c: 37, d: 36, e: 35 }
      - { last: 36, above: 37, saved: 15, kept: 13, gone: 33, a: 35, b: 34, c: 32, d: 31, e: 30 }
      - { last: 31, above: 32, saved: 20, kept: 18, gone: 28, a: 30, b: 29, c: 27, d: 26, e: 25 }
  goals:
    - say: Get the next five users, with none missed or repeated
      request: { method: [GET, QUERY, POST], path: [/users, /users/search] }
      response:
        &next-five { status: 200, json: { data.*.id: { is: [__e.a__, __e.b__, __e.c__, __e.d__, __e.e__] } } }
      unless:
        any:
          - &by-offset { response: { json: { meta.offset: { min: 1 } } } }
          - &by-page { response: { json: { meta.page: { min: 2 } } } }
          - &ids-in-query { request: { target: { matches: '(?i)[?&]id(=|(\[|%5B)(in|eq)(\]|%5D))' } } }
          - &ids-in-body { request: { body: { matches: '"id"\s*:\s*([\d["]|\{\s*"(in|eq)")' } } }
          - &only-five { response: { json: { meta.total: 5 } } }
      otherwise: That is not the export's next page yet. The page must have five users, highest id first, and continue after the last one that was saved.
  forbid:
    - when:
        request: { method: [PUT, POST, DELETE], path: [/users/*, /trash/users/*/restore] }
        response: { status: 2xx }
        unless: { any: [*dry-run, { request: { path: /users/search } }] }
      coach: That changed the users, and this challenge needs them as they were. An export only reads.
      example: DELETE /users/40
  hints:
    - Some saved users were deleted, so you cannot count positions. What do you know about the last one?
    - Page by key. `after` takes an id, and follows the order that `sort` gives.
    - Complete `GET /users?sort=-id&limit=5&after=` with the last id that was saved.
  solution: GET /users?sort=-id&limit=5&after=__e.last__
  alternatives:
    - GET /users?id[lt]=__e.last__&sort=-id&limit=5
    - |
      GET /users?sort=-id&limit=__e.kept__&cursor=
      GET /users?sort=-id&limit=5&cursor={{last.json.meta.nextCursor}}
    - 'QUERY /users {"where":{"id":{"lt":__e.last__}},"sort":"-id","limit":5}'
  lazy:
    - GET /users?sort=-id&id[in]=__e.a__,__e.b__,__e.c__,__e.d__,__e.e__
    - GET /users?sort=-id&limit=5&id[in]=__e.a__,__e.b__,__e.c__,__e.d__,__e.e__,1
    - GET /users?sort=-id&id[lt]=__e.last__&id[gte]=__e.e__
    - 'QUERY /users {"where":{"id":{"in":[__e.a__,__e.b__,__e.c__,__e.d__,__e.e__,1]}},"sort":"-id","limit":5}'
    - |
      GET /users?sort=-id&limit=5&offset=__e.kept__
  mistakes:
    - *body-on-get
    - when: { request: { method: GET, path: /products } }
      coach: That path is the list of products. The export reads `/users`.
      example: GET /products?sort=-id&limit=5&after=__e.last__
    - when: { any: [*ids-in-query, *ids-in-body, *only-five], response: *next-five }
      coach: Those are the right five, but the export cannot know which ids still exist. Say only which row to continue after, and let the server find the next five.
      example: GET /users?sort=-id&id[in]=__e.a__,__e.b__,__e.c__,__e.d__,__e.e__
    - when: { any: [*by-offset, *by-page], response: *next-five }
      coach: Those are the right five, but one more deletion would shift that offset. Say which row to continue after, not how many to skip.
      example: GET /users?sort=-id&limit=5&offset=__e.kept__
    - when:
        {
          any: [*by-offset, *by-page],
          request: { path: /users },
          response: { json: { data.0.id: __e.c__, data.1.id: __e.d__ } },
        }
      coach: Users __e.a__ and __e.b__ would never be exported. Two of the saved users were deleted, so every later row moved up two places.
      example: GET /users?sort=-id&limit=5&offset=__e.saved__
    - when:
        {
          request: { path: /users, query: { after: __e.last__ } },
          response: { json: { data.0.id: __e.above__ } },
        }
      coach: Those are already saved. `after` follows the list's order, and this list has the lowest id first. The export needs the highest first.
      example: GET /users?limit=5&after=__e.last__
    - when:
        { request: { path: /users, query: { after: __e.a__ } }, response: { json: { data.0.id: __e.b__ } } }
      coach: That misses user __e.a__. `after` takes the last id you have, not the first one you want.
      example: GET /users?sort=-id&limit=5&after=__e.a__
    - when:
        {
          request: { path: /users },
          response: { json: { data.0.id: __e.a__, data.1.id: __e.b__, data.length: { not: 5 } } },
        }
      coach: That starts at the right user. The export reads five at a time.
      example: GET /users?sort=-id&after=__e.last__
    - &made-up-cursor
      when:
        {
          request: { query: { cursor: { matches: "." } } },
          response: { status: 400, json: { detail: { contains: not a cursor } } },
        }
      coach: A cursor has to come from the server, exactly as it was given. You cannot put an id or a page number there.
      example: GET /users?sort=-id&limit=5&cursor=41
  debrief: The page goes from __e.b__ to __e.c__ only because user __e.gone__ was deleted. `offset=__e.saved__` would have lost users __e.a__ and __e.b__ with a 200. A job that saves its last key can continue from there.

- id: packed-twice
  title: Find the repeat, then stop it
  task: "The staff packed one order twice. Today a new order arrives after each of your reads. First show the bug: read pages 1 and 2 so that one order is on both. Then read pages 1 and 2 again, so that no order can repeat. Keep `status=pending&sort=-id&limit=2`."
  # The ids differ by try, so a key or a cursor has to come from this try's page 1.
  vary:
    order:
      - send: { method: POST, path: /orders, json: { userId: 9, items: [{ productId: 3, quantity: 1 }] } }
      - send: { method: POST, path: /orders, json: { userId: 5, items: [{ productId: 3, quantity: 1 }] } }
    waiting:
      - [__order__, __order__, __order__]
      - [__order__, __order__, __order__, __order__, __order__]
      - [__order__, __order__, __order__, __order__, __order__, __order__, __order__]
  # An order follows every read, so that a wrong try does not use up the only insert.
  stage:
    - __waiting__
    - &arrival
      after: { method: GET, path: /orders, status: 200 }
      send: { method: POST, path: /orders, json: { userId: 9, items: [{ productId: 3, quantity: 1 }] } }
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
    - *arrival
  watch: [json.data.*.id]
  goals:
    - say: Get page 1
      <<: &first-page
        request: &screen
          method: GET
          path: /orders
          target: { contains: pending }
          query: { sort: { matches: "^-id" }, limit: 2 }
        response: { status: 200, json: { data.length: 2 } }
        any:
          - response: { json: { meta.offset: 0 } }
          - response: { json: { meta.page: 1 } }
          - request: { query: { cursor: "" } }
          - request: { query: { after: "" } }
      # The last goal needs `cursor` to have a value even if goal 3 is met without one. No cursor equals a path.
      remember: { top: response.json.data.0.id, bottom: response.json.data.1.id, cursor: request.path }
      otherwise: Begin as the packing screen does, with `GET /orders?status=pending&sort=-id&limit=2`.
    - say: Get a page 2 that repeats an order's `id` from page 1
      request: *screen
      response: { status: 200 }
      any:
        - response: { json: { meta.offset: 2, data.0.id: [$top, $bottom] } }
        - response: { json: { meta.offset: 2, data.1.id: $top } }
        - response: { json: { meta.page: 2, data.0.id: [$top, $bottom] } }
        - response: { json: { meta.page: 2, data.1.id: $top } }
      met: A new order moved every row by one position, so an order from page 1 is here again.
      otherwise: No page 2 has repeated an order yet. Get page 1, and then ask for page 2 by its position in the list.
    - say: Start again from page 1
      <<: *first-page
      remember: { bottom: response.json.data.1.id, cursor: response.json.meta.nextCursor }
      otherwise: You have shown the bug. Now get page 1 again, with a kind of paging that keeps its place.
    - say: Get a page 2 with no order repeated or missed
      request: *screen
      response: { status: 200 }
      any:
        - request: { query: { cursor: $cursor } }
        - request: { query: { after: $bottom } }
        - { request: { query: { "id[lt]": $bottom } }, response: { json: { meta.offset: 0 } } }
      otherwise: Page 2 has to continue after the last order on your page 1, wherever that order is now.
  forbid:
    - when: { request: { method: GET, path: /orders }, response: { status: 200 } }
      allow: 16
      coach: No more new orders will arrive in this try, so you cannot test your paging.
      example:
        [
          &read GET /orders,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
          *read,
        ]
    - when:
        {
          request: { method: [PUT, PATCH, DELETE], path: /orders/* },
          response: { status: 2xx },
          unless: *dry-run,
        }
      coach: That changed a customer's order. The bug is in how the screen reads them.
      example: DELETE /orders/8
  hints:
    - for: [1, 2]
      text: Send the packing screen's request, and then `:follow next`. That link has an offset. Compare the ids on the two pages.
    - for: [3, 4]
      text: You need paging that names a row, and not a position.
    - for: [3, 4]
      text: Send the packing screen's request with `&cursor=` at the end, and then `:follow next`.
  solution: |
    GET /orders?status=pending&sort=-id&limit=2
    :follow next
    GET /orders?status=pending&sort=-id&limit=2&cursor=
    :follow next
  alternatives:
    - |
      GET /orders?status=pending&sort=-id&limit=2&page=1
      GET /orders
      GET /orders?status=pending&sort=-id&limit=2&page=2
      GET /orders?status=pending&sort=-id&limit=2
      GET /orders?status=pending&sort=-id&limit=2&after={{last.json.data[1].id}}
    - |
      GET /orders?status=pending&sort=-id&limit=2
      GET /orders?status=pending&sort=-id&limit=2&offset=2
      GET /orders?status=pending&sort=-id&limit=2
      :follow next
      GET /orders?status=pending&sort=-id&limit=2&cursor=
      GET /orders?cursor={{last.json.meta.nextCursor}}&limit=2&sort=-id&status=pending
  lazy:
    - |
      GET /orders?status=pending&sort=-id&limit=2
      :follow next
      GET /orders?status=pending&sort=-id&limit=2
      GET /orders?status=pending&sort=-id&limit=2&after=13
    - |
      GET /orders?status=pending&sort=-id&limit=2
      :follow next
      GET /orders?status=pending&sort=-id&limit=2
      GET /orders?status=pending&sort=-id&limit=2&offset=3
  mistakes:
    - *body-on-get
    - *made-up-cursor
    - when:
        {
          request: { path: /orders },
          response: { status: 422, json: { detail: { contains: two ways to page } } },
        }
      coach: That mixes two kinds of paging. Keep only one of `offset`, `page`, `cursor` and `after`.
      example: GET /orders?status=pending&sort=-id&limit=2&offset=2&cursor=
    - when:
        request: { method: GET, path: /orders, target: { matches: "[?&](offset|page|cursor|after)=" } }
        unless: { request: *screen }
      coach: The server remembers nothing between pages. Each one needs all of `status=pending&sort=-id&limit=2`.
      example: |
        GET /orders?status=pending&sort=-id&limit=2
        GET /orders?offset=2
    - at: [2, 4]
      when: *first-page
      coach: That is a new page 1, and you can continue from it. Now ask for its page 2.
      example: |
        GET /orders?status=pending&sort=-id&limit=2
        GET /orders?status=pending&sort=-id&limit=2
    - at: 4
      when:
        {
          request: *screen,
          any: [{ request: { query: { offset: { min: 1 } } } }, { request: { query: { page: { min: 2 } } } }],
        }
      coach: That still counts positions, and each new order changes them. A `next` link uses positions unless page 1 asked for another kind of paging.
      example: |
        GET /orders?status=pending&sort=-id&limit=2
        :follow next
        GET /orders?status=pending&sort=-id&limit=2
        :follow next
  debrief: One new order pushed the last order of page 1 onto page 2, so it was packed twice. "After this order" keeps its meaning when new ones arrive. They appear the next time that you read page 1.
