- id: spreadsheet
  title: Ask for a spreadsheet
  task: The accountant wants the orders in a spreadsheet. Fetch `/orders`, with an `Accept` header that asks for CSV.
  goals:
    - say: Get the orders as CSV
      request: { method: GET, path: /orders }
      response: { status: 200, headers: { content-type: { contains: text/csv } } }
      otherwise: The accountant needs a GET for `/orders` that asks for CSV.
  hints:
    - The URL stays the same. A header says which format you want back.
    - The header is `Accept`, and the media type of CSV is `text/csv`.
    - "Type `GET /orders`, then a space, then `Accept: text/csv`."
  solution: "GET /orders Accept: text/csv"
  alternatives:
    - "curl -H 'accept: text/csv, application/json;q=0.1' {{base}}/orders"
  lazy:
    - "GET /orders Content-Type: text/csv"
    - GET /orders?format=csv
    - GET /orders.csv
  mistakes:
    - &describes-a-body
      when:
        request: { method: GET, headers: { content-type: { matches: "csv|xml" } } }
        response: { status: 200, headers: { content-type: application/json } }
      coach: "`Content-Type` describes a body that you send, so it did not change the response. Another header asks for a format."
      example: "GET /orders Content-Type: text/csv"
    - when: { request: { path: /orders }, response: { status: 406 } }
      coach: The shop has no format that your `Accept` allows. Copy a complete media type from the `available` list in the body.
      example: "GET /orders Accept: csv"
    - when: { request: { target: { matches: "^/orders.*[.=]csv" } } }
      coach: Some APIs take the format in the URL. This one keeps the URL as `/orders`, and reads the `Accept` header.
      example: GET /orders.csv
    - when: { request: { method: GET, path: /orders }, response: { status: 200 } }
      coach: Those are the orders, but `content-type` shows that they are not CSV. Ask for CSV in `Accept`, as your first choice.
      example: GET /orders
  watch: [accept, content-type, link, body]
  debrief: The shop did not need a separate URL for exports. The orders are one resource, and CSV is one representation of it. These are the first ten orders. The `link` header points to the rest.

- id: kiosk
  title: Serve a visitor
  vary:
    lang:
      - { first: de, firstName: German, second: fr, secondName: French }
      - { first: fr, firstName: French, second: de, secondName: German }
    offer: [student-discount, free-delivery]
  task: An information kiosk can read only XML. Its visitor's first choice of language is __lang.firstName__ (`__lang.first__`), and the second choice is __lang.secondName__ (`__lang.second__`). Fetch `/offers/__offer__` with one request that tells the server all of this.
  goals:
    - say: Get the offer, accepting only XML and ranking __lang.firstName__ above __lang.secondName__
      request:
        method: GET
        path: /offers/__offer__
        headers: { accept-language: { matches: '(?i)(^|,)\s*__lang.second__(-\w+)?\s*;\s*q=0\.\d*[1-9]' } }
      response: { status: 200, headers: { content-type: application/xml, content-language: __lang.first__ } }
      unless:
        any:
          # Equal weights rank nothing.
          - request: { headers: { accept-language: { matches: '^[^,]*=([\d.]+)\s*,[^,]*=\1$' } } }
          - request: &overweight
              headers: { accept-language: { matches: '(?i)q=([2-9]|1\d|1\.\d*[1-9])' } }
          - request: &offers-more-than-xml
              headers:
                accept: { matches: '(?i)(^|,)(?![^,;]*xml)[^,;]*/[^,;]*(,|$|;(?!\s*q=0(\.0*)?\s*(,|$)))' }
      otherwise: The kiosk needs a GET for `/offers/__offer__` that asks for XML and ranks two languages.
  hints:
    - Format and language each have a request header. The visitor's second choice belongs in the request too.
    - Use `Accept` and `Accept-Language`. A q-value below 1 marks a second choice.
    - "Add `Accept: application/xml` and `Accept-Language: __lang.first__, __lang.second__;q=0.5`."
  solution: "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__, __lang.second__;q=0.5"
  alternatives:
    - "GET /offers/__offer__ accept-language: __lang.second__; q=0.25, __lang.first__; q=0.9 accept: application/xml"
    - "curl -H 'Accept: application/xml' -H 'Accept-Language: __lang.first__-CH,__lang.first__;q=0.9,__lang.second__-CH;q=0.8' {{base}}/offers/__offer__"
    - "GET /offers/__offer__ Accept: application/xml, text/xml, */*;q=0 Accept-Language: __lang.first__;q=1.0, __lang.second__;q=0.5"
  lazy:
    - "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__"
    - "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__, __lang.second__"
  mistakes:
    - when: { request: { headers: { accept: { contains: text/xml } } }, response: { status: 406 } }
      coach: "`text/xml` is XML too, but this shop offers it only as `application/xml`. In the body, `available` lists the types that it has."
      example: "GET /offers/__offer__ Accept: text/xml Accept-Language: __lang.first__, __lang.second__;q=0.5"
    - when:
        any:
          - request: { headers: { accept: { contains: "accept-language:" } } }
          - request: { headers: { accept-language: { contains: "accept:" } } }
      coach: A comma continues a header's list, so your two headers were sent as one. Send them as separate headers.
      console: Put only a space between them.
      curl: Give each its own `-H`.
      example: "GET /offers/__offer__ Accept: application/xml, Accept-Language: __lang.first__, __lang.second__;q=0.5"
    - when: { request: *overweight }
      coach: The highest q-value is 1, which is also the default. Give __lang.firstName__ 1, and give __lang.secondName__ less.
      example: "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__;q=2, __lang.second__;q=0.5"
    - when:
        any:
          - request: { headers: { accept-language: { matches: '(?i)[^;\s]\s*q=' } } }
          - request: { json: { q: { present: true } } }
      coach: That `q` is not joined to its language. Join them with a semicolon, as in `__lang.second__;q=0.5`.
      example: "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__, __lang.second__ q=0.5"
    - when: { request: *offers-more-than-xml, response: { headers: { content-type: application/xml } } }
      coach: You got XML, but your `Accept` lets the server choose a format that the kiosk cannot read. List only XML.
      example: "GET /offers/__offer__ Accept: application/xml, application/json Accept-Language: __lang.first__, __lang.second__;q=0.5"
    - when:
        { request: { headers: { content-language: { present: true }, accept-language: { present: false } } } }
      coach: "`Content-Language` states the language of a body. To ask for one, use the header that starts with `Accept-`."
      example: "GET /offers/__offer__ Content-Language: __lang.first__"
    - <<: *describes-a-body
      example: "GET /offers/__offer__ Content-Type: application/xml"
    - when: { request: { path: /offers/__offer__ }, response: { status: 406 } }
      coach: The shop has no format that your `Accept` allows. That header takes complete media types, like those in the body's `available` list.
      example: "GET /offers/__offer__ Accept: xml"
    - when:
        request: { path: /offers/__offer__, headers: { accept-language: { present: true } } }
        response: { headers: { content-language: { not: __lang.first__ } } }
      coach: "`content-language` shows that the shop did not choose __lang.firstName__. `__lang.first__` needs the highest weight. Put commas between the languages."
      example: "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__;q=0.5, __lang.second__"
    - when:
        request: { method: GET, path: /offers/__offer__ }
        response: { headers: { content-language: __lang.first__, content-type: application/xml } }
      coach: You got XML in __lang.firstName__, but the request does not rank __lang.secondName__ second. It must be in the list, with a `;q=` weight above 0 and below that of __lang.firstName__.
      example: "GET /offers/__offer__ Accept: application/xml Accept-Language: __lang.first__, __lang.second__"
    - when:
        {
          request: { method: GET, path: /offers/__offer__ },
          response: { status: 200, headers: { content-language: __lang.first__ } },
        }
      coach: That is __lang.firstName__, but the kiosk cannot read this format. Ask for XML in the same request.
      example: "GET /offers/__offer__ Accept-Language: __lang.first__, __lang.second__;q=0.5"
  debrief: The server made two separate choices, and stated both. For an offer with no __lang.firstName__ text, the same headers would ask for __lang.secondName__.

- id: scanner
  title: Use less data
  vary:
    coding:
      - { code: gzip, name: gzip, other: br, otherName: Brotli, max: 280, over: 281, size: 245 }
      - { code: br, name: Brotli, other: gzip, otherName: gzip, max: 250, over: 251, size: 220 }
  task: The scanner reads JSON and CSV. It can decompress __coding.name__, but not __coding.otherName__. Fix its request for `/products`, so that the same ten products, with all their fields, arrive in at most __coding.max__ bytes.
  needs: [/products/1]
  goals:
    - say: Get the ten products in at most __coding.max__ bytes, in a format that the scanner can read
      request: { method: GET, path: /products }
      response:
        status: 200
        size: { max: __coding.max__ }
        body: &all-ten { matches: '^id,name,price,category,stock\r?\n1,(.+\r?\n){10}' }
      unless:
        request: &offers-other
          headers:
            { accept-encoding: { matches: '(?i)(\b__coding.other__\b|\*)(?!\s*;\s*q=0(\.0*)?\s*(,|$))' } }
      otherwise: The scanner needs a GET for `/products`, with all ten products and all their fields, in a format that it reads.
  hints:
    - Send the scanner's request, and look for `content-type` and `content-encoding` in the response. Did it get what it wanted?
    - One header has the wrong name, and the other has the wrong value. You need both a shorter format and compression.
    - Ask for `text/csv` in `Accept`, and for `__coding.code__` in `Accept-Encoding`.
  solution: "GET /products Accept: text/csv Accept-Encoding: __coding.code__"
  alternatives:
    - "GET /products?limit=10 Accept-Encoding: __coding.other__;q=0, __coding.code__ Accept: application/json;q=0.5, text/csv"
  lazy:
    - GET /products?limit=2
    - "GET /products Accept-Encoding: __coding.code__"
    - "GET /products Accept: text/csv Accept-Encoding: gzip, br"
    - "GET /products?fields=id Accept: text/csv"
  mistakes:
    - when: { request: { <<: *offers-other, path: /products } }
      coach: This `Accept-Encoding` allows __coding.otherName__, which the scanner cannot decompress. List only what it can use.
      example: "GET /products Accept: text/csv Accept-Encoding: br, gzip"
    - when: { request: { method: GET, headers: { content-encoding: { present: true } } } }
      coach: "`Content-Encoding` says how a body was compressed. To ask for compression, use the header that starts with `Accept-`."
      example: "GET /products Accept: text/csv Content-Encoding: gzip"
    - when:
        request: { method: GET, path: /products, headers: { content-type: text/csv, accept-encoding: zip } }
        response: { status: 200, size: { min: __coding.over__ } }
      coach: The status is 200, but the body is over __coding.max__ bytes. Compare what the scanner wanted with what it got.
      example: "GET /products Content-Type: text/csv Accept-Encoding: zip"
    - when:
        request: { method: GET, path: /products, headers: { accept-encoding: { matches: '\bzip' } } }
        response: { status: 200, headers: { content-encoding: { present: false } } }
      coach: The shop has no coding called `zip`, so it did not compress the body. Name the coding that the scanner can use.
      example: "GET /products Accept: text/csv Accept-Encoding: zip"
    - <<: *describes-a-body
      example: "GET /products Content-Type: text/csv Accept-Encoding: __coding.code__"
    - when:
        request: { method: GET, path: /products }
        response:
          {
            size: { min: __coding.over__ },
            headers: { content-encoding: __coding.code__, content-type: application/json },
          }
      coach: The body is compressed, but it is still over __coding.max__ bytes. JSON repeats every field name for every product. The scanner reads a format that does not.
      example: "GET /products Accept-Encoding: __coding.code__"
    - when:
        request: { method: GET, path: /products }
        response:
          {
            size: { min: __coding.over__ },
            body: *all-ten,
            headers: { content-encoding: { present: false } },
          }
      coach: CSV is shorter, but this is still over __coding.max__ bytes. It was not compressed.
      example: "GET /products Accept: text/csv"
  debrief: The same data now takes about __coding.size__ bytes instead of 805. The broken request got a 200 too, so check the response headers to see what the server really chose.
