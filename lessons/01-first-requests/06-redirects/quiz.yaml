- id: move-orders
  kind: choice
  step: One slash too many
  ask: Your API's `/purchases` has moved permanently to `/orders`. Old apps still POST to `/purchases`, and they follow redirects. What should the old path answer?
  options:
    - text: "308 Permanent Redirect"
      correct: true
      why: It says that the move is permanent, and the POST stays a POST.
    - text: "301 Moved Permanently"
      why: The move is permanent, but a client may follow it with a GET and lose the order.
    - text: "307 Temporary Redirect"
      why: It keeps the POST, but it tells clients to keep using the old path.
    - text: "303 See Other"
      why: The client would follow it with a GET, so no order would be placed.

- id: post-after-302
  kind: choice
  step: What happens to a POST
  ask: A client sends a POST, gets a 302, and follows it. What does HTTP say about the method of the second request?
  options:
    - text: It is POST or GET, because the client is free to choose
      correct: true
      why: Browsers change to GET, but HTTP does not require it. 303 asks for GET, and 307 keeps the POST.
    - text: It is always GET, because the body is dropped
      why: That is common, but it is not required. The status that asks for a GET is 303.
    - text: It stays POST, because only the URL has changed
      why: Only 307 and 308 promise that.
    - text: It depends on the method in `Location`
      why: "`Location` holds only a URL. The status sets the rule for the method."

- id: which-to-keep
  kind: multiple
  step: One slash too many
  ask: A tool checks the links in your documentation. After which statuses should it replace a link with the URL in `Location`?
  options:
    - { text: "301", correct: true, why: The move is permanent. }
    - { text: "308", correct: true, why: "It is permanent, like 301." }
    - { text: "302", why: "It is temporary, and may point somewhere else tomorrow." }
    - { text: "303", why: "It points to a result. It does not say that the resource has moved." }
    - { text: "307", why: "It keeps the method, but the move is temporary." }

- id: followed-post
  kind: predict
  step: What happens to a POST
  ask: "`/items` answers 301 with `Location: /products`. There, a GET lists the products with a 200, and a POST adds one with a 201. This client follows redirects as a browser does. What is the last status?"
  request: POST /items name=Candle price:=300 --follow
  answer: 200
  why: After a 301 a browser turns the POST into a GET. It gets the list of products with a 200, and no candle is added.

- id: stray-slash
  kind: repair
  step: One slash too many
  ask: A script that cannot follow redirects should set the stock of product 4 to 20. The stock never changes. Make it work in one request.
  request: PATCH /products/4/ stock:=20
  needs: [/products/4]
  goals:
    - say: Set the stock of product 4 to 20
      request: { method: [PATCH, PUT], path: /products/4, followed: false }
      response: { status: 200 }
      state: { /products/4: { stock: 20, name: Office chair, price: 12900, category: furniture } }
      otherwise: Product 4 needs a stock of 20, with its other fields unchanged. Compare the script's path with the `location` that it gets.
  solution: PATCH /products/4 stock:=20
  alternatives: ['PATCH /products/4 {"stock": 20}']
  lazy:
    - PATCH /products/4/ stock:=20 --follow
    - |
      PATCH /products/4/ stock:=20
      :follow
    - 'curl -L -X PATCH {{base}}/products/4/ --json ''{"stock": 20}'''
  mistakes:
    - when: { request: { followed: true } }
      coach: This request was sent to follow a redirect, which the script cannot do. Its first request must go to the right path.
      example: PATCH /products/4/ stock:=20 --follow
  why: A trailing slash makes a different path. The broken request got only a redirect, so it changed nothing.

- id: form-then-reload
  kind: order
  step: Post, redirect, get
  ask: A customer submits a form on a site that uses post-redirect-get, and then reloads. Put what happens in order.
  items:
    - { text: The browser POSTs the form, why: This is the only request that changes anything. }
    - { text: The server saves it and answers 303, why: The work is done before the redirect is sent. }
    - { text: The browser GETs the `Location`, why: A 303 asks for a GET. }
    - {
        text: The browser sends the same GET again,
        why: "A reload repeats the request that fetched the page, so nothing is saved twice.",
      }

- id: next-parameter
  kind: choice
  step: A redirect to anywhere
  ask: After a login, `/login?next=…` redirects to whatever `next` holds. Links to it are leading your users to a fake site. What fixes that?
  options:
    - text: Check `next` against a list of paths
      correct: true
      why: A link can then lead only to places that you chose.
    - text: Accept only values that start with a slash
      why: "`//evil.example` starts with a slash, and names another site."
    - text: Answer with 307 instead of 302
      why: That keeps the method. The browser still goes to the fake site.
    - text: Percent-encode the value in your own links
      why: The attacker writes the link, and the server decodes the value anyway.

- id: explain-five
  kind: recall
  step: Recap
  ask: How do 301, 302, 303, 307 and 308 differ?
  answer: 301 and 308 are permanent, so links should be updated; 302 and 307 are temporary. After 301 or 302 a client may turn a POST into a GET, while 307 and 308 keep the method and body. 303 is not a move. It asks the client to GET a result from another URL, usually after a POST.
  points:
    - 301 and 308 are permanent; 302 and 307 are temporary
    - 307 and 308 keep the method; 301 and 302 may turn POST into GET
    - 303 asks for a GET of the result
