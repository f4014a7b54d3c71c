# What a status or a header means in one particular exchange. readings.ts and freshness.ts fill in the blanks.

created: It is at {location}; `:follow` fetches it.
redirect-keeps: To go on, send the same {method} to {location}. `:follow` does that.
redirect-gets: To go on, send a GET to {location}. `:follow` does that.
redirect-may-get: To go on, ask for {location}. A client may turn this POST into a GET, and `:follow` does.
not-modified: Your {condition} matched, so use the copy that you hold.
precondition-failed: Your {condition} was false, so nothing was done.
credentials-missing: You sent no `Authorization` header.
credentials-refused: The credentials that you sent were not accepted.
not-allowed: "{method} is not among the methods that this resource takes."
unsupported-type: Your `Content-Type` was {type}.
misdirected: You sent the `Host` {host}.
server-said: "The server says: {detail}"

no-store: No cache may keep this response.
not-storable: No cache may keep this. A {status} can be stored only if it states a lifetime, or is marked `public` or `private`.
never-stored: No cache may keep a {status}, whatever its headers say.
not-private-storable: A private cache may not keep this, because no lifetime is stated for it.
no-cache: "{who} may keep this, but must check with the server before each reuse."
fresh: "{who} may reuse this for {lifetime}; {remaining} remain."
stale: "{who} may keep this, but its lifetime of {lifetime} is used up, so it is stale."
shared-fresh: A shared cache may reuse it for {lifetime}; {remaining} remain.
no-lifetime: "{who} may keep this. No lifetime is stated, so a cache may guess one."
must-revalidate: Once it is stale, it must not be reused without checking.
not-reusable: Caches do not reuse the response to a {method} for another {method}.
overridden: "`max-age` is present, so caches ignore this header."
anyone: Any cache
a-private: A private cache
only-private: Only a private cache, such as your browser's,
age: This response has spent about {age} in caches. That counts against its lifetime.
cache-hit: The cache answered from its own copy. The server behind it was not asked.
cache-fallback: The cache answered from its stale copy, because the server behind it failed.
cache-uri-miss: The cache had nothing for this URL, so it asked the server.
cache-vary-miss: The cache had this URL only for other values of the headers in `Vary`, so it asked the server.
cache-stale: The cache's copy was stale, so it asked the server.
cache-request: The cache had a fresh copy, but your request told it to ask the server.
cache-method: The cache always forwards this method.
cache-confirmed: The server confirmed the copy with a 304.
cache-stored: The cache kept the answer.

strong-tag: A strong ETag, for exactly these bytes. Send it in `If-None-Match` to revalidate, or in `If-Match` to guard a write.
weak-tag: A weak ETag, for this version's meaning and not its bytes. It works in `If-None-Match`, and never in `If-Match`.
modified: This last changed {ago} before the response was made.
any-version: Go ahead only if something is there, in any version.
no-version: Go ahead only if nothing is there.
none-match: Go ahead only if the current version is none of these. Otherwise answer {status}.
match: Go ahead only if the current version is one of these. Otherwise answer 412.

type: The sender says that the body is {type}.
type-charset: The sender says that the body is {type}, in the {charset} encoding.
length: The body is {size} as sent.
length-unsent: The body would be {size}. This response has none.
coded: The body came as {coded} of {coding}, and is {size} decoded.
range: The body is bytes {first} to {last} of {total}, counting from 0.
accept-any: You will take any format.
accept: "You asked for, best first: {list}."
vary: A cache may reuse this only for a request with the same {list}.
vary-any: A cache may never reuse this without checking.
takes: A body sent to this resource may be {list}.
allow: This resource takes {list}.
links: Links called {list}. `:follow {first}` goes to one.
retry: Wait {wait} before you try again.

basic: Basic credentials for the user {user}. Base64 is not encryption; `:decode` reads it.
jwt: A bearer token that is a JWT. Anyone who holds it can read it, as `:decode` does.
challenge: The server wants {scheme} credentials.
cookies: "You sent these cookies: {list}."
cookie-session: Sets the cookie {name}, until the browser closes.
cookie-lasting: Sets the cookie {name}, for {lifetime}.
cookie-other-domain: The cookie {name} is refused, because its `Domain` is not this server's.
cookie-needs-secure: Browsers may refuse the cookie {name}. With that prefix or `SameSite=None`, it needs `Secure`.
cookie-host-prefix: The cookie {name} is refused, because a `__Host-` cookie needs `Path=/` and no `Domain`.
cookie-removed: Removes the cookie {name}.
cookie-httponly: Scripts cannot read it.
cookie-secure: It travels only over HTTPS, or to this computer.
cookie-strict: It is never sent with a request that another site starts.
cookie-lax: From another site, it is sent only with a top-level navigation by GET, such as a link or a redirect.
cookie-none: It may be sent with requests that other sites start, though many browsers limit that.
hsts: If this came over HTTPS, a browser will use only HTTPS for this host for {lifetime}.
cors-any: A browser lets a page on any origin read this, if the request had no credentials.
cors-origin: A browser lets a page on {origin} read this, and no other.
deprecation: Deprecated as of {date}.
