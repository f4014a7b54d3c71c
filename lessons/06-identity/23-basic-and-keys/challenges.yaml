- id: log-in
  title: Answer a 401
  task: Ask for `/me/orders` twice, once with no credentials, to see what the shop wants, and once as `ben`, whose password is `ben-secret`.
  order: any
  goals:
    - say: Get a 401 from `/me/orders`, with no credentials
      request: { method: [GET, HEAD], path: /me/orders, headers: { authorization: { present: false } } }
      response: { status: 401 }
      otherwise: Next, send `GET /me/orders` with nothing after it.
    - say: Get Ben's orders with Basic
      request:
        {
          method: GET,
          path: /me/orders,
          headers: { authorization: { matches: "^[Bb][Aa][Ss][Ii][Cc] +YmVuOmJlbi1zZWNyZXQ=?$" } },
        }
      response: { status: 200 }
      otherwise: Next, ask for `/me/orders` with `--auth` and Ben's `name:password`.
  hints:
    - Send the same request twice, the second time with credentials.
    - "`--auth` takes a name and a password, with a colon between them."
    - Send `GET /me/orders`, then again with `--auth ben:ben-secret` on the end.
  solution: |
    GET /me/orders
    GET /me/orders --auth ben:ben-secret
  alternatives:
    - |
      curl {{base}}/me/orders
      curl -u ben:ben-secret {{base}}/me/orders
    - |
      GET /me/orders
      GET /me/orders authorization: basic {{$base64 ben:ben-secret}}
    - |
      GET /me/orders --auth ben:ben-secret
      GET /me/orders
  mistakes:
    - when: { request: { headers: { authorization: { matches: '(?i)^(basic +)?\w+:' } } } }
      coach: The header takes `Basic`, a space, and `name:password` in base64. `--auth name:password` writes it for you.
      example: |
        GET /me/orders
        GET /me/orders Authorization: Basic ben:ben-secret
    - when: { response: { status: 401, json: { detail: { contains: password is wrong } } } }
      coach: The name or the password is wrong. They are `ben` and `ben-secret`, in lower case.
      example: |
        GET /me/orders
        GET /me/orders --auth ben:secret
    - at: 2
      when:
        {
          request: { path: /me/orders, headers: { authorization: { matches: " YWRhOm" } } },
          response: { status: 200 },
        }
      coach: That was Ada's account. `/me` means whoever the credentials name, so send Ben's.
      example: |
        GET /me/orders
        GET /me/orders --auth ada:ada-secret
    - when: { response: { status: 429 } }
      coach: Five wrong passwords have locked that name. `:reset` starts over.
      example: |
        GET /me --auth ben:oops
        :repeat 5
  debrief: The 401 names the scheme, and `Authorization` answers it. Basic keeps no login open, so the next request needs the header again.

- id: locked-printer
  title: Get back in
  task: Play the script until your account is locked. Then get into `/printer` as yourself.
  goals:
    - say: See `manager` locked out
      request: { headers: { authorization: { matches: ' bWFuYWdlcjp|username="?manager' } } }
      response: { status: 429 }
      otherwise: "Play the script: after five wrong passwords, the sixth try meets the lock."
    - say: Get a 200 from `/printer` as `manager`
      request:
        { method: GET, path: /printer, headers: { authorization: { matches: '(?i)username="?manager' } } }
      response: { status: 200 }
      otherwise: Ask `/printer` with your name and password, in the scheme that its `www-authenticate` names.
  hints:
    - After the two examples, two things are in the way. The headers of each refusal name one.
    - The printer takes Digest, and a lockout lasts for `retry-after` seconds.
    - Use `:wait 15m`, then ask with `--auth manager:manager-secret -A digest`.
  solution: |
    GET /me --auth manager:old
    :repeat 5
    :wait 15m
    GET /printer --auth manager:manager-secret -A digest
  alternatives:
    - |
      GET /me --auth manager:old
      :repeat 4
      GET /printer --auth manager:manager-secret -A digest
      :wait 1h
      curl --digest -u manager:manager-secret {{base}}/printer
  mistakes:
    - at: 2
      when: { response: { status: 429 } }
      coach: That name is locked, so no password is checked. `retry-after` says for how many seconds, and `:wait` moves the clock.
      example: |
        GET /me --auth manager:old
        :repeat 5
        GET /printer --auth manager:manager-secret -A digest
    - when: { request: { path: /printer, headers: { authorization: { matches: "(?i)^basic" } } } }
      coach: That was Basic. See which scheme `www-authenticate` asks for, and choose it with `-A`.
      example: GET /printer --auth manager:manager-secret
    - at: 2
      when: { response: { status: 401, json: { detail: { contains: password is wrong } } } }
      coach: The name or the password is wrong. Yours are `manager` and `manager-secret`.
      example: |
        GET /me --auth manager:old
        :repeat 5
        :wait 15m
        GET /printer --auth manager:secret -A digest
    - at: 2
      when: { request: { method: GET, path: /printer }, response: { status: 200 } }
      coach: That is somebody else's account, and a lock is on one name. Get in as `manager`.
      example: |
        GET /me --auth manager:old
        :repeat 5
        GET /printer --auth ada:ada-secret -A digest
    - when:
        {
          request: { path: /printer, headers: { authorization: { present: false } } },
          response: { status: 401 },
        }
      coach: This 401 names the printer's scheme and gives a nonce. A client that uses that scheme answers in a second request.
      example: GET /printer
  debrief: The script used Basic and you used Digest, but the shop counts wrong passwords by name. With a key of its own, the script could not have locked you out.

- id: scanner-key
  title: Keep the password off the scanner
  task: A new scanner must not hold your password. Give it a credential of its own. Then act as the scanner, and set the stock of product 3 to 40.
  needs: [/products/3]
  goals:
    - say: Make a credential for the scanner
      request:
        { method: POST, path: /me/keys, headers: &manager { authorization: { matches: " bWFuYWdlcjp" } } }
      response: { status: 201 }
      remember: { key: response.json.key }
      otherwise: First POST a `name` to `/me/keys`, with `--auth` and your own name and password.
    - say: Set the stock with that alone
      request:
        {
          method: PATCH,
          path: /admin/stock/3,
          headers: { x-api-key: $key, authorization: { present: false } },
        }
      response: { status: 200, json: { stock: 40 } }
      otherwise: Next, the scanner PATCHes `/admin/stock/3` with the number 40 and the new key.
  forbid:
    - when: &in-url { request: { target: { matches: "key_[0-9a-f]{32}" } } }
      coach: That put a key in a URL, so it is now in the access log. Keys go in a header.
      example: |
        POST /me/keys name=scanner --auth manager:manager-secret
        PATCH /admin/stock/3?api_key={{last.json.key}} stock:=40
  hints:
    - Your password is needed once, to make the credential.
    - POST to `/me/keys`, and keep the `key` with `:capture key json.key`.
    - "Then PATCH `/admin/stock/3` with `stock:=40` and `X-API-Key: {{key}}`."
  solution: |
    POST /me/keys name=scanner --auth manager:manager-secret
    :capture key json.key
    PATCH /admin/stock/3 stock:=40 X-API-Key: {{key}}
  alternatives:
    - |
      POST /me/keys {"name": "x"} --auth manager:manager-secret
      GET /admin/stock/3 x-api-key: {{last.json.key}}
      PATCH /admin/stock/3 x-api-key: {{prev.json.key}} {"stock": 40}
  mistakes:
    - &other-owner
      when:
        {
          request: { method: POST, path: /me/keys },
          response: { status: 201 },
          unless: { request: { headers: *manager } },
        }
      coach: A key has the rights of the account that made it, and that one is a customer's. Make it as `manager`.
      example: POST /me/keys name=scanner --auth ada:ada-secret
    - when: { request: { method: PATCH, path: /admin/stock/*, headers: *manager } }
      coach: That request carried your password, which the scanner must not have. Send a key, and no `--auth`.
      example: PATCH /admin/stock/3 stock:=40 --auth manager:manager-secret
    - when: { request: { headers: { authorization: { contains: key_ } } }, response: { status: 401 } }
      coach: Some APIs take a key in `Authorization`. This shop takes it in `X-API-Key`.
      example: |
        POST /me/keys name=scanner --auth manager:manager-secret
        PATCH /admin/stock/3 stock:=40 Authorization: {{last.json.key}}
    - when: { response: { status: 401, json: { detail: { contains: API key is not known } } } }
      coach: The shop does not know that key. Send the whole `key` from a 201 in this step, and not its `prefix`.
      example: |
        POST /me/keys name=scanner --auth manager:manager-secret
        PATCH /admin/stock/3 stock:=40 X-API-Key: {{last.json.prefix}}
    - when:
        {
          request: { method: PATCH, path: /admin/stock/3, json: { stock: { is: "40" } } },
          response: { status: 422 },
        }
      coach: The credential was accepted, but `stock` must be a number. Write it with `:=`.
      example: |
        POST /me/keys name=scanner --auth manager:manager-secret
        PATCH /admin/stock/3 stock=40 X-API-Key: {{last.json.key}}
    - &locked
      when: { response: { status: 429 } }
      coach: Five wrong passwords have locked that name. `:wait 15m` ends the lock.
      example: |
        GET /me --auth manager:oops
        :repeat 5
  debrief: If the scanner is lost, you revoke one key and your password stays as it is. Many APIs also let you limit what each key may do.

- id: leaked-key
  title: Close the leak
  task: Your three tills each have a key, and one till has been putting its key in URLs. Find out which, make that key useless, and issue a new one. The other two tills must keep working.
  show: body
  stage:
    - send:
        {
          method: POST,
          path: /me/keys,
          json: { name: front till },
          headers: &password { authorization: Basic bWFuYWdlcjptYW5hZ2VyLXNlY3JldA== },
        }
    - send: { method: POST, path: /me/keys, json: { name: garden till }, headers: *password }
    - send: { method: GET, path: "/flawed/me?api_key={{staged.key}}" }
    - send: { method: POST, path: /me/keys, json: { name: upstairs till }, headers: *password }
  order: any
  goals:
    - say: Find the key that leaked
      request: { method: GET, path: /access-log }
      response: { status: 200, body: { contains: api_key=key_ } }
      otherwise: Look for the key where the server notes the URL of each request.
    - say: Make that key useless
      state: { /me/keys/2: absent }
      otherwise: Compare the leaked key with the `prefix` of each of your keys, and revoke the one that fits.
    - say: Issue a new key
      request: { method: POST, path: /me/keys, headers: *manager }
      response: { status: 201 }
      otherwise: In the end the leaked key has to be useless, and `manager` has to have a new one.
  forbid:
    - when: { request: { method: DELETE, path: [/me/keys/1, /me/keys/3] }, response: { status: 204 } }
      coach: That key had not leaked, and its till has stopped working. Compare each `prefix` with the leaked key before you revoke.
      example: DELETE /me/keys/1 --auth manager:manager-secret
  hints:
    - The server keeps a note of every URL that it was asked for.
    - Read `/access-log`. Then list `/me/keys` as `manager`, and compare prefixes.
    - DELETE `/me/keys/{id}` for the one that fits, and POST a `name` to `/me/keys`. Both need your `--auth`.
  solution: |
    GET /access-log
    GET /me/keys --auth manager:manager-secret
    DELETE /me/keys/2 --auth manager:manager-secret
    POST /me/keys name="garden till" --auth manager:manager-secret
  alternatives:
    - |
      POST /me/keys name=new --auth manager:manager-secret
      GET /access-log?fields=request
      curl -X DELETE -u manager:manager-secret {{base}}/me/keys/2
  mistakes:
    - when:
        {
          request: { path: [/me/keys, /me/keys/*], headers: { authorization: { present: false } } },
          response: { status: [401, 403] },
        }
      coach: Only the account's name and password can manage its keys. Send them with every such request.
      example: GET /me/keys
    - when: { request: { method: DELETE, path: /me/keys/* }, response: { status: 404 } }
      coach: That account has no key with that id. Use the `id` that `/me/keys` lists for `manager`, and not the key or its prefix.
      example: DELETE /me/keys/key_123456 --auth manager:manager-secret
    - when: { request: { method: DELETE, path: [/access-log, /access-log/*] } }
      coach: Wiping the log would not help, since somebody may have read it already. The key itself has to stop working.
      example: DELETE /access-log
    - *other-owner
    - *locked
  debrief: The old key is still in the log, but it opens nothing. Replacing a key is called rotating it. Mend the till too, or it will leak the new one.
