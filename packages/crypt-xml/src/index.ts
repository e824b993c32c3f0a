export { CryptXml } from './crypt-xml';
export { CryptXmlError, type CryptXmlErrorCode } from './error';
export type {
  CryptXmlKey,
  KeyMaterial,
  KeyPairInput,
  KeyProvider,
  KeyProviderContext,
} from './keys/types';
export type { CheckReport } from './operations/check';
export type {
  CallOptions,
  CryptXmlOptions,
  DecryptDataOptions,
  DecryptOptions,
  EditOptions,
  EncryptDataOptions,
  EncryptionMethod,
  RotateOptions,
  SelectOptions,
  XmlInput,
  XmlOutput,
  XPathOptions,
} from './options/types';
export type { Signer } from './signature/verify';
export type { Recipient } from './xmlenc/recipients';
