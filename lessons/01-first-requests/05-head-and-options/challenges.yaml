- id: measure-a-file
  title: How big is the report?
  task: Use `HEAD` to find the size of `/files/stock-report.csv` without downloading it.
  needs: [/files/stock-report.csv]
  watch: [content-length]
  goals:
    - say: Get the report's headers, and no body
      request: { method: HEAD, path: /files/stock-report.csv }
      response: { status: 200 }
      otherwise: Send a `HEAD` to the report's own path, `/files/stock-report.csv`.
  hints:
    - Write the request as if you were fetching the file, then change one word.
    - The method is `HEAD`, and the size comes back in `content-length`.
    - Type `HEAD`, a space, and the path from the task.
  solution: HEAD /files/stock-report.csv
  alternatives:
    - |
      GET /files
      curl -I {{base}}/files/stock-report.csv
  lazy:
    - |
      GET /files/stock-report.csv
    - |
      GET /files
  mistakes:
    - when: { request: { method: GET, path: /files/stock-report.csv } }
      coach: That was a GET, which asks for the whole file. Use `HEAD`.
      curl: The option is `-I`, with a capital letter.
      example: GET /files/stock-report.csv
    - when: { request: { method: HEAD, path: /files }, response: { status: 200 } }
      coach: That `content-length` is the size of the list of files. Add the report's name to the path.
      example: HEAD /files
    - when: { request: { method: HEAD }, response: { status: 404 } }
      coach: This is a 404, so `content-length` is the size of an error message. Check the path, including `.csv`.
      example: HEAD /files/stock-report
  debrief: "`content-length` says that the report is 715 bytes, and this response has none of them. It would be about as small for a file of 7 GB."

- id: ask-first
  title: Undo a payment
  task: The payment at `/payments/__payment.id__` was charged by mistake. First ask which methods it supports. If it can be deleted, delete it. If not, change its `status` to `refunded`.
  watch: [allow, json.status, json.detail]
  vary:
    payment:
      - { id: 2, other: /payments/1, others: [/payments/1, /payments/3] }
      - { id: 3, other: /payments/1, others: [/payments/1, /payments/2] }
      - { id: 1, other: /payments/2, others: [/payments/2, /payments/3] }
  goals:
    - say: Ask which methods it supports, without trying them
      request: { method: OPTIONS, path: /payments/__payment.id__ }
      response: { status: 2xx }
      otherwise: You have not asked `/payments/__payment.id__` which methods it supports. One method does only that.
      met: "`Allow` lists the methods that this payment supports."
    - say: Undo the payment in the way that it allows
      state: { /payments/__payment.id__: { status: refunded } }
      otherwise: Payment __payment.id__ is not undone yet. Its `Allow` header tells you whether to delete it or to change it.
  forbid:
    - when:
        request: { method: PATCH, path: __payment.others__ }
        response: { status: 200, json: { status: refunded } }
      coach: That refunded a different payment, and a refund cannot be undone. The mistake was payment __payment.id__.
      example: PATCH __payment.other__ status=refunded
    - at: 1
      when:
        {
          request: { method: PATCH, path: /payments/__payment.id__ },
          state: { /payments/__payment.id__: { status: refunded } },
        }
      coach: That refunded the payment, but the task is to ask first, with the method that only asks. A refund cannot be undone.
      example: PATCH /payments/__payment.id__ status=refunded
  hints:
    - for: [1]
      text: "One method asks about a resource and does not change it. The answer is in a header."
    - for: [1]
      text: "Send `OPTIONS` to the payment's path, and read `allow`."
    - for: [2]
      text: "`allow` lists `PATCH` and no `DELETE`. So PATCH the payment with `status=refunded`."
  solution: |
    OPTIONS /payments/__payment.id__
    PATCH /payments/__payment.id__ status=refunded
  alternatives:
    - |
      DELETE /payments/__payment.id__
      curl -i -X OPTIONS {{base}}/payments/__payment.id__
      PATCH /payments/__payment.id__ {"status": "refunded"}
  lazy:
    - |
      PATCH /payments/__payment.id__ status=refunded
    - |
      DELETE /payments/__payment.id__
      PATCH /payments/__payment.id__ status=refunded
  mistakes:
    - at: 1
      when: { request: { path: /payments/__payment.id__ }, response: { status: 405 } }
      coach: A 405 lists the methods too, but you had to try a method to get it, and on another resource that method could succeed. Which method only asks?
      example: DELETE /payments/__payment.id__
    - when: { request: { path: /payments/__payment.id__ }, response: { status: 405 } }
      coach: That method is not in the `allow` header. Pick the one there that changes a field.
      example: |
        OPTIONS /payments/__payment.id__
        PUT /payments/__payment.id__ status=refunded
    - at: 1
      when: { request: { method: OPTIONS }, unless: { request: { path: /payments/__payment.id__ } } }
      coach: That asked about another path. Each resource has its own list, so ask `/payments/__payment.id__` itself.
      example: OPTIONS /payments
    - at: 1
      when: { request: { method: HEAD, path: /payments/__payment.id__ } }
      coach: HEAD returns the headers of a GET, and here `allow` is not among them. Another method asks what a resource supports.
      example: HEAD /payments/__payment.id__
    - at: 2
      when: { request: { method: PATCH, path: /payments/__payment.id__ }, response: { status: 4xx } }
      coach: PATCH is allowed, but that one was refused. Send a JSON body with only `status`, set to `refunded`.
      example: |
        OPTIONS /payments/__payment.id__
        PATCH /payments/__payment.id__ status=refund
  debrief: "`Allow` had no `DELETE`: this shop keeps a record of every payment. OPTIONS tells you so with no risk of removing one."

- id: short-backup
  title: Find the incomplete backup
  task: "`/files` should hold three backups of the same size: `mon.txt`, `tue.txt` and `wed.txt`. But one is missing, and one is incomplete. Real backups are huge, so do not download any. Check each of the three at its own path, then delete the incomplete one."
  stage:
    - send:
        method: PUT
        path: /files/__day.whole__.txt
        headers: { content-type: text/plain }
        text: |
          Sample backup, part 1 of 4: the products.........
          Sample backup, part 2 of 4: the users............
          Sample backup, part 3 of 4: the orders...........
          Sample backup, part 4 of 4: the payments.........
    - send:
        method: PUT
        path: /files/__day.short__.txt
        headers: { content-type: text/plain }
        text: |
          Sample backup, part 1 of 4: the products.........
          Sample backup, part 2 of 4: the users............
          Sample backup, part 3 of 4: the orders...........
  order: any
  hideGoals: true
  flow: true
  watch: [content-length]
  vary:
    day:
      - { missing: mon, whole: tue, short: wed }
      - { missing: wed, whole: mon, short: tue }
      - { missing: tue, whole: wed, short: mon }
      - { missing: mon, whole: wed, short: tue }
  goals:
    - say: Check `__day.missing__.txt` at its own path
      request: { method: HEAD, path: /files/__day.missing__.txt }
      response: { status: 404 }
      met: The `404` shows that this backup is missing.
      otherwise: &check Ask each backup, at its own path under `/files`, for a status and a size with no body.
    - say: Check `__day.whole__.txt` at its own path
      request: { method: HEAD, path: /files/__day.whole__.txt }
      response: { status: 200 }
      met: This backup exists, and `content-length` is its size.
      otherwise: *check
    - say: Check `__day.short__.txt` at its own path
      request: { method: HEAD, path: /files/__day.short__.txt }
      response: { status: 200 }
      met: This backup exists, and `content-length` is its size.
      otherwise: *check
    - say: Delete the incomplete backup
      state: { /files/__day.short__.txt: absent }
      otherwise: Two of the backups exist. Compare their sizes, and remove the one that has bytes missing.
  forbid:
    - when:
        {
          request: { method: GET, path: [/files/__day.whole__.txt, /files/__day.short__.txt] },
          response: { status: 200 },
        }
      coach: That downloaded the backup. Another method returns its status and size with no body.
      example: GET /files/__day.whole__.txt
    - at: 3
      when: { request: { method: DELETE, path: /files/__day.short__.txt }, response: { status: 204 } }
      coach: You deleted that backup before checking it at its own path, and now it cannot be checked.
      example: DELETE /files/__day.short__.txt
    - when:
        request: { method: DELETE, path: /files/* }
        response: { status: 204 }
        unless: { request: { path: /files/__day.short__.txt } }
      coach: That file was not the incomplete backup, and now it is gone. The incomplete one is the smaller of the two that exist.
      example: DELETE /files/__day.whole__.txt
    - when: { request: { method: [PUT, POST], path: [/files, /files/*] }, response: { status: 2xx } }
      coach: That wrote a file. The job is to check the backups as they are, and to remove one.
      example: "PUT /files/__day.missing__.txt Content-Type: text/plain --raw hello"
  hints:
    - for: [1, 2, 3]
      text: "For each backup you need two facts: whether it exists, and how big it is. One request gives both."
    - for: [1, 2, 3]
      text: "Send `HEAD` to each backup. Start with `HEAD /files/mon.txt`."
    - for: [4]
      text: "Compare `content-length` only where the status is 200. `DELETE` the smaller of those two files."
  solution: |
    HEAD /files/__day.missing__.txt
    HEAD /files/__day.whole__.txt
    HEAD /files/__day.short__.txt
    DELETE /files/__day.short__.txt
  alternatives:
    - |
      GET /files
      curl -I {{base}}/files/__day.short__.txt
      HEAD /files/__day.whole__.txt
      DELETE /files/__day.short__.txt
      HEAD /files/__day.missing__.txt
  lazy:
    - |
      GET /files
      DELETE /files/__day.short__.txt
    - |
      HEAD /files/mon.txt
      HEAD /files/tue.txt
      HEAD /files/wed.txt
      DELETE /files/__day.missing__.txt
  mistakes:
    - when: { request: { method: DELETE, path: /files/__day.missing__.txt } }
      coach: That backup is missing, so there is nothing to delete. On a 404, `content-length` is the size of the error message.
      example: |
        HEAD /files/__day.missing__.txt
        DELETE /files/__day.missing__.txt
    - when: { request: { method: OPTIONS, path: /files/* } }
      coach: OPTIONS lists methods. It gives no size, and this shop answers it even for a file that is not there.
      example: OPTIONS /files/__day.missing__.txt
    - at: 1
      when: { request: { method: GET, path: /files/__day.missing__.txt } }
      coach: A GET downloads a backup if it exists. Use the method that never returns a body.
      example: GET /files/__day.missing__.txt
    - at: [1, 2, 3]
      when: { request: { method: GET, path: /files }, response: { status: 200 } }
      coach: This shop's list shows sizes, but many servers have no such list. Ask each backup at its own path too.
      example: GET /files
    - when:
        response: { status: 404 }
        unless:
          {
            request:
              { path: [/files/__day.missing__.txt, /files/__day.whole__.txt, /files/__day.short__.txt] },
          }
      coach: That 404 says nothing about the backups. The path of each is `/files/` and then its name, including `.txt`.
      example: HEAD /__day.whole__.txt
  debrief: "`__day.whole__.txt` had 200 bytes, and `__day.short__.txt` had 150. The `content-length` for `__day.missing__.txt` came with a 404, so it was the size of an error message and not of a file."
