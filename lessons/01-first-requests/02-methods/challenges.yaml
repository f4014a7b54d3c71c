- id: create
  title: Add a product
  task: POST a new product to `/products`, with the `name` __product.name__ and a `price` of __price__. Then GET it from the path that the response gives you.
  vary:
    product:
      - { name: Wall clock, lower: wall clock }
      - { name: Door mat, lower: door mat }
      - { name: Fruit bowl, lower: fruit bowl }
    price: { min: 1600, max: 2900, step: 100 }
  goals:
    - say: Create __product.name__, at __price__ cents
      request: { method: POST, path: /products }
      response: { status: 201, json: { name: { caseless: __product.name__ }, price: __price__ } }
      met: The `201` says that the product exists now. Its path is in `Location`.
      remember: { location: response.headers.location }
    - say: Follow `Location` to your new product
      request: { method: GET, path: $location }
      response: { status: 200 }
  hints:
    - for: [1]
      text: "It takes two requests. The first has a body with two fields, and its response says where to send the second."
    - for: [1]
      text: "A string goes after `=`, in quotes if it has a space. A number goes after `:=`."
    - for: [1]
      text: 'Send `POST /products name="__product.name__" price:=…` with the price filled in.'
    - for: [2]
      text: "The new path is in the `location` header of the 201. Directly after the POST, you can send `GET {{last.headers.location}}`."
  solution: |
    POST /products name="__product.name__" price:=__price__
    GET {{last.headers.location}}
  alternatives:
    - |
      POST /products {"price":__price__, "name": "__product.lower__", "stock": 5}
      GET /products
      GET /products/121
    - |
      POST /products name="__product.name__" price=__price__
      POST /products name="__product.name__" price:=22
      POST /products name="__product.name__" price:=__price__
      GET {{last.headers.location}}
    - |
      POST /products name="__product.name__" price:=__price__
      POST /products name="__product.name__" price:=__price__
      GET {{last.headers.location}}
    - |
      POST /products name="__product.name__" price:=__price__
      DELETE /products/121
      GET /products/121
      POST /products name="__product.name__" price:=__price__
      GET {{last.headers.location}}
  lazy:
    - |
      POST /products name="__product.name__" price:=__price__
      GET /products
    - |
      POST /products name=Teapot price:=1500
      GET {{last.headers.location}}
  mistakes:
    - at: 1
      when: { request: { method: [POST, PUT, PATCH], path: /products/* } }
      coach: That path names one item. A new product has no id yet, so POST it to the collection, `/products`, and the server picks one.
      example: POST /products/121 name="__product.name__" price:=__price__
    - at: 1
      when: { request: { method: GET, path: /products, body: { present: true } } }
      coach: GET only reads, so this shop ignored the body and made nothing. The method that adds a product is POST.
      example: GET /products name="__product.name__" price:=__price__
    - &price-as-text
      when:
        { response: { status: 422, json: { detail: { contains: "price must be a number, not a string" } } } }
      coach: The request's body has the price as a string, in quotes, and the shop needs a number.
      console: Write `price:=` with the colon, then only the digits.
      example: POST /products name="__product.name__" price=__price__
    - &not-cents
      when: { response: { status: 422, json: { detail: { contains: price must be a whole number } } } }
      coach: Prices here are whole numbers of cents, so 12.50 is written `1250`.
      example: POST /products name="__product.name__" price:=22.5
    - &no-body
      when: { response: { status: 400, json: { detail: { contains: needs a JSON body } } } }
      coach: That request had no body. Send the product's fields in a JSON body.
      console: Put them after the path, as `name=Teapot` or `price:=5`. A colon alone, as in `name:`, makes a header.
      curl: Give the body with `-d`.
      example: "POST /products name: __product.name__ price: __price__"
    - &broken-json
      when: { response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: 'The server could not read that body as JSON. Check the double quotes, commas and braces against `{"name": "Teapot", "price": 1500}`.'
      example: 'POST /products {name: "__product.name__", price: __price__}'
    - &unlabelled
      when: { response: { status: 415 } }
      coach: "The request did not say that its body is JSON. It needs the header `Content-Type: application/json`."
      console: The console adds it if you give no `Content-Type`.
      curl: Add it with `-H`.
      example: 'POST /products Content-Type: application/x-www-form-urlencoded {"name": "__product.name__", "price": __price__}'
    - at: 1
      when: { request: { method: POST, path: /products }, response: { status: 422 } }
      coach: The shop refused that body, and `detail` in the response says why. It needs two fields, `name` and `price`, in lower case.
      example: POST /products name="__product.name__"
    - at: 1
      when: { request: { method: POST, path: /products }, response: { status: 201 } }
      coach: That made a product, but not __product.name__ at __price__. Compare its name and price with the task, then POST again. The extra product does no harm here.
      example: POST /products name="__product.name__" price:=22
    - at: 1
      when: { request: { method: GET, path: /products/* }, response: { status: 200 } }
      coach: That only read a product. First you need a POST that creates __product.name__, with a price of exactly __price__.
      example: GET /products/1
    - at: 2
      when: { request: { method: POST, path: /products }, response: { status: 201 } }
      coach: That made one more product, as each successful POST here does. To read your product, GET the path in the `location` header of its 201.
      example: |
        POST /products name="__product.name__" price:=__price__
        POST /products name="__product.name__" price:=__price__
    - at: 2
      when: { request: { path: $location }, response: { status: [204, 404] } }
      coach: That product has been deleted. POST another, and follow the new `Location`.
      example: |
        POST /products name="__product.name__" price:=__price__
        DELETE /products/121
  debrief: You chose the name and the price, and the server chose the path. A client that follows `Location` never needs to know how the server builds its paths.

- id: three-jobs
  title: Update the catalog
  task: The kettle, product 8, now costs __sale__ cents. Product 9 is now a Stool at __stool__ cents, with no category and no stock. The shop no longer sells product __gone__.
  needs: [/products/8, /products/9]
  order: any
  vary:
    sale: { min: 2900, max: 3100, step: 50 }
    stool: { min: 1900, max: 2400, step: 100 }
    gone: [14, 11, 15]
  goals:
    - say: Product 8 costs __sale__, and its other fields are unchanged
      state:
        /products/8: { name: Kettle, price: __sale__, category: kitchen, stock: 2 }
      otherwise: &unticked That did not finish any of the remaining jobs. They are about the items `/products/8`, `/products/9` and `/products/__gone__`.
    - say: Product 9 is a Stool at __stool__, with no category or stock
      state:
        /products/9: { name: { caseless: Stool }, price: __stool__, category: null, stock: 0 }
      otherwise: *unticked
    - say: Product __gone__ is gone
      state: { /products/__gone__: absent }
      otherwise: *unticked
  forbid:
    - when:
        request: { method: DELETE, path: /products/* }
        response: { status: 204 }
        unless:
          { request: { path: [/products/8, /products/9, /products/__gone__, /products/121, /products/122] } }
      coach: That product was not one of the three jobs, and now it is gone.
      example: DELETE /products/13
  hints:
    - for: [1, 2, 3]
      text: "Each request goes to one item. Does the job change a part of it, replace all of it, or remove it?"
    - for: [1, 2]
      text: "PATCH keeps the fields that you leave out, and PUT does not."
    - for: [1]
      text: "PATCH `/products/8` with only `price:=__sale__`."
    - for: [2]
      text: "PUT a `name` and a `price` to `/products/9`."
    - for: [3]
      text: "DELETE needs only the path of product __gone__."
  solution: |
    PATCH /products/8 price:=__sale__
    PUT /products/9 name=Stool price:=__stool__
    DELETE /products/__gone__
  alternatives:
    - |
      DELETE /products/__gone__
      GET /products/9
      PUT /products/9 {"name": "stool", "price": __stool__}
      PATCH /products/8 {"price":__sale__}
    - |
      GET /products/8
      PUT /products/8 name=Kettle price:=__sale__ category=kitchen stock:=2
      PATCH /products/9 name=Stool price:=__stool__ category:=null stock:=0
      DELETE /products/__gone__
    - |
      PUT /products/8 name=Kettle price:=__sale__
      PATCH /products/8 category=kitchen stock:=2
      PATCH /products/9 name=Stool price:=__stool__
      PUT /products/9 name=Stool price:=__stool__
      DELETE /products/__gone__
    - |
      DELETE /products/9
      PUT /products/9 name=Stool price:=__stool__
      PATCH /products/8 price:=__sale__
      DELETE /products/__gone__
  lazy:
    - |
      PATCH /products/8 price:=__sale__
      PATCH /products/9 name=Stool price:=__stool__
      DELETE /products/__gone__
    - |
      PUT /products/8 name=Kettle price:=__sale__
      PUT /products/9 name=Stool price:=__stool__
      DELETE /products/__gone__
  mistakes:
    - when: { request: { method: GET, body: { present: true } } }
      coach: &get-reads GET only reads, so this shop ignored the body and changed nothing. Choose a method that writes.
      example: GET /products/8 price:=__sale__
    - when: { request: { method: GET }, response: { status: 200 } }
      coach: A GET changes nothing, so look as often as you like. Each job takes one of the other methods.
      example: GET /products/8
    - &post-to-item
      when: { request: { method: POST, path: /products/* }, response: { status: 405 } }
      coach: In this shop POST only adds to a collection. An item that exists is changed with PATCH or PUT.
      example: POST /products/8 price:=__sale__
    - &write-to-collection
      when: { request: { method: [PUT, PATCH, DELETE], path: /products } }
      coach: That path means all the products, so the shop refused. Put the id of one item in the path, as in `/products/2`.
      example: DELETE /products
    - when: { request: { method: POST, path: /products }, response: { status: 201 } }
      coach: That added a product with a new id, and left the others as they were. Each job here is about an item that already exists.
      example: POST /products name=Stool price:=__stool__
    - <<: *price-as-text
      example: PATCH /products/8 price=__sale__
    - <<: *not-cents
      example: PATCH /products/8 price:=29.5
    - <<: *no-body
      example: "PATCH /products/8 price: __sale__"
    - <<: *broken-json
      example: "PATCH /products/8 {price: __sale__}"
    - <<: *unlabelled
      example: 'PATCH /products/8 Content-Type: text/plain {"price": __sale__}'
    - &partial-put
      when:
        request: { method: PUT, path: /products/* }
        response: { status: 422, json: { detail: { contains: is required } } }
      coach: PUT sends the whole product, so the shop wants at least a `name` and a `price`. To change only a part, there is another method.
      example: PUT /products/8 price:=__sale__
    - &refused
      when: { response: { status: 422 } }
      coach: The shop refused that body and changed nothing. `detail` in the response says what to fix.
      example: PATCH /products/8 cost:=__sale__
    - when:
        request: { method: PUT, path: /products/8 }
        response: { status: 2xx, json: { name: Kettle } }
        unless: { state: { /products/8: { category: kitchen, stock: 2 } } }
      coach: PUT replaced the whole product, so the kettle no longer has its old `category` and `stock`. PATCH them back to `kitchen` and 2.
      console: Or start again with `:reset`.
      example: PUT /products/8 name=Kettle price:=__sale__
    - when:
        request: { method: [PUT, PATCH], path: /products/8 }
        response: { status: 2xx }
        unless: { state: { /products/8: { name: Kettle, category: kitchen, stock: 2 } } }
      coach: More than the price has changed. The kettle needs the name `Kettle`, the category `kitchen` and a stock of 2.
      console: Put those back, or start again with `:reset`.
      example: PATCH /products/8 name=Pot price:=__sale__
    - when:
        request: { method: [PUT, PATCH], path: /products/8 }
        response: { status: 2xx, json: { price: { not: __sale__ } } }
      coach: That is the right product, but its price needs to be __sale__.
      example: PATCH /products/8 price:=29
    - when: { request: { path: /products/9, json: { category: "null" } } }
      coach: You sent the string `"null"`. In JSON, "no value" is `null`, without quotes.
      console: Write `category:=null`, with the colon.
      example: PATCH /products/9 category=null
    - when:
        request: { method: PATCH, path: /products/9 }
        response: { status: 200 }
        unless: { state: { /products/9: { category: null, stock: 0 } } }
      coach: PATCH keeps what you leave out, and product 9 still has a category or some stock. Which method replaces the whole item?
      example: PATCH /products/9 name=Stool price:=__stool__
    - when:
        request: { method: [PUT, PATCH], path: /products/9 }
        response: { status: 2xx }
        unless:
          {
            state: { /products/9: { name: { caseless: Stool }, price: __stool__, category: null, stock: 0 } },
          }
      coach: Compare the response with the job. Product 9 needs the name `Stool` and the price __stool__, with no category and no stock.
      example: PUT /products/9 name=Stool price:=__stool__ category=furniture
    - when: { request: { method: [PUT, PATCH], path: /products/__gone__ }, response: { status: 2xx } }
      coach: Product __gone__ is still in the shop, whatever its fields say. One method removes the item itself.
      example: PATCH /products/__gone__ stock:=0
    - when: { request: { method: [GET, DELETE], path: /products/__gone__ }, response: { status: 404 } }
      coach: Product __gone__ is gone, as the 404 confirms. That job is done.
      example: |
        DELETE /products/__gone__
        GET /products/__gone__
  debrief: The three paths had the same shape, and the method made the difference. PATCH changed a part, PUT replaced the whole and DELETE removed the item.

- id: wrong-method
  title: Fix Sam's mistake
  task: "Sam tried to lower the price of the headphones, product 10, but the price did not change. Sam's request got a `201` with `location: /products/121`. Find the price that Sam wanted, and change only the price of product 10. Also undo what Sam's request did."
  needs: [/products/10]
  flow: true
  watch: [json.price, location, json.detail]
  stage:
    - send: { method: POST, path: /products, json: { name: Headphones, price: __price__ } }
  hideGoals: true
  vary:
    price: { min: 5475, max: 6375, step: 100 }
  goals:
    - say: Find out what price Sam wanted
      response: { status: 200, body: { matches: '"price":\s*__price__\b' } }
      unless: { request: { path: /products/10 } }
      met: Sam's request created a second product, which has the price that Sam wanted.
      otherwise: You have not found Sam's price yet. The `201` and its `location` say what Sam's request did, and where.
    - say: Product 10 has that price, and its other fields are unchanged
      state:
        /products/10: &on-sale { name: Headphones, price: __price__, category: electronics, stock: 26 }
      otherwise: You have seen the price that Sam wanted. It belongs on `/products/10`.
    # Product 10 is checked again, so that a pass describes the shop as it is left.
    # 122 to 124 are the copies that a learner can POST before `forbid` ends the try.
    - say: No extra product is left in the shop
      state:
        /products/10: *on-sale
        /products/121: absent
        /products/122: absent
        /products/123: absent
        /products/124: absent
      otherwise: Product 10 must keep Sam's price, and every extra product must be removed. Sam's was 121. Any that you added start at 122.
  forbid:
    - at: 1
      when:
        request: { method: [PUT, PATCH, DELETE], path: /products/121 }
        unless: { state: { /products/121: { price: __price__ } } }
      coach: That product was the only record of Sam's price, and you had not read it yet. Look before you change or remove something.
      example: DELETE /products/121
    - when:
        request: { method: DELETE, path: /products/* }
        response: { status: 204 }
        unless:
          { request: { path: [/products/10, /products/121, /products/122, /products/123, /products/124] } }
      coach: That was not the product that Sam's request created, and now it is gone.
      example: DELETE /products/12
    - allow: 3
      when: { request: { method: POST, path: /products }, response: { status: 201 } }
      coach: Each of those POSTs added another product, so the shop now has several that nobody wanted.
      example: |
        POST /products name=Headphones price:=__price__
        POST /products name=Headphones price:=__price__
        POST /products name=Headphones price:=__price__
        POST /products name=Headphones price:=__price__
  hints:
    - for: [1]
      text: "A price change would get a 200. What does a 201 tell you, and what is `location` for?"
    - for: [1]
      text: "Sam used POST, which made a second product. GET `/products/121` and read its price."
    - for: [2]
      text: "PATCH `/products/10` with only the price that you found."
    - for: [3]
      text: "DELETE the product that Sam's request created."
  solution: |
    GET /products/121
    PATCH /products/10 price:=__price__
    DELETE /products/121
  alternatives:
    - |
      GET /products/10
      GET /products/121
      DELETE /products/121
      PUT /products/10 {"name": "Headphones", "price": __price__, "category": "electronics", "stock": 26}
    - |
      GET /products?offset=120
      PATCH /products/10 {"price":__price__}
      DELETE /products/121
    - |
      GET /products/121
      PUT /products/10 name=Headphones price:=__price__
      PATCH /products/10 category=electronics stock:=26
      DELETE /products/121
    - |
      GET /products/121
      POST /products name=Headphones price:=__price__
      PATCH /products/10 price:=__price__
      DELETE /products/121
      DELETE /products/122
  lazy:
    - |
      PATCH /products/10 price:=5475
      DELETE /products/121
    - |
      GET /products/121
      PATCH /products/10 price:=__price__
  mistakes:
    - when: { request: { method: GET, body: { present: true } } }
      coach: *get-reads
      example: GET /products/10 price:=__price__
    - when: { request: { method: POST, path: /products }, response: { status: 201 } }
      coach: That was Sam's mistake too. POST added another product, and did not change product 10. Remove this one as well. Its path is in `Location`.
      example: POST /products name=Headphones price:=__price__
    - <<: *post-to-item
      example: POST /products/10 price:=__price__
    - *write-to-collection
    - <<: *price-as-text
      example: PATCH /products/10 price=__price__
    - <<: *not-cents
      example: PATCH /products/10 price:=54.75
    - <<: *no-body
      example: "PATCH /products/10 price: __price__"
    - <<: *broken-json
      example: "PATCH /products/10 {price: __price__}"
    - <<: *unlabelled
      example: 'PATCH /products/10 Content-Type: text/plain {"price": __price__}'
    - <<: *partial-put
      example: PUT /products/10 price:=__price__
    - <<: *refused
      example: PATCH /products/10 cost:=__price__
    - when:
        request: { method: [PUT, PATCH], path: /products/10 }
        response: { status: 2xx }
        unless: { state: { /products/10: { name: Headphones, category: electronics, stock: 26 } } }
      coach: More than the price has changed. Product 10 needs the name `Headphones`, the category `electronics` and a stock of 26.
      console: Put those back, or start again with `:reset`.
      example: |
        GET /products/121
        PUT /products/10 name=Headphones price:=__price__
    - at: 1
      when: { request: { method: [PUT, PATCH], path: /products/10 }, response: { status: 2xx } }
      coach: You have not read Sam's price yet, and you do not need to guess it. The 201 means that Sam's request created something that you can read.
      example: PATCH /products/10 price:=5900
    - at: [2, 3]
      when:
        request: { method: [PUT, PATCH], path: /products/10 }
        response: { status: 2xx, json: { price: { not: __price__ } } }
      coach: That is the right product, but the price that Sam wanted was __price__.
      example: |
        GET /products/121
        PATCH /products/10 price:=5457
    - at: 2
      when: { request: { method: DELETE, path: /products/121 }, response: { status: 204 } }
      coach: Sam's extra product is gone, which is right. Its price was __price__, and product 10 still needs that price.
      example: |
        GET /products/121
        DELETE /products/121
    - at: 3
      when:
        request: { method: [GET, PUT, PATCH], path: /products/121 }
        response: { status: 2xx }
      coach: Product 121 is still in the shop, and Sam never meant it to exist.
      example: |
        GET /products/121
        PATCH /products/10 price:=__price__
        PATCH /products/121 stock:=0
  debrief: Sam sent a POST to the collection, but needed a PATCH to the item. The 201 showed that. A success status means that the server did what the request said, even if the sender wanted something else.
