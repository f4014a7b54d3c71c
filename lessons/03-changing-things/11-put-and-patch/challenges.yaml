- id: whole-put
  title: A new price, by PUT
  task: Fetch product 11. Then use `PUT` to make its price __price__, and keep every other field as it was.
  needs: [/products/11]
  stage:
    - send: { method: PATCH, path: /products/11, json: { description: __finish__ } }
  vary:
    price: { min: 1750, max: 2450, step: 50 }
    finish: [Brass, Copper, Steel]
  goals:
    - say: Set the price to __price__ with a PUT, and lose no field
      request: { method: PUT, path: /products/11 }
      response: { status: 200, json: { id: 11 } }
      state:
        /products/11:
          { name: Lantern, price: __price__, category: lighting, stock: 38, description: __finish__ }
      otherwise: Send `PUT /products/11` with each of the product's fields, and the new price.
  forbid:
    - &elsewhere
      when: &other-write
        request: { method: [PUT, PATCH, DELETE] }
        response: { status: 2xx }
        any:
          - request: { path: [/products/*, /users/*, /orders/*] }
            response: { json: { id: { present: true } } }
          - response: { status: 204 }
        unless: { request: { path: /products/11 } }
      coach: That changed a different record. Compare your path with the task.
      example: PUT /products/1 name=Lantern price:=__price__
  hints:
    - "`GET /products/11` shows everything that you have to send back."
    - Besides `price`, the body needs `name`, `category`, `stock` and `description`. Numbers take `:=`.
    - Complete `PUT /products/11 name=Lantern price:=__price__ category=lighting …` with the stock and the description.
  solution: |
    GET /products/11
    PUT /products/11 name=Lantern price:=__price__ category=lighting stock:=38 description=__finish__
  alternatives:
    - |
      PATCH /products/11 price:=__price__
      PUT /products/11 {"id": 11, "name": "Lantern", "price": __price__, "category": "lighting", "stock": 38, "description": "__finish__"}
    - |
      PUT /products/11 name=Lantern price:=__price__
      PUT /products/11 name=Lantern price:=__price__ category=lighting stock:=38 description=__finish__
  lazy:
    - |
      PUT /products/11 name=Lantern price:=__price__
    - |
      PATCH /products/11 price:=__price__
  mistakes:
    - when:
        request: { method: [GET, PUT, PATCH], path: /products/11 }
        response: { status: 200, json: { id: 11 } }
        any:
          - state: { /products/11: { description: { present: false } } }
          - state: { /products/11: { category: null } }
          - state: { /products/11: { stock: 0 } }
      coach: The lantern has lost data, because a `PUT` keeps only what you send. Send the whole product, with `category` lighting, `stock` 38 and `description` __finish__.
      example: PUT /products/11 name=Lantern price:=__price__ category=lighting stock:=38
    - when: { request: { method: GET, path: /products/11 }, response: { status: 200 } }
      coach: Those are the fields to keep. Send them all back in a `PUT`, with the new price.
      example: GET /products/11
    - when: { request: { method: PATCH, path: /products/11 } }
      coach: "`PATCH` would work too, but some APIs have only `PUT`. Use `PUT` here."
      example: PATCH /products/11 price:=__price__
    - when: { response: { status: 422, json: { detail: { contains: not a string } } } }
      coach: A number arrived as a string. In JSON, a number has no quotes.
      console: Write `price:=` and `stock:=`, with the colon.
      example: PUT /products/11 name=Lantern price:=__price__ stock=38
    - when: { request: { method: PUT }, response: { status: 422 } }
      coach: Nothing changed, and `errors` says why. A `PUT` body has to be a whole, valid product.
      example: PUT /products/11 price:=__price__
    - when: { request: { method: PUT, path: /products/11 }, response: { json: { id: 11 } } }
      coach: A value is different. They should be Lantern, __price__, lighting, 38 and __finish__, with those capital letters.
      example: PUT /products/11 name=Lantern price:=__price__ category=lighting stock:=38 description=Plain
  debrief: You sent five fields to change one. An app that does not know about a field erases it with every `PUT`, unless it sends back everything that it fetched.

- id: end-the-sale
  title: Remove the sale
  task: Product 6 still advertises last week's sale. Remove its `description` field completely, and its `sale` tag. Everything else must stay.
  needs: [/products/6]
  stage:
    - send:
        method: PATCH
        path: /products/6
        json: { description: Half price this week, tags: [__tags.a__, sale, __tags.b__] }
  order: any
  vary:
    tags: [{ a: tall, b: led }, { a: black, b: metal }, { a: modern, b: dimmable }]
  goals:
    - say: Remove `description`, and keep the other fields
      state:
        /products/6:
          <<: &lamp { name: Floor lamp, price: 5900, category: lighting, stock: 25 }
          tags: &other-tags { matches: '^(?=.*"__tags.a__")(?=.*"__tags.b__")' }
          description: { present: false }
      met: The `description` field is gone. The array `tags` still has to change.
      otherwise: Product 6 must have no `description`, and must keep its other fields. Which value removes a field in a merge patch?
    - say: Remove the `sale` tag, and keep the others
      state:
        {
          /products/6:
            { <<: *lamp, tags: { matches: '^\[("__tags.a__","__tags.b__"|"__tags.b__","__tags.a__")\]$' } },
        }
      met: The tags are right. The `description` field is still there.
      otherwise: Product 6 must have each of its old tags except `sale`, and no others.
  forbid:
    - <<: *elsewhere
      when: { <<: *other-write, unless: { request: { path: /products/6 } } }
      example: PATCH /products/2 description:=null
  hints:
    - for: [1, 2]
      text: Fetch the product first. A field and an entry of an array are removed in different ways.
    - for: [1]
      text: 'In a merge patch, `null` removes a field: `{"description": null}`.'
    - for: [2]
      text: 'A merge patch replaces an array, so send the tags that should remain: `PATCH /products/6 {"tags": […]}`.'
  solution: |
    GET /products/6
    PATCH /products/6 {"description": null, "tags": ["__tags.a__", "__tags.b__"]}
  alternatives:
    - |
      PATCH /products/6 tags:=["__tags.b__","__tags.a__"]
      PATCH /products/6 description=null
      PATCH /products/6 Content-Type: application/merge-patch+json description:=null
    - PUT /products/6 name="Floor lamp" price:=5900 category=lighting stock:=25 tags:=["__tags.a__","__tags.b__"]
    - 'PATCH /products/6 Content-Type: application/json-patch+json [{"op":"remove","path":"/description"},{"op":"remove","path":"/tags/1"}]'
    - |
      PATCH /products/6 description:=null tags:=null
      PATCH /products/6 tags:=["__tags.a__","__tags.b__"]
    - |
      PUT /products/6 name="Floor lamp" price:=5900 tags:=["__tags.a__","__tags.b__"]
      PATCH /products/6 category=lighting stock:=25
  lazy:
    - |
      PATCH /products/6 description:=null tags:=null
    - |
      PATCH /products/6 {"description": null, "tags": ["paper"]}
  mistakes:
    - when:
        <<: &shows-lamp { request: { path: /products/6 }, response: { status: 200 } }
        unless: { state: { /products/6: *lamp } }
      coach: The lamp's name, price, category or stock has changed. They were Floor lamp, 5900, lighting and 25. Restore them with a PATCH, or type `:reset`.
      example: PUT /products/6 name="Floor lamp" price:=5900 tags:=["__tags.a__","__tags.b__"]
    - when:
        request: { path: /products/6, json: { tags: { is: [sale] } } }
        response: { status: 200 }
      coach: The array that you send replaces the old one, so `sale` is now the only tag. Send the tags that should stay, `__tags.a__` and `__tags.b__`.
      example: 'PATCH /products/6 {"tags": ["sale"]}'
    - when: { <<: *shows-lamp, unless: { state: { /products/6: { tags: *other-tags } } } }
      coach: A tag that should have stayed is gone, because an array is replaced completely. The tags were `__tags.a__`, `sale` and `__tags.b__`. Send those that should stay.
      example: PATCH /products/6 description:=null tags:=null
    - when: { request: { json: { description: "null" } } }
      coach: You sent the string `"null"`. JSON's `null` has no quotes.
      console: As a field, write `description:=null`.
      example: PATCH /products/6 description=null
    - when: { request: { json: { description: "" } } }
      coach: An empty string is still a value. A merge patch has a special value that removes the field.
      example: 'PATCH /products/6 {"description": ""}'
    - when:
        request: { path: /products/6, json: { sale: { present: true } } }
        state: { /products/6: { tags: { contains: sale } } }
      coach: "`sale` is not a field. It is one entry of the array `tags`, so `tags` is the field to change."
      example: |
        PATCH /products/6 {"description": null}
        PATCH /products/6 {"sale": null}
    - when: { request: { path: [/products/6/*, /products/6/*/*] }, response: { status: 404 } }
      coach: In this shop, a field or a tag has no path of its own. Send a PATCH to `/products/6`, and describe the change in its body.
      example: DELETE /products/6/description
    - when: { request: { method: PUT, path: /products/6 }, response: { status: 422 } }
      coach: Nothing changed, because a `PUT` body has to be a whole, valid product. A `PATCH` needs only the fields that change.
      example: 'PUT /products/6 {"description": null}'
    - when: { response: { json: { errors.*.pointer: { matches: '"#/(tags|sale)' } } } }
      coach: 'A merge patch cannot edit one tag. Send `tags` as a whole array of strings, such as `{"tags": ["a", "b"]}`.'
      example: 'PATCH /products/6 {"tags": {"sale": null}}'
    - &malformed
      when: { response: { json: { type: /problems/malformed-json } } }
      coach: That body is not valid JSON, so nothing changed. Names and strings need double quotes, and each bracket must be closed.
      example: 'PATCH /products/6 {"tags": [__tags.a__, __tags.b__]}'
  debrief: In a merge patch, a field that you leave out stays, and one that is `null` is removed. But to remove one tag, you had to know all the others.

- id: add-a-tag
  title: Add yours, keep theirs
  task: Add the tag `__tag__` to product 8. A colleague is adding tags to it right now. Use a request that cannot lose any tag, even one that you have not seen.
  needs: [/products/8]
  stage:
    - send: { method: PATCH, path: /products/8, json: { tags: [steel] } }
    - before: { method: [PUT, PATCH], path: /products/8 }
      send: { method: PATCH, path: /products/8, json: { tags: [steel, gift] } }
      say: Just before your request, your colleague added the tag `gift`.
  vary:
    tag: [eco, quiet, fast]
  goals:
    - say: Add `__tag__` in a way that cannot lose another tag
      request: { method: [PUT, PATCH], path: /products/8 }
      state: { /products/8: { tags: { contains: __tag__ }, tags.length: 3 } }
      any: &keeps-tags
        - request: { body: { matches: '"/tags/|"test"' } }
        - &if-match
          request: { headers: { if-match: { matches: '"' } } }
      otherwise: Product 8 needs `__tag__` beside its other tags. Which kind of patch can add to an array without listing what is in it?
  forbid:
    - <<: *elsewhere
      when: { <<: *other-write, unless: { request: { path: /products/8 } } }
      example: PATCH /products/2 tags:=["__tag__"]
    - when:
        request: { method: [PUT, PATCH], path: /products/8 }
        unless: { state: { /products/8: { tags: { matches: '^(?=.*"steel")(?=.*"gift")' } } } }
      coach: That erased a tag that somebody else had added. Do not replace the array. Add to its end.
      example: PATCH /products/8 tags:=["steel","__tag__"]
    - when:
        request: { method: [PUT, PATCH], path: /products/8 }
        unless: { state: { /products/8: { name: Kettle, price: 3200, category: kitchen, stock: 2 } } }
      coach: That changed the kettle's name, price, category or stock. Only its tags should change.
      example: PUT /products/8 name=Kettle price:=3200 tags:=["steel","gift","__tag__"]
    - when:
        request: { method: [PUT, PATCH], path: /products/8 }
        response: { json: { tags: { contains: __tag__ } } }
        unless: { any: *keeps-tags }
      coach: Nothing was lost this time, but you sent the whole array. A tag added a moment earlier would be gone. Send only your own.
      example: PATCH /products/8 tags:=["steel","gift","__tag__"]
  hints:
    - Any array that you send may be out of date when it arrives. Describe the change instead.
    - JSON Patch has an `add` operation, and a path that means the end of an array.
    - 'Send `PATCH /products/8` with `Content-Type: application/json-patch+json` and `[{"op": "add", "path": "/tags/-", "value": …}]`.'
  solution: 'PATCH /products/8 Content-Type: application/json-patch+json [{"op": "add", "path": "/tags/-", "value": "__tag__"}]'
  alternatives:
    - |
      GET /products/8
      PATCH /products/8 [{"op":"add","path":"/tags/0","value":"__tag__"}]
      curl -X PATCH {{base}}/products/8 -H 'Content-Type: application/json-patch+json' -d '[{"value":"__tag__","op":"add","path":"/tags/0"}]'
    - 'PATCH /products/8 Content-Type: application/json-patch+json [{"op":"test","path":"/tags","value":["steel","gift"]},{"op":"replace","path":"/tags","value":["steel","gift","__tag__"]}]'
  lazy:
    - |
      PATCH /products/8 tags:=["steel","gift","__tag__"]
  mistakes:
    - &unlabelled
      when:
        request: { method: PATCH, body: { contains: '"op"' } }
        response: { status: [415, 422] }
        unless: { request: { headers: { content-type: { matches: "^application/json-patch\\+json" } } } }
      coach: "The shop did not read that as a JSON Patch. It needs the header `Content-Type: application/json-patch+json`."
      example: 'PATCH /products/8 [{"op": "add", "path": "/tags/-", "value": "__tag__"}]'
    - &misshapen
      when: { response: { json: { type: /problems/malformed-patch } } }
      coach: A JSON Patch is an array of operations inside `[ ]`, and each `path` starts with a slash. `detail` says what is wrong with this one.
      example: 'PATCH /products/8 Content-Type: application/json-patch+json {"op": "add", "path": "/tags/-", "value": "__tag__"}'
    - <<: *malformed
      example: 'PATCH /products/8 [{"op": "add"}'
    - when: { request: { json: { 0.path: /tags } }, response: { status: 422 } }
      coach: "`/tags` is the whole array, so your value would take its place. Use the path that means the end of the array."
      example: 'PATCH /products/8 Content-Type: application/json-patch+json [{"op": "add", "path": "/tags", "value": "__tag__"}]'
    - when:
        {
          request: { json: { 0.op: add } },
          response: { json: { errors.0.pointer: { matches: "^#/tags/" } } },
        }
      coach: The `value` becomes one entry of the array, so it has to be one short string, in quotes and with no brackets.
      example: 'PATCH /products/8 Content-Type: application/json-patch+json [{"op": "add", "path": "/tags/-", "value": ["__tag__"]}]'
    - when: { request: { json: { 0.op: add } }, response: { json: { type: /problems/patch-conflict } } }
      coach: "`add` is the right operation, but the product has no such `path`. A path starts inside the product, as `/name` does, and `-` means the end of an array."
      example: 'PATCH /products/8 Content-Type: application/json-patch+json [{"op": "add", "path": "/products/8/tags/-", "value": "__tag__"}]'
    - when: { response: { json: { type: /problems/patch-conflict } } }
      coach: That operation needs something to be at its `path` already, and nothing is. To insert a new entry, use `add`.
      example: 'PATCH /products/8 Content-Type: application/json-patch+json [{"op": "replace", "path": "/tags/-", "value": "__tag__"}]'
    - when:
        {
          request: { method: [PUT, PATCH], path: /products/8 },
          response: { json: { tags.length: { min: 3 } } },
        }
      coach: The tags should be `steel`, `gift` and `__tag__`, once each. Use `replace` or `remove` on the wrong one (the third is `/tags/2`), or type `:reset`.
      example: 'PATCH /products/8 Content-Type: application/json-patch+json [{"op": "add", "path": "/tags/-", "value": "other"}]'
  debrief: Both new tags are there. An `add` is applied to whatever the array holds when the request arrives, so you did not need a current copy.

- id: two-tills
  title: Count every sale
  task: Your checkout has sold 2 of product 9. Subtract them from its `stock`. Another checkout is selling it too, so your change must be refused if the stock has changed since you read it.
  needs: [/products/9]
  stage:
    - before: { method: [PUT, PATCH], path: /products/9 }
      send: { method: PATCH, path: /products/9, json: { stock: __s.now__ } }
      say: Just before your request, the other checkout sold some.
  vary:
    s: [{ now: 11, end: 9, sold: 3 }, { now: 10, end: 8, sold: 4 }, { now: 7, end: 5, sold: 7 }]
  goals:
    - say: Subtract 2 from the stock, and lose no other sale
      <<: &guarded-sale
        request: { method: [PUT, PATCH], path: /products/9 }
        response: { status: 200, json: { stock: __s.end__ } }
        any:
          - request:
              { body: { matches: '\{(?=[^}]*"test")(?=[^}]*"/stock")(?=[^}]*"value"\s*:\s*__s.now__\b)' } }
          - *if-match
      otherwise: Your sale is not recorded yet. Send a patch that first checks the current `stock` of product 9, and then changes it.
  forbid:
    - <<: *elsewhere
      when: { <<: *other-write, unless: { request: { path: /products/9 } } }
      example: PATCH /products/2 stock:=12
    - when:
        request: { method: [PUT, PATCH], path: /products/9 }
        unless: { state: { /products/9: { name: Bookshelf, price: 7400, category: furniture } } }
      coach: That changed the bookshelf's name, price or category. Only its stock should change.
      example: PUT /products/9 name=Bookshelf price:=7400 stock:=12
    - when:
        request: { method: [PUT, PATCH], path: /products/9 }
        response: { status: 200, json: { stock: { not: __s.now__ } } }
        unless:
          any:
            - request:
                { body: { matches: '\{(?=[^}]*"test")(?=[^}]*"/stock")(?=[^}]*"value"\s*:\s*__s.now__\b)' } }
            - *if-match
      coach: That changed the stock without first checking the old number, so it overwrites any sale that you have not seen.
      example: PATCH /products/9 stock:=12
    - when:
        request: { method: [PUT, PATCH], path: /products/9 }
        response: { status: 200, json: { stock: { not: __s.now__ } } }
        unless: *guarded-sale
      coach: Your check passed, but the count is now wrong. There were __s.now__, and you sold 2. When the old number changes, calculate the new one again.
      example: 'PATCH /products/9 Content-Type: application/json-patch+json [{"op":"test","path":"/stock","value":__s.now__},{"op":"replace","path":"/stock","value":12}]'
  hints:
    - Fetch the stock. Your patch has two jobs, and the first is to check that the number is still the same.
    - Send a `test` of `/stock`, then a `replace`. After a 409, fetch the stock and calculate again.
    - 'The body is `[{"op": "test", "path": "/stock", "value": N}, {"op": "replace", "path": "/stock", "value": M}]`. N is the newest stock, and M is 2 less.'
  solution: |
    GET /products/9
    PATCH /products/9 Content-Type: application/json-patch+json [{"op": "test", "path": "/stock", "value": 14}, {"op": "replace", "path": "/stock", "value": 12}]
    GET /products/9
    PATCH /products/9 Content-Type: application/json-patch+json [{"op": "test", "path": "/stock", "value": __s.now__}, {"op": "replace", "path": "/stock", "value": __s.end__}]
  alternatives:
    - |
      PATCH /products/9 [{"op":"test","path":"/stock","value":14}]
      GET /products/9
      PATCH /products/9 Content-Type: application/json-patch+json [{"value":{{last.json.stock}},"path":"/stock","op":"test"},{"op":"add","path":"/stock","value":__s.end__}]
    - |
      GET /products/9
      PATCH /products/9 stock:=12 If-Match: {{last.headers.etag}}
      GET /products/9
      PATCH /products/9 stock:=__s.end__ If-Match: {{last.headers.etag}}
  lazy:
    - |
      PATCH /products/9 stock:=__s.end__
    - |
      PATCH /products/9 Content-Type: application/json-patch+json [{"op":"replace","path":"/stock","value":__s.end__}]
  mistakes:
    - <<: *unlabelled
      example: 'PATCH /products/9 [{"op": "test", "path": "/stock", "value": 14}]'
    - <<: *misshapen
      example: 'PATCH /products/9 Content-Type: application/json-patch+json [{"op": "test", "path": "stock", "value": 14}]'
    - <<: *malformed
      example: 'PATCH /products/9 [{"op": "test"} {"op": "replace"}]'
    - when:
        {
          request: { path: /products/9, body: { matches: '"value"\s*:\s*"\d+"' } },
          response: { status: [409, 422] },
        }
      coach: A number in quotes is a string, and the stock is a number. Remove the quotes.
      example: 'PATCH /products/9 Content-Type: application/json-patch+json [{"op": "test", "path": "/stock", "value": "__s.now__"}]'
    - when:
        {
          request: { json: { 0.op: { not: test } } },
          response: { json: { type: /problems/patch-test-failed } },
        }
      coach: Operations run in order, so a `test` that comes after your change sees your own number. Put it first.
      example: 'PATCH /products/9 Content-Type: application/json-patch+json [{"op":"replace","path":"/stock","value":__s.end__},{"op":"test","path":"/stock","value":__s.now__}]'
    - when: { request: { path: /products/9 }, response: { json: { type: /problems/patch-test-failed } } }
      coach: The value was not the one in your `test`, so nothing was written. Find out what the stock is now.
      example: 'PATCH /products/9 Content-Type: application/json-patch+json [{"op":"test","path":"/stock","value":14},{"op":"replace","path":"/stock","value":12}]'
    - when: { request: { method: GET, path: /products/9 }, response: { status: 200 } }
      coach: That is the stock now. Send a patch that first checks this number, and then sets the new one.
      example: GET /products/9
    - when: { request: { path: /products/9 }, response: { json: { errors.0.pointer: "#/stock" } } }
      coach: The stock must be a whole number, 0 or more. A patch does no arithmetic, so `value` is the new stock itself.
      example: 'PATCH /products/9 Content-Type: application/json-patch+json [{"op":"test","path":"/stock","value":__s.now__},{"op":"replace","path":"/stock","value":-2}]'
  debrief: There were 14. The other checkout sold __s.sold__ and you sold 2, so __s.end__ is right. Without the check you would have written 12, and the shop would offer items that it does not have.
