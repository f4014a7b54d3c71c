import type { StagedRequest } from './messages.ts';

/** Values from the responses to staged requests, such as a token, for later ones to send as `{{staged.NAME}}`. */
export class StagedVariables {
  readonly #values = new Map<string, string>();

  reset(): void {
    this.#values.clear();
  }

  capture(body: string): void {
    for (const [, name = '', value = ''] of body.matchAll(/"(\w+)":"([\w.,+/=-]+)"/g))
      this.#values.set(name, value);
  }

  substitute(request: StagedRequest): StagedRequest {
    return JSON.parse(
      JSON.stringify(request).replace(
        /\{\{staged\.(\w+)\}\}/g,
        (placeholder, name: string) => this.#values.get(name) ?? placeholder,
      ),
    );
  }
}
