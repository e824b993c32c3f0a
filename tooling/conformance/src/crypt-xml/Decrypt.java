import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.xml.security.Init;
import org.apache.xml.security.encryption.XMLCipher;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Decrypts a document with Apache Santuario. Arguments: an RSA key in PKCS #8 DER, and the file. */
public class Decrypt {
  public static void main(String[] args) throws Exception {
    Init.init();
    PKCS8EncodedKeySpec der = new PKCS8EncodedKeySpec(Files.readAllBytes(Path.of(args[0])));
    PrivateKey key = KeyFactory.getInstance("RSA").generatePrivate(der);
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setNamespaceAware(true);
    Document document = factory.newDocumentBuilder().parse(new File(args[1]));

    NodeList nodes = document.getElementsByTagNameNS("http://www.w3.org/2001/04/xmlenc#", "EncryptedData");
    while (nodes.getLength() > 0) {
      Element node = (Element) nodes.item(0);
      XMLCipher cipher = XMLCipher.getInstance();
      cipher.init(XMLCipher.DECRYPT_MODE, null);
      cipher.setKEK(key);
      if (node.getAttribute("Type").endsWith("#Attribute")) {
        Element owner = (Element) node.getParentNode();
        Element record = (Element) node.getElementsByTagNameNS("urn:zf:crypt-xml:2", "Attribute").item(0);
        owner.setAttribute(record.getAttribute("Name"), new String(cipher.decryptToByteArray(node), "UTF-8"));
        owner.removeChild(node);
      } else {
        cipher.doFinal(document, node);
      }
    }
    TransformerFactory.newInstance().newTransformer().transform(new DOMSource(document), new StreamResult(System.out));
  }
}
