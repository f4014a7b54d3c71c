- id: both-instances
  title: One credential, two instances
  task: Get a token for Ben from `/tokens`. Send it to `{{gateway}}/cluster/me` until both instances have recognised him.
  order: any
  goals:
    - say: Instance `a` knows Ben, with no session
      request: &stateless
        method: GET
        to: gateway
        path: /cluster/me
        headers: { authorization: { present: true } }
      response: { status: 200, json: { username: ben, instance: a } }
      otherwise: &send Next, send Ben's token to `{{gateway}}/cluster/me`, until `x-served-by` has shown both `a` and `b`.
    - say: Instance `b` knows Ben, with no session
      request: *stateless
      response: { status: 200, json: { username: ben, instance: b } }
      otherwise: *send
  hints:
    - Each request has to say who Ben is, with no help from an earlier one.
    - POST his `username` and `password` to `/tokens`, then `:capture token access_token`.
    - "Send `GET {{gateway}}/cluster/me Authorization: Bearer {{token}}` twice."
  solution: |
    POST /tokens username=ben password=ben-secret
    :capture token access_token
    GET {{gateway}}/cluster/me Authorization: Bearer {{token}}
    GET {{gateway}}/cluster/me Authorization: Bearer {{token}}
  alternatives:
    - |
      GET {{gateway}}/cluster/me
      POST {{gateway}}/tokens username=ben password=ben-secret
      curl --oauth2-bearer {{last.json.access_token}} {{gateway}}/cluster/me
      :resend
  mistakes:
    - &direct
      when: { request: { path: /cluster/*, to: origin } }
      coach: That went straight to one instance, past the balancer. Start the URL with `{{gateway}}`.
      example: GET /cluster/me
    - when: { request: { path: /cluster/login }, response: { status: 200 } }
      coach: That made a session, which only one instance remembers. Get a token from `/tokens`.
      example: POST {{gateway}}/cluster/login username=ben password=ben-secret
    - when: { request: { path: /cluster/me }, response: { json: { username: ada } } }
      coach: That is Ada. Get a token for Ben, and capture it in place of hers.
      example: |
        POST /tokens username=ada password=ada-secret
        GET {{gateway}}/cluster/me Authorization: Bearer {{last.json.access_token}}
    - when: { request: { method: POST, path: /tokens, json: { username: ben } }, response: { status: 200 } }
      coach: "That is Ben's token. Keep it with `:capture token access_token`, then send it as `Authorization: Bearer {{token}}`."
      example: POST /tokens username=ben password=ben-secret
    - when: { request: { path: /cluster/me }, response: { status: 200, json: { via: session } } }
      coach: "The session in your cookie answered that, and only this instance has it. Send Ben's token, as `Authorization: Bearer {{token}}`."
      example: |
        POST {{gateway}}/cluster/login username=ben password=ben-secret
        GET {{gateway}}/cluster/me
        GET {{gateway}}/cluster/me
    - when:
        {
          request: { path: /cluster/me, headers: { authorization: { present: false } } },
          response: { status: 401 },
        }
      coach: "No instance remembers your token. Send it every time, as `Authorization: Bearer {{token}}`."
      example: GET {{gateway}}/cluster/me
    - &refused
      when:
        {
          request: { path: /cluster/me, headers: { authorization: { present: true } } },
          response: { status: 401 },
        }
      coach: That credential was refused. It has to be the word `Bearer`, a space, and a token that you got in this step.
      example: "GET {{gateway}}/cluster/me Authorization: Bearer old"
    - when: { state: { /settings/balancer: { instances.length: { max: 1 } } } }
      coach: The balancer no longer has both instances. `:reset` puts them back.
      example: 'PATCH /settings/balancer {"instances": ["a"]}'
  debrief: Neither instance needed to remember Ben. You could add ten more, and the balancer could choose any of them.

- id: run-the-rule
  title: Charge the right postage
  task: Take one payment in EUR for order 12, covering its total and the postage that the shop's script gives for that total.
  show: body
  needs: [/orders/12]
  goals:
    - say: Download the shop's postage rule
      request: { method: GET, path: /scripts/postage.js }
      response: { status: [200, 304] }
      otherwise: Fetch the script at `/scripts/postage.js`.
    - say: Charge the order's total plus postage
      count: { in: /payments, where: { amount: 4494, currency: EUR }, is: 1 }
      otherwise: Read the `total` of order 12, work out its postage, and POST the sum as a payment.
  forbid:
    - when: { request: { method: POST, path: /payments, json: { amount: 3999 } }, response: { status: 201 } }
      coach: That charged the total with no postage. Try the script's test on this total again.
      example: |
        GET /orders/12
        POST /payments amount:={{last.json.total}} currency=EUR
    - when:
        {
          request: { method: POST, path: /payments },
          response: { status: 201 },
          unless: { response: { json: { amount: 4494, currency: EUR } } },
        }
      coach: That was the wrong charge. It is one sum in cents, in EUR, of the `total` of order 12 and the script's result.
      example: POST /payments amount:=495 currency=EUR
    - when: { count: { in: /payments, where: { amount: 4494 }, is: { min: 2 } } }
      coach: The customer has now paid twice. Download the rule, then charge once.
      example: |
        POST /payments amount:=4494 currency=EUR
        POST /payments amount:=4494 currency=EUR
  hints:
    - You need two things from the shop, the rule and the number to feed it.
    - GET `/scripts/postage.js` and `/orders/12`. Is the order's `total` at least 5000?
    - It is not, so add 495 to 3999. POST that as `amount:=…` with `currency=EUR`.
  solution: |
    GET /scripts/postage.js
    GET /orders/12
    POST /payments amount:=4494 currency=EUR
  alternatives:
    - |
      POST /payments {"amount": 4494, "currency": "EUR", "reference": "order 12"}
      GET {{gateway}}/scripts/postage.js
  mistakes:
    - when: { request: { method: POST, path: /payments }, response: { status: 422 } }
      coach: Nothing was charged. `amount` is a whole number of cents, sent with `:=`, and `currency` is `EUR`.
      example: POST /payments amount=4494 currency=EUR
    - when: { request: { path: /scripts/postage.js }, response: { status: 405 } }
      coach: The server does not run this code for you. GET it, and work out the result on your side.
      example: POST /scripts/postage.js total:=3999
    - when: { request: { path: /postage } }
      coach: That is another resource. The rule is the script at `/scripts/postage.js`.
      example: GET /postage
    - when: { request: { method: POST, path: /orders/12/payment }, response: { status: 200 } }
      coach: That only marked the order as paid. The money is taken by a POST to `/payments`.
      example: POST /orders/12/payment
  debrief: The rule came from the server and ran on the client. When the shop changes its postage, no client needs a new release.

- id: sticky-outage
  title: Is sticky enough?
  task: Show what happens to Ada (`ada`, `ada-secret`) when an instance goes down. Use `{{gateway}}/cluster/login` and `/cluster/me`, and PATCH the settings.
  stage:
    - send: { method: PATCH, path: /settings/balancer, json: { sticky: true } }
  goals:
    - say: Log Ada in with a session, through the gateway
      request: { method: POST, to: gateway, path: /cluster/login }
      response: { status: 200, json: { username: ada } }
      remember: { home: response.json.instance }
      otherwise: POST Ada's `username` and `password` to `{{gateway}}/cluster/login`.
    - say: Take her session's instance out of `instances`, and keep the other
      state: { /settings/balancer: { instances.length: 1, instances.0: { not: $home } } }
      otherwise: See which instance answered the login. Then PATCH `/settings/balancer` with a list that lacks it.
    - say: See her session refused
      request: { method: GET, to: gateway, path: /cluster/me, headers: { authorization: { present: false } } }
      response: { status: 401, json: { detail: { contains: no such session } } }
      otherwise: Ask for `{{gateway}}/cluster/me` with the cookie from her login, and no other credential.
    - say: Be known there as Ada, in a way that any instance accepts
      request: *stateless
      response: { status: 200, json: { username: ada } }
      otherwise: Ask for `{{gateway}}/cluster/me` as Ada, with a credential that needs no instance's memory.
  hints:
    - The login's `x-served-by` says where the session lives. What could Ada carry that lives in no instance?
    - 'If it is on `a`, send `PATCH /settings/balancer {"instances": ["b"]}`. For the last goal she needs a token.'
    - "After the PATCH, GET `{{gateway}}/cluster/me`. Then POST to `/tokens`, and ask again with `Authorization: Bearer {{last.json.access_token}}`."
  solution: |
    POST {{gateway}}/cluster/login username=ada password=ada-secret
    PATCH /settings/balancer {"instances": ["b"]}
    GET {{gateway}}/cluster/me
    POST /tokens username=ada password=ada-secret
    GET {{gateway}}/cluster/me Authorization: Bearer {{last.json.access_token}}
  alternatives:
    - |
      GET {{gateway}}/cluster/me
      POST {{gateway}}/cluster/login username=ada password=ada-secret
      PATCH /settings/balancer {"instances": ["b"]}
      PATCH /settings/balancer instances[]=a
      GET {{gateway}}/cluster/me
      GET {{gateway}}/cluster/me --auth ada:ada-secret
  mistakes:
    - *direct
    - when: { request: { path: /settings/balancer }, response: { status: [400, 422] } }
      coach: '`instances` is a JSON list of names. With both in, the body is `{"instances": ["a", "b"]}`.'
      example: PATCH /settings/balancer instances=b
    - when: { state: { /settings/balancer: { instances.length: 0 } } }
      coach: With no instance left, nobody can answer under `/cluster`. Put one back in `instances`.
      example: 'PATCH /settings/balancer {"instances": []}'
    - at: 2
      when: { request: { method: [PATCH, PUT], path: /settings/balancer }, response: { status: 200 } }
      coach: The instance that answered Ada's login is still in the list. `instances` names those that stay.
      example: |
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        PATCH /settings/balancer {"instances": ["a"]}
    - at: 3
      when: { request: { path: /cluster/me }, response: { json: { via: session } } }
      coach: The instance in `x-served-by` holds your latest session. Leave only the other in `instances`, and ask again without logging in.
      example: |
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        PATCH /settings/balancer {"instances": ["b"]}
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        GET {{gateway}}/cluster/me
    - at: 4
      when: { request: { path: /cluster/login }, response: { status: 200 } }
      coach: A new session lasts only until this instance goes down too. Use a credential that stands alone.
      example: |
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        PATCH /settings/balancer {"instances": ["b"]}
        GET {{gateway}}/cluster/me
        POST {{gateway}}/cluster/login username=ada password=ada-secret
    - *refused
  debrief: Sticky sessions hide the problem until an instance stops. Many sites keep sessions in a store that all instances share. That works, though it is not stateless in Fielding's sense.
