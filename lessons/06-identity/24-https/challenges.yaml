- id: over-tls
  title: Hide your password from the wiretap
  task: You are `ben`, with the password `ben-secret`. Fetch `/me/orders` from shop.test without exposing your password. Then read what the wiretap recorded, at `/wiretap/latest`.
  goals:
    - say: Get Ben's orders over TLS
      request:
        {
          method: GET,
          path: /me/orders,
          to: secure,
          headers: { authorization: { matches: " YmVuOmJlbi1zZWNyZXQ" } },
        }
      response: { status: 200 }
      otherwise: Ask for `{{secure}}/me/orders` as `ben`.
      met: Ben's orders arrived over TLS.
    - say: Read the wiretap's recording
      request: { method: GET, path: /wiretap/* }
      response: { status: 200 }
      otherwise: Now read `/wiretap/latest`.
  forbid:
    - &exposed
      when: { request: { to: insecure, headers: { authorization: { present: true } } } }
      coach: Your credentials crossed the network as plain HTTP, so the wiretap has them. Send them to `{{secure}}`.
      example: GET {{insecure}}/me/orders --auth ben:ben-secret
  hints:
    - for: [1]
      text: The start of the URL decides whether TLS is used.
    - for: [1]
      text: Send `GET {{secure}}/me/orders --auth ben:ben-secret`.
    - for: [2]
      text: Send `GET /wiretap/latest`.
  solution: |
    GET {{secure}}/me/orders --auth ben:ben-secret
    GET /wiretap/latest
  alternatives:
    - |
      curl -u ben:ben-secret {{secure}}/me/orders
      GET /wiretap
      GET /wiretap/1
  lazy:
    - |
      GET /me/orders --auth ben:ben-secret
      GET /wiretap/latest
    - |
      GET {{insecure}}/me/orders --auth ben:ben-secret
      GET /wiretap/latest
  mistakes:
    - at: 1
      when: { request: { path: /me/orders, to: origin } }
      coach: That request had no host, so it went directly to the shop. You are in the café, so send it to `{{secure}}`.
      example: GET /me/orders --auth ben:ben-secret
    - when: { request: { to: secure }, response: { status: 401 } }
      coach: TLS hides the request, but does not say who you are. The request also needs Ben's correct name and password.
      console: Add `--auth ben:ben-secret`.
      curl: Add `-u ben:ben-secret`.
      example: GET {{secure}}/me/orders
    - &locked
      when: { response: { status: 429 } }
      coach: Five wrong passwords have locked that name. `retry-after` says for how many seconds.
      console: "`:wait 15m` ends the lockout."
      example: |
        GET {{secure}}/me --auth ben:oops
        :repeat 5
  debrief: You sent the same Basic header, but the wiretap got only encrypted bytes. Passwords and API keys both need TLS to stay secret on the network.

- id: https-only
  title: Use only HTTPS
  task: You run the shop, and its settings are at `/settings/https`. Redirect plain HTTP to HTTPS, and tell browsers to use only HTTPS for __time.words__. Then get a response with the header that tells them.
  order: any
  vary:
    time:
      - { words: one day, seconds: 86400 }
      - { words: two hours, seconds: 7200 }
      - { words: one week, seconds: 604800 }
  goals:
    - say: Plain HTTP is redirected
      state: { /settings/https: { redirect: true } }
      otherwise: Turn on `redirect` in `/settings/https`.
      met: The redirect is on. Check that the `hsts` setting is __time.words__, in seconds.
    - say: Browsers must use HTTPS for __time.words__
      state: { /settings/https: { hsts: __time.seconds__ } }
      otherwise: Set `hsts` in `/settings/https` to __time.words__, in seconds.
      met: "`hsts` is now __time.words__. A browser learns that only from the header."
    - say: Receive the header that tells them
      request: { to: secure }
      response: { headers: { strict-transport-security: max-age=__time.seconds__ } }
      otherwise: When the settings are right, fetch anything from the shop over TLS.
  hints:
    - for: [1, 2]
      text: PATCH `/settings/https` with two settings, `redirect` and `hsts`. `hsts` is in seconds.
    - for: [1, 2]
      text: Send `PATCH /settings/https redirect:=true hsts:=__time.seconds__`.
    - for: [3]
      text: The header is sent only over TLS. Fetch `{{secure}}/products/1`.
  solution: |
    PATCH /settings/https redirect:=true hsts:=__time.seconds__
    GET {{secure}}/products/1
  alternatives:
    - |
      PATCH {{secure}}/settings/https {"hsts": __time.seconds__}
      HEAD {{secure}}/
      PATCH /settings/https redirect:=true
    - |
      PATCH /settings/https redirect:=true hsts:=__time.seconds__
      GET {{insecure}}/products/1 --follow
  lazy:
    - |
      PATCH /settings/https redirect:=true hsts:=__time.seconds__
      GET /products/1
    - |
      PATCH /settings/https redirect:=true hsts:=600
      GET {{secure}}/products/1
  mistakes:
    - &types
      when: { request: { path: /settings/https }, response: { status: 422 } }
      coach: The shop refused those settings. `redirect` is a boolean. `hsts` is a number of seconds, for two years at most.
      console: Write both with `:=`.
      example: PATCH /settings/https hsts=1d
    - when:
        {
          request: { path: /settings/https, json: { hsts: { min: 0, not: __time.seconds__ } } },
          response: { status: 200 },
        }
      coach: "`hsts` counts seconds, and that number is not __time.words__. An hour has 3600 seconds."
      example: PATCH /settings/https hsts:=24
    - &own-header
      when: { request: { headers: { strict-transport-security: { present: true } } } }
      coach: That header goes from the server to the client. The shop sends what `hsts` in `/settings/https` says.
      example: "GET {{secure}}/products/1 Strict-Transport-Security: max-age=0"
    - when: { request: { to: insecure }, response: { status: 308 } }
      coach: The redirect works. It has no HSTS header, because that header is sent only over TLS. Request the URL in `location`.
      console: "`:follow` does that."
      example: |
        PATCH /settings/https redirect:=true hsts:=__time.seconds__
        GET {{insecure}}/products/1
    - when:
        request: { to: secure }
        response: { headers: { strict-transport-security: { not: max-age=__time.seconds__ } } }
      coach: That is the right header, but its `max-age` is not __time.words__. Change `hsts` in `/settings/https`. An hour has 3600 seconds.
      example: |
        PATCH /settings/https hsts:=24
        GET {{secure}}/products/1
    - when:
        request: { to: secure }
        response: { status: 2xx, headers: { strict-transport-security: { present: false } } }
      coach: That request used TLS, but the shop sends no HSTS header yet. First set `hsts` in `/settings/https`.
      example: GET {{secure}}/products/1
    - when:
        { response: { status: 2xx }, state: { /settings/https: { redirect: false, hsts: __time.seconds__ } } }
      coach: "`hsts` is right, but the shop does not redirect plain HTTP. Turn on `redirect` in `/settings/https`."
      example: |
        PATCH /settings/https hsts:=__time.seconds__
        GET /settings/https
    - at: 3
      when:
        request: { method: [GET, HEAD], to: origin }
        state: { /settings/https: { redirect: true, hsts: __time.seconds__ } }
      coach: The settings are right, but that request did not use TLS, so its response has no HSTS header. Send one to `{{secure}}`.
      example: |
        PATCH /settings/https redirect:=true hsts:=__time.seconds__
        GET /products/1
  debrief: The redirect moves a first visit to HTTPS, and HSTS protects later visits. Sites start with a short `max-age`, and raise it to a year or two when everything works.

- id: take-it-back
  title: Cancel the rule
  task: A colleague set HSTS to two years in `/settings/https`, but some pages are not ready for HTTPS. Make browsers that stored the rule forget it on their next visit. Then visit the shop as such a browser would.
  stage:
    - send: { method: PATCH, path: /settings/https, json: { hsts: 63072000 } }
  goals:
    - say: Make the shop cancel the rule
      state: { /settings/https: { hsts: 0 } }
      otherwise: Change `/settings/https` so that the next HSTS header makes a browser forget the rule.
    - say: Receive the cancellation
      request: { to: secure }
      response: { headers: { strict-transport-security: max-age=0 } }
      otherwise: Now visit the shop as a browser that stored the rule would.
      console: The shop's HTTPS address is `{{secure}}`.
  hints:
    - for: [1]
      text: Each browser stores the rule. Only a new header replaces it.
    - for: [1]
      text: Which `max-age` expires immediately?
    - for: [1]
      text: Send `PATCH /settings/https hsts:=0`.
    - for: [2]
      text: Fetch `{{secure}}/products/1`.
  solution: |
    PATCH /settings/https hsts:=0
    GET {{secure}}/products/1
  alternatives:
    - |
      GET {{secure}}/products/1
      PATCH /settings/https hsts:=null
      PATCH /settings/https {"hsts": 0}
      GET {{insecure}}/products/1
  lazy:
    - |
      PATCH /settings/https hsts:=null
      GET {{secure}}/products/1
  mistakes:
    - when:
        {
          request: { method: [PATCH, PUT], path: /settings/https },
          response: { status: 200, json: { hsts: { is: null } } },
        }
      coach: Now the shop sends no header, so a browser that stored the rule keeps it for two years. The browser needs a new header.
      example: PATCH /settings/https hsts:=null
    - when: { request: { path: /settings/https, json: { hsts: { min: 1 } } }, response: { status: 200 } }
      coach: A browser would still use only HTTPS for that many seconds. It should stop immediately.
      example: PATCH /settings/https hsts:=60
    - at: 2
      when: { request: { to: insecure } }
      coach: A browser that stored the rule does not use plain HTTP, and the header is never sent there. Visit over TLS.
      example: |
        PATCH /settings/https hsts:=0
        GET {{insecure}}/products/1
    - *types
    - *own-header
  debrief: "`max-age=0` cancels the rule, but only in a browser that comes back over working HTTPS. That is why you start with a short time."

- id: overheard-keys
  title: Find the exposed keys
  task: "You are `manager`, with the password `manager-secret`. Your three checkouts each have a key in `/me/keys`. A colleague says that the keys are safe, because the shop redirects plain HTTP. Check the recordings: `/wiretap` lists them, and `/wiretap/{id}` shows one. Then revoke every exposed key, and no other."
  hideGoals: true
  stage:
    - send: { method: PATCH, path: /settings/https, json: { redirect: true } }
    - __keys.events__
    - send: { method: GET, path: /products/1, via: insecure }
  order: any
  vary:
    keys:
      - a: 1
        b: 3
        safe: 2
        events:
          - &front
            send:
              method: POST
              path: /me/keys
              json: { name: front checkout }
              headers: &password { authorization: Basic bWFuYWdlcjptYW5hZ2VyLXNlY3JldA== }
          - &in-header
            send:
              { method: GET, path: /admin/stock/1, via: insecure, headers: { x-api-key: "{{staged.key}}" } }
          - &garden
            send: { method: POST, path: /me/keys, json: { name: garden checkout }, headers: *password }
          - &upstairs
            send: { method: POST, path: /me/keys, json: { name: upstairs checkout }, headers: *password }
          - &in-url
            send: { method: GET, path: "/flawed/me?api_key={{staged.key}}", via: insecure }
      - { a: 2, b: 3, safe: 1, events: [*front, *garden, *in-url, *upstairs, *in-header] }
      - { a: 1, b: 2, safe: 3, events: [*front, *in-url, *garden, *in-header, *upstairs] }
  watch: ["body:key_", json.data.*.prefix]
  goals:
    - say: Find a key in the recordings
      request: { method: GET, path: /wiretap/* }
      response: { status: 200, body: { matches: "key_[0-9a-f]{32}" } }
      otherwise: Read the connections that `/wiretap` lists, one id at a time.
      met: &has-key This recording contains an API key. Compare its first characters with each `prefix` in `/me/keys`.
    - say: Revoke every exposed key
      state: { /me/keys/__keys.a__: absent, /me/keys/__keys.b__: absent }
      otherwise: Check the URL and headers of every recording. Revoke each key whose `prefix` you find there.
  forbid:
    - when: { request: { method: DELETE, path: /me/keys/__keys.safe__ }, response: { status: 204 } }
      coach: That key was not in the checkouts' recordings, and its checkout has stopped working. Compare each `prefix` before you revoke.
      example: DELETE /me/keys/__keys.safe__ --auth manager:manager-secret
    - at: 1
      when: { request: { method: DELETE, path: /me/keys/* }, response: { status: 204 } }
      coach: You revoked a key before you found any key in the recordings. A wrong guess would stop a working checkout. Read the recordings first.
      example: DELETE /me/keys/__keys.a__ --auth manager:manager-secret
    - <<: *exposed
      example: GET {{insecure}}/me/keys --auth manager:manager-secret
  hints:
    - for: [1, 2]
      text: A request that got a 308 had already crossed the network. Read every recording.
    - for: [2]
      text: Keys start with `key_`, in a header or a URL. Compare them with the prefixes at `/me/keys`.
    - for: [2]
      text: Read `/wiretap/1` and `/wiretap/2`. For both keys, send `DELETE /me/keys/ID --auth manager:manager-secret`.
  solution: |
    GET /wiretap/1
    GET /wiretap/2
    GET {{secure}}/me/keys --auth manager:manager-secret
    DELETE {{secure}}/me/keys/__keys.a__ --auth manager:manager-secret
    DELETE {{secure}}/me/keys/__keys.b__ --auth manager:manager-secret
  alternatives:
    - |
      GET /wiretap/2
      DELETE /me/keys/__keys.b__ --auth manager:manager-secret
      GET /wiretap/1
      DELETE /me/keys/__keys.a__ --auth manager:manager-secret
  lazy:
    - |
      GET /wiretap/1
      DELETE /me/keys/__keys.a__ --auth manager:manager-secret
    - |
      GET /wiretap/1
      DELETE /me/keys/__keys.a__ --auth manager:manager-secret
      DELETE /me/keys/__keys.safe__ --auth manager:manager-secret
      DELETE /me/keys/__keys.b__ --auth manager:manager-secret
  mistakes:
    - when:
        {
          request: { method: DELETE, path: [/me/keys/__keys.a__, /me/keys/__keys.b__] },
          response: { status: 204 },
          any: [{ state: { /me/keys/__keys.a__: present } }, { state: { /me/keys/__keys.b__: present } }],
        }
      coach: That key was exposed, and now it no longer works. It was not the only one in the recordings.
      example: |
        GET /wiretap/1
        DELETE /me/keys/__keys.a__ --auth manager:manager-secret
    - when:
        {
          request: { path: [/me/keys, /me/keys/*], headers: { authorization: { present: false } } },
          response: { status: [401, 403] },
        }
      coach: Only the account's name and password can manage its keys. Send them with this request.
      example: GET /me/keys
    - when: { request: { method: DELETE, path: /me/keys/* }, response: { status: 404 } }
      coach: That account has no key with that id. Use the `id` that `/me/keys` lists for `manager`, and not the key or its prefix.
      example: DELETE /me/keys/key_123456 --auth manager:manager-secret
    - when: { request: { method: [PATCH, PUT], path: /settings/https } }
      coach: A setting cannot undo a leak. The exposed keys have to stop working.
      example: PATCH /settings/https hsts:=600
    - when: { request: { path: [/me/keys, /me/keys/*] }, response: { status: 401 } }
      coach: The shop refused those credentials. Use Basic, with the name `manager` and the password `manager-secret`.
      example: GET /me/keys --auth manager:oops
    - when:
        request: { method: GET, path: /wiretap/* }
        response: { status: 200, body: { matches: "key_[0-9a-f]{32}" } }
      coach: *has-key
      example: |
        GET /wiretap/1
        GET /wiretap/2
    - when: { request: { method: GET, path: /wiretap/* }, response: { status: 200 } }
      coach: No key can be read in this recording. `/wiretap` lists the others.
      example: GET /wiretap/3
    - when: { request: { method: GET, path: /me/keys }, response: { status: 200 } }
      coach: A key is exposed if a recording has a key that starts with its `prefix`. Revoke each exposed key by its `id`.
      example: GET /me/keys --auth manager:manager-secret
    - when: { request: { method: GET, path: [/access-log, /access-log/*] }, response: { status: 200 } }
      coach: The access log has URLs but no headers, so it can miss a key. The recordings in `/wiretap` have both.
      example: GET /access-log
    - *locked
  debrief: Both checkouts got a 308, but their keys had already crossed the network. They need new keys and `https://` URLs. Many APIs refuse plain HTTP completely, so that somebody notices the mistake.
