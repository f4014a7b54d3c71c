import { capitalize } from '../../text/phrases.ts';
import type { Sequence, SequenceEvent } from './sequence.ts';

/** A sequence as one sentence for each event, for line mode and screen readers. */
export function sequenceSentences({ participants, events }: Sequence): string[] {
  const nameOf = (index: number) => participants[index]?.spokenName ?? '';
  const subjectAndVerb = (index: number, verb: string) =>
    `${capitalize(nameOf(index))} ${verb}${/^you\b/i.test(nameOf(index)) ? '' : 's'}`;

  function sentence(event: SequenceEvent): string {
    if (event.kind === 'note') {
      const [first, last] = event.over ?? [];
      const place = first !== undefined && first === last ? `At ${nameOf(first)}: ` : '';
      return withFullStop(place ? place + event.text : capitalize(event.text));
    }
    const { from, to, text, isReply, delivery } = event;
    const clause = `${subjectAndVerb(from, isReply ? 'answer' : 'send')} ${nameOf(to)}: ${text}`;
    return withFullStop(clause) + (delivery === 'lost' ? ' That is lost on the way.' : '');
  }
  return events.map(sentence);
}

function withFullStop(text: string): string {
  return /[.?!:]$/.test(text) ? text : `${text}.`;
}
