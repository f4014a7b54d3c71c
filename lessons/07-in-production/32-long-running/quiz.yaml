- id: what-202-promises
  kind: choice
  step: Accepted is not a promise
  ask: Your app uploads a video to be converted, and gets `202 Accepted`. What can it truthfully tell the user?
  options:
    - text: The job has been accepted
      correct: true
      why: A 202 promises nothing about the result. The job may still fail.
    - text: The video is converted and can be played
      why: A 2xx says that the request succeeded. This request only handed over the work.
    - text: The video is sure to be ready soon
      why: Accepted work can still fail, or be refused later.
    - text: A second response will bring the result
      why: A request gets one final response. You learn the result by asking again.

- id: poll-a-failure
  kind: predict
  step: Accepted is not a promise
  ask: This export fails before it is finished. The API keeps its operation as an ordinary resource with a `status` field. A client reads that resource afterwards.
  setup: |
    POST /exports kind=archive
    :wait 1h
  request: GET /operations/1
  answer: 200
  why: The status code is about the GET, which worked. The job's failure is in the body.

- id: wait-too-short
  kind: predict
  step: When it may be quick
  ask: An `orders` export takes an hour, and the API normally runs it in the background. This client offers to wait 30 seconds for it.
  request: "POST /exports kind=orders Prefer: wait=30"
  answer: 202
  why: The work will not be done in 30 seconds, so it is accepted as usual. A preference that cannot be met is not an error.

- id: wait-in-the-wrong-header
  kind: repair
  step: When it may be quick
  ask: A `stock` export takes under a second. This client wants to wait up to 5 seconds and get a 201, but always gets a 202. Fix the request.
  request: "POST /exports kind=stock Retry-After: 5"
  goals:
    - say: Offer to wait up to 5 seconds, and get a 201
      request: { method: POST, path: /exports }
      response: { status: 201, headers: { preference-applied: { matches: "^wait=0*[1-5]$" } } }
      otherwise: Use the request header that states a preference, and offer no more than 5 seconds.
  solution: "POST /exports kind=stock Prefer: wait=5"
  mistakes:
    - when:
        {
          request: { headers: { prefer: { matches: '(?i)wait\s*=\s*"?\d+\s*[a-z.]' } } },
          response: { status: 202 },
        }
      coach: The server ignored that preference, and answered 202. `wait` takes a whole number of seconds, with no unit.
      example: "POST /exports kind=stock Prefer: wait=5s"
    - when:
        {
          request: { path: /exports, headers: { prefer: { present: true } } },
          response: { status: 202, json: { kind: stock } },
        }
      coach: The server ignored that preference. It looks for `wait=` and then a whole number of seconds, 1 or more.
      example: "POST /exports kind=stock Prefer: 5"
  why: "`Retry-After` is the server's advice to a client. A client says how long it will wait in `Prefer: wait`."

- id: how-to-check
  kind: choice
  step: Ask until it is done
  ask: "`POST /reports` answered 202 with `Location: /jobs/7` and `Retry-After: 60`. What should the client do next?"
  options:
    - text: GET `/jobs/7` after a minute
      correct: true
      why: It polls the operation, as often as the server asked.
    - text: POST `/reports` again after a minute
      why: The first POST was accepted. Another would start a second job.
    - text: Fetch `/jobs/7` in 60 ms
      why: "`Retry-After` counts seconds. Fast polling only adds load."
    - text: Keep the connection open for the report
      why: The 202 was the whole response. Nothing more comes for that request.

- id: when-to-stop
  kind: multiple
  step: Pause, resume, cancel
  ask: A script polls an export until its status can never change again. On which of these should it stop?
  options:
    - { text: "`succeeded`", correct: true, why: "The work is done, and the result can be fetched." }
    - { text: "`failed`", correct: true, why: A loop that waits only for success would poll this forever. }
    - { text: "`cancelled`", correct: true, why: A cancelled job cannot be resumed. }
    - { text: "`paused`", why: "Somebody can resume it, and it then continues." }

- id: closed-the-laptop
  kind: choice
  step: Pause, resume, cancel
  ask: You start an hour-long export by mistake, and get a 202. How do you stop the server working on it?
  options:
    - text: Send the server the API's request to cancel the export
      correct: true
      why: The job runs on the server, so you have to tell the server.
    - text: Close the connection that sent the request
      why: That request is over. The job does not depend on its connection.
    - text: Stop polling the operation
      why: Polling only reads the status. The work continues without it.
    - text: "Poll with `Prefer: wait=0`"
      why: That says how long you will wait for a response, not how long the job may run.

- id: design-a-slow-route
  kind: recall
  step: Recap
  ask: A report takes 20 minutes to make, and requests for it time out. How would you change the API?
  answer: Answer the POST at once with `202 Accepted` and the `Location` of an operation. The client polls that with GET, as often as `Retry-After` says. Its body says whether the work is running, has failed or has succeeded, and then links to the result. It can also offer a way to cancel.
  points:
    - 202 at once, with the URL of an operation
    - The client polls, and reads the job's status in the body
    - It ends with a link to the result, or with a failure
