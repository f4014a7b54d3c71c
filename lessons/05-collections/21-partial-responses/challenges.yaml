- id: shelf-label
  title: Two fields
  task: A shelf label shows a product's name and __label.field__. Fetch product __label.id__ with those two fields and no others.
  needs: [/products/__label.id__]
  vary:
    label:
      - { id: "8", field: price, others: category|stock }
      - { id: "5", field: category, others: price|stock }
      - { id: "11", field: stock, others: price|category }
  goals:
    - say: Get only the name and __label.field__ of product __label.id__
      request: { method: GET }
      response: { status: 200 }
      any:
        - request: { path: /products/__label.id__, query: { fields: { present: true } } }
          response:
            {
              body:
                {
                  matches: '^(?=[\s\S]*\bname\b)(?=[\s\S]*\b__label.field__\b)(?![\s\S]*\b(id|__label.others__)\b)',
                },
            }
        - request: { path: /products, query: { id: __label.id__ } }
          response: { json: { data.0: { matches: '^\{"name":"[^"]*","__label.field__":[^,]+\}$' } } }
      otherwise: Send a GET to `/products/__label.id__`, with a `fields` parameter that names the two fields.
  hints:
    - The choice of fields goes in the query, after a `?`.
    - The parameter is `fields`. The two names are `name` and `__label.field__`.
    - Send `GET /products/__label.id__?fields=name,…` with the second name filled in.
  solution: GET /products/__label.id__?fields=name,__label.field__
  alternatives:
    - |
      GET /products/__label.id__
      GET /products/__label.id__ fields==__label.field__,name
    - GET /products?id=__label.id__&fields=name&fields=__label.field__
  lazy:
    - |
      GET /products/__label.id__
    - |
      GET /products/__label.id__?fields=id,name,__label.field__
    - |
      GET /products/2?fields=name,price
  mistakes:
    - &in-body
      when: { request: { method: GET, json: { fields: { present: true } } } }
      coach: You sent `fields` in a JSON body. It belongs in the URL's query.
      console: Join it to the path with `?`, or with `&` after another parameter.
      example: GET /products/__label.id__ fields=name,__label.field__
    - &no-s
      when: { request: { method: GET, query: { field: { present: true } } } }
      coach: The parameter is `fields`, with an s on the end.
      example: GET /products/__label.id__?field=name,__label.field__
    - when: { response: { status: 422, json: { parameter: fields } } }
      coach: The shop refused that `fields` value. `allowed` lists the valid names. Put only a comma between two names.
      example: GET /products/__label.id__?fields=name,cost
    - when:
        {
          request: { method: GET, path: /products/__label.id__, query: { fields: { present: false } } },
          response: { status: 200 },
        }
      coach: That is the whole product, so you can see what its fields are called. Now name the two that the label needs in `?fields=`.
      example: GET /products/__label.id__
    - when: { request: { method: GET, path: /products/__label.id__ }, response: { status: 200 } }
      coach: You get the fields that you list. List both `name` and `__label.field__` in `fields`, and nothing else.
      example: GET /products/__label.id__?fields=id,name,__label.field__
  debrief: The server removed the other fields before it sent the response. Removing them in your app would not save any bytes.

- id: last-four
  title: Which payment is hers?
  task: A customer wants her 3200 cents back. Her card ends in 1881, and other people paid the same amount. Find her payment in `/payments`. Then refund only that one, by changing its `status` to `refunded`. A refund cannot be undone.
  stage:
    - send: { method: POST, path: /payments, json: { amount: 3200, currency: EUR, card: __her.first__ } }
    - send: { method: POST, path: /payments, json: { amount: 3200, currency: EUR, card: __her.second__ } }
  order: any
  watch: ["body:**** 1881", json.data.*.card, json.card, json.status]
  vary:
    her:
      - { id: 4, first: "4012888888881881", second: "4111111111111111" }
      - { id: 5, first: "4111111111111111", second: "4012888888881881" }
  goals:
    - say: Find the payment whose card ends in 1881
      response: { status: 200, body: { contains: "**** 1881" } }
      otherwise: Her card is not in that response. `/payments` lists every payment with its masked `card`.
    - say: Refund it
      state: { /payments/__her.id__: { status: refunded } }
      otherwise: Her payment is not refunded yet. Find the `id` beside her masked `card` in `/payments`, then change the `status` of that payment.
  forbid:
    - when: { count: { in: /payments, where: { status: refunded, id: { not: __her.id__ } }, is: { min: 1 } } }
      coach: That refunded somebody else's payment, and it cannot be undone. Compare the last four digits first.
      example: PATCH /payments/3 status=refunded
    - when: { count: { in: /payments, is: { min: 6 } } }
      coach: That made a new charge. A refund changes the `status` of the payment that is already there.
      example: POST /payments amount:=3200 currency=EUR
    - at: 1
      when: { state: { /payments/__her.id__: { status: refunded } } }
      coach: That payment was hers, but you refunded it before you saw its card. A refund cannot be undone, so check the last four digits first.
      example: PATCH /payments/__her.id__ status=refunded
  hints:
    - for: [1]
      text: You do not need her whole number. Send `GET /payments?fields=id,card`, and read the cards.
    - for: [2]
      text: Use PATCH on the payment whose card ends in 1881.
    - for: [2]
      text: Send `PATCH /payments/ID status=refunded`, with the id that you found.
  solution: |
    GET /payments?amount=3200&fields=id,card
    PATCH /payments/__her.id__ status=refunded
  alternatives:
    - |
      GET /payments/3
      GET /payments/__her.id__
      PATCH /payments/__her.id__ {"status": "refunded"}
  lazy:
    - |
      PATCH /payments/4 status=refunded
      GET /payments
    - |
      GET /payments?amount=3200
      PATCH /payments/3 status=refunded
  mistakes:
    - when: { request: { path: /payments, query: { card: { present: true } } }, response: { status: 422 } }
      coach: This shop does not filter by `card`. List the payments, and read the last four digits yourself.
      example: GET /payments?card=1881
    - when: { request: { method: [DELETE, PUT], path: /payments/* }, response: { status: 405 } }
      coach: A payment cannot be deleted or replaced. Change only its `status`, with PATCH.
      example: DELETE /payments/__her.id__
    - when: { request: { method: PATCH, path: /payments/* }, response: { status: 422 } }
      coach: The shop refused that body, and `detail` says why. A refund needs one field, `status`, set to `refunded`.
      example: PATCH /payments/__her.id__ status=refund
  debrief: You found her payment and never saw a card number. The correct API does not even store the other digits, so no choice of `fields` can show them.

- id: order-page
  title: Three requests into one
  task: The page for order __order.id__ shows the customer's name and the product's name. Today it fetches the order, then the user, then the product. Get the order with both names in one response.
  needs: [/orders/__order.id__, /users/__order.user__, /products/__order.product__]
  watch: [json.user.name, json.items.*.product.name]
  vary:
    order:
      - { id: 11, user: 7, customer: Gia Example, product: 11, item: Lantern }
      - { id: 8, user: 5, customer: Eva Example, product: 10, item: Headphones }
      - { id: 10, user: 6, customer: Finn Example, product: 9, item: Bookshelf }
  goals:
    - say: Get order __order.id__ with its customer's and product's names
      request: { method: GET }
      response: { status: 200, body: { matches: '^(?=[\s\S]*__order.customer__)(?=[\s\S]*__order.item__)' } }
      any:
        - request: { path: /orders/__order.id__ }
        - response: { json: { data.length: 1 } }
      otherwise: The page needs one response that holds order __order.id__ alone, with its customer and its product inside.
  hints:
    - The order has a `userId` and a `productId`. The server can follow both for you.
    - The parameter is `expand`, and an order has two things to expand.
    - Fetch `/orders/__order.id__` with `?expand=`, then `user` and `items.product` with a comma between.
  solution: GET /orders/__order.id__?expand=user,items.product
  alternatives:
    - |
      GET /orders/__order.id__
      GET /orders/__order.id__ expand==items.product expand==user fields==user.name,items.product.name
    - GET /orders?id=__order.id__&expand=user,items.product
  lazy:
    - |
      GET /orders/__order.id__
      GET /users/__order.user__
      GET /products/__order.product__
    - |
      GET /orders?expand=user,items.product&limit=100
  mistakes:
    - &no-such-relation
      when:
        { request: { path: [/orders, /orders/*] }, response: { status: 422, json: { parameter: expand } } }
      coach: An order cannot expand that name. `allowed` lists the names that it can expand.
      example: GET /orders/__order.id__?expand=user,product
    - when:
        request:
          {
            path: [/orders, /orders/*],
            query: { expand: { matches: '^(?=.*\buser\b)(?=.*items\.product)' } },
          }
        response: { status: 422, json: { parameter: fields } }
      coach: Your `expand` is right, but `fields` has a name that is not in `allowed`. For a field of an expanded record, write the name that you expanded, a dot, and the field's name.
      example: GET /orders/__order.id__?expand=user,items.product&fields=name
    - &not-expanded
      when:
        { request: { path: [/orders, /orders/*] }, response: { status: 422, json: { parameter: fields } } }
      coach: "`allowed` lists what `fields` can name here. It can select from a related record only if the same request expands that record."
      example: GET /orders/__order.id__?fields=user.name
    - when: { request: { method: GET, json: { expand: { present: true } } } }
      coach: You sent `expand` in a JSON body. It belongs in the URL's query.
      console: Join it to the path with `?`.
      example: GET /orders/__order.id__ expand=user
    - when:
        request:
          {
            method: GET,
            path: /orders/__order.id__,
            query: { expand: { present: true }, fields: { present: true } },
          }
        response: { status: 200 }
      coach: A name is still missing. With `fields` in the request, a record has to be both expanded and named in `fields` to come back.
      example: GET /orders/__order.id__?expand=user,items.product&fields=id,user.name
    - when:
        {
          request: { method: GET, path: /orders/__order.id__, query: { expand: { present: true } } },
          response: { status: 200 },
        }
      coach: A name is still missing, so the page would have to ask again. `expand` takes several names, with commas between them.
      example: GET /orders/__order.id__?expand=user
    - when:
        {
          request:
            { method: GET, path: [/orders/__order.id__, /users/__order.user__, /products/__order.product__] },
          response: { status: 200 },
        }
      coach: That response has only one of the three records. Ask the server to include the other two in the order.
      example: GET /orders/__order.id__
  debrief: Before, the page had to wait for the order, and then for the user and the product. Now it waits only once.

- id: courier
  title: Just enough to deliver
  task: The courier's device has a slow connection, and must not receive customers' emails. It needs __need.order__ of each paid order in `/orders`, and its customer's __need.user__. Get those in one JSON response of at most 300 bytes, with no email.
  needs: [/orders/3, /orders/9, /orders/11, /users/3, /users/7, /users/42]
  watch: [content-length, json.data.0.user.email, json.data.0.__need.a__, json.data.0.__need.b__]
  vary:
    # `other` is the answer to another try.
    need:
      - { order: the `id`, user: name and city, a: user.name, b: user.city, other: "total,user.city" }
      - { order: the `id` and `total`, user: city, a: total, b: user.city, other: "total,user.name" }
      - { order: the `id` and `total`, user: name, a: total, b: user.name, other: "user.name,user.city" }
  goals:
    - say: Get what the courier needs, in at most 300 bytes
      request: { method: GET, path: /orders }
      response:
        status: 200
        size: { max: 300 }
        json:
          data.*.id: &paid { matches: '^\[((3|9|11),?){3}\]$' }
          data.0.__need.a__: { present: true }
          data.0.__need.b__: { present: true }
          data.0.user.email: { present: false }
      otherwise: The device needs one JSON list from `/orders`, with three values for each paid order.
  forbid:
    - when:
        count: { in: /orders, where: { status: { not: paid }, id: [3, 9, 11] }, is: { min: 1 } }
      coach: That changed one of the paid orders. The device should only read them.
      example: PATCH /orders/3 status=shipped
  hints:
    - Keep the filter and the `expand`. Then select only the fields that you need.
    - In `fields`, a dot selects a field inside an expanded record.
    - Add `&fields=` with three names. One of them is `__need.b__`.
  solution: GET /orders?status=paid&expand=user&fields=id,__need.a__,__need.b__
  alternatives:
    - GET /orders status==paid sort==-id fields==__need.b__,__need.a__,id,status expand==user
  lazy:
    - |
      GET /orders?status=paid&expand=user&limit=1
    - |
      GET /orders?status=paid&fields=id
    - |
      GET /orders?status=paid&expand=user&fields=id,user
    - |
      GET /orders?status=paid&expand=user&fields=id,__need.other__
  mistakes:
    - <<: *in-body
      example: GET /orders?status=paid&expand=user fields=id
    - <<: *no-s
      example: GET /orders?status=paid&expand=user&field=id
    - <<: *no-such-relation
      example: GET /orders?status=paid&expand=user.name
    - when:
        {
          request: { path: /orders, query: { expand: { contains: user } } },
          response: { status: 422, json: { parameter: fields } },
        }
      coach: The shop refused a name in `fields`. For a field of the customer, write `user`, a dot, and the field's name.
      example: GET /orders?status=paid&expand=user&fields=id,name,city
    - <<: *not-expanded
      example: GET /orders?status=paid&fields=id,__need.a__,__need.b__
    - when: { request: { path: /orders }, response: { json: { data.0.user.email: { present: true } } } }
      coach: That response contains customers' emails, which the device must not receive.
      example: GET /orders?status=paid&expand=user&fields=id,user
    - when:
        request: { method: GET, path: /orders, target: { contains: paid } }
        response: { json: { meta.total: 3, data.length: { max: 2 } } }
      coach: "`meta.total` says that there are three paid orders, and this page leaves some out. Remove the paging, and save bytes with `fields`."
      example: GET /orders?status=paid&expand=user&fields=id,__need.a__,__need.b__&limit=1
    - when:
        request: { method: GET, path: /orders }
        response: { json: { data.0.id: { present: true } } }
        unless: { response: { json: { data.*.id: *paid } } }
      coach: The courier needs all the paid orders and no others. `fields` selects the parts of each order, and a filter selects the orders.
      example: GET /orders?expand=user&fields=id,__need.a__,__need.b__
    - when:
        request: { method: GET, path: /orders }
        response: { status: 200, json: { data.0: { present: true } } }
        unless:
          response:
            json:
              {
                data.0.id: { present: true },
                data.0.__need.a__: { present: true },
                data.0.__need.b__: { present: true },
              }
      coach: Something that the courier needs is missing. Each entry must have __need.order__ of the order, and its customer's __need.user__.
      example: GET /orders?status=paid&expand=user&fields=__need.a__,__need.b__
    - when:
        {
          request: { method: GET, path: /orders },
          response: { status: 200, size: { min: 301 }, json: { data.0: { present: true } } },
        }
      coach: The fields that the courier needs are there, but the body is over 300 bytes. Leave out what the courier does not use.
      example: GET /orders?status=paid&expand=user&fields=id,links,__need.a__,__need.b__
  debrief: One small response now has everything that the courier needs. But the device could still ask for the emails. If a courier must never see them, the server has to refuse to send them.
