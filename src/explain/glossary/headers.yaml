# HTTP headers. `means` is shown under a header in a real exchange, so it must hold for any
# value, and on both sides when `side` is both. At most 150 characters; `more`, at most 400.

# Every message

- term: Host
  side: request
  means: >-
    The host name, and the port if there is one, from the URL. It lets one server answer for
    many sites.
  more: >-
    Your client fills it in. An HTTP/1.1 request without it gets a 400. It is easy to confuse
    with `Origin`: `Host` is where the request is going, and `Origin` is the site whose page
    sent it.
  source: RFC 9110 §7.2
  lesson: first-request

- term: User-Agent
  side: request
  means: >-
    The name the client program gives itself, often with its version.
  more: >-
    For example, `curl/8.5.0`. Servers use it in logs and to work around the bugs of particular
    clients. A client can write anything here, so it proves nothing about who is calling.
  source: RFC 9110 §10.1.5
  lesson: first-request

- term: Date
  side: both
  means: >-
    When this message was first made, by the clock of whoever made it.
  more: >-
    HTTP dates are always in GMT: `Thu, 01 Jan 2026 00:00:00 GMT`. A response from a cache keeps
    the date the server gave it. For when the data last changed, look at `Last-Modified`.
    Requests rarely carry a date.
  source: RFC 9110 §6.6.1
  lesson: first-request

- term: Server
  side: response
  means: >-
    The name the server's software gives itself.
  more: >-
    It is optional. An exact version number helps an attacker look up known vulnerabilities, so many
    servers say little here.
  source: RFC 9110 §10.2.4

- term: Location
  side: response
  means: >-
    A URL this response points to. With 201 it is the resource just created; with a redirect it
    is where to go next.
  more: >-
    It may be relative, as in `/products/121`: resolve it against the URL you asked for. Follow
    it instead of building the URL yourself. With 202, many APIs use it for the place to check
    on the job, which is a convention. The header alone does not make a redirect; that takes a
    3xx status.
  source: RFC 9110 §10.2.2
  lesson: methods

- term: Allow
  side: response
  means: >-
    The methods this resource supports.
  more: >-
    For example, `GET, HEAD, PUT`. Every 405 must carry it, and OPTIONS is the usual way to ask
    for it. It does not promise that you have permission to use those methods. Browsers ignore
    it for CORS, where they read `Access-Control-Allow-Methods`.
  source: RFC 9110 §10.2.1
  lesson: head-and-options

- term: Referer
  side: request
  means: >-
    The address, or the first part of it, of the page that led to this request.
  more: >-
    The misspelling is the real name. It is one way a secret in a URL leaks: HTTPS encrypts the
    query string in transit, but a browser may then repeat it here. By default, browsers send
    other origins only the scheme, host and port. `Referrer-Policy` changes that.
  source: RFC 9110 §10.1.3
  lesson: https

- term: From
  side: request
  means: >-
    An email address for the person responsible for this client.
  more: >-
    Crawlers send it so that a site's owner can reach someone. It is not a way to log in.
  source: RFC 9110 §10.1.2

- term: Expect
  side: request
  means: >-
    Something the client needs the server to support before this request can be handled properly.
  more: >-
    The one standard value is `100-continue`. The client sends the headers and holds back the
    body until the server answers 100, so a large upload can be refused before it starts. A
    server that cannot meet an expectation may answer 417.
  source: RFC 9110 §10.1.1
  values: ["100-continue"]

# The body

- term: Content-Type
  side: both
  means: >-
    The format of the body, as a media type. It tells the receiver how to read the bytes.
  more: >-
    For example, `application/json`. It describes what you send, while `Accept` asks for what you
    want back. Changing it does not convert the body. A server that does not take the
    format answers 415. In a response to HEAD, it describes the body that GET would have
    brought.
  source: RFC 9110 §8.3
  lesson: content-type
  values:
    [
      "application/json",
      "application/x-www-form-urlencoded",
      "multipart/form-data",
      "application/merge-patch+json",
      "application/json-patch+json",
      "application/xml",
      "text/plain",
      "text/csv",
      "application/octet-stream",
    ]

- term: Content-Length
  side: both
  means: >-
    The size of the body in bytes. In a 304 or a response to HEAD, it is the size of the body
    that was left out.
  more: >-
    It counts bytes, not characters: `é` takes two in UTF-8. For a compressed body it is the
    compressed size. It is how the receiver knows where the body ends, so let your client work
    it out. A body sent in chunks has none.
  source: RFC 9110 §8.6
  lesson: head-and-options

- term: Content-Encoding
  side: both
  means: >-
    How the body was encoded, nearly always to compress it. Undo that to get the format named in
    `Content-Type`.
  more: >-
    With `gzip` and `Content-Type: application/json`, the body is compressed JSON. A client says
    what it can unpack in `Accept-Encoding`. This is not the character encoding, which is
    `charset`. The compressed and the plain form must not share a strong ETag.
  source: RFC 9110 §8.4
  lesson: negotiation
  values: ["gzip", "br", "deflate"]

- term: Content-Language
  side: both
  means: >-
    The human language, or languages, of the people the content is meant for.
  more: >-
    For example, `de` or `en-GB`. When you ask with `Accept-Language`, look here to see which
    language you got. It names the audience: a French course for English speakers is `en`.
  source: RFC 9110 §8.5
  lesson: negotiation
  values: ["en", "de", "fr", "es"]

- term: Content-Location
  side: both
  means: >-
    A URL for the content of this message: where it can be fetched, or where it came from.
  more: >-
    A response to `GET /report` might name `/report.csv`, the form that was chosen. After a
    POST, it can say where to fetch the same receipt again. Unlike `Location`, it never
    redirects.
  source: RFC 9110 §8.7

- term: Content-Disposition
  side: both
  means: >-
    How to treat the content, such as showing it or saving it as a file. It can suggest a file
    name.
  more: >-
    In a response, `attachment; filename="report.csv"` asks for a download and `inline` for
    normal display. Inside a multipart upload, each part has its own: `form-data; name="photo";
    filename="cat.png"`. The sender chooses the file name, so never use it unchecked as a path.
  source: RFC 6266 §4
  lesson: forms-and-files

- term: Content-Digest
  side: both
  means: >-
    A checksum of the body in this message. The receiver can work it out again to see whether
    the bytes arrived intact.
  more: >-
    It is written `sha-256=:…:`, with the hash in Base64 between the colons. A compressed body
    is hashed as compressed. It catches accidents, not attackers: whoever can change the body
    can change the checksum too, unless a signature or HTTPS protects it.
  source: RFC 9530 §2
  lesson: forms-and-files

- term: Repr-Digest
  side: both
  means: >-
    A checksum of the whole representation, even when this message carries only part of it, or
    none.
  more: >-
    In a 206, `Content-Digest` covers the piece you got and this covers the whole file, so you
    can check a resumed download once the pieces are joined. When the whole body is sent, the
    two are the same. Compression changes both.
  source: RFC 9530 §3
  lesson: forms-and-files

- term: Want-Content-Digest
  side: both
  means: >-
    Tells the other side which hash algorithms the sender would like it to use for
    `Content-Digest`.
  more: >-
    For example, `sha-256=10, sha-512=3`. Weights run from 1 to 10, the highest being the
    favourite, and 0 means not acceptable. It is a hint, and may be ignored.
  source: RFC 9530 §4
  lesson: forms-and-files
  values: ["sha-256=10", "sha-512=10"]

- term: Want-Repr-Digest
  side: both
  means: >-
    Tells the other side which hash algorithms the sender would like it to use for `Repr-Digest`.
  more: >-
    Send `sha-256=10` with a `Range` request to ask for a checksum of the whole file. Weights
    run from 1 to 10, and 0 means not acceptable. It is a hint, and may be ignored.
  source: RFC 9530 §4
  lesson: forms-and-files
  values: ["sha-256=10", "sha-512=10"]

# Negotiation

- term: Accept
  side: both
  means: >-
    The formats the sender would like to receive, as media types. `*/*` stands for any format.
  more: >-
    `text/csv, application/json;q=0.5` asks for CSV, with JSON as second choice. A server that has
    neither may answer 406, or send its default anyway, so check the `Content-Type` you get. It
    says nothing about the body you send. In a response, which is rare, it lists the formats the
    server prefers for request bodies.
  source: RFC 9110 §12.5.1
  lesson: negotiation
  values:
    [
      "application/json",
      "application/xml",
      "text/csv",
      "text/html",
      "application/problem+json",
      "text/event-stream",
      "*/*",
    ]

- term: Accept-Encoding
  side: both
  means: >-
    Which kinds of compression, if any, the sender is willing to receive a body in.
  more: >-
    `gzip, br` offers two, and `identity` asks for none. The server may still send the body
    plain; `Content-Encoding` says what it did. In a response, usually a 415, it lists the
    codings the server takes for request bodies.
  source: RFC 9110 §12.5.3
  lesson: negotiation
  values: ["gzip", "br", "gzip, br", "deflate", "identity"]

- term: Accept-Language
  side: request
  means: >-
    The human languages the client would like the response in.
  more: >-
    `de, en;q=0.5` asks for German, with English as second choice. It is a preference, and a server
    with neither usually sends its default language. Look at `Content-Language` to see what you
    got.
  source: RFC 9110 §12.5.4
  lesson: negotiation
  values: ["en", "de", "fr", "es", "de, en;q=0.5"]

- term: Accept-Charset
  side: request
  means: >-
    The character encodings the client would like text in. It is deprecated, now that nearly
    everything is UTF-8.
  source: RFC 9110 §12.5.2
  values: ["utf-8"]

- term: Vary
  side: response
  means: >-
    Which parts of the request, besides the method and URL, may have shaped this response.
    Caches use it to keep variants apart.
  more: >-
    With `Vary: Accept-Language`, a cache may reuse its copy unchecked only for a request with a
    matching `Accept-Language`. Leave it out, and a reader who asked for English can be given the German copy. It lists names of request headers, not their values. `*` means no request
    matches without asking the server.
  source: RFC 9110 §12.5.5
  lesson: negotiation

- term: Accept-Patch
  side: response
  means: >-
    The patch formats this resource takes. Its presence also tells you that PATCH is allowed
    here.
  more: >-
    For example, `application/merge-patch+json, application/json-patch+json`. Use one of them as
    the `Content-Type` of your PATCH. Look for it in the response to OPTIONS, or in a 415.
  source: RFC 5789 §3.1
  lesson: put-and-patch

- term: Accept-Query
  side: response
  means: >-
    This resource supports the QUERY method, and these are the formats it takes a query in.
  more: >-
    QUERY is safe and idempotent like GET, but carries its question in a body, which suits
    filters too long for a URL. Use one of the listed types as your `Content-Type`. The method
    is new, so some servers, proxies and libraries do not know it.
  source: RFC 10008
  lesson: filtering

- term: Prefer
  side: request
  means: >-
    How the client would like the request handled. The server is free to ignore it.
  more: >-
    `respond-async` asks for a 202 instead of a long wait, `wait=10` says how many seconds you
    expect to wait at most, and `return=minimal` asks for a bare response. A preference the
    server does not know is skipped, never an error. `Preference-Applied` may tell you which
    were followed.
  source: RFC 7240 §2
  lesson: long-running
  values: ["respond-async", "wait=10", "respond-async, wait=10", "return=minimal", "return=representation"]

- term: Preference-Applied
  side: response
  means: >-
    Which of the preferences in the request's `Prefer` header the server followed.
  more: >-
    For example, `return=minimal`. It is optional, so a response without it may still have
    followed your preference.
  source: RFC 7240 §3
  lesson: long-running

# Ranges

- term: Range
  side: request
  means: >-
    Asks for only part of the content, usually by byte position. It has an effect on GET alone.
  more: >-
    Positions start at 0 and both ends count: `bytes=0-99` is the first 100 bytes, `bytes=100-`
    is the rest, and `bytes=-100` is the last 100. The part comes in a 206, and a range that
    starts past the end gets a 416. A server may ignore it and send everything with 200, so
    check the status before you append.
  source: RFC 9110 §14.2
  lesson: forms-and-files
  values: ["bytes=0-99", "bytes=100-", "bytes=-100"]

- term: Accept-Ranges
  side: response
  means: >-
    Whether you can ask for part of this resource with `Range`: `bytes` means yes, and `none`
    means no.
  more: >-
    It tells a client that a broken download can probably be resumed. It is advice: you may try
    `Range` without having seen it, and a server that sent it may still answer with the whole
    body.
  source: RFC 9110 §14.3
  lesson: forms-and-files

- term: Content-Range
  side: both
  means: >-
    Where this piece sits in the whole, and the total size if known. In a 416 it gives only the
    total.
  more: >-
    `bytes 0-99/5000` is the first 100 bytes of 5000. In a 416, `bytes */5000` tells you the
    size you ran past. The `Content-Length` of a 206 counts only the piece. Some servers also
    take this header on a PUT, to upload in pieces.
  source: RFC 9110 §14.4
  lesson: forms-and-files

- term: If-Range
  side: request
  means: >-
    Goes with `Range`: send the part if the content is still this version, and otherwise send
    all of it.
  more: >-
    It keeps a resumed download from joining pieces of two different versions. Give the ETag from the first response. It must be strong: a weak one never
    matches. Use the `Last-Modified` date only if there was no ETag. A match gets
    206. A mismatch gets 200 and the whole body, not 412.
  source: RFC 9110 §13.1.5
  lesson: forms-and-files

# Validators and conditions

- term: ETag
  side: response
  means: >-
    The server's identifier for this version of the content. Send it back later to ask whether the
    content has changed.
  more: >-
    The quotes are part of it: `"9f2c41"`. Copy it whole and read no meaning into it. Use it in
    `If-None-Match` to save a download, or in `If-Match` to avoid overwriting an edit. A strong ETag changes whenever the bytes do, so the gzip and plain forms cannot share one. A weak one, `W/"9f2c41"`, promises only equivalent content.
  source: RFC 9110 §8.8.3
  lesson: validators

- term: Last-Modified
  side: response
  means: >-
    When the server believes this content last changed.
  more: >-
    Send it back in `If-Modified-Since` to ask whether your copy is still good. It counts whole
    seconds, so two changes within one second look like one. An ETag has no such gap.
  source: RFC 9110 §8.8.2
  lesson: validators

- term: If-None-Match
  side: request
  means: >-
    Go ahead only if the current version has none of these ETags. With `*`, go ahead only if
    nothing is there yet.
  more: >-
    On GET or HEAD, a match gets 304 and no body: the copy you hold is still good. On other
    methods a match gets 412, so a PUT with `*` creates but never overwrites. Send the ETag with
    its quotes. It compares weakly, so `W/"a"` matches `"a"`.
  source: RFC 9110 §13.1.2
  lesson: validators
  values: ["*"]

- term: If-Modified-Since
  side: request
  means: >-
    Send the content only if it has changed since this date. It has an effect on GET and HEAD
    alone.
  more: >-
    Copy the date from `Last-Modified`. If nothing has changed you get 304 and no body. The
    server ignores it when the request also has `If-None-Match`, or when the value is not a
    valid HTTP date.
  source: RFC 9110 §13.1.3
  lesson: validators

- term: If-Match
  side: request
  means: >-
    Go ahead only if the current version has one of these ETags. With `*`, go ahead only if
    something is there.
  more: >-
    Send the ETag you read, with its quotes, in your PUT, PATCH or DELETE. If someone has
    changed the resource since, your change is not made and you get 412, not 409. Fetch it
    again, merge, and retry with the new ETag. A weak ETag (`W/"a"`) never matches here. A server
    that insists on a condition answers 428 without one.
  source: RFC 9110 §13.1.1
  lesson: lost-updates
  values: ["*"]

- term: If-Unmodified-Since
  side: request
  means: >-
    Go ahead only if the content has not changed since this date.
  more: >-
    It does the job of `If-Match` when there is no ETag, and fails with 412 in the same way.
    Dates count whole seconds, so it can miss an edit made in the same second. The server
    ignores it when the request also has `If-Match`.
  source: RFC 9110 §13.1.4
  lesson: lost-updates

# Caching

- term: Cache-Control
  side: both
  means: >-
    Instructions for caches along the way, such as whether to keep a copy and when one may be
    reused.
  more: >-
    In a response, `max-age=60` allows reuse until it is a minute old, `no-cache` means check
    before each reuse, and `no-store` means keep nothing. Caches must obey these. In a request,
    directives are preferences that a cache may ignore. Leaving the header out does not turn caching
    off: a cache may then guess a lifetime.
  source: RFC 9111 §5.2
  lesson: freshness
  values: ["no-cache", "no-store", "max-age=0", "max-stale=60", "min-fresh=60", "only-if-cached"]

- term: Age
  side: response
  means: >-
    A cache's estimate of the seconds since the server made this response, or last confirmed it.
  more: >-
    It counts against `max-age`: with `max-age=60` and `Age: 45`, the response has 15 fresh
    seconds left, not 60. Seeing it tells you that a cache was involved. Not seeing it does not
    prove that the server was asked.
  source: RFC 9111 §5.1
  lesson: freshness

- term: Expires
  side: response
  means: >-
    When this response goes stale for caches. It is ignored if `Cache-Control` has `max-age`.
  more: >-
    The value is an HTTP date, such as `Thu, 01 Jan 2026 00:00:00 GMT`. An invalid one, such as
    `0` or `-1`, means already stale. It does not say that the resource will change or vanish
    then. The cookie attribute of the same name is a separate thing.
  source: RFC 9111 §5.3
  lesson: freshness

- term: CDN-Cache-Control
  side: response
  means: Caching instructions for a CDN alone. A browser ignores them.
  more: >-
    It takes the same directives as `Cache-Control`. A CDN that understands it ignores
    `Cache-Control` and `Expires`, so a CDN and a browser can be given different lifetimes.
  source: RFC 9213 §3
  lesson: shared-caches

- term: Cache-Status
  side: response
  means: >-
    What caches along the way did with this request, such as answering from a stored copy or
    passing it on.
  more: >-
    `ExampleCDN; hit; ttl=30` was answered from a copy with 30 fresh seconds left. `ExampleCDN;
    fwd=uri-miss; stored` was passed on, and the answer kept. With several caches, the one
    nearest the server comes first. It is a report; the instructions are in `Cache-Control`.
  source: RFC 9211 §2
  lesson: shared-caches

- term: X-Cache
  side: response
  means: >-
    A cache's note on whether it answered from a stored copy (a hit) or not (a miss). A
    convention, not a standard.
  more: >-
    Values such as `HIT` and `MISS` differ from one CDN to the next. `Cache-Status` is the
    standard way to say the same.
  source: Convention
  lesson: shared-caches

- term: Pragma
  side: both
  means: >-
    A deprecated header from HTTP/1.0, once used to ask caches for a fresh answer.
    `Cache-Control` has replaced it.
  more: >-
    `Pragma: no-cache` was defined for requests only. Many servers send it in responses too, but
    it cannot be relied on there in place of `Cache-Control: no-cache`.
  source: RFC 9111 §5.4
  values: ["no-cache"]

- term: Warning
  side: both
  means: >-
    An obsolete note about the message, such as that a cache served it stale or a proxy altered
    it.
  more: >-
    Few programs sent it or showed it to anyone, so it was dropped from the standard. To judge
    staleness, compare `Age` with `max-age`.
  source: RFC 9111 §5.5

# Collections and links

- term: Link
  side: both
  means: >-
    Links to related resources. Each has a URL in angle brackets and a `rel` that says how it is
    related.
  more: >-
    `</products?page=3>; rel="next"` points to the next page, and `prev`, `first` and `last` are
    common too. Commas separate the links. Follow the URL as given instead of building your own.
    In a paged list, no `next` link usually means you have reached the end.
  source: RFC 8288 §3
  lesson: pagination

- term: X-Total-Count
  side: response
  means: >-
    How many items the list has across all its pages. A convention, not a standard.
  more: >-
    Other APIs put the total in the body, or leave it out because counting is slow. The number
    can change while you page through.
  source: Convention
  lesson: pagination

# Identity

- term: Authorization
  side: request
  means: >-
    The client's credentials: normally the name of a scheme, a space, and then the proof that
    scheme asks for.
  more: >-
    For example, `Bearer` and a token, or `Basic` and a Base64 name and password. The header
    hides nothing, so use HTTPS. Missing, wrong or expired credentials get 401. Good credentials
    that do not allow the action get 403.
  source: RFC 9110 §11.6.2
  lesson: basic-and-keys
  values: ["Bearer ", "Basic ", "Digest "]

- term: WWW-Authenticate
  side: response
  means: >-
    How to authenticate for this resource: the schemes the server takes, sometimes with the
    reason an attempt failed.
  more: >-
    Every 401 must carry it. `Basic realm="shop"` asks for a name and password, and the realm names the protected area. `Bearer error="invalid_token"` says that your token is expired or
    otherwise bad. Answer by sending the request again with `Authorization`.
  source: RFC 9110 §11.6.1
  lesson: basic-and-keys

- term: Authentication-Info
  side: response
  means: >-
    Extra details from the server after it has accepted the client's credentials.
  more: >-
    What it holds depends on the scheme. Digest uses it to give the next nonce, and to prove
    that the server knows the secret too.
  source: RFC 9110 §11.6.3
  lesson: basic-and-keys

- term: X-API-Key
  side: request
  aliases: [API-Key]
  means: >-
    A key that tells the API which application or account is calling. A convention, not a
    standard.
  more: >-
    Whoever holds a secret key can use it, so treat it as a password. Send it in a header, over
    HTTPS: in a URL it ends up in access logs and browser history. Each API picks its own header
    name, and some take the key in `Authorization`.
  source: Convention
  lesson: basic-and-keys

- term: Proxy-Authenticate
  side: response
  means: >-
    How to authenticate to a proxy that stands between you and the server.
  more: >-
    Every 407 must carry it. Answer with `Proxy-Authorization`. The server's own challenge is
    `WWW-Authenticate`, which comes with 401.
  source: RFC 9110 §11.7.1

- term: Proxy-Authorization
  side: request
  means: >-
    The client's credentials for a proxy on the way, not for the server behind it.
  more: >-
    It answers a 407, and is written like `Authorization`. One request can carry both.
  source: RFC 9110 §11.7.2
  values: ["Basic ", "Bearer "]

- term: Proxy-Authentication-Info
  side: response
  means: >-
    Extra details from a proxy after it has accepted the client's credentials.
  source: RFC 9110 §11.7.3

- term: Cookie
  side: request
  means: >-
    Names and values for the server, normally ones it asked the client to keep with `Set-Cookie`.
  more: >-
    For example, `session=abc123; theme=dark`. Attributes such as `Path` are never sent back. A
    browser attaches cookies by itself, which is what makes CSRF possible. A cookie is a way to
    carry a value, not a rival to JWT: it can hold a session id or a token.
  source: RFC 6265 §4.2
  lesson: cookies

- term: Set-Cookie
  side: response
  means: >-
    Asks the client to store, replace or delete one cookie. A stored cookie goes back to the
    server in `Cookie`.
  more: >-
    For example, `session=abc123; Path=/; HttpOnly; Secure; SameSite=Lax`. Each cookie needs a
    header line of its own. To delete one, set it again with the same name, domain and path, and
    `Max-Age=0`. That removes only this client's copy, so a logout must also end the session on
    the server.
  source: RFC 6265 §4.1
  lesson: cookies

- term: X-CSRF-Token
  side: both
  aliases: [X-XSRF-Token, X-CSRFToken]
  means: >-
    A secret that a site's own pages send back, to show that another site did not forge the
    request. A convention, not a standard.
  more: >-
    Another site can make your browser send a request, with any cookies that `SameSite` lets
    through, but it cannot read this token. So the server refuses changes that come without it,
    usually with 403. It goes beside the session cookie, and does not replace it.
  source: Convention
  lesson: cookies

- term: Signature
  side: both
  means: >-
    A signature over chosen parts of the message. With the right key, the receiver can check
    that those parts are unchanged.
  more: >-
    It is written `sig1=:…:`, and `Signature-Input` lists what was signed. Signing is not
    encrypting: the message stays readable. With a key pair, such as RSA, only the holder of the
    private key could have signed. With an HMAC both sides hold the key, so either could have,
    and there is no non-repudiation.
  source: RFC 9421 §4.2
  lesson: signatures

- term: Signature-Input
  side: both
  means: >-
    Which parts of the message each signature covers, with details such as the key used and the
    time of signing.
  more: >-
    For example, `sig1=("@method" "@path" "content-digest");created=1767225600;keyid="shop"`.
    Anything not listed can be changed unnoticed. To cover the body, sign `Content-Digest`,
    which the receiver must then check against the body. `created`, `expires` and `nonce` help
    the receiver refuse a replay.
  source: RFC 9421 §4.1
  lesson: signatures

# Cross-origin requests

- term: Origin
  side: request
  means: >-
    The scheme, host and port of the page that made this request, or `null` if that is withheld.
    Browsers add it themselves.
  more: >-
    For example, `https://app.example.com`, never with a path. A different scheme, host or port
    is a different origin. The server answers with `Access-Control-Allow-Origin` if that page
    may read the response. A page's script cannot set it, but curl can send any value, so it
    does not prove who is calling.
  source: Fetch Standard
  lesson: cors

- term: Access-Control-Request-Method
  side: request
  means: >-
    In a preflight, the method that the page wants to use for the real request.
  more: >-
    A preflight is an OPTIONS request that a browser sends by itself to ask permission. It goes
    before a cross-origin request with a method other than GET, HEAD or POST, or with headers
    such as `Authorization` or a JSON `Content-Type`. The answer is in
    `Access-Control-Allow-Methods`.
  source: Fetch Standard
  lesson: cors
  values: ["GET", "POST", "PUT", "PATCH", "DELETE"]

- term: Access-Control-Request-Headers
  side: request
  means: >-
    In a preflight, the headers that the page wants to send and that need the server's
    permission.
  more: >-
    It holds names only, such as `authorization,content-type`. Unless
    `Access-Control-Allow-Headers` covers every one, the browser does not send the real request.
  source: Fetch Standard
  lesson: cors
  values: ["content-type", "authorization", "authorization,content-type"]

- term: Access-Control-Allow-Origin
  side: response
  means: >-
    Tells a browser which origin's pages may read this response. `*` means any, for requests
    made without credentials.
  more: >-
    It holds one origin or `*`, never a list. Browsers enforce it and curl does not, so it does
    not protect the server: a request that needs no preflight is sent and acted on either way.
    `*` suits public data, and never works with credentials such as cookies. A server that picks
    the value by caller should add `Vary: Origin`.
  source: Fetch Standard
  lesson: cors

- term: Access-Control-Allow-Credentials
  side: response
  means: >-
    Tells a browser whether a page on another origin may read the response to a request made
    with credentials, such as cookies.
  more: >-
    Only `true`, in lower case, allows it. `Access-Control-Allow-Origin` must then name the
    exact origin, not `*`, and the page must opt in with `credentials: "include"`. If there is a
    preflight, both responses need this header.
  source: Fetch Standard
  lesson: cors

- term: Access-Control-Allow-Methods
  side: response
  means: >-
    In the answer to a preflight, the methods that a page on another origin may use here.
  more: >-
    For example, `PUT, PATCH, DELETE`. GET, HEAD and POST pass without being listed. `*` means
    any method, but only for requests without credentials. It is for browsers; `Allow` is the
    header that says what the resource supports.
  source: Fetch Standard
  lesson: cors

- term: Access-Control-Allow-Headers
  side: response
  means: >-
    In the answer to a preflight, the request headers that a page on another origin may send
    here.
  more: >-
    To send JSON with a token, a page needs `Content-Type, Authorization`. `*` works only for
    requests without credentials, and by the standard never covers `Authorization`. Which
    response headers the page may read is set by `Access-Control-Expose-Headers`.
  source: Fetch Standard
  lesson: cors

- term: Access-Control-Expose-Headers
  side: response
  means: >-
    The response headers that a page on another origin may read, beyond the few it always can.
  more: >-
    Without it, a script sees only `Cache-Control`, `Content-Language`, `Content-Length`,
    `Content-Type`, `Expires`, `Last-Modified` and `Pragma`. That is why `ETag`, `Location` or
    `Link` can show in curl and be missing in your page. `Set-Cookie` can never be exposed.
  source: Fetch Standard
  lesson: cors

- term: Access-Control-Max-Age
  side: response
  means: >-
    For how many seconds a browser may remember the answer to a preflight instead of asking
    again.
  more: >-
    The default is 5, and browsers set their own upper limit. It covers the permission only.
    Caching the real response is up to `Cache-Control`.
  source: Fetch Standard
  lesson: cors

- term: Sec-Fetch-Site
  side: request
  means: >-
    How the site that caused this request is related to the one it goes to. Browsers add it
    themselves.
  more: >-
    It is `same-origin`, `same-site`, `cross-site`, or `none` when the user started it, as by
    typing the address. A page's script cannot set a `Sec-` header, so a server can use this to
    refuse cross-site changes. Clients other than browsers can send anything.
  source: W3C Fetch Metadata Request Headers
  values: ["same-origin", "same-site", "cross-site", "none"]

- term: Sec-Fetch-Mode
  side: request
  means: >-
    What kind of request this is to a browser, such as a move to a new page or a call under CORS
    rules.
  more: >-
    It is `navigate` for opening a page, `cors` for an ordinary `fetch()`, and `no-cors` for
    something like a plain image. `same-origin` and `websocket` are the other values. `mode: "no-cors"` does
    not cure a CORS error: it gives the page a response that it cannot read.
  source: W3C Fetch Metadata Request Headers
  values: ["cors", "navigate", "no-cors", "same-origin", "websocket"]

- term: Sec-Fetch-Dest
  side: request
  means: >-
    What a browser means to use the response as, such as a page, an image or a script.
  more: >-
    Values include `document`, `image`, `script` and `style`. A call made with `fetch()` says
    `empty`.
  source: W3C Fetch Metadata Request Headers
  values: ["empty", "document", "image", "script", "style"]

- term: Sec-Fetch-User
  side: request
  means: >-
    Says whether a person's action, such as a click, started this move to a new page.
  more: >-
    Browsers send `?1`, which means true, or leave the header out.
  source: W3C Fetch Metadata Request Headers
  values: ["?1"]

# Browser protections

- term: Strict-Transport-Security
  side: response
  aliases: [HSTS]
  means: >-
    Tells a browser how long to insist on HTTPS for this host. It is ignored unless it arrives
    over HTTPS.
  more: >-
    Known as HSTS. After `max-age=31536000`, the browser spends a year turning `http://` into
    `https://` before it sends anything, and lets nobody click past a certificate error. A
    redirect cannot do that, because the plain request has already gone. The very first visit is
    still unprotected, unless the host is on the preload list.
  source: RFC 6797 §6.1
  lesson: https

- term: X-Content-Type-Options
  side: response
  means: >-
    Tells a browser to trust `Content-Type`, and not to guess the format from the bytes. Its only
    valid value is `nosniff`.
  more: >-
    Guessing is called sniffing, and it can turn an uploaded file into a page or script that
    runs on your site. The header does not repair a wrong `Content-Type`, so set that correctly
    too. Despite the `X-`, it is a standard.
  source: Fetch Standard
  lesson: content-type

- term: Content-Security-Policy
  side: response
  aliases: [CSP]
  means: >-
    Rules for a browser that shows this response as a page, such as where it may load scripts
    from.
  more: >-
    It limits the harm that injected script can do. An API often sends `default-src 'none'`,
    which lets the response load nothing if it is ever opened as a page. Clients such as curl
    ignore it.
  source: W3C Content Security Policy

- term: X-Frame-Options
  side: response
  means: >-
    Tells a browser whether this response may be shown in a frame inside another page.
  more: >-
    `DENY` means never, and `SAMEORIGIN` means only within pages of the same origin. It guards
    against clickjacking, where a hidden frame takes clicks meant for something else.
    `frame-ancestors` in `Content-Security-Policy` is the newer way.
  source: RFC 7034 §2

- term: Referrer-Policy
  side: response
  means: >-
    Tells a browser how much of this page's address to reveal in the `Referer` of requests made
    from it.
  more: >-
    `no-referrer` reveals nothing. The default, `strict-origin-when-cross-origin`, gives the
    path and query to the same origin only. This name has the double r that `Referer` lacks.
  source: W3C Referrer Policy

# Retries and limits

- term: Idempotency-Key
  side: request
  means: >-
    A unique value for one operation, so that a server that supports it can spot a retry and not
    act twice. A draft, not a standard.
  more: >-
    Make an unguessable key, such as a UUID, for each operation, and send it again with every
    retry. The server repeats its first result, and should keep each client's keys apart. In the
    draft the key is in double quotes, reusing it with another body gets 422, and retrying while
    the first try is running gets 409. APIs differ: many take it unquoted. Keys can expire.
  source: Internet-Draft draft-ietf-httpapi-idempotency-key-header-05
  lesson: idempotency

- term: Idempotent-Replayed
  side: response
  means: >-
    This is the stored answer to an earlier request with the same `Idempotency-Key`. Nothing was
    done again. It is a convention.
  source: Convention
  lesson: idempotency

- term: Retry-After
  side: response
  means: >-
    How long to wait before your next request: a number of seconds, or a date to wait until.
  more: >-
    `120` means two minutes. It usually comes with 429 or 503, and some APIs use it to pace
    polling after a 202. Wait at least that long. It does not promise that the retry will
    succeed, or that the request is safe to repeat.
  source: RFC 9110 §10.2.3
  lesson: rate-limits

- term: RateLimit
  side: response
  means: >-
    How much of your allowance is available now, often with the time it has to last. A draft,
    not a standard.
  more: >-
    `"default";r=50;t=30` says that under the policy named default, you have 50 requests for the
    next 30 seconds. It is a guide, not a promise, and the allowance need not be full again
    afterwards. That is revision 10 of the draft. Revision 12 is reported to rename `r`
    and `t` to `a` and `w`, so check the API's documentation.
  source: Internet-Draft draft-ietf-httpapi-ratelimit-headers-10
  lesson: rate-limits

- term: RateLimit-Policy
  side: response
  means: >-
    The rules of the rate limit: how much is allowed, often with the length of the window. A
    draft, not a standard.
  more: >-
    `"default";q=100;w=60` allows 100 requests in 60 seconds. This `q` is a quota, and has
    nothing to do with the `q` in `Accept`. The policy rarely changes, while `RateLimit` says
    where you stand now.
  source: Internet-Draft draft-ietf-httpapi-ratelimit-headers-10
  lesson: rate-limits

- term: X-RateLimit-Limit
  side: response
  aliases: [X-Rate-Limit-Limit]
  means: >-
    The size of your allowance for one window of time, usually counted in requests. A
    convention, not a standard.
  more: >-
    It does not say how long the window is: `60` could be for a minute or an hour. Check the
    API's documentation, and read it beside `X-RateLimit-Remaining` and `X-RateLimit-Reset`.
  source: Convention
  lesson: rate-limits

- term: X-RateLimit-Remaining
  side: response
  aliases: [X-Rate-Limit-Remaining]
  means: >-
    How much of your allowance is left in the current window. A convention, not a standard.
  more: >-
    At `0`, expect the next request to be refused, usually with 429. Slow down before then.
    Other programs that use the same key or address may be spending the same allowance.
  source: Convention
  lesson: rate-limits

- term: X-RateLimit-Reset
  side: response
  aliases: [X-Rate-Limit-Reset]
  means: >-
    When your allowance is renewed, as a moment or as a time to wait. A convention, not a
    standard.
  more: >-
    APIs disagree on the form. A number like `1767225600` is a Unix time, in seconds since 1970,
    and one like `30` is usually seconds from now. Check the API's documentation. If the
    response also has `Retry-After`, go by that.
  source: Convention
  lesson: rate-limits

# Events

- term: Last-Event-ID
  side: request
  means: >-
    The id of the last server-sent event the client received, so that the server can carry on
    from there.
  more: >-
    A browser's `EventSource` sends it by itself when it reconnects, if the events had ids. You
    get the ones you missed only if the server kept them.
  source: HTML Standard
  lesson: webhooks

- term: Webhook-Id
  side: request
  means: >-
    The id of a webhook message. It stays the same when the message is delivered again. A
    convention, not an HTTP standard.
  more: >-
    A webhook can arrive more than once. Remember the ids you have handled, and answer a repeat
    with success without acting on it again. Many providers use a header name of their own.
  source: Convention (Standard Webhooks)
  lesson: webhooks

- term: Webhook-Timestamp
  side: request
  means: >-
    When this attempt to deliver a webhook was made, in seconds since 1970. A convention, not an
    HTTP standard.
  more: >-
    The signature covers it. Refuse a delivery whose time is far from your own clock, so that a
    recorded one cannot be replayed later. Each new attempt has a new timestamp.
  source: Convention (Standard Webhooks)
  lesson: webhooks

- term: Webhook-Signature
  side: request
  means: >-
    One or more signatures with which the receiver can check who sent a webhook. A convention,
    not an HTTP standard.
  more: >-
    `v1,` is followed by an HMAC, in Base64, of the id, the timestamp and the body, joined by
    dots. The key is the secret after `whsec_`, decoded from Base64. Check it against the bytes
    you received: parsing the JSON and writing it out again can change them. Many providers have
    a scheme of their own. The sample shop sends hex, unless you subscribe with a
    `signatureFormat` of `standard`.
  source: Convention (Standard Webhooks)
  lesson: webhooks

# Versions

- term: API-Version
  side: both
  aliases: [X-API-Version]
  means: >-
    The version of the API that is asked for, or that answered. A convention, not a standard.
  more: >-
    It keeps the version out of the URL. Each API picks its own header name, and its own values,
    such as a number or a date. Since one URL then has several answers, a cacheable response
    should name this header in `Vary`.
  source: Convention
  lesson: versioning

- term: Deprecation
  side: response
  means: >-
    This resource is deprecated, or is going to be: plan to stop using it. That alone does not
    change how it works.
  more: >-
    The value is `@` and a time in seconds since 1970: `@1767225600` is the start of 2026. It
    may be in the past or the future. `Deprecation: true` comes from an early draft and is not
    valid. `Sunset` says when the resource will stop working, and a `Link` with
    `rel="deprecation"` can lead to the details.
  source: RFC 9745
  lesson: versioning

- term: Sunset
  side: response
  means: >-
    When this resource is expected to stop working.
  more: >-
    The value is an HTTP date, such as `Fri, 01 Jan 2027 00:00:00 GMT`, unlike the `@` number in
    `Deprecation`. It must not be earlier than the deprecation. Afterwards, many APIs answer
    410. It has nothing to do with caching, where the date is `Expires`.
  source: RFC 8594 §3
  lesson: versioning

# Proxies and diagnosis

- term: Via
  side: both
  means: >-
    Proxies and gateways that passed this message on, in the order it went through them.
  more: >-
    In `1.1 gateway, 1.1 cdn`, each entry is the HTTP version in which the message was received,
    then the name of whoever received it. It makes the layers between client and server visible.
    A gateway need not add itself to responses, so there may be more layers than you see.
  source: RFC 9110 §7.6.3
  lesson: constraints

- term: Forwarded
  side: request
  means: >-
    What a proxy reports about the request as it received it, such as the client's address or
    the original host.
  more: >-
    For example, `for=203.0.113.7;proto=https;host=shop.example`. Without it, a server behind a
    proxy sees only the proxy's address. A client can send a false one, so trust only what your
    own proxies added. The older `X-Forwarded-For` is more common.
  source: RFC 7239 §4
  lesson: constraints

- term: X-Forwarded-For
  side: request
  means: >-
    The addresses this request is said to have come through, the client's first. A convention,
    not a standard.
  more: >-
    Each proxy adds, on the right, the address it received the request from. A client can start
    the list with anything, so for rate limits or access rules trust only what your own proxies
    added. `Forwarded` is the standard form.
  source: Convention
  lesson: constraints

- term: X-Forwarded-Host
  side: request
  means: >-
    The host the client is said to have asked for, before a proxy passed the request on. A
    convention, not a standard.
  more: >-
    Trust it only if your own proxy set it. The standard form is `host=` in `Forwarded`.
  source: Convention

- term: X-Forwarded-Proto
  side: request
  means: >-
    Whether the client is said to have used HTTP or HTTPS to reach a proxy. A convention, not a
    standard.
  more: >-
    Trust it only if your own proxy set it. The standard form is `proto=` in `Forwarded`.
  source: Convention
  values: ["https", "http"]

- term: Proxy-Status
  side: response
  means: >-
    Proxies and gateways that handled this response, with any trouble they chose to report.
  more: >-
    On a 502, `gateway; error=connection_refused` says that the gateway could not connect to the
    server behind it. That helps you tell a gateway's error from the application's own. With
    several entries, the one nearest the server comes first.
  source: RFC 9209 §2
  lesson: retries

- term: Max-Forwards
  side: request
  means: >-
    How many more times proxies may pass on a TRACE or OPTIONS request.
  more: >-
    Each proxy lowers it by one, and the one that receives `0` answers the request itself. That
    helps find where in a chain something goes wrong. On other methods it may be ignored.
  source: RFC 9110 §7.6.2
  values: ["0", "1"]

- term: X-Request-ID
  side: both
  aliases: [X-Correlation-ID, Request-ID]
  means: >-
    An id for finding this request in the logs. A convention, not a standard.
  more: >-
    Quote it when you report a problem: a 500 can then tell you nothing private, and the API's
    owner can still find the details. Many servers keep an id you send, and make one otherwise.
    It does not stop a retry from acting twice; that is `Idempotency-Key`.
  source: Convention
  lesson: errors

- term: Server-Timing
  side: response
  means: >-
    Measurements from the server's side of this request, such as how long each step took.
  more: >-
    `db;dur=12, app;dur=30` reports 12 milliseconds for the database and 30 for the application.
    The server picks the names. A browser's developer tools can show them.
  source: W3C Server Timing

- term: X-Powered-By
  side: response
  means: >-
    The framework or language that the server says it runs on. A convention, not a standard.
  more: >-
    Some frameworks add it by default. Clients have no use for it, and it tells an attacker what
    to try, so it is usually best removed.
  source: Convention

- term: X-HTTP-Method-Override
  side: request
  aliases: [X-HTTP-Method, X-Method-Override]
  means: >-
    Asks the server to treat this request, normally a POST, as if it used the method named here.
    A convention, not a standard.
  more: >-
    It is a workaround for clients and firewalls that allow only GET and POST. It works only where
    the server supports it, and caches and proxies on the way still see the real method.
  source: Convention
  values: ["PUT", "PATCH", "DELETE"]

# The connection

- term: Connection
  side: both
  means: >-
    Options for this one network connection, such as whether to keep it open afterwards.
  more: >-
    `close` ends the connection after the response. `keep-alive` asks to keep it for more
    requests, which HTTP/1.1 does by default. A proxy removes this header, and any it names,
    before passing the message on. An open connection is not a session: each request still
    stands alone.
  source: RFC 9110 §7.6.1
  values: ["keep-alive", "close"]

- term: Keep-Alive
  side: both
  means: >-
    A hint about how long the sender will keep this connection open for more requests.
  more: >-
    `timeout=5` means about five idle seconds, and `max=100` limits the number of requests. It
    is left over from early HTTP, and HTTP/2 and HTTP/3 forbid it. It has nothing to do with
    caching or with staying logged in.
  source: RFC 2068 §19.7.1

- term: Transfer-Encoding
  side: both
  means: >-
    How the body is packaged for this one connection. Nearly always `chunked`: in pieces, with
    no total size given first.
  more: >-
    It takes the place of `Content-Length` when the size is not known at the start. Your client
    unpacks it for you. It belongs to HTTP/1.1, and a proxy may add or remove it. Compression is
    normally declared in `Content-Encoding`.
  source: RFC 9112 §6.1
  values: ["chunked"]

- term: TE
  side: request
  means: >-
    Which transfer codings the client takes in the response, and whether it keeps trailers, the
    fields sent after a body.
  more: >-
    `trailers` is the only value in common use. To ask for compression, use `Accept-Encoding`.
  source: RFC 9110 §10.1.4
  values: ["trailers"]

- term: Trailer
  side: both
  means: >-
    The names of fields that the sender expects to send after the body.
  more: >-
    A trailer suits a value that is known only once the body has gone, such as a checksum of a
    stream. Proxies and clients may drop trailers.
  source: RFC 9110 §6.6.2

- term: Upgrade
  side: both
  means: >-
    Protocols the sender offers to switch this connection to. In a 101, the one it is switching
    to.
  more: >-
    A WebSocket over HTTP/1.1 starts this way, with `Upgrade: websocket` and `Connection:
    upgrade`. The server agrees with 101, or ignores the offer. A 426 uses it to name the
    protocol the server requires.
  source: RFC 9110 §7.8
  values: ["websocket"]

- term: Alt-Svc
  side: response
  means: >-
    Other ways to reach this same service, such as over HTTP/3. The value `clear` withdraws
    earlier offers.
  more: >-
    `h3=":443"; ma=86400` offers HTTP/3 on port 443 for the next day. It is not a redirect: the
    URL stays the same, and the client may ignore it.
  source: RFC 7838 §3
