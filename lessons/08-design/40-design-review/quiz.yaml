- id: what-first
  kind: choice
  step: Write the report
  ask: Your review of a live API has four findings. Which should be fixed first?
  options:
    - text: A CDN shares one user's account page
      correct: true
      why: It is exposing data now, and a leak cannot be undone.
    - text: A path is named `/getAllCustomers`
      why: That breaks a convention, and harms nobody today.
    - text: A list of 200 records has no pagination
      why: It will cause harm as the list grows, so you can plan the fix.
    - text: A 401 response has no `WWW-Authenticate`
      why: That breaks a rule of HTTP, but it exposes and damages nothing.

- id: rule-or-convention
  kind: multiple
  step: What a reviewer asks
  ask: Which of these break a rule of HTTP itself, and not only a convention?
  options:
    - text: A 401 has no `WWW-Authenticate`
      correct: true
      why: Every 401 must carry a challenge.
    - text: "`POST /createPost` creates a post"
      why: HTTP has no rule about the words in a path. Nouns are a convention.
    - text: An invalid field gets a 400 instead of a 422
      why: Both are in use. What matters is being consistent.
    - text: A list has no pagination
      why: That is a design risk, but HTTP has no rule about it.

- id: not-idempotent
  kind: choice
  step: Two tickets from support
  ask: You send each of these requests twice. Which result shows that a route is not idempotent?
  options:
    - text: A PUT leaves a balance of 10 and then 20
      correct: true
      why: Two identical requests had a different effect from one.
    - text: A DELETE answers 204 and then answers 404
      why: "The responses differ, but the effect is the same: the record is gone."
    - text: A PUT adds a line to the log each time
      why: Idempotence is about the effect that was asked for. Logging is not part of it.
    - text: A PUT answers 201 and then answers 200
      why: The first created the record, and the second left it the same.

- id: the-right-status
  kind: predict
  step: Make it fail
  ask: 'A flawed API answers 200 with `{"success": false}` for a product that never existed. This request asks a well-designed API for such a product.'
  request: GET /products/9999
  answer: 404
  why: Clients, caches and monitors rely on the status, so the status has to say that it failed.

- id: show-the-leak
  kind: repair
  step: Two tickets from support
  ask: You suspect that the gateway's cache shares profiles, and Ada has just fetched hers. In this test, Ben gets his own. Change it so that Ben gets Ada's.
  setup: "GET {{gateway}}/flawed/store/profile Cookie: user=ada"
  request: "GET /flawed/store/profile Cookie: user=ben"
  goals:
    - say: Get Ada's profile as Ben
      request:
        { method: GET, path: /flawed/store/profile, to: gateway, headers: { cookie: { contains: user=ben } } }
      response: { status: 200, json: { name: Ada Example } }
      otherwise: Keep Ben's cookie, and think about where Ada's copy is stored.
  lazy:
    - |
      GET /flawed/store/profile Cookie: user=ada
  solution: "GET {{gateway}}/flawed/store/profile Cookie: user=ben"
  why: The origin answers each caller correctly. The harm of `public` shows only through a shared cache, so test through the gateway, as customers do.

- id: a-breaking-fix
  kind: choice
  step: Write the report
  ask: A public list returns every record as one array. Many apps use it. You want pages of 20 in a `data` field. How do you release that?
  options:
    - text: In a new version, with a sunset date for the old one
      correct: true
      why: The shape changes, so clients need time to move.
    - text: Immediately, because a bug fix is not a breaking change
      why: Clients depend on what an API does, even when it is wrong.
    - text: Immediately, with a note in the changelog
      why: A note does not update apps that are already installed.
    - text: At the old URL, with 20 records in the array
      why: The shape stays the same, but old apps would lose the other records with no error.

- id: review-an-api
  kind: recall
  step: What a reviewer asks
  ask: You have an hour to review an API that "works". What do you try, and what goes into each finding?
  answer: Send requests that should fail, and check the status and what the error reveals. Check that GETs change nothing and that a PUT can be repeated. Ask as two users through the cache, read the headers, and look for lists with no limit. Each finding has the request, what came back, the harm and the fix, and the worst come first.
  points:
    - Try failures, repeats and a second user
    - Check methods, statuses and headers, not only bodies
    - Give evidence, harm and a fix, ranked by harm
