- id: two-uploads
  title: Upload in two ways
  task: POST `sample/prices.csv` to `/files` in a form, as the field `file`, with the `title` Prices. Then PUT `sample/photo.png` at `/files/lamp.png` as the whole body, with a `Content-Digest`.
  order: any
  goals:
    - say: Upload `prices.csv` in a form, with its title
      state: { /files/prices.csv: { title: { caseless: Prices }, size: 22 } }
      otherwise: &two-jobs One upload is a POST to `/files`, with a multipart form. The other is a PUT to `/files/lamp.png`, with the photo as its body and a `Content-Digest`.
    - say: Store the photo as `lamp.png`, with a digest
      request:
        { method: PUT, path: /files/lamp.png, headers: { content-digest: { matches: "sha-(256|512)=:" } } }
      response: { status: 2xx }
      state: { /files/lamp.png: { size: 67 } }
      otherwise: *two-jobs
  hints:
    - for: [1]
      text: In a form, `title=…` is a text field, and `file@sample/…` attaches a file.
    - for: [1]
      text: Send `POST /files title=Prices file@sample/prices.csv`.
    - for: [2]
      text: "`@sample/…`, with nothing before it, makes the file the whole body. `{{$digest}}` is the digest of that body."
    - for: [2]
      text: "Send `PUT /files/lamp.png @sample/photo.png Content-Digest: {{$digest}}`."
  solution: |
    POST /files title=Prices file@sample/prices.csv
    PUT /files/lamp.png @sample/photo.png Content-Digest: {{$digest}}
  alternatives:
    - |
      PUT /files/lamp.png @sample/photo.png
      PUT /files/lamp.png Content-Digest: {{$digest}} @sample/photo.png
      POST /files file@sample/prices.csv
      DELETE /files/prices.csv
      curl -F file=@sample/prices.csv -F title=prices {{base}}/files
  lazy:
    - |
      POST /files title=Prices file@sample/prices.csv
      PUT /files/lamp.png @sample/photo.png
    - |
      PUT /files/prices.csv @sample/prices.csv
      PUT /files/lamp.png @sample/photo.png Content-Digest: {{$digest}}
  mistakes:
    - when: { request: { method: POST, path: /files }, response: { status: 415 } }
      coach: "`/files` takes a multipart form, with a file of a media type that it allows."
      console: Attach the file as `file@sample/prices.csv`.
      curl: Use `-F`, and add `;type=text/csv` after the file's name.
      example: POST /files title=Prices file=sample/prices.csv
    - at: 1
      when: { request: { method: PUT, path: [/files, /files/prices.csv] } }
      coach: A PUT here takes only a file's bytes, so it cannot carry the title. POST the form to `/files`. If `prices.csv` is stored already, first send `DELETE /files/prices.csv`.
      example: |
        POST /files file@sample/prices.csv
        PUT /files/prices.csv title=Prices file@sample/prices.csv
    - when: { request: { method: PUT, path: /files/*, headers: { content-type: { contains: multipart } } } }
      coach: That request sent a multipart form. A PUT here takes only the file's bytes.
      console: Put nothing before the `@`.
      curl: Use `--data-binary` instead of `-F`.
      example: PUT /files/lamp.png file@sample/photo.png
    - when:
        request: { method: POST, path: /files }
        response: { status: [201, 409] }
        unless: { request: { body: { contains: 'filename="prices.csv"' } } }
      coach: That form held a different file. The form is for `prices.csv`, and the photo needs its own PUT.
      example: POST /files title=Prices file@sample/photo.png
    - at: 1
      when: { request: { method: POST, path: /files }, response: { status: 409 } }
      coach: A file already has that name. A PUT would replace the bytes, but it cannot carry a title. Send `DELETE /files/prices.csv`, then the form again.
      example: |
        POST /files file@sample/prices.csv
        POST /files title=Prices file@sample/prices.csv
    - when: { request: { method: DELETE, path: /files/prices.csv }, response: { status: 204 } }
      coach: That name is available again. Now POST the form to `/files`, with both the title and the file.
      example: |
        POST /files file@sample/prices.csv
        DELETE /files/prices.csv
    - when:
        request: { method: PUT, path: /files/lamp.png }
        response: { status: 2xx }
        unless: { state: { /files/lamp.png: { size: 67 } } }
      coach: Those bytes are not the photo. Send the PUT again, with the photo as its body.
      console: Write `@sample/photo.png`.
      example: "PUT /files/lamp.png @sample/notes.txt Content-Digest: {{$digest}}"
    - when:
        request: { method: [POST, PUT], path: [/files, /files/prices.csv] }
        state: { /files/prices.csv: present }
        unless: { state: { /files/prices.csv: { title: { caseless: Prices }, size: 22 } } }
      coach: The stored `prices.csv` has the wrong title or contents, and a POST cannot replace it. Send `DELETE /files/prices.csv`, then the form again.
      example: POST /files file@sample/prices.csv
    - when:
        request: { method: PUT, path: /files/lamp.png, headers: { content-digest: { present: false } } }
        response: { status: 2xx }
      coach: The photo was stored, but the shop had no digest to check it against. Send it again with a `Content-Digest` header.
      example: PUT /files/lamp.png @sample/photo.png
    - when:
        {
          request: { headers: { content-digest: { present: true } } },
          response: { status: 400, json: { detail: { contains: digest } } },
        }
      coach: The shop did not accept that digest, and `detail` says why. It must be calculated from the bytes of the body.
      console: Write `{{$digest}}`, with nothing more in the braces.
      curl: The form is `sha-256=:BASE64:`, with the body's SHA-256 hash in base64.
      example: "PUT /files/lamp.png @sample/photo.png Content-Digest: {{$digest sample/photo.png}}"
  debrief: A form carries a file together with other fields. When you need to send only the file, it can be the whole body.

- id: resume
  title: Finish the download
  flow: true
  vary:
    cut:
      - { at: 640, next: 641, rest: 75 }
      - { at: 512, next: 513, rest: 203 }
      - { at: 585, next: 586, rest: 130 }
  task: Download `/files/stock-report.csv`. The connection will close early. Then get exactly the bytes that are missing, in a way that would be safe, and get no error, even if the file had changed.
  watch: [etag, if-range, content-range, repr-digest]
  needs: [/files/stock-report.csv]
  stage:
    - after: { method: GET, path: /files/stock-report.csv, status: 200 }
      response: { cut: __cut.at__ }
  goals:
    - say: Start the download
      request: { method: GET, path: /files/stock-report.csv }
      response: { status: 200, arrives: false }
      otherwise: Start with a plain `GET` of `/files/stock-report.csv`, with no range.
    - say: Get the missing bytes, if the file is still the same
      request: { method: GET, path: /files/stock-report.csv, headers: { if-range: { matches: '^"' } } }
      response: { status: 206, headers: { content-range: bytes __cut.at__-714/715 } }
      otherwise: You have the first __cut.at__ bytes of `/files/stock-report.csv`. Now fetch the rest.
  hints:
    - for: [1]
      text: Start with `GET /files/stock-report.csv`.
    - for: [2]
      text: The incomplete response tells you how many bytes arrived, and which version of the file they belong to.
    - for: [2]
      text: "`Range` starts at the first missing byte. `If-Range` carries the ETag."
    - for: [2]
      text: "Add `Range: bytes=__cut.at__-`, and `If-Range:` with the file's ETag, including its double quotes."
  solution: |
    GET /files/stock-report.csv
    GET /files/stock-report.csv Range: bytes=__cut.at__- If-Range: {{last.headers.etag}}
  alternatives:
    - |
      HEAD /files/stock-report.csv
      GET /files/stock-report.csv
      GET /files/stock-report.csv Range: bytes=__cut.next__-
      curl -r __cut.at__-714 -H 'If-Range: {{prev.headers.etag}}' {{base}}/files/stock-report.csv
  lazy:
    - |
      GET /files/stock-report.csv
      GET /files/stock-report.csv
    - |
      GET /files/stock-report.csv
      GET /files/stock-report.csv Range: bytes=__cut.at__-
    - |
      GET /files/stock-report.csv
      GET /files/stock-report.csv Range: bytes=160- If-Range: {{last.headers.etag}}
  mistakes:
    - &if-match
      at: 2
      when: { request: { method: GET, headers: { if-match: { present: true } } } }
      coach: With `If-Match`, a changed file gives you a 412 error and none of its bytes. Use the header that gets you the whole new file instead.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv Range: bytes=__cut.at__- If-Match: {{last.headers.etag}}
    - at: 2
      when:
        request: { path: /files/stock-report.csv }
        response: { status: [206, 416] }
        unless: { response: { headers: { content-range: bytes __cut.at__-714/715 } } }
      coach: That range is not the missing part. You have __cut.at__ bytes, and the first is number 0. Ask for everything after them.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv Range: bytes=__cut.next__- If-Range: {{last.headers.etag}}
    - at: 2
      when:
        request: { path: /files/stock-report.csv, headers: { if-range: { present: true } } }
        response: { status: 206 }
      coach: Those are the right bytes, but `If-Range` holds a date. A client may send a date there only if it has no ETag. Send the ETag.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv Range: bytes=__cut.at__- If-Range: {{last.headers.last-modified}}
    - at: 2
      when: { request: { path: /files/stock-report.csv }, response: { status: 206 } }
      coach: Those are the right bytes. Now add the header that gets you the whole file instead, if your version is out of date.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv Range: bytes=__cut.at__-
    - at: 2
      when:
        { request: { method: GET, path: /files/stock-report.csv, headers: { range: { present: false } } } }
      coach: With no `Range` header, you asked for the whole file again. You already have its first __cut.at__ bytes.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv
    - &bad-range
      at: 2
      when:
        {
          request: { method: GET, headers: { range: { matches: '^(?!bytes=(\d+-|-\d))' } } },
          response: { status: 200 },
        }
      coach: The server ignores a `Range` that it cannot read. It needs the unit and a hyphen, as in `bytes=20-`.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv Range: __cut.at__-
    - at: 2
      when:
        request: { method: GET, path: /files/stock-report.csv, headers: { if-range: { present: true } } }
        response: { status: 200 }
      coach: You got the whole file, so the server could not use your range or your ETag. Check both. The double quotes are part of an ETag.
      example: |
        GET /files/stock-report.csv
        GET /files/stock-report.csv Range: bytes=__cut.at__- If-Range: 9f2c41
  debrief: You fetched __cut.rest__ bytes instead of 715. To check a joined file, compare its digest with `repr-digest`.

- id: delivery-note
  title: How many lanterns?
  hideGoals: true
  flow: true
  vary:
    lanterns: [{ old: 48, now: 35 }, { old: 35, now: 52 }, { old: 60, now: 27 }]
  task: The manager asks how many lanterns are coming. Download `/files/delivery.csv`. When the connection closes early, ask for the rest in a way that is safe, and gets no error, even if the file has changed. Then send a form to `/contact`, with any `name`, and with the number in digits as its `text`.
  watch: [etag, if-range, content-range, "body:Lantern"]
  needs: [/files/delivery.csv]
  stage:
    - send:
        method: PUT
        path: /files/delivery.csv
        headers: { content-type: text/csv }
        text: "item,count\nLantern,__lanterns.old__\nKettle,12\nStapler,20\n"
    - after: { method: GET, path: /files/delivery.csv, status: 200 }
      response: { cut: 26 }
      send:
        method: PUT
        path: /files/delivery.csv
        headers: { content-type: text/csv }
        text: "item,count\nLantern,__lanterns.now__\nKettle,16\nStapler,20\n"
  goals:
    - say: Start the download
      request: { method: GET, path: /files/delivery.csv }
      response: { status: 200, arrives: false }
      remember: { tag: response.headers.etag }
      otherwise: Start with a plain `GET` of `/files/delivery.csv`, with no range.
    - say: Ask for the rest, on condition that the file is the same
      request:
        method: GET
        path: /files/delivery.csv
        headers: { range: { matches: '^bytes=26-\d*$' }, if-range: $tag }
      response: { status: 200 }
      met: Read the status of this response before you decide which bytes to use.
      otherwise: Resume `/files/delivery.csv` after the 26 bytes that you have, on condition that the file is still the same.
    - say: Send the right number of lanterns, in digits
      request: { method: POST, path: /contact }
      response: { status: 303 }
      count: { in: /messages, where: { text: { matches: '\b__lanterns.now__\b' } }, is: { min: 1 } }
      otherwise: The manager is waiting for a form at `/contact`, with a `name` and the number in `text`.
  hints:
    - for: [1]
      text: Start with `GET /files/delivery.csv`.
    - for: [2]
      text: "Send `Range: bytes=26-`, with the ETag of the incomplete response in `If-Range`. `:older` shows earlier responses."
    - for: [3]
      text: A 200 carries the whole current file, so it replaces the part that you had.
    - for: [3]
      text: Send `POST /contact name=Ada text=… --form`, with the number from the new body.
  solution: |
    GET /files/delivery.csv
    GET /files/delivery.csv Range: bytes=26- If-Range: {{last.headers.etag}}
    POST /contact name=Ada text="__lanterns.now__ lanterns" --form
  alternatives:
    - |
      GET /files/delivery.csv
      GET /files/delivery.csv Range: bytes=26-
      GET /files/delivery.csv Range: bytes=26-42 If-Range: {{prev.headers.etag}}
      POST /contact name=Ben text=__lanterns.old__ --form
      curl -F name=Ben -F 'text=Sorry: __lanterns.now__, not __lanterns.old__.' {{base}}/contact
  lazy:
    - |
      GET /files/delivery.csv
      POST /contact name=Ada text=__lanterns.old__ --form
    - |
      GET /files/delivery.csv
      GET /files/delivery.csv
      POST /contact name=Ada text=__lanterns.now__ --form
    - |
      GET /files/delivery.csv
      GET /files/delivery.csv Range: bytes=26- If-Range: {{last.headers.etag}}
      POST /contact name=Ada text=__lanterns.old__ --form
  mistakes:
    - <<: *if-match
      example: |
        GET /files/delivery.csv
        GET /files/delivery.csv Range: bytes=26- If-Match: {{last.headers.etag}}
    - at: 2
      when:
        {
          request: { path: /files/delivery.csv, headers: { if-range: { present: false } } },
          response: { status: 206 },
        }
      coach: These bytes have a different ETag from your first part, so joining them would mix two versions. Send the first ETag in `If-Range`.
      console: "`:older` shows it."
      example: |
        GET /files/delivery.csv
        GET /files/delivery.csv Range: bytes=26-
    - at: 2
      when:
        request: { method: GET, path: /files/delivery.csv, headers: { if-range: { not: $tag } } }
      coach: "`If-Range` needs the ETag that came with your 26 bytes, including its double quotes."
      console: "`:older` shows it."
      example: |
        GET /files/delivery.csv
        HEAD /files/delivery.csv
        GET /files/delivery.csv Range: bytes=26- If-Range: {{last.headers.etag}}
    - <<: *bad-range
      example: |
        GET /files/delivery.csv
        GET /files/delivery.csv Range: bytes=26 If-Range: {{last.headers.etag}}
    - when: { request: { method: POST, path: /contact }, response: { status: 415 } }
      coach: "`/contact` takes only a form, and the `Content-Type` of this request is not a form type."
      console: Add `--form`.
      curl: Send each field with `-d`, and set no `Content-Type`.
      example: POST /contact name=Ada text=__lanterns.now__
    - at: 3
      when: { request: { method: POST, path: /contact }, response: { status: 303 } }
      coach: That `text` does not have the current number in digits. Your request for the rest got a 200, so your first bytes are out of date. Send another message.
      example: |
        GET /files/delivery.csv
        GET /files/delivery.csv Range: bytes=26- If-Range: {{last.headers.etag}}
        POST /contact name=Ada text=__lanterns.old__ --form
  debrief: The supplier replaced the file between your requests. Without `If-Range`, you would have joined __lanterns.old__ lanterns from the old version to 16 kettles from the new one, and seen no error.
