import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

/** Headers of the message and not of the operation, and those of CORS, which only a browser reads. */
const UNDECLARED_RESPONSE_HEADER =
  /^(date|connection|transfer-encoding|content-(type|length)|access-control-.*)$/;
/** OpenAPI describes these as media types, security schemes or cookies, and not as header parameters. */
const UNDECLARED_REQUEST_HEADERS = ['accept', 'content-type', 'authorization', 'cookie', 'x-api-key'];

export function operationsOf({ paths }) {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
    })),
  );
}

/** Stricter than the document, so that a field which it does not describe is a fault. */
function closed(value) {
  return JSON.parse(JSON.stringify(value), (_key, member) =>
    member?.type === 'object' && member.properties ? { additionalProperties: false, ...member } : member,
  );
}

/** Without `fields`, a record has to be whole. */
function withoutPartials(value) {
  return JSON.parse(JSON.stringify(value).replaceAll('/schemas/Partial', '/schemas/'));
}

/** Holds requests and responses to an OpenAPI document. Each check gives a list of faults. */
export class Contract {
  #operations;
  #validators = new Map();
  #ajv = addFormats(
    new Ajv({ strict: false, inlineRefs: false, validateSchema: false, code: { optimize: false } }),
  );

  constructor(document) {
    this.document = document;
    // A path with no parameter wins over one that has.
    this.#operations = operationsOf(document).sort(
      (a, b) => a.path.split('{').length - b.path.split('{').length,
    );
    const components = closed({ components: document.components });
    this.#ajv.addSchema(components, 'sparse').addSchema(withoutPartials(components), 'whole');
  }

  resolve(part) {
    const [, , kind, name] = part.$ref?.split('/') ?? [];
    return part.$ref ? this.document.components[kind][name] : part;
  }

  /** The operation that a line such as `GET /products/1?fields=name` calls, and its arguments. */
  match(line) {
    const [method, target] = line.split(' ');
    const { pathname, searchParams: query } = new URL(target, 'http://shop.test');
    for (const operation of this.#operations.filter((each) => each.method === method)) {
      const found = new RegExp(`^${operation.path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(pathname);
      if (found) return { operation, query, params: found.groups ?? {} };
    }
    throw new Error(`The document has no operation for ${line}.`);
  }

  requestFaults(line, { headers = {}, json, body } = {}) {
    const { operation, query, params } = this.match(line);
    const sent = [
      ...Object.entries(params).map(([name, value]) => ['path', name, value]),
      ...Array.from(query, ([name, value]) => ['query', name, value]),
      ...Object.entries(headers).map(([name, value]) => ['header', name, value]),
      ...Array.from(new URLSearchParams(headers.cookie), ([name, value]) => ['cookie', name, value]),
    ];
    const faults = this.#parameterFaults(operation.parameters ?? [], sent);
    if (json === undefined && body === undefined)
      return operation.requestBody ? [...faults, 'no body'] : faults;

    const type = headers['content-type']?.split(';')[0] ?? 'application/json';
    const media = operation.requestBody?.content[type];
    if (!media) return [...faults, `a body of ${type} is not declared`];
    const value = type.endsWith('urlencoded') ? Object.fromEntries(new URLSearchParams(body)) : json;
    return value === undefined ? faults : [...faults, ...this.#valueFaults(media.schema, value)];
  }

  responseFaults(line, response) {
    const { operation, query } = this.match(line);
    const { status, headers, json } = response;
    const listed = operation.responses[status] ?? (status >= 400 ? operation.responses.default : undefined);
    if (!listed) return [`${status} is not declared`];
    const declared = this.resolve(listed);
    const faults = this.#headerFaults(declared.headers, response);

    const type = headers['content-type']?.split(';')[0];
    if (type === undefined) return declared.content ? [...faults, 'no content'] : faults;
    const media = declared.content?.[type] ?? declared.content?.['*/*'];
    if (!media) return [...faults, `${type} is not declared`];
    return [...faults, ...this.#valueFaults(media.schema, json ?? response.text, query.has('fields'))];
  }

  #parameterFaults(parameters, sent) {
    const isFor = (parameter, [location, name]) =>
      parameter.in === location && parameter.name.toLowerCase() === name.toLowerCase();
    const missing = parameters.filter(
      (parameter) => parameter.required && !sent.some((each) => isFor(parameter, each)),
    );
    const wrong = sent.flatMap(([location, name, text]) => {
      const parameter = parameters.find((each) => isFor(each, [location, name]));
      if (parameter) return this.#textFaults(parameter.schema, text);
      const isCredential = location === 'cookie' || UNDECLARED_REQUEST_HEADERS.includes(name);
      return isCredential ? [] : [`the parameter ${name} is not declared`];
    });
    return [...missing.map(({ name }) => `the parameter ${name} is missing`), ...wrong];
  }

  #headerFaults(declared, { status, headers }) {
    const expected = new Map(
      Object.entries(declared).map(([name, each]) => [name.toLowerCase(), this.resolve(each)]),
    );
    const missing = [...expected].filter(([name, { required }]) => required && headers[name] === undefined);
    const wrong = Object.entries(headers).flatMap(([name, value]) => {
      if (expected.has(name)) return this.#textFaults(expected.get(name).schema, String(value));
      // An error also carries the headers of whatever ran around its route.
      const isExempt = status >= 400 || UNDECLARED_RESPONSE_HEADER.test(name) || value === 'origin';
      return isExempt ? [] : [`the header ${name} is not declared`];
    });
    return [...missing.map(([name]) => `the header ${name} is missing`), ...wrong];
  }

  /** A parameter or a header is text on the wire, whatever its schema's type. */
  #textFaults(schema, text) {
    if (schema.type === 'array') return this.#valueFaults(schema, text.split(','));
    const isLiteral = schema.type !== 'string' && /^(\d+|true|false)$/.test(text);
    return this.#valueFaults(schema, isLiteral ? JSON.parse(text) : text);
  }

  #valueFaults(schema, value, isSparse = false) {
    const strict = isSparse ? closed(schema) : withoutPartials(closed(schema));
    const source = JSON.stringify(strict).replaceAll('"#/', isSparse ? '"sparse#/' : '"whole#/');
    if (!this.#validators.has(source)) this.#validators.set(source, this.#ajv.compile(JSON.parse(source)));
    const validate = this.#validators.get(source);
    if (validate(value)) return [];
    return validate.errors.map(({ instancePath, message, params }) =>
      `${instancePath} ${message} ${params.additionalProperty ?? ''}`.trim(),
    );
  }
}
