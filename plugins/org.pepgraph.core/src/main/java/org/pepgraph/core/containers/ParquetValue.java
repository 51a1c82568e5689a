package org.pepgraph.core.containers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** The current value of a Parquet column. It is turned into text or a number only on demand. */
final class ParquetValue extends PrimitiveConverter {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final int DECIMAL_DIGITS = 1000;

  /** What the stored bits mean. */
  private enum Meaning {
    TEXT,
    FLAG,
    WHOLE,
    UNSIGNED,
    FLOAT,
    DOUBLE,
    HALF,
    DECIMAL,
    DATE,
    TIME,
    TIMESTAMP,
    JULIAN_TIMESTAMP,
    IDENTIFIER
  }

  private final SchemaElement element;
  private final Meaning meaning;
  private @Nullable Dictionary dictionary;
  private @Nullable String[] texts = new String[0];
  private int entry = -1;
  private long whole;
  private double real;
  private Binary bytes = Binary.EMPTY;

  ParquetValue(SchemaElement element) {
    this.element = element;
    meaning = meaning(element);
  }

  private static Meaning meaning(SchemaElement element) {
    String annotation = element.isSetConverted_type() ? element.converted_type.name() : "";
    LogicalType logical = Objects.requireNonNullElseGet(element.logicalType, LogicalType::new);
    if (logical.isSetDECIMAL() || annotation.equals("DECIMAL")) {
      return Meaning.DECIMAL;
    }
    return switch (element.type) {
      case BOOLEAN -> Meaning.FLAG;
      case FLOAT -> Meaning.FLOAT;
      case DOUBLE -> Meaning.DOUBLE;
      case INT96 -> Meaning.JULIAN_TIMESTAMP;
      case BYTE_ARRAY -> Meaning.TEXT;
      case FIXED_LEN_BYTE_ARRAY ->
          logical.isSetFLOAT16()
              ? Meaning.HALF
              : logical.isSetUUID() ? Meaning.IDENTIFIER : Meaning.TEXT;
      case INT32, INT64 -> {
        if (logical.isSetDATE() || annotation.equals("DATE")) {
          yield Meaning.DATE;
        } else if (logical.isSetTIME() || annotation.startsWith("TIME_")) {
          yield Meaning.TIME;
        } else if (logical.isSetTIMESTAMP() || annotation.startsWith("TIMESTAMP_")) {
          yield Meaning.TIMESTAMP;
        }
        boolean unsigned =
            logical.isSetINTEGER() ? !logical.getINTEGER().isSigned : annotation.startsWith("UINT");
        yield unsigned ? Meaning.UNSIGNED : Meaning.WHOLE;
      }
    };
  }

  boolean isNumber() {
    return switch (meaning) {
      case WHOLE, UNSIGNED, FLOAT, DOUBLE, HALF, DECIMAL -> true;
      default -> false;
    };
  }

  /** Only for a value that {@link #isNumber}. */
  double number() {
    lookUp();
    return switch (meaning) {
      case FLOAT -> Decimals.widen((float) real);
      case DOUBLE -> real;
      case WHOLE -> (double) whole;
      case HALF -> Decimals.ofHalf(littleEndian().getShort());
      case UNSIGNED -> whole >= 0 ? (double) whole : Double.parseDouble(text());
      default -> decimal().doubleValue();
    };
  }

  String text() {
    if (entry < 0) {
      return format();
    }
    String text = texts[entry];
    if (text == null) {
      text = format();
      texts[entry] = text;
    }
    return text;
  }

  private String format() {
    lookUp();
    return switch (meaning) {
      case TEXT -> bytes.toStringUsingUTF8();
      case FLAG -> Boolean.toString(whole != 0);
      case WHOLE -> Long.toString(whole);
      case UNSIGNED ->
          Long.toUnsignedString(element.type == Type.INT32 ? whole & 0xffffffffL : whole);
      case FLOAT, DOUBLE, HALF -> Decimals.text(number());
      case DECIMAL -> decimal().stripTrailingZeros().toPlainString();
      case DATE -> LocalDate.ofEpochDay(whole).toString();
      case TIME -> LocalTime.MIDNIGHT.plus(whole, unit()).toString();
      case TIMESTAMP -> LocalDate.EPOCH.atStartOfDay().plus(whole, unit()).toString();
      case JULIAN_TIMESTAMP -> {
        ByteBuffer stored = littleEndian();
        long nanos = stored.getLong();
        LocalDate day = LocalDate.ofEpochDay(stored.getInt() - JULIAN_DAY_OF_1970);
        yield day.atStartOfDay().plusNanos(nanos).toString();
      }
      case IDENTIFIER -> {
        ByteBuffer stored = bytes.toByteBuffer();
        yield new UUID(stored.getLong(), stored.getLong()).toString();
      }
    };
  }

  private ByteBuffer littleEndian() {
    return bytes.toByteBuffer().slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  private BigDecimal decimal() {
    LogicalType logical = element.logicalType;
    int scale =
        logical != null && logical.isSetDECIMAL() ? logical.getDECIMAL().scale : element.scale;
    Unreadable.require(scale >= 0 && scale <= DECIMAL_DIGITS && bytes.length() <= DECIMAL_DIGITS);
    return bytes.length() == 0
        ? BigDecimal.valueOf(whole, scale)
        : new BigDecimal(new BigInteger(bytes.getBytes()), scale);
  }

  private ChronoUnit unit() {
    LogicalType logical = element.logicalType;
    if (logical == null) {
      return element.converted_type.name().endsWith("MILLIS")
          ? ChronoUnit.MILLIS
          : ChronoUnit.MICROS;
    }
    TimeUnit unit = logical.isSetTIME() ? logical.getTIME().unit : logical.getTIMESTAMP().unit;
    return unit.isSetMILLIS()
        ? ChronoUnit.MILLIS
        : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
  }

  private void lookUp() {
    if (entry >= 0 && dictionary != null) {
      switch (element.type) {
        case BOOLEAN -> whole = dictionary.decodeToBoolean(entry) ? 1 : 0;
        case INT32 -> whole = dictionary.decodeToInt(entry);
        case INT64 -> whole = dictionary.decodeToLong(entry);
        case FLOAT -> real = dictionary.decodeToFloat(entry);
        case DOUBLE -> real = dictionary.decodeToDouble(entry);
        default -> bytes = dictionary.decodeToBinary(entry);
      }
    }
  }

  @Override
  public boolean hasDictionarySupport() {
    return true;
  }

  @Override
  public void setDictionary(Dictionary dictionary) {
    this.dictionary = dictionary;
    texts = new String[dictionary.getMaxId() + 1];
  }

  @Override
  public void addValueFromDictionary(int id) {
    entry = Objects.checkIndex(id, texts.length);
  }

  @Override
  public void addBinary(Binary value) {
    entry = -1;
    bytes = value;
  }

  @Override
  public void addBoolean(boolean value) {
    addLong(value ? 1 : 0);
  }

  @Override
  public void addInt(int value) {
    addLong(value);
  }

  @Override
  public void addLong(long value) {
    entry = -1;
    whole = value;
  }

  @Override
  public void addFloat(float value) {
    addDouble(value);
  }

  @Override
  public void addDouble(double value) {
    entry = -1;
    real = value;
  }
}
