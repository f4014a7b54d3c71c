- id: three-ways
  title: Three ways to ask
  task: Get product 3 in version 2, three times. Choose by the path; then, at `/api/products/3`, by the query and by the `API-Version` header.
  needs: [/products/3]
  order: any
  goals:
    - say: Choose version 2 by the path
      request: { method: GET, path: /v2/products/3 }
      response: &v2 { status: [200, 304], headers: { api-version: { matches: '^2\.' } } }
      otherwise: &three-next Ask for version 2 of product 3, in a way that is not ticked yet.
    - say: Choose it by the query
      request: { method: GET, path: /api/products/3, query: { version: { matches: ^2 } } }
      response: *v2
      otherwise: *three-next
    - say: Choose it by the header
      request: { method: GET, path: /api/products/3, headers: { api-version: { matches: ^2 } } }
      response: *v2
      otherwise: *three-next
  hints:
    - The path starts with the version. For the other two, it starts with `/api`.
    - The path has `v2`. The query parameter is `version`, and both it and the header take a plain `2`.
    - "Send `GET /v2/products/3`. Then send `GET /api/products/3` with `?version=2`, and again with `API-Version: 2`."
  solution: |
    GET /v2/products/3
    GET /api/products/3?version=2
    GET /api/products/3 API-Version: 2
  alternatives:
    - |
      curl -H 'api-version: 2' {{base}}/api/products/3
      GET /api/products/3 version==2
      GET /v2/products/3
  mistakes:
    - &no-such-version
      when: { response: { status: 400, json: { detail: { contains: The versions are } } } }
      coach: The shop has no version of that name. In the query or in `API-Version`, it is a plain `2`, with no `v`.
      example: GET /api/products/3?version=v2
    - when: { request: { path: [/api/v2/products/*, /api/products/v2/*, /products/v2/*] } }
      coach: When the path chooses, it starts with the version, as in `/v2/products/ID`.
      example: GET /api/v2/products/3
    - when: { request: { method: GET, json: { version: { present: true } } } }
      coach: That put `version` in a body. A query is joined to the path, as `?version=2`.
      example: GET /api/products/3 version=2
    - &unversioned
      when: { request: { path: /products/* } }
      coach: "`/products` has no versions. The path that lets you choose in other ways starts with `/api/products`."
      example: GET /products/3?version=2
    - when: { request: { path: /v1/products/* } }
      coach: A path that starts with `/v1` is always version 1. Use `/v2`, or `/api` to choose in another way.
      example: "GET /v1/products/3 API-Version: 2"
    - when:
        { request: { path: /api/products/3 }, response: { headers: { api-version: { matches: '^1\.' } } } }
      coach: "That is version 1, which is also the default. To get 2, the names must be exact: `?version=2` or `API-Version: 2`."
      example: "GET /api/products/3 Version: 2"
  debrief: Three requests, one answer. The response's `api-version` says which version you really got, so check it when a body looks wrong.

- id: same-url
  title: The URL cannot change
  task: A partner must call `/api/products/5` with no query, and its firewall drops made-up headers such as `API-Version`. Show it two ways to get version 2 with standard headers, one in each request.
  needs: [/products/5]
  order: any
  goals:
    - say: Get version 2 by its media type alone
      request:
        method: GET
        path: /api/products/5
        query: { version: { present: false } }
        headers: { api-version: { present: false }, accept: { contains: vnd.shop.v2+json } }
      unless: { request: { headers: { host: { matches: '(?i)^v2\.' } } } }
      response: *v2
      otherwise: &same-next Ask `/api/products/5` for version 2 with one header, in a way that is not ticked yet.
    - say: Get version 2 by its subdomain alone
      request:
        method: GET
        path: /api/products/5
        query: { version: { present: false } }
        headers: { api-version: { present: false }, host: { matches: '(?i)^v2\.' } }
      unless: { request: { headers: { accept: { contains: vnd.shop.v2+json } } } }
      response: *v2
      otherwise: *same-next
  hints:
    - One header says which media type you want. Another says which host you are calling.
    - They are `Accept` and `Host`. The shop's own media types start with `application/vnd.shop`.
    - "Add `Accept: application/vnd.shop.v2+json` to one GET, and `Host: v2.shop.test` to another."
  solution: |
    GET /api/products/5 Accept: application/vnd.shop.v2+json
    GET /api/products/5 Host: v2.shop.test
  alternatives:
    - |
      curl -H 'Host: V2.shop.test' {{base}}/api/products/5
      GET /api/products/5 accept: application/vnd.shop.v2+json, application/json;q=0.5
  mistakes:
    - when:
        any:
          - request: { headers: { api-version: { present: true } } }
          - request: { query: { version: { present: true } } }
          - request: { path: /v2/products/* }
      coach: The partner cannot send that. Keep to `/api/products/5`, with no query and no `API-Version`.
      example: "GET /api/products/5 API-Version: 2"
    - when: { request: { headers: { content-type: { contains: vnd.shop } } } }
      coach: "`Content-Type` labels a body that you send. The type that you want back goes in `Accept`."
      example: "GET /api/products/5 Content-Type: application/vnd.shop.v2+json"
    - &no-such-type
      when: { request: { path: /api/products/* }, response: { status: 406 } }
      coach: The shop has no such media type. The body of this 406 lists the ones that it has.
      example: "GET /api/products/5 Accept: application/vnd.shop.v2"
    - when: { response: { status: 421 } }
      coach: The shop does not answer to that host name. Its own is `shop.test`, and the version goes in front, with a dot.
      example: "GET /api/products/5 Host: v2"
    - when:
        { request: { headers: { accept: { contains: vnd.shop.v2+json }, host: { matches: '(?i)^v2\.' } } } }
      coach: That uses both ways at once, so it does not show which one worked. Send one in each request.
      example: "GET /api/products/5 Accept: application/vnd.shop.v2+json Host: v2.shop.test"
  debrief: A media type treats version 2 as another representation of the same resource. A subdomain keeps the path, but in real use it is another URL, and often another server.

- id: are-we-ready
  title: Are we ready?
  task: All three get a 200, but one will fail at version 1's sunset. Find it from the responses, then fetch its product in a way that will last.
  needs: [/products/9]
  order: any
  goals:
    - say: Send the request that draws a warning
      request: { method: [GET, HEAD], path: /api/products/9 }
      response: { headers: { link: { contains: successor-version } } }
      otherwise: Send each job's request as it is, and compare the headers of the responses.
    - say: Get that job's product with no warning
      request: { method: GET, path: [/api/products/9, /v2/products/9] }
      response: *v2
      otherwise: Look for the response with a `sunset` header, then ask for that product in version 2.
  hints:
    - The status will not tell you. Read the headers of each response.
    - One has `deprecation` and `sunset`. Compare the way it asks for version 2 with the others.
    - The job for product 9 sends a header that this shop does not know. It should be `API-Version`.
  solution: |
    GET /api/products/9 Version: 2
    GET /api/products/9 API-Version: 2
  alternatives:
    - |
      GET /api/products/4 API-Version: 2
      GET /api/products/9 Version: 2
      :follow successor-version
    - |
      GET /api/products/9?version=2
      GET /api/products/9 Version: 2
  mistakes:
    - <<: *no-such-version
      example: "GET /api/products/9 API-Version: v2"
    - <<: *unversioned
      example: GET /products/9
    - when: { request: { path: [/api/products/4, /api/products/11] }, response: *v2 }
      coach: That response is version 2, with no warning, so this job will last.
      example: "GET /api/products/4 API-Version: 2"
    - when:
        {
          request: { path: [/api/products/9, /v1/products/9] },
          response: { headers: { sunset: { present: true } } },
        }
      coach: That is version 1, with a `sunset`. The shop saw no request for version 2 that it understands.
      example: |
        GET /api/products/9 Version: 2
        GET /api/products/9 Version: 2.0
  debrief: The shop ignored the unknown `Version` header and fell back to version 1. A client that logs `Deprecation` and `Sunset` finds such a slip months early. Its code must now read `price.amount`.

- id: till-stopped
  title: The till stopped this morning
  task: Today it shows no prices, though nobody has touched it. See what it gets, read the notice that the shop points to, and mend the request. You can change the till's headers, but not its URL.
  needs: [/products/8]
  order: any
  stage:
    - wait: 91d
  goals:
    - say: See what the till gets
      request: { method: [GET, HEAD], path: /api/products/8 }
      response: { status: 410 }
      otherwise: Send the till's request as it is, and read the headers of the response.
    - say: Read the shop's notice
      request: { method: GET, path: /changelog }
      response: { status: [200, 304] }
      otherwise: The notice is a link in the till's 410. Follow it from that response, sending the till's request again if you have moved on.
    - say: Get the price from the till's own URL
      request: { method: GET, path: /api/products/8, query: { version: { present: false } } }
      response: *v2
      unless: &other-host { request: { headers: { host: { contains: v2. } } } }
      otherwise: Next, ask `/api/products/8` for a version that still exists, with a header.
  hints:
    - The error's body says what happened, and its `link` header says where to read more.
    - "`:follow deprecation` opens the notice. Then look at which version the till's header asks for."
    - Follow `deprecation` from the 410. Then send the till's request with `2` in place of `1`.
  solution: |
    GET /api/products/8 API-Version: 1
    :follow deprecation
    GET /api/products/8 API-Version: 2
  alternatives:
    - |
      GET /api/products/8 API-Version: 1
      GET /api/products/8 Accept: application/vnd.shop.v2+json
      GET /changelog
    - |
      GET /api/products/8 API-Version: 1
      :follow successor-version
      GET /api/products/8 API-Version: 1
      :follow deprecation
      GET /api/products/8 API-Version: 2
  mistakes:
    - when: { <<: *other-host, response: *v2 }
      coach: That is version 2, but `Host` is part of the URL, which the till cannot change. Choose the version with another header.
      example: "GET /api/products/8 Host: v2.shop.test"
    - at: 2
      when: { request: { path: /v2/products/8 } }
      coach: That is the successor's URL, which the till cannot use. The notice is the 410's other link. Send the till's request again, and follow that one.
      example: |
        GET /api/products/8 API-Version: 1
        :follow successor-version
    - at: 2
      when: { request: { path: /api/products/8 }, response: { status: 410 } }
      coach: That is version 1's 410 again. Its `link` header has two links, and `deprecation` is the notice. Follow it from here.
      example: |
        GET /api/products/8 API-Version: 1
        GET /api/products/8 API-Version: 1
    - when: { response: { status: 400, json: { detail: { contains: two different versions } } } }
      coach: One part of that request asks for one version, and another part for another. Replace the old choice, and do not add to it.
      example: "GET /api/products/8 API-Version: 1 Accept: application/vnd.shop.v2+json"
    - when:
        response: *v2
        any:
          - request: { path: /v2/products/8 }
          - request: { path: /api/products/8, query: { version: { present: true } } }
      coach: That is the version that the till needs, but at another URL. The till has to get it from plain `/api/products/8`.
      example: |
        GET /changelog
        GET /v2/products/8
    - when: { request: { path: /api/products/8 }, response: { status: 410 } }
      coach: That reached version 1 again, which is gone for good. It is also the default, so the till must name version 2.
      example: |
        GET /api/products/8 API-Version: 1
        :follow deprecation
        GET /api/products/8
    - <<: *no-such-type
      example: "GET /api/products/8 Accept: application/vnd.shop.v3+json"
    - <<: *no-such-version
      example: "GET /api/products/8 API-Version: v2"
  debrief: The sunset had passed, and no retry would have helped. The request is half of the repair. As the notice says, `price` is now an object, so the till's code must read `price.amount`.
