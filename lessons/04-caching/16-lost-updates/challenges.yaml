- id: overwrite
  title: Erase Ben's count
  task: Be the edit form. Fetch product 3, then PUT your whole copy back with the price changed to 999. Fetch it once more, and look at `stock`.
  needs: [/products/3]
  stage:
    - before: { method: PUT, path: /products/3 }
      send: { method: PATCH, path: /products/3, json: { stock: 4 } }
      say: Just before your PUT arrived, Ben counted the mugs and saved a stock of 4.
  goals:
    - say: Fetch product 3
      request: { method: GET, path: /products/3 }
      response: { status: 200 }
    - say: PUT that copy back with a price of 999
      request: { method: PUT, path: /products/3 }
      response: { status: 200 }
      state: &old-copy
        /products/3: { name: Coffee mug, price: 999, category: kitchen, stock: 36 }
    - say: Fetch it again, and look for Ben's count
      request: { method: GET, path: /products/3 }
      response: { status: 200 }
      otherwise: One thing is left. Send a plain `GET /products/3`, and look at `stock`.
      state: *old-copy
  forbid:
    # Ben saves at the first PUT, so one that comes before the fetch uses him up.
    - at: 1
      when: { request: { method: PUT, path: /products/3 } }
      coach: The form has no copy to send back yet. Begin with a GET of product 3.
      example: PUT /products/3 name="Coffee mug" price:=999
    - at: 3
      when:
        request: { method: [PUT, PATCH], path: /products/3 }
        response: { status: 200 }
        unless: { state: *old-copy }
      coach: That changed the product again, so a fetch can no longer show what your PUT did.
      example: |
        GET /products/3
        PUT /products/3 name="Coffee mug" price:=999 category=kitchen stock:=36
        PATCH /products/3 stock:=4
  hints:
    - A form sends back every field that it loaded, changed or not.
    - Use PUT, with `name`, `category` and `stock` as you first fetched them, and the new `price`.
    - 'Between two GETs, send `PUT /products/3 name="Coffee mug" price:=999` with the `category` and `stock:=36` added.'
  solution: |
    GET /products/3
    PUT /products/3 name="Coffee mug" price:=999 category=kitchen stock:=36
    GET /products/3
  alternatives:
    - |
      GET /products/3
      GET /users/2
      PUT /products/3 {"id": 3, "name": "Coffee mug", "price": 999, "category": "kitchen", "stock": 36}
      GET /products/3
    - |
      GET /products/3
      PUT /products/3 price:=999
      GET /products/3
      PUT /products/3 name="Coffee mug" price:=999 category=kitchen stock:=36
      GET /products/3
    - |
      GET /products/3
      PATCH /products/3 price:=999
      PUT /products/3 name={{last.json.name}} price:=999 category=kitchen stock:={{last.json.stock}}
      GET /products/3
  mistakes:
    - at: 2
      when: { request: { method: PATCH, path: /products/3 }, response: { status: 200 } }
      coach: A PATCH touches only the fields that it names. This form is less careful. It sends every field, with PUT.
      example: |
        GET /products/3
        PATCH /products/3 price:=999
    - at: 2
      when: { request: { method: PUT, path: /products/3 }, response: { status: 412 } }
      coach: A condition stopped that write. That is the cure, and it comes next. For now, leave out the `If-` header and see the harm.
      example: |
        GET /products/3
        PUT /products/3 name="Coffee mug" price:=999 category=kitchen stock:=36 If-Match: {{last.headers.etag}}
    - at: 2
      when: { request: { method: PUT, path: /products/3, json: { stock: 4 } }, response: { status: 200 } }
      coach: You sent Ben's count, but the form has never heard of it. Send the stock that your first copy had, 36.
      example: |
        GET /products/3
        PUT /products/3 price:=999
        PUT /products/3 name="Coffee mug" price:=999 category=kitchen stock:=4
    - at: 2
      when: { request: { method: PUT, path: /products/3 }, response: { status: [200, 422] } }
      coach: 'The form sends all four fields, with the numbers as numbers: `name="Coffee mug" price:=999 category=kitchen stock:=36`.'
      example: |
        GET /products/3
        PUT /products/3 name="Coffee mug" price:=999
  debrief: Ben saved 4, and the stock says 36. You meant to change only the price, and no response warned either of you.

- id: keep-both
  title: Two labels
  task: Add `gift` to the `tags` of product 7, and change nothing else. Ben is labelling it too. Guard every write with `If-Match`, and keep his edit.
  needs: [/products/7]
  stage:
    - send: { method: PATCH, path: /products/7, json: { tags: [ink] } }
    - before: { method: [PUT, PATCH], path: /products/7 }
      send: { method: PATCH, path: /products/7, json: { tags: [ink, sale] } }
      say: Just before your write arrived, Ben saved a label of his own.
  # A faulty first write sets Ben off too, and after a refetch no honest 412 is left to get. So goals 2 and
  # 3 also accept the move that follows them. `forbid` sees to it that every saved write named a version.
  goals:
    - say: Fetch product 7
      request: { method: GET, path: /products/7 }
      response: { status: 200 }
      remember: { tag: response.headers.etag }
    - say: Try to save, and find that Ben was first
      any:
        - request:
            method: [PUT, PATCH]
            path: /products/7
            headers: { if-match: { lists: $tag, weak: false } }
          response: { status: 412 }
        - &refetch
          request: { method: GET, path: /products/7 }
          response: { status: 200, json: { tags: { contains: sale } } }
      otherwise: Next, PATCH or PUT product 7 with your new `tags`, and the ETag that you fetched in `If-Match`.
    - say: Start again from a copy that has his edit
      any:
        - *refetch
        - request: &write-7 { method: [PUT, PATCH], path: /products/7 }
          state: &merged
            /products/7:
              name: Fountain pen
              price: 1850
              category: stationery
              stock: 37
              tags: { matches: '^(?=.*"ink")(?=.*"sale")(?=.*"gift")' }
      otherwise: Next, fetch product 7 with a plain GET, for its current body and ETag.
    - say: Merge and retry, so that his label and yours are both there
      state: *merged
      otherwise: Next, save product 7 with its current labels plus `gift`, and its newest ETag in `If-Match`.
  forbid:
    - at: 1
      when: { request: *write-7 }
      coach: You have no copy to edit in this try yet. Begin with a GET of product 7.
      example: PATCH /products/7 tags:=["gift"]
    - when: { request: { <<: *write-7, headers: { if-match: "*" } }, response: { status: 2xx } }
      coach: &any-version "That went through because `If-Match: *` accepts any version, even one that you never saw. Send the ETag of your copy."
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","sale","gift"] If-Match: *
    - when:
        request: { <<: *write-7, headers: { if-match: { present: false }, if-none-match: { present: true } } }
        response: { status: 2xx }
      coach: &opposite '`If-None-Match` asks the opposite: "write only if it is not this version". To write only if it still is, use `If-Match`.'
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-None-Match: {{last.headers.etag}}
    - when:
        request: { <<: *write-7, headers: { if-match: { present: false } } }
        response: { status: 2xx }
      coach: That write had no `If-Match`, so it was saved with no check of your ETag. Every write needs one, retries too.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"]
    - when:
        request: *write-7
        response: { status: 2xx }
        unless: { state: { /products/7: { tags: { contains: sale } } } }
      coach: The ETag was current, but your body left out Ben's `sale`, so it is lost. Build the retry on the copy that you refetch.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
  hints:
    - Expect your first write to be refused. The 412 does not say what changed, but a GET does.
    - Send `If-Match` with the `etag` of your latest GET, and `tags` with every label in that GET plus yours.
    - 'After a GET, send `PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}`. Then do both again, with Ben''s label in the list.'
  solution: |
    GET /products/7
    PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
    GET /products/7
    PATCH /products/7 tags:=["ink","sale","gift"] If-Match: {{last.headers.etag}}
  alternatives:
    - |
      GET /products/7
      PUT /products/7 name="Fountain pen" price:=1850 category=stationery stock:=37 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
      GET /products/7 If-None-Match: {{prev.headers.etag}}
      GET /users/2
      PUT /products/7 if-match:{{prev.headers.etag}} {"id": 7, "name": "Fountain pen", "price": 1850, "category": "stationery", "stock": 37, "tags": ["gift", "sale", "ink"]}
    - |
      GET /products/7
      PATCH /products/7 tags:=["ink","gift"] If-Match: 9f2c41
      GET /products/7
      PATCH /products/7 tags:=["ink","sale","gift"] If-Match: {{last.headers.etag}}
    - |
      GET /products/7
      PATCH /products/7 tags:=["ink","gift"] If-Match: W/{{last.headers.etag}}
      PATCH /products/7 tags:=["ink","gift"] If-Match: {{prev.headers.etag}}
      GET /products/7
      PATCH /products/7 tags:=["sale","gift"] If-Match: {{last.headers.etag}}
      PATCH /products/7 tags:=["ink","sale","gift"] If-Match: {{last.headers.etag}}
  mistakes:
    - &unquoted
      when: { request: { headers: { if-match: { unquoted: true } } }, response: { status: 412 } }
      coach: "That is a 412 for the wrong reason: `If-Match` held no valid ETag. Copy the value whole, with its double quotes."
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: 9f2c41
    - &weak
      when: { request: { headers: { if-match: { weak: true } } }, response: { status: 412 } }
      coach: A weak ETag never satisfies `If-Match`, changed or not. Send the product's own `etag`, which has no `W/`.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: W/{{last.headers.etag}}
    - at: 2
      when: { request: *write-7, response: { status: 412 } }
      coach: That is a 412, but `If-Match` did not name the version that you fetched. Send the `etag` from your GET of product 7.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: "abc"
    - when: { request: { <<: *write-7, headers: { if-match: { present: true } } }, response: { status: 412 } }
      coach: Nothing was saved, and sending the same again will not help. Refetch product 7, and retry with the `etag` of that response.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
        PATCH /products/7 tags:=["ink","gift"] If-Match: {{prev.headers.etag}}
    - when: { request: *write-7, response: { status: [400, 415, 422] } }
      coach: The body was refused, and the response says why. A list is JSON, as in `tags:=["a","b"]`, and a PUT needs the other fields too.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
        GET /products/7
        PATCH /products/7 tags=gift If-Match: {{last.headers.etag}}
    - when: { request: *write-7, response: { status: 200 } }
      coach: Saved, but not yet right. It needs `ink`, `sale` and `gift`, and the other fields as you first fetched them. Refetch and mend it.
      example: |
        GET /products/7
        PATCH /products/7 tags:=["ink","gift"] If-Match: {{last.headers.etag}}
        GET /products/7
        PUT /products/7 name="Fountain pen" price:=1850 tags:=["ink","sale","gift"] If-Match: {{last.headers.etag}}
  debrief: Both labels survived. The server could only notice that a copy was old. Working out how two edits fit together was your job.

- id: new-page
  title: Publish, and replace nothing
  task: Publish a help page at `/pages/gifts`, with any `title` and `text`. Other editors are adding pages too. If one of them gets that name first, leave their page alone and use `/pages/gift-wrap`.
  stage:
    - before: { method: PUT, path: /pages/gifts }
      send:
        method: PUT
        path: /pages/gifts
        headers: { if-none-match: "*" }
        json: { title: Gift cards, text: Gift cards last for a year. }
      say: Just before your PUT arrived, Cleo published a page at `/pages/gifts`.
  # In any order, because a faulty first PUT also shows that the name is taken.
  order: any
  goals:
    - say: Try `/pages/gifts` with a write that can only create
      request:
        method: PUT
        path: /pages/gifts
        headers: { if-none-match: "*", if-match: { present: false } }
      response: { status: 412 }
      otherwise: Still to do is a write to `/pages/gifts`, with a condition that lets it create a page and never replace one.
    - say: If it is taken, create `/pages/gift-wrap` as safely
      request: { method: PUT, path: /pages/gift-wrap, headers: { if-none-match: "*" } }
      response: { status: 201 }
      otherwise: Once `/pages/gifts` is taken, your page goes to `/pages/gift-wrap`. That write must not be able to replace a page either.
  forbid:
    - when:
        request: { method: [PUT, PATCH], path: /pages/gifts, headers: { if-match: "*" } }
        response: { status: 2xx }
      coach: '`If-Match: *` means "only if something is there". Cleo''s page was, so you wrote over it. You want the opposite condition.'
      example: "PUT /pages/gifts title=Gifts text=Wrapped If-Match: *"
    - when: { request: { method: [PUT, PATCH, DELETE], path: /pages/gifts }, response: { status: 2xx } }
      coach: That went through, and the page was Cleo's. The task is to leave hers alone and use the other name.
      example: |
        PUT /pages/gifts title=Gifts text=Wrapped If-None-Match: *
        GET /pages/gifts
        PUT /pages/gifts title=Gifts text=Wrapped If-Match: {{last.headers.etag}}
    - when:
        request: { path: /pages/gift-wrap }
        response: { status: 201 }
        state: { /pages/gifts: absent }
      coach: That is the second choice, and `/pages/gifts` was still free. Try that name first.
      example: "PUT /pages/gift-wrap title=Gifts text=Wrapped If-None-Match: *"
    - when:
        request: { path: /pages/gift-wrap }
        response: { status: 201 }
        unless: { request: { headers: { if-none-match: "*" } } }
      coach: The name happened to be free. Your condition did not require that, so it could have replaced a page.
      example: |
        PUT /pages/gifts title=Gifts text=Wrapped If-None-Match: *
        PUT /pages/gift-wrap title=Gifts text=Wrapped If-Unmodified-Since: Thu, 01 Jan 2099 00:00:00 GMT
    - when: { request: { method: DELETE, path: /pages/gift-wrap }, response: { status: 204 } }
      coach: That deleted the page that you were to publish.
      example: |
        PUT /pages/gifts title=Gifts text=Wrapped
        PUT /pages/gift-wrap title=Gifts text=Wrapped If-None-Match: *
        DELETE /pages/gift-wrap If-Match: *
  hints:
    - Looking first is not enough. A name can be taken between your GET and your write, so the write itself must check.
    - You choose the name, so the method is PUT. The header is `If-None-Match`, with a value that stands for any version.
    - "Send `PUT /pages/gifts title=Gifts text=Wrapped If-None-Match: *`. After a 412, do the same with the other name."
  solution: |
    PUT /pages/gifts title="Gift wrap" text="We wrap for free." If-None-Match: *
    PUT /pages/gift-wrap title="Gift wrap" text="We wrap for free." If-None-Match: *
  alternatives:
    - |
      GET /pages/gifts
      PUT /pages/gifts title=Gifts text=Wrapped
      PUT /pages/gifts if-none-match:* {"title": "Gifts", "text": "Wrapped"}
      GET /pages/gifts
      PUT /pages/gift-wrap title=Gifts If-None-Match: *
      PUT /pages/gift-wrap If-None-Match: * {"text": "Wrapped", "title": "Gifts"}
    - |
      PUT /pages/gifts title=Gifts text=Wrapped
      PUT /pages/gift-wrap title=Gifts text=Wrapped If-None-Match: *
      PUT /pages/gifts title=Gifts text=Wrapped If-None-Match: *
  mistakes:
    - when: { request: { method: PUT, headers: { if-none-match: '"*"' } }, response: { status: 428 } }
      coach: In quotes, that is an ordinary ETag that happens to be a star. The `*` that means "any version" has no quotes.
      example: 'PUT /pages/gifts title=Gifts text=Wrapped If-None-Match: "*"'
    - when:
        { request: { method: PUT, path: &names [/pages/gifts, /pages/gift-wrap] }, response: { status: 428 } }
      coach: The server found no condition that would protect a page, so it saved nothing. Which one says "only if nothing is there"?
      example: PUT /pages/gifts title=Gifts text=Wrapped
    - when:
        request: { method: PUT, path: *names, headers: { if-match: { present: true } } }
        response: { status: 412 }
      coach: That is a 412 for the wrong reason. `If-Match` is for changing a page that exists, and can never create one.
      example: 'PUT /pages/gifts title=Gifts text=Wrapped If-Match: "abc"'
    - when: { request: { method: [POST, PATCH], path: [/pages, /pages/*] }, response: { status: [404, 405] } }
      coach: That method cannot create a page here. You choose the name, so use the method that creates at a path of your choice.
      example: POST /pages title=Gifts text=Wrapped
    - when: { request: { method: PUT, path: *names }, response: { status: [400, 415, 422] } }
      coach: The body was refused, and the response says why. A page is JSON with a `title` and a `text`.
      example: "PUT /pages/gift-wrap title=Gifts If-None-Match: *"
  debrief: A GET a moment earlier would have said 404, and been out of date by the time you wrote. With the condition, the check and the write are one step, and nobody can get in between.

- id: busy-stock
  title: A moving target
  task: A box of 20 headphones has arrived. Add them to the `stock` of product 10, and change nothing else. The shop is open, and the tills lower that same number with every sale.
  needs: [/products/10]
  stage:
    - before: &write-10 { method: [PUT, PATCH], path: /products/10 }
      send: { method: PATCH, path: /products/10, json: { stock: 24 } }
      say: Just before your write arrived, a till sold some headphones.
    - before: *write-10
      send: { method: PATCH, path: /products/10, json: { stock: 21 } }
      say: It is a busy day. Another till has just sold some more.
  goals:
    - say: Find out how many are in stock
      request: { method: GET, path: /products/10 }
      response: { status: 200 }
      remember: { fetched: response.headers.date }
    - say: Add the 20, with a write that cannot erase a sale
      request: *write-10
      response: { status: 200 }
      # With a 200, a list of tags in If-Match has named the current version.
      any:
        - request: { headers: { if-match: { contains: '"' } } }
        - request: { headers: { if-unmodified-since: { until: $fetched } } }
      state:
        /products/10: { name: Headphones, price: 6500, category: electronics, stock: 41 }
      otherwise: Still to do is a guarded write to product 10, which leaves 20 more in stock than the tills did.
  forbid:
    - at: 1
      when: { request: *write-10 }
      coach: A write needs a copy to start from, and its ETag. Begin with a GET of product 10 itself.
      example: PATCH /products/10 stock:=20
    - when: { request: { <<: *write-10, headers: { if-match: "*" } }, response: { status: 2xx } }
      coach: *any-version
      example: |
        GET /products/10
        PATCH /products/10 stock:=41 If-Match: *
    - when:
        request:
          <<: *write-10
          headers:
            if-match: { present: false }
            if-unmodified-since: { present: false }
            if-none-match: { present: true }
        response: { status: 2xx }
      coach: *opposite
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-None-Match: {{last.headers.etag}}
    - when:
        request:
          <<: *write-10
          headers: { if-match: { present: false }, if-unmodified-since: { present: false } }
        response: { status: 2xx }
      coach: Nothing tied that write to the version you read, so no sale could have stopped it. Even a PATCH can erase an edit to the same field.
      example: |
        GET /products/10
        PATCH /products/10 stock:=46
    - when: { request: *write-10, response: { status: 2xx }, state: { /products/10: { stock: [46, 44] } } }
      coach: That total is 20 more than an older count, so sold headphones are back in stock. Do the sum again after every refetch.
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock:=44 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock:=44 If-Match: {{last.headers.etag}}
  hints:
    - The total that you send is right only for the version that you worked it out from.
    - Guard each write with `If-Match`. After a 412, refetch and do the sum again. It may take more than one round.
    - "Repeat until you get a 200: `GET /products/10`, then `PATCH /products/10 stock:=N If-Match: {{last.headers.etag}}`, where N is the stock that you just saw plus 20."
  solution: |
    GET /products/10
    PATCH /products/10 stock:=46 If-Match: {{last.headers.etag}}
    GET /products/10
    PATCH /products/10 stock:=44 If-Match: {{last.headers.etag}}
    GET /products/10
    PATCH /products/10 stock:=41 If-Match: {{last.headers.etag}}
  alternatives:
    - |
      GET /products/10
      PUT /products/10 name=Headphones price:=6500 category=electronics stock:=46 If-Match: {{last.headers.etag}}
      GET /products/10
      PUT /products/10 name=Headphones price:=6500 category=electronics stock:=44 If-Match: {{last.headers.etag}}
      GET /products/10
      GET /orders
      PUT /products/10 If-Match: {{prev.headers.etag}} {"name": "Headphones", "price": 6500, "category": "electronics", "stock": 41}
    - |
      GET /products/10
      PATCH /products/10 stock:=46 If-Match: 9f2c41
      PATCH /products/10 stock:=46 If-Match: {{prev.headers.etag}}
      GET /products/10
      PATCH /products/10 stock:=20 If-Match: {{last.headers.etag}}
      PATCH /products/10 stock:=41 If-Match: {{last.headers.etag}}
    - |
      GET /products/10
      PATCH /products/10 stock:=46 If-Unmodified-Since: {{last.headers.last-modified}}
      GET /products/10
      :wait 5s
      PATCH /products/10 stock:=44 If-Unmodified-Since: {{last.headers.last-modified}}
      GET /products/10
      PATCH /products/10 stock:=41 If-Unmodified-Since: {{last.headers.last-modified}}
  mistakes:
    - <<: *unquoted
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-Match: 9f2c41
    - <<: *weak
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-Match: W/{{last.headers.etag}}
    - when: { request: { <<: *write-10, headers: { if-none-match: "*" } }, response: { status: 412 } }
      coach: "`If-None-Match: *` can only create, and product 10 exists. You need a condition that names the version you read."
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-None-Match: *
    - when: { request: *write-10, response: { status: 412 } }
      coach: Your condition stopped that write, so no sale was lost. The 20 are not in stock yet, though. What is the count now?
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-Match: {{last.headers.etag}}
    - when: { request: *write-10, response: { status: [400, 415, 422] } }
      coach: The body was refused, and the response says why. `stock` is a JSON number, and you do the sum yourself, as in `stock:=7`.
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock:=44 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock=41 If-Match: {{last.headers.etag}}
    - when:
        request: *write-10
        response: { status: 200 }
        state: { /products/10: { stock: { not: 41 } } }
      coach: Saved, but `stock` has to be the whole total, which is the count that the tills left plus 20. Mend it, or `:reset` to start over.
      example: |
        GET /products/10
        PATCH /products/10 stock:=20 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock:=20 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock:=20 If-Match: {{last.headers.etag}}
    - when:
        request: *write-10
        response: { status: 200 }
        unless: { state: { /products/10: { name: Headphones, price: 6500, category: electronics } } }
      coach: The stock is right, but another field has changed. A PUT must carry them all. Put it back, or `:reset` to start over.
      example: |
        GET /products/10
        PATCH /products/10 stock:=46 If-Match: {{last.headers.etag}}
        GET /products/10
        PATCH /products/10 stock:=44 If-Match: {{last.headers.etag}}
        GET /products/10
        PUT /products/10 name=Headphones price:=6500 stock:=41 If-Match: {{last.headers.etag}}
  debrief: There were 26, the tills sold 5 and you added 20, which makes 41. A retry can lose the race too, so real clients loop, with a limit on tries. A tag is a safer guard than a date, since two sales may share a second.
