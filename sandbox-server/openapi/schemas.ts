import * as z from 'zod';
import type { Json } from '../control/messages.ts';

export type Schema = { [keyword: string]: Json };

const SCHEMA_REF_PREFIX = '#/components/schemas/';

/** An auto-incremented id, which the server assigns. */
export const serialId = z.int().min(1).readonly();

export function propertiesOf(schema: Schema): Record<string, Schema> {
  return (schema.properties ?? {}) as Record<string, Schema>;
}

export function requiredOf(schema: Schema): string[] {
  return (schema.required ?? []) as string[];
}

/** A copy of the schema, with each keyword at any depth passed through `replace`. Undefined drops it. */
function mapKeywords(schema: object, replace: (keyword: string, value: Json) => Json | undefined): Schema {
  return JSON.parse(JSON.stringify(schema, replace));
}

/** Turns zod schemas into JSON Schema 2020-12, which OpenAPI 3.1 uses, and collects those that have names. */
export class SchemaComponents {
  readonly #named = new Map<string, Schema>();
  /** Most schemas are used by many operations, and converting them is most of the document's cost. */
  readonly #converted = { input: new Map<z.ZodType, Schema>(), output: new Map<z.ZodType, Schema>() };

  /** For `components.schemas`. */
  get all(): Record<string, Schema> {
    return Object.fromEntries([...this.#named].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  request(schema: z.ZodType): Schema {
    return this.#convertOnce(schema, 'input');
  }

  response(schema: z.ZodType): Schema {
    return this.#convertOnce(schema, 'output');
  }

  resolve(schema: Schema): Schema {
    return this.#named.get(nameOf(schema) ?? '') ?? schema;
  }

  /** Adds a component, and gives a reference to it. */
  define(name: string, schema: Schema): Schema {
    this.#named.set(name, schema);
    return { $ref: SCHEMA_REF_PREFIX + name };
  }

  /** The schema of a sparse fieldset: the same record, with nothing required at any depth. */
  partial(schema: Schema): Schema {
    const stripped = mapKeywords(this.resolve(schema), (keyword, value) => {
      // Client generators treat a field that has a default as required.
      if (keyword === 'required' || keyword === 'default') return undefined;
      return keyword === '$ref' ? this.partial({ $ref: value }).$ref : value;
    });
    const name = nameOf(schema);
    if (name === undefined) return stripped;
    return this.define(`Partial${name}`, {
      ...stripped,
      description: `The part of ${name} that fields selects`,
    });
  }

  #convertOnce(schema: z.ZodType, io: 'input' | 'output'): Schema {
    const converted = this.#converted[io].get(schema) ?? this.#convert(schema, io);
    this.#converted[io].set(schema, converted);
    return converted;
  }

  #convert(schema: z.ZodType, io: 'input' | 'output'): Schema {
    // Inside an array, a schema that has a name becomes a reference like any other.
    const generated = z.toJSONSchema(z.array(schema), {
      io,
      override({ zodSchema, jsonSchema }) {
        // zod adds these keywords, which are only noise to a reader.
        if (jsonSchema.format) delete jsonSchema.pattern;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        if (zodSchema instanceof z.ZodUnknown) jsonSchema.description ??= 'Any JSON value';
        // A response may gain a field without breaking a client.
        if (io === 'output' && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
      },
    });
    const { items, $defs = {} } = mapKeywords(generated, (keyword, value) =>
      keyword === '$ref' ? String(value).replace('#/$defs/', SCHEMA_REF_PREFIX) : value,
    );
    for (const [name, { id: _, ...named }] of Object.entries($defs as Record<string, Schema>))
      this.define(name, named);
    return items as Schema;
  }
}

/** The name of the component that a schema refers to. */
export function nameOf({ $ref }: Schema): string | undefined {
  return typeof $ref === 'string' ? $ref.slice(SCHEMA_REF_PREFIX.length) : undefined;
}
