- id: label-it
  title: Say that the body is JSON
  task: "A POST to `/products` has valid JSON for a Vase at 1200 cents, but it gets a 415. Add the vase by stating the correct media type. In curl, you write a header as `-H 'Name: value'`."
  goals:
    - say: Add the Vase at 1200 cents, with the media type of JSON
      request: &writes { method: [POST, PUT, PATCH], path: [/products, /products/*] }
      response: { status: 2xx, json: { id: { min: 121 }, name: { caseless: Vase }, price: 1200 } }
      unless: { request: { added: content-type } }
      otherwise: The shop has no new Vase at 1200 yet. POST it to `/products`, with a `Content-Type` header that says JSON.
  forbid:
    - &overwrites
      when:
        request: { method: [PUT, PATCH], path: /products/* }
        response: { status: 2xx, json: { id: { max: 120 } } }
      coach: That changed one of the shop's existing products. The task needs a new one.
      example: PUT /products/1 name=Vase price:=1200
  hints:
    - The body is correct. `detail` says which media type was sent, and which one the shop takes.
    - The header is `Content-Type`, and JSON's media type is `application/json`.
    - "Send the example again with `-H 'Content-Type: application/json'` at the end."
  solution: |
    curl {{base}}/products -d '{"name": "Vase", "price": 1200}' -H 'Content-Type: application/json'
  alternatives:
    - |
      curl {{base}}/products --json '{"name": "Vase", "price": 1200}'
    - "POST /products name=Vase price:=1200 content-type: application/json; charset=utf-8"
  lazy:
    - 'curl {{base}}/products -d ''{"name": "Vase", "price": 1200}'' -H ''Accept: application/json'''
    - "curl {{base}}/products -d 'name=Vase&price=1200' -H 'Content-Type: application/json'"
    - POST /products name=Vase price:=1200
  mistakes:
    - when: { request: { added: content-type }, response: { status: 201 } }
      coach: "That worked because the console added `Content-Type` for you. Many clients do not. Send it again, and write that header yourself."
      example: POST /products name=Vase price:=1200
    - when: { request: { headers: { accept: application/json } }, response: { status: 415 } }
      coach: In a request, `Accept` says which formats you can read. `Content-Type` gives the format of the body that you send.
      example: |
        curl {{base}}/products -d '{"name": "Vase", "price": 1200}' -H 'Accept: application/json'
    - when:
        request: { path: /products, headers: { content-type: { contains: urlencoded } } }
        response: { status: 415 }
      coach: This request says that its body is a form, and the shop does not take forms here.
      example: |
        curl {{base}}/products -d '{"name": "Vase", "price": 1200}'
    - when: { request: { path: /products }, response: { status: 415 } }
      coach: "This request has no `Content-Type` that the shop takes. The media type of JSON has two parts: `application/json`."
      example: |
        curl {{base}}/products -d '{"name": "Vase", "price": 1200}' -H 'Content-Type: json'
    - when: { response: { status: 400, json: { type: /problems/malformed-json } } }
      coach: 'The shop accepted the media type, but the body is not valid JSON. Send `{"name": "Vase", "price": 1200}`, with all its quotes.'
      example: |
        curl {{base}}/products -d 'name=Vase&price=1200' -H 'Content-Type: application/json'
  debrief: The body was always correct. When valid JSON gets a 415, check the `Content-Type` that your tool sent. Newer versions of curl have `--json`, which works like `-d` and also sets that header.

- id: readable-menu
  title: Publish a readable menu
  vary:
    file: [desserts.txt, specials.txt, sweets.txt]
  task: The kitchen's old computer wrote `Crème brûlée` to a text file in Latin-1. Store the file at `/files/__file__`, so that any client knows how to read every letter. Then fetch it to check.
  console: The file is `sample/latin1.txt`.
  goals:
    - say: Store a file at `/files/__file__`
      state: { /files/__file__: present }
      otherwise: There is nothing at `/files/__file__` yet. Store the kitchen's file at that path.
    - say: Fetch it, and read `Crème brûlée`
      request: &fetches { method: GET, path: /files/__file__ }
      response:
        { status: 200, headers: { content-type: { contains: charset } }, body: { contains: Crème brûlée } }
      otherwise: Fetch `/files/__file__` to see what a client gets now.
  hints:
    - for: [1, 2]
      text: The shop serves a file with the `Content-Type` that you stored it with. What does a client need to know?
    - for: [1, 2]
      text: "`Content-Type` needs a `charset` that matches the bytes. The standard name of Latin-1 is `iso-8859-1`."
    - for: [1, 2]
      text: "PUT `@sample/latin1.txt` there with `Content-Type: text/plain; charset=iso-8859-1`, and then GET it."
  solution: |
    PUT /files/__file__ @sample/latin1.txt Content-Type: text/plain; charset=iso-8859-1
    GET /files/__file__
  alternatives:
    - |
      PUT /files/__file__ @sample/latin1.txt
      GET /files/__file__
      PUT /files/__file__ @sample/latin1.txt Content-Type: text/plain;charset=Latin1
      GET /files/__file__
    - |
      PUT /files/__file__ --raw "Crème brûlée" Content-Type: text/plain; charset=utf-8
      GET /files/__file__
  lazy:
    - |
      PUT /files/__file__ @sample/latin1.txt
      GET /files/__file__
    - |
      PUT /files/__file__ @sample/latin1.txt Content-Type: text/plain; charset=utf-8
      GET /files/__file__
    - |
      PUT /files/__file__ --raw "Crème brûlée" Content-Type: text/plain
      GET /files/__file__
  mistakes:
    - when: { request: { method: POST, path: [/files, /files/*] }, response: { status: 4xx } }
      coach: You know the path that the file should have, so send it there with PUT.
      example: POST /files/__file__ @sample/latin1.txt
    - when: { request: { method: PUT, path: /files/* }, response: { status: [415, 422] } }
      coach: The file is plain text, so its `Content-Type` starts with `text/plain`. A `;` and the charset come after that.
      example: "PUT /files/__file__ @sample/latin1.txt Content-Type: iso-8859-1"
    - when:
        { request: { method: PUT, path: /files/* }, response: { json: { type: /problems/malformed-json } } }
      coach: "`Content-Type` says JSON, so the shop tried to parse JSON, and failed. The kitchen's file is plain text."
      example: "PUT /files/__file__ @sample/latin1.txt Content-Type: application/json"
    - when:
        {
          request: *fetches,
          response: { status: 200 },
          unless: { response: { body: { matches: "Cr.me br.l.e" } } },
        }
      coach: This response does not show the text of the kitchen's file. Store the file again, with its bytes as the whole body.
      console: Write `@sample/latin1.txt`.
      curl: Use `--data-binary` with `@` and the file name.
      example: |
        PUT /files/__file__ @sample/notes.txt
        GET /files/__file__
    - when: { request: *fetches, response: { status: 200, headers: { content-type: { contains: utf-8 } } } }
      coach: "`charset` says UTF-8, but that does not convert the bytes. Store the file again, with the charset that it was written in."
      example: |
        PUT /files/__file__ @sample/latin1.txt Content-Type: text/plain; charset=utf-8
        GET /files/__file__
    - when: { request: *fetches, response: { status: 200, headers: { content-type: { contains: charset } } } }
      coach: That `charset` did not give the right letters. Store the file again with the standard name of Latin-1, `iso-8859-1`.
      example: |
        PUT /files/__file__ @sample/latin1.txt Content-Type: text/plain; charset=latin-1
        GET /files/__file__
    - when: { request: *fetches, response: { status: 200 } }
      coach: "`content-type` names no charset, so a client has to guess. Store the file again, with a `charset` after the media type."
      example: |
        PUT /files/__file__ @sample/latin1.txt
        GET /files/__file__
  debrief: Text is shown correctly when its bytes and its `charset` agree. You can name the charset that the bytes already use, or convert them to UTF-8 and say so. For anything new, choose UTF-8.

- id: old-till
  title: Fix the request that adds a jug
  vary:
    price: { min: 750, max: 950, step: 50 }
  task: The old checkout system POSTs a Latin-1 JSON file to `/products`, and its request has several bugs. First fix only the headers, until the shop reports a bug in the body. Then fix that too, and add the `Crème jug` at its new price of __price__ cents.
  goals:
    - say: Send the checkout's file, with headers that the shop accepts
      request: *writes
      response: &not-utf8 { status: 400, json: { detail: { contains: not UTF-8 } } }
      met: The shop accepted the headers. Now `detail` names the last bug, which is in the body.
      otherwise: Start with the checkout's own request, a POST of its file to `/products`. Change only the headers.
    - say: Add a new product, `Crème jug`, at __price__ cents
      request: *writes
      response:
        status: 2xx
        json: { id: { min: 121 }, name: &jug { matches: "^[Cc]r(è|e\u0300)me [Jj]ug$" }, price: __price__ }
      otherwise: The shop has no new Crème jug at __price__ yet. Send a POST to `/products`, and read the status and `detail`.
  forbid:
    - *overwrites
  hints:
    - for: [1]
      text: Two headers are wrong. Fix the one that the status describes, and send the request again.
    - for: [1]
      text: "The 431 is about the size of the headers, so remove the cookie. Then send `@sample/latin1.json` with `Content-Type: application/json`."
    - for: [2]
      text: The 400 is about the file's bytes, so no header can fix it.
    - for: [2]
      text: 'Remove the file, and type the fields yourself. If your keyboard has no `è`, copy it, or type the body as JSON: `{"name": "Cr\u00e8me jug", "price": __price__}`.'
  solution: |
    POST /products @sample/latin1.json Content-Type: text/plain
    POST /products @sample/latin1.json Content-Type: application/json
    POST /products name="Crème jug" price:=__price__
  alternatives:
    - |
      POST /products @sample/latin1.json Content-Type: application/json; charset=iso-8859-1 Cookie: log=a
      POST /products {"name": "Cr\u00e8me jug", "price": __price__}
    - |
      POST /products @sample/latin1.json
      POST /products name="Creme jug" price:=__price__
      PATCH /products/121 name="Crème Jug"
  lazy:
    - POST /products name="Crème jug" price:=__price__
    - |
      POST /products @sample/latin1.json
      POST /products name="Crème jug" price:=700
    - |
      POST /products @sample/latin1.json
      POST /products name="Creme jug" price:=__price__
    - "POST /products @sample/latin1.json Content-Type: application/json; charset=utf-8"
  mistakes:
    - when: { response: { status: 431 } }
      coach: The shop refused this request before it read the body. The status says which part is too big.
      example: "POST /products @sample/latin1.json Content-Type: text/plain Cookie: log={{$fill 20KB}}"
    - when: { request: *writes, response: { status: 415 } }
      coach: The shop does not take this `Content-Type` here. `detail` says what it takes.
      example: "POST /products @sample/latin1.json Content-Type: text/plain"
    - at: 1
      when: { request: *writes, response: { status: [2xx, 400, 422] } }
      coach: That body is not the checkout's file, so it does not test the checkout's request. First send the same file, and change only the headers.
      console: The file is `@sample/latin1.json`.
      example: POST /products name="Crème jug" price:=__price__
    - when: { request: { headers: { content-type: { contains: charset } } }, response: *not-utf8 }
      coach: The shop reads JSON as UTF-8, whatever `charset` says, and these bytes are not UTF-8. Send the same data as UTF-8.
      console: What you type here is UTF-8.
      example: |
        POST /products @sample/latin1.json
        POST /products @sample/latin1.json Content-Type: application/json; charset=iso-8859-1
    - when: { response: *not-utf8 }
      coach: The shop accepted the media type, but the bytes are not UTF-8. How else could you send this data?
      console: "`:wire` shows the bytes."
      example: |
        POST /products @sample/latin1.json
        POST /products @sample/latin1.json
    - when: { request: *writes, response: { status: [400, 422] } }
      coach: The shop could not use that body, and `detail` says why. It needs JSON with a `name` that is a string and a `price` that is a number.
      example: |
        POST /products @sample/latin1.json
        POST /products name="Crème jug" price=__price__
    - when: { request: *writes, response: { status: 2xx, json: { name: { contains: '\u' } } } }
      coach: 'The name was saved with a backslash in it, because the backslash was escaped. Send exactly this body: `{"name": "Cr\u00e8me jug", "price": __price__}`.'
      example: |
        POST /products @sample/latin1.json
        POST /products name="Cr\u00e8me jug" price:=__price__
    - when: { request: *writes, response: { status: 2xx, json: { name: *jug } } }
      coach: The name is correct, but the jug's new price is __price__ cents.
      example: |
        POST /products @sample/latin1.json
        POST /products name="Crème jug" price:=700
    - when: { request: *writes, response: { status: 2xx, json: { id: { present: true } } } }
      coach: 'That was saved, but the task needs `Crème jug` at __price__. If you cannot type `è`, send this body: `{"name": "Cr\u00e8me jug", "price": __price__}`.'
      example: |
        POST /products @sample/latin1.json
        POST /products name="Creme jug" price:=__price__
  debrief: The headers were too large, `Content-Type` was wrong, and the bytes were not UTF-8. Each bug hid the next one. The permanent fix is for the checkout system to write its JSON as UTF-8.
