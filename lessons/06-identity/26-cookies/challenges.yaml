- id: first-session
  title: Let the cookie speak
  task: Start a session for Ben at `/login`. Then read his orders at `/me/orders`, with only the cookie to say who you are.
  goals:
    - say: Log in as Ben
      request: { method: POST, path: /login }
      response: { status: 200, json: { username: ben } }
      remember: &sid { sid: response.cookies.sid }
      otherwise: Next, POST Ben's `username` and `password` to `/login`, as fields of the body.
    - say: Read his orders with the cookie
      request:
        method: GET
        path: /me/orders
        headers: &by-cookie { cookie: { contains: sid=$sid }, authorization: { present: false } }
      response: { status: 200 }
      otherwise: Next, GET `/me/orders` with the cookie from Ben's latest login.
  hints:
    - Only the first request needs the password.
    - POST `username` and `password` to `/login`. The jar does the rest.
    - Send `POST /login username=ben password=ben-secret`, and then `GET /me/orders`.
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
      coach: When a request has `Authorization`, the shop goes by that and ignores any cookie. Leave it out, and use a session from a login.
      example: GET /me/orders --auth ben:ben-secret
    - when: { request: { method: POST, path: /tokens } }
      coach: "`/tokens` gives out Bearer tokens, and sets no cookie. A session starts at `/login`."
      example: POST /tokens username=ben password=ben-secret
    - &wrong-password
      when: { request: { method: POST, path: [/login, /flawed/login] }, response: { status: 401 } }
      coach: The name or the password is wrong. Each sample password is the name followed by `-secret`.
      example: POST /login username=ben password=secret
    - when: { request: { path: /me/orders, headers: { cookie: { present: false } } } }
      coach: No cookie went with that. Log in first, at the same address. With curl, add `-c jar` to the login and `-b jar` afterwards.
      example: GET /me/orders
  debrief: The second request named nobody. The shop looked up the id in the cookie, and found Ben's session.

- id: real-logout
  title: End it for good
  task: Your shop's old app logs out with a POST to `/flawed/logout`. Show that a copy of the cookie still works after that. Then end that same session properly, at `/logout`.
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
    - say: Get into `/me` with the same id
      request: &replay { method: GET, path: [/me, /me/*, /accounts/*], headers: *by-cookie }
      response: { status: 200 }
      otherwise: "Next, send that login's id to `/me`, as `Cookie: sid=…`. `{{N.cookies.sid}}` reads it, where N is the login's exchange number."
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
      coach: That session has already ended, so it can no longer show the fault. Try the copy straight after the old app's logout.
      example: |
        POST /login username=ada password=ada-secret
        :capture sid cookies.sid
        POST /flawed/logout
        POST /logout Cookie: sid={{sid}}
        GET /me Cookie: sid={{sid}}
  hints:
    - Keep a copy of the id straight after the login. Once the jar is empty, only you can send it.
    - "`:capture sid cookies.sid` keeps it. `/logout` ends the session whose cookie it is sent."
    - "After the flawed logout, add `Cookie: sid={{sid}}` to `GET /me`, to `POST /logout`, and to `GET /me` again."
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
      coach: That route really ends a session, so it comes later. Log in again, keep the new id, and use `/flawed/logout` first.
      example: |
        POST /login username=ada password=ada-secret
        POST /logout
    - at: [3, 5]
      when: { request: { path: /me, headers: { cookie: { present: false } } } }
      coach: "No cookie went with that, so it says nothing about the session. Add `Cookie: sid={{N.cookies.sid}}`, where N is the login's exchange number."
      example: |
        POST /login username=ada password=ada-secret
        POST /flawed/logout
        GET /me
    - at: [3, 4, 5]
      when:
        request: { path: [/me, /me/*, /accounts/*, /logout], headers: { cookie: { contains: sid= } } }
        unless: { request: { headers: { cookie: { contains: sid=$sid } } } }
      coach: That is not the id under test. `{{sid}}` may be left from an earlier step. Use `{{N.cookies.sid}}`, where N is the login's exchange number.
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
      coach: That 204 did not end the session that you are testing, as its id was not sent. The jar has dropped it, so add the cookie yourself.
      example: |
        POST /login username=ada password=ada-secret
        :capture sid cookies.sid
        POST /flawed/logout
        GET /me Cookie: sid={{sid}}
        POST /logout
  debrief: Both logouts answer 204 and empty the jar, so in a browser they look the same. Only trying the old id tells them apart.

- id: stale-form
  title: Save Ben's address
  task: Find out why that fails. Then save `5 Mill Lane` with his session, at the same route.
  show: body
  goals:
    - say: Save Ben's new address, past the CSRF check
      request:
        method: POST
        path: /me/address
        headers:
          { cookie: { contains: sid= }, authorization: { present: false }, x-api-key: { present: false } }
      response: { status: 200, json: { id: ben, address: { caseless: 5 Mill Lane } } }
      otherwise: The aim is a 200 from a POST to `/me/address`, in Ben's session, with the `address` `5 Mill Lane`.
  forbid:
    - when: { state: { /accounts/ada: { address: { not: 1 Example Street } } } }
      coach: That changed Ada's address. The session decides whose account `/me` is, so log in as Ben.
      example: |
        POST /login username=ada password=ada-secret
        POST /me/address address="5 Mill Lane" X-CSRF-Token: {{last.json.csrfToken}}
  hints:
    - Compare the bodies of the two logins.
    - Each login starts a new session, with its own CSRF token. `/me` shows the current one.
    - Send `GET /me`, then `:capture csrf csrfToken`, and then the form again.
  solution: |
    POST /login username=ben password=ben-secret
    GET /me
    :capture csrf csrfToken
    POST /me/address --form address="5 Mill Lane" csrf={{csrf}}
  alternatives:
    - |
      POST /login username=ben password=ben-secret
      POST /me/address address="5 Mill Lane" x-csrf-token: {{last.json.csrfToken}}
  mistakes:
    - *authorization
    - when: { request: { method: POST, path: /flawed/me/address } }
      coach: That route skips the CSRF check, which would leave Ben open to forgery. Get the request past the check at `/me/address`.
      example: |
        POST /login username=ben password=ben-secret
        POST /flawed/me/address --form address="5 Mill Lane"
    - when: { response: { status: 403, json: { detail: { contains: no CSRF token } } } }
      coach: The shop found no CSRF token. It looks in the header `X-CSRF-Token`, and in the field `csrf` of a `--form` body, but not in JSON.
      example: |
        POST /login username=ben password=ben-secret
        POST /me/address address="5 Mill Lane" csrf={{last.json.csrfToken}}
    - when: { response: { status: 403, json: { detail: { contains: not this session } } } }
      coach: The cookie is good, but that CSRF token does not go with it. Which session is in the jar now?
      example: |
        POST /login username=ben password=ben-secret
        POST /login username=ben password=ben-secret
        POST /me/address --form address="5 Mill Lane" csrf={{prev.json.csrfToken}}
    - when: { request: { path: /me/address }, response: { status: 401 } }
      coach: That request had no live session. Log in as Ben first, at the same address.
      example: POST /me/address --form address="5 Mill Lane"
  debrief: Tabs share one jar, so the old form went with the new cookie. That is why reloading the page so often cures a CSRF error.

- id: each-defence
  title: Would one be enough?
  task: Show that each defence stops a forged address form when the other is missing. Send everything to `{{secure}}`, as `ada` with `ada-secret`.
  goals:
    - say: Log in so that SameSite gives no protection
      request: { method: POST, path: /flawed/login, to: secure }
      response: { status: 200 }
      unless: &foreign { request: { headers: { origin: &other { matches: '^https?://(?!shop\.test)' } } } }
      remember: *sid
      otherwise: Start at `{{secure}}`, with a POST of `username` and `password` to the login whose cookie any site can have sent.
    - say: Have a forged form stopped by the CSRF token alone
      request: { method: POST, path: /me/address, to: secure, headers: { <<: *by-cookie, origin: *other } }
      response: { status: 403, json: { type: /problems/csrf } }
      otherwise: Next, as the other site, POST a `--form` to the address route that checks the token. It needs the flawed login's cookie, and no token.
    - say: Log in so that SameSite protects her
      request: { method: POST, path: /login, to: secure }
      response: { status: 200 }
      unless: *foreign
      otherwise: Next, be Ada again, and POST her `username` and `password` to the sound login at `{{secure}}`.
    - say: Have a forged form, sent with `credentials`, stopped by SameSite alone
      request:
        {
          method: POST,
          path: /flawed/me/address,
          to: secure,
          headers: { origin: *other, cookie: { present: false }, authorization: { present: false } },
        }
      response: { status: 401 }
      otherwise: Next, as the other site, POST a `--form` to the address route that checks no token, with the sound login's cookie in the jar.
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
    - Each test pairs one flawed route with one sound route. Log in as Ada, then send the form as the other site.
    - First `/flawed/login` with `/me/address`. Then `/login` with `/flawed/me/address`.
    - After each login, use `:browser https://evil.test credentials` and POST `--form address=Test`. Use `:browser off` before the second login.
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
      coach: That request came from the other site, and Ada logs in on the shop's own page. Send it with no `Origin`, after `:browser off`.
      example: |
        :browser https://evil.test credentials
        POST {{secure}}/flawed/login username=ada password=ada-secret
    - when:
        {
          request:
            {
              method: OPTIONS,
              path: &address [/me/address, /flawed/me/address],
              headers: { origin: *other },
            },
        }
      coach: For JSON or an extra header, a browser asks the shop first (lesson 28). A plain form goes unasked, so send `--form` and only `address`.
      example: |
        :browser https://evil.test credentials
        POST {{secure}}/me/address address=Test
    - at: [2, 4]
      when: { request: { method: POST, path: *address, headers: { origin: { present: false } } } }
      coach: That did not come from another site. Use `:browser https://evil.test credentials`, and send the form again.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        POST {{secure}}/me/address --form address=Test
    - at: 2
      when: { request: { method: POST, path: /me/address, headers: { cookie: { present: false } } } }
      coach: No cookie went, so the token was never checked. The jar needs the flawed login's cookie, and `:browser` needs the word `credentials`.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        :browser https://evil.test
        POST {{secure}}/me/address --form address=Test
    - when:
        {
          request: { method: POST, path: /flawed/me/address, headers: { origin: *other } },
          response: { status: 200 },
        }
      coach: The cookie went and no token was checked, so the forgery worked. Pair one flawed route with one sound route.
      example: |
        POST {{secure}}/flawed/login username=ada password=ada-secret
        :browser https://evil.test credentials
        POST {{secure}}/flawed/me/address --form address=Test
  debrief: The 403 came from the shop, which missed its token. The 401 came about because the browser held the cookie back. Keep both defences, so that one slip is not a hole.
