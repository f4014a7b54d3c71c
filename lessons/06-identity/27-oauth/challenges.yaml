- id: restock
  title: Restock the chairs
  task: Get a token with the scope `stock:write` for the client `warehouse` (secret `warehouse-secret`). Use it to PATCH `/admin/stock/4` with a `stock` of __stock__.
  needs: [/products/4]
  vary:
    stock: [40, 25, 60]
  goals:
    - say: Get a token with the scope `stock:write`
      request: &token-request { method: POST, path: /oauth/token }
      response: { status: 200, json: { scope: { contains: "stock:write" } } }
      remember: &access { token: response.json.access_token }
      otherwise: POST a form to `/oauth/token`, with `grant_type=client_credentials` and `scope=stock:write`.
    - say: Set the stock of product 4 to __stock__ with it
      request:
        { method: PATCH, path: /admin/stock/4, headers: &bearer { authorization: { contains: $token } } }
      response: { status: 200, json: { stock: __stock__ } }
      otherwise: "Next, PATCH `/admin/stock/4` with a `stock` of __stock__, and the `stock:write` token after `Authorization: Bearer`."
  forbid:
    - when:
        request: { method: PATCH, path: /admin/stock/* }
        response: { status: 200 }
        unless: { request: { path: /admin/stock/4 } }
      coach: That changed the stock of another product. The chairs are product 4.
      example: |
        POST /oauth/token --form --auth warehouse:warehouse-secret grant_type=client_credentials scope=stock:write
        PATCH /admin/stock/5 stock:=__stock__ Authorization: Bearer {{last.json.access_token}}
  hints:
    - for: [1]
      text: A token's scope is fixed when it is issued, so ask for it in the token request.
    - for: [1]
      text: Add `scope=stock:write` to the example.
    - for: [2]
      text: "Directly after the token request, send `PATCH /admin/stock/4 stock:=__stock__` with `Authorization: Bearer {{last.json.access_token}}`."
  lazy:
    - |
      PATCH /admin/stock/4 stock:=__stock__ --auth manager:manager-secret
    - |
      POST /oauth/token --form --auth warehouse:warehouse-secret grant_type=client_credentials
      PATCH /admin/stock/4 stock:=__stock__ Authorization: Bearer {{last.json.access_token}}
  solution: |
    POST /oauth/token --form --auth warehouse:warehouse-secret grant_type=client_credentials scope=stock:write
    PATCH /admin/stock/4 stock:=__stock__ Authorization: Bearer {{last.json.access_token}}
  alternatives:
    - |
      curl {{base}}/oauth/token -d 'grant_type=client_credentials&client_id=warehouse&client_secret=warehouse-secret&scope=profile+stock:write'
      :set token {{last.json.access_token}}
      GET /admin/stock/4 Authorization: Bearer {{token}}
      PATCH /admin/stock/4 authorization: bearer {{token}} {"stock": __stock__}
  mistakes:
    - &not-a-form
      when:
        { request: *token-request, response: { json: { error_description: { contains: must be a form } } } }
      coach: A token request must be a form (`application/x-www-form-urlencoded`), although its response is JSON.
      console: Add `--form`.
      curl: Send each field with `-d`.
      example: POST /oauth/token --auth warehouse:warehouse-secret grant_type=client_credentials
    - when: { request: *token-request, response: { status: 401 } }
      coach: The shop could not authenticate the client. Send `warehouse` and `warehouse-secret` as Basic credentials.
      console: Add `--auth warehouse:warehouse-secret`.
      curl: Add `-u warehouse:warehouse-secret`.
      example: POST /oauth/token --form grant_type=client_credentials scope=stock:write
    - when: { request: *token-request, response: { status: 200, json: { scope: profile } } }
      coach: That token's scope is only `profile`. Ask again with the field `scope=stock:write`.
      example: POST /oauth/token --form --auth warehouse:warehouse-secret grant_type=client_credentials
    - when: { request: { path: /admin/stock/4, headers: { authorization: { matches: "(?i)^basic " } } } }
      coach: This route takes a token, not Basic credentials. Send the client's secret to `/oauth/token`, and send the token that you get here.
      example: PATCH /admin/stock/4 stock:=__stock__ --auth warehouse:warehouse-secret
    - when: { request: { path: /admin/stock/4 }, response: { status: 422 } }
      coach: The token was accepted, but the body was not. It needs one field, `stock`, whose value is a JSON number.
      console: Write `stock:=__stock__`.
      example: |
        POST /oauth/token --form --auth warehouse:warehouse-secret grant_type=client_credentials scope=stock:write
        PATCH /admin/stock/4 stock=__stock__ Authorization: Bearer {{last.json.access_token}}
  debrief: If this token leaks, it allows only its scope, and only for 15 minutes. The manager's password would have allowed everything.

- id: connect
  title: Connect Ben
  task: "POST `username=ben` and `password=ben-secret` to the app's link. Trade the code at `/oauth/token`: send a form with `grant_type=authorization_code`, `client_id=budget-app`, `code` and `code_verifier`. Then read Ben's `/me/orders`."
  console: The app's link is in `{{link}}`.
  flow: true
  watch: [location, json.access_token, json.data.0.id, json.detail, json.error, json.error_description]
  goals:
    - &consent
      say: Agree as Ben, and get a code
      request:
        { method: POST, path: /oauth/authorize, form: { username: ben }, query: { scope: "orders:read" } }
      response: &has-code { status: 303, headers: { location: { matches: "[?&]code=" } } }
      remember: { code: response.location.code }
      otherwise: "Ben agrees by POSTing a form with his login to the app's link: `/oauth/authorize`, for `budget-app`, with PKCE and the scope `orders:read`."
      console: Send both examples first. Then POST to `{{link}}`, with `--form`.
    - &trade
      say: Trade the code for tokens
      request: { <<: *token-request, form: { code: $code } }
      response: { status: 200 }
      remember: *access
      otherwise: Next, POST a form to `/oauth/token`, with `grant_type=authorization_code`, `client_id=budget-app`, Ben's `code` and the `code_verifier`.
    - &read
      say: Read Ben's orders with the access token
      request: { method: GET, path: /me/orders, headers: *bearer }
      response: { status: 200 }
      otherwise: "Next, GET `/me/orders` with `Authorization: Bearer` and the `access_token` that you have just been given."
  hints:
    - for: [1]
      text: Send both examples. Then send `POST {{link}} --form username=ben password=ben-secret`.
    - for: [2]
      text: The code is in `location`, and `{{last.location.code}}` reads it. The verifier is `{{verifier}}`.
    - for: [2]
      text: Send `POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}`.
    - for: [3]
      text: "Send `GET /me/orders Authorization: Bearer {{last.json.access_token}}`."
  lazy:
    - |
      GET /me/orders --auth ben:ben-secret
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
  solution: |
    :pkce
    :set link /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256
    POST {{link}} --form username=ben password=ben-secret
    POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
    GET /me/orders Authorization: Bearer {{last.json.access_token}}
  alternatives:
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
      :set code {{last.location.code}}
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{code}} code_verifier={{challenge}}
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{code}} code_verifier={{verifier}}
      GET /me/orders?fields=id Authorization: Bearer {{last.json.access_token}}
  mistakes:
    - *not-a-form
    - &bad-login
      when: { request: { method: POST, path: /oauth/authorize }, response: { status: [403, 415] } }
      coach: The shop did not accept that login. It needs a form, with the `username` `ben` and the `password` `ben-secret`.
      console: Use `--form`.
      curl: Send each field with `-d`.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 username=ben password=ben-secret
    - &not-ben
      when: { request: { path: /oauth/authorize, form: { username: { not: ben } } }, response: *has-code }
      coach: A code belongs to the user who logged in, and that was not Ben. Log in as `ben`, with `ben-secret`.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
    - when: &mismatch { response: { json: { error_description: { contains: That code_verifier } } } }
      coach: The hash of that `code_verifier` is not the link's `code_challenge`. Send the verifier that the challenge was made from.
      console: That is `{{verifier}}`. If you ran `:pkce` after making the link, make the link again and get a new code.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{challenge}}
    - &dead-code
      when: { response: { json: { error_description: { matches: "^That code (is|was|has) " } } } }
      coach: The shop did not accept that code. A code must be complete, and works once, within 10 minutes. Log in as Ben again, and trade the new code.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{prev.location.code}} code_verifier={{verifier}}
    - &password
      when: { request: { path: /me/orders, headers: { authorization: { matches: "(?i)^basic " } } } }
      coach: The app never has the user's password. It reads orders with an access token.
      example: GET /me/orders --auth ben:ben-secret
    - when: { request: { path: /me/orders, headers: { authorization: { contains: $code } } } }
      at: [2, 3]
      coach: The code is not a token. Trade it at `/oauth/token`, and use the `access_token` that you get.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
        GET /me/orders Authorization: Bearer {{last.location.code}}
  debrief: The app has Ben's orders, and it never saw his password. Its token cannot change his address or anything else.

- id: hourly-sync
  title: The hourly sync
  task: Connect Ada to `budget-app`. Then read `/me/orders` twice, an hour apart, with no new login. The clock moves by itself. A refresh is a form with `grant_type=refresh_token`, `client_id=budget-app` and `refresh_token`.
  watch:
    [
      location,
      json.access_token,
      json.expires_in,
      json.refresh_token,
      json.data.0.id,
      json.detail,
      json.error_description,
    ]
  flow: true
  stage:
    - after: { method: POST, path: /oauth/token, status: 200 }
      wait: 1h
      say: An hour passes. It is time to sync.
    - after: { method: GET, path: /me/orders, status: 200 }
      wait: 1h
      say: Another hour passes.
  goals:
    - say: Connect Ada
      request: { <<: *token-request, form: { grant_type: authorization_code } }
      response: &reads-orders { status: 200, json: { scope: { contains: "orders:read" } } }
      otherwise: Trade Ada's code for tokens.
      console: The three examples do that.
      met: "`expires_in` is 900 seconds. The sync is an hour later, so this access token has expired by then."
    - &renew
      say: Get a working token
      request: { <<: *token-request, form: { grant_type: refresh_token } }
      response: *reads-orders
      remember: *access
      otherwise: Next, the app needs a new access token. The form for that has `grant_type=refresh_token`, `client_id=budget-app` and the newest `refresh_token`.
    - {
        <<: *read,
        say: Read her orders,
        met: "That worked. By the next sync, this access token has expired too.",
      }
    - { <<: *renew, say: "An hour later, get another" }
    - { <<: *read, say: Read her orders again }
  forbid:
    - when: { response: { json: { error_description: { contains: was used before } } } }
      coach: That code or refresh token was used before, so the shop suspects theft and has revoked Ada's tokens. Each code and each refresh token works only once.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
        POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{last.json.refresh_token}}
        POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{prev.json.refresh_token}}
    - at: [2, 3, 4, 5]
      when: { request: { method: POST, path: /oauth/authorize }, response: *has-code }
      coach: That made Ada log in again. The app already has something that gets a new access token without her.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
  hints:
    - for: [1]
      text: Send the three examples in order.
    - for: [2, 4]
      text: The access token expires before the next sync. What else was in the response that it came in?
    - for: [2, 4]
      text: Send `POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{N.json.refresh_token}}`, where N is the number of the newest successful token request.
    - for: [3, 5]
      text: "Directly after a refresh, send `GET /me/orders Authorization: Bearer {{last.json.access_token}}`."
  lazy:
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
      :set old {{last.json.refresh_token}}
      POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{old}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
      POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{old}}
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
  solution: |
    :pkce
    POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
    POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
    POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{last.json.refresh_token}}
    :set refresh {{last.json.refresh_token}}
    GET /me/orders Authorization: Bearer {{last.json.access_token}}
    POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{refresh}}
    GET /me/orders Authorization: Bearer {{last.json.access_token}}
  alternatives:
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
      POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{prev.json.refresh_token}}
      POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{last.json.refresh_token}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
      POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{prev.json.refresh_token}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
  mistakes:
    - *not-a-form
    - *password
    - at: [2, 3, 4, 5]
      when:
        { request: { path: /me/orders }, response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That access token has expired. Use a newer one, or get one with the newest refresh token.
      console: "`{{N.json.NAME}}` reads a field of response N."
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
        GET /me/orders Authorization: Bearer {{last.json.access_token}}
    - when: { request: { path: /me/orders }, response: { json: { detail: { contains: not a JWT } } } }
      coach: That value is not an access token. Send the complete `access_token`, without quotes. A refresh token goes only to `/oauth/token`.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
        GET /me/orders Authorization: Bearer {{last.json.refresh_token}}
    - when: { response: { json: { error_description: { contains: refresh token is not known } } } }
      coach: The shop does not know that as a refresh token. Use the `refresh_token` of the newest token response in this challenge.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ada password=ada-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
        POST /oauth/token --form grant_type=refresh_token client_id=budget-app refresh_token={{last.json.access_token}}
  debrief: Each refresh replaces both tokens. An app that forgets to store the new refresh token works once, and then logs its user out.

- id: broken-button
  title: The broken button
  task: The link should give an ID token for Ben and access to __needs.data__, and no more. Fix its two wrong parameters, trade the code, and read `/me/orders`. Do not use a leaked secret.
  console: Press Tab to edit each example.
  watch: [location, json.access_token, json.data.0.id, json.detail, json.error_description]
  hideGoals: true
  vary:
    needs:
      - data: his orders
        scope: openid%20orders:read
        reordered: orders:read+openid
        other: openid+profile+orders:read
        lists: ["openid orders:read", "orders:read openid"]
      - data: his profile and orders
        scope: openid%20profile%20orders:read
        reordered: orders:read+openid+profile
        other: openid+orders:read
        lists:
          - openid profile orders:read
          - openid orders:read profile
          - profile openid orders:read
          - profile orders:read openid
          - orders:read openid profile
          - orders:read profile openid
  collect: { exposed: request.query.code_challenge }
  goals:
    - <<: *consent
      say: Get a code for Ben, with the right scopes
      request:
        method: POST
        path: /oauth/authorize
        form: { username: ben }
        query: { scope: __needs.lists__ }
      otherwise: POST Ben's login (`ben`, `ben-secret`) to a corrected `/oauth/authorize` link for `budget-app`, until `location` has a `code`.
      console: Start from the examples.
      met: The scopes are right. When both parameters are fixed, trade the code.
    - <<: *trade
      say: Trade it, with a secret verifier
      request: { <<: *token-request, form: { code: $code, code_verifier: { notIn: $exposed } } }
      otherwise: Next, POST a form to `/oauth/token`, with `grant_type=authorization_code`, `client_id=budget-app`, `redirect_uri`, Ben's `code` and the `code_verifier`.
    - *read
  hints:
    - for: [1]
      text: A 303 can report an error, so read `location`.
    - for: [1]
      text: Scopes are separated by a space. In a URL, write `scope=__needs.scope__`.
    - for: [2]
      text: Which half of the PKCE pair belongs in a link? A verifier that has been in a URL is no longer secret.
    - for: [2]
      text: Run `:pkce` again, put `code_challenge={{challenge}}` in the link, and send it. Then send `POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}`.
    - for: [3]
      text: "Send `GET /me/orders Authorization: Bearer {{last.json.access_token}}`."
  lazy:
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.other__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=openid,orders:read&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
  solution: |
    :pkce
    POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
    POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
    GET /me/orders Authorization: Bearer {{last.json.access_token}}
  alternatives:
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.reordered__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.id_token}}
      GET /me/orders Authorization: Bearer {{prev.json.access_token}}
    - |
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=openid,orders:read&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
      :pkce
      POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
      POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
      GET /me/orders Authorization: Bearer {{last.json.access_token}}
  mistakes:
    - when: { response: { headers: { location: { contains: error=invalid_scope } } } }
      coach: That redirect has an error in place of a code. Read `error_description` in `location`, and compare it with the link.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=openid,orders:read&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
    - when: { response: { headers: { location: { contains: error=invalid_request } } } }
      coach: That redirect has an error in place of a code. Read `error_description` in `location`. In a URL, write a space as `%20`.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&state=k7Qx&scope=openid --form username=ben password=ben-secret
    - *bad-login
    - *not-ben
    - when:
        request: { path: /oauth/authorize }
        response: *has-code
        unless: { request: { query: { scope: __needs.lists__ } } }
      coach: One link must ask for an ID token and for access to __needs.data__, and for no other scope.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=orders:read&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
    - at: 2
      when: { request: { path: /oauth/authorize }, response: *has-code }
      coach: That gave a new code. If its verifier is still secret, trade the code at `/oauth/token`, and repeat the link's `redirect_uri`.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
    - when: *mismatch
      coach: The hash of your `code_verifier` is not the link's `code_challenge`. What did the link have there? A changed link needs a new code.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
    - when:
        request: { <<: *token-request, form: { code_verifier: { in: $exposed } } }
        response: { status: 200 }
      coach: The shop accepted that verifier, but it was in an earlier link, so it has leaked. Make a new verifier and challenge, and get a new code.
      console: "`:pkce` makes a new pair."
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=openid,orders:read&state=k7Qx&code_challenge={{verifier}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
    - when: { response: { json: { error_description: { contains: redirect_uri must be the same } } } }
      coach: The link had a `redirect_uri`, so the token request must repeat it. Send the field `redirect_uri=https://app.test/callback`.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app code={{last.location.code}} code_verifier={{verifier}}
    - *dead-code
    - *not-a-form
    - when: { response: { json: { detail: { contains: aud is not this API } } } }
      coach: That is the ID token, which is for the app. The API takes the `access_token` from the same response.
      example: |
        :pkce
        POST /oauth/authorize?response_type=code&client_id=budget-app&redirect_uri=https://app.test/callback&scope=__needs.scope__&state=k7Qx&code_challenge={{challenge}}&code_challenge_method=S256 --form username=ben password=ben-secret
        POST /oauth/token --form grant_type=authorization_code client_id=budget-app redirect_uri=https://app.test/callback code={{last.location.code}} code_verifier={{verifier}}
        GET /me/orders Authorization: Bearer {{last.json.id_token}}
  debrief: Only the hash belongs in a link. A verifier that was sent in a link has leaked, so it must be replaced. One consent gave an ID token for the app and an access token for the API.
