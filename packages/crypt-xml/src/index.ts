export { CryptXml } from './crypt-xml';
export { CryptXmlError, type CryptXmlErrorCode } from './support/error';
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
  XmlOutput,
  XPathOptions,
} from './options/types';
export type { Signer } from './signature/verify';
export type { XmlInput } from './xml/source';
export type { Recipient } from './xmlenc/recipients';
