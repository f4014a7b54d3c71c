- id: spreadsheet
  title: Ask for a spreadsheet
  task: The accountant wants the orders in a spreadsheet. Fetch `/orders`, with an `Accept` header that asks for CSV.
  goals:
    - say: Get the orders as CSV
      request: { method: GET, path: /orders }
      response: { status: 200, headers: { content-type: { contains: text/csv } } }
      otherwise: The accountant needs a `GET` of `/orders` that comes back as CSV.
  hints:
    - The URL stays the same. A header says which format you want back.
    - The header is `Accept`, and the media type of CSV is `text/csv`.
    - "Type `GET /orders`, then a space, then `Accept: text/csv`."
  solution: "GET /orders Accept: text/csv"
  alternatives:
    - "curl -H 'accept: text/csv, application/json;q=0.1' {{base}}/orders"
  mistakes:
    - &labels-a-body
      when:
        request: { method: GET, headers: { content-type: { matches: "csv|xml" } } }
        response: { status: 200, headers: { content-type: application/json } }
      coach: "`Content-Type` labels a body that you send, so it did not change the answer. Another header asks for a format."
      example: "GET /orders Content-Type: text/csv"
    - when: { request: { path: /orders }, response: { status: 406 } }
      coach: The shop has nothing that fits what you asked for. Copy a media type whole from the list in the body.
      example: "GET /orders Accept: csv"
    - when: { request: { target: { matches: "^/orders.*[.=]csv" } } }
      coach: Some APIs take the format in the URL. This one keeps the URL as `/orders`, and reads the `Accept` header.
      example: GET /orders.csv
    - when: { request: { method: GET, path: /orders }, response: { status: 200 } }
      coach: Those are the orders, but `content-type` shows that they are not CSV. Name the type that you want in `Accept`.
      example: GET /orders
  debrief: The shop needed no export URL. The orders are one resource, and CSV is one more representation of it. These are the first ten; `link` leads to the rest.

- id: kiosk
  title: Serve a visitor
  task: A kiosk can read only XML. Its visitor likes German best, and French less. Fetch `/offers/student-discount` in one request that tells the server all of that.
  goals:
    - say: Get the offer, accepting only XML and ranking German above French
      request:
        method: GET
        path: /offers/student-discount
        headers: { accept-language: { matches: '(^|,)\s*[Ff][Rr](-\w+)?\s*;\s*[Qq]=0\.\d*[1-9]' } }
      response: { status: 200, headers: { content-type: application/xml, content-language: de } }
      unless:
        any:
          # Equal weights rank nothing.
          - request: { headers: { accept-language: { matches: '^[^,]*=([\d.]+)\s*,[^,]*=\1$' } } }
          - request: &overweight
              headers: { accept-language: { matches: '(?i)q=([2-9]|1\d|1\.\d*[1-9])' } }
          - request: &offers-more-than-xml
              headers:
                accept: { matches: '(?i)(^|,)(?![^,;]*xml)[^,;]*/[^,;]*(,|$|;(?!\s*q=0(\.0*)?\s*(,|$)))' }
      otherwise: The kiosk needs a `GET` of `/offers/student-discount` that asks for a format and ranks two languages.
  hints:
    - Format and language each have a request header. The visitor's second choice belongs in the request too.
    - Use `Accept` and `Accept-Language`. A q-value below 1 marks a second choice.
    - "Add `Accept: application/xml`, and an `Accept-Language` that lists `de` and then `fr;q=0.5`."
  solution: "GET /offers/student-discount Accept: application/xml Accept-Language: de, fr;q=0.5"
  alternatives:
    - "GET /offers/student-discount accept-language: fr; q=0.25, de; q=0.9 accept: application/xml"
    - "curl -H 'Accept: application/xml' -H 'Accept-Language: de-DE,de;q=0.9,fr-FR;q=0.8' {{base}}/offers/student-discount"
    - "GET /offers/student-discount Accept: application/xml, text/xml, */*;q=0 Accept-Language: de;q=1.0, fr;q=0.5"
  mistakes:
    - when: { request: { headers: { accept: { contains: text/xml } } }, response: { status: 406 } }
      coach: "`text/xml` is XML too, but this shop offers it only as `application/xml`. The body lists the types that it has."
      example: "GET /offers/student-discount Accept: text/xml Accept-Language: de, fr;q=0.5"
    - when:
        any:
          - request: { headers: { accept: { contains: "accept-language:" } } }
          - request: { headers: { accept-language: { contains: "accept:" } } }
      coach: A comma continues a header's list, so your two headers went as one. Put only a space between them.
      example: "GET /offers/student-discount Accept: application/xml, Accept-Language: de, fr;q=0.5"
    - when: { request: *overweight }
      coach: A q-value goes no higher than 1, which is also the default. Leave German at that, and give French less.
      example: "GET /offers/student-discount Accept: application/xml Accept-Language: de;q=2, fr;q=0.5"
    - when:
        any:
          - request: { headers: { accept-language: { matches: '(?i)[^;\s]\s*q=' } } }
          - request: { json: { q: { present: true } } }
      coach: That `q` is not joined to its language. A semicolon joins them, as in `en;q=0.5`.
      example: "GET /offers/student-discount Accept: application/xml Accept-Language: de, fr q=0.5"
    - when: { request: *offers-more-than-xml, response: { headers: { content-type: application/xml } } }
      coach: You got XML, but your `Accept` lets the server choose a format that the kiosk cannot read. List only what it can.
      example: "GET /offers/student-discount Accept: application/xml, application/json Accept-Language: de, fr;q=0.5"
    - when:
        { request: { headers: { content-language: { present: true }, accept-language: { present: false } } } }
      coach: "`Content-Language` states the language of a body. To ask for one, use the header that starts with `Accept-`."
      example: "GET /offers/student-discount Content-Language: de"
    - <<: *labels-a-body
      example: "GET /offers/student-discount Content-Type: application/xml"
    - when: { request: { path: /offers/student-discount }, response: { status: 406 } }
      coach: The shop has nothing that fits. `Accept` takes whole media types, like those in the body. Languages have a header of their own.
      example: "GET /offers/student-discount Accept: xml"
    - when:
        request: { path: /offers/student-discount, headers: { accept-language: { present: true } } }
        response: { headers: { content-language: [en, fr] } }
      coach: "`content-language` shows that German did not win. Its code is `de`, and it needs the highest weight. Commas separate the languages."
      example: "GET /offers/student-discount Accept: application/xml Accept-Language: de;q=0.5, fr"
    - when:
        request: { method: GET, path: /offers/student-discount }
        response: { headers: { content-language: de, content-type: application/xml } }
      coach: German XML, good. But French is not ranked second. List it after a comma, with a `;q=` that is above 0 and below German's.
      example: "GET /offers/student-discount Accept: application/xml Accept-Language: de, fr"
    - when:
        {
          request: { method: GET, path: /offers/student-discount },
          response: { headers: { content-language: de } },
        }
      coach: That is German, but the kiosk cannot read this format. Ask for XML in the same request.
      example: "GET /offers/student-discount Accept-Language: de, fr;q=0.5"
  debrief: The server made two separate choices, and stated both. For an offer with no German text, the same headers would ask for French.

- id: scanner
  title: Cut the bill
  task: The scanner reads JSON and CSV. It can unpack gzip, but not brotli. Repair its request so that the same ten products, with all their fields, travel in at most 280 bytes.
  needs: [/products/1]
  goals:
    - say: Get the ten products in 280 B or less, in a form that it can read
      request: { method: GET, path: /products }
      response:
        status: 200
        size: { max: 280 }
        body: &all-ten { matches: '^id,name,price,category,stock\r?\n1,(.+\r?\n){10}' }
      unless:
        request: &offers-brotli
          headers: { accept-encoding: { matches: '(\b[Bb][Rr]\b|\*)(?!\s*;\s*[Qq]=0(\.0*)?\s*(,|$))' } }
      otherwise: The scanner needs a `GET` of `/products`, with all ten products and all their fields, in a format that it reads.
  hints:
    - Send the scanner's request, and read `content-type` and `content-encoding`. Did it get either thing that it wanted?
    - One header has the wrong name, and the other the wrong value. You need both savings, from the format and from the coding.
    - "Ask for `text/csv` in `Accept`, and for `gzip` in `Accept-Encoding`."
  solution: "GET /products Accept: text/csv Accept-Encoding: gzip"
  alternatives:
    - "GET /products?limit=10 Accept-Encoding: br;q=0, gzip Accept: application/json;q=0.5, text/csv"
  mistakes:
    - when: { request: { <<: *offers-brotli, path: /products } }
      coach: Whichever it chose this time, that lets the server choose brotli, which the scanner cannot unpack. Offer only what it can.
      example: "GET /products Accept: text/csv Accept-Encoding: gzip, br"
    - when: { request: { method: GET, headers: { content-encoding: { present: true } } } }
      coach: "`Content-Encoding` says how a body was packed. To ask for compression, use the header that starts with `Accept-`."
      example: "GET /products Accept: text/csv Content-Encoding: gzip"
    - when:
        request: { method: GET, path: /products, headers: { accept-encoding: { matches: '\bzip' } } }
        response: { status: 200, headers: { content-encoding: { present: false } } }
      coach: "The response has no `content-encoding`: the shop has no coding called `zip`, so it compressed nothing. Name the one that the scanner can unpack."
      example: "GET /products Content-Type: text/csv Accept-Encoding: zip"
    - <<: *labels-a-body
      example: "GET /products Content-Type: text/csv Accept-Encoding: gzip"
    - when:
        request: { method: GET, path: /products }
        response: { size: { min: 281 }, headers: { content-encoding: gzip, content-type: application/json } }
      coach: Compressed, and still over 280 B. JSON repeats every field's name for every product. The scanner reads a format that does not.
      example: "GET /products Accept-Encoding: gzip"
    - when:
        request: { method: GET, path: /products }
        response: { size: { min: 281 }, body: *all-ten, headers: { content-encoding: { present: false } } }
      coach: CSV is shorter, but this is still over 280 B. It came with no compression.
      example: "GET /products Accept: text/csv"
  debrief: From 805 B to about 245 B, with the same data. The faulty request got a 200 too, so check a response's headers to see what the server really chose.
