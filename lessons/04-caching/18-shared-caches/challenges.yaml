- id: miss-hit-stale
  title: Read Cache-Status
  task: Ask for `{{gateway}}/catalog/5` until you have seen a miss and a hit. Then `:wait` until the gateway's copy is stale, and ask again.
  needs: [/products/5]
  watch: [cache-status, cache-control, json.detail]
  flow: true
  stage:
    - send:
        {
          method: PATCH,
          path: /policies/catalog,
          json: { cacheControl: "public, max-age=60, s-maxage=3600" },
        }
  goals:
    - say: Get a miss that is `stored`
      request: &entry { method: [GET, HEAD], path: /catalog/5, to: gateway }
      response: { status: [200, 304], headers: { cache-status: { contains: stored } } }
      otherwise: Start with a GET of `{{gateway}}/catalog/5`.
    - say: Get a `hit`
      request: *entry
      response: &hit { headers: { cache-status: { contains: hit } } }
      met: The gateway answered from its copy. `ttl` is the number of seconds until that is stale.
      otherwise: A hit needs the same request to `{{gateway}}/catalog/5` again, while the gateway's copy is fresh.
    - say: Get `fwd=stale`
      request: *entry
      response: &stale { headers: { cache-status: { contains: fwd=stale } } }
      otherwise: Let the gateway's copy grow stale with `:wait`, then send a plain GET of `{{gateway}}/catalog/5`.
  forbid:
    - when: &new-policy
        request: { method: [PUT, PATCH], path: /policies/catalog }
        response: { status: 2xx }
      coach: That changed the catalog's policy. Use the lifetimes that it had.
      example: PATCH /policies/catalog cacheControl=no-cache
  hints:
    - for: [1, 2]
      text: Send `GET {{gateway}}/catalog/5` twice.
    - for: [3]
      text: A shared cache uses `s-maxage`. The `ttl` of a hit is the number of seconds left.
    - for: [3]
      text: Send `:wait 61m`, then the same GET again.
  solution: |
    GET {{gateway}}/catalog/5
    GET {{gateway}}/catalog/5
    :wait 61m
    GET {{gateway}}/catalog/5
  alternatives:
    - |
      curl -i {{gateway}}/catalog/5
      :wait 2h
      curl -i {{gateway}}/catalog/5
      curl -I {{gateway}}/catalog/5
      :wait 3600
      curl -i {{gateway}}/catalog/5
  lazy:
    - |
      GET {{gateway}}/catalog/5
      GET {{gateway}}/catalog/5
      :wait 90s
      GET {{gateway}}/catalog/5
  mistakes:
    - when: { request: { method: [GET, HEAD], path: /catalog/5, to: origin } }
      coach: That went straight to the origin, so it has no `cache-status`. Put `{{gateway}}` before the path.
      example: GET /catalog/5
    - at: 2
      when: { request: *entry, response: *stale }
      coach: That copy was already stale, so the gateway asked the origin. It is fresh again now. Ask once more for your hit.
      example: |
        GET {{gateway}}/catalog/5
        :wait 2h
        GET {{gateway}}/catalog/5
    - at: 3
      when: { request: *entry, response: *hit }
      coach: Still a hit. The gateway uses `s-maxage`, not `max-age`, and `ttl` says how many seconds are left to `:wait`.
      example: |
        GET {{gateway}}/catalog/5
        GET {{gateway}}/catalog/5
        :wait 2m
        GET {{gateway}}/catalog/5
  debrief: "`fwd-status=304` is what the origin told the gateway: it revalidated its copy with the ETag. One small request an hour can serve any number of customers."

- id: sale
  title: One price, two URLs
  task: Lower the price of product 8 to __price__. Customers read it at `{{gateway}}/catalog/8` and at `{{gateway}}/catalog/8?fields=price`, and must see the new price immediately. Do not change the caching headers.
  watch: [cache-status, json.price, json.detail]
  needs: [/products/8]
  stage:
    - send:
        {
          method: PATCH,
          path: /policies/catalog,
          json: { cacheControl: "public, max-age=0, s-maxage=86400" },
        }
    - send: { method: GET, path: /catalog/8, via: gateway, headers: &plain { accept: "*/*" } }
    - send: { method: GET, path: /catalog/8?fields=price, via: gateway, headers: *plain }
  order: any
  vary:
    price: { min: 2900, max: 3100, step: 50 }
  goals:
    - say: Set the price of product 8 to __price__
      state: &on-sale { /products/8: { price: __price__ } }
      otherwise: Product 8 does not cost __price__ yet. Change its `price`, a number, with a PATCH.
    - say: Get the new price from `{{gateway}}/catalog/8`
      request: { method: GET, target: /catalog/8, to: gateway }
      <<: &replaced
        response: { status: 200, json: { price: __price__ } }
        # Either no copy was left, or the one that customers get is the one that answered.
        any:
          - response: { headers: { cache-status: { contains: uri-miss } } }
          - request: { headers: { accept: "*/*", accept-encoding: { present: false } } }
        otherwise: Once the origin has the new price and the gateway has no old copy, show it with a plain GET of each URL in the goals.
    - say: Get it from `{{gateway}}/catalog/8?fields=price` too
      request: { method: GET, target: /catalog/8?fields=price, to: gateway }
      <<: *replaced
  forbid:
    - when:
        request: { path: /catalog/8, to: gateway }
        response: *stale
      coach: That copy went stale only after a whole day. Customers cannot wait that long for the new price.
      example: |
        PATCH /products/8 price:=__price__
        :wait 25h
        GET {{gateway}}/catalog/8
    - when: *new-policy
      coach: The policy should not change. A new one would not reach the copies that the gateway already holds.
      example: PATCH /policies/catalog cacheControl=no-cache
    - when:
        request: { method: [PUT, PATCH], path: [/products/8, /catalog/8] }
        unless: { state: { /products/8: { name: Kettle, category: kitchen, stock: 2 } } }
      coach: That changed more of the kettle than its price. A PATCH of `price` keeps the other fields.
      example: PUT /products/8 name=Kettle price:=__price__
    - when:
        request: { method: [PUT, PATCH, DELETE], path: [/products/*, /catalog/*] }
        response: { status: 2xx }
        unless: { request: { path: [/products/8, /catalog/8] } }
      coach: That changed another product. Only product 8 is on sale.
      example: PATCH /products/2 price:=__price__
  hints:
    - for: [1]
      text: Send `PATCH /products/8 price:=__price__`.
    - for: [2, 3]
      text: Each URL has its own copy, because the query is part of the cache key. Invalidate both, after the change.
    - for: [2, 3]
      text: Send a `PURGE` and then a `GET` to each URL in the goals.
  solution: |
    PATCH /products/8 price:=__price__
    PURGE {{gateway}}/catalog/8
    PURGE {{gateway}}/catalog/8?fields=price
    GET {{gateway}}/catalog/8
    GET {{gateway}}/catalog/8?fields=price
  alternatives:
    - |
      curl -X PURGE '{{gateway}}/catalog/8?fields=price'
      curl -X PATCH {{gateway}}/catalog/8 --json '{"price": __price__}'
      curl '{{gateway}}/catalog/8?fields=price'
      curl {{gateway}}/catalog/8 -H 'Accept: application/json'
    - |
      PATCH /products/8 price:=__price__
      GET {{gateway}}/catalog/8 Cache-Control: no-cache
      GET {{gateway}}/catalog/8 fields==price Cache-Control: no-cache
  lazy:
    - |
      PATCH /products/8 price:=__price__
      GET {{gateway}}/catalog/8?v=2
      GET {{gateway}}/catalog/8?fields=price&v=2
  mistakes:
    - &purged
      when: { request: { method: PURGE, path: /catalog/8, to: gateway } }
      coach: The gateway now has no copy of that URL. A GET of the same URL will show what customers get now.
      example: PURGE {{gateway}}/catalog/8
    - &purged-origin
      when: { request: { method: PURGE, to: origin } }
      coach: The origin does not know `PURGE`. The copy is in the gateway, so put `{{gateway}}` before the path.
      example: PURGE /catalog/8
    - when: { request: { method: PURGE, path: /products/8 } }
      coach: The gateway stores copies by URL, and does not know that `/catalog/8` shows the same product. Purge the URLs that customers read.
      example: PURGE {{gateway}}/products/8
    - at: 3
      when:
        request: { method: GET, target: /catalog/8?fields=price, to: gateway }
        response: &old-price { json: { price: { not: __price__ } } }
        state: *on-sale
      coach: This URL still has a copy from before the change. The query is part of the cache key, so it has to be invalidated separately.
      example: |
        PATCH {{gateway}}/catalog/8 price:=__price__
        GET {{gateway}}/catalog/8?fields=price
    - at: 2
      when:
        request: { method: GET, target: /catalog/8, to: gateway }
        response: *old-price
        state: *on-sale
      coach: The origin has the new price, but the gateway answered with a copy from before the change. Invalidate that copy.
      example: |
        PATCH {{gateway}}/products/8 price:=__price__
        GET {{gateway}}/catalog/8
    - when:
        request: { method: GET, path: /catalog/8, to: gateway }
        response: { json: { price: __price__ } }
        unless: { request: { target: [/catalog/8, /catalog/8?fields=price] } }
      coach: A different query is a different cache key, so that says nothing about what customers get. Use the exact URLs in the goals.
      example: |
        PATCH /products/8 price:=__price__
        GET {{gateway}}/catalog/8?v=2
    - when:
        request: { method: GET, path: /catalog/8, to: gateway }
        response: { headers: { cache-status: { contains: vary-miss } } }
      coach: Your headers made a different cache key, so that is not the copy that customers get. Ask with no `Accept` or `Accept-Encoding` of your own.
      example: |
        PATCH /products/8 price:=__price__
        GET {{gateway}}/catalog/8 Accept: application/json
  debrief: One change made two copies wrong, and the gateway could not know that they belong together. Finding every URL that shows a piece of data is the hard part of invalidation.

- id: wrong-basket
  title: Stop the leak
  task: "__u.name__ says that `{{gateway}}/basket` shows things __u.he__ never chose. __u.his__ requests have `Cookie: user=__u.id__`. First see it happen. Then stop the gateway from storing baskets, remove any that it has, and fetch __u.name__'s through it. The basket's caching headers are set at `/policies/basket`."
  hideGoals: true
  watch: [cache-status, cache-control, json.user, json.cacheControl, json.detail]
  vary:
    u:
      - { name: Ben, id: ben, he: he, his: His, other: ada, third: cleo }
      - { name: Cleo, id: cleo, he: she, his: Her, other: ben, third: ada }
      - { name: Ada, id: ada, he: she, his: Her, other: cleo, third: ben }
  stage:
    - send:
        { method: PUT, path: /policies/basket, json: { cacheControl: "public, max-age=86400", vary: null } }
    - send: { method: GET, path: /basket, via: gateway, headers: { accept: "*/*", cookie: user=__u.other__ } }
    - send:
        {
          method: GET,
          path: /basket,
          via: gateway,
          headers: { accept: application/json, cookie: user=__u.other__ },
        }
  order: any
  goals:
    - say: See the gateway return the wrong basket
      request: &basket { method: GET, target: /basket, to: gateway }
      response: { status: 200, headers: { cache-status: { contains: hit } } }
      unless:
        any:
          - {
              request: { headers: { cookie: { contains: user=__u.other__ } } },
              response: { json: { user: __u.other__ } },
            }
          - {
              request: &as-customer { headers: { cookie: { contains: user=__u.id__ } } },
              response: { json: { user: __u.id__ } },
            }
          - {
              request: { headers: { cookie: { contains: user=__u.third__ } } },
              response: { json: { user: __u.third__ } },
            }
      remember: { seen: time }
      met: That is another user's basket. It is a `hit`, and the cookie is not part of the cache key.
      otherwise: Ask `{{gateway}}/basket` as one user and then as another, such as `__u.other__` and `__u.id__`. Compare `user` in the body with your cookie.
    - say: Forbid shared caches to keep baskets
      state: &unshared
        /policies/basket:
          cacheControl: { matches: "(?i)^(?!.*public)(.*,)? *(private|no-store) *(,|$)" }
      otherwise: The gateway does what the origin's headers allow. They come from `cacheControl` at `/policies/basket`, which you can read and PATCH.
    - say: With no basket left in the gateway, get __u.name__'s own through it
      request: { <<: [*basket, *as-customer] }
      response: &not-kept { status: [200, 304], headers: { cache-status: gateway; fwd=uri-miss } }
      state: *unshared
      otherwise: When the policy is right and the gateway holds no basket, ask for `{{gateway}}/basket` as __u.name__.
  forbid:
    - at: 1
      when: { request: *basket, response: *not-kept }
      coach: The leak was gone before you saw it, so nothing shows that you fixed what __u.name__ reported. Ask as __u.name__ before you change anything.
      example: |
        PATCH /policies/basket cacheControl=private
        PURGE {{gateway}}/basket
        GET {{gateway}}/basket Cookie: user=__u.id__
    - when:
        request: *basket
        response: *stale
        elapsed: { since: $seen, seconds: { min: 43200 } }
      coach: You waited for that copy to go stale, and until then anybody could get it. Remove it immediately.
      example: |
        GET {{gateway}}/basket Cookie: user=__u.id__
        PATCH /policies/basket cacheControl=private
        :wait 25h
        GET {{gateway}}/basket Cookie: user=__u.id__
    - when:
        request: { method: [PUT, PATCH], path: [/policies/catalog, /policies/rates, /policies/stock] }
        response: { status: 2xx }
      coach: That changed the policy of data that everybody may share. Only the basket's needs to change.
      example: PATCH /policies/catalog cacheControl=private
  hints:
    - for: [1]
      text: "Send `GET {{gateway}}/basket Cookie: user=__u.id__`. Read `user`, `cache-status` and `cache-control`."
    - for: [2]
      text: 'The policy needs `private` in place of `public`: `PATCH /policies/basket cacheControl="private"`.'
    - for: [3]
      text: A new policy changes only new responses. PURGE `{{gateway}}/basket`, and then ask as __u.name__.
  solution: |
    GET {{gateway}}/basket Cookie: user=__u.id__
    PATCH /policies/basket cacheControl="private, max-age=60" vary=cookie
    PURGE {{gateway}}/basket
    GET {{gateway}}/basket Cookie: user=__u.id__
  alternatives:
    - |
      curl -i {{gateway}}/basket -b user=__u.third__
      curl -X PURGE {{gateway}}/basket
      curl -X PUT {{base}}/policies/basket --json '{"cacheControl": "no-store"}'
      curl -i {{gateway}}/basket -b user=__u.id__
    - |
      PURGE {{gateway}}/basket
      GET {{gateway}}/basket Cookie: user=__u.id__
      PATCH /policies/basket cacheControl=Private
      GET {{gateway}}/basket Cookie: user=__u.other__
      PURGE {{gateway}}/basket
      GET {{gateway}}/basket Cookie: user=__u.id__
  lazy:
    - |
      GET {{gateway}}/basket Cookie: user=__u.third__
      PATCH /policies/basket cacheControl=private
      PURGE {{gateway}}/basket
      GET {{gateway}}/basket Cookie: user=__u.third__
    - |
      GET {{gateway}}/basket Cookie: user=__u.id__
      PURGE {{gateway}}/basket
      GET {{gateway}}/basket Cookie: user=__u.id__
    - |
      GET {{gateway}}/basket Cookie: user=__u.id__
      PATCH /policies/basket cacheControl=private
      GET {{gateway}}/basket Cookie: user=__u.id__
  mistakes:
    - at: 3
      when:
        request: *basket
        response: { headers: { cache-status: { contains: fwd=stale } } }
        state: *unshared
      coach: The policy is right, but `fwd=stale` shows that the gateway still held an old copy. It has dropped it now, so ask once more.
      example: |
        GET {{gateway}}/basket Cookie: user=__u.id__
        PATCH /policies/basket cacheControl=s-maxage=0
        PURGE {{gateway}}/basket
        GET {{gateway}}/basket Cookie: user=__u.id__
        PATCH /policies/basket cacheControl=no-store
        GET {{gateway}}/basket Cookie: user=__u.id__
    - when:
        request: { method: PURGE, path: /basket, to: gateway }
        elapsed: { since: $seen, seconds: { min: 0 } }
        unless: { state: *unshared }
      coach: The gateway now has no basket, but the policy still lets it store the next one. Read `/policies/basket`.
      example: |
        GET {{gateway}}/basket Cookie: user=__u.id__
        PURGE {{gateway}}/basket
    - <<: *purged
      when: { request: { method: PURGE, path: /basket, to: gateway } }
      example: PURGE {{gateway}}/basket
    - <<: *purged-origin
      example: PURGE /basket
    - when: { request: { method: GET, path: /basket, to: origin }, response: { status: 200 } }
      coach: The origin gives each user the right basket. __u.name__'s requests go through the gateway, so compare `{{gateway}}/basket`.
      example: "GET /basket Cookie: user=__u.id__"
    - when: { request: { method: [PATCH, PUT], path: /policies/basket }, response: { status: [400, 422] } }
      coach: A policy takes the body fields `cacheControl` and `vary`. Each is one string.
      console: Put double quotes around it, as in `cacheControl="one, two"`.
      example: PATCH /policies/basket cacheControl=private, max-age=60
    - when:
        request: &edit { method: [PATCH, PUT], path: /policies/basket }
        response: { json: { cacheControl: { matches: '\w +\w' } } }
      coach: Put a comma between directives. A space alone does not separate them.
      example: PATCH /policies/basket cacheControl="private max-age=60"
    - when:
        request: *edit
        response: { json: { cacheControl: { matches: "(?i)^(?=.*public).*(private|no-store)" } } }
      coach: Leave out `public`. It says that any cache may keep the response, which is the opposite of what you want.
      example: PATCH /policies/basket cacheControl="Public, private"
    - when:
        request: *edit
        response: { json: { cacheControl: { contains: s-maxage=0 } } }
        unless: { state: *unshared }
      coach: "`s-maxage=0` makes the gateway's copy stale immediately, but it may still keep people's baskets. Which directive keeps them out?"
      example: PATCH /policies/basket cacheControl="max-age=60, s-maxage=0" vary=cookie
    - when:
        request: *edit
        response: { json: { cacheControl: { contains: no-cache } } }
        unless: { state: *unshared }
      coach: "`no-cache` makes the gateway check before each use, but it may still keep people's baskets. Which directive keeps them out?"
      example: PATCH /policies/basket cacheControl=no-cache
    - when:
        request: *edit
        response: { json: { vary: { contains: cookie } } }
        unless: { state: *unshared }
      coach: "`Vary: cookie` gives each cookie a copy of its own, but this `cacheControl` still lets the gateway keep them. Which directive keeps them out?"
      example: PATCH /policies/basket vary=cookie
    - when:
        request: *edit
        response: { status: 200 }
        unless: { state: *unshared }
      coach: A shared cache may still keep a basket under that policy. Which directive says that a response is for one user?
      example: PATCH /policies/basket cacheControl=max-age=60
    - at: 2
      when: { request: *basket, response: { status: 200, headers: { cache-status: { contains: stored } } } }
      coach: "That is the right basket, but `stored` shows that the gateway has kept it. It will keep doing that until the policy forbids it."
      example: |
        GET {{gateway}}/basket Cookie: user=__u.id__
        PURGE {{gateway}}/basket
        GET {{gateway}}/basket Cookie: user=__u.id__
    - at: 3
      when:
        request: *basket
        response: { headers: { cache-status: { contains: hit } }, json: { user: __u.id__ } }
        state: *unshared
      coach: That is __u.name__'s basket, but it is a `hit`. Your earlier GET stored that copy, under the old policy. Purge again, now that the policy is right.
      example: |
        GET {{gateway}}/basket Cookie: user=__u.id__
        PURGE {{gateway}}/basket
        GET {{gateway}}/basket Cookie: user=__u.id__
        PATCH /policies/basket cacheControl=no-store
        GET {{gateway}}/basket Cookie: user=__u.id__
    - at: 3
      when:
        request: *basket
        response: { headers: { cache-status: { matches: hit|vary-miss } } }
        state: *unshared
      coach: The policy is right, but the gateway still holds a basket from before, and that copy keeps its old rules. Remove it.
      example: |
        GET {{gateway}}/basket Cookie: user=__u.id__
        PATCH /policies/basket cacheControl=private
        GET {{gateway}}/basket Cookie: user=__u.id__
  debrief: "The cookie was not in the cache key, so the first basket went to everybody. On a busy site, fix the header first and purge second, or the next visitor's basket is stored."
