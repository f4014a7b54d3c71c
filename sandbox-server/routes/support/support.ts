import { listOf } from '../../protocol/lists/list.ts';
import { PROBLEM_TYPES, Problem } from '../../protocol/problem.ts';
import type { RequestLog } from '../../protocol/request-log.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';

const PROBLEM: Shape = {
  name: 'problem',
  fields: { id: 'text', status: 'number', title: 'text', advice: 'other' },
  searched: ['id', 'title'],
};
const ACCESS: Shape = {
  name: 'access',
  fields: { id: 'number', request: 'text', status: 'number' },
  searched: ['request'],
};
const problemTypes = Object.entries(PROBLEM_TYPES)
  .map(([id, type]) => ({ id, ...type }))
  .sort((a, b) => (a.id < b.id ? -1 : 1));

/** The months with no sales. Their average divides by zero, which is the deliberate bug in the sales report. */
export const EMPTY_MONTH = /^\d{4}-08$/;
export const REPORT_FAULT = 'RangeError: Division by zero in averageSale: the month has no orders';

/** What an error leads to: the description of its type (RFC 9457 §3.1.1), and the server's log of it. */
export function support(log: RequestLog): Resource[] {
  return [
    { path: '/problems', select: (request) => listOf(problemTypes, PROBLEM, request) },
    {
      path: '/problems/:id',
      select({ params }) {
        const value = problemTypes.find(({ id }) => id === params.id);
        return value && { value, shape: PROBLEM };
      },
    },
    {
      path: '/access-log',
      select(request) {
        const page = listOf(log.accesses, ACCESS, request);
        return { ...page, headers: { ...page.headers, 'cache-control': 'no-store' } };
      },
    },
    {
      path: '/logs/:id',
      select({ params }) {
        const value = log.entries.get(params.id ?? '');
        return value === undefined ? undefined : { value, headers: { 'cache-control': 'no-store' } };
      },
    },
    {
      path: '/reports/:month',
      select({ params: { month = '' } }) {
        if (!/^\d{4}-(0[1-9]|1[0-2])$/.test(month)) return undefined;
        if (EMPTY_MONTH.test(month))
          throw new Problem(500, 'The report could not be made. Give the request id to the support team.', {
            cause: REPORT_FAULT,
          });
        const orders = 10 + Number(month.slice(5)) * 3;
        return { value: { month, orders, averageSale: Math.round(180_000 / orders) } };
      },
    },
  ];
}
