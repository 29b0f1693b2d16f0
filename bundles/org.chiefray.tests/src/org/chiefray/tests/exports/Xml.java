package org.chiefray.tests.exports;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.InputSource;

/** Reads XML with a real parser. */
final class Xml {
  private Xml() {}

  static String value(byte[] xml, String path) throws IOException {
    try {
      return XPathFactory.newDefaultInstance()
          .newXPath()
          .evaluate(path, new InputSource(new ByteArrayInputStream(xml)));
    } catch (XPathExpressionException e) {
      throw new IOException(e);
    }
  }
}
