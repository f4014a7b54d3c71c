import type { StagedRequest } from './messages.ts';

/** What staged requests have been given, such as a key or a token, for later ones to send as `{{staged.NAME}}`. */
export class StagedVariables {
  readonly #given = new Map<string, string>();

  reset(): void {
    this.#given.clear();
  }

  learn(body: string): void {
    for (const [, name = '', value = ''] of body.matchAll(/"(\w+)":"([\w.,+/=-]+)"/g))
      this.#given.set(name, value);
  }

  fill(request: StagedRequest): StagedRequest {
    return JSON.parse(
      JSON.stringify(request).replace(
        /\{\{staged\.(\w+)\}\}/g,
        (whole, name: string) => this.#given.get(name) ?? whole,
      ),
    );
  }
}
