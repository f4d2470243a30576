import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds and writes the JSON that facts.ts describes. */
final class Json {
  /** Takes keys and values in turn. What is null or false is left out. */
  static Map<String, Object> object(Object... pairs) {
    var object = new LinkedHashMap<String, Object>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null && !Boolean.FALSE.equals(pairs[i + 1])) object.put((String) pairs[i], pairs[i + 1]);
    }
    return object;
  }

  /** ASM gives null for an empty list. */
  static <T, R> List<R> each(List<T> items, Function<T, R> convert) {
    return items == null ? List.of() : items.stream().map(convert).toList();
  }

  static String write(Object value) {
    if (value instanceof String text) return quote(text);
    if (value instanceof List<?> list) return list.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    if (!(value instanceof Map<?, ?> map)) return String.valueOf(value);
    return map.entrySet().stream()
        .map(entry -> write(entry.getKey()) + ":" + write(entry.getValue()))
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** In ASCII, so that the console's encoding does not matter. */
  private static String quote(String text) {
    var quoted = new StringBuilder("\"");
    for (char letter : text.toCharArray()) {
      boolean isPlain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
      quoted.append(isPlain ? String.valueOf(letter) : String.format("\\u%04x", (int) letter));
    }
    return quoted.append('"').toString();
  }
}
