package dev.pullquote.spring.internal;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.core.Annotation;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/** The {@link JsonForms} for Jackson 3, which Spring Boot 4 has. */
public final class Jackson3Forms {
  private Jackson3Forms() {}

  public static SimpleModule module(JsonForms forms) {
    SimpleModule module = new SimpleModule("pullquote");
    ValueSerializer<Object> writer =
        new ValueSerializer<>() {
          @Override
          public void serialize(Object value, JsonGenerator out, SerializationContext context) {
            context.writeValue(out, forms.treeOf(value));
          }
        };
    JsonForms.WRITTEN.forEach(type -> module.addSerializer(type, writer));
    return module
        .addDeserializer(Locator.class, reader(Locator.class, forms::locatorOf))
        .addDeserializer(Annotation.class, reader(Annotation.class, forms::annotationOf));
  }

  private static <T> ValueDeserializer<T> reader(Class<T> type, Function<Object, T> fromTree) {
    return new ValueDeserializer<>() {
      @Override
      public T deserialize(JsonParser in, DeserializationContext context) {
        try {
          return fromTree.apply(context.readValue(in, Object.class));
        } catch (BadInputException e) {
          return context.reportInputMismatch(type, "%s", e.getMessage());
        }
      }
    };
  }
}
