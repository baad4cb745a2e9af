import { useCallback } from 'react';
import { useClient, type AnyVariables, type OperationResult, type TypedDocumentNode } from 'urql';

/** The data of an answer; throws its error if it has one. */
export function dataOf<Data>({ data, error }: OperationResult<Data>): Data {
  if (error) throw error;
  if (!data) throw new Error('The server sent no answer.');
  return data;
}

/** Sends a mutation and gives its data, or throws: made for `useAction`. */
export function useMutate() {
  const client = useClient();
  return useCallback(
    async <Data, Variables extends AnyVariables>(
      document: TypedDocumentNode<Data, Variables>,
      variables: NoInfer<Variables>,
    ) => dataOf(await client.mutation(document, variables).toPromise()),
    [client],
  );
}
