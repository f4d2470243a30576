/** The public classes of `java.lang` up to Java 25 that `declarations/java.kt` and Kotlin's own types leave out. */
export const javaLangNames = `
  AbstractMethodError ArrayStoreException BootstrapMethodError ClassCircularityError ClassFormatError
  ClassNotFoundException ClassValue CloneNotSupportedException Compiler EnumConstantNotPresentException
  ExceptionInInitializerError FunctionalInterface IO IllegalAccessError IllegalAccessException IllegalCallerException
  IllegalMonitorStateException IllegalThreadStateException IncompatibleClassChangeError InheritableThreadLocal
  InstantiationError InstantiationException InternalError LayerInstantiationException LinkageError MatchException Module
  ModuleLayer NegativeArraySizeException NoClassDefFoundError NoSuchFieldError NoSuchFieldException NoSuchMethodError
  NoSuchMethodException Object OutOfMemoryError Override Package Process ProcessBuilder ProcessHandle Readable Record
  ReflectiveOperationException Runtime RuntimePermission SafeVarargs ScopedValue SecurityException SecurityManager
  StableValue StackOverflowError StackWalker StrictMath SuppressWarnings ThreadDeath ThreadGroup TypeNotPresentException
  UnknownError UnsatisfiedLinkError UnsupportedClassVersionError VerifyError
  VirtualMachineError Void WrongThreadException
`
  .trim()
  .split(/\s+/)
