import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { connect } from 'node:net';

const API_PATHS = /^\/(graphql|api|download|healthz|metrics)([/?]|$)/;

/**
 * Puts the API and Next's development server on one loopback port, as they are in production. Either may
 * restart behind it.
 */
export async function openFrontDoor({ port, apiPort, dashboardPort }) {
  const targetOf = ({ url }) => ({ host: '127.0.0.1', port: API_PATHS.test(url) ? apiPort : dashboardPort });

  const server = createServer((request, response) => {
    const { method, url: path, headers } = request;
    const onward = send({ ...targetOf(request), method, path, headers, agent: false }, (answer) => {
      answer
        .on('error', () => response.destroy())
        .pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    onward.on('error', () =>
      response.headersSent ? response.destroy() : response.writeHead(502).end('Restarting.'),
    );
    request.pipe(onward);
  });

  const tunnels = new Set();
  server.on('upgrade', (request, socket, head) => {
    const onward = connect(targetOf(request));
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`);
    onward.write(head);
    const end = () => {
      tunnels.delete(socket);
      socket.destroy();
      onward.destroy();
    };
    for (const side of [socket, onward]) side.on('error', end).on('close', end);
    tunnels.add(socket.pipe(onward).pipe(socket));
  });

  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close().closeAllConnections();
      for (const socket of tunnels) socket.destroy();
    },
  };
}
