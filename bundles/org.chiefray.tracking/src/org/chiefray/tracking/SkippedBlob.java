package org.chiefray.tracking;

import com.illposed.osc.BytesReceiver;
import com.illposed.osc.OSCParser;
import com.illposed.osc.argument.ArgumentHandler;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Steps over an OSC blob. The library's own reader allocates whatever size a packet claims. */
@NonNullByDefault({})
final class SkippedBlob implements ArgumentHandler<String> {
  @Override
  public char getDefaultIdentifier() {
    return 'b';
  }

  @Override
  public Class<String> getJavaClass() {
    return String.class;
  }

  @Override
  public void setProperties(Map<String, Object> properties) {
    // It has none.
  }

  @Override
  public boolean isMarkerOnly() {
    return false;
  }

  @Override
  public SkippedBlob clone() {
    return new SkippedBlob();
  }

  @Override
  public String parse(ByteBuffer input) {
    int size = input.getInt();
    if (size < 0 || size > input.remaining()) {
      throw new BufferUnderflowException();
    }
    OSCParser.align(input.position(input.position() + size));
    return "";
  }

  @Override
  public void serialize(BytesReceiver output, String value) {
    throw new UnsupportedOperationException("Poses are only received");
  }
}
