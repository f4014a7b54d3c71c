- id: manager-token
  title: Log in once
  task: Get a token for the manager, and use it to read `/admin/accounts`.
  goals:
    - say: Get a token for the manager
      request: { method: POST, path: /tokens }
      response: { status: 200, json: { access_token: { matches: '\.eyJzdWIiOiJtYW5hZ2Vy' } } }
      remember: { token: response.json.access_token }
      otherwise: Next, POST the manager's `username` and `password` to `/tokens`, as fields of the body.
    - say: Read `/admin/accounts` with that token
      request: { method: GET, path: /admin/accounts, headers: { authorization: { contains: $token } } }
      response: { status: 200 }
      otherwise: "Next, capture the manager's `access_token`, and send it to `/admin/accounts` after `Authorization: Bearer`."
  hints:
    - It takes two requests. Only the first has the password.
    - POST to `/tokens`, then `:capture token access_token`. The token goes in `Authorization`.
    - "After the capture, send `GET /admin/accounts Authorization: Bearer {{token}}`."
  solution: |
    POST /tokens username=manager password=manager-secret
    :capture token access_token
    GET /admin/accounts Authorization: Bearer {{token}}
  alternatives:
    - |
      curl {{base}}/tokens -d username=manager -d password=manager-secret
      GET /admin/accounts authorization: bearer {{last.json.access_token}}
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
      coach: Those credentials are not the manager's. `{{token}}` keeps its old value until you `:capture` again, straight after the manager's login.
      example: |
        POST /tokens username=ada password=ada-secret
        GET /admin/accounts Authorization: Bearer {{last.json.access_token}}
  debrief: The password was sent once. From now on the app needs to keep only the token.

- id: left-open
  title: Back after lunch
  task: Ada (`ada`, `ada-secret`) leaves the app open over lunch, and her orders stop loading. Make that happen at `/me/orders`, then recover as the app should.
  goals:
    - say: Load Ada's orders with a token
      request: &orders
        method: GET
        path: /me/orders
        headers: &ada { authorization: { matches: '(?i)^bearer +[\w-]+\.eyJzdWIiOiJhZGEi' } }
      response: { status: 200 }
      otherwise: Next, capture a new token for Ada, and send it to `/me/orders`.
    - say: Have her token refused because of its age
      request: { headers: *ada }
      response: { status: 401, json: { detail: { contains: expired } } }
      otherwise: Next, let more than 15 minutes pass on the shop's clock, and use the token that you hold.
    - say: Load her orders again
      request: *orders
      response: { status: 200 }
      otherwise: Next, capture a token of Ada's that is still good, and ask for `/me/orders` with it.
  hints:
    - Lunch is longer than a token's life.
    - "`:wait` moves the clock. An expired token cannot be mended, only replaced."
    - Load the orders, `:wait 1h`, and try again. Then POST to `/tokens`, capture the new token, and use that.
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
  mistakes:
    - *no-scheme
    - *basic
    - when: { response: { status: 401, json: { detail: { contains: signature } } } }
      coach: That token is not as the shop signed it, so none of its claims count. Use one exactly as it was issued.
      example: |
        POST /tokens username=ada password=ada-secret
        :capture token access_token
        :alter token role=admin
        GET /me/orders Authorization: Bearer {{altered}}
    - at: [1, 3]
      when: { response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That token has expired, and you need a good one now. After each new login, `:capture` again, or the variable keeps the old token.
      example: |
        POST /tokens username=ada password=ada-secret
        :wait 1h
        GET /me/orders Authorization: Bearer {{last.json.access_token}}
  debrief: On a 401, get a new token and retry once. Lesson 27 shows how an app can do that without asking for the password again.

- id: owner-check
  title: Are writes checked too?
  task: Before a release, test your shop. With Ada's token (`ada`, `ada-secret`), try to change Ben's address at `/accounts/ben` and at `/flawed/accounts/ben`. Then undo any damage.
  order: any
  show: body
  goals:
    - say: Show that one route refuses Ada's change
      request: { method: PATCH, path: /accounts/ben, headers: *ada }
      response: { status: 403 }
      otherwise: Each of the two routes needs a PATCH with a new `address` and Ada's token. The list shows what is left.
    - say: Show that the other lets her change it
      request: { method: PATCH, path: /flawed/accounts/ben, headers: *ada }
      response: { status: 200, json: { address: { not: 2 Sample Road } } }
      remember: { changed: response.json.id }
      otherwise: Each of the two routes needs a PATCH with a new `address` and Ada's token. The list shows what is left.
    - say: Then put it back to `2 Sample Road`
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
    - A GET shows only that reads are checked. Send the same write to both routes.
    - Capture a token for Ada. PATCH each route with it, and with any new `address`.
    - '`PATCH /accounts/ben address=Test Authorization: Bearer {{token}}`, then the flawed route, then that again with `address="2 Sample Road"`.'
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
  mistakes:
    - *no-scheme
    - when: { request: { path: &ben [/accounts/ben, /flawed/accounts/ben] }, response: { status: 401 } }
      coach: A 401 means that the shop does not know who is asking, so it says nothing about ownership. Capture a new token for Ada, and send it as `Bearer`.
      example: PATCH /accounts/ben address=Test
    - at: [1, 2]
      when:
        {
          request: { method: PATCH, path: *ben },
          response: { status: [200, 403] },
          unless: { request: { headers: *ada } },
        }
      coach: That request did not carry Ada's token, so it is not the test. Capture hers, and send it as `Bearer`.
      example: PATCH /accounts/ben address=Test --auth manager:manager-secret
    - when: { request: { method: [PUT, POST], path: *ben } }
      coach: An account does not take that method. Change its address with PATCH.
      example: |
        POST /tokens username=ada password=ada-secret
        PUT /accounts/ben address=Test Authorization: Bearer {{last.json.access_token}}
  debrief: Both routes checked her token, and only one compared its `sub` with the owner. Test every route that takes an id with a second user's token.

- id: leaked
  title: Clean up a leak
  task: A bug in your shop's app has posted customers' tokens in `/reviews`, where anyone can read them. Make sure that none of them works. You do not have these customers' passwords.
  show: body
  stage:
    - send: { method: POST, path: /tokens, json: { username: ada, password: ada-secret } }
    - send: { method: POST, path: /reviews, json: { stars: 4, text: "{{staged.access_token}}" } }
    - wait: 72h
    - send: { method: POST, path: /tokens, json: { username: ben, password: ben-secret } }
    - send: { method: POST, path: /reviews, json: { stars: 5, text: "{{staged.access_token}}" } }
  goals:
    - say: Cancel the leaked token that still works
      request:
        method: DELETE
        path: /tokens/current
        headers: &bens { authorization: { matches: '(?i)^bearer +[\w-]+\.eyJzdWIiOiJiZW4i' } }
      response: { status: 204 }
      otherwise: Still to do is revoking the live token in `/reviews`. `:decode` shows when each one expires, and `/me` whether it works.
    - say: Prove that the shop now refuses it
      request: { headers: *bens }
      response: { status: 401, json: { detail: { contains: revoked } } }
      otherwise: Next, send the token that you revoked to a route that needs one, such as `/me`.
  forbid:
    - at: 1
      when:
        {
          request: { method: POST, path: /tokens },
          response: { json: { access_token: { matches: '\.eyJzdWIiOiJiZW4i' } } },
        }
      coach: In this task you do not have Ben's password. Nor would it help, as a new token leaves the leaked one working.
      example: POST /tokens username=ben password=ben-secret
    - at: 1
      when:
        {
          request: { method: [PATCH, PUT, DELETE], path: /reviews/4 },
          response: { status: 2xx },
          unless: { state: { /reviews/4: { text: { contains: eyJ } } } },
        }
      coach: Removing the text does not stop a copy that someone has already made. Revoke the token first, and tidy up afterwards.
      example: PATCH /reviews/4 text=Removed
  hints:
    - Read the reviews. A token that has expired can do no more harm.
    - A token revokes itself at `/tokens/current`. Capture the `text` of the review that has the live one.
    - "`GET /reviews`, then `:capture leak data[3].text`. Send `{{leak}}` as Bearer with `DELETE /tokens/current`, and then with `GET /me`."
  solution: |
    GET /reviews
    :capture leak data[3].text
    DELETE /tokens/current Authorization: Bearer {{leak}}
    GET /me Authorization: Bearer {{leak}}
  alternatives:
    - |
      GET /reviews/4
      :capture leak text
      GET /me Authorization: Bearer {{leak}}
      DELETE /tokens/current Authorization: Bearer {{leak}}
      PATCH /reviews/4 text=Removed
      GET /me/orders Authorization: Bearer {{leak}}
  mistakes:
    - when: { response: { status: 401, json: { detail: { contains: before the shop was reset } } } }
      coach: That token is from an earlier try. The reviews have new ones now, so fetch them again.
      example: |
        GET /reviews/4
        :capture old text
        :reset
        DELETE /tokens/current Authorization: Bearer {{old}}
    - *no-scheme
    - when:
        { request: { headers: *bens }, response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That token has expired. If it is the one in the reviews, it ran out before you finished, and `:reset` starts over.
      example: |
        GET /reviews/4
        :wait 1h
        GET /me Authorization: Bearer {{last.json.text}}
    - at: 1
      when: { response: { status: 401, json: { detail: { contains: expired } } } }
      coach: That token has expired, so it can do no harm. Look in the reviews for one that has not.
      example: |
        GET /reviews/3
        GET /me Authorization: Bearer {{last.json.text}}
    - at: 1
      when: { request: { method: DELETE, path: /tokens/current }, unless: { request: { headers: *bens } } }
      coach: This route revokes only the token that the request itself carries. Send the leaked one, as `Bearer`.
      example: DELETE /tokens/current
  debrief: Expiry had dealt with one token, and revoking dealt with the other. Next you would remove the text, fix the bug, and check what was done with them.
