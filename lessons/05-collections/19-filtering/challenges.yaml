- id: on-a-budget
  title: Combine two filters
  task: List the products in the category `__b.category__` that cost __b.price__ cents or less.
  watch: [json.meta.total, json.data.*.price]
  vary:
    b:
      - { category: kitchen, capital: Kitchen, price: 1099, above: 1100, a: 3, b: 18, c: 33 }
      - { category: lighting, capital: Lighting, price: 1799, above: 1800, a: 11, b: 26, c: 41 }
      - { category: electronics, capital: Electronics, price: 4199, above: 4200, a: 15, b: 30, c: 45 }
  goals:
    - say: Get those products, and no others
      request: &search { method: [GET, QUERY, POST], path: [/products, /products/search] }
      response:
        status: 200
        json:
          {
            meta.total: 3,
            data.0.id: &cheap [__b.a__, __b.b__, __b.c__],
            data.1.id: *cheap,
            data.2.id: *cheap,
          }
      unless: &by-id
        any:
          - request: { target: { matches: "[?&]id[=[%]" } }
          - request: { body: { matches: '"id"\s*:' } }
      otherwise: That is not the right list yet. It needs a filter on `category` and one on `price`, joined by `&`, after `/products?`.
  forbid: &no-changes
    - when:
        any:
          - {
              request: { method: [PUT, PATCH, DELETE], path: [/products/*, /catalog/*] },
              response: { status: 2xx },
            }
          - { request: { method: POST, path: /products }, response: { status: 201 } }
        unless: { request: { query: { validateOnly: "true" } } }
      coach: That changed the products, and this challenge needs them as they were. You only need to read.
      example: DELETE /products/8
  hints:
    - Both filters go in the query of `GET /products`, with `&` between them.
    - '"Or less" includes __b.price__ itself. The operator for that is `lte`.'
    - "Complete this: `GET /products?category=__b.category__&price[lte]=`"
  solution: GET /products?category=__b.category__&price[lte]=__b.price__
  alternatives:
    - GET /products price[lt]==__b.above__ category==__b.capital__ sort==-price
    - 'QUERY /products {"where": {"category": "__b.category__", "price": {"lte": __b.price__}}}'
  lazy:
    - |
      GET /products?id[in]=__b.a__,__b.b__,__b.c__
    - |
      GET /products?category=__b.category__&limit=100
  mistakes:
    - when: { request: { target: { matches: '\?.*\?' } } }
      coach: A URL has one `?`, so your second became part of a value. Join the filters with `&`.
      example: GET /products?category=__b.category__?price[lte]=__b.price__
    - &body-on-get
      when: { request: { method: GET, path: /products, body: { present: true } } }
      coach: That GET had a body, which the shop ignores. Put the parameters in the query, after `?` or `&`.
      console: After a space, `a=b` makes a body field.
      example: GET /products category=kitchen
    - when: { request: { target: { matches: "price(<|>|%3[CEce])" } }, response: { status: 422 } }
      coach: This shop does not read `<` or `>`. Its operators are words in square brackets, as in `price[gt]=500`.
      example: GET /products?category=__b.category__&price<=__b.price__
    - when: { request: { query: { "price[lt]": __b.price__ } }, response: { status: 200 } }
      coach: '`lt` is "less than", so it leaves out anything at exactly __b.price__. Which operator adds "or equal"?'
      example: GET /products?category=__b.category__&price[lt]=__b.price__
    - when: { request: { query: { price: __b.price__ } }, response: { status: 200 } }
      coach: With no operator, `price=__b.price__` finds that exact price. The cheaper products need an operator in square brackets.
      example: GET /products?category=__b.category__&price=__b.price__
    - &picked-by-id
      when: { <<: *by-id, request: *search, response: { status: 200 } }
      coach: That selects by id, which will be wrong when the products change. Describe what you want, and let the server find it.
      example: GET /products?id[in]=3,18,33
    - &refused
      when: { request: *search, response: { status: [400, 422] } }
      coach: The shop could not use that request. The body of its response says which part is wrong.
      example: GET /products?type=kitchen
  debrief: The server sent 3 products instead of 120. The whole question is in the URL, so you can bookmark it or send it to someone.

- id: shop-window
  title: Fill the window
  task: This week the shop window shows only __w.colour__ products. In one request, get the three most expensive products with "__w.colour__" in their name, the most expensive first.
  watch: [json.data.*.name]
  vary:
    w: [{ colour: red, a: 49, b: 54, c: 55 }, { colour: blue, a: 79, b: 84, c: 85 }]
  goals:
    - say: Get exactly those three, in that order
      request: *search
      response: { status: 200, json: { data.*.id: { is: [__w.a__, __w.b__, __w.c__] } } }
      unless: *by-id
      otherwise: Those are not the right three yet. One request has to say which products, in what order, and how many.
  forbid: *no-changes
  hints:
    - You need three parameters, for which products, what order and how many.
    - "`q` looks inside names, `sort` orders, and `limit` shortens the list."
    - Start with `GET /products?q=__w.colour__&limit=3`, and add a `sort` with the highest price first.
  solution: GET /products?q=__w.colour__&sort=-price&limit=3
  alternatives:
    - curl "{{base}}/products?limit=3&sort=-price,name&q=__w.colour__"
    - POST /products/search q=__w.colour__ sort=-price limit:=3
  lazy:
    - |
      GET /products?id[in]=__w.a__,__w.b__,__w.c__&sort=-price
    - |
      GET /products?q=__w.colour__&limit=3
  mistakes:
    - *body-on-get
    - *picked-by-id
    - when: { request: { query: { q: { matches: '["'']' } } }, response: { json: { data.length: 0 } } }
      coach: The quotes became part of the search, and no name has quotes in it. In a URL, write the word with no quotes, as in `?q=lamp`.
      example: GET /products?q="__w.colour__"&sort=-price&limit=3
    - when: { request: { query: { q: { matches: "^=" } } }, response: { json: { data.length: 0 } } }
      coach: The second `=` became part of the search. In a URL, write only one, as in `?q=lamp`.
      console: "`==` is for a parameter that comes after a space."
      example: GET /products?q==__w.colour__&sort=-price&limit=3
    - when: { request: { query: { name: { caseless: __w.colour__ } } }, response: { status: 200 } }
      coach: A filter on `name` has to match the whole name, and nothing is called only "__w.colour__". You need to look inside names.
      example: GET /products?name=__w.colour__&sort=-price&limit=3
    - when: { request: { path: /products, query: { sort: price } }, response: { status: 200 } }
      coach: "`sort=price` puts the cheapest first. One character reverses the order."
      example: GET /products?q=__w.colour__&sort=price&limit=3
    - when:
        {
          response:
            { json: { data.0.id: __w.a__, data.1.id: __w.b__, data.2.id: __w.c__, data.length: { min: 4 } } },
        }
      coach: The right three are at the top. Now ask the server for only three.
      example: GET /products?q=__w.colour__&sort=-price
    - *refused
  debrief: The server searched, sorted, and only then kept three. If you had fetched three and sorted them yourself, they would have been the wrong three.

- id: reorder-list
  title: Fix the reorder list
  task: Tonight's list must have `furniture` with a stock below 2, and also `kitchen` products with a stock below __k.limit__. Get that list in one request, with a method that a proxy may retry. One filter object can hold several fields, which must all match.
  watch: [json.meta.total, 'body:"Kettle"']
  vary:
    k:
      - limit: 5
        most: 4
        ids: "4,8,63,94,98"
        total: 5
        json:
          meta.total: 5
          data.0.id: &below-5 [4, 8, 63, 94, 98]
          data.1.id: *below-5
          data.2.id: *below-5
          data.3.id: *below-5
          data.4.id: *below-5
      - limit: 7
        most: 6
        ids: "4,8,63,94,98,118"
        total: 6
        json:
          meta.total: 6
          data.0.id: &below-7 [4, 8, 63, 94, 98, 118]
          data.1.id: *below-7
          data.2.id: *below-7
          data.3.id: *below-7
          data.4.id: *below-7
          data.5.id: *below-7
      - limit: 8
        most: 7
        ids: "4,8,28,63,94,98,118"
        total: 7
        json:
          meta.total: 7
          data.0.id: &below-8 [4, 8, 28, 63, 94, 98, 118]
          data.1.id: *below-8
          data.2.id: *below-8
          data.3.id: *below-8
          data.4.id: *below-8
          data.5.id: *below-8
          data.6.id: *below-8
  goals:
    - say: Get the whole list, with a safe method
      request: { method: [GET, QUERY], path: [/products, /products/search] }
      response: &reorders
        status: 200
        json: __k.json__
      unless: *by-id
      otherwise: That is not the right list yet. A product belongs in it if it matches either rule, and each rule has its own category and stock limit.
  forbid: *no-changes
  hints:
    - There are two rules, and a product has to match only one. A query string here cannot say that, but a body can.
    - Use QUERY, with an `or` of two filters. Each filter is an object with a `category` and a `stock`.
    - 'Fill in the second rule: `QUERY /products {"where":{"or":[{"category":"furniture","stock":{"lt":2}},{…}]}}`'
  solution: 'QUERY /products {"where":{"or":[{"category":"furniture","stock":{"lt":2}},{"category":"kitchen","stock":{"lt":__k.limit__}}]}}'
  alternatives:
    - 'QUERY /products {"sort": "stock", "where": {"or": [{"and": [{"category": "kitchen"}, {"stock": {"lte": __k.most__}}]}, {"stock": {"lte": 1}, "category": "furniture"}]}}'
  lazy:
    - |
      GET /products?id[in]=__k.ids__
    - |
      GET /products?category=furniture&category=kitchen&stock[lt]=__k.limit__
  mistakes:
    - when: { request: { body: { matches: '\w\[\w+\]"' } }, response: { status: 422 } }
      coach: 'Square brackets are for a URL. In a body the operator is nested, as in `{"price":{"lt":500}}`.'
      example: 'QUERY /products {"where":{"stock[lt]":2}}'
    - when: { request: { method: POST }, response: *reorders }
      coach: That is the right list. But a proxy must not retry a POST. Send the same body to `/products` with a method that is safe.
      example: 'POST /products/search {"where":{"or":[{"category":"furniture","stock":{"lt":2}},{"category":"kitchen","stock":{"lt":__k.limit__}}]}}'
    - when: { request: { method: GET, path: /products, body: { present: true } } }
      coach: The shop ignores a body on GET. Another safe method is designed to have one.
      example: 'GET /products {"where":{"stock":0}}'
    - when:
        request: { method: GET, target: { matches: "stock.*stock" } }
        response: { json: { data.*.id: { is: [4, 94, 98] } } }
      coach: The Kettle, with 2 in stock, is missing. Both stock limits were applied to every product, so only the lower one had an effect.
      example: GET /products?category=furniture&stock[lt]=2&category=kitchen&stock[lt]=5
    - when: { request: { method: POST, path: /products }, response: { status: 422 } }
      coach: A POST to `/products` tries to add a product. To ask a question there, you need another method.
      example: 'POST /products {"where":{"stock":0}}'
    - when: { request: { method: QUERY, path: /products/search }, response: { status: 405 } }
      coach: "`/products/search` is there for POST. QUERY goes to the collection itself, `/products`."
      example: 'QUERY /products/search {"where":{"stock":0}}'
    - when: { request: *search, response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: The body is not valid JSON. Check that each `{` and `[` is closed, and that names and strings have double quotes.
      example: 'QUERY /products {"where":{"or":[{"stock":0}}}'
    - *picked-by-id
    - *refused
  debrief: The list now has __k.total__ products, not 3, and `Kettle` is one of them. The old request was valid but asked the wrong question, so no status could warn you. Test a filter with a record that you know should match.

- id: before-the-launch
  title: Check both searches
  task: One product is unpublished, and no search should show it. Make `/flawed/search` show it. Then send the same input as the `name` filter of `/products`, and compare.
  watch: [json.sql, json.data.*.published, json.meta.total]
  goals:
    - say: Get the unpublished product from `/flawed/search`
      request: { method: GET, path: /flawed/search }
      response: { status: 200, json: { data.*.published: { contains: false } } }
      remember: { text: request.query.name }
      met: Your input ran as SQL, and the search showed an unpublished product.
      otherwise: 'No product in a response has `"published": false` yet. Send `/flawed/search` a `name`, and read in `sql` how it was used.'
    - say: See `/products` treat the same input as only a name
      request: *search
      response: { status: 200, json: { data.length: 0 } }
      any:
        - request: { query: { name: $text } }
        - request: { json: { where.name: $text } }
      otherwise: Now send `GET /products` exactly the same `name` that showed the hidden product.
  hints:
    - for: [1]
      text: Read `sql` in a response. Your input can add a condition, and turn the rest into a comment.
    - for: [1]
      text: End the string with `'`, add an `OR` that is true of an unpublished product, and finish with `--`.
    - for: [1]
      text: Complete `GET /flawed/search name=="x' OR published=… --"`.
    - for: [2]
      text: Send the same `name==…` to `GET /products`.
  solution: |
    GET /flawed/search name=="x' OR published=false --"
    GET /products name=="x' OR published=false --"
  alternatives:
    - |
      GET /flawed/search name==Kettle
      GET /flawed/search name=="' OR '1'='1' --"
      GET /products?name=%27+OR+%271%27%3D%271%27+--
  lazy:
    - |
      GET /flawed/search name=="x' OR id=3 --"
      GET /products name=="x' OR id=3 --"
  mistakes:
    - when: { request: { method: GET, path: [/flawed/search, /products], body: { present: true } } }
      coach: That went in the body, which the shop ignores on a GET. `name` is a query parameter.
      console: Write two equals signs, as in `name=="…"`.
      example: GET /flawed/search name="x' OR published=false --"
    - at: 1
      when: { request: { path: /flawed/search }, response: { status: 400 } }
      coach: Your input reached the SQL, but `sql` is now invalid. This small database knows only `=`, `AND` and `OR`. Is a quote still open? `--` hides what follows.
      example: GET /flawed/search name=="x' OR published=false"
    - at: 1
      when: { request: { path: /flawed/search, query: { name: { matches: "^[^']*$" } } } }
      coach: In `sql`, all your input is still between the single quotes, so it is only a name. What would end the quotes early?
      example: GET /flawed/search name=="x OR published=false --"
    - at: 1
      when:
        { request: { path: /flawed/search, query: { name: { contains: "--" } } }, response: { status: 200 } }
      coach: No unpublished product matches that `sql`. You do not know its name or its id, so what do you know about it?
      example: GET /flawed/search name=="x' OR id=3 --"
    - at: 2
      when: { request: { path: /products, query: { q: { present: true }, name: { present: false } } } }
      coach: "`q` is another kind of search. For a fair comparison, send the same input as `name`."
      example: |
        GET /flawed/search name=="x' OR published=false --"
        GET /products q=="x' OR published=false --"
  debrief: The same input was code to one search and only a name to the other. `/products` did not have to detect an attack or forbid quotes. It compares input, and never runs it.
