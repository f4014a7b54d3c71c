import { listOf } from '../../protocol/lists/list.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';

type Language = 'en' | 'fr' | 'de';

const TITLES = {
  'free-delivery': {
    en: 'Free delivery on orders over 50',
    fr: 'Livraison offerte au-delà de 50',
    de: 'Kostenloser Versand über 50',
  },
  'student-discount': {
    en: 'Ten percent off for students',
    fr: 'Dix pour cent de réduction pour les étudiants',
    de: 'Zehn Prozent Rabatt für Studierende',
  },
};
const ENDED_OFFERS = ['spring-sale', 'launch-week'];
const shape: Shape = { name: 'offer', fields: { id: 'text', title: 'text' }, searched: ['title'] };

const activeOffers = (language: Language) =>
  Object.entries(TITLES).map(([id, titles]) => ({ id, title: titles[language] }));

/** Read-only promotions, in three languages. One that has ended will not return, which is what 410 is for. */
export const offers: Resource[] = [
  {
    path: '/offers',
    select(request) {
      const page = (language: Language) => listOf(activeOffers(language), shape, request);
      return { ...page('en'), translations: { fr: page('fr').value, de: page('de').value } };
    },
  },
  {
    path: '/offers/:id',
    select({ params: { id = '' } }) {
      if (ENDED_OFFERS.includes(id)) throw new Problem(410, `The offer ${id} has ended and will not return.`);
      const offerIn = (language: Language) => activeOffers(language).find((offer) => offer.id === id);
      const value = offerIn('en');
      const translations = { fr: offerIn('fr') ?? null, de: offerIn('de') ?? null };
      return value && { value, shape, translations };
    },
  },
];
