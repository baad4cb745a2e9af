export { useConnectionLost } from './connection';
export { graphql } from './generated';
export { dataOf, useMutate } from './use-mutate';
export { Paged, usePages } from './paged';
