- id: narrow-a-list
  title: Fill the home page
  task: The home page has space for __limit__ __category.name__ products. Fetch `/products` with a query that sets `category` to `__category.name__` and `limit` to __limit__.
  watch: [json.data.0.category, json.meta.limit, json.detail]
  vary:
    category:
      - { name: furniture, capital: Furniture }
      - { name: lighting, capital: Lighting }
      - { name: electronics, capital: Electronics }
    limit: ["3", "4", "5"]
  goals:
    - say: Get a list of __limit__ __category.name__ products
      request:
        {
          method: GET,
          path: /products,
          query: { category: { caseless: __category.name__ }, limit: __limit__ },
        }
      response: { status: 200 }
      otherwise: The query goes directly after `/products`, and needs both `category=__category.name__` and `limit=__limit__`.
  hints:
    - The query is part of the URL, so there are no spaces in it.
    - A `?` starts the query, and `&` joins one `name=value` to the next.
    - Start with `GET /products?category=__category.name__`, and join `limit=__limit__` to it.
  solution: GET /products?category=__category.name__&limit=__limit__
  alternatives:
    - GET /products limit==__limit__ category==__category.capital__
    - curl '{{base}}/products?limit=__limit__&category=__category.name__'
  lazy:
    - |
      GET /products?limit=__limit__
    - |
      GET /products category=__category.name__ limit=__limit__
  mistakes:
    - when: { request: { method: GET, path: /products, body: { present: true } } }
      coach: That GET had a body, which the shop ignored. Put the parameters in the URL's query.
      console: Fields after a space make a body, so write the path and the query with no spaces.
      curl: "`-d` makes a body unless you add `-G`."
      example: GET /products category=__category.name__ limit=__limit__
    - when: { request: { target: { matches: '\?.*\?' } } }
      coach: Only the first `?` starts the query. The second became part of a value. Join parameters with `&`.
      example: GET /products?category=__category.name__?limit=__limit__
    - when: { request: { target: { matches: "^/products[/&][^?]*(__category.name__|category|limit)" } } }
      coach: The server read that as a longer path. The path is only `/products`, and a `?` after it starts the query.
      example: GET /products/__category.name__
    - when: { request: { method: GET, path: /products }, response: { status: 422 } }
      coach: The shop could not use one of those parameters, and `detail` says which. You need `category` and `limit`.
      example: GET /products?catgory=__category.name__&limit=__limit__
    - when:
        request:
          { path: /products, query: { category: { caseless: __category.name__ }, limit: { present: false } } }
      coach: The category is right, but no `limit` arrived. Add it after an `&`.
      curl: Put the URL in quotes, or the shell ends the command at the `&`.
      example: GET /products?category=__category.name__
  debrief: The path stayed `/products`, and the query chose the part of it that you wanted. The order of those two parameters makes no difference.

- id: each-in-its-place
  title: A customer moves
  task: __user.name__, who is user __user.id__, has moved to __city__. She reads German (`de`) and pays in `USD`. Do these in any order, and choose where each value goes.
  needs: [/users/__user.id__]
  order: any
  vary:
    user:
      - { id: 7, name: Gia, email: gia@example.com }
      - { id: 5, name: Eva, email: eva@example.com }
      - { id: 9, name: Ines, email: ines@example.com }
    city: [Berlin, Vienna, Zurich]
  goals:
    - say: Fetch the offer `student-discount` in German
      request: { method: GET, path: /offers/student-discount }
      response: { status: 200, headers: { content-language: de } }
      otherwise: &which-place Choose a goal that you have not met yet. Is its value a fact about the sender, something for the client to keep, or data to store?
    - say: Make `GET /preferences` answer `USD`
      request: { method: GET, path: /preferences }
      response: { status: 200, json: { currency: USD } }
      otherwise: *which-place
    - say: Change her `city` to __city__, and keep her name and email
      state:
        /users/__user.id__:
          {
            <<: &unchanged { name: __user.name__ Example, email: __user.email__ },
            city: { caseless: __city__ },
          }
      otherwise: *which-place
  forbid:
    - when:
        request: { method: [PUT, PATCH, DELETE], path: /users/* }
        response: { status: 2xx }
        unless: { request: { path: /users/__user.id__ } }
      coach: That went to another user's path. __user.name__ is user __user.id__.
      example: PATCH /users/1 city=__city__
  hints:
    - for: [1, 2, 3]
      text: "None of these values goes in a query. One describes the reader, one is kept by the client, and one is stored by the shop."
    - for: [1]
      text: "GET the offer under `/offers`, with the header `Accept-Language: de`."
    - for: [2]
      text: "The currency goes in a cookie. PUT `currency=USD` to `/preferences`, then GET it."
    - for: [3]
      text: "The city goes in a body. PATCH user __user.id__ with `city=__city__`."
  solution: |
    GET /offers/student-discount Accept-Language: de
    PUT /preferences currency=USD
    GET /preferences
    PATCH /users/__user.id__ city=__city__
  alternatives:
    - |
      PUT /users/__user.id__ {"name": "__user.name__ Example", "email": "__user.email__", "city": "__city__"}
      GET /preferences Cookie: currency=USD
      curl -H 'accept-language: de-DE' {{base}}/offers/student-discount
  lazy:
    - |
      GET /offers/student-discount?language=de
      GET /preferences?currency=USD
      PATCH /users/__user.id__?city=__city__
  mistakes:
    - at: 1
      when:
        request:
          { method: GET, path: /offers/student-discount, headers: { accept-language: { present: true } } }
        response: { status: 200 }
      coach: That is the right header, and only its value is wrong. It takes a language's code, and the code for German is `de`.
      example: "GET /offers/student-discount Accept-Language: German"
    - at: 1
      when: { request: { method: GET, path: /offers/student-discount }, response: { status: [200, 422] } }
      coach: That is the right offer, but it did not come in German. This shop takes the language from a header, as a code such as `de`.
      example: GET /offers/student-discount?language=de
    - at: 2
      when:
        { request: { method: PUT, path: /preferences }, response: { status: 200, json: { currency: USD } } }
      coach: The shop has given you the cookie. Now GET `/preferences`, and send the cookie with it.
      console: The console adds it for you.
      example: PUT /preferences currency=USD
    - at: 2
      when: { request: { method: GET, path: /preferences }, response: { status: 200 } }
      coach: "`/preferences` reads only a cookie, and none with `USD` arrived. Ask the shop to set one, or write the `Cookie` header yourself."
      example: GET /preferences?currency=USD
    - at: 2
      when: { request: { path: /preferences }, response: { status: 4xx } }
      coach: To set the cookie, `/preferences` takes a PUT, with `currency` in a JSON body and its value in upper case.
      example: PATCH /preferences currency=USD
    - at: 3
      when: { request: { path: /users/__user.id__, query: { city: { present: true } } } }
      coach: You put the city in the query. Data for the shop to store goes in the body of a request that changes the user.
      example: PATCH /users/__user.id__?city=__city__
    - when: { request: { method: [PUT, PATCH], path: /users/__user.id__, json: { City: { present: true } } } }
      coach: The body is the right place, but upper and lower case are different in a field's name. Write `city`, all in lower case.
      example: PATCH /users/__user.id__ City=__city__
    - when:
        {
          request: { method: PATCH, path: /users/__user.id__, body: { present: true } },
          response: { status: 422 },
        }
      coach: The body is the right place, and `detail` says what the shop refused. The only field to send is `city`.
      example: PATCH /users/__user.id__ town=__city__
    - &partial-put
      when: { request: { method: PUT, path: /users/* }, response: { status: 422 } }
      coach: PUT replaces the user, so it needs a whole, valid one. PATCH changes only the fields that you send.
      example: PUT /users/__user.id__ city=__city__
    - when:
        request: { method: [PUT, PATCH], path: /users/__user.id__ }
        response: { status: 200 }
        unless: { state: { /users/__user.id__: *unchanged } }
      coach: Her name or email has changed. They were `__user.name__ Example` and `__user.email__`. Put them back.
      console: Or start again with `:reset`.
      example: PUT /users/__user.id__ name=__user.name__ email=__user.email__ city=__city__
  debrief: Each path named a resource. The language went in a header, the currency in a cookie, and the data to store in a body.

- id: awkward-name
  title: Fetch the advertisement
  task: A colleague saved an advertisement under `/files`, and named it `__file.n__% __file.word__?.txt`. Nobody can open it. Fetch it.
  console: If you have forgotten the codes, the last hint lists them.
  vary:
    file:
      - { n: "50", word: "off", text: Half price on lanterns }
      - { n: "30", word: less, text: Lower prices on kettles }
      - { n: "15", word: extra, text: More tea in every box }
  stage:
    - send:
        method: PUT
        path: /files/__file.n__%25%20__file.word__%3F.txt
        headers: { content-type: text/plain; charset=utf-8 }
        text: __file.text__
  goals:
    - say: Fetch the file called `__file.n__% __file.word__?.txt`
      request: { method: GET, path: /files/* }
      response: { status: 200, body: { contains: __file.text__ } }
      otherwise: The file's path is `/files/` and then its exact name, written so that every character arrives as data.
  forbid:
    - when: { request: { method: [PUT, DELETE], path: /files/* }, response: { status: 2xx } }
      coach: That changed the shop's files, and you only need to read one.
      example: DELETE /files/__file.n__%25%20__file.word__%3F.txt
  hints:
    - Three characters of that name cannot go into a path as they are.
    - Percent-encode the `%`, the space and the `?`. Leave the other characters as they are.
    - "`%` becomes `%25`, the space becomes `%20` and `?` becomes `%3F`. The path starts `/files/__file.n__%25`."
  solution: GET /files/__file.n__%25%20__file.word__%3F.txt
  alternatives:
    - |
      GET /files
      curl {{base}}/files/__file.n__%25%20__file.word__%3f%2Etxt
  lazy:
    - |
      GET /files
    - |
      GET /files/__file.n__%%20__file.word__?.txt
  mistakes:
    - when: { request: { target: { matches: "^/files/[^?]*%(?![0-9A-Fa-f]{2})" } } }
      coach: In a URL, `%` starts a two-digit code, but one `%` in your path has no code after it. A real percent sign must be encoded too.
      example: GET /files/__file.n__%%20__file.word__?.txt
    - when: { request: { target: { matches: '^/files/__file.n__[^?]*\?' } }, response: { status: 404 } }
      coach: The `?` ended the path, so the server looked for a shorter name. That character has to be encoded too.
      example: GET /files/__file.n__%25%20__file.word__?.txt
    - when: { request: { target: { matches: '^/files/__file.n__[^?]*\+' } } }
      coach: A `+` means a space only in a query. In a path it is a plus sign, so use the code for a space.
      example: GET /files/__file.n__%25+__file.word__%3F.txt
    - when: { request: { target: { matches: "^/files/__file.n__%20" } } }
      coach: "`%20` is the space alone, so that name has no percent sign after `__file.n__`. The sign needs a code of its own."
      example: GET /files/__file.n__%20__file.word__%3F.txt
    - when: { request: { target: { matches: "^/files/__file.n__.*%25(25|20|3[Ff])" } } }
      coach: Part of that was encoded twice, and the server decodes only once. Leave the `%` that starts a code as it is.
      example: GET /files/__file.n__%2525%2520__file.word__%253F.txt
    - when: { request: { path: /files/* }, response: { status: 404 } }
      coach: No file has that name. Go through `__file.n__% __file.word__?.txt` one character at a time, and keep or encode each one.
      example: GET /files/__file.n__%25__file.word__%3F.txt
  debrief: The server found the end of the path first, and decoded it afterwards. That is how `%3F` can be part of a name, where an unencoded `?` would start the query.

- id: missing-customer
  title: Find Kim
  task: Kim has an account with the email `kim+shop@example.com`, but the tool finds nobody. Repair its request, so that the `email` parameter finds Kim. Then change Kim's `city` to __city__, and nothing else.
  needs: [/users/__id__]
  stage:
    - send:
        {
          method: PUT,
          path: /users/__id__,
          json: { name: Kim Example, email: kim+shop@example.com, city: Oslo },
        }
  order: any
  hideGoals: true
  watch: [json.data.0.id, json.meta.total, json.query.email, json.city, json.detail]
  vary:
    id: [807, 342, 615]
    city: [Lima, Pune, Osaka]
  goals:
    - say: Find Kim by email
      request: { method: GET, path: /users, query: { email: { caseless: kim+shop@example.com } } }
      response: { status: 200, json: { data.0.id: __id__ } }
      met: This time the server received the `+`, and found Kim.
      otherwise: The search by `email` has not found Kim yet. To see how the server reads a query, send the same one to `/echo`.
    - say: Change Kim's city, and keep the name and email
      state:
        /users/__id__:
          { <<: &kim { name: Kim Example, email: kim+shop@example.com }, city: { caseless: __city__ } }
      otherwise: Kim's `city` is not __city__ yet. Send the new city in a JSON body, to Kim's own path under `/users`.
  forbid:
    - when:
        request: { method: [POST, PUT, PATCH, DELETE], path: [/users, /users/*] }
        response: { status: 2xx }
        unless: { request: { path: /users/__id__ } }
      coach: That request changed something other than Kim's account. Find the account first, and use its `id`.
      example: PATCH /users/1 city=__city__
  hints:
    - for: [1]
      text: "Send the tool's query to `/echo`, and read the email that arrives."
    - for: [1]
      text: "In a query, an unencoded `+` is read as a space."
    - for: [1]
      text: "Write the `+` as `%2B`, or add the parameter with `email==`."
    - for: [2]
      text: "The search gives you Kim's `id`. PATCH that user with `city=__city__`."
  solution: |
    GET /users?email=kim%2Bshop@example.com
    PATCH /users/__id__ city=__city__
  alternatives:
    - |
      GET /echo?email=kim+shop@example.com
      GET /users email==kim+shop@example.com
      PUT /users/__id__ name="Kim Example" email=kim+shop@example.com city=__city__
    - |
      GET /users?q=kim
      PATCH /users/__id__ {"city": "__city__"}
      curl -G --data-urlencode email=kim+shop@example.com {{base}}/users
  lazy:
    - |
      PATCH /users/807 city=__city__
    - |
      GET /users?q=kim
      PATCH /users/__id__ city=__city__
  mistakes:
    - when: { request: { method: [PUT, PATCH], path: /users/__id__, query: { city: { present: true } } } }
      coach: That is Kim's path, but you put the city in the query. Data for the shop to store goes in the body.
      console: Write `city=__city__` after a space, with no `?`.
      example: PATCH /users/__id__?city=__city__
    - when: { request: { method: PATCH, path: /users/__id__ }, response: { status: [400, 415, 422] } }
      coach: That is Kim's path, but the shop refused the request, and `detail` says why. Send a JSON body with only `city` in it.
      example: PATCH /users/__id__ town=__city__
    - at: 1
      when: { request: { method: GET, path: /users, query: { email: { caseless: kim shop@example.com } } } }
      coach: The list is empty, so no user has the email that the server searched for. Send the same query to `/echo` to see which email it received.
      example: GET /users?email=kim+shop@example.com
    - at: 1
      when: { request: { path: /echo, query: { email: { caseless: kim shop@example.com } } } }
      coach: Compare the `email` in that answer with Kim's, one character at a time.
      example: GET /echo?email=kim+shop@example.com
    - at: 1
      when: { request: { method: GET, path: /users, body: { present: true } } }
      coach: That GET had a body, which the shop ignored. The email belongs in the query.
      console: After a space, `=` makes a body field and `==` makes a query parameter.
      example: GET /users email=kim+shop@example.com
    - at: 1
      when: { request: { method: GET, path: /users, query: { email: { contains: "%2B" } } } }
      coach: That was encoded twice, so the server searched for an email with `%2B` in it. Encode it only once.
      console: "`==` encodes the value for you."
      curl: "`--data-urlencode` encodes the value for you."
      example: GET /users email==kim%2Bshop@example.com
    - at: 1
      when: { request: { method: GET, path: /users }, response: { json: { data.0.id: __id__ } } }
      coach: That found Kim another way. The tool searches by `email`, so make that search find Kim too.
      example: GET /users?q=kim
    - when: { request: { method: [PUT, PATCH], path: /users }, response: { status: 405 } }
      coach: With or without a query, `/users` is the collection. To change one user, put that user's `id` in the path.
      example: PATCH /users?email=kim%2Bshop@example.com city=__city__
    - <<: *partial-put
      example: PUT /users/__id__ city=__city__
    - when:
        request: { method: [PUT, PATCH], path: /users/__id__ }
        response: { status: 200 }
        unless: { state: { /users/__id__: *kim } }
      coach: The name or email has changed. They were `Kim Example` and `kim+shop@example.com`. Put them back.
      console: Or start again with `:reset`.
      example: PUT /users/__id__ name=Kim email=kim+shop@example.com city=__city__
  debrief: In the tool's request, the server read the `+` as a space, and correctly answered that nobody has that email. An encoding bug often appears as a `200` with the wrong answer, and for only a few customers.
