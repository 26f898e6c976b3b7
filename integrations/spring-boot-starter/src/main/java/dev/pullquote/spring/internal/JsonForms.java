package dev.pullquote.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.core.Annotation;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.Json;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Our types as the maps and lists of their JSON, which either Jackson can write and read. */
public final class JsonForms {
  /** The types that are written. */
  public static final List<Class<?>> WRITTEN =
      List.of(Locator.class, Annotation.class, Resolution.class);

  private final Supplier<Pullquote> pullquote;

  /** The facade is asked for late, since a plugin bean may itself need the mapper. */
  public JsonForms(Supplier<Pullquote> pullquote) {
    this.pullquote = pullquote;
  }

  Object treeOf(Object value) {
    Object own = value;
    if (value instanceof Resolution found) {
      own = new Replies(pullquote.get(), found.page()).resolved(found, false);
    } else if (value instanceof Annotation annotation) {
      own = annotation.fields();
    }
    return requireNonNull(Json.read(Json.write(own), pullquote.get().limits()));
  }

  Locator locatorOf(Object tree) {
    return only(SelectorJson.of(checked(tree)), "selector");
  }

  Annotation annotationOf(Object tree) {
    return only(Annotations.of(checked(tree)).list(), "annotation");
  }

  /** Within the limits, and with numbers as our own reader gives them. */
  private @Nullable Object checked(Object tree) {
    return Json.read(Json.write(tree), pullquote.get().limits());
  }

  private static <T> T only(List<T> read, String name) {
    if (read.size() != 1) {
      throw new BadInputException("give exactly one " + name + " here");
    }
    return read.get(0);
  }
}
