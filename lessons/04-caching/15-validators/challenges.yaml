- id: not-modified
  title: Save the bandwidth
  task: Fetch product 1. Then ask for it again in a way that lets the server leave out the body.
  needs: [/products/1]
  watch: [etag, if-none-match, if-modified-since]
  goals:
    - say: Fetch product 1
      request: { method: [GET, HEAD], path: /products/1 }
      response: { status: 200 }
      remember: &validators
        tag: response.headers.etag
        modified: response.headers.last-modified
        fetched: response.headers.date
    - say: Get a 304 for the version you hold
      request: { method: [GET, HEAD], path: /products/1 }
      response: { status: 304 }
      any:
        - request: { headers: { if-none-match: { lists: $tag } } }
        - request: &by-date
            headers:
              if-modified-since: { since: $modified, until: $fetched }
              if-none-match: { present: false }
  hints:
    - for: [1]
      text: Start with `GET /products/1`. The response names the version that you now hold.
    - for: [2]
      text: Send the value of `etag` back in a request header called `If-None-Match`.
    - for: [2]
      text: "After `GET /products/1`, send it again with `If-None-Match: {{last.headers.etag}}` at the end."
  solution: |
    GET /products/1
    GET /products/1 If-None-Match: {{last.headers.etag}}
  alternatives:
    - |
      GET /products/1
      GET /users/1
      GET /products/1 if-none-match: "other", W/{{prev.headers.etag}}
    - |
      GET /products/1
      GET /products/1 If-Modified-Since: {{last.headers.last-modified}}
    - |
      GET /products/1
      PATCH /products/1 price:=1
      GET /products/1
      GET /products/1 If-None-Match: {{last.headers.etag}}
    - |
      GET /products/1
      PATCH /products/1 price:=1
      GET /products/1 If-None-Match: {{prev.headers.etag}}
      GET /products/1 If-None-Match: {{last.headers.etag}}
  lazy:
    - |
      GET /products/1
      GET /products/1 If-None-Match: *
    - |
      GET /products/1
      GET /products/1 If-Modified-Since: Thu, 01 Jan 2099 00:00:00 GMT
  mistakes:
    - &quoted-twice
      when: { request: { headers: { if-none-match: { unquoted: true, matches: '""' } } } }
      coach: An ETag already has its double quotes, and you added a second pair. Send it exactly as the server wrote it.
      example: |
        GET /products/1
        GET /products/1 If-None-Match: "{{last.headers.etag}}"
    - &unquoted
      when: { request: { headers: { if-none-match: { unquoted: true } } } }
      coach: The double quotes are part of the ETag, and you sent it without them. The server found no ETag to compare.
      example: |
        GET /products/1
        GET /products/1 If-None-Match: 9f2c41
    - when: { request: { path: /products/1, headers: { if-none-match: "*" } } }
      coach: '`*` means "any version at all", so it gets a 304 even when your copy is out of date. Send the ETag of the version you hold.'
      example: |
        GET /products/1
        GET /products/1 If-None-Match: *
    - when: { request: { method: GET, headers: { etag: { present: true } } } }
      coach: "`ETag` is the header in which the server tells you the ETag. You send it back in `If-None-Match`."
      example: |
        GET /products/1
        GET /products/1 ETag: {{last.headers.etag}}
    - when: { request: { method: GET, headers: { if-match: { present: true } } } }
      coach: '`If-Match` asks the opposite: "go ahead only if it is still this version". You want the body only if it is not, which is `If-None-Match`.'
      example: |
        GET /products/1
        GET /products/1 If-Match: {{last.headers.etag}}
    - at: 1
      when: { request: { path: /products/1 }, response: { status: 304 } }
      coach: That is a 304, but in this challenge you have no copy to reuse yet. Fetch product 1 with no condition first.
      example: "GET /products/1 If-Modified-Since: Tue, 06 Jan 2026 09:00:00 GMT"
    - at: 2
      when:
        request:
          {
            path: /products/1,
            headers: { if-modified-since: { present: true }, if-none-match: { present: false } },
          }
        response: { status: 304 }
      coach: That date did not come from the server. A later date gets a 304 even when your copy is out of date. Send back the ETag that you were given.
      example: |
        GET /products/1
        GET /products/1 If-Modified-Since: Thu, 01 Jan 2099 00:00:00 GMT
    - at: 2
      when:
        request: { method: GET, path: /products/1, headers: { if-none-match: { present: true } } }
        response: { status: 200 }
      coach: That is not the current ETag of product 1, so the server sent the body. Use the `etag` of this response.
      example: |
        GET /products/1
        GET /products/1 If-None-Match: "abc"
    - at: 2
      when:
        request:
          method: GET
          path: /products/1
          headers: { if-none-match: { present: false }, if-modified-since: { present: false } }
      coach: The server sent the whole product again. It does not remember what you hold, so tell it in an `If-None-Match` header.
      example: |
        GET /products/1
        GET /products/1
    - at: 2
      when:
        request:
          method: HEAD
          path: /products/1
          headers: { if-none-match: { present: false }, if-modified-since: { present: false } }
      coach: A `HEAD` never gets the body, even when the product has changed. Send a conditional `GET`, which gets it only if you need it.
      example: |
        GET /products/1
        HEAD /products/1
  debrief: The server compared what you hold with its own version and sent headers only. Browsers do this for you, which is why a reload shows so many 304s in the network tab.

- id: by-date
  title: Revalidate by date
  task: An old barcode scanner stores dates but not ETags. Fetch product __id__. Then check that your copy is current, without using its ETag.
  needs: [/products/__id__]
  watch: [last-modified, if-modified-since]
  stage:
    - send: { method: PATCH, path: /products/__id__, json: { stock: 9 } }
  vary:
    id: [8, 9, 13]
  goals:
    - say: Fetch product __id__
      request: { method: [GET, HEAD], path: /products/__id__ }
      response: { status: 200 }
      remember: *validators
    - say: Get a 304 from a date that the server gave you
      request: { <<: *by-date, method: [GET, HEAD], path: /products/__id__ }
      response: { status: 304 }
  hints:
    - for: [1]
      text: Start with `GET /products/__id__`. The response has a second validator beside the ETag.
    - for: [2]
      text: Send the value of `last-modified` back in a header that starts with `If-`.
    - for: [2]
      text: "Add `If-Modified-Since: {{last.headers.last-modified}}` to the second request."
  solution: |
    GET /products/__id__
    GET /products/__id__ If-Modified-Since: {{last.headers.last-modified}}
  alternatives:
    - |
      GET /products/__id__
      GET /products/__id__ If-Modified-Since: {{last.headers.date}}
  lazy:
    - |
      GET /products/__id__
      GET /products/__id__ If-Modified-Since: Thu, 01 Jan 2099 00:00:00 GMT
  mistakes:
    - when: { request: { path: /products/__id__, headers: { if-none-match: { present: true } } } }
      coach: The scanner has no ETag to send. And when `If-None-Match` is present the server ignores any date. A date has a header of its own.
      example: |
        GET /products/__id__
        GET /products/__id__ If-None-Match: {{last.headers.etag}}
    - when: { request: { headers: { last-modified: { present: true } } } }
      coach: "`Last-Modified` is how the server tells you the date. You send it back in `If-Modified-Since`."
      example: |
        GET /products/__id__
        GET /products/__id__ Last-Modified: {{last.headers.last-modified}}
    - at: 2
      when:
        request: { path: /products/__id__, headers: { if-modified-since: { present: true } } }
        response: { status: 304 }
      coach: That date is later than your copy, so it would hide a change made in between. Send the `last-modified` that came with your copy.
      example: |
        GET /products/__id__
        GET /products/__id__ If-Modified-Since: Thu, 01 Jan 2099 00:00:00 GMT
    - at: 2
      when:
        request: { path: /products/__id__, headers: { if-modified-since: { until: $fetched } } }
        response: { status: 200 }
      coach: Product __id__ has changed since that date, so you got the body. Use the `last-modified` of this response.
      example: |
        GET /products/__id__
        GET /products/__id__ If-Modified-Since: Tue, 06 Jan 2026 09:00:00 GMT
    - when: { request: { path: /products/__id__, headers: { if-modified-since: { matches: '^"' } } } }
      coach: An ETag has double quotes, but a date has none. The server ignored this one, so send it without them.
      example: |
        GET /products/__id__
        GET /products/__id__ If-Modified-Since: "{{last.headers.last-modified}}"
    - at: 2
      when:
        request:
          {
            path: /products/__id__,
            headers: { if-modified-since: { matches: "^(?!\\w{3}, \\d\\d \\w{3} \\d{4} [\\d:]{8} GMT$)" } },
          }
        response: { status: 200 }
      coach: The server ignores a date that is not in HTTP's own format. Copy all of `last-modified`, from the day's name to `GMT`.
      example: |
        GET /products/__id__
        GET /products/__id__ If-Modified-Since: 2026-01-06
  debrief: The date came from the server's clock and went back unchanged, so it does not matter how wrong the scanner's own clock is.

- id: keep-up
  title: Keep a display up to date
  task: A display in the shop polls product 5, which means that it asks again and again. The price is about to change. Act as the display. Fetch the product once, and then keep your copy current with only conditional requests. Stop when a poll confirms that your copy of the new price is current.
  needs: [/products/5]
  watch: [etag, if-none-match, if-modified-since, json.price]
  hideGoals: true
  flow: true
  stage:
    - after: { method: [GET, HEAD], path: /products/5, status: 304 }
      send: { method: PATCH, path: /products/5, json: { price: __price__ } }
      by: manager
      say: Just after that 304, the manager lowered the price of product 5.
  vary:
    price: [3900, 3500, 2900]
  goals:
    - say: Fetch product 5
      request: { method: GET, path: /products/5 }
      response: { status: 200 }
      remember: *validators
    - say: Poll, and learn that nothing changed
      <<: &revalidates
        request: { method: [GET, HEAD], path: /products/5 }
        any:
          - request: { headers: { if-none-match: { lists: $tag } } }
          - request: *by-date
      response: { status: 304 }
      otherwise: Next, poll product 5 with a condition that names your copy.
    - say: Poll, and receive the new price
      <<: *revalidates
      response: { status: 200, json: { price: __price__ } }
      met: Your copy was out of date, so you got the new price and a new ETag.
      otherwise: Poll product 5 with the ETag from before the price changed.
      console: "`:older` shows earlier responses, and `:reset` starts again."
      remember: *validators
    - say: Poll, and learn that the new price is still current
      <<: *revalidates
      response: { status: 304 }
      otherwise: Poll product 5 once more, to confirm that your newest copy is current.
  # The sale starts at the first 304, so one that meets no goal uses it up.
  forbid:
    - at: 1
      when: { request: { path: /products/5 }, response: { status: 304 } }
      coach: The display starts with no copy, so its first request has no condition.
      example: "GET /products/5 If-None-Match: *"
    - at: 2
      when: { request: { path: /products/5 }, response: { status: 304 }, unless: *revalidates }
      coach: That condition does not name your copy, so it would get a 304 whatever the price did. The display would miss the new price.
      example: |
        GET /products/5
        GET /products/5 If-None-Match: *
  hints:
    - for: [1]
      text: The display has no copy yet, so start with `GET /products/5`.
    - for: [2, 3, 4]
      text: Always send the ETag of the display's copy. When a conditional request gets a 200, that response becomes the copy.
    - for: [2, 3, 4]
      text: "Repeat `GET /products/5 If-None-Match: {{last.headers.etag}}`. If you fetched the new price with no condition, first poll once with the old ETag."
  solution: |
    GET /products/5
    GET /products/5 If-None-Match: {{last.headers.etag}}
    GET /products/5 If-None-Match: {{last.headers.etag}}
    GET /products/5 If-None-Match: {{last.headers.etag}}
  lazy:
    - |
      GET /products/5
      GET /products/5 If-None-Match: {{last.headers.etag}}
      GET /products/5
      GET /products/5 If-None-Match: {{last.headers.etag}}
  mistakes:
    - <<: *quoted-twice
      example: |
        GET /products/5
        GET /products/5 If-None-Match: "{{last.headers.etag}}"
    - <<: *unquoted
      example: |
        GET /products/5
        GET /products/5 If-None-Match: 9f2c41
    - when: { request: { path: /products/5, headers: { if-none-match: "*" } } }
      coach: With `*` the answer is always 304, whatever the price does. Send the ETag of the version you hold.
      example: |
        GET /products/5
        GET /products/5 If-None-Match: {{last.headers.etag}}
        GET /products/5 If-None-Match: *
    - at: 3
      when:
        request:
          {
            method: GET,
            path: /products/5,
            headers: { if-none-match: { present: false }, if-modified-since: { present: false } },
          }
      coach: You got the new price, but only because you were told of the change. Nobody tells the display. Poll with the ETag from before the price changed.
      example: |
        GET /products/5
        GET /products/5 If-None-Match: {{last.headers.etag}}
        GET /products/5
    - at: 3
      when:
        {
          request: { path: /products/5, headers: { if-none-match: { present: true } } },
          response: { status: 304 },
        }
      coach: The display has not seen that ETag yet. Poll with the one from before the price changed.
      console: "`:older` shows earlier responses."
      example: |
        GET /products/5
        GET /products/5 If-None-Match: {{last.headers.etag}}
        GET /products/5
        GET /products/5 If-None-Match: {{last.headers.etag}}
    - at: [2, 4]
      when:
        request:
          {
            method: GET,
            path: /products/5,
            headers: { if-none-match: { present: false }, if-modified-since: { present: false } },
          }
      coach: That downloaded a version you already held. Make the poll conditional.
      example: |
        GET /products/5
        GET /products/5
    - at: 4
      when:
        {
          request: { path: /products/5, headers: { if-none-match: { present: true } } },
          response: { status: 200 },
        }
      coach: You sent an old ETag, so you downloaded the new price again. A 200 replaces both the body and the ETag that you hold.
      example: |
        GET /products/5
        GET /products/5 If-None-Match: {{last.headers.etag}}
        GET /products/5 If-None-Match: {{last.headers.etag}}
        GET /products/5 If-None-Match: {{prev.headers.etag}}
  debrief: A polling client only repeats these steps. Send the ETag that you hold. After a 304, keep your copy. After a 200, replace the copy and the ETag together.
