- id: first-session
  title: Use a session cookie
  task: "Start a session for Ben: POST the `username` `ben` and the `password` `ben-secret` to `/login`. Then read his orders at `/me/orders`, with only the cookie to say who you are."
  goals:
    - say: Log in as Ben
      request: { method: POST, path: /login }
      response: { status: 200, json: { username: ben } }
      remember: &sid { sid: response.cookies.sid }
      otherwise: Next, POST Ben's `username` and `password` to `/login`, as fields of the body.
      met: The shop started a session, and `set-cookie` has its id.
    - say: Read his orders with the cookie
      request:
        method: GET
        path: /me/orders
        headers: &by-cookie { cookie: { contains: sid=$sid }, authorization: { present: false } }
      response: { status: 200 }
      otherwise: Next, GET `/me/orders` with the cookie from Ben's latest login.
  hints:
    - for: [1]
      text: Only the login needs the password. Send `username` and `password` in its body.
    - for: [1]
      text: Send `POST /login username=ben password=ben-secret`.
    - for: [2]
      text: Send `GET /me/orders`. The console adds the cookie for you.
  lazy:
    - |
      POST /login username=ben password=ben-secret
      GET /me/orders --auth ben:ben-secret
    - |
      POST /login username=ada password=ada-secret
      GET /me/orders
  solution: |
    POST /login username=ben password=ben-secret
    GET /me/orders
  alternatives:
    - |
      curl {{base}}/login -d username=ben -d password=ben-secret
      curl {{base}}/me/orders -b sid={{last.cookies.sid}}
  mistakes:
    - &authorization
      when: { request: { headers: { authorization: { present: true } } } }
      coach: This request has an `Authorization` header, so it does not test a cookie. Leave the header out, and use the session from a login.
      example: GET /me/orders --auth ben:ben-secret
    - when: { request: { method: POST, path: /tokens } }
      coach: "`/tokens` issues Bearer tokens, and sets no cookie. A session starts at `/login`."
      example: POST /tokens username=ben password=ben-secret
    - &wrong-password
      when: { request: { method: POST, path: [/login, /flawed/login] }, response: { status: 401 } }
      coach: The shop did not accept that username and password. Usernames are in lower case, and each sample password is the username followed by `-secret`.
      example: POST /login username=ben password=secret
    - when: { request: { path: /me/orders, headers: { cookie: { present: false } } } }
      coach: That request had no cookie. Log in first, at the same host, and send the cookie that you get.
      curl: Add `-c jar` to the login, and `-b jar` to later requests.
      example: GET /me/orders
  debrief: Your second request had no username and no password. The shop looked up the id in the cookie, and found Ben's session.

- id: real-logout
  title: End the session on the server
  task: The shop's old app logs out with a POST to `/flawed/logout`. Log in as `ada` (password `ada-secret`), and log out that way. Show that a copy of the cookie still works at `/me`. Then end that same session at `/logout`, and show that the copy no longer works.
  goals:
    - say: Log in
      request: { method: POST, path: [/login, /flawed/login] }
      response: { status: 200 }
      remember: *sid
      otherwise: Start with a POST of Ada's `username` and `password` to `/login`.
    - say: Log out as the old app does
      request: { method: POST, path: /flawed/logout, headers: *by-cookie }
      response: { status: 204 }
      otherwise: Next, keep a copy of the id, and POST to `/flawed/logout` with the session's cookie.
      met: That response deletes the client's cookie. Is the session still on the server?
    - say: Read `/me` with the same session id
      request: &replay { method: GET, path: [/me, /me/*, /accounts/*], headers: *by-cookie }
      response: { status: 200 }
      otherwise: "Next, send that login's session id to `/me`, as `Cookie: sid=…`."
      console: "`{{N.cookies.sid}}` reads the id, where N is the number of the login request."
      met: The copy still works, so the old logout left the session on the server.
    - say: End that session on the server
      request: { method: POST, path: /logout, headers: { cookie: { contains: sid=$sid } } }
      response: { status: 204 }
      otherwise: Next, POST to `/logout`, with a `Cookie` header that says which session to end.
    - say: Show that the id no longer works
      request: *replay
      response: { status: 401 }
      otherwise: Next, send the same id to `/me` once more, in a `Cookie` header.
  forbid:
    - at: 3
      when: { request: { path: [/me, /me/*, /accounts/*], headers: *by-cookie }, response: { status: 401 } }
      coach: That session has already ended, so it can no longer show the bug. Try the copy directly after the old app's logout.
      example: |
        POST /login username=ada password=ada-secret
        :capture sid cookies.sid
        POST /flawed/logout
        POST /logout Cookie: sid={{sid}}
        GET /me Cookie: sid={{sid}}
  hints:
    - for: [1, 2]
      text: Log in, and keep a copy of the id with `:capture sid cookies.sid`. Then POST to `/flawed/logout`.
    - for: [3, 4, 5]
      text: The jar is empty after a logout, so you must send the cookie yourself. `{{N.cookies.sid}}` reads the id, where N is the number of the login request.
    - for: [3]
      text: "Send `GET /me Cookie: sid={{sid}}`, if you captured the id as `sid`."
    - for: [4, 5]
      text: "`/logout` ends the session whose cookie it receives. Add the same `Cookie` header to `POST /logout`, and then to `GET /me`."
  lazy:
    - |
      POST /login username=ada password=ada-secret
      POST /flawed/logout
      GET /me
      POST /logout
      GET /me
    - |
      POST /login username=ada password=ada-secret
      :capture sid cookies.sid
      POST /flawed/logout
      GET /me Cookie: sid={{sid}}
      POST /logout Cookie: sid={{sid}}
      GET /me
  solution: |
    POST /login username=ada password=ada-secret
    :capture sid cookies.sid
    POST /flawed/logout
    GET /me Cookie: sid={{sid}}
    POST /logout Cookie: sid={{sid}}
    GET /me Cookie: sid={{sid}}
  alternatives:
    - |
      POST {{secure}}/login username=ben password=ben-secret
      :set id {{last.cookies.sid}}
      POST {{secure}}/flawed/logout
      GET {{secure}}/me
      curl {{secure}}/me/orders -b sid={{id}}
      curl -X POST {{secure}}/logout -b sid={{id}}
      curl {{secure}}/me -b sid={{id}}
    - |
      POST /login username=ada password=ada-secret
      POST /flawed/logout
      :set id {{prev.cookies.sid}}
      GET /me
      GET /me Cookie: sid={{id}}
      POST /logout Cookie: sid={{id}}
      GET /me Cookie: sid={{id}}
  mistakes:
    - *authorization
    - at: 2
      when: { request: { method: POST, path: /logout } }
      coach: "`/logout` is the route that really ends a session, so it comes later. Log in again, keep the new id, and use `/flawed/logout` first."
      example: |
        POST /login username=ada password=ada-secret
        POST /logout
    - at: [3, 5]
      when: { request: { path: /me, headers: { cookie: { present: false } } } }
      coach: "That request had no cookie, so it shows nothing about the session. Add `Cookie: sid=…` with the id from the login."
      console: "`{{N.cookies.sid}}` reads the id, where N is the number of the login request."
      example: |
        POST /login username=ada password=ada-secret
        POST /flawed/logout
        GET /me
    - at: [3, 4, 5]
      when:
        request: { path: [/me, /me/*, /accounts/*, /logout], headers: { cookie: { contains: sid= } } }
        unless: { request: { headers: { cookie: { contains: sid=$sid } } } }
      coach: That is not the id of the session that you are testing. Use the id from the login in this challenge.
      console: A variable may hold an older id. `{{N.cookies.sid}}` reads the id, where N is the number of the login request.
      example: |
        POST /login username=ada password=ada-secret
        :capture sid cookies.sid
        POST /logout
        POST /login username=ada password=ada-secret
        POST /flawed/logout
        GET /me Cookie: sid={{sid}}
    - at: 4
      when:
        {
          request: { method: POST, path: /logout },
          unless: { request: { headers: { cookie: { contains: sid=$sid } } } },
        }
      coach: That request did not have the id of the session that you are testing, so it did not end that session. Add the `Cookie` header yourself.
      example: |
        POST /login username=ada password=ada-secret
        :capture sid cookies.sid
        POST /flawed/logout
        GET /me Cookie: sid={{sid}}
        POST /logout
  debrief: Both logouts return 204 and delete the cookie, so in a browser they look the same. You found the difference by sending the old id again.

- id: stale-form
  title: Save Ben's address
  task: Ben's form gets a 403, whatever he types. Find out why. Then save the `address` `__address__` at `/me/address`, using his session.
  watch: [set-cookie, json.csrfToken, json.address, json.detail]
  vary:
    address: [5 Mill Lane, 12 Park Road, 7 River Street]
  goals:
    - say: See the 403 that Ben gets
      request: { method: POST, path: /me/address }
      response: { status: 403, json: { detail: { contains: not this session } } }
      otherwise: First repeat what Ben did. Log in as `ben` (password `ben-secret`) twice, and then POST his form with the first login's CSRF token.
      console: The examples do that, and `:reset` brings them back.
    - say: Save Ben's new address, and pass the CSRF check
      request:
        method: POST
        path: /me/address
        headers:
          { cookie: { contains: sid= }, authorization: { present: false }, x-api-key: { present: false } }
      response: { status: 200, json: { id: ben, address: { caseless: __address__ } } }
      otherwise: Next, POST to `/me/address` in Ben's session, with the `address` `__address__`.
  forbid:
    - when: { state: { /accounts/ada: { address: { not: 1 Example Street } } } }
      coach: That changed Ada's address. The session decides whose account `/me` is, so log in as Ben.
      example: |
        POST /login username=ada password=ada-secret
        POST /me/address address="__address__" X-CSRF-Token: {{last.json.csrfToken}}
  hints:
    - for: [1]
      text: Run the four examples in order. `:reset` brings them back.
    - for: [2]
      text: Compare the bodies of the two logins.
    - for: [2]
      text: Each login starts a new session, with its own CSRF token. `/me` shows the current one.
    - for: [2]
      text: Send `GET /me`, then `:capture csrf csrfToken`, and then `POST /me/address --form address="__address__" csrf={{csrf}}`.
  lazy:
    - |
      POST /login username=ben password=ben-secret
      POST /me/address --form address="__address__" csrf={{last.json.csrfToken}}
    - |
      POST /login username=ben password=ben-secret
      :capture csrf csrfToken
      POST /login username=ben password=ben-secret
      POST /me/address --form address=Test csrf={{csrf}}
      POST /flawed/me/address --form address="__address__"
    - |
      POST /login username=ben password=ben-secret
      :capture csrf csrfToken
      POST /login username=ben password=ben-secret
      POST /me/address --form address=Test csrf={{csrf}}
      POST /me/address address="__address__" --auth ben:ben-secret
  solution: |
    POST /login username=ben password=ben-secret
    :capture csrf csrfToken
    POST /login username=ben password=ben-secret
    POST /me/address --form address=Test csrf={{csrf}}
    GET /me
    :capture csrf csrfToken
    POST /me/address --form address="__address__" csrf={{csrf}}
  alternatives:
    - |
      POST /login username=ben password=ben-secret
      :capture csrf csrfToken
      POST /login username=ben password=ben-secret
      POST /me/address --form address=Test csrf={{csrf}}
      POST /login username=ben password=ben-secret
      POST /me/address address="__address__" x-csrf-token: {{last.json.csrfToken}}
  mistakes:
    - *authorization
    - when: { request: { method: POST, path: /flawed/me/address } }
      coach: That route has no CSRF check, so it does not protect Ben from forged requests. Use `/me/address`, and pass its check.
      example: |
        POST /login username=ben password=ben-secret
        POST /flawed/me/address --form address="__address__"
    - when: { response: { status: 403, json: { detail: { contains: no CSRF token } } } }
      coach: The shop found no CSRF token. It looks in the header `X-CSRF-Token`, and in the field `csrf` of a form. It does not look in JSON.
      console: "`--form` sends the fields as a form."
      example: |
        POST /login username=ben password=ben-secret
        POST /me/address address="__address__" csrf={{last.json.csrfToken}}
    - at: 2
      when: { response: { status: 403, json: { detail: { contains: not this session } } } }
      coach: The cookie is valid, but the shop does not accept that CSRF token with it. Where did each of them come from?
      example: |
        POST /login username=ben password=ben-secret
        :capture csrf csrfToken
        POST /login username=ben password=ben-secret
        POST /me/address --form address=Test csrf={{csrf}}
        POST /me/address --form address="__address__" csrf={{csrf}}
    - at: 2
      when: { request: { method: POST, path: /me/address }, response: { status: 200 } }
      coach: That passed the CSRF check. Now send it with the `address` `__address__`.
      example: |
        POST /login username=ben password=ben-secret
        :capture csrf csrfToken
        POST /login username=ben password=ben-secret
        POST /me/address --form address=Test csrf={{csrf}}
        GET /me
        POST /me/address --form address=Test csrf={{last.json.csrfToken}}
    - when: { request: { path: /me/address }, response: { status: 401 } }
      coach: That request had no valid session. Log in as Ben first, at the same host.
      example: POST /me/address --form address="__address__"
  debrief: All tabs share one cookie jar, so the old form's token was sent with the new session's cookie. That is why reloading a page often fixes a CSRF error.

- id: each-defence
  title: Would one be enough?
  task: Run two tests at `{{secure}}`. In each, log in as `ada` (password `ada-secret`), and POST an `address` form from `https://evil.test`. Let only the CSRF token stop the first form, and only SameSite the second. `/login` sets `SameSite=Lax`, and `/flawed/login` sets `None`. `/me/address` checks the token, and `/flawed/me/address` does not.
  console: Send both forms after `:browser https://evil.test credentials`, and log in after `:browser off`.
  hideGoals: true
  flow: true
  watch: [set-cookie, origin, cookie, json.detail]
  goals:
    - say: Log in so that SameSite gives no protection
      request: { method: POST, path: /flawed/login, to: secure }
      response: { status: 200 }
      unless: &foreign { request: { headers: { origin: &other { matches: '^https?://(?!shop\.test)' } } } }
      remember: *sid
      otherwise: Start at `{{secure}}`. POST Ada's `username` and `password` to the login whose cookie is also sent from other sites.
    - say: See the CSRF token alone stop a forged form
      request: { method: POST, path: /me/address, to: secure, headers: { <<: *by-cookie, origin: *other } }
      response: { status: 403, json: { type: /problems/csrf } }
      otherwise: Next, as the other site, POST a form to the address route that checks the token. Send the flawed login's cookie, and no token.
      met: The cookie was sent, but the CSRF token was missing, so the shop refused.
    - say: Log in so that SameSite protects her
      request: { method: POST, path: /login, to: secure }
      response: { status: 200 }
      unless: *foreign
      otherwise: Next, as Ada, POST her `username` and `password` to the login at `{{secure}}` that sets `SameSite=Lax`.
    - say: See SameSite alone stop a forged form
      request:
        {
          method: POST,
          path: /flawed/me/address,
          to: secure,
          credentials: true,
          headers: { origin: *other, cookie: { present: false }, authorization: { present: false } },
        }
      response: { status: 401 }
      otherwise: Next, as the other site, POST a form to the address route that checks no token. A browser leaves a `Lax` cookie out of that request.
      console: Keep `credentials` in the `:browser` line, so that only SameSite can stop the cookie.
  forbid:
    - at: 4
      when: { request: { method: POST, path: [/logout, /flawed/logout], to: secure } }
      coach: Once Ada has logged out, a forged form fails whatever SameSite says. She has to stay logged in for the test.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        POST {{secure}}/me/address --form address=Test Origin: https://evil.test
        POST {{secure}}/login username=ada password=ada-secret
        POST {{secure}}/logout
  hints:
    - for: [1, 2, 3, 4]
      text: Each test pairs one flawed route with one protected route. Log in as Ada, then send the form as the other site.
    - for: [1, 2]
      text: Log in at `{{secure}}/flawed/login`. Then type `:browser https://evil.test credentials`, and send `POST {{secure}}/me/address --form address=Test`.
    - for: [3, 4]
      text: Type `:browser off`, and log in at `{{secure}}/login`. Then type `:browser https://evil.test credentials` again, and send the form to `{{secure}}/flawed/me/address`.
  lazy:
    - |
      POST {{secure}}/login username=ada password=ada-secret
      :browser https://evil.test credentials
      POST {{secure}}/me/address --form address=Test
      POST {{secure}}/flawed/me/address --form address=Test
    - |
      POST {{secure}}/flawed/login username=ada password=ada-secret
      POST {{secure}}/me/address --form address=Test
      POST {{secure}}/login username=ada password=ada-secret
      POST {{secure}}/flawed/me/address --form address=Test
    - &no-credentials |
      POST {{secure}}/flawed/login username=ada password=ada-secret
      :browser https://evil.test credentials
      POST {{secure}}/me/address --form address=Test
      :browser off
      POST {{secure}}/login username=ada password=ada-secret
      :browser https://evil.test
      POST {{secure}}/flawed/me/address --form address=Test
  solution: |
    POST {{secure}}/flawed/login username=ada password=ada-secret
    :browser https://evil.test credentials
    POST {{secure}}/me/address --form address=Test
    :browser off
    POST {{secure}}/login username=ada password=ada-secret
    :browser https://evil.test credentials
    POST {{secure}}/flawed/me/address --form address=Test
  alternatives:
    - |
      curl {{secure}}/flawed/login -d username=ada -d password=ada-secret
      curl {{secure}}/me/address -d address=Test -b sid={{last.cookies.sid}} -H 'Origin: https://evil.test'
      curl {{secure}}/login -d username=ada -d password=ada-secret
      curl {{secure}}/flawed/me/address -d address=Test -H 'Origin: https://evil.test'
  mistakes:
    - when: { request: { method: [POST, OPTIONS], to: [origin, gateway, insecure] } }
      coach: This test runs over HTTPS, and a cookie belongs to the host that set it. Start each URL with `{{secure}}`.
      example: POST /flawed/login username=ada password=ada-secret
    - when: { request: { path: [/login, /flawed/login], headers: { origin: *other } } }
      coach: That request came from the other site, but Ada logs in on the shop's own page. Send it with no `Origin` header.
      console: Type `:browser off` first.
      example: |
        :browser https://evil.test credentials
        POST {{secure}}/flawed/login username=ada password=ada-secret
    - at: 1
      when: { request: { method: POST, path: /login }, response: { status: 200 } }
      coach: That login sets `SameSite=Lax`, so a forged form would not carry the cookie. The first test is of the CSRF token alone. Use the login whose cookie is also sent from other sites.
      example: POST {{secure}}/login username=ada password=ada-secret
    - when:
        {
          request:
            {
              method: OPTIONS,
              path: &address [/me/address, /flawed/me/address],
              headers: { origin: *other },
            },
        }
      coach: For JSON or an extra header, a browser asks the shop for permission first (lesson 28). It sends a plain form without asking, so send a form with only `address`.
      console: Add `--form`.
      curl: Use `-d address=Test`.
      example: |
        :browser https://evil.test credentials
        POST {{secure}}/me/address address=Test
    - at: [2, 4]
      when: { request: { method: POST, path: *address, headers: { origin: { present: false } } } }
      coach: "That request did not come from another site. Send the form with `Origin: https://evil.test`."
      console: Type `:browser https://evil.test credentials` first.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        POST {{secure}}/me/address --form address=Test
    - at: 2
      when: { request: { method: POST, path: /me/address, headers: { cookie: { present: false } } } }
      coach: That request had no cookie, so the shop never checked the token. It needs the cookie from the flawed login.
      console: The `:browser` line needs the word `credentials`.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        :browser https://evil.test
        POST {{secure}}/me/address --form address=Test
    - at: 4
      when: { request: { method: POST, path: /flawed/me/address, credentials: false } }
      coach: That page did not ask for credentials, so it would send no cookie, whatever SameSite says. It does not test SameSite.
      console: Type `:browser https://evil.test credentials`, and send the form again.
      example: *no-credentials
    - when:
        {
          request: { method: POST, path: /flawed/me/address, headers: { origin: *other } },
          response: { status: 200 },
        }
      coach: The shop knew the user and checked no token, so the forgery worked. Pair one flawed route with one protected route.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        :browser https://evil.test credentials
        POST {{secure}}/flawed/me/address --form address=Test
  debrief: The first forgery got a 403, because it had no CSRF token. The second got a 401, because it had no cookie. A browser leaves a `Lax` cookie out, even with `credentials`. Use both defences, so that one mistake does not leave your users unprotected.
