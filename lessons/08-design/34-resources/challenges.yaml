- id: first-list
  title: From story to requests
  task: Ben (user 2) wants a wish list called __l.name__, with the __l.product__ (product __l.id__) on it. POST the list to `/wish-lists`, then PUT the product under the list's path.
  needs: [/users/2, /products/__l.id__]
  vary:
    l:
      - { name: Office, product: office chair, id: 4, other: 8 }
      - { name: Kitchen, product: kettle, id: 8, other: 11 }
      - { name: Camping, product: lantern, id: 11, other: 4 }
  goals:
    - say: Create a list called __l.name__ for user 2
      count: { in: /wish-lists, where: &list { userId: 2, name: { caseless: __l.name__ } }, is: { min: 1 } }
      otherwise: POST to `/wish-lists`, with Ben's id as the number `userId` and __l.name__ as the `name`.
    - say: Put product __l.id__ on it
      count: { in: /wish-lists, where: { <<: *list, productIds: { contains: __l.id__ } }, is: { min: 1 } }
      otherwise: Next, PUT to the path of Ben's __l.name__ list, followed by `/products/__l.id__`.
  hints:
    - for: [1]
      text: Send `POST /wish-lists userId:=2 name=__l.name__`.
    - for: [2]
      text: The second request needs the list's id. The __l.product__ goes at `/wish-lists/ID/products/__l.id__`.
    - for: [2]
      text: Directly after the POST, send `PUT /wish-lists/{{last.json.id}}/products/__l.id__`.
  solution: |
    POST /wish-lists userId:=2 name=__l.name__
    PUT /wish-lists/{{last.json.id}}/products/__l.id__
  alternatives:
    - |
      POST /wish-lists userId:=1 name=__l.name__
      PATCH /wish-lists/{{last.json.id}} {"userId": 2}
      GET /products/__l.id__
      PUT /wish-lists/{{prev.json.id}}/products/__l.id__
  lazy:
    - |
      POST /wish-lists userId:=1 name=__l.name__
      PUT /wish-lists/{{last.json.id}}/products/__l.id__
    - |
      POST /wish-lists userId:=2 name=__l.name__
      PUT /wish-lists/1/products/__l.id__
    - |
      POST /wish-lists userId:=2 name=__l.name__
      PUT /wish-lists/{{last.json.id}}/products/__l.other__
  mistakes:
    - when: { request: { method: POST, path: /users/*/wish-lists } }
      coach: In this shop that path only lists a user's lists. Create one at `/wish-lists`, and name its owner in `userId`.
      example: POST /users/2/wish-lists name=__l.name__
    - when: { request: { method: POST, path: /wish-lists }, response: { status: 422 } }
      coach: A list needs a `name`, and a `userId` that is the number of an existing user. You add products afterwards.
      console: "`:=` sends a number."
      example: POST /wish-lists userId=2 name=__l.name__
    - at: 1
      when: { request: { method: POST, path: /wish-lists }, response: { status: 201 } }
      coach: That made a different list. The one for Ben needs `userId` 2 and the name __l.name__.
      example: POST /wish-lists userId:=1 name=Birthday
    - when:
        { request: { path: [/wish-lists/*/products, /wish-lists/*/products/*] }, response: { status: 405 } }
      coach: To add a product, send a PUT to a path that ends in the id of the product.
      example: |
        POST /wish-lists userId:=2 name=__l.name__
        POST /wish-lists/{{last.json.id}}/products productId:=__l.id__
    - when: { request: { method: PUT, path: /wish-lists/*/products/* }, response: { status: 404 } }
      coach: There is no such list, or no such product. `GET /wish-lists` shows the current ids.
      example: PUT /wish-lists/2/products/__l.id__
    - when: { request: { method: PUT, path: /wish-lists/*/products/__l.id__ }, response: { status: 2xx } }
      coach: The __l.product__ is now on another list, not on Ben's __l.name__ list. `GET /wish-lists` shows the id and owner of each list.
      console: A variable keeps its old id until you capture again.
      example: |
        POST /wish-lists userId:=1 name=Birthday
        :capture list id
        POST /wish-lists userId:=2 name=__l.name__
        PUT /wish-lists/{{list}}/products/__l.id__
  debrief: You did two things, "make" and "add", and neither verb is in a path. The methods POST and PUT expressed them.

- id: already-bought
  title: Remove it from her list
  task: Cleo (user 3) has been given the __p.name__ (product __p.id__). Remove it from her wish list, and leave everything else as it is.
  stage:
    - send: { method: POST, path: /wish-lists, json: { userId: 2, name: Kitchen } }
    - send: { method: PUT, path: "/wish-lists/{{staged.id}}/products/__p.id__" }
    - send: { method: POST, path: /wish-lists, json: { userId: 3, name: Kitchen } }
    - send: { method: PUT, path: "/wish-lists/{{staged.id}}/products/3" }
    - send: { method: PUT, path: "/wish-lists/{{staged.id}}/products/__p.id__" }
  vary:
    p: [{ id: 8, name: kettle }, { id: 13, name: café press }, { id: 11, name: lantern }]
  goals:
    - say: Remove only the __p.name__ from Cleo's list
      count:
        - { in: /wish-lists, where: { userId: 3, productIds: { is: [3] } }, is: 1 }
        - { in: /wish-lists, where: { userId: 3, productIds: { contains: __p.id__ } }, is: 0 }
      otherwise: Find the id of Cleo's list. Then decide which path means "product __p.id__ on that list".
  forbid:
    - when: { request: { method: DELETE, path: /products/* }, response: { status: 204 } }
      coach: That deleted a product from the whole shop. "This product on Cleo's list" is a different resource.
      example: DELETE /products/__p.id__
    - when: { request: { method: DELETE }, count: { in: /wish-lists, where: { userId: 3 }, is: 0 } }
      coach: That deleted Cleo's whole list. Remove only the __p.name__ from it.
      example: |
        GET /users/3/wish-lists
        DELETE /wish-lists/{{last.json.data[0].id}}
    - when:
        {
          request: { method: DELETE },
          count: { in: /wish-lists, where: { userId: 2, productIds: { contains: __p.id__ } }, is: 0 },
        }
      coach: That was Ben's list, and he still wants the __p.name__. Two lists can have the same name, so check `userId`.
      example: |
        GET /wish-lists?userId=2
        DELETE /wish-lists/{{last.json.data[0].id}}/products/__p.id__
  hints:
    - You cannot guess the list's id, so ask for it. A user's lists are nested as their orders are.
    - "`GET /users/3/wish-lists` has the id. The path that puts a product on a list takes another method too."
    - "After that GET, send DELETE to `/wish-lists/{{last.json.data[0].id}}/products/__p.id__`."
  solution: |
    GET /users/3/wish-lists
    DELETE /wish-lists/{{last.json.data[0].id}}/products/__p.id__
  alternatives:
    - |
      DELETE /wish-lists/3/products/__p.id__
      GET /wish-lists?userId=3
      curl -X DELETE {{base}}/wish-lists/{{last.json.data[0].id}}/products/__p.id__
    - |
      GET /users/3/wish-lists
      :capture list data[0].id
      DELETE /wish-lists/{{list}}/products/3
      PUT /wish-lists/{{list}}/products/3
      DELETE /wish-lists/{{list}}/products/__p.id__
    - |
      GET /users/3/wish-lists
      :capture list data[0].id
      DELETE /wish-lists/{{list}}/products/3
      DELETE /wish-lists/{{list}}/products/__p.id__
      PUT /wish-lists/{{list}}/products/3
  lazy:
    - |
      DELETE /products/__p.id__
    - |
      GET /wish-lists?userId=2
      DELETE /wish-lists/{{last.json.data[0].id}}/products/__p.id__
    - |
      GET /users/3/wish-lists
      DELETE /wish-lists/{{last.json.data[0].id}}
  mistakes:
    - when: { request: { target: { matches: ^/wish-lists/wl_ } }, response: { status: 404 } }
      coach: No list has that id, or the rest of the path does not exist. Read the current id and products from `/users/3/wish-lists`.
      console: A list gets a new id after `:reset`.
      example: DELETE /wish-lists/wl_000000000000/products/__p.id__
    - when:
        response: { status: 2xx }
        count: { in: /wish-lists, where: { userId: 3, productIds: { contains: 3 } }, is: 0 }
      coach: The mug (product 3) is no longer on Cleo's list, and she still wants it. PUT it back, and remove only product __p.id__.
      example: |
        GET /users/3/wish-lists
        DELETE /wish-lists/{{last.json.data[0].id}}/products/3
    - when: { request: { target: { matches: "^/users/\\d+/wish-lists/[^?]" } }, response: { status: 404 } }
      coach: That path is nested too deeply. A list has its own id, so its path starts with `/wish-lists`.
      example: DELETE /users/3/wish-lists/1/products/__p.id__
    - when: { request: { target: { matches: "^/wish-lists/(?!wl_)[^?]" } }, response: { status: 404 } }
      coach: A list's id is opaque, and is neither its name nor its owner's id. Read it from a collection.
      example: DELETE /wish-lists/3/products/__p.id__
    - when:
        { request: { method: [PATCH, PUT], path: /wish-lists/*, json: { productIds: { present: true } } } }
      coach: Only the server writes `productIds`. Each product on a list is a resource with a path of its own.
      example: |
        GET /users/3/wish-lists
        PATCH /wish-lists/{{last.json.data[0].id}} {"productIds": [3]}
    - when:
        {
          request: { method: GET },
          response: { status: 200, json: { data.length: 1, data.0.userId: 3, data.0.name: Kitchen } },
        }
      coach: That is Cleo's list, with its `id`. Now decide which path means "product __p.id__ on that list".
      console: "`:capture list data[0].id` stores the id as `{{list}}`."
      example: GET /users/3/wish-lists
  debrief: Nobody showed you that request. Consistent names let you guess the path, and a response gave you the id that you could not guess.

- id: old-script
  title: Remove the verbs
  task: Do what each old call was meant to do. Use the shop's resources and the right method, in any order.
  order: any
  needs: [/users/__u__, /products/12]
  vary:
    u: [5, 6, 8]
    price: [650, 690, 575]
    gone: [120, 117, 114]
  goals:
    - say: "`POST /getOrdersOfUser?id=__u__`"
      request: { method: [GET, QUERY] }
      response: { status: 200 }
      any:
        - request: { path: /users/__u__/orders }
        - request: { path: /orders, query: { userId: { matches: "^__u__$" } } }
        - request: { path: /orders }
          response: { json: { data.length: 1, data.0.userId: __u__ } }
      otherwise: &next Choose a call that is not done yet. Its noun and id make the path, and its verb tells you the method.
    - say: "`POST /setProductPrice?id=12&price=__price__`"
      state: { /products/12: { price: __price__ } }
      otherwise: *next
    - say: "`GET /deleteProduct?id=__gone__`"
      state: { /products/__gone__: absent }
      otherwise: *next
  forbid:
    - when:
        request: { method: PUT, path: /products/12 }
        response: { status: 200 }
        unless: { state: { /products/12: { name: Stapler, category: stationery, stock: 3 } } }
      coach: PUT replaced the whole product, and changed more than its price. Use the method that changes only a part.
      example: PUT /products/12 name=Stapler price:=__price__
    - when:
        {
          request: { method: DELETE },
          response: { status: 204 },
          unless: { request: { path: [/products/__gone__, /trash/products/__gone__] } },
        }
      coach: The script deletes only product __gone__, and that was something else.
      example: DELETE /products/12
  hints:
    - for: [1, 2, 3]
      text: Split each name into a verb and a noun. The noun becomes a plural collection, with the id after it. New values go in the body.
    - for: [1]
      text: GET the `orders` collection under `/users/__u__`.
    - for: [2]
      text: PATCH `/products/12` with `price:=__price__`.
    - for: [3]
      text: Send DELETE to `/products/__gone__`.
  solution: |
    GET /users/__u__/orders
    PATCH /products/12 price:=__price__
    DELETE /products/__gone__
  alternatives:
    - |
      DELETE /products/__gone__
      PUT /products/12 {"name": "Stapler", "price": __price__, "category": "stationery", "stock": 3}
      GET /orders?userId=__u__
  lazy:
    - |
      GET /orders
      PATCH /products/12 price:=__price__
      DELETE /products/__gone__
    - |
      GET /users/__u__/orders
      PATCH /products/12?price=__price__
      DELETE /products?id=__gone__
  mistakes:
    - when: { request: { target: { matches: "(?i)^[^?]*/(get|set|delete)" } }, response: { status: 404 } }
      coach: That path still has a verb in it. Let the method be the verb, and name only the thing.
      example: GET /deleteProduct?id=__gone__
    - when: { request: { target: { matches: "^/(user|product|order)([/?]|$)" } } }
      coach: Collections here are plural, even in the path of one item.
      example: DELETE /product/__gone__
    - when: { request: { method: [POST, PUT, PATCH], path: /products/12 }, response: { status: 4xx } }
      coach: To change the price, PATCH the product. Put `price` in a JSON body, as a number.
      console: "`:=` sends a number."
      example: PATCH /products/12 price=__price__
    - when: { request: { method: POST, path: /users/__u__/orders } }
      coach: The path is right. The old API used POST for this, but the call only reads.
      example: POST /users/__u__/orders
    - when: { request: { method: GET, path: /orders/__u__ } }
      coach: That is order __u__. In `getOrdersOfUser`, the id is a user's, and the call lists that user's orders.
      example: GET /orders/__u__
    - when: { request: { method: [DELETE, PATCH], path: /products } }
      coach: That path is the whole collection. One product has its id in the path.
      example: DELETE /products?id=__gone__
  debrief: The old API read with POST and deleted with GET. A cache could not reuse the read, and a crawler could delete a product. Now each method says what the request does.

- id: support-ticket
  title: A customer cancels
  task: "__u.name__ (user __u.id__) wants three things: her order `cancelled`, its payment in `/payments` `refunded`, and her wish list `private` again. Delete nothing, because the shop keeps its records."
  order: any
  needs: [/users/__u.id__]
  stage:
    - __u.payments__
    - send: { method: POST, path: /wish-lists, json: { userId: __u.id__, name: Camping, visibility: shared } }
  hideGoals: true
  vary:
    u:
      - name: Gia
        id: 7
        order: 11
        payment: 4
        payments:
          - &gia {
              send:
                { method: POST, path: /payments, json: { amount: 4797, currency: EUR, reference: order 11 } },
            }
      - name: Eva
        id: 5
        order: 8
        payment: 6
        payments:
          - *gia
          - send: { method: POST, path: /payments, json: { amount: 2150, currency: EUR, reference: order 9 } }
          - send: { method: POST, path: /payments, json: { amount: 6500, currency: EUR, reference: order 8 } }
          - send: { method: PATCH, path: /orders/8, json: { status: paid } }
  goals:
    - say: Her order is `cancelled`
      state: { /orders/__u.order__: { status: cancelled } }
      otherwise: &find Some of her three requests are not done yet. Find each resource, and look for the field that has to change.
    - say: The payment for that order is `refunded`
      state: { /payments/__u.payment__: { status: refunded } }
      otherwise: *find
    - say: Her wish list is `private`
      count:
        - { in: /wish-lists, where: { userId: __u.id__, visibility: private }, is: { min: 1 } }
        - { in: /wish-lists, where: { userId: __u.id__, visibility: shared }, is: 0 }
      otherwise: *find
  forbid:
    - when: { request: { method: DELETE }, response: { status: 204 } }
      coach: That deleted a record. `cancelled`, `refunded` and `private` are states of things that still exist.
      example: DELETE /orders/__u.order__
    - when:
        { count: { in: /payments, where: { status: refunded, id: { not: __u.payment__ } }, is: { min: 1 } } }
      coach: That refunded somebody else. A payment's `reference` says which order it is for.
      example: PATCH /payments/1 status=refunded
    - when:
        { count: { in: /orders, where: { status: cancelled, userId: { not: __u.id__ } }, is: { min: 2 } } }
      coach: That cancelled another customer's order. Look up the orders of user __u.id__ first.
      example: PATCH /orders/2 status=cancelled
    - when: { state: { /orders/__u.order__: { status: shipped } } }
      coach: Her order has now shipped, and can no longer be cancelled.
      example: PATCH /orders/__u.order__ status=shipped
  hints:
    - for: [1, 3]
      text: Her orders and her wish lists are under `/users/__u.id__`. For each, ask which field must change.
    - for: [2]
      text: In `/payments`, `reference` names the order.
    - for: [1]
      text: PATCH the `status` of `/orders/__u.order__`.
    - for: [2]
      text: PATCH the `status` of `/payments/__u.payment__`.
    - for: [3]
      text: PATCH the `visibility` of her list.
  solution: |
    GET /users/__u.id__/orders
    PATCH /orders/__u.order__ status=cancelled
    GET /payments
    PATCH /payments/__u.payment__ status=refunded
    GET /users/__u.id__/wish-lists
    PATCH /wish-lists/{{last.json.data[0].id}} visibility=private
  alternatives:
    - |
      GET /wish-lists
      PUT /wish-lists/{{last.json.data[0].id}} userId:=__u.id__ name=Camping
      PATCH /payments/__u.payment__ {"status": "refunded"}
      POST /orders/__u.order__/cancellation
  lazy:
    - |
      PATCH /orders/__u.order__ status=cancelled
      GET /users/__u.id__/wish-lists
      DELETE /wish-lists/{{last.json.data[0].id}}
    - |
      PATCH /orders/__u.order__ status=cancelled
      PATCH /payments/__u.payment__ status=refunded
      POST /wish-lists userId:=__u.id__ name=Camping
  mistakes:
    - when:
        {
          request: { target: { matches: "(?i)^[^?]*/(cancel|refund|unshare|hide)" } },
          response: { status: 404 },
        }
      coach: The shop has no such URL. Fetch the thing itself, and see which of its fields should change.
      example: POST /payments/__u.payment__/refund
    - when:
        {
          request: { path: [/users/*/payments, /users/*/payments/*, /orders/*/payments] },
          response: { status: 404 },
        }
      coach: Payments are not nested here. List `/payments`, and find the one whose `reference` names __u.name__'s order.
      example: GET /users/__u.id__/payments
    - when: { request: { path: [/payments/__u.order__, /payments/__u.id__] }, response: { status: 404 } }
      coach: A payment has an id of its own. Find hers in `/payments`, by its `reference`.
      example: PATCH /payments/__u.order__ status=refunded
    - when: { request: { method: PATCH, path: /orders/__u.id__ }, response: { status: 4xx } }
      coach: __u.id__ is her id as a user, and order __u.id__ belongs to somebody else. List her orders to find the right one.
      example: PATCH /orders/__u.id__ status=refunded
    - when: { request: { method: [PATCH, PUT] }, response: { status: 422 } }
      coach: The response says which field was refused. Take the field's name from the record, and its new value from the task.
      example: PATCH /payments/__u.payment__ refunded:=true
    - when:
        request:
          {
            method: GET,
            path: /payments,
            query: { fields: { present: false }, reference: { present: false } },
          }
        unless: { state: { /payments/__u.payment__: { status: refunded } } }
      coach: A payment's `reference` names its order. To see less, ask for `/payments?fields=id,reference,status`.
      example: GET /payments
  debrief: Three verbs became three changes of state. The records still exist, and a GET tells the support team what happened to each.
