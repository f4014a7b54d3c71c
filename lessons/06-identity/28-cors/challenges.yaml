- id: let-the-blog-in
  title: Allow the blog
  task: Add `https://blog.test` to `origins` in `/settings/cors`, and keep `https://app.test`. Then fetch review 1 as the blog.
  needs: [/reviews/1]
  goals:
    - say: Allow both the app and the blog
      state: &both
        /settings/cors: { origins: { contains: "https://blog.test", matches: 'https://app\.test"' } }
      otherwise: "`/settings/cors` needs both `https://app.test` and `https://blog.test` in its `origins`."
    - say: Read review 1 from the blog's origin
      request: { method: GET, path: /reviews/1, headers: { origin: "https://blog.test" } }
      response: { status: 200, headers: { access-control-allow-origin: "https://blog.test" } }
      state: *both
      otherwise: "With both origins listed, GET `/reviews/1` with `Origin: https://blog.test`."
      console: Type `:browser https://blog.test` first.
  hints:
    - for: [1]
      text: The server decides who may read, so change the shop's settings first. PATCH `origins` with a list of two.
    - for: [1]
      text: Send `PATCH /settings/cors origins:=["https://app.test","https://blog.test"]`.
    - for: [2]
      text: Type `:browser https://blog.test`, and then send `GET /reviews/1`.
  lazy:
    - |
      PATCH /settings/cors origins:=["*"]
      :browser https://blog.test
      GET /reviews/1
    - |
      PATCH /settings/cors origins:=["https://blog.test"]
      :browser https://blog.test
      GET /reviews/1
  solution: |
    PATCH /settings/cors origins:=["https://app.test","https://blog.test"]
    :browser https://blog.test
    GET /reviews/1
  alternatives:
    - |
      PATCH /settings/cors origins:=["https://blog.test"]
      PATCH /settings/cors {"origins": ["https://blog.test", "https://app.test"]}
      curl {{base}}/reviews/1 -H 'Origin: https://blog.test'
  mistakes:
    - &as-a-page
      when: { request: { path: /settings/cors, headers: { origin: { present: true } } } }
      coach: A page is not allowed to use the settings. Send that request again, with no `Origin` header.
      console: Type `:browser off` first.
      example: |
        :browser https://app.test
        PATCH /settings/cors credentials:=true
    - &final-slash
      when:
        {
          request: { path: /settings/cors, json: { origins: { matches: '^\[.*://[^"/]+/' } } },
          response: { status: 422 },
        }
      coach: Nothing changed. An origin is only a scheme, host and port, so it has no path and no final `/`.
      example: PATCH /settings/cors origins:=["https://app.test","https://blog.test/"]
    - &invalid
      when: { request: { path: /settings/cors }, response: { status: [400, 422] } }
      coach: Nothing changed, and the response says why. `credentials` is a boolean, and each other setting is a JSON array of strings.
      console: Write `name:=["a","b"]` or `name:=true`, with the colon.
      example: PATCH /settings/cors origins=https://blog.test
    - when: { request: { method: PATCH, path: /settings/cors, json: { origins: { contains: "*" } } } }
      coach: "`*` allows any page. Here the shop wants only the app and the blog, so name both."
      example: PATCH /settings/cors origins:=["*"]
    - when:
        request: { method: PATCH, path: /settings/cors }
        unless: { response: { json: { origins: { contains: "https://app.test" } } } }
        response: { status: 200 }
      coach: "`origins` no longer has `https://app.test`. A PATCH replaces the whole list, so send both origins."
      example: PATCH /settings/cors origins:=["https://blog.test"]
  debrief: The blog's request did not change. Only a response header changed. The fix for a CORS error is nearly always on the server.

- id: delete-button
  title: Fix the delete button
  task: The moderators' page at `https://app.test` has a delete button that does nothing. Fix the shop's `/settings/cors`, and then delete review __review__ as that page.
  console: "`:browser https://app.test` acts as the page."
  watch: [origin, access-control-allow-methods, json.methods, json.detail]
  vary:
    review: [2, 1]
  goals:
    - say: Make the shop allow what the button sends
      state: &deletes
        /settings/cors: { methods: { matches: '"(DELETE|\*)"' } }
      otherwise: The preflight for the page's DELETE shows what is allowed. Add what is missing to `/settings/cors`.
    - say: Delete review __review__ from the page's origin
      request: { method: DELETE, path: /reviews/__review__, headers: { origin: "https://app.test" } }
      response: { status: 204, headers: { access-control-allow-origin: ["https://app.test", "*"] } }
      state: *deletes
      otherwise: Next, DELETE review __review__ from the page at `https://app.test`.
  forbid:
    - when:
        request: { method: DELETE, path: /reviews/__review__ }
        response: { status: 204 }
        unless:
          request: { headers: { origin: "https://app.test" } }
          response: { headers: { access-control-allow-origin: { present: true } } }
          state: *deletes
      coach: Review __review__ is deleted, but not in the way that the page would do it. The DELETE must come from `https://app.test`, after the shop allows that method.
      console: Use `:browser https://app.test`.
      example: DELETE /reviews/__review__
  hints:
    - for: [1]
      text: Act as the page, try the DELETE, and read why it was blocked.
    - for: [1]
      text: The preflight's `access-control-allow-methods` comes from the `methods` setting.
    - for: [1]
      text: After `:browser off`, send `PATCH /settings/cors methods:=["GET","POST","DELETE"]`.
    - for: [2]
      text: Type `:browser https://app.test`, and then send `DELETE /reviews/__review__`.
  lazy:
    - |
      DELETE /reviews/__review__ Origin: https://app.test
    - |
      PATCH /settings/cors methods:=["DELETE"]
      DELETE /reviews/__review__
  solution: |
    PATCH /settings/cors methods:=["GET","POST","DELETE"]
    :browser https://app.test
    DELETE /reviews/__review__
  alternatives:
    - |
      :browser https://app.test
      DELETE /reviews/__review__
      curl -X PATCH {{base}}/settings/cors --json '{"methods":["DELETE"]}'
      DELETE /reviews/__review__
  mistakes:
    - *as-a-page
    - *invalid
    - &lower-case
      when:
        {
          request: { method: PATCH, path: /settings/cors },
          response: { json: { methods: { matches: '"(delete|patch|put|Delete|Patch|Put)"' } } },
        }
      coach: Methods are case-sensitive. Write them in upper case.
      example: PATCH /settings/cors methods:=["delete"]
    - at: 1
      when: { request: { method: OPTIONS, headers: { access-control-request-method: DELETE } } }
      coach: The response to this preflight does not allow DELETE, so a browser stops here. Change the shop's settings.
      console: Type `:browser off` first.
      example: |
        :browser https://app.test
        DELETE /reviews/__review__
  debrief: One `fetch` sent two requests. If a server's log has an OPTIONS with nothing after it, the preflight probably failed. A browser allows GET, HEAD and POST even if `methods` leaves them out.

- id: review-editor
  title: Fix the review editor
  task: An editor at `https://app.test` reads review 1's ETag, and then saves with a PATCH and `If-Match`. It works only in curl. Fix the shop's `/settings/cors`. Then, as that page, read the ETag and set `stars` to __stars__.
  needs: [/reviews/1]
  watch:
    [
      etag,
      if-match,
      access-control-allow-methods,
      access-control-allow-headers,
      access-control-expose-headers,
      json.stars,
      json.detail,
    ]
  order: any
  vary:
    stars: [4, 3, 2]
  goals:
    - say: Get review 1 with an ETag that the page can read
      request: { method: [GET, HEAD], path: /reviews/1, headers: { origin: "https://app.test" } }
      response:
        {
          status: [200, 304],
          headers: { access-control-expose-headers: { matches: '(?i)(^|, )(etag|\*)(,|$)' } },
        }
      otherwise: &editor The page must be able to read the `etag` of review 1, and to send its PATCH with `If-Match` and `stars` set to __stars__.
      console: The console says what a browser would block or hide.
    - say: Save __stars__ stars from the page, with `If-Match`
      request:
        {
          method: [PATCH, PUT],
          path: /reviews/1,
          headers: { origin: "https://app.test", if-match: { matches: '"' } },
        }
      response:
        {
          status: 200,
          json: { stars: __stars__ },
          headers: { access-control-allow-origin: { present: true } },
        }
      any:
        - state: { /settings/cors: { methods: { matches: '"(PATCH|\*)"' }, headers: { contains: "*" } } }
        - state:
            {
              /settings/cors:
                {
                  methods: { matches: '"(PATCH|\*)"' },
                  headers: { matches: '(?i)^(?=.*"if-match")(?=.*"content-type")' },
                },
            }
      otherwise: *editor
  hints:
    - for: [1, 2]
      text: Act as the page, and try both requests. The console says what a browser would block or hide.
    - for: [1]
      text: The page must read a response header. Put `etag` in the `expose` setting, and fetch the review again as the page.
    - for: [2]
      text: The page uses one method and sends two headers. Put `PATCH` in `methods`, and both `content-type` and `if-match` in `headers`.
  lazy:
    - |
      PATCH /settings/cors methods:=["PATCH"] headers:=["content-type","if-match"]
      :browser https://app.test
      GET /reviews/1
      PATCH /reviews/1 stars:=__stars__ If-Match: {{last.headers.etag}}
    - |
      PATCH /settings/cors expose:=["etag"]
      GET /reviews/1 Origin: https://app.test
      PATCH /reviews/1 stars:=__stars__ Origin: https://app.test If-Match: {{last.headers.etag}}
  solution: |
    PATCH /settings/cors expose:=["etag"] methods:=["GET","POST","PATCH"] headers:=["content-type","if-match"]
    :browser https://app.test
    GET /reviews/1
    PATCH /reviews/1 stars:=__stars__ If-Match: {{last.headers.etag}}
  alternatives:
    - |
      PATCH /settings/cors methods:=["PATCH"] headers:=["If-Match","Content-Type"]
      :browser https://app.test
      GET /reviews/1
      PATCH /reviews/1 stars:=__stars__ If-Match: {{last.headers.etag}}
      curl -X PATCH {{base}}/settings/cors --json '{"expose":["ETag"]}'
      GET /reviews/1
    - |
      PATCH /settings/cors expose:=["*"] methods:=["*"] headers:=["*"]
      :browser https://app.test
      GET /reviews/1
      PATCH /reviews/1 stars:=__stars__ If-Match: *
      PATCH /reviews/1 stars:=__stars__ If-Match: {{last.headers.etag}}
  mistakes:
    - *as-a-page
    - *invalid
    - *lower-case
    - at: 1
      when:
        request: { method: GET, path: /reviews/1, headers: { origin: "https://app.test" } }
        response: { status: 200 }
      coach: You can see the `etag`, but the page's script cannot. The shop has to expose it.
      example: |
        :browser https://app.test
        GET /reviews/1
    - when:
        request: { method: PATCH, path: /settings/cors, json: { headers: { present: true } } }
        response: { status: 200 }
        unless: { response: { json: { headers: { matches: '(?i)"(content-type|\*)"' } } } }
      coach: The `headers` list now has no `content-type`, and the page needs it to send JSON.
      example: PATCH /settings/cors headers:=["if-match"]
    - when:
        {
          request: { method: PATCH, path: /settings/cors, json: { headers: { contains: "*" } } },
          response: { status: 200 },
        }
      coach: "`*` allows the editor's headers, but it is safer to name them. Now act as the page, and see whether anything is still blocked or hidden."
      example: PATCH /settings/cors headers:=["*"]
    - when:
        request: { method: OPTIONS, path: /reviews/1, headers: { access-control-request-method: PATCH } }
        unless:
          response:
            headers:
              access-control-allow-methods: { matches: 'PATCH|\*' }
              access-control-allow-headers: { matches: '(?i)\*|^(?=.*if-match)(?=.*content-type)' }
      coach: The response to this preflight does not allow all that the editor sends. The shop's `methods` and `headers` settings decide that.
      example: |
        :browser https://app.test
        PATCH /reviews/1 stars:=__stars__ If-Match: "old"
    - when: { request: { method: [PATCH, PUT], path: /reviews/1, headers: { if-match: "*" } } }
      coach: "`*` is not the review's ETag. It matches any version, so it could overwrite somebody's change. Send the review's current `etag`."
      example: |
        PATCH /settings/cors methods:=["PATCH"] headers:=["content-type","if-match"]
        :browser https://app.test
        PATCH /reviews/1 stars:=__stars__ If-Match: *
    - when: { request: { method: PATCH, path: /reviews/1 }, response: { status: 412 } }
      coach: That is not the review's current ETag. Fetch review 1 again, and use the `etag` of that response.
      example: 'PATCH /reviews/1 stars:=__stars__ If-Match: "old"'
    - when: { request: { method: PATCH, path: /reviews/1, headers: { origin: { present: false } } } }
      coach: That request had no `Origin`, so it did not test CORS. Send it as the page at `https://app.test`.
      console: Type `:browser https://app.test` first.
      example: PATCH /reviews/1 stars:=__stars__
    - when: { request: { method: PATCH, path: /reviews/1, headers: { if-match: { present: false } } } }
      coach: The editor sends the review's ETag in `If-Match`, so that it does not overwrite somebody's change. Add that header.
      example: "PATCH /reviews/1 stars:=__stars__ Origin: https://app.test"
  debrief: There is one list of headers for each direction. `Allow-Headers` lists what the page may send, and `Expose-Headers` lists what it may read.

- id: account-page
  title: Fix the account page
  task: The page at `__page__` cannot read `{{secure}}/me` with Ada's cookie, although a colleague "allowed everything" in `/settings/cors`. Fix that, and read `/me` as that page. Also show that any other page, such as `https://news.test`, can still read a public review.
  needs: [/reviews/1]
  watch:
    [
      origin,
      access-control-allow-origin,
      access-control-allow-credentials,
      json.origins,
      json.credentials,
      json.detail,
    ]
  order: any
  stage:
    - send: { method: PATCH, path: /settings/cors, json: { origins: ["*"] } }
  hideGoals: true
  vary:
    page: ["https://app.shop.test", "https://account.shop.test", "https://my.shop.test"]
  goals:
    - say: Read Ada's `/me` from the account page, with her cookie
      request: { method: GET, path: /me, headers: { origin: "__page__" } }
      response:
        status: 200
        json: { username: ada, via: session }
        headers: { access-control-allow-origin: "__page__", access-control-allow-credentials: "true" }
      state: { /settings/cors: { credentials: true, origins: { contains: "__page__" } } }
      otherwise: &account When Ada is logged in and the settings are right, read `/me` as the account page, and a review as any other page.
      console: "`:browser __page__ credentials` acts as the account page."
    - say: Read a review from a page that is not listed
      request: { method: GET, path: [/reviews, /reviews/*] }
      response: { status: 200, headers: { access-control-allow-origin: "*" } }
      state: { /settings/cors: { origins: { contains: "*" } } }
      otherwise: *account
  hints:
    - for: [1]
      text: Log in, type `:browser __page__ credentials`, fetch `{{secure}}/me`, and read why the response is hidden.
    - for: [1, 2]
      text: Credentials need an exact origin, and the `credentials` setting. Public data needs `*`. The `origins` list can hold both.
    - for: [1]
      text: After `:browser off`, send `PATCH /settings/cors origins:=["__page__","*"] credentials:=true`. Then try the page again.
    - for: [2]
      text: With `*` in `origins`, type `:browser https://news.test` and send `GET /reviews/1`.
  lazy:
    - |
      POST {{secure}}/login username=ada password=ada-secret
      PATCH /settings/cors credentials:=true
      :browser __page__ credentials
      GET {{secure}}/me
      :browser https://news.test
      GET /reviews/1
    - |
      POST {{secure}}/login username=ada password=ada-secret
      PATCH /settings/cors origins:=["__page__","https://news.test"] credentials:=true
      :browser __page__ credentials
      GET {{secure}}/me
      :browser https://news.test
      GET /reviews/1
  solution: |
    POST {{secure}}/login username=ada password=ada-secret
    PATCH /settings/cors origins:=["__page__","*"] credentials:=true
    :browser __page__ credentials
    GET {{secure}}/me
    :browser https://news.test
    GET /reviews/1
  alternatives:
    - |
      GET /reviews Origin: https://blog.test
      PATCH /settings/cors {"origins": ["*", "__page__"], "credentials": true}
      :browser __page__ credentials
      POST {{secure}}/login username=ada password=ada-secret
      GET {{secure}}/me
  mistakes:
    - *as-a-page
    - *final-slash
    - *invalid
    - when: { request: { path: /me }, response: { status: 401 } }
      coach: That request had no valid session. Log in at `{{secure}}/login`, and send the cookie to `{{secure}}/me`.
      console: End the `:browser` line with `credentials`.
      example: |
        :browser __page__
        GET {{secure}}/me
    - when:
        request: { method: GET, path: /me, headers: { origin: "__page__" } }
        response: { headers: { access-control-allow-origin: "*" } }
      coach: This response allows `*`. A browser does not accept `*` for a request with credentials.
      example: |
        POST {{secure}}/login username=ada password=ada-secret
        :browser __page__ credentials
        GET {{secure}}/me
    - when:
        request: { method: GET, path: /me }
        response:
          {
            headers:
              {
                access-control-allow-origin: "__page__",
                access-control-allow-credentials: { present: false },
              },
          }
      coach: The origin is right. The shop must also say that it allows credentials.
      example: |
        POST {{secure}}/login username=ada password=ada-secret
        PATCH /settings/cors origins:=["__page__","*"]
        :browser __page__ credentials
        GET {{secure}}/me
    - when:
        request: { path: [/settings/cors, /reviews, /reviews/*] }
        unless: { state: { /settings/cors: { origins: { contains: "*" } } } }
      coach: The settings now block every page that they do not name. The public reviews need the entry that means "any page".
      example: PATCH /settings/cors origins:=["__page__"] credentials:=true
  debrief: Your own page is named. All other pages get `*`, so they cannot read a response to a request with a cookie. The dangerous setup is a server that repeats any `Origin` and also allows credentials.
