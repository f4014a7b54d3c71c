- id: orders-export
  title: Start, poll, collect
  task: Start an export of kind `orders`. Let the hour pass with `:wait`, poll its operation, and download the file that it links to.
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
      otherwise: Next, `:wait 1h` and GET the operation of your `orders` export. If you paused it, resume it first. If you cancelled it, start another.
    - say: Download the result
      request: { method: GET, path: /exports/$id }
      response: { status: 200 }
      otherwise: Next, GET the `result` link of the operation that succeeded.
  hints:
    - The 202 has a `Location`. That is where you ask how the work is going.
    - Poll the operation after `:wait 1h`. Once it has succeeded, it has a `result` link.
    - "`POST /exports kind=orders`, `:wait 1h`, GET the `Location`, then `:follow result`."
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
      coach: A good poll, and it is still running. Move the clock on with `:wait 1h`, then poll again.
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
      coach: That is a file, but a real client cannot guess when or where it will appear. Poll the operation, then follow its link.
      example: |
        POST /exports kind=orders
        :wait 1h
        GET /exports/1
  debrief: The work took an hour, and no connection stayed open for it. Your program could have restarted in between, as long as it kept the operation's URL.

- id: no-polling
  title: Two seconds to spare
  task: A till needs the `stock` export. It cannot poll, and will wait 2 seconds at most. Tell the server so, and download the file.
  goals:
    - say: Get the finished export from one POST, within the till's limit
      request: { method: POST, path: /exports }
      response: { status: 201, headers: { preference-applied: { matches: "^wait=0*[12]$" } } }
      remember: { id: response.json.id }
      otherwise: Next, POST to `/exports` for the kind `stock`, with a header that says how long the till will wait.
    - say: Download the file
      request: { method: GET, path: /exports/$id }
      response: { status: 200 }
      otherwise: Next, GET the `Location` of the 201 that met the first goal.
  hints:
    - The server will hold its answer for a moment, if you say that you would like that.
    - The header is `Prefer`, and its `wait` counts seconds.
    - "Add `Prefer: wait=2` to the POST, then `:follow`."
  solution: |
    POST /exports kind=stock Prefer: wait=2
    :follow
  alternatives:
    - |
      POST /exports kind=stock
      POST /exports {"kind": "stock"} prefer: respond-async, Wait=1
      :follow result
  mistakes:
    - when:
        request:
          { method: POST, path: /exports, headers: { prefer: { matches: '(?i)wait\s*=\s*"?\d+\s*[a-z.]' } } }
        response: { status: 202, json: { kind: stock } }
      coach: The server ignored that preference, and answered 202. `wait` takes a whole number of seconds, with no unit.
      example: "POST /exports kind=stock Prefer: wait=2s"
    - at: 1
      when: { request: { method: POST, path: /exports }, response: { status: 201 } }
      coach: That worked, but you offered to wait longer than the till will. On a slow day it would hang up with no answer. `wait` counts seconds.
      example: "POST /exports kind=stock Prefer: wait=10"
    - when: { request: { method: POST, path: /exports }, response: { json: { kind: [orders, archive] } } }
      coach: That kind takes far too long to wait for. The till needs `stock`.
      example: "POST /exports kind=orders Prefer: wait=2"
    - at: 1
      when: { request: { path: /exports, headers: { prefer: { present: true } } }, response: { status: 202 } }
      coach: The server ignored that preference. It looks for `wait=` and then a whole number of seconds, 1 or more.
      example: "POST /exports kind=stock Prefer: 2"
    - at: 1
      when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: A 202 leaves the till to poll. Send the POST again, with the header that states a client's preferences.
      example: POST /exports kind=stock
  debrief: One request did the work of a polling loop. On a busy day the answer could still be a 202, so a real till needs a plan for that too.

- id: make-room
  title: Step aside for two hours
  task: Operation 1, an export, is slowing the shop, and a two-hour sale starts now. It must do no work during the sale, and lose none that it has done. Then get its file.
  stage:
    - { send: { method: POST, path: /exports, json: { kind: orders } }, wait: 15m }
  goals:
    - say: Stop the export's work, and keep its progress
      request: { method: POST, path: /operations/1/pause }
      response: { status: 200, json: { percent: { max: 40 } } }
      remember: { stopped: time }
      otherwise: Next, POST to the right one of the `links` of `/operations/1`, before you move the clock.
    - say: Let it carry on once the two hours are over
      request: { method: POST, path: /operations/1/resumption }
      response: { status: 200 }
      elapsed: &after-the-sale { since: $stopped, seconds: { min: 7200 } }
      otherwise: Next, let the sale's two hours pass with `:wait`, if they have not. Then POST to the link that sets operation 1 going again.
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
      coach: Cancelling is final, so the work done so far is lost. Another link would have kept it.
      example: POST /operations/1/cancellation
    - at: [1, 2]
      when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: That started a second export from nothing, which slows the shop even more. Work with `/operations/1`.
      example: POST /exports kind=orders
    - at: 1
      when:
        any:
          - { request: { path: /operations/1/pause }, response: { status: 409 } }
          - { request: { path: /operations/1 }, response: { json: { status: succeeded } } }
          - { request: { path: /exports/1 }, response: { status: 200 } }
      coach: The export ran to its end during the sale. Stop it first, and move the clock afterwards.
      example: |
        :wait 2h
        POST /operations/1/pause
    - at: 1
      when:
        { request: { path: /operations/1/pause }, response: { status: 200, json: { percent: { min: 41 } } } }
      coach: The export went on working after the sale had begun. Stop it first, and move the clock afterwards.
      example: |
        :wait 30m
        POST /operations/1/pause
    - at: 2
      when:
        request: { method: POST, path: /operations/1/resumption }
        response: { status: 200 }
        unless: { elapsed: *after-the-sale }
      coach: The sale is still on, and the export is running again. Let the full two hours pass first, with `:wait`.
      example: |
        POST /operations/1/pause
        POST /operations/1/resumption
  hints:
    - GET `/operations/1` and read its `links`. Only one way of stopping can be undone.
    - Pause, wait out the sale, and resume. The export then needs the rest of its hour.
    - POST to `/operations/1/pause`, `:wait 2h`, POST to its `resume` link, `:wait 1h`, poll, and `:follow result`.
  solution: |
    GET /operations/1
    POST {{last.links.pause}}
    :wait 2h
    POST {{last.links.resume}}
    :wait 45m
    GET /operations/1
    :follow result
  alternatives:
    - |
      POST /operations/1/pause
      :wait 3h
      POST /operations/1/pause
      POST /operations/1/resumption
      GET /exports/1
      :wait 1h
      GET /exports/1
      GET /operations
      GET /exports/1
  mistakes:
    - &guessed-link
      when: { request: { method: POST, path: /operations/*/* }, response: { status: 404 } }
      coach: A link's name is not always the end of its path. GET the operation, and take the path from its `links`.
      example: POST /operations/1/resume
    - <<: *guessed
      at: 3
      example: |
        POST /operations/1/pause
        :wait 2h
        POST /operations/1/resumption
        :wait 1h
        GET /exports/1
    - &needs-post
      when: { request: { path: /operations/*/* }, response: { status: 405 } }
      coach: That link changes the operation, so it takes a POST. `:follow` sends a GET.
      example: GET /operations/1/pause
    - &use-links
      when: { request: { method: [PATCH, PUT, DELETE], path: /operations/* }, response: { status: 405 } }
      coach: Some APIs do it that way. In this one you POST to one of the operation's `links`.
      example: PATCH /operations/1 status=paused
    - <<: *no-file
      example: GET /exports/1
    - at: 3
      when: { request: { path: /operations/1 }, response: { json: { status: paused } } }
      coach: It is paused again, and will not finish until you resume it.
      example: |
        POST /operations/1/pause
        :wait 2h
        POST /operations/1/resumption
        POST /operations/1/pause
        GET /operations/1
  debrief: The export carried on from where it had stopped. Because the work is a resource with a URL, you could steer it although somebody else had started it.

- id: too-many-exports
  title: Three exports, one needed
  show: body
  task: The accountant saw no file, so she clicked Export again, and again. Keep the export that is nearest to done, end the other two for good, and get her the file.
  stage:
    - { send: &export { method: POST, path: /exports, json: { kind: orders } }, wait: 5m }
    - send: { method: POST, path: /operations/1/pause }
    - { send: *export, wait: 20m }
    - { send: *export, wait: 5m }
  order: any
  goals:
    - say: End both spare exports for good
      state: { /operations/1: { status: cancelled }, /operations/3: { status: cancelled } }
      otherwise: Compare each `percent`. Cancel both spare exports before either can finish. The one that you keep needs more time.
    - say: Poll the one that you keep until it has succeeded
      request: { method: GET }
      any:
        - { request: { path: /operations/2 }, response: { json: { status: succeeded } } }
        - { request: { path: /operations }, response: { body: { contains: succeeded } } }
      remember: { polled: time }
      otherwise: Once no spare export is running, give the one that you keep time to finish. Then poll it.
    - say: Then download its file
      request: { method: GET, path: /exports/2 }
      response: { status: 200 }
      elapsed: { since: $polled, seconds: { min: 0 } }
      otherwise: When a poll shows that the export that you keep has succeeded, GET its `result` link.
  forbid:
    - when: { request: { method: POST, path: /operations/2/cancellation }, response: { status: 200 } }
      coach: That one had the highest `percent`, and a cancelled export cannot come back.
      example: POST /operations/2/cancellation
    - when: { request: { method: POST, path: /exports }, response: { status: 202 } }
      coach: That is one more click on Export, and now there are four. Work with the ones in `/operations`.
      example: POST /exports kind=orders
    - when:
        any:
          - {
              request: { path: /operations/1/cancellation },
              response: { status: 409, body: { contains: succeeded } },
            }
          - {
              request: { path: /operations/3/cancellation },
              response: { status: 409, body: { contains: succeeded } },
            }
          - { request: { path: [/operations/1, /operations/3] }, response: { json: { status: succeeded } } }
          - { request: { path: [/exports/1, /exports/3] }, response: { status: 200 } }
          - { request: { path: /operations }, response: { json: { data.2.id: 3, data.2.status: succeeded } } }
      coach: A spare export has run to its end, so the shop did the work twice. End the spare ones before they can finish.
      example: |
        :wait 1h
        POST /operations/3/cancellation
  hints:
    - The oldest export need not be the furthest ahead. GET an operation to see its `links`.
    - Cancel the two with the lowest `percent`. A paused export has not ended.
    - POST to the `cancel` links of operations 1 and 3. Then `:wait 1h`, poll operation 2, and `:follow result`.
  solution: |
    GET /operations?fields=id,status,percent
    POST /operations/1/cancellation
    POST /operations/3/cancellation
    :wait 1h
    GET /operations/2
    :follow result
  alternatives:
    - |
      POST /operations/3/pause
      :wait 1h
      GET /exports/2
      GET /operations
      GET /exports/2
      POST /operations/3/cancellation
      POST /operations/3/cancellation
      POST /operations/1/cancellation
  mistakes:
    - <<: *guessed-link
      example: POST /operations/3/cancel
    - <<: *guessed
      example: |
        POST /operations/1/cancellation
        POST /operations/3/cancellation
        :wait 1h
        GET /exports/2
    - *needs-post
    - <<: *use-links
      example: DELETE /operations/3
    - when: { request: { method: POST, path: /operations/*/pause }, response: { status: 200 } }
      coach: A paused export has not ended, and will not finish either. Cancel it if it is spare, or resume it if it is the one to keep.
      example: POST /operations/3/pause
    - when:
        {
          request: { path: [/operations/1/cancellation, /operations/3/cancellation] },
          response: { status: 200 },
        }
      coach: One spare export has ended. Now end the other.
      example: POST /operations/3/cancellation
    - <<: *no-file
      example: GET /exports/2
  debrief: Every POST started a job of its own. A page that shows `percent` prevents most extra clicks, and an `Idempotency-Key` makes a repeated POST harmless.
