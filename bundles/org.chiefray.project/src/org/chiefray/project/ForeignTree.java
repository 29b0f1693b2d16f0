package org.chiefray.project;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.Json;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.yaml.snakeyaml.LoaderOptions;

/**
 * Parses the YAML, XML and JSON of OpenCV and ROS into one kind of tree. Nothing in a file is run
 * or fetched.
 */
final class ForeignTree {
  private static final int MAX_CHARACTERS = 16_000_000;
  private static final int MAX_LINE_CHARACTERS = 1_000_000;

  private ForeignTree() {}

  static JsonNode parse(Path file, String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new ChiefrayException(
          file + " is larger than the limit of 16 MB.", "Check that it is the right file.");
    }
    // The YAML reader takes quadratic time over one word or comment.
    if (text.lines().anyMatch(line -> line.length() > MAX_LINE_CHARACTERS)) {
      throw new ChiefrayException(
          file + " has a line past the limit of " + MAX_LINE_CHARACTERS + " characters.",
          "Check that it is the right file.");
    }
    String body = text.stripLeading();
    try {
      return body.startsWith("<") ? xml(body) : body.startsWith("{") ? json(text) : yaml(text);
    } catch (JsonProcessingException e) {
      throw unreadable(
          file, Optional.ofNullable(e.getLocation()).map(JsonLocation::getLineNr).orElse(1), e);
    } catch (SAXParseException e) {
      throw unreadable(file, e.getLineNumber(), e);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw unreadable(file, 1, e);
    }
  }

  /** OpenCV writes comments, and numbers such as {@code 0.} and {@code 1.e+03}. */
  private static JsonNode json(String text) throws IOException {
    return JsonMapper.builder()
        .enable(
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA,
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
            JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .build()
        .readTree(text);
  }

  /** OpenCV's first line is no valid directive. */
  private static JsonNode yaml(String text) throws IOException {
    LoaderOptions limits = new LoaderOptions();
    limits.setCodePointLimit(MAX_CHARACTERS);
    return YAMLMapper.builder(YAMLFactory.builder().loaderOptions(limits).build())
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .build()
        .readTree(text.replaceFirst("(?m)^%YAML.*", ""));
  }

  private static JsonNode xml(String text)
      throws IOException, SAXException, ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    factory.setAttribute("jdk.xml.maxElementDepth", "100");
    DocumentBuilder builder = factory.newDocumentBuilder();
    // The built-in handler prints to standard error.
    builder.setErrorHandler(new DefaultHandler());
    return tree(builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
  }

  private static JsonNode tree(Element element) {
    ObjectNode members = Json.object();
    NodeList children = element.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) {
      if (children.item(i) instanceof Element child) {
        members.set(child.getTagName(), tree(child));
      }
    }
    if (!members.isEmpty()) {
      return members;
    }
    ArrayNode words = members.arrayNode();
    Arrays.stream(element.getTextContent().strip().split("\\s+"))
        .filter(word -> !word.isEmpty())
        .forEach(words::add);
    return words.size() == 1 ? words.get(0) : words;
  }

  private static ChiefrayException unreadable(Path file, int line, Exception cause) {
    return new ChiefrayException(
        file + ", line " + line + ": this is not valid JSON, YAML or XML.",
        "Give a calibration.json, or a file that OpenCV or ROS wrote.",
        cause);
  }
}
