- id: go-stale
  title: From fresh to stale
  task: Fetch `/stock/3` and read its `max-age`. Use `:wait` until your copy is stale, then revalidate it.
  needs: [/products/3]
  stage:
    - send: { method: PATCH, path: /policies/stock, json: { cacheControl: max-age=1800 } }
  watch: [cache-control, etag, if-none-match]
  goals:
    - say: Fetch `/stock/3`
      request: { method: GET, path: /stock/3 }
      response: { status: 200 }
      remember: { tag: response.headers.etag, fetched: time }
    - say: Get a 304 for it, at least `max-age` after you first fetched it
      request: { method: [GET, HEAD], path: /stock/3, headers: { if-none-match: { lists: $tag } } }
      response: { status: 304 }
      elapsed: { since: $fetched, seconds: { min: 1790 } }
      otherwise: When your copy of `/stock/3` is stale, ask for it again with its `etag` in `If-None-Match`.
  forbid:
    - when: &new-policy
        request: { method: [PUT, PATCH, DELETE], path: /policies/* }
        response: { status: 2xx }
      coach: That changed the server's rules. Here you are the client, so work with the lifetime that you are given.
      example: PATCH /policies/stock cacheControl=max-age=1
  hints:
    - for: [1]
      text: Send `:cache on`, then `GET /stock/3`. `max-age` is in seconds.
    - for: [2]
      text: The copy is stale after 1800 seconds. Send `:wait 31m`, then ask again. If the cache is off, add `If-None-Match` yourself.
  solution: |
    :cache on
    GET /stock/3
    :wait 31m
    GET /stock/3
  alternatives:
    - |
      curl -i {{base}}/stock/3
      :wait 1800
      curl -i {{base}}/stock/3 -H 'If-None-Match: {{last.headers.etag}}'
    - |
      GET /stock/3
      :cache on
      :wait 1h
      GET /stock/3
      :wait 1h
      GET /stock/3
    - |
      GET /stock/3
      :wait 1h
      GET /stock/3
      GET /stock/3 If-None-Match: {{last.headers.etag}}
  lazy:
    - |
      GET /stock/3
      GET /stock/3 If-None-Match: {{last.headers.etag}}
  mistakes:
    - when: { request: { headers: { if-none-match: { unquoted: true } } } }
      coach: The double quotes are part of the ETag, and you sent it without them.
      example: |
        GET /stock/3
        :wait 1h
        GET /stock/3 If-None-Match: 9f2c41
    - at: 2
      when:
        request: { path: /stock/3, headers: { if-none-match: { lists: $tag } } }
        response: { status: 304 }
      coach: Your copy was still fresh, so a cache would not have needed to ask. Let 1800 seconds pass with `:wait`, then revalidate.
      example: |
        GET /stock/3
        :wait 5m
        GET /stock/3 If-None-Match: {{last.headers.etag}}
    - at: 2
      when:
        request: { method: GET, path: /stock/3, headers: { if-none-match: { present: false } } }
        response: { status: 200 }
      coach: That fetched a whole copy again. `:wait` until it is stale, then send its ETag in `If-None-Match`.
      console: The console does that for you only for a copy fetched after `:cache on`.
      example: |
        GET /stock/3
        :wait 1h
        GET /stock/3
  debrief: The 304 starts the lifetime again, so the same copy is fresh for another 30 minutes. While it is fresh you need no request, and after that the ETag avoids a new download.

- id: time-left
  title: Ask again on time
  task: Fetch `{{gateway}}/catalog/4`. Ask the gateway for it again after that copy goes stale, but no more than an hour after. Calculate the time, because you may ask too early only once.
  needs: [/products/4]
  stage:
    - send: { method: PATCH, path: /policies/catalog, json: { cacheControl: max-age=43200 } }
    - send: { method: GET, path: /catalog/4, via: gateway, headers: { accept: application/json } }
    - send: { method: GET, path: /catalog/4, via: gateway, headers: { accept: "*/*" } }
      wait: __t.spent__h
  # The ttl in cache-status is the answer, so it is not watched.
  watch: [cache-control, age]
  vary:
    t:
      - { spent: 8, left: 4, age: 28800, limit: 18600, alt: 13200, rest: 240 }
      - { spent: 5, left: 7, age: 18000, limit: 29400, alt: 24000, rest: 420 }
      - { spent: 2, left: 10, age: 7200, limit: 40200, alt: 34800, rest: 600 }
  goals:
    - say: Get the gateway's copy of `/catalog/4`
      request: &entry { method: [GET, HEAD], target: /catalog/4, to: gateway }
      response: { status: 200, headers: { age: { min: __t.age__ } } }
      remember: { fetched: time }
      otherwise: Start with a plain GET of `{{gateway}}/catalog/4`, with no headers of your own.
    # The gateway's copy is as old as the learner's, so it knows when that is stale however long they took.
    - say: Ask again in the first hour after it goes stale
      request: *entry
      response: &stale { headers: { cache-status: { contains: fwd=stale } } }
      otherwise: Calculate how long your copy has left, `:wait` that long, and ask for `{{gateway}}/catalog/4` as you did before.
  forbid:
    - at: 2
      when: { request: *entry, elapsed: { since: $fetched, seconds: { min: __t.limit__ } } }
      coach: By then your copy had been stale for over an hour. Its lifetime did not start when it reached you. How old was it already?
      example: |
        GET {{gateway}}/catalog/4
        :wait 12h
        GET {{gateway}}/catalog/4
    # A second look straight after the first does not count.
    - at: 2
      when:
        request: *entry
        response: &still-fresh { headers: { age: { min: __t.age__, max: 43199 } } }
        elapsed: { since: $fetched, seconds: { min: 600 } }
      allow: 1
      coach: You asked too early again. Calculate the time that is left from `max-age` and `age`, and `:wait` for all of it.
      example: |
        GET {{gateway}}/catalog/4
        :wait 1h
        GET {{gateway}}/catalog/4
        :wait 1h
        GET {{gateway}}/catalog/4
    - at: 1
      when: { request: *entry, response: *stale }
      coach: The gateway's old copy went stale before you saw it. Fetch first, and `:wait` afterwards.
      example: |
        :wait 12h
        GET {{gateway}}/catalog/4
    - when:
        request: *entry
        response: { headers: { cache-status: { matches: fwd=(request|uri-miss) } } }
      coach: Your request made the gateway replace its copy early. Send plain GETs, and let only time make it stale.
      example: |
        GET {{gateway}}/catalog/4
        GET {{gateway}}/catalog/4 Cache-Control: no-cache
    - when: *new-policy
      coach: That changed the server's rules. Here you are the client, so work with the lifetime that you are given.
      example: PATCH /policies/catalog cacheControl=max-age=1
  hints:
    - for: [1, 2]
      text: The gateway had this response long before you asked. Read `cache-control` and `age`.
    - for: [2]
      text: The time left is `max-age` minus `age`, in seconds. `:wait 600` waits for 600 seconds.
    - for: [2]
      text: The copy is about __t.age__ seconds old, and its lifetime is 43200. Send `:wait __t.left__h`, then the same request.
  solution: |
    GET {{gateway}}/catalog/4
    :wait __t.left__h
    GET {{gateway}}/catalog/4
  alternatives:
    - |
      :wait 20m
      curl -i {{gateway}}/catalog/4
      :wait __t.alt__
      curl -i {{gateway}}/catalog/4 -H 'If-None-Match: {{last.headers.etag}}'
    - |
      :cache on
      GET {{gateway}}/catalog/4
      :wait 30m
      GET {{gateway}}/catalog/4
      :wait __t.rest__m
      GET {{gateway}}/catalog/4
    - |
      GET {{gateway}}/catalog/4
      GET {{gateway}}/catalog/4
      :wait 30m
      GET {{gateway}}/catalog/4
      :wait __t.left__h
      GET {{gateway}}/catalog/4
  lazy:
    - |
      GET {{gateway}}/catalog/4
      :wait 1h
      GET {{gateway}}/catalog/4
      :wait 1h
      GET {{gateway}}/catalog/4
      :wait 1h
      GET {{gateway}}/catalog/4
      :wait 1h
      GET {{gateway}}/catalog/4
    - |
      GET {{gateway}}/catalog/4
      :wait 12h
      GET {{gateway}}/catalog/4
  mistakes:
    - when: { request: { method: [GET, HEAD], path: /catalog/4, to: origin } }
      coach: That went straight to the server. To ask the gateway, put `{{gateway}}` before the path.
      example: GET /catalog/4
    - at: 2
      when: { request: *entry, response: *still-fresh }
      coach: "Not stale yet: `age` is still below `max-age`. Use `:wait` for the time that is left, then ask again."
      example: |
        GET {{gateway}}/catalog/4
        :wait 30m
        GET {{gateway}}/catalog/4
    - when: { request: *entry, response: { headers: { cache-status: { contains: vary-miss } } } }
      coach: Those `Accept` or `Accept-Encoding` headers ask for a representation that the gateway had no copy of. Leave them out.
      example: "GET {{gateway}}/catalog/4 Accept: text/csv"
  debrief: The copy had used __t.spent__ of its 12 hours before it reached you. If each cache started counting again, a chain of caches could keep an old response far longer than the server allowed.

- id: tills
  title: Fix two policies
  task: The shop's checkouts show yesterday's stock, but they ask for the rates at every sale. Read both policies to find out why, and give each one the rule in its goal.
  stage:
    - send: { method: PATCH, path: /policies/stock, json: { cacheControl: "max-age=86400, must-revalidate" } }
    - send:
        { method: PATCH, path: /policies/rates, json: { cacheControl: "no-cache, max-age=__m.seconds__" } }
  order: any
  watch: [json.cacheControl, cache-control]
  vary:
    m: [{ minutes: 10, seconds: 600 }, { minutes: 5, seconds: 300 }, { minutes: 20, seconds: 1200 }]
  goals:
    - say: "Stock: may be kept, but is checked before every use"
      state: &always-checked
        /policies/stock:
          cacheControl:
            matches: "(?i)^(?!.*(no-store|s-maxage))((.*,)? *no-cache *(,|$)|(?=(.*,)? *max-age=0 *(,|$))(.*,)? *must-revalidate *(,|$))"
      otherwise: &how Compare each policy with its goal. Change one with a PATCH of its `cacheControl` field, which holds directives with commas between them.
    - say: "Rates: reused for __m.minutes__ minutes, then not used without a check, even offline"
      state: &ten-minutes
        /policies/rates:
          cacheControl:
            matches: "(?i)^(?!.*(no-store|no-cache|s-maxage))(?=(.*,)? *max-age=__m.seconds__ *(,|$))(.*,)? *must-revalidate *(,|$)"
      otherwise: *how
    - say: Fetch a stock level, such as `/stock/3`, and see the new rule
      request: { method: [GET, HEAD], path: /stock/* }
      response: { status: [200, 304], headers: { cache-control: { matches: "(?i)no-cache|max-age=0" } } }
      state: *always-checked
      otherwise: When the stock policy is right, fetch `/stock/3` and read its `cache-control`. A cache that holds an old copy still follows the old rule.
  forbid:
    - when:
        request: { method: [PUT, PATCH], path: [/policies/basket, /policies/catalog] }
        response: { status: 2xx }
      coach: That changed a policy that the checkouts do not use. Only `stock` and `rates` need to change.
      example: PATCH /policies/catalog cacheControl=no-cache
  hints:
    - for: [1, 2]
      text: Read both policies with GET. `no-cache` asks for a check before every use, and `must-revalidate` only after the lifetime.
    - for: [1]
      text: Send `PATCH /policies/stock cacheControl="no-cache"`.
    - for: [2]
      text: The rates need a `max-age` in seconds, a comma, and `must-revalidate`, all inside one pair of quotes.
    - for: [3]
      text: Send `GET /stock/3`.
  solution: |
    PATCH /policies/stock cacheControl="no-cache"
    PATCH /policies/rates cacheControl="max-age=__m.seconds__, must-revalidate"
    GET /stock/3
  alternatives:
    - |
      GET /policies
      curl -X PUT {{base}}/policies/rates --json '{"cacheControl": "must-revalidate,max-age=__m.seconds__"}'
      curl -X PATCH {{base}}/policies/stock --json '{"cacheControl": "max-age=0, must-revalidate"}'
      curl -I {{base}}/stock/7
    - |
      PATCH /policies/stock cacheControl=no-store
      PATCH /policies/stock cacheControl="no-cache, must-revalidate"
      GET /stock/3
      PATCH /policies/rates cacheControl="max-age=__m.seconds__, must-revalidate"
    - |
      PATCH /policies/rates cacheControl="Must-Revalidate,max-age=__m.seconds__"
      PATCH /policies/stock cacheControl=No-Cache
      GET /stock/3
  lazy:
    - |
      PATCH /policies/stock cacheControl=no-store
      PATCH /policies/rates cacheControl=no-store
      GET /stock/3
  mistakes:
    - when: { request: { method: [PATCH, PUT], path: /policies/* }, response: { status: [400, 422] } }
      coach: A policy takes one body field, `cacheControl`. All the directives go in that one string.
      console: Put double quotes around it, as in `cacheControl="one, two"`.
      example: PATCH /policies/rates cacheControl=must-revalidate, max-age=__m.seconds__
    - when:
        request: { method: [PATCH, PUT], path: /policies/* }
        response: { json: { cacheControl: { matches: '\w +\w' } } }
      coach: Put a comma between directives. A space alone does not separate them.
      example: PATCH /policies/rates cacheControl="max-age=__m.seconds__ must-revalidate"
    - when:
        request: { method: [PATCH, PUT], path: [/policies/stock, /policies/rates] }
        response: { json: { cacheControl: { contains: no-store } } }
      coach: With `no-store` a checkout may keep nothing, so it downloads the whole body every time. Both goals let it keep a copy.
      example: PATCH /policies/stock cacheControl=no-store
    - when:
        request: { method: [PATCH, PUT], path: /policies/stock }
        response: { json: { cacheControl: { contains: must-revalidate } } }
        unless: { state: *always-checked }
      coach: "`must-revalidate` has no effect until a copy is stale. The stock needs a check before every use, however new the copy is."
      example: PATCH /policies/stock cacheControl="max-age=60, must-revalidate"
    - when:
        request: { method: [PATCH, PUT], path: /policies/stock }
        response: { json: { cacheControl: { caseless: max-age=0 } } }
      coach: That copy is stale at once, but a checkout that is offline may still use it without checking. Forbid that too.
      example: PATCH /policies/stock cacheControl=max-age=0
    - when:
        request: { method: [PATCH, PUT], path: /policies/rates }
        response: { json: { cacheControl: { contains: no-cache } } }
      coach: "`no-cache` demands a check before every use, whatever `max-age` says. The checkouts would still ask at every sale."
      example: PATCH /policies/rates cacheControl="no-cache, max-age=__m.seconds__, must-revalidate"
    - when:
        request: { method: [PATCH, PUT], path: /policies/rates }
        response: { json: { cacheControl: { matches: "(?i)^(?!(.*,)? *max-age=__m.seconds__ *(,|$))" } } }
      coach: The rates need a lifetime of __m.minutes__ minutes. `max-age` is a number of seconds, with no unit.
      example: PATCH /policies/rates cacheControl="max-age=__m.minutes__, must-revalidate"
    - when:
        request: { method: [PATCH, PUT], path: /policies/rates }
        response: { json: { cacheControl: { matches: "(?i)^(?!.*must-revalidate)" } } }
      coach: The lifetime is right. But a checkout that is offline may keep using a stale rate, unless one more directive forbids it.
      example: PATCH /policies/rates cacheControl=max-age=__m.seconds__
  debrief: A checkout that fetched the stock before your change may still use that copy for up to a day. A new rule travels only with a new response, so a long lifetime is hard to undo.
