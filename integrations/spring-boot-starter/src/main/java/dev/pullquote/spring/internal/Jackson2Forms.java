package dev.pullquote.spring.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.core.Annotation;
import java.io.IOException;
import java.util.function.Function;

/** The {@link JsonForms} for Jackson 2, which Spring Boot 3 has. */
public final class Jackson2Forms {
  private Jackson2Forms() {}

  public static SimpleModule module(JsonForms forms) {
    SimpleModule module = new SimpleModule("pullquote");
    JsonSerializer<Object> writer =
        new JsonSerializer<>() {
          @Override
          public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            provider.defaultSerializeValue(forms.treeOf(value), out);
          }
        };
    JsonForms.WRITTEN.forEach(type -> module.addSerializer(type, writer));
    return module
        .addDeserializer(Locator.class, reader(Locator.class, forms::locatorOf))
        .addDeserializer(Annotation.class, reader(Annotation.class, forms::annotationOf));
  }

  private static <T> JsonDeserializer<T> reader(Class<T> type, Function<Object, T> fromTree) {
    return new JsonDeserializer<>() {
      @Override
      public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
        try {
          return fromTree.apply(context.readValue(in, Object.class));
        } catch (BadInputException e) {
          return context.reportInputMismatch(type, "%s", e.getMessage());
        }
      }
    };
  }
}
