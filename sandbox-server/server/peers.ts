import type { Socket } from 'node:net';
import type { Listener } from '../control/messages.ts';

interface Peer {
  listener: Listener;
  /** Who it is, if not the learner. */
  internalSender?: 'stage' | 'gateway' | undefined;
  clientPort?: number | undefined;
}

/** The sandbox's own connections to the origin are real ones, and are known there by their source port. */
export class Peers {
  readonly #known = new Map<number | undefined, Peer>();
  /** The other end may hang up before it is answered, as a gateway does at its timeout. */
  readonly #met = new WeakMap<Socket, Peer>();

  /** For a socket that is still connecting. */
  note(outgoing: Socket, peer: Peer): void {
    outgoing.prependOnceListener('connect', () => {
      const { localPort } = outgoing;
      this.#known.set(localPort, peer);
      outgoing.once('close', () => this.#known.delete(localPort));
    });
  }

  of(incoming: Socket): Peer {
    const { remotePort } = incoming;
    const peer = this.#met.get(incoming) ??
      this.#known.get(remotePort) ?? { listener: 'origin', clientPort: remotePort };
    this.#met.set(incoming, peer);
    return peer;
  }
}
