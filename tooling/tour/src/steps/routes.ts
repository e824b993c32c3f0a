import { createServer } from 'node:http';
import { Registry } from '@zf/registry';
import { Router } from '@zf/router-i18n';
import { nodeHandler } from '@zf/router-i18n/node';
import { whileListening } from '../loopback';
import { say } from '../tour';
import type { Services } from './services';

export async function serveRoute(): Promise<void> {
  const translator = Registry.getInstance<Services>().get('translator');
  const locales = ['en', 'de'];
  const router = new Router({ translator, locales }).add('order', '@order/:id/:@action');
  const handler = nodeHandler(router, {
    order: ({ locale, params }, _request, response) =>
      response.end(JSON.stringify({ locale, ...params })),
  });

  await whileListening(createServer(handler), async (address) => {
    const paths = locales.map((locale) =>
      router.assemble('order', { id: 7, action: 'cancel' }, { locale }),
    );
    for (const path of [...paths, '/de/order/7/cancel']) {
      const response = await fetch(`http://${address}${path}`, { redirect: 'manual' });
      const body = await response.text();
      say(`GET ${path} -> ${response.status} ${response.headers.get('location') ?? body}`);
    }
  });
}
