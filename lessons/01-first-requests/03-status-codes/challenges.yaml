- id: follow-allow
  title: Take the server's advice
  task: Send `POST /products/3 price:=799` to cut the price of the mug. Read the `allow` header of the refusal, then make the change with a method from it.
  needs: [/products/3]
  order: any
  goals:
    - say: POST to product 3, and get a 405
      request: { method: POST, path: /products/3 }
      response: { status: 405 }
      otherwise: To see the refusal, send `POST /products/3 price:=799`.
    - say: Set its price to 799, and leave its other fields as they are
      request: { method: [PATCH, PUT], path: /products/3 }
      response: { status: 200 }
      state:
        /products/3: { <<: &mug { name: Coffee mug, category: kitchen, stock: 36 }, price: 799 }
      otherwise: The 405 listed the methods that `/products/3` takes. Use one of them to set `price` to 799.
  hints:
    - Send the POST as the task has it. The `allow` header is in the response, above the body.
    - Two of the allowed methods edit a product. PATCH changes only the fields that you send.
    - After the 405, send the same line with `PATCH` in place of `POST`.
  solution: |
    POST /products/3 price:=799
    PATCH /products/3 price:=799
  alternatives:
    - |
      POST /products/3 {"price": 799}
      GET /products/3
      PUT /products/3 {"name": "Coffee mug", "price": 799, "category": "kitchen", "stock": 36}
    - |
      PATCH /products/3 price:=799
      POST /products/3
      PATCH /products/3 { "price" : 799 }
    - |
      POST /products/3 price:=799
      PUT /products/3 price:=799
      PUT /products/3 name="Coffee mug" price:=799
      PATCH /products/3 category=kitchen stock:=36
  mistakes:
    - at: 2
      when: { request: { path: /products/3 }, response: { status: 405 } }
      coach: Another 405, because that method is not in the `allow` header. Pick one that is.
      example: |
        POST /products/3 price:=799
        POST /products/3 price:=799
    - when:
        request: { method: [PATCH, PUT], path: /products/3, json: { price: { is: "799" } } }
        response: { status: 422 }
      coach: That method is allowed, but the price went as text. `price:=799` sends a number.
      example: |
        POST /products/3 price:=799
        PATCH /products/3 price=799
    - when: { request: { method: PUT, path: /products/3 }, response: { status: 422 } }
      coach: PUT is allowed, but it replaces the product, so it needs a whole, valid one. Another allowed method changes only the fields that you send.
      example: |
        POST /products/3 price:=799
        PUT /products/3 price:=799
    - when:
        request: { method: [PATCH, PUT], path: /products/3 }
        response: { status: 200 }
        unless: { state: { /products/3: *mug } }
      coach: More than the price has changed. The product had `name="Coffee mug"`, `category=kitchen` and `stock:=36`. Put those back, or `:reset`.
      example: |
        POST /products/3 price:=799
        PUT /products/3 name="Coffee mug" price:=799
    - &unlabelled
      when: { response: { status: 415 } }
      coach: "A 415 means that the server does not take the body in that format. Send JSON, and in curl add `-H 'Content-Type: application/json'`."
      example: |
        POST /products/3 price:=799
        PATCH /products/3 Content-Type: text/plain {"price": 799}
  debrief: The POST had the right path and the right body. A 405 is about the method, and `Allow` saves you from guessing.

- id: collect-errors
  title: Collect them all
  task: Cause these five errors, in any order. Get the first four from `/users` or a user in it; a user has a `name` and an `email`. For the last, an old flyer mentions an offer called `launch-week`.
  order: any
  goals:
    - say: A 400 from the users
      request: &users { path: [/users, /users/*, /users/*/orders] }
      response: { status: 400 }
      otherwise: &keep-looking Pick a code that you still need, and ask what has to be wrong to cause it. Is it the path, the method or the body?
    - say: A 404 for a user who does not exist
      request: { path: [/users/*, /users/*/orders] }
      response: { status: 404 }
      otherwise: *keep-looking
    - say: A 405 from the users
      request: *users
      response: { status: 405 }
      otherwise: *keep-looking
    - say: A 422 from the users
      request: *users
      response: { status: 422 }
      otherwise: *keep-looking
    - say: A 410 for the offer on the flyer
      request: { path: /offers/launch-week }
      response: { status: 410 }
      otherwise: *keep-looking
  hints:
    - Start from a request that would work, and break one thing at a time. Two of the codes are about the path, one is about the method, and two are about the body.
    - 400 is broken JSON, 404 an unused id, 405 a method that the resource does not take, and 422 good JSON with a bad field. Offers are under `/offers`.
    - POST to `/users` a body with no closing brace, then one with a name and no email. GET user 999. DELETE the whole collection. GET the offer by its name, under `/offers`.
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
  mistakes:
    - at: 5
      when: { request: { path: /offers/spring-sale }, response: { status: 410 } }
      coach: That is a 410, but for the spring sale. The offer on the flyer is `launch-week`.
      example: GET /offers/spring-sale
    - at: 5
      when: { request: { method: GET, path: /offers }, response: { status: 200 } }
      coach: The list has only the offers that are running. One that has ended can still be asked for by name.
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
      when: { request: *users, response: { status: 422 } }
      coach: Another 422, so the server could read that body. For a 400, type the JSON yourself and break it. `name=text` always builds good JSON.
      example: |
        POST /users name=Kim
        POST /users email=nonsense
    - at: 4
      when: { request: { <<: *users, method: [POST, PUT, PATCH] }, response: { status: 400 } }
      coach: Another 400, so the server never got as far as the fields. For a 422, send good JSON with a field that is missing or wrong.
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
      coach: A 501 is for a method that the server does not know at all. For a 405, send one that it knows to a resource that does not take it.
      example: BREW /users
    - when: { response: { status: 409 } }
      coach: A 409 is a client error too, but not one of these five. The request clashed with data that the shop holds. Lesson 13 is about those.
      example: POST /users name=Ada email=ada@example.com
    - <<: *unlabelled
      example: 'POST /users Content-Type: text/plain {"name": "Kim"'
    - when: { request: { <<: *users, method: [POST, PUT, PATCH, DELETE] }, response: { status: 2xx } }
      coach: The shop accepted that, so there is no error to collect. Break one thing in the request, and send it again.
      example: POST /users name=Kim email=kim@example.com
  debrief: Each code told you where to look. 404 and 410 pointed at the path, 405 at the method, and 400 and 422 at what you sent there.

- id: repair-import
  title: Repair the request
  task: |
    A script fails to add a teapot that sells for 18.50. Its request is this step's example. Repair it.
  goals:
    # The shop starts with ids 1 to 120, so a higher one is new, whichever method made it or corrected it.
    - say: Add a new product called Teapot, with its price in cents
      request: { method: [POST, PUT, PATCH], path: [/products, /products/*] }
      response:
        status: [200, 201]
        json: { id: { min: 121 }, name: { caseless: Teapot }, price: 1850 }
      otherwise: The shop has no new Teapot at the right price yet. Send the script's request, or your latest repair of it, and see what the status points at.
  forbid:
    - when:
        {
          request: { method: [PUT, PATCH], path: /products/* },
          response: { status: 2xx, json: { id: { max: 120 } } },
        }
      coach: That changed one of the shop's own products, and the teapot has to be a new one.
      example: PUT /products/1 name=Teapot price:=1850
  hints:
    - Send the request as it is. Fix only what the status points at, and send it again. There is more than one fault.
    - A 405 is the method, a 400 here is the JSON's syntax, and a 422 is a value. Read `allow` and `detail`.
    - A collection takes POST. JSON allows no comma before `}`. A price is a whole number of cents, with no quotes.
  solution: |
    PUT /products {"name": "Teapot", "price": "18.50",}
    POST /products {"name": "Teapot", "price": "18.50",}
    POST /products {"name": "Teapot", "price": "18.50"}
    POST /products {"name": "Teapot", "price": 1850}
  alternatives:
    - POST /products name=Teapot price:=1850
    - |
      GET /products/1
      POST /products {"price":1850,"name":"teapot","category":"kitchen"}
    - |
      POST /products name=Teapot price:=18
      PATCH {{last.headers.location}} price:=1850
    - PUT /products/500 name=Teapot price:=1850
  mistakes:
    - when: { request: { path: /products }, response: { status: 405 } }
      coach: A 405, so the server has not looked at the body yet. Which method in `allow` adds to a collection?
      example: 'PUT /products {"name": "Teapot", "price": "18.50",}'
    - when: { request: { method: POST, path: /products/* }, response: { status: 405 } }
      coach: A single product does not take POST. The script's path, `/products`, was right.
      example: POST /products/121 name=Teapot price:=1850
    - when: { response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: The method got through. This 400 says that the body is not JSON, so check its commas, quotes and braces.
      example: 'POST /products {"name": "Teapot", "price": "18.50",}'
    - when:
        request: &products { method: [POST, PUT, PATCH], path: [/products, /products/*] }
        response: { status: 422, json: { detail: { contains: price must be a whole number } } }
      coach: The shop counts prices in whole cents. The desk lamp sells for 24.99, and its `price` is 2499.
      example: 'POST /products {"name": "Teapot", "price": 18.50}'
    - when:
        request: *products
        response: { status: 422, json: { detail: { matches: "price must be [^;]*not a string" } } }
      coach: A 422, so the server can read the JSON. But the price is text. A JSON number has no quotes, and the console sends one with `:=`.
      example: 'POST /products {"name": "Teapot", "price": "18.50"}'
    - when: { request: *products, response: { status: 422 } }
      coach: A 422, so the server can read the JSON. Its `detail` says what it could not accept.
      example: POST /products price:=1850
    - when: { request: *products, response: { status: 2xx, json: { price: { not: 1850 } } } }
      coach: The shop accepted that price, but it is not 18.50 in cents. There are 100 cents in 1.00. Correct the product, or add it again.
      example: POST /products name=Teapot price:=18
    - when: { request: *products, response: { status: 2xx } }
      coach: The price is right, but the name has to be `Teapot`. Correct the product, or add it again.
      example: POST /products name=Vase price:=1850
    - <<: *unlabelled
      example: 'POST /products Content-Type: text/plain {"name": "Teapot", "price": 1850}'
  debrief: "One request had three kinds of fault, each with its own status: 405 for the method, 400 for the comma, 422 for the price. Sending it again unchanged would never have helped."
