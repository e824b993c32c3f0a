import { createHash, pbkdf2 as pbkdf2Callback } from 'node:crypto';
import { promisify } from 'node:util';

export const pbkdf2 = promisify(pbkdf2Callback);

/** The single-step KDF of NIST SP 800-56A. */
export function concatKdf(hash: string, secret: Buffer, info: Buffer, length: number): Buffer {
  return hashInRounds(hash, length, (round) => [Buffer.of(0, 0, 0, round), secret, info]);
}

/** The KDF that XML Encryption 1.0 defines for Diffie-Hellman. `algorithm` is the key's use. */
export function legacyDhKdf(
  hash: string,
  secret: Buffer,
  { algorithm, nonce, length }: { algorithm: string; nonce: Buffer; length: number },
): Buffer {
  return hashInRounds(hash, length, (round) => {
    const counter = round.toString(16).toUpperCase().padStart(2, '0');
    return [secret, Buffer.from(counter + algorithm), nonce, Buffer.from(String(length * 8))];
  });
}

function hashInRounds(hash: string, length: number, input: (round: number) => Buffer[]): Buffer {
  let output = Buffer.alloc(0);
  for (let round = 1; output.length < length; round++) {
    const digest = createHash(hash).update(Buffer.concat(input(round)));
    output = Buffer.concat([output, digest.digest()]);
  }
  return output.subarray(0, length);
}
