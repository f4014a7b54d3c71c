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
  readonly #bySourcePort = new Map<number | undefined, Peer>();
  /** Cached, because the other end may close before it is answered, as a gateway does at its timeout. */
  readonly #bySocket = new WeakMap<Socket, Peer>();

  /** For a socket that is still connecting. */
  register(outgoing: Socket, peer: Peer): void {
    outgoing.prependOnceListener('connect', () => {
      const { localPort } = outgoing;
      this.#bySourcePort.set(localPort, peer);
      outgoing.once('close', () => this.#bySourcePort.delete(localPort));
    });
  }

  of(incoming: Socket): Peer {
    const { remotePort } = incoming;
    const peer = this.#bySocket.get(incoming) ??
      this.#bySourcePort.get(remotePort) ?? { listener: 'origin', clientPort: remotePort };
    this.#bySocket.set(incoming, peer);
    return peer;
  }
}
