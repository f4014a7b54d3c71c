- id: ampersand-in-a-form
  kind: choice
  step: What a form sends
  ask: A script builds a urlencoded body itself, and sends `name=Ada&text=salt&pepper`. The message is saved as "salt". What should it have sent as the text?
  options:
    - text: "`salt%26pepper`"
      correct: true
      why: An `&` starts the next field, so one inside a value must be percent-encoded.
    - text: '`"salt&pepper"`'
      why: Quotes are ordinary characters in a form. The `&` would still end the field.
    - text: "`salt%20&%20pepper`"
      why: That adds two spaces. The `&` still ends the field.
    - text: "`salt&amp;pepper`"
      why: That is how HTML writes it. In a form, its `&` still ends the field.

- id: lost-boundary
  kind: repair
  step: A form with a file
  ask: This request is meant to upload `sample/prices.csv` in a form, but it gets a 400. Repair it.
  request: "POST /files file@sample/prices.csv Content-Type: multipart/form-data"
  goals:
    - say: Upload the file in a form
      request: { method: POST, path: /files }
      response: { status: 201, json: { id: prices.csv, size: 22 } }
      otherwise: The form did not store `prices.csv`. What does the server need to split the body, and who knows it?
  solution: POST /files file@sample/prices.csv
  lazy:
    - PUT /files/prices.csv @sample/prices.csv
    - "POST /files file@sample/prices.csv Content-Type: multipart/form-data; boundary=x"
  why: A multipart `Content-Type` must name the boundary. The client chooses the boundary, so let it write the header.

- id: who-chose-it
  kind: multiple
  step: Never trust an upload
  ask: Your API takes profile pictures. Which of these should it do with each upload?
  options:
    - text: Refuse a file that is above a size limit
      correct: true
      why: Without a limit, one sender can fill your disk.
    - text: Check that the bytes match the media type
      correct: true
      why: The sender chooses the media type, so check the content too.
    - text: Allow only a list of image types
      correct: true
      why: Other types, such as HTML, can run scripts in a browser.
    - text: Refuse a file name that has a folder in it
      correct: true
      why: A name such as `../app.js` could overwrite one of your own files.
    - text: Trust a file whose name ends in `.png`
      why: The sender chooses the name. A script can be called `me.png`.

- id: what-a-digest-shows
  kind: choice
  step: Did it arrive intact?
  ask: You download a file, and its bytes match the `Content-Digest` that came with it. What have you learned?
  options:
    - text: Nothing damaged the file by accident on its way
      correct: true
      why: Damaged bytes would give a different digest.
    - text: No attacker changed its bytes in transit
      why: Anyone who can change the body can calculate a new digest for it.
    - text: Nobody else could read it in transit
      why: A digest hides nothing. It does not encrypt the body.
    - text: It probably contains no harmful code
      why: A harmful file has a correct digest like any other file.

- id: count-the-bytes
  kind: predict
  step: Part of a file
  ask: "`terms.txt` has 200 bytes, and the shop supports ranges."
  request: "GET /files/terms.txt Range: bytes=10-19"
  header: Content-Length
  answer: "10"
  why: Both ends are included, so 10 to 19 is ten bytes. `Content-Length` counts this body, not the whole file.

- id: nothing-left
  kind: predict
  step: Part of a file
  ask: A client already has all 200 bytes of `terms.txt`, and asks for the rest anyway. The shop supports ranges.
  request: "GET /files/terms.txt Range: bytes=200-"
  answer: 416
  why: Bytes are numbered from 0, so the last is number 199. A range that starts after it cannot be satisfied.

- id: resume-gets-200
  kind: choice
  step: Resume a download
  ask: You have the first 5 MB of a video, and ask for the rest with `Range` and `If-Range`. The response is `200 OK`. What do you do with its body?
  options:
    - text: Keep it, and delete your 5 MB
      correct: true
      why: A 200 carries the whole file. Either the file changed, or the server ignored the range.
    - text: Add it to the end of your 5 MB
      why: Only a 206 carries a part. This body starts at byte 0.
    - text: Skip the first 5 MB of this body and add the rest
      why: The file may have changed, and then you would mix two versions.
    - text: Ignore it and wait for a 206
      why: Nothing more is coming, and this is already the whole current file.

- id: explain-resume
  kind: recall
  step: Resume a download
  ask: A large download stops after 1,000 bytes. How does a client finish it safely, and check the result?
  answer: "It sends `Range: bytes=1000-`, with the first response's strong ETag in `If-Range`. On a 206 it joins the parts. On a 200 it has been sent the whole current file, and discards its part. If the server gave a digest of the whole file, it compares that with the digest of its copy."
  points:
    - "`Range` starts at byte 1000, since bytes count from 0"
    - "`If-Range` with a strong ETag protects against a changed file"
    - 206 means join, and 200 means replace
    - A digest of the whole file checks the result
