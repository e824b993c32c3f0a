import type { Routes, Upload } from '../protocol';

export async function call<Route extends keyof Routes>(
  route: Route,
  body: Routes[Route][0],
): Promise<Routes[Route][1]> {
  const request = { method: 'POST', headers: { 'Content-Type': 'application/json' } };
  const response = await fetch(route, { ...request, body: JSON.stringify(body) }).catch(() => {
    throw new Error('the server has stopped; run zf-crypt-xml ui again');
  });
  const answer: unknown = await response.json();
  if (!response.ok) throw new Error((answer as Error).message);
  return answer as Routes[Route][1];
}

/** A file's exact bytes, so that its encoding and line ends survive. */
export function upload(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ base64: (reader.result as string).split(',')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
    reader.readAsDataURL(file);
  });
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
