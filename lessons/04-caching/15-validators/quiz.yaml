- id: after-a-304
  kind: choice
  step: Ask whether it changed
  ask: Your app revalidates a product and gets `304 Not Modified` with no body. What should it show?
  options:
    - text: Its stored copy
      correct: true
      why: A 304 says that your copy is still current.
    - text: An error, because nothing came back
      why: A 304 is not an error. It has no body because you do not need one.
    - text: The page that `Location` leads to
      why: It is a 3xx, but it sends you to your own copy and not to another URL.
    - text: A new copy from another GET
      why: That would download the same bytes that you already have.

- id: changed-since
  kind: predict
  step: When it has changed
  ask: A client holds product 3, and then its price changes.
  setup: |
    GET /products/3
    PATCH /products/3 price:=950
  request: "GET /products/3 If-None-Match: {{prev.headers.etag}}"
  answer: 200
  why: The ETag names a version that is no longer current, so the server sends the new body. An old ETag on a read is not an error.

- id: tag-beats-date
  kind: predict
  step: Dates work too
  ask: A client sends the right date for product 4, together with an ETag that is not its current one.
  setup: GET /products/4
  request: 'GET /products/4 If-None-Match: "old" If-Modified-Since: {{last.headers.last-modified}}'
  answer: 200
  why: When `If-None-Match` is present the server ignores the date. The ETag does not match, so the body is sent.

- id: always-200
  kind: repair
  step: Ask whether it changed
  ask: A script has just fetched product 6 and sends its ETag back, but it downloads the product every time. Make it get a 304.
  setup: GET /products/6
  request: "GET /products/6 ETag: {{last.headers.etag}}"
  goals:
    - say: Hold a copy of product 6
      request: { path: /products/6 }
      remember: { tag: response.headers.etag }
    - say: Get a 304 with its ETag
      request: { path: /products/6, headers: { if-none-match: { lists: $tag } } }
      response: { status: 304 }
      otherwise: That did not name your copy in a condition. Which request header carries an ETag back?
  solution: "GET /products/6 If-None-Match: {{last.headers.etag}}"
  lazy: ["GET /products/6 If-None-Match: *"]
  why: "`ETag` is the server's header. A client sends the ETag back in `If-None-Match`."

- id: what-a-304-saves
  kind: multiple
  step: Recap
  ask: A phone polls a 200 KB list every minute with `If-None-Match`, and the list has not changed. What does the 304 allow the phone to avoid?
  options:
    - { text: Downloading the 200 KB body, correct: true, why: A 304 has no body. }
    - {
        text: Parsing the list again,
        correct: true,
        why: It can keep using the list that it has already parsed.,
      }
    - { text: Using mobile data for most of each response, correct: true, why: Only a few headers come back. }
    - { text: Waiting for the server to answer, why: It still has to ask. Only the answer is shorter. }
    - { text: Keeping its own copy of the list, why: The copy is what makes a 304 useful. }

- id: polling-loop
  kind: order
  step: When it has changed
  ask: A display keeps one price up to date, and the price changes once. Put what it does in order.
  items:
    - {
        text: Fetch with no condition and keep the body and ETag A,
        why: "It starts with no copy, so it has nothing to compare.",
      }
    - { text: Send ETag A and get a 304, why: Nothing has changed yet. }
    - { text: Send ETag A and get a 200 with ETag B, why: "The price changed, so the body is sent." }
    - { text: Send ETag B and get a 304, why: It replaced the ETag along with the body. }

- id: two-edits-in-a-second
  kind: choice
  step: Dates work too
  ask: A stock level can change several times a second. Clients that revalidate with `If-Modified-Since` sometimes keep an old number. What fixes that?
  options:
    - {
        text: "Revalidate with the ETag, and not with the date",
        correct: true,
        why: An ETag changes with the content however quickly that happens.,
      }
    - {
        text: Add milliseconds to the date sent,
        why: "An HTTP date has whole seconds, and a server ignores one in any other form.",
      }
    - {
        text: Send the client's own clock time,
        why: "A later date hides more changes, and the client's clock may be wrong as well.",
      }
    - { text: Poll the server more often, why: Each poll would carry the same date and get the same 304. }

- id: explain-etags
  kind: recall
  step: Weak and strong
  ask: How does an ETag save bandwidth, and what is the difference between a strong and a weak one?
  answer: The server gives each version an ETag. The client sends it back in `If-None-Match`, and if it is still current the server answers 304 with no body; otherwise 200 with the new body and ETag. Either way the client waits for a response. A strong ETag promises identical bytes. A weak one, marked `W/`, promises only the same meaning, which is enough for revalidation.
  points:
    - The ETag goes back in `If-None-Match`
    - 304 has no body, but the client still waits for a response
    - Strong means the same bytes; weak means the same meaning
