- id: follow-allow
  title: Use an allowed method
  task: The __product.short__, product __product.id__, should now cost __product.price__. First try a POST to it. Then change its `price` with a method from the response's `Allow` header.
  console: Start with `POST /products/__product.id__ price:=__product.price__`.
  needs: [/products/__product.id__]
  vary:
    product:
      - { id: 3, name: Coffee mug, short: mug, category: kitchen, stock: 36, price: 799, asString: "799" }
      - {
          id: 7,
          name: Fountain pen,
          short: pen,
          category: stationery,
          stock: 37,
          price: 1650,
          asString: "1650",
        }
      - {
          id: 15,
          name: Webcam,
          short: webcam,
          category: electronics,
          stock: 39,
          price: 3499,
          asString: "3499",
        }
  goals:
    - say: POST to product __product.id__, and get a 405
      request: { method: POST, path: /products/__product.id__ }
      response: { status: 405 }
      met: The shop refused the POST. `Allow` lists the methods that this product supports.
      otherwise: To see the 405, send a POST to `/products/__product.id__`.
    - say: Set its price to __product.price__, and leave its other fields as they are
      request: { method: [PATCH, PUT], path: /products/__product.id__ }
      response: { status: 200 }
      state:
        /products/__product.id__:
          {
            <<:
              &unchanged { name: __product.name__, category: __product.category__, stock: __product.stock__ },
            price: __product.price__,
          }
      otherwise: A 405 lists the methods that `/products/__product.id__` supports. Use one of them to set `price` to __product.price__.
  hints:
    - for: [1]
      text: "Send `POST /products/__product.id__ price:=__product.price__`. The `allow` header is in the response."
    - for: [2]
      text: "Two of the allowed methods edit a product. PATCH changes only the fields that you send."
    - for: [2]
      text: "After the 405, send the same line with `PATCH` in place of `POST`."
  solution: |
    POST /products/__product.id__ price:=__product.price__
    PATCH /products/__product.id__ price:=__product.price__
  alternatives:
    - |
      POST /products/__product.id__ {"price": __product.price__}
      GET /products/__product.id__
      PUT /products/__product.id__ {"name": "__product.name__", "price": __product.price__, "category": "__product.category__", "stock": __product.stock__}
    - |
      PATCH /products/__product.id__ price:=__product.price__
      POST /products/__product.id__
      PATCH /products/__product.id__ { "price" : __product.price__ }
    - |
      POST /products/__product.id__ price:=__product.price__
      PUT /products/__product.id__ price:=__product.price__
      PUT /products/__product.id__ name="__product.name__" price:=__product.price__
      PATCH /products/__product.id__ category=__product.category__ stock:=__product.stock__
  lazy:
    - |
      PATCH /products/__product.id__ price:=__product.price__
      POST /products/__product.id__ price:=__product.price__
    - |
      PATCH /products/__product.id__ price:=__product.price__
    - |
      POST /products/__product.id__ price:=__product.price__
      PUT /products/__product.id__ name="__product.name__" price:=__product.price__
  mistakes:
    - at: 2
      when: { request: { path: /products/__product.id__ }, response: { status: 405 } }
      coach: That got a 405, because its method is not in the `Allow` header. Choose a method that is.
      example: |
        POST /products/__product.id__ price:=__product.price__
        POST /products/__product.id__ price:=__product.price__
    - when:
        request:
          {
            method: [PATCH, PUT],
            path: /products/__product.id__,
            json: { price: { is: __product.asString__ } },
          }
        response: { status: 422 }
      coach: That method is allowed, but the price was sent as a string. It must be a number.
      console: Write `price:=__product.price__`, with the colon.
      example: |
        POST /products/__product.id__ price:=__product.price__
        PATCH /products/__product.id__ price=__product.price__
    - when: { request: { method: PUT, path: /products/__product.id__ }, response: { status: 422 } }
      coach: PUT is allowed, but it replaces the product, so it needs a whole, valid one. Another allowed method changes only the fields that you send.
      example: |
        POST /products/__product.id__ price:=__product.price__
        PUT /products/__product.id__ price:=__product.price__
    - when:
        request: { method: [PATCH, PUT], path: /products/__product.id__ }
        response: { status: 200 }
        unless: { state: { /products/__product.id__: *unchanged } }
      coach: More than the price has changed. The product had the name `__product.name__`, the category `__product.category__` and a stock of __product.stock__. Put those back.
      console: Or start again with `:reset`.
      example: |
        POST /products/__product.id__ price:=__product.price__
        PUT /products/__product.id__ name="__product.name__" price:=__product.price__
    - at: 1
      when: { request: { method: [PATCH, PUT], path: /products/__product.id__ }, response: { status: 200 } }
      coach: That method works, but the task starts with the POST. Send that, read `Allow`, and then set the price again.
      example: PATCH /products/__product.id__ price:=__product.price__
    - &unlabelled
      when: { response: { status: 415 } }
      coach: "A 415 means that the server does not accept a body in that format. Send JSON, with `Content-Type: application/json`."
      curl: Add that header with `-H`.
      example: |
        POST /products/__product.id__ price:=__product.price__
        PATCH /products/__product.id__ Content-Type: text/plain {"price": __product.price__}
  debrief: The POST had the right path and the right body. A 405 is about the method, and `Allow` tells you which methods you can use.

- id: collect-errors
  title: Cause five errors
  task: Cause these five errors, in any order. Get the first four from `/users`, or from one user's path. A user has a `name` and an `email`. For the last, ask for an old offer called `launch-week`.
  order: any
  goals:
    - say: A 400 from `/users` or one user's path
      request: &users { path: [/users, /users/*, /users/*/orders] }
      response: { status: 400 }
      met: A `400` says that the shop could not understand the request.
      otherwise: &keep-looking Pick a code that you still need, and ask what has to be wrong to cause it. Is it the path, the method or the body?
    - say: A 404 for a user who does not exist
      request: { path: [/users/*, /users/*/orders] }
      response: { status: 404 }
      met: A `404` says that the shop found no such user.
      otherwise: *keep-looking
    - say: A 405 from `/users` or one user's path
      request: *users
      response: { status: 405 }
      met: A `405` says that this resource does not support that method.
      otherwise: *keep-looking
    - say: A 422 from `/users` or one user's path
      request: *users
      response: { status: 422 }
      met: A `422` says that the shop read the request, but a value is missing or wrong.
      otherwise: *keep-looking
    - say: A 410 for the old offer
      request: { path: /offers/launch-week }
      response: { status: 410 }
      met: A `410` says that the offer has ended permanently.
      otherwise: *keep-looking
  hints:
    - for: [1, 2, 3, 4]
      text: "Start from a request that would work, and make one thing wrong: the path, the method or the body."
    - for: [1]
      text: "For a 400, POST to `/users` a JSON body with no closing brace."
    - for: [2]
      text: "For a 404, ask for a user with an id that nobody has, such as 999."
    - for: [3]
      text: "For a 405, try to DELETE the whole collection of users."
    - for: [4]
      text: "For a 422, POST a user with a name and no email."
    - for: [5]
      text: "An offer's path is `/offers/` and then its name. GET it."
  solution: |
    POST /users {"name": "Kim"
    GET /users/999
    DELETE /users
    POST /users name=Kim
    GET /offers/launch-week
  alternatives:
    - |
      GET /offers
      GET /offers/launch-week
      PATCH /users/1 email=nonsense
      POST /users/1 name=Kim
      GET /users/999/orders
      PUT /users/1 {name: Kim}
    - |
      DELETE /users/50
      DELETE /users/50
      POST /users
      POST /users {}
      GET /offers/spring-sale
      DELETE /users/1/orders
      GET /offers/launch-week
  lazy:
    - |
      POST /products {"name": "Vase", "price": 1200
      GET /products/999
      DELETE /products
      POST /products {"name": "Vase", "price": -5}
      GET /offers/spring-sale
  mistakes:
    - at: 5
      when: { request: { path: /offers/spring-sale }, response: { status: 410 } }
      coach: That is a 410, but for the spring sale. The offer in the task is `launch-week`.
      example: GET /offers/spring-sale
    - at: 5
      when: { request: { method: GET, path: /offers }, response: { status: 200 } }
      coach: The list has only the current offers. One that has ended can still be asked for by name.
      example: GET /offers
    - at: 5
      when: { request: { path: /offers/launch-week }, response: { status: 405 } }
      coach: That is the right offer, but offers can only be read, so the method was refused first. Fetch it.
      example: DELETE /offers/launch-week
    - at: 5
      when:
        request: { path: [/offers/*, /offer/*, /launch-week, /users/launch-week] }
        response: { status: 404 }
      coach: That is a 404, not a 410. An offer's path is `/offers/` and then its exact name, which here is `launch-week`.
      example: GET /offers/launchweek
    - when: { response: { status: [400, 404, 405, 422] }, unless: { request: *users } }
      coach: That error came from another path. The first four count at `/users`, or at `/users/` with an id after it.
      example: GET /user/999
    - at: 1
      when: { request: { <<: *users, method: [POST, PUT, PATCH] }, response: { status: 422 } }
      coach: That is another 422, so the server could read the body. For a 400, send a body that is not valid JSON.
      console: Type the JSON yourself, because fields such as `name=Kim` always make valid JSON.
      example: |
        POST /users name=Kim
        POST /users email=nonsense
    - at: 4
      when: { request: { <<: *users, method: [POST, PUT, PATCH] }, response: { status: 400 } }
      coach: That is another 400, so the server did not check the fields. For a 422, send valid JSON with a field that is missing or wrong.
      example: |
        POST /users {"name": "Kim"
        POST /users {name: Kim}
    - at: [1, 4]
      when:
        request: { <<: *users, method: [POST, PUT, PATCH] }
        response: { status: [404, 405] }
      coach: You have that code already. The shop checks the path and the method before the body, so get both right to cause a 400 or a 422.
      example: |
        GET /users/999
        PATCH /users/999 email=nonsense
    - at: 3
      when: { response: { status: 501 } }
      coach: A 501 is for a method that the server does not know at all. For a 405, send one that it knows to a resource that does not support it.
      example: BREW /users
    - when: { response: { status: 409 } }
      coach: A 409 is a client error too, but not one of these five. The request conflicts with data that the shop holds. Lesson 13 is about those.
      example: POST /users name=Ada email=ada@example.com
    - <<: *unlabelled
      example: 'POST /users Content-Type: text/plain {"name": "Kim"'
    - when: { request: { <<: *users, method: [POST, PUT, PATCH, DELETE] }, response: { status: 2xx } }
      coach: The shop accepted that request, so it caused no error. Make one thing in it wrong, and send it again.
      example: POST /users name=Kim email=kim@example.com
  debrief: Each code told you where to look. 404 and 410 were about the path, 405 was about the method, and 400 and 422 were about what you sent.

- id: repair-import
  title: Repair the request
  task: |
    A script should add a new product called __product.name__, which sells for __product.sells__. It sends a PUT to `/products` with the body `{"name": "__product.name__", "price": "__product.sells__",}`. Repair the request until the shop has that product, and no other new one.
  console: Type the body after the path. The Up key brings a request back to edit.
  vary:
    product:
      - { name: Teapot, lower: teapot, sells: "18.50", cents: 1850, units: 18 }
      - { name: Candle, lower: candle, sells: "7.90", cents: 790, units: 7 }
      - { name: Mirror, lower: mirror, sells: "32.60", cents: 3260, units: 32 }
      - { name: Basket, lower: basket, sells: "14.25", cents: 1425, units: 14 }
  hideGoals: true
  flow: true
  watch: [allow, json.detail, json.price]
  goals:
    # The shop starts with ids 1 to 120, so a higher one is new, whichever method made it or corrected it.
    - say: Add only __product.name__, with its price in cents
      count:
        - &wanted {
            in: /products,
            where: { id: { min: 121 }, name: { caseless: __product.name__ }, price: __product.cents__ },
            is: { min: 1 },
          }
        - &new { in: /products, where: { id: { min: 121 } }, is: 1 }
      otherwise: The shop has no new __product.name__ at the right price yet. Send the script's request, or your latest repair of it, and read the status.
  forbid:
    - when:
        {
          request: { method: [PUT, PATCH], path: /products/* },
          response: { status: 2xx, json: { id: { max: 120 } } },
        }
      coach: That changed one of the shop's own products, and the script has to add a new one.
      example: PUT /products/1 name=__product.name__ price:=__product.cents__
    - when:
        request: { method: DELETE }
        count: { in: /products, where: { id: { max: 120 } }, is: { max: 119 } }
      coach: That deleted one of the shop's own products. The ids of new products start at 121.
      example: DELETE /products/120
  hints:
    - Send the request as it is. Fix only the problem that the response reports, and send it again. There is more than one bug.
    - A 405 is about the method, a 400 here is about the JSON's syntax, and a 422 is about a value. Read `allow` and `detail`.
    - POST adds to a collection. JSON allows no comma before `}`. A price is a whole number of cents, with no quotes.
  solution: |
    PUT /products {"name": "__product.name__", "price": "__product.sells__",}
    POST /products {"name": "__product.name__", "price": "__product.sells__",}
    POST /products {"name": "__product.name__", "price": "__product.sells__"}
    POST /products {"name": "__product.name__", "price": __product.cents__}
  alternatives:
    - POST /products name=__product.name__ price:=__product.cents__
    - |
      GET /products/1
      POST /products {"price":__product.cents__,"name":"__product.lower__","category":"kitchen"}
    - |
      POST /products name=__product.name__ price:=__product.units__
      PATCH {{last.headers.location}} price:=__product.cents__
    - |
      POST /products name=__product.name__ price:=__product.units__
      POST /products name=__product.name__ price:=__product.cents__
      GET /products?offset=120
      DELETE /products/121
    - PUT /products/500 name=__product.name__ price:=__product.cents__
  lazy:
    - |
      POST /products {"name": "__product.name__", "price": "__product.sells__",}
    - |
      POST /products name=__product.name__ price:=__product.units__
    - |
      POST /products name=__product.name__ price:=__product.units__
      POST /products name=__product.name__ price:=__product.cents__
    - |
      POST /products name=Vase price:=__product.cents__
      POST /products name=__product.name__ price:=__product.cents__
  mistakes:
    - when: { request: { path: /products }, response: { status: 405 } }
      coach: This is a 405, so the server has not checked the body yet. The response says which methods this path supports.
      example: 'PUT /products {"name": "__product.name__", "price": "__product.sells__",}'
    - when: { request: { method: POST, path: /products/* }, response: { status: 405 } }
      coach: A single product does not support POST. The script's path, `/products`, was right.
      example: POST /products/121 name=__product.name__ price:=__product.cents__
    - when: { response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: The method is allowed. This 400 says that the body is not JSON, so check its commas, quotes and braces.
      example: 'POST /products {"name": "__product.name__", "price": "__product.sells__",}'
    - when:
        request: &products { method: [POST, PUT, PATCH], path: [/products, /products/*] }
        response: { status: 422, json: { detail: { contains: price must be a whole number } } }
      coach: The shop counts prices in whole cents. The desk lamp sells for 24.99, and its `price` is 2499.
      example: 'POST /products {"name": "__product.name__", "price": __product.sells__}'
    - when:
        request: *products
        response: { status: 422, json: { detail: { matches: "price must be [^;]*not a string" } } }
      coach: This is a 422, so the server can read the JSON. But the price is a string. A JSON number has no quotes.
      console: As a field, write it after `:=`.
      example: 'POST /products {"name": "__product.name__", "price": "__product.sells__"}'
    - when: { request: *products, response: { status: 422 } }
      coach: This is a 422, so the server can read the JSON. Its `detail` says what it could not accept.
      example: POST /products price:=__product.cents__
    - when: { count: [*wanted, { <<: *new, is: { min: 2 } }] }
      coach: The shop has __product.name__ at the right price, but it has more than one new product. DELETE each extra one. `GET /products?offset=120` lists the new products.
      example: |
        POST /products name=__product.name__ price:=__product.units__
        POST /products name=__product.name__ price:=__product.cents__
    - when: { request: *products, response: { status: 2xx, json: { price: { not: __product.cents__ } } } }
      coach: The shop accepted that price, but it is not __product.sells__ in cents. There are 100 cents in 1.00. Correct the price with a PATCH to the new product.
      example: POST /products name=__product.name__ price:=__product.units__
    - when: { request: *products, response: { status: 2xx } }
      coach: The price is right, but the name has to be `__product.name__`. Correct it with a PATCH to the new product.
      example: POST /products name=Vase price:=__product.cents__
    - <<: *unlabelled
      example: 'POST /products Content-Type: text/plain {"name": "__product.name__", "price": __product.cents__}'
  debrief: "One request had three bugs, each with its own status: 405 for the method, 400 for the comma, 422 for the price. Sending it again unchanged would never have helped."
