- id: orders-export
  title: Start, poll, download
  task: 'POST `{"kind": "orders"}` to `/exports`. Let an hour pass, poll the operation, and download the file that it links to.'
  console: "`:wait 1h` moves the clock."
  watch: [location, json.status, json.links.result, json.detail]
  flow: true
  goals:
    - say: Start an `orders` export
      request: { method: POST, path: /exports }
      response: { status: 202, json: { kind: orders } }
      remember: { id: response.json.id }
      otherwise: Begin with a POST to `/exports` whose `kind` is `orders`.
    - say: Poll, and see that it has succeeded
      request: { method: GET }
      any:
        - { request: { path: /operations/$id }, response: { json: { status: succeeded } } }
        - { request: { path: /operations }, response: { body: { contains: succeeded } } }
      otherwise: Next, let an hour pass, and GET the operation of your `orders` export. If you paused it, resume it first. If you cancelled it, start another.
    - say: Download the result
      request: { method: GET, path: /exports/$id }
      response: { status: 200 }
      otherwise: Next, GET the `result` link of the operation that succeeded.
  hints:
    - for: [1]
      text: Send `POST /exports kind=orders`.
    - for: [2]
      text: The `Location` of the 202 is the operation. Use `:wait 1h`, then GET it.
    - for: [3]
      text: The operation now has a `result` link. Use `:follow result`.
  solution: |
    POST /exports kind=orders
    :wait 1h
    GET {{last.headers.location}}
    :follow result
  alternatives:
    - |
      POST /exports kind=archive
      POST /exports {"kind": "orders"}
      :follow
      :wait 2h
      GET /operations
      GET /exports/2
  lazy:
    - |
      POST /exports kind=orders
      :wait 1h
      GET /exports/1
    - |
      POST /exports kind=stock Prefer: wait=5
      GET /operations/1
      GET /exports/1
  mistakes:
    - at: [2, 3]
      when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: That started one more export. To ask about one that you have started, GET the `Location` of its 202.
      example: |
        POST /exports kind=orders
        POST /exports kind=orders
    - at: 2
      when:
        {
          request: { method: GET, path: /operations/* },
          response: { json: { kind: orders, status: running } },
        }
      coach: That poll worked, and the export is still running. Let an hour pass, then poll again.
      console: Use `:wait 1h`.
      example: |
        POST /exports kind=orders
        GET /operations/1
    - &no-file
      when: { request: { method: GET, path: /exports/* }, response: { status: 404 } }
      coach: There is no file there. A file exists only once its operation has succeeded, and the operation then links to it.
      example: |
        POST /exports kind=orders
        GET /exports/1
    - &guessed
      at: 2
      when: { request: { method: GET, path: /exports/* }, response: { status: 200 } }
      coach: That is a file, but no poll has shown yet that your export succeeded. A real client cannot guess when or where the file appears. Poll the operation, then follow its link.
      example: |
        POST /exports kind=orders
        :wait 1h
        GET /exports/1
  debrief: The work took an hour, and no connection stayed open for it. Your program could have restarted in between, as long as it kept the operation's URL.

- id: no-polling
  title: One request, no polling
  task: The checkout needs the `stock` export from `/exports`. It cannot poll, and will wait __limit__ seconds at most. Tell the server that, and download the file.
  vary:
    limit: [2, 4, 3]
  goals:
    - say: Get the finished export from one POST, within the checkout's limit
      request: { method: POST, path: /exports }
      response: { status: 201, headers: { preference-applied: { matches: "^wait=0*[1-__limit__]$" } } }
      remember: { id: response.json.id }
      otherwise: Next, POST to `/exports` for the kind `stock`, with a header that says how long the checkout will wait.
    - say: Download the file
      request: { method: GET, path: /exports/$id }
      response: { status: 200 }
      otherwise: Next, GET the `Location` of the 201 that met the first goal.
  hints:
    - for: [1]
      text: The server will delay its response for a moment, if you ask it to.
    - for: [1]
      text: "The header is `Prefer`, and its `wait` counts seconds. Add `Prefer: wait=__limit__` to the POST."
    - for: [2]
      text: The `Location` of the 201 is the file. Use `:follow`.
  solution: |
    POST /exports kind=stock Prefer: wait=__limit__
    :follow
  alternatives:
    - |
      POST /exports kind=stock
      POST /exports {"kind": "stock"} prefer: respond-async, Wait=1
      :follow result
  lazy:
    - |
      POST /exports kind=stock Prefer: wait=10
      :follow
    - |
      POST /exports kind=stock
      :wait 2s
      GET /exports/1
  mistakes:
    - when:
        request:
          { method: POST, path: /exports, headers: { prefer: { matches: '(?i)wait\s*=\s*"?\d+\s*[a-z.]' } } }
        response: { status: 202, json: { kind: stock } }
      coach: The server ignored that preference, and answered 202. `wait` takes a whole number of seconds, with no unit.
      example: "POST /exports kind=stock Prefer: wait=__limit__s"
    - at: 1
      when: { request: { method: POST, path: /exports }, response: { status: 201 } }
      coach: That worked, but you offered to wait longer than __limit__ seconds. On a slow day, the checkout would close the connection before the response came.
      example: "POST /exports kind=stock Prefer: wait=10"
    - when: { request: { method: POST, path: /exports }, response: { json: { kind: [orders, archive] } } }
      coach: That kind takes far too long to wait for. The checkout needs `stock`.
      example: "POST /exports kind=orders Prefer: wait=__limit__"
    - at: 1
      when: { request: { path: /exports, headers: { prefer: { present: true } } }, response: { status: 202 } }
      coach: The server ignored that preference. It looks for `wait=` and then a whole number of seconds, 1 or more.
      example: "POST /exports kind=stock Prefer: 2"
    - at: 1
      when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: After a 202, the checkout would have to poll. Send the POST again, with the header that states a client's preferences.
      example: POST /exports kind=stock
  debrief: One request replaced a polling loop. On a busy day the response could still be a 202, so a real checkout must handle that too.

- id: make-room
  title: Pause for the sale
  task: The export at `/operations/1` is slowing the shop, and a sale of __sale.hours__ hours starts now. The export must do no work during the sale, and must keep its progress. Afterwards, poll it until it has succeeded, and download its file.
  console: "`:wait` moves the clock."
  watch: [json.status, json.links.resume, json.links.result, json.detail]
  stage:
    - { send: { method: POST, path: /exports, json: { kind: orders } }, wait: 15m }
  flow: true
  vary:
    sale: [{ hours: 2, seconds: 7200 }, { hours: 5, seconds: 18000 }, { hours: 3, seconds: 10800 }]
  goals:
    - say: Stop the export's work, and keep its progress
      request: { method: POST, path: /operations/1/pause }
      response: { status: 200, json: { percent: { max: 40 } } }
      remember: { stopped: time }
      otherwise: Next, read the `links` of `/operations/1`, and POST to the right one before any time passes.
    - say: Let it continue when the sale is over
      request: { method: POST, path: /operations/1/resumption }
      response: { status: 200 }
      elapsed: &after-the-sale { since: $stopped, seconds: { min: __sale.seconds__ } }
      otherwise: Next, wait until the __sale.hours__ hours are over. Then POST to the link that makes operation 1 continue.
    - say: Poll, and see that it has succeeded
      request: { method: GET }
      any:
        - { request: { path: /operations/1 }, response: { json: { status: succeeded } } }
        - { request: { path: /operations }, response: { body: { contains: succeeded } } }
      otherwise: Next, give operation 1 the time that it still needs, and poll it.
    - say: Download its file
      request: { method: GET, path: /exports/1 }
      response: { status: 200 }
      otherwise: Next, GET the `result` link of operation 1.
  forbid:
    - when: { request: { method: POST, path: /operations/1/cancellation }, response: { status: 200 } }
      coach: Cancelling is final, so the progress is lost. Another link would have kept it.
      example: POST /operations/1/cancellation
    - at: [1, 2]
      when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: That started a second export from the beginning, which slows the shop even more. Use `/operations/1`.
      example: POST /exports kind=orders
    - at: 1
      when:
        any:
          - { request: { path: /operations/1/pause }, response: { status: 409 } }
          - { request: { path: /operations/1 }, response: { json: { status: succeeded } } }
          - { request: { path: /exports/1 }, response: { status: 200 } }
      coach: The export finished during the sale. Stop it first, and let the time pass afterwards.
      example: |
        :wait __sale.hours__h
        POST /operations/1/pause
    - at: 1
      when:
        { request: { path: /operations/1/pause }, response: { status: 200, json: { percent: { min: 41 } } } }
      coach: The export kept working after the sale had begun. Stop it first, and let the time pass afterwards.
      example: |
        :wait 30m
        POST /operations/1/pause
    - at: 2
      when:
        request: { method: POST, path: /operations/1/resumption }
        response: { status: 200 }
        unless: { elapsed: *after-the-sale }
      coach: The sale is not over, and the export is running again. Let the full __sale.hours__ hours pass first.
      console: Use `:wait`.
      example: |
        POST /operations/1/pause
        POST /operations/1/resumption
  hints:
    - for: [1]
      text: GET `/operations/1` and read its `links`. Only one way of stopping can be undone.
    - for: [1]
      text: Send `POST /operations/1/pause`.
    - for: [2]
      text: Use `:wait __sale.hours__h`, then POST to the `resume` link of the operation.
    - for: [3, 4]
      text: The export needs the rest of its hour. Use `:wait 1h`, GET `/operations/1`, then `:follow result`.
  solution: |
    GET /operations/1
    POST {{last.links.pause}}
    :wait __sale.hours__h
    POST {{last.links.resume}}
    :wait 45m
    GET /operations/1
    :follow result
  alternatives:
    - |
      POST /operations/1/pause
      :wait 6h
      POST /operations/1/pause
      POST /operations/1/resumption
      GET /exports/1
      :wait 1h
      GET /exports/1
      GET /operations
      GET /exports/1
  lazy:
    - |
      POST /operations/1/pause
      POST /operations/1/resumption
      :wait 6h
      GET /operations/1
      :follow result
    - |
      :wait 6h
      GET /operations/1
      :follow result
  mistakes:
    - &guessed-link
      when: { request: { method: POST, path: /operations/*/* }, response: { status: 404 } }
      coach: There is nothing at that path. A link's name is not always the end of its path, so GET the operation and take the path from its `links`.
      example: POST /operations/1/resume
    - <<: *guessed
      at: 3
      example: |
        POST /operations/1/pause
        :wait __sale.hours__h
        POST /operations/1/resumption
        :wait 1h
        GET /exports/1
    - &needs-post
      when: { request: { path: /operations/*/* }, response: { status: 405 } }
      coach: That link changes the operation, so it takes a POST.
      console: "`:follow` sends a GET."
      example: GET /operations/1/pause
    - &use-links
      when: { request: { method: [PATCH, PUT, DELETE], path: /operations/* }, response: { status: 405 } }
      coach: Some APIs control an operation with that method. In this one you POST to one of the operation's `links`.
      example: PATCH /operations/1 status=paused
    - <<: *no-file
      example: GET /exports/1
    - at: 3
      when: { request: { path: /operations/1 }, response: { json: { status: paused } } }
      coach: It is paused again, and will not finish until you resume it.
      example: |
        POST /operations/1/pause
        :wait __sale.hours__h
        POST /operations/1/resumption
        POST /operations/1/pause
        GET /operations/1
  debrief: The export continued from where it had stopped. The work is a resource with a URL, so you could control it although somebody else had started it.

- id: too-many-exports
  title: Three exports, one needed
  hideGoals: true
  task: The accountant clicked Export three times. Keep the export that is closest to finishing, and cancel the other two. Poll the one that you keep until it has succeeded, then download its file.
  stage:
    - __x.stage__
  order: any
  watch: [json.status, json.data.*.percent, json.links.result, json.detail]
  vary:
    # `one` is a spare export that is paused, and `two` is a spare export that is running.
    x:
      - keep: 2
        one: 1
        two: 3
        row: 2
        stage:
          - { send: &export { method: POST, path: /exports, json: { kind: orders } }, wait: 5m }
          - send: { method: POST, path: /operations/1/pause }
          - { send: *export, wait: 20m }
          - { send: *export, wait: 5m }
      - keep: 1
        one: 2
        two: 3
        row: 2
        stage:
          - { send: *export, wait: 10m }
          - { send: *export, wait: 10m }
          - send: { method: POST, path: /operations/2/pause }
          - { send: *export, wait: 5m }
      - keep: 3
        one: 1
        two: 2
        row: 1
        stage:
          - { send: *export, wait: 5m }
          - send: { method: POST, path: /operations/1/pause }
          - send: *export
          - send: { method: POST, path: /operations/2/pause }
          - { send: *export, wait: 20m }
          - { send: { method: POST, path: /operations/2/resumption }, wait: 5m }
  goals:
    - say: Cancel both spare exports
      state: { /operations/__x.one__: { status: cancelled }, /operations/__x.two__: { status: cancelled } }
      otherwise: Two of the exports are spare. Compare each `percent`, and cancel those two before they finish.
    - say: Poll the one that you keep until it has succeeded
      request: { method: GET }
      any:
        - { request: { path: /operations/__x.keep__ }, response: { json: { status: succeeded } } }
        - { request: { path: /operations }, response: { body: { contains: succeeded } } }
      otherwise: When both spare exports are cancelled, wait for the remaining export to finish. Then poll it.
    - say: Then download its file
      request: { method: GET, path: /exports/__x.keep__ }
      response: { status: 200 }
      after: [2]
      otherwise: When a poll shows that the export that you keep has succeeded, GET its `result` link.
  forbid:
    - when:
        { request: { method: POST, path: /operations/__x.keep__/cancellation }, response: { status: 200 } }
      coach: That export had the highest `percent`, and a cancelled export cannot continue.
      example: POST /operations/__x.keep__/cancellation
    - when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: That started a fourth export. Use the ones in `/operations`.
      example: POST /exports kind=orders
    - when:
        any:
          - {
              request: { path: /operations/__x.one__/cancellation },
              response: { status: 409, body: { contains: succeeded } },
            }
          - {
              request: { path: /operations/__x.two__/cancellation },
              response: { status: 409, body: { contains: succeeded } },
            }
          - {
              request: { path: [/operations/__x.one__, /operations/__x.two__] },
              response: { json: { status: succeeded } },
            }
          - { request: { path: [/exports/__x.one__, /exports/__x.two__] }, response: { status: 200 } }
          - {
              request: { path: /operations },
              response: { json: { data.__x.row__.id: __x.two__, data.__x.row__.status: succeeded } },
            }
      coach: A spare export has finished, so the shop did work that nobody needs. Cancel the spare ones before they finish.
      example: |
        :wait 1h
        POST /operations/__x.two__/cancellation
  hints:
    - for: [1]
      text: The oldest export may not have the highest `percent`. GET an operation to see its `links`.
    - for: [1]
      text: POST to the `cancel` links of operations __x.one__ and __x.two__. A paused export has not ended.
    - for: [2, 3]
      text: Use `:wait 1h`, GET `/operations/__x.keep__`, then `:follow result`.
  solution: |
    GET /operations?fields=id,status,percent
    POST /operations/__x.one__/cancellation
    POST /operations/__x.two__/cancellation
    :wait 1h
    GET /operations/__x.keep__
    :follow result
  alternatives:
    - |
      POST /operations/__x.two__/pause
      :wait 1h
      GET /exports/__x.keep__
      GET /operations
      GET /exports/__x.keep__
      POST /operations/__x.two__/cancellation
      POST /operations/__x.two__/cancellation
      POST /operations/__x.one__/cancellation
  lazy:
    - |
      :wait 1h
      GET /operations/__x.keep__
      :follow result
    - |
      POST /operations/__x.two__/cancellation
      :wait 1h
      GET /operations/__x.keep__
      :follow result
  mistakes:
    - <<: *guessed-link
      example: POST /operations/__x.two__/cancel
    - <<: *guessed
      example: |
        POST /operations/__x.one__/cancellation
        POST /operations/__x.two__/cancellation
        :wait 1h
        GET /exports/__x.keep__
    - *needs-post
    - <<: *use-links
      example: DELETE /operations/__x.two__
    - when: { request: { method: POST, path: /operations/*/pause }, response: { status: 200 } }
      coach: A paused export has not ended, and will not finish either. Cancel it if it is spare, or resume it if it is the one to keep.
      example: POST /operations/__x.two__/pause
    - when:
        {
          request: { path: [/operations/__x.one__/cancellation, /operations/__x.two__/cancellation] },
          response: { status: 200 },
          count: { in: /operations, where: { status: cancelled }, is: 1 },
        }
      coach: That spare export is cancelled. Now cancel the other.
      example: POST /operations/__x.two__/cancellation
    - <<: *no-file
      example: GET /exports/__x.keep__
  debrief: Every POST started a job of its own. A page that shows `percent` prevents most extra clicks, and an `Idempotency-Key` makes a repeated POST harmless.
