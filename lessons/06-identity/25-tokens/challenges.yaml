- id: manager-token
  title: Log in once
  task: The manager logs in at `/tokens` as `manager`, with the password `manager-secret`. Get a token for the manager, and use it to read `/admin/accounts`.
  goals:
    - say: Get a token for the manager
      request: { method: POST, path: /tokens }
      response: { status: 200, json: { access_token: { matches: '\.eyJzdWIiOiJtYW5hZ2Vy' } } }
      remember: { token: response.json.access_token }
      otherwise: Next, POST the manager's `username` and `password` to `/tokens`, as fields of the body.
    - say: Read `/admin/accounts` with that token
      request: { method: GET, path: /admin/accounts, headers: { authorization: { contains: $token } } }
      response: { status: 200 }
      otherwise: "Next, send the manager's `access_token` to `/admin/accounts`, after `Authorization: Bearer`."
      console: Keep it with `:capture token access_token`.
  hints:
    - for: [1]
      text: Send `username` and `password` in a POST to `/tokens`.
    - for: [2]
      text: Keep the token with `:capture token access_token`. It goes in `Authorization`.
    - for: [2]
      text: "After the capture, send `GET /admin/accounts Authorization: Bearer {{token}}`."
  solution: |
    POST /tokens username=manager password=manager-secret
    :capture token access_token
    GET /admin/accounts Authorization: Bearer {{token}}
  alternatives:
    - |
      curl {{base}}/tokens -d username=manager -d password=manager-secret
      GET /admin/accounts authorization: bearer {{last.json.access_token}}
  lazy:
    - |
      POST /tokens username=manager password=manager-secret
      GET /admin/accounts --auth manager:manager-secret
  mistakes:
    - &no-scheme
      when: { request: { headers: { authorization: { matches: ^eyJ } } } }
      coach: The header names its scheme first. Put `Bearer` and a space before the token.
      example: |
        POST /tokens username=ada password=ada-secret
        GET /me Authorization: {{last.json.access_token}}
    - &basic
      when:
        {
          request: { headers: { authorization: { matches: "(?i)^basic " } } },
          unless: { request: { path: /tokens } },
        }
      coach: That is Basic, which sends the password itself. This task is about a token, sent as `Bearer`.
      example: GET /admin/accounts --auth manager:manager-secret
    - &wrong-password
      when: { request: { method: POST, path: /tokens }, response: { status: 401 } }
      coach: The name or the password is wrong. Each sample password is the name followed by `-secret`.
      example: POST /tokens username=manager password=secret
    - when: { request: { path: /admin/accounts }, response: { status: 403 } }
      coach: Those credentials are valid, but they are not the manager's. Send the token from the manager's login.
      console: "`{{token}}` keeps its old value until you `:capture` again."
      example: |
        POST /tokens username=ada password=ada-secret
        GET /admin/accounts Authorization: Bearer {{last.json.access_token}}
  debrief: The password was sent once. From now on the app needs to keep only the token.

- id: left-open
  title: Back after lunch
  task: Ada (`ada`, `ada-secret`) leaves the app open during lunch, and her orders stop loading. Make that happen yourself. Load `/me/orders` with a token, let the token expire, and see it refused. Then recover as the app should.
  flow: true
  watch: [json.access_token, www-authenticate, json.detail]
  goals:
    - say: Load Ada's orders with a token
      request: &orders
        method: GET
        path: /me/orders
        headers: &ada { authorization: { matches: '(?i)^bearer +[\w-]+\.eyJzdWIiOiJhZGEi' } }
      response: { status: 200 }
      otherwise: Next, send Ada's token to `/me/orders`. It is the `access_token` that `POST /tokens` returns.
    - say: See her token refused because it expired
      request: { headers: *ada }
      response: { status: 401, json: { detail: { contains: expired } } }
      otherwise: Next, let more than 15 minutes pass on the shop's clock, and use the same token.
      console: "`:wait` moves the clock."
      met: The token has expired, so the shop answers 401.
    - say: Load her orders again
      request: *orders
      response: { status: 200 }
      otherwise: Next, ask for `/me/orders` with a token of Ada's that has not expired.
  hints:
    - for: [1]
      text: Log in at `/tokens`, capture the `access_token`, and send it to `/me/orders` as `Bearer`.
    - for: [2]
      text: Use `:wait 1h`, then send the same request again.
    - for: [3]
      text: An expired token can only be replaced. POST to `/tokens` again, capture the new token, and use it.
  solution: |
    POST /tokens username=ada password=ada-secret
    :capture token access_token
    GET /me/orders Authorization: Bearer {{token}}
    :wait 1h
    GET /me/orders Authorization: Bearer {{token}}
    POST /tokens username=ada password=ada-secret
    :capture token access_token
    GET /me/orders Authorization: Bearer {{token}}
  alternatives:
    - |
      POST /tokens {"username": "ada", "password": "ada-secret"}
      :capture old access_token
      GET /me/orders?limit=1 Authorization: Bearer {{old}}
      :wait 15m
      GET /me Authorization: Bearer {{old}}
      POST /tokens username=ada password=ada-secret
      curl {{base}}/me/orders --oauth2-bearer {{last.json.access_token}}
  lazy:
    - |
      POST /tokens username=ada password=ada-secret
      :capture token access_token
      GET /me/orders Authorization: Bearer {{token}}
      :alter token role=admin
      GET /me/orders Authorization: Bearer {{altered}}
      GET /me/orders Authorization: Bearer {{token}}
    - |
      POST /tokens username=ada password=ada-secret
      :capture token access_token
      GET /me/orders Authorization: Bearer {{token}}
      :wait 1h
      GET /me/orders Authorization: Bearer {{token}}
      GET /me/orders --auth ada:ada-secret
  mistakes:
    - *no-scheme
    - *basic
    - when: { response: { status: 401, json: { detail: { contains: signature } } } }
      coach: That token's signature does not match, so the shop trusts none of its claims. Send a token exactly as you received it.
      example: |
        POST /tokens username=ada password=ada-secret
        :capture token access_token
        :alter token role=admin
        GET /me/orders Authorization: Bearer {{altered}}
    - at: [1, 3]
      when: { response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That token has expired. Log in again, and send the new token.
      console: "`:capture` again after each login, or the variable keeps the old token."
      example: |
        POST /tokens username=ada password=ada-secret
        :wait 1h
        GET /me/orders Authorization: Bearer {{last.json.access_token}}
  debrief: On a 401, get a new token and retry once. Lesson 27 does that with a **refresh token**, without the password.

- id: owner-check
  title: Are writes checked too?
  task: Before a release, test your shop. With Ada's token (`ada`, `ada-secret`), try to change Ben's address at `/accounts/ben` and at `/flawed/accounts/ben`. Then restore his address to `2 Sample Road`.
  order: any
  watch: [json.access_token, json.address, json.detail]
  goals:
    - say: Show that one route refuses Ada's change
      request: { method: PATCH, path: /accounts/ben, headers: *ada }
      response: { status: 403 }
      met: That route checks ownership, so it refused Ada's change.
      otherwise: Each of the two routes needs a PATCH with a new `address` and Ada's token.
    - say: Show that the other lets her change it
      request: { method: PATCH, path: /flawed/accounts/ben, headers: *ada }
      response: { status: 200, json: { address: { not: 2 Sample Road } } }
      remember: { changed: response.json.id }
      met: That route let Ada change Ben's address. This is the bug.
      otherwise: Each of the two routes needs a PATCH with a new `address` and Ada's token.
    - say: Then put it back to `2 Sample Road`
      after: [2]
      request: { method: [PATCH, POST] }
      response: { status: 200, json: { id: $changed } }
      state: { /accounts/ben: { address: 2 Sample Road } }
      otherwise: To finish, Ben's `address` has to be exactly `2 Sample Road`, set through a route that lets you.
  forbid:
    - when: { state: { /accounts/ada: { address: { not: 1 Example Street } } } }
      coach: That changed Ada's own address. The test is whether she can change Ben's.
      example: |
        POST /tokens username=ada password=ada-secret
        PATCH /accounts/ada address=Test Authorization: Bearer {{last.json.access_token}}
  hints:
    - for: [1, 2]
      text: A GET shows only that reads are checked. Capture a token for Ada, and send the same PATCH to both routes.
    - for: [1]
      text: "Send `PATCH /accounts/ben address=Test Authorization: Bearer {{token}}`."
    - for: [2]
      text: "Send `PATCH /flawed/accounts/ben address=Test Authorization: Bearer {{token}}`."
    - for: [3]
      text: PATCH the flawed route again, with `address="2 Sample Road"`.
  solution: |
    POST /tokens username=ada password=ada-secret
    :capture token access_token
    PATCH /accounts/ben address=Test Authorization: Bearer {{token}}
    PATCH /flawed/accounts/ben address=Test Authorization: Bearer {{token}}
    PATCH /flawed/accounts/ben address="2 Sample Road" Authorization: Bearer {{token}}
  alternatives:
    - |
      POST /tokens username=ada password=ada-secret
      :capture token access_token
      PATCH /flawed/accounts/ben address=Test Authorization: Bearer {{token}}
      PATCH /accounts/ben address="2 Sample Road" --auth manager:manager-secret
      PATCH /accounts/ben address=Test Authorization: Bearer {{token}}
  lazy:
    - |
      POST /tokens username=ada password=ada-secret
      :capture token access_token
      GET /accounts/ben Authorization: Bearer {{token}}
      GET /flawed/accounts/ben Authorization: Bearer {{token}}
    - |
      POST /tokens username=ada password=ada-secret
      :capture token access_token
      PATCH /accounts/ben address=Test Authorization: Bearer {{token}}
      PATCH /flawed/accounts/ben address="2 Sample Road" Authorization: Bearer {{token}}
  mistakes:
    - *no-scheme
    - when: { request: { path: &ben [/accounts/ben, /flawed/accounts/ben] }, response: { status: 401 } }
      coach: A 401 means that the shop does not know who is asking, so it says nothing about ownership. Get a new token for Ada, and send it as `Bearer`.
      example: PATCH /accounts/ben address=Test
    - at: [1, 2]
      when:
        {
          request: { method: PATCH, path: *ben },
          response: { status: [200, 403] },
          unless: { request: { headers: *ada } },
        }
      coach: That request did not carry Ada's token, so it is not the test. Get her token, and send it as `Bearer`.
      example: PATCH /accounts/ben address=Test --auth manager:manager-secret
    - when: { request: { method: [PUT, POST], path: *ben } }
      coach: That method does not change an account. Change its address with PATCH.
      example: |
        POST /tokens username=ada password=ada-secret
        PUT /accounts/ben address=Test Authorization: Bearer {{last.json.access_token}}
  debrief: Both routes checked her token, and only one compared its `sub` with the owner. If a route takes an id, always test it with another user's token.

- id: leaked
  title: Stop the leaked tokens
  task: A bug in your shop's app has posted customers' tokens in `/reviews`, where anyone can read them. Revoke any token that still works, and show that the shop now refuses it. You do not have these customers' passwords. You may also remove the reviews.
  hideGoals: true
  order: any
  stage:
    - __leak.events__
  watch: [json.data.*.text, json.detail]
  vary:
    # `claims` is how a token for that user starts, in base64url.
    leak:
      - user: ben
        claims: eyJzdWIiOiJiZW4i
        live: 4
        index: 3
        old: 3
        events:
          - &ada-logs-in
            send: { method: POST, path: /tokens, json: { username: ada, password: ada-secret } }
          - &posts
            send: { method: POST, path: /reviews, json: { stars: 4, text: "{{staged.access_token}}" } }
          - &later { wait: 72h }
          - &ben-logs-in
            send: { method: POST, path: /tokens, json: { username: ben, password: ben-secret } }
          - *posts
      - user: ada
        claims: eyJzdWIiOiJhZGEi
        live: 3
        index: 2
        old: 4
        events:
          - *ben-logs-in
          - *posts
          - *posts
          - *later
          - *ada-logs-in
          - send: { method: PATCH, path: /reviews/3, json: { text: "{{staged.access_token}}" } }
  goals:
    - say: Revoke the leaked token that still works
      request:
        method: DELETE
        path: /tokens/current
        headers: &leaked { authorization: { matches: '(?i)^bearer +[\w-]+\.__leak.claims__' } }
      response: { status: 204 }
      otherwise: One of the tokens posted in `/reviews` still works. A request to `/me` shows whether a token is valid.
      console: "`:decode` shows when a token expires."
      met: The shop has revoked that token.
    - say: Show that the shop now refuses it
      after: [1]
      request: { headers: *leaked }
      response: { status: 401, json: { detail: { contains: revoked } } }
      otherwise: Next, send the token that you revoked to a route that needs one, such as `/me`.
  forbid:
    - at: 1
      when:
        {
          request: { method: POST, path: /tokens },
          response: { json: { access_token: { matches: '\.__leak.claims__' } } },
        }
      coach: In this task you do not have that customer's password. A new token would not help, because the leaked one would still work.
      example: POST /tokens username=__leak.user__ password=__leak.user__-secret
  hints:
    - for: [1]
      text: Read the reviews. A token that has expired can do no more harm.
    - for: [1]
      text: A token revokes itself at `/tokens/current`. Capture the `text` of the review that has the valid one.
    - for: [1]
      text: "Send `GET /reviews`, then `:capture leak $.data[__leak.index__].text`, then `DELETE /tokens/current Authorization: Bearer {{leak}}`."
    - for: [2]
      text: "Send the revoked token again, with `GET /me Authorization: Bearer {{leak}}`."
  solution: |
    GET /reviews
    :capture leak $.data[__leak.index__].text
    DELETE /tokens/current Authorization: Bearer {{leak}}
    GET /me Authorization: Bearer {{leak}}
  alternatives:
    - |
      GET /reviews/__leak.live__
      :capture leak $.text
      DELETE /reviews/__leak.live__
      DELETE /tokens/current Authorization: Bearer {{leak}}
      GET /me Authorization: Bearer {{leak}}
    - |
      GET /reviews/__leak.live__
      :capture leak $.text
      PATCH /reviews/__leak.live__ text=Removed
      DELETE /reviews/__leak.old__
      DELETE /tokens/current Authorization: Bearer {{leak}}
      GET /me Authorization: Bearer {{leak}}
    - |
      GET /reviews/__leak.live__
      :capture leak $.text
      DELETE /tokens/current Authorization: Bearer {{leak}}
      GET /me Authorization: Bearer {{leak}}
      DELETE /reviews/__leak.live__
    - |
      GET /reviews/__leak.live__
      :capture leak $.text
      DELETE /tokens/current Authorization: Bearer {{leak}}
      DELETE /tokens/current Authorization: Bearer {{leak}}
    - |
      GET /reviews/__leak.live__
      :capture leak text
      GET /me Authorization: Bearer {{leak}}
      DELETE /tokens/current Authorization: Bearer {{leak}}
      PATCH /reviews/__leak.live__ text=Removed
      GET /me/orders Authorization: Bearer {{leak}}
  lazy:
    - |
      DELETE /reviews/__leak.old__
      DELETE /reviews/__leak.live__
    - |
      GET /reviews/__leak.old__
      :capture leak $.text
      DELETE /tokens/current Authorization: Bearer {{leak}}
      GET /me Authorization: Bearer {{leak}}
  mistakes:
    - when: { response: { status: 401, json: { detail: { contains: before the shop was reset } } } }
      coach: That token is from an earlier try. The reviews have new ones now, so fetch them again.
      example: |
        GET /reviews/__leak.live__
        :capture old text
        :reset
        DELETE /tokens/current Authorization: Bearer {{old}}
    - <<: *no-scheme
      example: |
        GET /reviews/__leak.live__
        GET /me Authorization: {{last.json.text}}
    - at: 1
      when: { request: { method: [PATCH, PUT, DELETE], path: /reviews/* }, response: { status: 2xx } }
      coach: Changing or removing a review does not stop a token that somebody has copied. You need the valid token to revoke it. If you no longer have it, start the challenge again.
      console: "`:reset` restores the reviews."
      example: DELETE /reviews/__leak.live__
    - when:
        { request: { headers: *leaked }, response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That token has expired. If it is the one in the reviews, it expired before you finished, so start the challenge again.
      console: Use `:reset`.
      example: |
        GET /reviews/__leak.live__
        :wait 1h
        GET /me Authorization: Bearer {{last.json.text}}
    - at: 1
      when: { response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That token has expired, so it can do no harm. Look in the reviews for one that has not.
      example: |
        GET /reviews/__leak.old__
        GET /me Authorization: Bearer {{last.json.text}}
    - at: 1
      when: { request: { method: DELETE, path: /tokens/current }, unless: { request: { headers: *leaked } } }
      coach: This route revokes only the token that the request itself carries. Send the leaked one, as `Bearer`.
      example: DELETE /tokens/current
    - at: 1
      when: { request: { headers: *leaked }, response: { status: 200 } }
      coach: The shop accepted that token, so anyone who reads the reviews can act as this customer. Revoke it.
      example: |
        GET /reviews/__leak.live__
        GET /me Authorization: Bearer {{last.json.text}}
  debrief: One token had already expired, and you revoked the other. Removing a review does not revoke its token, and somebody may have a copy. At work, you would also fix the bug, and check how the tokens were used.
