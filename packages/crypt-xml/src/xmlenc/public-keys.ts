import { publicValueOf } from '../crypto/agreement';
import { findPublicKey, type PublicMaterial } from '../keys/material';
import { child, childElements, childrenNamed, textOf, type XmlElement } from '../xml/tree';
import { bytesOf } from './elements';

// More keys than a certificate chain has would only be a way to multiply the work.
const MAX_CHAIN = 6;

/** The keys that a `KeyInfo` holds whole, as certificates or DER. */
export function embeddedKeys(keyInfo: XmlElement | undefined): PublicMaterial[] {
  const certificates = childrenNamed(keyInfo, 'X509Data').flatMap((data) =>
    childrenNamed(data, 'X509Certificate'),
  );
  return [...certificates, ...childrenNamed(keyInfo, 'DEREncodedKeyValue')]
    .slice(0, MAX_CHAIN)
    .flatMap((element) => findPublicKey(textOf(element).replace(/[^\w+/]/g, '')) ?? []);
}

/** The public values for key agreement that a `KeyInfo` holds, in any form. */
export function publicValues(keyInfo: XmlElement | undefined): Buffer[] {
  const stated = childElements(child(keyInfo, 'KeyValue')).flatMap(
    (value) => child(value, value.local === 'DHKeyValue' ? 'Public' : 'PublicKey') ?? [],
  );
  if (stated.length > 0) return [bytesOf(stated[0])];
  return embeddedKeys(keyInfo).map(({ publicKey }) => publicValueOf(publicKey));
}

export function keyNameIn(keyInfo: XmlElement | undefined): string | undefined {
  return textOf(child(keyInfo, 'KeyName')).trim() || undefined;
}
