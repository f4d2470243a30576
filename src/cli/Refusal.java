/** A problem with the input, in words for the user. */
final class Refusal extends RuntimeException {
  Refusal(String message) {
    super(message);
  }
}
