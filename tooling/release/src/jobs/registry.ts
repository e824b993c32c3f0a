import { Registry } from '@zf/registry';

export async function job(): Promise<unknown> {
  const scoped = await Registry.withInstance(new Registry().set('db.port', 5432), async () => {
    await Promise.resolve();
    return JSON.stringify(Registry.getInstance());
  });
  return [scoped, Registry.getInstance().has('db')];
}
