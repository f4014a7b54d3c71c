- id: weights-not-order
  kind: predict
  step: First choice, second choice
  ask: The shop has every product as JSON, XML and CSV.
  request: "GET /products/4 Accept: text/csv;q=0.9, application/xml, application/json;q=0.2"
  header: Content-Type
  answer: application/xml
  accept: [xml]
  why: XML has no `q`, so its weight is 1, which is higher than 0.9. The order of the list does not change that.

- id: no-such-format
  kind: predict
  step: When nothing fits
  ask: The shop has users as JSON, XML and CSV, and never sends a default format in place of the one you ask for.
  request: "GET /users/1 Accept: text/html"
  answer: 406
  why: The user exists, but in no format that you accept. A 415 would be about a body that you sent.

- id: wrong-header
  kind: repair
  step: When nothing fits
  ask: This request is meant to fetch user 3 as XML, but JSON comes back. Repair it.
  request: "GET /users/3 Content-Type: application/xml"
  goals:
    - say: Get user 3 as XML
      request: { method: GET, path: /users/3 }
      response: { status: 200, headers: { content-type: application/xml } }
      otherwise: That did not get user 3 as XML. Which header is about the body that you get back?
  solution: "GET /users/3 Accept: application/xml"
  lazy:
    - "GET /users/3 Content-Type: text/xml"
    - GET /users/3?format=xml
  why: "`Content-Type` describes a body that you send. `Accept` asks for the format of the one that you get back."

- id: which-language
  kind: choice
  step: In your language
  ask: "Your app asks for Italian in `Accept-Language`, and gets a 200. What can it conclude about the text?"
  options:
    - text: It is not certain to be Italian, because the server can send a default
      correct: true
      why: A server may use a default language. `Content-Language` says which one it sent.
    - text: It is Italian, because otherwise the status would be 406
      why: A server may send a 406, but it may also send another language with a 200.
    - text: It may be a translation, because the header turns that on
      why: The header does not turn on translation. It tells the server which languages you prefer.
    - text: It is Italian or English, because English is HTTP's default
      why: HTTP has no default language. Each server chooses its own.

- id: gzipped-json
  kind: multiple
  step: Fewer bytes
  ask: A server compresses its JSON with gzip, but only for clients that ask for that. Which headers belong in a compressed response that caches may store?
  options:
    - text: "`Content-Type: application/json`"
      correct: true
      why: The media type describes the body after it is decompressed.
    - text: "`Content-Encoding: gzip`"
      correct: true
      why: It tells the client how to decompress the body.
    - text: "`Vary: Accept-Encoding`"
      correct: true
      why: It stops a cache from giving gzip to a client that did not ask for it.
    - text: "`Content-Type: application/x-gzip`"
      why: That describes a gzip file. A content coding does not change the media type.
    - text: "`Vary: Content-Encoding`"
      why: "`Vary` lists request headers, and the client asked with `Accept-Encoding`."

- id: wrong-language-from-cache
  kind: choice
  step: Caches and Vary
  ask: A page comes in French or German at one URL. Since a cache was put in front of the server, German visitors sometimes get French. Which response header is missing?
  options:
    - text: "`Vary: Accept-Language`"
      correct: true
      why: It tells the cache to reuse a copy only for requests whose `Accept-Language` matches.
    - text: "`Vary: Content-Language`"
      why: "`Vary` lists the request headers that the choice depends on, and visitors ask with `Accept-Language`."
    - text: "`Content-Language: fr`"
      why: That describes this body. It does not tell a cache that other requests get other bodies.
    - text: "`Accept-Language: de, fr`"
      why: That is a request header, in which a client says what it prefers.

- id: one-etag-for-both
  kind: choice
  step: Caches and Vary
  ask: Your server gives each response an ETag that names its exact bytes. Now it will also send the same JSON in gzip. Which ETag should the gzip response have?
  options:
    - text: A different ETag, because the bytes differ
      correct: true
      why: The coding is part of the representation, so an ETag for exact bytes must change with it.
    - text: The same ETag, because the JSON is the same
      why: The data is the same, but the bytes are not. A client could confuse the two responses.
    - text: The same ETag, if the response also has `Vary`
      why: "`Vary` is needed too, but it does not let one such ETag name two different bodies."
    - text: No ETag, because a compressed body cannot have one
      why: A compressed representation can have an ETag like any other.

- id: explain-negotiation
  kind: recall
  step: Recap
  ask: How can one URL serve different formats and languages, and what happens when the server has nothing that the client asked for?
  answer: The client lists what it can use in `Accept`, `Accept-Language` and `Accept-Encoding`, ranked with q-values. The server picks a representation, describes it with the matching `Content-` headers, and names the request headers that mattered in `Vary`. If nothing fits, it answers 406 or sends a default.
  points:
    - The client asks with the `Accept` headers, ranked by q-values
    - The server states its choice in `Content-` headers, and sends `Vary` for caches
    - No match means a 406 or a default
