import { expect, it } from 'vitest';
import { API_LIMITS } from '../../api/src/limits.js';
import { SERVER_LIMITS } from '../src/graphql/limits';

it("the dashboard knows the server's limits as they are", () => {
  expect(API_LIMITS).toMatchObject(SERVER_LIMITS);
});
