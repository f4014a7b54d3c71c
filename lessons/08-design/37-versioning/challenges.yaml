- id: three-ways
  title: Three ways to ask
  task: Get product __id__ in version 2, three times. First choose the version in the path. Then use `/api/products/__id__`, once with the query and once with the `API-Version` header.
  needs: [/products/__id__]
  order: any
  vary:
    id: [3, 6, 10]
  watch: [api-version]
  goals:
    - say: Choose version 2 by the path
      request: { method: GET, path: /v2/products/__id__ }
      response: &v2 { status: [200, 304], headers: { api-version: { matches: '^2\.' } } }
      otherwise: &three-next Ask for version 2 of product __id__, in a way that you have not used yet.
    - say: Choose it by the query
      request: { method: GET, path: /api/products/__id__, query: { version: { matches: ^2 } } }
      response: *v2
      otherwise: *three-next
      unless: { request: { headers: { api-version: { present: true } } } }
    - say: Choose it by the header
      unless: { request: { query: { version: { present: true } } } }
      request: { method: GET, path: /api/products/__id__, headers: { api-version: { matches: ^2 } } }
      response: *v2
      otherwise: *three-next
  hints:
    - for: [1]
      text: "The path starts with the version: `GET /v2/products/__id__`."
    - for: [2]
      text: The query parameter is `version`. Add `?version=2` to the `/api` path.
    - for: [3]
      text: "Send `GET /api/products/__id__ API-Version: 2`."
  lazy:
    - |
      GET /v2/products/__id__
      GET /api/products/__id__?version=2 API-Version: 2
      GET /api/products/__id__?version=2 API-Version: 2
  solution: |
    GET /v2/products/__id__
    GET /api/products/__id__?version=2
    GET /api/products/__id__ API-Version: 2
  alternatives:
    - |
      curl -H 'api-version: 2' {{base}}/api/products/__id__
      GET /api/products/__id__ version==2
      GET /v2/products/__id__
  mistakes:
    - when:
        request:
          {
            path: /api/products/*,
            query: { version: { present: true } },
            headers: { api-version: { present: true } },
          }
      coach: That names a version in both the query and the header. Use one way in each request.
      example: "GET /api/products/__id__?version=2 API-Version: 2"
    - &no-such-version
      when: { response: { status: 400, json: { detail: { contains: The versions are } } } }
      coach: The shop has no version of that name. In the query or in `API-Version`, write only `2`, with no `v`.
      example: GET /api/products/__id__?version=v2
    - when: { request: { path: [/api/v2/products/*, /api/products/v2/*, /products/v2/*] } }
      coach: A version in the path goes at the start, as in `/v2/products/ID`.
      example: GET /api/v2/products/__id__
    - when: { request: { method: GET, json: { version: { present: true } } } }
      coach: That put `version` in the body. A query goes after the path, as in `?version=2`.
      example: GET /api/products/__id__ version=2
    - &header-in-body
      when: { request: { method: GET, body: { contains: api-version } } }
      coach: "That put `API-Version` in the body, which the shop ignores here. Send it as a header."
      console: "A header has a colon, as in `API-Version: 2`. `=` makes a body field."
      example: GET /api/products/__id__ API-Version=2
    - &unversioned
      when: { request: { path: /products/* } }
      coach: "`/products` has no versions. Use a path that starts with `/api/products` or `/v2/products`."
      example: GET /products/__id__?version=2
    - when: { request: { path: /v1/products/* } }
      coach: A path that starts with `/v1` is always version 1. Use `/v2`, or `/api` to choose in another way.
      example: "GET /v1/products/__id__ API-Version: 2"
    - when:
        {
          request: { path: /api/products/__id__ },
          response: { headers: { api-version: { matches: '^1\.' } } },
        }
      coach: "That is version 1, which is also the default. To get 2, the names must be exact: `?version=2` or `API-Version: 2`."
      example: "GET /api/products/__id__ Version: 2"
  debrief: All three requests got the same body. The response's `api-version` says which version you really got, so check it when a body looks wrong.

- id: same-url
  title: The URL cannot change
  task: A partner must call `/api/products/__id__` with no query, and its firewall removes non-standard headers such as `API-Version`. Show two ways to get version 2 with standard headers, one in each request.
  needs: [/products/__id__]
  order: any
  vary:
    id: [5, 7, 12]
  watch: [api-version, json.detail]
  goals:
    - say: Get version 2 by its media type alone
      request:
        method: GET
        path: /api/products/__id__
        query: { version: { present: false } }
        headers: { api-version: { present: false }, accept: { contains: vnd.shop.v2+json } }
      unless: { request: { headers: { host: { matches: '(?i)^v2\.' } } } }
      response: *v2
      otherwise: &same-next Ask `/api/products/__id__` for version 2 with one header, in a way that you have not used yet.
    - say: Get version 2 by its subdomain alone
      request:
        method: GET
        path: /api/products/__id__
        query: { version: { present: false } }
        headers: { api-version: { present: false }, host: { matches: '(?i)^v2\.' } }
      unless: { request: { headers: { accept: { contains: vnd.shop.v2+json } } } }
      response: *v2
      otherwise: *same-next
  hints:
    - for: [1]
      text: One header says which media type you want. The shop's own types start with `application/vnd.shop`.
    - for: [2]
      text: One header says which host you are calling. The shop is `shop.test`.
    - for: [1]
      text: "Add `Accept: application/vnd.shop.v2+json` to the GET."
    - for: [2]
      text: "Add `Host: v2.shop.test` to the GET."
  lazy:
    - |
      GET /api/products/__id__ Accept: application/vnd.shop.v2+json Host: v2.shop.test
      :resend
    - |
      GET /api/products/__id__?version=2
      GET /api/products/__id__ API-Version: 2
  solution: |
    GET /api/products/__id__ Accept: application/vnd.shop.v2+json
    GET /api/products/__id__ Host: v2.shop.test
  alternatives:
    - |
      curl -H 'Host: V2.shop.test' {{base}}/api/products/__id__
      GET /api/products/__id__ accept: application/vnd.shop.v2+json, application/json;q=0.5
  mistakes:
    - when:
        any:
          - request: { headers: { api-version: { present: true } } }
          - request: { query: { version: { present: true } } }
          - request: { path: /v2/products/* }
      coach: The partner cannot send that. Use `/api/products/__id__`, with no query and no `API-Version`.
      example: "GET /api/products/__id__ API-Version: 2"
    - when: { request: { headers: { content-type: { contains: vnd.shop } } } }
      coach: "`Content-Type` describes a body that you send. The media type that you want back goes in `Accept`."
      example: "GET /api/products/__id__ Content-Type: application/vnd.shop.v2+json"
    - &no-such-type
      when: { request: { path: /api/products/* }, response: { status: 406 } }
      coach: The shop has no such media type. The body of this 406 lists the ones that it has.
      example: "GET /api/products/__id__ Accept: application/vnd.shop.v2"
    - when: { response: { status: 421 } }
      coach: The shop does not answer to that host name. Its name is `shop.test`, and the version is a subdomain of that.
      example: "GET /api/products/__id__ Host: v2"
    - when:
        { request: { headers: { accept: { contains: vnd.shop.v2+json }, host: { matches: '(?i)^v2\.' } } } }
      coach: That uses both ways at once, so it does not show which one worked. Send one in each request.
      example: "GET /api/products/__id__ Accept: application/vnd.shop.v2+json Host: v2.shop.test"
  debrief: A media type treats version 2 as another representation of the same resource. A subdomain keeps the path, but in real use it is another URL, and often another server.

- id: are-we-ready
  title: Are we ready?
  vary:
    job:
      - {
          id: 9,
          good: 4,
          a: "API-Version: 2",
          b: "Version: 2",
          c: "Accept: application/vnd.shop.v2+json",
          bad: "Version: 2",
          sent: { version: "2" },
        }
      - {
          id: 11,
          good: 4,
          a: "API-Version: 2",
          b: "Accept: application/vnd.shop.v2+json",
          c: "X-API-Version: 2",
          bad: "X-API-Version: 2",
          sent: { x-api-version: "2" },
        }
      - {
          id: 4,
          good: 11,
          a: "Accept-Version: 2",
          b: "Accept: application/vnd.shop.v2+json",
          c: "API-Version: 2",
          bad: "Accept-Version: 2",
          sent: { accept-version: "2" },
        }
  task: |
    Three jobs each send a GET and get a 200. One will fail at version 1's sunset. Send their requests to find it. Then get its product in version 2.

    - `/api/products/4` with `__job.a__`
    - `/api/products/9` with `__job.b__`
    - `/api/products/11` with `__job.c__`
  needs: [/products/4, /products/9, /products/11]
  order: any
  watch: [api-version, sunset]
  goals:
    - say: Send the request that gets a `sunset`
      request: { method: [GET, HEAD], path: /api/products/__job.id__, headers: __job.sent__ }
      response: { headers: { link: { contains: successor-version } } }
      met: This job gets version 1, with a `sunset` date.
      otherwise: Send each job's request exactly as the task gives it, and compare the headers of the responses.
    - say: Get that job's product in version 2
      request: { method: GET, path: [/api/products/__job.id__, /v2/products/__job.id__] }
      response: *v2
      otherwise: Look for the job whose response has a `sunset` header. Then ask for its product in version 2.
  hints:
    - for: [1]
      text: The status will not tell you. Send each request with its header, and look for `deprecation` and `sunset`.
    - for: [2]
      text: The job for product __job.id__ sends a header that this shop does not know. It should be `API-Version`.
  lazy:
    - |
      GET /api/products/4
      GET /api/products/9
      GET /api/products/11
      GET /v2/products/4
      GET /v2/products/9
      GET /v2/products/11
  solution: |
    GET /api/products/__job.id__ __job.bad__
    GET /api/products/__job.id__ API-Version: 2
  alternatives:
    - |
      GET /api/products/__job.good__ API-Version: 2
      GET /api/products/__job.id__ __job.bad__
      :follow successor-version
    - |
      GET /api/products/__job.id__?version=2
      GET /api/products/__job.id__ __job.bad__
  mistakes:
    - <<: *no-such-version
      example: "GET /api/products/9 API-Version: v2"
    - <<: *header-in-body
      example: GET /api/products/9 API-Version=2
    - <<: *unversioned
      example: GET /products/9
    - when: { request: { path: /api/products/* }, response: *v2 }
      coach: That response is version 2, with no `sunset` header, so this request will still work after the sunset.
      example: "GET /api/products/__job.good__ API-Version: 2"
    - at: 1
      when: { response: { headers: { sunset: { present: true } } } }
      coach: That got version 1, but it is not the request of any job. Send each path with the header that the task gives for it.
      example: GET /api/products/9
    - when: { response: { headers: { sunset: { present: true } } } }
      coach: That is version 1, with a `sunset`. Ask for version 2 in a way that this shop understands.
      example: |
        GET /api/products/__job.id__ __job.bad__
        GET /api/products/__job.id__ Version: 2.0
  debrief: The shop ignored the unknown header in `__job.bad__`, and used its default, version 1. A client that logs `Deprecation` and `Sunset` finds this kind of bug months early. The job's code must now read `price.amount`.

- id: till-stopped
  title: The checkout stopped this morning
  task: "The checkout sends `GET /api/products/__id__` with `API-Version: 1`, and nobody has changed it. Send that request, read the notice that the response links to, and fix the request. You can change its headers, but not its URL."
  needs: [/products/__id__]
  order: any
  stage:
    - wait: 91d
  vary:
    id: [8, 2, 14]
  hideGoals: true
  flow: true
  watch: [link, api-version, json.detail, json.releases.*.version, json.releases.*.change, json.price]
  goals:
    - say: See what the checkout gets
      request: { method: [GET, HEAD], path: /api/products/__id__ }
      response: { status: 410 }
      met: The sunset has passed, so version 1 is gone.
      otherwise: Send the checkout's request as it is, and read the headers of the response.
    - say: Read the shop's notice
      request: { method: GET, path: /changelog }
      response: { status: [200, 304] }
      otherwise: The notice is the `deprecation` link in the `link` header of the checkout's 410. Fetch that URL.
    - say: Get the price from the checkout's own URL
      request: { method: GET, path: /api/products/__id__, query: { version: { present: false } } }
      response: *v2
      unless: &other-host { request: { headers: { host: { contains: v2. } } } }
      otherwise: Next, ask `/api/products/__id__` for a version that still exists, with a header.
  hints:
    - for: [1]
      text: "Send `GET /api/products/__id__ API-Version: 1`, and read the body and the `link` header."
    - for: [2]
      text: Right after the 410, `:follow deprecation` opens the notice.
    - for: [3]
      text: Send the checkout's request with `2` in place of `1`.
  lazy:
    - |
      GET /api/products/__id__ API-Version: 1
      GET /api/products/__id__ API-Version: 2
    - |
      GET /api/products/__id__ API-Version: 1
      :follow deprecation
      GET /v2/products/__id__
  solution: |
    GET /api/products/__id__ API-Version: 1
    :follow deprecation
    GET /api/products/__id__ API-Version: 2
  alternatives:
    - |
      GET /api/products/__id__ API-Version: 1
      GET /api/products/__id__ Accept: application/vnd.shop.v2+json
      GET /changelog
    - |
      GET /api/products/__id__ API-Version: 1
      :follow successor-version
      GET /api/products/__id__ API-Version: 1
      :follow deprecation
      GET /api/products/__id__ API-Version: 2
  mistakes:
    - <<: *header-in-body
      example: |
        GET /api/products/__id__ API-Version: 1
        GET /api/products/__id__ API-Version=2
    - when: { <<: *other-host, response: *v2 }
      coach: That is version 2, but `Host` is part of the URL, which the checkout cannot change. Choose the version with another header.
      example: "GET /api/products/__id__ Host: v2.shop.test"
    - at: 2
      when: { request: { path: /v2/products/__id__ } }
      coach: That is the successor's URL, which the checkout cannot use. The notice is the other link in the 410's `link` header.
      example: |
        GET /api/products/__id__ API-Version: 1
        :follow successor-version
    - at: 2
      when: { request: { path: /api/products/__id__ }, response: { status: 410 } }
      coach: That is version 1's 410. Its `link` header has two links, and `deprecation` is the notice. Fetch that URL.
      console: "`:follow deprecation` does that."
      example: |
        GET /api/products/__id__ API-Version: 1
        GET /api/products/__id__ API-Version: 1
    - when: { response: { status: 400, json: { detail: { contains: two different versions } } } }
      coach: One part of that request asks for one version, and another part for another. Remove the part that asks for version 1.
      example: "GET /api/products/__id__ API-Version: 1 Accept: application/vnd.shop.v2+json"
    - when:
        response: *v2
        any:
          - request: { path: /v2/products/__id__ }
          - request: { path: /api/products/__id__, query: { version: { present: true } } }
      coach: That is the version that the checkout needs, but at another URL. The checkout has to get it from `/api/products/__id__`.
      example: |
        GET /changelog
        GET /v2/products/__id__
    - when: { request: { path: /api/products/__id__ }, response: { status: 410 } }
      coach: That reached version 1, which is permanently gone. It is also the default, so the checkout must name version 2.
      example: |
        GET /api/products/__id__ API-Version: 1
        :follow deprecation
        GET /api/products/__id__
    - <<: *no-such-type
      example: "GET /api/products/__id__ Accept: application/vnd.shop.v3+json"
    - <<: *no-such-version
      example: "GET /api/products/__id__ API-Version: v2"
  debrief: The sunset had passed, and no retry would have helped. Changing the request is only half of the fix. As the notice says, `price` is now an object, so the checkout's code must read `price.amount`.
