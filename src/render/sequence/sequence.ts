/** A sequence diagram. Flow makes one from the traffic, and a lesson from a `mermaid` fence. All text is printable. */
export interface Sequence {
  participants: Participant[];
  events: SequenceEvent[];
}

export interface Participant {
  name: string;
  /** As a sentence names it: "the gateway". */
  spokenName: string;
}

export interface SequenceMessage {
  kind: 'message';
  /** Indexes of participants. */
  from: number;
  to: number;
  text: string;
  isReply?: boolean;
  /** `lost` stops short of its receiver. Of an `unknown` one, nobody can yet say whether it arrived. */
  delivery?: 'lost' | 'unknown' | undefined;
  /** The status code, which decides a reply's colour. */
  status?: number;
  /** Whether it belongs to the selected exchange. */
  isSelected?: boolean;
}

/** With no `over`, a note spans the diagram, as time passing does. */
export interface Note {
  kind: 'note';
  text: string;
  over?: [first: number, last: number];
}

export type SequenceEvent = SequenceMessage | Note;

export const MAX_PARTICIPANTS = 8;
