/** Says why an XPath expression or an XPointer cannot be evaluated. */
export class XPathError extends Error {}
