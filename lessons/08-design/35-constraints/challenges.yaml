- id: both-instances
  title: One credential, two instances
  task: Get a token for Ben from `/tokens`, with the `username` `ben` and the `password` `ben-secret`. Send it to `{{gateway}}/cluster/me` until both instances have recognised him.
  order: any
  flow: true
  watch: [x-served-by, json.username]
  goals:
    - say: Instance `a` knows Ben, with no session
      request: &stateless
        method: GET
        to: gateway
        path: /cluster/me
        headers: { authorization: { matches: "(?i)^bearer " } }
      response: { status: 200, json: { username: ben, instance: a } }
      otherwise: &send Next, send Ben's token to `{{gateway}}/cluster/me`, until `x-served-by` has shown both `a` and `b`.
    - say: Instance `b` knows Ben, with no session
      request: *stateless
      response: { status: 200, json: { username: ben, instance: b } }
      otherwise: *send
  hints:
    - for: [1, 2]
      text: Each request has to say who Ben is, with no help from an earlier request.
    - for: [1, 2]
      text: POST his `username` and `password` to `/tokens`, then `:capture token access_token`.
    - for: [1, 2]
      text: "Send `GET {{gateway}}/cluster/me Authorization: Bearer {{token}}` twice."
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
  lazy:
    - |
      POST {{gateway}}/cluster/login username=ben password=ben-secret
      GET {{gateway}}/cluster/me
      GET {{gateway}}/cluster/me
      GET {{gateway}}/cluster/me
      POST {{gateway}}/cluster/login username=ben password=ben-secret
      GET {{gateway}}/cluster/me
      GET {{gateway}}/cluster/me
    - |
      POST /tokens username=ben password=ben-secret
      GET {{gateway}}/cluster/me Authorization: Bearer {{last.json.access_token}}
      GET {{gateway}}/cluster/me
  mistakes:
    - &direct
      when: { request: { path: /cluster/*, to: origin } }
      coach: That request went directly to one instance, not through the load balancer. Start the URL with `{{gateway}}`.
      example: GET /cluster/me
    - when: { request: { path: /cluster/login }, response: { status: 200 } }
      coach: That made a session, which only one instance remembers. Get a token from `/tokens`.
      example: POST {{gateway}}/cluster/login username=ben password=ben-secret
    - when: { request: { path: /cluster/me }, response: { json: { username: ada } } }
      coach: That is Ada. Get a token for Ben, and send it instead of her credentials.
      example: |
        POST /tokens username=ada password=ada-secret
        GET {{gateway}}/cluster/me Authorization: Bearer {{last.json.access_token}}
    - when: { request: { method: POST, path: /tokens, json: { username: ben } }, response: { status: 200 } }
      coach: That is Ben's token. Send it in an `Authorization` header, after the word `Bearer`.
      console: "Store it with `:capture token access_token`, then write `Authorization: Bearer {{token}}`."
      example: POST /tokens username=ben password=ben-secret
    - when: { request: { path: /cluster/me }, response: { status: 200, json: { via: session } } }
      coach: The session in your cookie identified you, and only this instance has it. Send Ben's token in `Authorization`, after the word `Bearer`.
      example: |
        POST {{gateway}}/cluster/login username=ben password=ben-secret
        GET {{gateway}}/cluster/me
        GET {{gateway}}/cluster/me
    - when:
        {
          request: { path: /cluster/me, headers: { authorization: { present: false } } },
          response: { status: 401 },
        }
      coach: That request had no token, and no instance remembers one for you. Send it every time, in `Authorization`, after the word `Bearer`.
      example: GET {{gateway}}/cluster/me
    - &refused
      when:
        {
          request: { path: /cluster/me, headers: { authorization: { present: true } } },
          response: { status: 401 },
        }
      coach: That credential was refused. Send the word `Bearer`, a space, and a new token from `/tokens`.
      example: "GET {{gateway}}/cluster/me Authorization: Bearer old"
    - when: { state: { /settings/balancer: { instances.length: { max: 1 } } } }
      coach: The load balancer no longer has both instances. Put `a` and `b` back in `instances` at `/settings/balancer`.
      example: 'PATCH /settings/balancer {"instances": ["a"]}'
  debrief: Neither instance needed to remember Ben. You could add ten more, and the balancer could choose any of them.

- id: run-the-rule
  title: Charge the right postage
  task: POST one payment to `/payments` for order __o.id__. Its `currency` is `EUR`. Its `amount` is the order's `total` plus the postage that `/scripts/postage.js` gives for that total.
  needs: [/orders/__o.id__]
  watch: [json.total, json.amount]
  vary:
    o:
      - { id: 12, total: 3999, postage: 495, sum: 4494, wrong: 3999 }
      - { id: 8, total: 6500, postage: 0, sum: 6500, wrong: 6995 }
      - { id: 5, total: 1800, postage: 495, sum: 2295, wrong: 1800 }
  goals:
    - say: Download the shop's postage rule
      request: { method: GET, path: /scripts/postage.js }
      response: { status: [200, 304] }
      otherwise: Fetch the script at `/scripts/postage.js`.
    - say: Charge the order's total plus postage
      count: { in: /payments, where: { amount: __o.sum__, currency: EUR }, is: 1 }
      otherwise: Read the `total` of order __o.id__, calculate its postage, and POST the sum as a payment.
  forbid:
    - when:
        {
          request: { method: POST, path: /payments, json: { amount: __o.wrong__ } },
          response: { status: 201 },
        }
      coach: That charge has the wrong postage. Check whether the script's test is true for this order's total.
      example: POST /payments amount:=__o.wrong__ currency=EUR
    - when:
        {
          request: { method: POST, path: /payments },
          response: { status: 201 },
          unless: { response: { json: { amount: __o.sum__, currency: EUR } } },
        }
      coach: "That was the wrong charge. Send one payment in EUR: the `total` of order __o.id__ plus the script's result, in cents."
      example: POST /payments amount:=495 currency=EUR
    - when: { count: { in: /payments, where: { amount: __o.sum__ }, is: { min: 2 } } }
      coach: The customer has now paid twice. Download the rule, then charge once.
      example: |
        POST /payments amount:=__o.sum__ currency=EUR
        POST /payments amount:=__o.sum__ currency=EUR
  hints:
    - for: [1]
      text: GET `/scripts/postage.js`.
    - for: [2]
      text: GET `/orders/__o.id__`. Is the order's `total` at least 5000?
    - for: [2]
      text: The total is __o.total__, and its postage is __o.postage__. POST the sum as `amount:=…`, with `currency=EUR`.
  solution: |
    GET /scripts/postage.js
    GET /orders/__o.id__
    POST /payments amount:=__o.sum__ currency=EUR
  alternatives:
    - |
      POST /payments {"amount": __o.sum__, "currency": "EUR", "reference": "order __o.id__"}
      GET {{gateway}}/scripts/postage.js
  lazy:
    - |
      GET /scripts/postage.js
      POST /payments amount:=__o.wrong__ currency=EUR
    - |
      POST /payments amount:=__o.sum__ currency=EUR
  mistakes:
    - when:
        request: { method: POST, path: /payments }
        response: { status: 422 }
        unless: { response: { body: { matches: '"#/(amount|currency)"' } } }
      coach: Nothing was charged. Send only `amount` and `currency`. If you want to name the order, add `reference`, as a string.
      example: POST /payments amount:=__o.sum__ currency=EUR orderId:=__o.id__
    - when: { request: { method: POST, path: /payments }, response: { status: 422 } }
      coach: Nothing was charged. `amount` is a JSON number of whole cents, and `currency` is `EUR`.
      console: "`:=` sends a number."
      example: POST /payments amount=__o.sum__ currency=EUR
    - when: { request: { path: /scripts/postage.js }, response: { status: 405 } }
      coach: The server does not run this code for you. GET it, and calculate the result yourself.
      example: POST /scripts/postage.js total:=__o.total__
    - when: { request: { path: /postage } }
      coach: That is another resource. The rule is the script at `/scripts/postage.js`.
      example: GET /postage
    - when: { request: { method: POST, path: /orders/__o.id__/payment }, response: { status: 200 } }
      coach: That only marked the order as paid. The money is taken by a POST to `/payments`.
      example: POST /orders/__o.id__/payment
  debrief: The rule came from the server and ran on the client. When the shop changes its postage, no client needs a new release.

- id: sticky-outage
  title: Is sticky enough?
  task: Log in at `{{gateway}}/cluster/login` as `ada`, with the password `ada-secret`. Remove only her session's instance from `instances` at `/settings/balancer`. Show that `{{gateway}}/cluster/me` refuses her session. Then get a 200 there as Ada, in a way that any instance would accept.
  stage:
    - send: { method: PATCH, path: /settings/balancer, json: { sticky: true } }
    - __i.before__
  hideGoals: true
  flow: true
  vary:
    # An earlier login takes the turn of instance a.
    i:
      - { home: a, other: b, before: [] }
      - home: b
        other: a
        before:
          - send:
              {
                method: POST,
                path: /cluster/login,
                via: gateway,
                json: { username: ben, password: ben-secret },
              }
  goals:
    - say: Log Ada in with a session, through the gateway
      request: { method: POST, to: gateway, path: /cluster/login }
      response: { status: 200, json: { username: ada } }
      remember: { home: response.json.instance }
      otherwise: POST Ada's `username` and `password` to `{{gateway}}/cluster/login`.
    - say: Remove her session's instance from `instances`, and keep the other
      state: { /settings/balancer: { instances.length: 1, instances.0: { not: $home } } }
      otherwise: See which instance answered the login. Then PATCH `/settings/balancer` with a list that has only the other one.
    - say: See that her session is refused
      met: The instance that had her session is gone, so Ada is logged out.
      request: { method: GET, to: gateway, path: /cluster/me, headers: { authorization: { present: false } } }
      response: { status: 401, json: { detail: { contains: no such session } } }
      otherwise: Ask for `{{gateway}}/cluster/me` with the cookie from her login, and no other credential.
    - say: Get a 200 as Ada, in a way that any instance accepts
      request: { <<: *stateless, headers: { authorization: { present: true } } }
      response: { status: 200, json: { username: ada } }
      otherwise: Ask for `{{gateway}}/cluster/me` as Ada, with a credential that does not depend on an instance's memory.
  hints:
    - for: [1]
      text: Send `POST {{gateway}}/cluster/login username=ada password=ada-secret`.
    - for: [2]
      text: 'The login''s `x-served-by` says which instance has the session. If it is `a`, send `PATCH /settings/balancer {"instances": ["b"]}`.'
    - for: [3]
      text: Send `GET {{gateway}}/cluster/me`. The console adds the cookie.
    - for: [4]
      text: "Get a token for Ada from `/tokens`. Ask again with `Authorization: Bearer {{last.json.access_token}}`."
  solution: |
    POST {{gateway}}/cluster/login username=ada password=ada-secret
    PATCH /settings/balancer {"instances": ["__i.other__"]}
    GET {{gateway}}/cluster/me
    POST /tokens username=ada password=ada-secret
    GET {{gateway}}/cluster/me Authorization: Bearer {{last.json.access_token}}
  alternatives:
    - |
      GET {{gateway}}/cluster/me
      POST {{gateway}}/cluster/login username=ada password=ada-secret
      PATCH /settings/balancer {"instances": ["__i.other__"]}
      PATCH /settings/balancer instances[]=__i.home__
      GET {{gateway}}/cluster/me
      GET {{gateway}}/cluster/me --auth ada:ada-secret
  lazy:
    - |
      POST {{gateway}}/cluster/login username=ada password=ada-secret
      PATCH /settings/balancer {"instances": ["__i.other__"]}
      GET {{gateway}}/cluster/me
      POST {{gateway}}/cluster/login username=ada password=ada-secret
      GET {{gateway}}/cluster/me
    - |
      POST {{gateway}}/cluster/login username=ada password=ada-secret
      PATCH /settings/balancer {"instances": ["__i.home__"]}
      GET {{gateway}}/cluster/me
      GET {{gateway}}/cluster/me --auth ada:ada-secret
  mistakes:
    - *direct
    - when: { request: { path: /settings/balancer }, response: { status: [400, 422] } }
      coach: '`instances` is a JSON array of names. With both instances, the body is `{"instances": ["a", "b"]}`.'
      console: "`instances[]=` adds one name to the array."
      example: PATCH /settings/balancer instances=b
    - when: { state: { /settings/balancer: { instances.length: 0 } } }
      coach: With no instance left, nobody can answer under `/cluster`. Put one back in `instances`.
      example: 'PATCH /settings/balancer {"instances": []}'
    - at: 2
      when: { request: { method: [PATCH, PUT], path: /settings/balancer }, response: { status: 200 } }
      coach: The instance that answered Ada's login is still in the list. `instances` names those that stay.
      example: |
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        PATCH /settings/balancer {"instances": ["__i.home__"]}
    - at: 3
      when: { request: { path: /cluster/me }, response: { json: { via: session } } }
      coach: The instance in `x-served-by` holds your latest session. Leave only the other in `instances`, and ask again without logging in.
      example: |
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        PATCH /settings/balancer {"instances": ["__i.other__"]}
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        GET {{gateway}}/cluster/me
    - at: 4
      when: { request: { path: /cluster/login }, response: { status: 200 } }
      coach: A new session lasts only until this instance stops too. Use a credential that any instance can check.
      example: |
        POST {{gateway}}/cluster/login username=ada password=ada-secret
        PATCH /settings/balancer {"instances": ["__i.other__"]}
        GET {{gateway}}/cluster/me
        POST {{gateway}}/cluster/login username=ada password=ada-secret
    - *refused
  debrief: Sticky sessions hide the problem until an instance stops. Many sites keep sessions in a store that all instances share. That works, though it is not stateless in Fielding's sense.
